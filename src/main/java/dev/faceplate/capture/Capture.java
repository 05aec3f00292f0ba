package dev.faceplate.capture;

import dev.faceplate.bus.Bus;
import dev.faceplate.bus.BusDecoder;
import dev.faceplate.bus.FrameSink;
import dev.faceplate.io.Encodings;
import dev.faceplate.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** A file from a logic analyser or a simulator, ready to be played as frames. It holds nothing open. */
public final class Capture {
    private final CaptureFile file;
    private final Trace trace;
    private final Signals signals;
    private final CaptureOptions options;

    private Capture(CaptureFile file, Trace trace, Signals signals, CaptureOptions options) {
        this.file = file;
        this.trace = trace;
        this.signals = signals;
        this.options = options;
    }

    /** By content, cheaply. False for scripts, panels and anything else that is no capture. */
    public static boolean recognises(Path file) {
        try (InputStream in = Encodings.asciiCompatible(Files.newInputStream(file))) {
            return VcdTrace.startsLike(new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Reads the header, and as much as it needs to work out the signals. */
    public static Capture open(Path path, String shownName, CaptureOptions options) {
        return open(path, shownName, options, done -> {});
    }

    /** The same with progress, as the search for the bus may have to read the whole file. */
    public static Capture open(Path path, String shownName, CaptureOptions options, DoubleConsumer progress) {
        CaptureFile file = new CaptureFile(path, shownName);
        try {
            Trace trace = new VcdTrace(file, Pass.silent(progress));
            Signals signals = Optional.ofNullable(options.signals())
                    .or(() -> ChannelNames.ofPins(trace.channels()))
                    .orElseThrow(() -> new SignalsException(shownName, "the bus was not found", trace.channels()));
            for (String line : signals.lines()) {
                if (ChannelNames.find(trace.channels(), line) < 0) {
                    throw new SignalsException(shownName, "there is no channel " + line, trace.channels());
                }
            }
            return new Capture(file, trace, signals, options);
        } catch (IOException failure) {
            throw InputException.of(shownName, failure);
        }
    }

    /** For the user, such as "VCD". */
    public String format() {
        return trace.format();
    }

    /** The names that {@link Signals} can use; empty for a decoded table. */
    public List<String> channels() {
        return trace.channels();
    }

    public Bus bus() {
        return signals.bus();
    }

    /** The choice made; empty for a decoded table. */
    public Optional<Signals> signals() {
        return Optional.of(signals);
    }

    /** Streams frames and notices. May be called again. The progress gets 0 to 1, and may throw to cancel. */
    public void play(FrameSink sink, DoubleConsumer progress) {
        BusDecoder decoder = BusDecoder.of(bus(), trace.resolution().ns(), sink);
        if (options.keepWaveforms()) {
            decoder.keepingWaveforms();
        }
        int[] lines = signals.lines().stream()
                .mapToInt(line -> ChannelNames.find(trace.channels(), line))
                .toArray();
        try {
            trace.scan(
                    lines, (timeNs, levels) -> decoder.levels(timeNs, (int) levels), new Pass(sink::notice, progress));
        } catch (IOException failure) {
            throw InputException.of(file.name(), failure);
        }
        decoder.finish();
        progress.accept(1);
    }
}
