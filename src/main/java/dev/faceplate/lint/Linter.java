package dev.faceplate.lint;

import dev.faceplate.chip.ChipState;
import dev.faceplate.chip.Part;
import dev.faceplate.chip.Step;
import dev.faceplate.panel.Panel;
import java.util.List;
import java.util.stream.Stream;

/** Runs every check over the traffic. */
public final class Linter {
    private final Report report = new Report();
    private final Board board = new Board();
    private List<MisreadCheck> misreadings = List.of();
    private SplitReadCheck splitRead = new SplitReadCheck();
    private List<Check> wireChecks = List.of();
    private List<Check> commandChecks = List.of();
    /** The checks that hold only if the traffic has been seen since power-on. */
    private List<Check> startUpChecks = List.of();

    public Linter() {
        restart();
    }

    /** Begins again for a chip that has just been powered on. What was found stays. */
    public void restart() {
        report.markEarlier();
        misreadings = List.of(MisreadCheck.bitOrder(), MisreadCheck.family());
        splitRead = new SplitReadCheck();
        wireChecks = List.of(new TimingCheck(), new FramingCheck());
        commandChecks = List.of(
                new CommandCheck(),
                new WriteCheck(),
                new KeyReadCheck(),
                new ModeBlankCheck(),
                UndrivenCheck.grids(),
                UndrivenCheck.segments());
        startUpChecks = List.of(new NeverOnCheck(), new UnclearedCheck(board), new ScanStartCheck());
    }

    /** A power cycle: what still stood can no longer be put right. */
    public void powerCycled() {
        standing(report);
        restart();
    }

    /** The traffic was joined after the start, so nothing can be said about what was never sent. */
    public void joinedLate() {
        startUpChecks = List.of();
    }

    public void setPanel(Part part, Panel panel) {
        board.set(part, panel);
    }

    /** Returns whether the frame drew a warning or an error. */
    public boolean step(Step step, long keysDown) {
        long before = report.total();
        run(wireChecks, step);
        run(misreadings, step);
        // The bytes of a split read are no commands, and whatever they seem to say is beside the point.
        if (!splitRead.isSecondHalf(step, report) && step.frame().length() > 0) {
            run(commandChecks, step);
            run(startUpChecks, step);
        }
        board.checkGhosting(step.after(), keysDown, step.number(), step.frame().startNs(), report);
        return report.total() > before;
    }

    /** The frame is the last one so far. */
    public void keysChanged(ChipState state, long keysDown, long frame, long timeNs) {
        board.checkGhosting(state, keysDown, frame, timeNs, report);
    }

    /** The count is 0 where it is not known. */
    public void lost(long frames, String cause, long nextFrame, long timeNs) {
        report.add(
                Rule.FRAMES_LOST,
                Severity.ERROR,
                Math.max(1, frames),
                nextFrame,
                timeNs,
                () -> "Traffic was lost before it reached Faceplate: " + cause
                        + ". The panel may differ from the real one until the firmware redraws it, or is reset.");
    }

    public List<Finding> findings() {
        Report all = report.copy();
        standing(all);
        board.checkElectrics(all);
        List<Finding> findings = all.findings();
        return misreadings.stream().anyMatch(MisreadCheck::stands)
                ? findings.stream()
                        .filter(finding -> !finding.rule().readsBytes())
                        .toList()
                : List.copyOf(findings);
    }

    private void run(List<? extends Check> checks, Step step) {
        for (int i = 0; i < checks.size(); i++) {
            checks.get(i).step(step, report);
        }
    }

    private void standing(Report into) {
        Stream.of(wireChecks, misreadings, commandChecks, startUpChecks)
                .flatMap(List::stream)
                .forEach(check -> check.standing(into));
        splitRead.standing(into);
    }
}
