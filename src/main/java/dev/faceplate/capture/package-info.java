/** Capture files: a streamed reader for each format, and the search for the bus among their channels. */
@NullMarked
package dev.faceplate.capture;

import org.jspecify.annotations.NullMarked;
