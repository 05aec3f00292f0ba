package dev.faceplate.lint;

import dev.faceplate.bus.Interval;
import dev.faceplate.bus.Timing;
import dev.faceplate.chip.Part;
import dev.faceplate.chip.Step;
import dev.faceplate.io.Durations;
import dev.faceplate.panel.Attribute;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Times below the datasheet minimum, where the capture's resolution proves it. */
final class TimingCheck implements Check {
    private static final List<Interval> INTERVALS = List.of(Interval.values());

    private @Nullable Timing lastGood;

    @Override
    public void step(Step step, Report report) {
        Timing timing = step.frame().timing();
        if (timing == null || timing.equals(lastGood)) {
            return;
        }
        int reported = 0;
        for (Interval interval : INTERVALS) {
            if (step.part().violates(step.frame(), interval)
                    && (reported & (1 << rule(interval).ordinal())) == 0) {
                reported |= 1 << rule(interval).ordinal();
                report.add(
                        rule(interval),
                        Severity.ERROR,
                        step,
                        () -> message(step.part(), interval, timing.shortestNs(interval)));
            }
        }
        lastGood = reported == 0 ? timing : lastGood;
    }

    private static Rule rule(Interval interval) {
        return switch (interval) {
            case CLOCK_PERIOD -> Rule.CLOCK_TOO_FAST;
            case CLOCK_HIGH, CLOCK_LOW -> Rule.PULSE_TOO_SHORT;
            case SETUP, START_STOP_SETUP -> Rule.SETUP_TIME;
            case HOLD, START_STOP_HOLD -> Rule.HOLD_TIME;
            case STROBE_HIGH, CLOCK_TO_STROBE -> Rule.STROBE_TOO_SHORT;
            case READ_WAIT -> Rule.READ_TOO_SOON;
        };
    }

    private static String message(Part part, Interval interval, int measuredNs) {
        int limitNs = part.minimumNs(interval);
        if (interval == Interval.CLOCK_PERIOD) {
            return "The clock runs at " + Attribute.plain(1000.0 / measuredNs) + " MHz (a period of "
                    + Durations.rounded(measuredNs) + "), and the " + part + " takes " + 1000 / limitNs
                    + " MHz at most. Key reads tend to fail first, then the display garbles. Slow the clock.";
        }
        String advice =
                switch (interval) {
                    case CLOCK_PERIOD, CLOCK_HIGH, CLOCK_LOW ->
                        "The chip may miss clocks and garble the display. Wait after each CLK edge.";
                    case SETUP ->
                        "The chip may take the previous bit. Set the data line earlier, then wait before raising CLK.";
                    case HOLD -> "The chip may take the next bit. Change the data line only after CLK has fallen.";
                    case STROBE_HIGH -> "Two frames may be taken as one. Keep STB high for longer between frames.";
                    case CLOCK_TO_STROBE -> "The last byte of the frame may be lost. Wait before raising STB.";
                    case READ_WAIT ->
                        "The first key bit, K1/KS1, may be missed. Wait 2 us between the command and the first read clock.";
                    case START_STOP_SETUP, START_STOP_HOLD ->
                        "The chip may miss the START or STOP and ignore the frame. Wait before and after moving DAT.";
                };
        return "The " + interval.label() + " is " + Durations.rounded(measuredNs) + ", and the " + part + " needs "
                + Durations.rounded(limitNs) + ". " + advice;
    }
}
