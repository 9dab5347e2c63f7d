#pragma once

#include "engine/model/references.h"
#include "widgets/document/changes.h"
#include "widgets/document/edit_surface.h"
#include "widgets/document/layer_view.h"
#include "widgets/document/notices.h"
#include "widgets/document/screen_preview.h"

#include <QUndoStack>

#include <functional>

namespace lcd {

/// Composing a large project takes a while, so it is done in the background along with reading the file.
struct ComposedProject
{
    Project project;
    Composer composer;
};

/// A document is the open project, the user's place in it, and the history of both.
///
/// An edit is a function that changes a copy of the state. The document keeps the states before and after as
/// one undo step, works out what differs, brings its preview up to date, and then tells the views that follow
/// those changes. Views never follow each other.
class Document : public QObject
{
    Q_OBJECT

public:
    using Edit = std::function<void(DocumentState &)>;

    explicit Document(QObject *parent = nullptr);
    ~Document() override;

    /// Starts a new history. `path` is empty for a project that has no file yet.
    void reset(const ComposedProject &opened, const QString &path);
    void reset(const Project &project, const QString &path)
    {
        reset({project, Composer(resolve(project))}, path);
    }
    /// Notes that the file at this path now holds the project.
    void markSaved(const QString &path);
    void markUnsaved() { m_history.resetClean(); }
    const QString &path() const { return m_path; }
    bool isModified() const { return !m_history.isClean(); }
    QUndoStack &history() { return m_history; }

    /// Gives the project as the history has it, without a gesture that is under way.
    const Project &committedProject() const { return (m_beforeGesture ? *m_beforeGesture : m_shown).project; }
    /// These include a gesture that is under way.
    const DocumentState &state() const { return m_shown; }
    const Project &project() const { return m_shown.project; }
    const ModuleConfig &config() const { return project().config; }
    const Focus &focus() const { return m_shown.focus; }
    /// While another language shows, its elements have the places and sizes that they have there. An edit
    /// then moves an element for that language alone, if it has a place of its own.
    const Screen &screen() const
    {
        return m_placedScreen ? *m_placedScreen : project().screens[focus().screen];
    }
    const Frame &frame() const { return screen().frames[focus().frame]; }
    /// Each of these is null unless just one is selected.
    const Element *item() const
    {
        return focus().items.size() == 1 ? &screen().items[focus().items[0]] : nullptr;
    }
    const Element *field() const { return focus().field < 0 ? nullptr : &screen().fields[focus().field]; }
    const Element *element() const { return field() ? field() : item(); }
    /// This is null unless the menu is selected, with one of its entries.
    const MenuEntry *entry() const;
    const Variable *variable() const
    {
        return focus().variable < 0 ? nullptr : &project().variables[focus().variable];
    }
    const Glyph *glyph() const { return focus().glyph < 0 ? nullptr : &project().glyphs[focus().glyph]; }
    const Artwork *picture() const
    {
        return focus().picture < 0 ? nullptr : &project().pictures[focus().picture];
    }
    /// This is null unless the canvas shows a glyph of that font.
    const Font *font() const
    {
        return surface().traits().hasMetrics ? &project().fonts[focus().fonts.font] : nullptr;
    }

    /// The trial is no part of the project or its history. A tried value follows a rename, and lasts until
    /// the starting value is changed.
    const Trial &trial() const { return m_trial; }
    void changeTrial(const std::function<void(Trial &)> &change);
    /// Gives the trial that the glass shows, which also has the language and keeps a text in view.
    Trial shownTrial() const;

    /// Says whether the glass shows another language than the first.
    bool isTranslating() const { return !focus().language.isEmpty(); }
    /// Gives the tag of the language on show, also if that is the first.
    QString language() const
    {
        return isTranslating() ? focus().language : project().languagesOrUsual().first().tag;
    }
    void showLanguage(const QString &tag);
    /// Brings a text onto the glass, on that screen.
    void showText(int screen, const TextPlace &place);
    /// Gives the current screen as its master, the variables and the trial make it. Its own elements keep
    /// their names.
    const Screen &shownScreen() const { return m_preview.screenAt(focus().screen); }
    const Fonts &shownFonts() const { return m_preview.composer().scene().fonts; }
    /// Gives the current screen, or for a master or a component a screen that shows it.
    int screenToRun() const;
    /// Gives the index of the field on this cell, or -1. Of several it takes the one that shows.
    int fieldAt(QPoint cell) const;

    const EditSurface &surface() const { return m_shown.surface(); }
    /// Gives the glass on which the canvas shows the surface.
    Glass glass() const { return surface().glass(m_shown, m_preview); }
    ScreenPreview &preview() { return m_preview; }
    const ScreenPreview &preview() const { return m_preview; }
    Notices &notices() { return m_notices; }

    /// A character module has no layers to hide or lock, and nor has a font: those have the usual view.
    LayerView layerView() const
    {
        return config().traits().hasPixels && surface().traits().hasLayers ? m_layerView : LayerView();
    }
    void changeLayerView(const std::function<void(LayerView &)> &change);

    /// Makes one undo step, or none if nothing changes. If the edit throws Error, nothing changes and the
    /// user is told. During a gesture it only cancels that, since the caller chose the edit by a selection
    /// that goes with the gesture.
    void edit(const QString &text, const Edit &change, const QString &mergeKey = {});
    /// The edits that `edits` makes become one step.
    void editTogether(const QString &text, const std::function<void()> &edits);
    void moveFocus(const std::function<void(Focus &)> &move);
    /// Goes to an element, an entry, a key or the timeout, and asks for its settings.
    void showSpot(int screen, const Spot &spot);

    /// A gesture shows at once, but enters the history only when it is committed.
    void extendGesture(const Edit &change);
    void replaceGesture(const Edit &change);
    void commitGesture(const QString &text);
    void cancelGesture();
    bool hasGesture() const { return m_beforeGesture.has_value(); }

    /// Calls a function, or a method of the view, after any of these changes, for as long as the view lives.
    template <typename View, typename Slot>
    void follow(Changes wanted, View *view, Slot slot) const
    {
        connect(this, &Document::changed, view, [wanted, view, slot](Changes changes) mutable {
            if (!changes.testAnyFlags(wanted))
                return;
            if constexpr (std::is_member_function_pointer_v<Slot>)
                (view->*slot)();
            else
                slot();
        });
    }

Q_SIGNALS:
    void changed(lcd::Changes changes);
    /// These come before and after another project is opened.
    void aboutToBeReplaced();
    void replaced();
    /// The path has changed, or whether there is unsaved work.
    void fileStateChanged();
    void gestureCancelled();

private:
    std::optional<DocumentState> editedState(DocumentState state, const Edit &change);
    void push(const QString &text, const DocumentState &before, DocumentState after, const QString &mergeKey);
    void show(DocumentState state, Changes changes = {});
    void beginGesture();
    void placeScreen();

    DocumentState m_shown;
    std::optional<DocumentState> m_beforeGesture;
    std::optional<Screen> m_placedScreen;
    Trial m_trial;
    LayerView m_layerView;
    ScreenPreview m_preview;
    Notices m_notices;
    QUndoStack m_history;
    QString m_path;
    bool m_isGrouping = false;
    bool m_isRestoring =
        false; ///< The history is showing one of its states, and cannot take a step meanwhile.
};

} // namespace lcd
