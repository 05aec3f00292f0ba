/** The panel designer. */
@NullMarked
package dev.faceplate.ui.designer;

import org.jspecify.annotations.NullMarked;
