package dev.faceplate.render;

import dev.faceplate.io.AtomicFile;
import dev.faceplate.io.Durations;
import dev.faceplate.io.InputException;
import dev.faceplate.panel.Lights;
import dev.faceplate.panel.Panel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** How a panel looked over a stretch of time, to be saved as an animated GIF. */
public final class Film {
    static final int MOST_PICTURES = 1000;

    /** Browsers slow down a GIF whose pictures are shorter. It also hides the steps of one refresh. */
    private static final long SHORTEST_NS = 20 * Durations.MILLISECOND;
    /** The last picture stays at least this long, so that the start of the next round can be told. */
    private static final long LAST_NS = Durations.SECOND;

    private record Look(Lights lights, long keysDown, long keysSeen) {}

    private record Shot(long timeNs, Look look) {}

    private final List<Shot> shots = new ArrayList<>();

    /** Times must not go back. A look that is no change is passed over. */
    public void add(long timeNs, Lights lights, long keysDown, long keysSeen) {
        Look look = new Look(lights, keysDown, keysSeen);
        if (shots.size() > MOST_PICTURES || endsWith(look)) {
            return;
        }
        boolean replaces = !shots.isEmpty() && timeNs - shots.get(shots.size() - 1).timeNs < SHORTEST_NS;
        long fromNs = replaces ? shots.remove(shots.size() - 1).timeNs : timeNs;
        if (!endsWith(look)) {
            shots.add(new Shot(fromNs, look));
        }
    }

    /** The progress goes from 0 to 1. If it throws, the file stays as it was. */
    public void saveGif(Path file, Panel panel, long endNs, double scale, DoubleConsumer progress) {
        if (shots.isEmpty() || shots.size() > MOST_PICTURES) {
            throw new InputException(
                    file.toString(),
                    shots.isEmpty()
                            ? "nothing has happened that a GIF could show"
                            : "the panel changes more than " + MOST_PICTURES
                                    + " times, which is the limit for a GIF; make the interaction shorter");
        }
        AtomicFile.write(file, out -> {
            try (GifWriter gif = new GifWriter(out)) {
                for (int i = 0; i < shots.size(); i++) {
                    progress.accept((double) i / shots.size());
                    Shot shot = shots.get(i);
                    long untilNs =
                            i + 1 < shots.size() ? shots.get(i + 1).timeNs : Math.max(endNs, shot.timeNs + LAST_NS);
                    gif.add(
                            Raster.draw(
                                    panel.box(),
                                    PanelArt.of(panel, shot.look.lights, shot.look.keysDown, shot.look.keysSeen),
                                    scale),
                            hundredths(untilNs) - hundredths(shot.timeNs));
                }
            }
        });
    }

    private boolean endsWith(Look look) {
        return !shots.isEmpty() && shots.get(shots.size() - 1).look.equals(look);
    }

    /** Rounding the times and not their differences keeps a long film from drifting. */
    private static long hundredths(long ns) {
        return ns / (10 * Durations.MILLISECOND);
    }
}
