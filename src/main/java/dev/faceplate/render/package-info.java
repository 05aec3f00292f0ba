/** The look of a panel, defined once as marks that the window, PNG and SVG all draw. */
@NullMarked
package dev.faceplate.render;

import org.jspecify.annotations.NullMarked;
