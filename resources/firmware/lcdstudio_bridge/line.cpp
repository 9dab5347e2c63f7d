#include "line.h"

#include "protocol.h"

#include <avr/interrupt.h>
#include <avr/sleep.h>

#ifndef USART_RX_vect
#define USART_RX_vect USART0_RX_vect
#endif

namespace {

constexpr uint8_t ticksPerSecond = F_CPU / 1024 / 256;

uint8_t ring[line::window + 1];
uint8_t *volatile ringHead = ring;
uint8_t *ringTail = ring;
volatile uint8_t ticksLeft = 0;
bool isAtSafeSpeed = true;

constexpr uint16_t divisorOf(uint32_t baud)
{
    return uint16_t((F_CPU / 4 / baud + 1) / 2);
}

void setDivisor(uint16_t divisor)
{
    UBRR0H = uint8_t((divisor - 1) >> 8);
    UBRR0L = uint8_t(divisor - 1);
    isAtSafeSpeed = divisor == divisorOf(bridge::safeBaud);
}

} // namespace

// A host that overruns the window loses whole laps of the ring, which the frames' checks then notice.
ISR(USART_RX_vect)
{
    uint8_t *head = ringHead;
    *head++ = UDR0;
    ringHead = head == ring + sizeof ring ? ring : head;
}

ISR(TIMER2_OVF_vect)
{
    if (ticksLeft > 0)
        --ticksLeft;
}

void line::begin()
{
    UCSR0A = _BV(U2X0);
    UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
    setDivisor(divisorOf(bridge::safeBaud));
    UCSR0B = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0);
    TCCR2A = 0;
    TCCR2B = _BV(CS22) | _BV(CS21) | _BV(CS20);
    TIMSK2 = _BV(TOIE2);
    SMCR = _BV(SE);
    sei();
}

int16_t line::take()
{
    uint8_t *tail = ringTail;
    cli();
    if (tail == ringHead) {
        // The instruction after sei() runs before any interrupt, so a byte cannot slip in between.
        sei();
        sleep_cpu();
        if (!isAtSafeSpeed && ticksLeft == 0)
            setDivisor(divisorOf(bridge::safeBaud));
        return -1;
    }
    sei();
    const uint8_t byte = *tail++;
    ringTail = tail == ring + sizeof ring ? ring : tail;
    return byte;
}

void line::send(uint8_t byte)
{
    loop_until_bit_is_set(UCSR0A, UDRE0);
    // With an interrupt between these two, the byte could be gone before its "sent" flag is cleared.
    cli();
    UDR0 = byte;
    UCSR0A = _BV(U2X0) | _BV(TXC0);
    sei();
}

bool line::canRunAt(uint32_t baud)
{
    if (baud < 9600 || baud > F_CPU / 8)
        return false;
    const uint32_t real = F_CPU / 8 / divisorOf(baud);
    return (real > baud ? real - baud : baud - real) <= baud / 40;
}

void line::changeSpeed(uint32_t baud)
{
    loop_until_bit_is_set(UCSR0A, TXC0);
    setDivisor(divisorOf(baud));
    ticksLeft = ticksPerSecond;
}

void line::keepSpeed()
{
    ticksLeft = 3 * ticksPerSecond;
}
