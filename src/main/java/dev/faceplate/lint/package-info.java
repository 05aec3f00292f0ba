/** Rules that turn frames, timing and state into findings. */
@NullMarked
package dev.faceplate.lint;

import org.jspecify.annotations.NullMarked;
