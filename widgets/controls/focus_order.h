#pragma once

class QWidget;

namespace lcd {

/// Tab's way through a window with panels: the middle, and then panel by panel as they lie. Qt's own follows
/// the order of construction, and enters panels that others cover. False if the focus is off that way.
bool focusNextControl(QWidget &window, bool forward);

/// The first control of the next panel, or the middle's after the last.
void focusNextPanel(QWidget &window);

} // namespace lcd
