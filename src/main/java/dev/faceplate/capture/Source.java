package dev.faceplate.capture;

/** A capture file whose header has been read. It holds nothing open. */
sealed interface Source permits Trace {
    /** For the user, such as "VCD". */
    String format();
}
