#include "engine/controllers/bitmap/bitmap_controller.h"
#include "engine/controllers/hd44780/hd44780_controller.h"
#include "engine/controllers/ks0108/ks0108_controller.h"
#include "engine/controllers/pcd8544/pcd8544_controller.h"
#include "engine/controllers/ssd1306/ssd1306_controller.h"
#include "engine/controllers/st7565/st7565_controller.h"
#include "engine/controllers/st7920/st7920_controller.h"
#include "engine/controllers/t6963c/t6963c_controller.h"
#include "engine/inspect/virtual_display.h"
#include "engine/link/session.h"

namespace lcd {

const QList<const Controller *> &Controller::all()
{
    static const QList<const Controller *> families{
        &hd44780Controller(), &t6963cController(), &ssd1306Controller(), &sh1106Controller(),
        &st7920Controller(),  &ks0108Controller(), &st7565Controller(),  &st7567Controller(),
        &pcd8544Controller(), &bitmapController()};
    return families;
}

const Controller &Controller::firstWith(bool ControllerTraits::*capability, bool isWanted)
{
    return **std::ranges::find(all(), isWanted,
                               [=](const Controller *family) { return family->traits().*capability; });
}

std::unique_ptr<Session> Controller::makeBackpackSession(const LinkSettings & /*settings*/,
                                                         Line & /*line*/) const
{
    return nullptr;
}

std::unique_ptr<VirtualDisplay> Controller::makeVirtualDisplay(const QString & /*protocol*/,
                                                               const ModuleConfig & /*config*/) const
{
    return nullptr;
}

} // namespace lcd
