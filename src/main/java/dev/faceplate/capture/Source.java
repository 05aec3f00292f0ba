package dev.faceplate.capture;

/** A capture file whose header has been read. It holds nothing open. */
sealed interface Source permits Trace, Table {
    /** For the user, such as "VCD". */
    String format();
}
