#pragma once

#include "engine/display/module_spec.h"

namespace lcd {

/// This is one kind of thing that is wrong with how a display is driven, with every step at which it is.
struct Finding
{
    enum Kind {
        WrittenWhileBusy,
        ShortStrobe,
        ShortSetup,
        ShortHold,
        BadRead,
        NibblesOutOfStep,
        NoStartUp,
        WeakStartUp,
        NeverSwitchedOn,
        LeftSwitchedOff,
        TextInCgram,
        AddressOffGlass,
        TextOffGlass,
        OneLineMode,
        OverlappingAreas,
        WrongStride,
        BadCommand,
        UnwrittenShown,
        WrongCodes,
        BacklightOff,
        BlankGlass,
        DoubledBytes,
        ShiftedAway,
        RowsRunTogether,
        Flicker,
        NoDriveVoltage,
        WrongContrast,
        WrongController,
        WrongMounting,
        WrongOrientation,
        WrongLayout,
        WrongChips,
        BadFraming,
        Miswired, ///< These last three lie outside the driver.
        NoTraffic,
        AboutTheSource,
    };
    /// A note may well be meant, and does not fail a strict run.
    enum Severity { Fault, Note };

    static constexpr qsizetype mostStepsKept = 200;

    Kind kind = AboutTheSource;
    Severity severity = Fault;
    QString message; ///< It is about the first time.
    QString remedy;
    /// These are the first few. There are none for what is true of the whole, or of its end.
    QList<qsizetype> steps;
    qsizetype count = 1;
    bool isCause = false; ///< The other faults are likely to follow from it.

    QString title() const;
    /// Gives the message with how many more there are.
    QString summary() const;

    /// The finding has the datasheet's figure where there is one.
    static Finding of(BusViolation violation, const ModuleSpec &spec);
    static Kind kindOf(BusViolation violation);
    static Finding cause(Kind kind, Severity severity, const QString &message, const QString &remedy)
    {
        return {kind, severity, message, remedy, {}, 1, true};
    }
    static Finding ofDarkBackpack();
    static Finding ofEnableAtBoot();
    static Finding ofDoubledWrites(const ModuleSpec &spec);
};

/// Findings grouped by kind and severity, the faults first, and their causes before those.
class Findings
{
public:
    /// `make` is called only for the first of its group, since a bad driver has millions.
    void add(Finding::Kind kind, Finding::Severity severity, std::optional<qsizetype> step,
             const std::function<Finding()> &make);
    void add(const Finding &finding, std::optional<qsizetype> step = {});

    const QList<Finding> &all() const { return m_all; }
    bool has(Finding::Kind kind) const;
    bool hasFault() const;
    /// Says whether nothing here would make a real display blank or garbled.
    bool isSound() const;
    /// Gives what to tell of a bus that is sound.
    static QString adviceIfSound();

    /// Advice for the symptoms of a wrong wire or a lost nibble would mislead, so this takes it away.
    void referSymptomsToCause();

private:
    QList<Finding> m_all;
};

/// Gives a text such as "450 ns", "37 µs" or "1.52 ms".
QString describeDuration(Nanoseconds time);

} // namespace lcd
