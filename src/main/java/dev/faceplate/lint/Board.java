package dev.faceplate.lint;

import dev.faceplate.bus.Bus;
import dev.faceplate.chip.ChipState;
import dev.faceplate.chip.Key;
import dev.faceplate.chip.Part;
import dev.faceplate.panel.Attribute;
import dev.faceplate.panel.Attributes;
import dev.faceplate.panel.Lights;
import dev.faceplate.panel.OutputSet;
import dev.faceplate.panel.Panel;
import dev.faceplate.panel.Values;
import java.util.List;

/** What the panel says about the circuit: where LEDs sit, its diodes and its voltages. */
final class Board {
    private static final int SEGMENT_MILLIAMPS = 25;
    private static final int GRID_LIMIT_MILLIAMPS = 250;

    private Part part = Part.VK1628;
    private Panel panel = new Panel(part, Values.NONE, List.of());
    private OutputSet leds = OutputSet.EMPTY;
    private boolean ghosting;

    void set(Part chip, Panel next) {
        part = chip;
        panel = next;
        leds = next.outputs();
    }

    OutputSet leds() {
        return leds;
    }

    void checkGhosting(ChipState state, long keysDown, long frame, long timeNs, Report report) {
        OutputSet stray = Long.bitCount(keysDown) < 2
                ? OutputSet.EMPTY
                : Lights.of(state, panel, keysDown)
                        .lit()
                        .minus(Lights.of(state).lit())
                        .and(leds);
        if (!stray.isEmpty() && !ghosting) {
            report.add(
                    Rule.KEY_GHOSTING,
                    Severity.WARNING,
                    1,
                    frame,
                    timeNs,
                    () -> "With " + Key.names(keysDown) + " down together, their SEG lines are joined and "
                            + stray.toList().get(0)
                            + " lights by itself. Put a diode in series with each key's SEG line.");
        }
        ghosting = !stray.isEmpty();
    }

    void checkElectrics(Report report) {
        double supply = panel.get(Attributes.SUPPLY_VOLTS);
        double logic = panel.get(Attributes.LOGIC_VOLTS);
        double high = part.bus() == Bus.THREE_WIRE ? 0.7 * supply : 2.0;
        if (supply < 3.0 || supply > 5.5) {
            add(
                    report,
                    Rule.SUPPLY_VOLTAGE,
                    "The supply is " + volts(supply) + ", and the " + part
                            + " needs 3 V to 5.5 V. It may be dim, erratic or damaged. Supply it within that range.");
        }
        if (logic > 0 && logic < high - 1e-9) {
            add(
                    report,
                    Rule.LOGIC_LEVEL,
                    "At a supply of " + volts(supply) + " a high input needs " + volts(high) + ", and the MCU gives "
                            + volts(logic)
                            + ". The display may be blank or garbled on some boards. Add a level shifter, or lower the chip's supply.");
        } else if (logic > supply + 0.5) {
            add(
                    report,
                    Rule.LOGIC_LEVEL,
                    "The MCU gives " + volts(logic) + ", more than 0.5 V above the chip's supply of " + volts(supply)
                            + ". That can damage its inputs. Add a level shifter, or use one supply for both.");
        }
        for (int grid = 1; grid <= part.powerOnMode().grids(); grid++) {
            int count = Integer.bitCount(leds.row(grid) & part.modes().get(0).segmentMask());
            if (count * SEGMENT_MILLIAMPS > GRID_LIMIT_MILLIAMPS) {
                add(
                        report,
                        Rule.GRID_CURRENT,
                        "GRID" + grid + " has " + count + " LEDs, about " + count * SEGMENT_MILLIAMPS
                                + " mA when all are lit, and may sink " + GRID_LIMIT_MILLIAMPS
                                + " mA at most. It may dim or fail. Move LEDs to another grid, or add resistors to the SEG lines.");
            }
        }
    }

    private static void add(Report report, Rule rule, String message) {
        report.add(rule, Severity.WARNING, 1, Finding.NO_FRAME, 0, () -> message);
    }

    private static String volts(double value) {
        return Attribute.plain(value) + " V";
    }
}
