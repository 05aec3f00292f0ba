/** Edges to frames and back, for the three-wire and the two-wire bus. */
@NullMarked
package dev.faceplate.bus;

import org.jspecify.annotations.NullMarked;
