// LCD Studio's USB-serial bridge, for the Uno, the Nano and the Mega. 0BSD licence.
//
// Upload it as it is: the studio says which display is wired when it connects, and Device > Wiring shows
// the pins. It needs no library and never writes the EEPROM. Most of the RAM holds what the studio has sent
// ahead, so the IDE's warning about low memory is expected.

#include "requests.h"

void setup()
{
    requests::begin();
}

void loop()
{
    requests::serve();
}

#ifndef ARDUINO
// Nothing here uses Arduino's core, so the ready-made images are built without it.
int main()
{
    setup();
    for (;;)
        loop();
}
#endif
