/** What the chips do with a frame: commands, display RAM and the key scan. Parts are rows of data. */
@NullMarked
package dev.faceplate.chip;

import org.jspecify.annotations.NullMarked;
