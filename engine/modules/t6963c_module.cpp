#include "engine/modules/t6963c_module.h"

namespace lcd {

T6963cModule::T6963cModule(const Setup &setup)
    : Module(setup), m_chip({setup.ramKilobytes() * 1024, setup.cell().width(), setup.spec().scanColumns,
                             setup.dots().height(), setup.spec().clockKilohertz, setup.rom().shapes()})
{}

void T6963cModule::takeSignal(const BusEvent &event)
{
    if (event.kind == BusEvent::Reset) {
        m_chip.reset();
    } else if (event.kind == BusEvent::SeenReady) {
        m_chip.finishBy(event.time);
    } else if (event.kind == BusEvent::FontSelect) {
        m_setup.setFont(Setup::fontName({event.pins, 8}));
        m_chip.setCellWidth(event.pins);
    }
}

Bitmap T6963cModule::dots(BlinkPhase phase) const
{
    Bitmap frame(setup().dots());
    const int cellWidth = setup().cell().width();
    for (int y = 0; y < frame.height(); ++y) {
        bool *row = frame.mutableRow(y);
        for (int left = 0, column = 0; left < frame.width(); left += cellWidth, ++column) {
            const uint8_t byte = m_chip.shownByte(column, y, phase);
            for (int x = 0; x < std::min(cellWidth, frame.width() - left); ++x)
                row[left + x] = byte >> (cellWidth - 1 - x) & 1;
        }
    }
    return frame;
}

Grid<uint8_t> T6963cModule::codes() const
{
    Grid<uint8_t> shown(setup().cells());
    for (const QPoint cell : pointsIn(shown.rect()))
        shown.set(cell, m_chip.codeAt(cell.x(), cell.y()));
    return shown;
}

Grid<char32_t> T6963cModule::characters() const
{
    Grid<char32_t> shown(setup().cells(), U' ');
    if (!m_chip.showsText())
        return shown;
    for (const QPoint cell : pointsIn(shown.rect())) {
        const uint8_t code = m_chip.codeAt(cell.x(), cell.y());
        shown.set(cell, m_chip.isRomCode(code) ? romCharacter(code) : unnamedCharacter);
    }
    return shown;
}

QList<Misuse> T6963cModule::pictureFaults() const
{
    QList<Misuse> faults;
    for (const QPoint byte : pointsIn({0, 0, setup().cells().width(), setup().dots().height()})) {
        if (const Misuse fault = m_chip.faultShownAt(byte.x(), byte.y()))
            faults.append(fault);
    }
    return faults;
}

} // namespace lcd
