package dev.faceplate.ui;

import dev.faceplate.panel.Panel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Knows who may have unsaved work: whom to ask before it would be lost, and who answers File, Save. */
public final class UnsavedWork {
    private final List<BooleanSupplier> closeGuards = new ArrayList<>();
    private final List<BooleanSupplier> panelGuards = new ArrayList<>();
    private final Deque<Saver> savers = new ArrayDeque<>();
    private Predicate<UnaryOperator<Panel>> panelSaver = change -> false;

    private record Saver(BooleanSupplier inUse, Runnable save) {}

    UnsavedWork() {}

    /** The guard may ask the user, and returns false to keep the window open. */
    public void guardClose(BooleanSupplier guard) {
        closeGuards.add(guard);
    }

    /** Likewise, and it is asked before the panel is replaced too. */
    public void guardPanel(BooleanSupplier guard) {
        closeGuards.add(guard);
        panelGuards.add(guard);
    }

    public boolean mayReplacePanel() {
        return panelGuards.stream().allMatch(BooleanSupplier::getAsBoolean);
    }

    /** Of the editors that are in use, the last to be offered answers File, Save. */
    public void offerSave(BooleanSupplier inUse, Runnable save) {
        savers.push(new Saver(inUse, save));
    }

    /** Names what answers {@link #savePanel}: the owner of the panel's file. */
    public void onSavePanel(Predicate<UnaryOperator<Panel>> saver) {
        panelSaver = saver;
    }

    /** Makes a change to the panel and saves it, asking where if it has no file. Returns whether it was saved. */
    public boolean savePanel(UnaryOperator<Panel> change) {
        return panelSaver.test(change);
    }

    boolean mayClose() {
        return closeGuards.stream().allMatch(BooleanSupplier::getAsBoolean);
    }

    void save() {
        savers.stream().filter(saver -> saver.inUse.getAsBoolean()).findFirst().ifPresent(saver -> saver.save.run());
    }
}
