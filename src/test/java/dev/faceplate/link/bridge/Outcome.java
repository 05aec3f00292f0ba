package dev.faceplate.link.bridge;

import dev.faceplate.bus.Frame;
import dev.faceplate.link.LiveLink.Lost;
import java.util.List;

/**
 * What came of playing frames into the bridge.
 *
 * @param answered whether the master sampled every ACK and key bit as it should
 */
public record Outcome(List<Frame> sent, List<Frame> seen, List<Lost> losses, boolean answered) {
    /** The bytes, with the count of unfinished bits. */
    public static List<String> texts(List<Frame> frames) {
        return frames.stream()
                .map(frame -> frame + (frame.looseBits() == 0 ? "" : " +" + frame.looseBits()))
                .toList();
    }

    public int framesLost() {
        return losses.stream().mapToInt(Lost::frames).sum();
    }

    /** Everything arrived as it was sent, and was answered. */
    public boolean perfect() {
        return answered && losses.isEmpty() && texts(seen).equals(texts(sent));
    }

    /** No byte was seen that was not sent, in that order, and if any frame is missing then a loss was reported. */
    public boolean honest() {
        List<String> all = texts(sent);
        List<String> withBytes =
                texts(seen.stream().filter(frame -> frame.length() > 0).toList());
        int matched = 0;
        for (int i = 0; i < all.size() && matched < withBytes.size(); i++) {
            matched += all.get(i).equals(withBytes.get(matched)) ? 1 : 0;
        }
        return matched == withBytes.size() && (texts(seen).equals(all) || !losses.isEmpty());
    }

    @Override
    public String toString() {
        return sent.size() + " sent, " + seen.size() + " seen, " + framesLost() + " reported lost, "
                + (answered ? "answered" : "not answered") + ": "
                + texts(seen.subList(0, Math.min(12, seen.size()))) + " "
                + losses.subList(0, Math.min(3, losses.size()));
    }
}
