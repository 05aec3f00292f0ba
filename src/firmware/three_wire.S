; Follows the three-wire bus, and answers key reads in chip mode.
;
; A 1 MHz bit is 16 cycles. The work of a byte is spread over its bits, at most 8 cycles after a
; rising edge and 2 or so after a falling one. That misses no edge while a bit lasts 14 cycles and
; a pulse 5. Every byte is checked against both limits, with a margin, so that a faster bus is
; reported and not misread: Timer 0 times bits 0 to 3, and two probes measure a pulse of each kind.
; One more cycle in a slot can break this. bin/benchmark bridge-envelope shows whether it has.
;
; The waits have no way out but the clock. STB rising interrupts them, and never returns to them.
#include "follower.inc"

; Three bits in fewer cycles than this are too fast. 1 MHz measures 45 to 51, less the 2 cycles
; by which the timer starts late.
#define MIN_THREE_BITS 43

#define READ_KEYS_MASK 0x43

.macro TAKE bit
    sbic IO(PINB), DATA
    ori shift, 1 << \bit
    COUNT_BIT
.endm

; Bits 0 to 3, from the first rising edge on. They do little else, so that the time is true.
; Goes on at `slow` if they took 256 cycles or more.
.macro TIMED_BITS first, slow, too_fast
    AWAIT_HIGH
    in shift, IO(PINB)
    out IO(TCNT0), zero
.if \first
    sbrs shift, CLK             ; a frame's first sample may come late
    rjmp three_wire_too_fast
.endif
    andi shift, 1 << DATA
    COUNT_BIT

    AWAIT_LOW
    AWAIT_HIGH
    TAKE 1
    out IO(TIFR0), one

    AWAIT_LOW
    AWAIT_HIGH
    sbic IO(PINB), DATA
    ori shift, 1 << 2
    sbis IO(PINB), CLK          ; probe: still high after 4 cycles
    rjmp three_wire_too_fast
    COUNT_BIT
    in reply, IO(TIFR0)         ; did two bits take 256 cycles?

    AWAIT_LOW
    wdr
    sbic IO(PINB), CLK          ; probe: still low after 3 cycles
    rjmp three_wire_too_fast
    AWAIT_HIGH
    TAKE 3
    in scratch, IO(TCNT0)
    sbic IO(TIFR0), TOV0
    rjmp \slow
    cpi scratch, MIN_THREE_BITS
    brlo \too_fast
.endm

; Other bits are sampled up to 5 cycles after the edge. This one is sampled with the edge and again
; 3 cycles later, which sooner or later shows up a master that does not hold its data that long.
.macro STEADY_BIT_4
9:  in look, IO(PINB)
    sbrs look, CLK
    rjmp 9b
    in scratch, IO(PINB)
    sbrc look, DATA
    ori shift, 1 << 4
    COUNT_BIT
    eor scratch, look
    sbrc scratch, DATA
    ori flags, RECORD_UNSTEADY_DATA
.endm

.macro NOTE_SLOW_BYTE
    sbrs reply, TOV0
    clr calm
    sec
    rol calm
.endm

; A frame that closes between the last rising edge and this point would look like one cut after
; seven bits. RECORD_UNSURE_END, set before that edge, tells them apart.
.macro STORE_BYTE
    cli
    st X+, shift
    andi flags, ~(RECORD_BITS | RECORD_UNSURE_END) & 0xFF
    sei
.endm

.macro LAST_BIT
    sbic IO(PINB), DATA
    ori shift, 1 << 7
    STORE_BYTE
.endm

    .text

; STB changed between frames.
    .global three_wire_edge
three_wire_edge:
    sbic IO(PIND), STB
    reti
    in saved_sreg, IO(SREG)
    in saved_sp, IO(SPL)
    sts PCICR, zero
    set                         ; T: the record may still be empty
    in flags, IO(PCIFR)         ; RECORD_UNSURE_START if CLK has moved since the last frame
    sei
    sbrs look, CLK
    rjmp command
await_command:
    AWAIT_LOW
    rjmp command

; An empty window is only recorded if CLK may have pulsed in it too briefly to be seen.
closed_early:
    TEST_EMPTY
    brne closed
    mov scratch, look
    in look, IO(PINB)
    com scratch
    or scratch, look
    sbic IO(PCIFR), PCIF0
    sbrs scratch, CLK           ; high before and low now: one edge, and no pulse
    rjmp recorded
    sbrs flags, 0               ; RECORD_UNSURE_START: the pulse may be older than the frame
    ori flags, RECORD_TOO_FAST
    rjmp closed

between_frames:
    ldi scratch, _BV(PCIF0) | _BV(PCIF2)
    CLEAR_PIN_CHANGES scratch
    ldi scratch, _BV(PCIE2)
    sts PCICR, scratch
    clr saved_sp
    out IO(SREG), saved_sreg
    sbic IO(PIND), STB
    reti
    sts PCICR, zero
    in saved_sp, IO(SPL)
    in look, IO(PINB)
    rjmp reopened
    DROP drop_closed

; STB rose in a frame.
    .global three_wire_close
three_wire_close:
    out IO(DDRB), zero
    out IO(SPL), saved_sp
    brts closed_early
closed:
    sbis IO(PINB), CLK
    andi flags, ~RECORD_UNSURE_END & 0xFF
    COMMIT drop_closed, 1
recorded:
    sbic IO(PIND), STB
    rjmp between_frames
reopened:                       ; the next frame opened while the last was being recorded
    ldi flags, RECORD_UNSURE_START
    set
    sei
    sbrc look, CLK
    rjmp await_command
command:
    TIMED_BITS 1, slow_command, command_too_fast
    AWAIT_LOW
    clr calm
    AWAIT_HIGH
    TAKE 4
    lds scratch, TCNT1L
    st X+, scratch
    AWAIT_LOW
    clt
    AWAIT_HIGH
    TAKE 5
    lds scratch, TCNT1H
    st X+, scratch
    AWAIT_LOW
command_bit_6:
    AWAIT_HIGH
    TAKE 6
    mov scratch, shift
    andi scratch, READ_KEYS_MASK
    cp scratch, answer
    breq perhaps_key_read
    AWAIT_LOW
    ori flags, RECORD_UNSURE_END
    AWAIT_HIGH
    LAST_BIT
    AWAIT_LOW
    rjmp data

command_too_fast:
    rjmp three_wire_too_fast

perhaps_key_read:
    AWAIT_LOW
    ori flags, RECORD_UNSURE_END
    AWAIT_HIGH
    sbis IO(PINB), DATA
    rjmp key_read
    ori shift, 1 << 7           ; an address command after all
    STORE_BYTE
    AWAIT_LOW
    rjmp data

slow_command:
    SPARE_TIME use_spare_time_if_slow
    AWAIT_LOW
    lds scratch, TCNT1L
    AWAIT_HIGH
    TAKE 4
    st X+, scratch
    SPARE_TIME use_spare_time_if_slow
    AWAIT_LOW
    lds scratch, TCNT1H
    AWAIT_HIGH
    TAKE 5
    st X+, scratch
    SPARE_TIME use_spare_time_if_slow
    AWAIT_LOW
    NOTE_SLOW_BYTE
    rjmp command_bit_6

slow_data:
    SPARE_TIME use_spare_time_if_slow
    AWAIT_LOW
    NOTE_SLOW_BYTE
    STEADY_BIT_4
    AWAIT_LOW
    rjmp data_bit_5

data:
    TIMED_BITS 0, slow_data, three_wire_too_fast
    AWAIT_LOW
    clr calm
    STEADY_BIT_4
    AWAIT_LOW
data_bit_5:
    AWAIT_HIGH
    TAKE 5
    cpi XL, PAGE_LIMIT
    brsh truncate
    SPARE_TIME use_spare_time_if_slow
    AWAIT_LOW
    in scratch, IO(BLOCKED_PAGE)
    AWAIT_HIGH
    TAKE 6
    cp scratch, XH              ; this frame will be dropped: its time is better spent sending
    breq truncate
    SPARE_TIME use_spare_time_if_slow
    AWAIT_LOW
    ori flags, RECORD_UNSURE_END
    AWAIT_HIGH
    LAST_BIT
    AWAIT_LOW
    rjmp data

; The ways to give up a frame. The rest of it passes unheard.
    .global three_wire_too_fast
three_wire_too_fast:
    ori flags, RECORD_TOO_FAST
    rjmp give_up
truncate:
    ori flags, RECORD_TRUNCATED
give_up:
    cli
    COMMIT drop_given_up
given_up:
    out IO(DDRB), zero
    out IO(SPL), saved_sp
    CLEAR_PIN_CHANGES one
    ldi scratch, _BV(PCIE2)
    sts PCICR, scratch
    clr saved_sp
    out IO(SREG), saved_sreg
    reti
    DROP drop_given_up

    .global three_wire_stalled
three_wire_stalled:
    sbi IO(STATE), STALLED
    andi flags, ~RECORD_UNSURE_END & 0xFF
    TEST_EMPTY
    brne give_up
    rjmp given_up

; STB rose between frames. If a stalled frame had gone on after all, that part is lost.
    .global three_wire_strobe_rose
three_wire_strobe_rose:
    sbis IO(STATE), STALLED
    reti
    cbi IO(STATE), STALLED
    sbis IO(PCIFR), PCIF0
    reti
    in saved_sreg, IO(SREG)
    in saved_sp, IO(SPL)
    sts PCICR, zero
    ldi flags, RECORD_TRUNCATED
    rjmp closed

; Writing DDRB both inside and after the loop halves the worst delay from the falling edge.
.macro PUT_KEY_BIT
9:  sbis IO(PINB), CLK
    out IO(DDRB), next_ddr
    sbic IO(PINB), CLK
    rjmp 9b
    out IO(DDRB), next_ddr
.endm

.macro PREPARE bit
    bst reply, \bit
    bld next_ddr, DATA
.endm

; The master samples soon after the falling edge, so here the work goes into the low phase.
.macro KEY_BYTE bank, n
.irp bit, 0, 1, 2, 3, 4, 5, 6
    PUT_KEY_BIT
.if \bit == 0 && \n == 0
    lds reply, \bank
.endif
    PREPARE (\bit + 1)
    AWAIT_HIGH
    COUNT_BIT
.if \bit == 1
    mov shift, reply
    com shift
.elseif \bit == 2
    st X, shift
.elseif \bit == 3
    sbrs calm, 0                ; on a fast bus the first falling edge may have come too soon
    ori flags, RECORD_UNSURE_START
    wdr
.elseif \bit == 4
    lds look, \bank + \n + 1
.elseif \bit >= 5
    SPARE_TIME
.endif
.endr
    AWAIT_LOW                   ; no chip has a key on bit 7, so it can be a cycle later
    out IO(DDRB), next_ddr
    mov reply, look
    ori flags, RECORD_UNSURE_END
    sbic IO(PINB), CLK          ; probe: was the pulse long enough for our bits to be in time?
    ori flags, RECORD_TOO_FAST
    PREPARE 0
    AWAIT_HIGH
    inc XL
    andi flags, ~(RECORD_BITS | RECORD_UNSURE_END) & 0xFF
.endm

; See struct key_bank in listen.c.
.macro KEY_REPLY bank
    lds next_ddr, \bank + MAX_KEY_BYTES + 1
.irp n, 0, 1, 2, 3, 4
    KEY_BYTE \bank, \n
.endr
    PUT_KEY_BIT
    rjmp data
.endm

key_read:
    STORE_BYTE
    sbic IO(STATE), KEY_BANK
    rjmp 1f
    KEY_REPLY key_banks
1:  KEY_REPLY (key_banks + MAX_KEY_BYTES + 2)
