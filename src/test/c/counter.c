/*
 * A target for the bridge: counts presses of K1/KS1 on a VK1628 and shows them, with leading
 * zeros, on standard-wired digits at GRID1 to GRID4. Data is on PB0, CLK on PB1 and STB on PD2.
 */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <stdbool.h>
#include <util/delay.h>

#define DATA _BV(PB0)
#define CLK _BV(PB1)
#define STB _BV(PD2)

#define SEVEN_GRIDS 0x03
#define WRITE_INCREMENTING 0x40
#define READ_KEYS 0x42
#define ON_AT_FULL_BRIGHTNESS 0x8F
#define ADDRESS_ZERO 0xC0

static const uint8_t digit_shapes[] = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F};

/* To read, send FF. */
static uint8_t exchange(uint8_t byte) {
    for (uint8_t i = 0; i < 8; i++) {
        PORTB &= ~CLK;
        DDRB = byte & 1 ? CLK : CLK | DATA;
        _delay_us(1.5);
        byte = (PINB & DATA ? 0x80 : 0) | byte >> 1;
        PORTB |= CLK;
        _delay_us(1.5);
    }
    return byte;
}

static void begin(uint8_t command) {
    PORTD &= ~STB;
    exchange(command);
}

static void end(void) {
    PORTD |= STB;
    DDRB = CLK;
    _delay_us(5);
}

static void send(uint8_t command) {
    begin(command);
    end();
}

/* With no chip to answer, every bit reads 1, even those that have no key. */
static bool key_is_down(void) {
    begin(READ_KEYS);
    _delay_us(2);
    uint8_t first = exchange(0xFF);
    for (uint8_t i = 1; i < 5; i++) {
        exchange(0xFF);
    }
    end();
    return (first & 0x81) == 0x01;
}

/* The set-up is sent every time, so a bridge that starts late misses nothing. */
static void show(uint16_t count) {
    uint8_t ram[14] = {0};
    for (int8_t grid = 3; grid >= 0; grid--, count /= 10) {
        ram[2 * grid] = digit_shapes[count % 10];
    }
    send(SEVEN_GRIDS);
    send(WRITE_INCREMENTING);
    begin(ADDRESS_ZERO);
    for (uint8_t i = 0; i < sizeof ram; i++) {
        exchange(ram[i]);
    }
    end();
    send(ON_AT_FULL_BRIGHTNESS);
}

EMPTY_INTERRUPT(TIMER1_COMPA_vect)

int main(void) {
    PORTB = DDRB = CLK;
    PORTD = DDRD = STB;
    TCCR1B = _BV(WGM12) | _BV(CS11);
    OCR1A = F_CPU / 8 / 100 - 1; /* wakes us every 10 ms */
    TIMSK1 = _BV(OCIE1A);
    sei();

    uint16_t count = 0;
    bool was_down = false;
    for (;;) {
        sleep_mode();
        bool down = key_is_down();
        count += down && !was_down;
        was_down = down;
        show(count);
    }
}
