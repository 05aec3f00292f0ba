package dev.faceplate.link;

/** How a link is doing, with a sentence for the user: what is awaited, or what is wrong and its cure. */
public record LinkStatus(State state, String message) {
    /** The stages of a connection. */
    public enum State {
        /** The port is being opened, or the device has not answered yet. */
        CONNECTING,
        /** Traffic is being followed. */
        READY,
        /** The port has gone away, and is being tried again. */
        UNPLUGGED,
        /** Something that the user must mend, such as a forbidden port or the wrong firmware. It is still retried. */
        FAILED,
        CLOSED
    }
}
