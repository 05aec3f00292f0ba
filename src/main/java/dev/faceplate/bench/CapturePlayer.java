package dev.faceplate.bench;

import dev.faceplate.bus.Frame;
import dev.faceplate.bus.FrameSink;

/** Feeds the frames of a capture to a bench. */
public record CapturePlayer(Bench bench) implements FrameSink {
    @Override
    public void frame(Frame frame) {
        bench.take(frame, 0);
    }

    @Override
    public void notice(String text) {
        bench.notice(text);
    }

    @Override
    public void joinedLate() {
        if (!bench.isAssumedOn()) {
            bench.joinedLate();
            bench.notice(
                    "the firmware's set-up came before the capture; if the panel stays dark, assume that it was set up (--assume-on)");
        }
    }
}
