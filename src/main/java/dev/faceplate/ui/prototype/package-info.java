/** Prototypes in the window. */
@NullMarked
package dev.faceplate.ui.prototype;

import org.jspecify.annotations.NullMarked;
