#include "widgets/look/theme.h"

#include "widgets/look/flat_style.h"

#include <QApplication>
#include <QPalette>
#include <QSettings>
#include <QToolTip>

namespace lcd {
namespace {

const Theme lightTheme{0xF4F5F7, 0xFFFFFF, 0xDDE1E6, 0xCDD2D9, 0xE4E7EC, 0xB9BFC9,
                       0x1D2129, 0x646C7A, 0x1F6FEB, 0xD8E6FC, 0xFDF0CE, 0xD93036};
const Theme darkTheme{0x25282E, 0x1C1E23, 0x131518, 0x3A3E47, 0x343841, 0x4C515C,
                      0xE4E7EC, 0x9AA2B0, 0x4C94FF, 0x263C5E, 0x4A3C18, 0xFF6369};
const Theme *appliedTheme = &lightTheme;

QPalette paletteOf(const Theme &theme)
{
    QPalette palette(&theme == &darkTheme ? theme.hover : theme.panel.lighter(102), theme.panel);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, theme.handle.lighter(&theme == &darkTheme ? 135 : 85));
    }
    palette.setColor(QPalette::Base, theme.base);
    palette.setColor(QPalette::Disabled, QPalette::Base, theme.panel);
    palette.setColor(QPalette::AlternateBase, theme.panel);
    palette.setColor(QPalette::ToolTipBase, theme.base);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, lightTheme.accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::Disabled, QPalette::Light, theme.panel);
    return palette;
}

} // namespace

const Theme &Theme::current()
{
    return *appliedTheme;
}

Theme::Choice Theme::choice()
{
    return Choice(std::clamp(QSettings().value("theme").toInt(), int(System), int(Dark)));
}

void Theme::apply(Choice choice)
{
    // Qt 6.4 does not tell the desktop's scheme, but the palette that it starts with does.
    static const bool desktopIsDark = QApplication::palette().window().color().lightness() < 128;
    if (choice != Theme::choice())
        QSettings().setValue("theme", int(choice));
    appliedTheme = choice == Dark || (choice == System && desktopIsDark) ? &darkTheme : &lightTheme;
    if (!dynamic_cast<FlatStyle *>(QApplication::style()))
        QApplication::setStyle(new FlatStyle);
    QApplication::setPalette(paletteOf(*appliedTheme));
    QToolTip::setPalette(QApplication::palette());
}

} // namespace lcd
