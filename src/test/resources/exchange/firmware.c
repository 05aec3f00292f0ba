/* Firmware for the exported header. It prints each change of its pins, and asks on standard input for the data line. */
#include <stdio.h>
#include "panel.h"

static unsigned levels = 7;
static unsigned long now_us;

static void set(unsigned line, int high)
{
    levels = high ? levels | line : levels & ~line;
    printf("pins %lu %u\n", now_us, levels);
}

static void set_data(int high) { set(1, high); }
static void set_clk(int high) { set(2, high); }
#ifdef THREE_WIRE
static void set_stb(int high) { set(4, high); }
#endif
static void delay_us(unsigned microseconds) { now_us += microseconds; }

static int get_data(void)
{
    puts("read");
    fflush(stdout);
    return getchar() == '1';
}

int main(void)
{
    static const panel_pins pins = {
#ifdef THREE_WIRE
        set_stb,
#endif
        set_clk, set_data, get_data, delay_us};
    panel_state panel;

    delay_us(10);
    panel_init(&panel, &pins);
#include "steps.h"
    panel_flush(&panel);
    delay_us(100000);
    printf("keys %lu\n", (unsigned long)panel_read_keys(&panel) / WANTED_KEY);
    return 0;
}
