/* The three lines. Each has a pull-up, and is low while any driver pulls it low. */
#include "rig.h"

/* An AVR's input synchroniser: 1.5 cycles at worst. */
#define INPUT_DELAY (94 * NS)
#define QUEUE_SIZE 256

picos rise_time = 50 * NS;

static struct wire {
    unsigned pulled_low_by;
    picos high_from;
    bool seen_low;
    /* Changes on their way to the processors' inputs. */
    struct change {
        picos time;
        bool high;
    } queue[QUEUE_SIZE];
    uint8_t in, out;
} wires[LINES];

void wire_drive(enum line line, enum driver driver, bool high, picos time) {
    struct wire *wire = &wires[line];
    bool was_high = wire->pulled_low_by == 0;
    wire->pulled_low_by = (wire->pulled_low_by & ~(1u << driver)) | !high << driver;
    if (was_high == (wire->pulled_low_by == 0)) {
        return;
    }
    if (high) {
        time = wire->high_from = time + (line == DATA ? rise_time : 0);
    } else if (time < wire->high_from && wire->in != wire->out) {
        wire->in--; /* pulled low again before it had risen */
        return;
    }
    wire->queue[wire->in++] = (struct change){time + INPUT_DELAY, high};
    due_at(time + INPUT_DELAY);
    if (driver != CHIP) {
        chip_edge(line, high, time);
    }
}

bool wire_level(enum line line, picos time) {
    return wires[line].pulled_low_by == 0 && time >= wires[line].high_from;
}

static void show(struct board *board, enum line line) {
    if (board->running) {
        avr_raise_irq(board->pin[line], !wires[line].seen_low);
    }
}

/* A reset clears simavr's PIN registers, and it ignores a level that it has been told before. */
void wires_show(struct board *board) {
    for (enum line line = 0; line < LINES; line++) {
        avr_raise_irq(board->pin[line], wires[line].seen_low);
        show(board, line);
    }
}

void wires_update(void) {
    for (enum line line = 0; line < LINES; line++) {
        struct wire *wire = &wires[line];
        for (; wire->out != wire->in; wire->out++) {
            if (wire->queue[wire->out].time > now) {
                due_at(wire->queue[wire->out].time);
                break;
            }
            wire->seen_low = !wire->queue[wire->out].high;
            show(&bridge, line);
            show(&target, line);
        }
    }
}
