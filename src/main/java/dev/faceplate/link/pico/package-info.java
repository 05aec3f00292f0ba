/** A Raspberry Pi Pico with the sigrok-pico firmware, as a source of line levels. */
@NullMarked
package dev.faceplate.link.pico;

import org.jspecify.annotations.NullMarked;
