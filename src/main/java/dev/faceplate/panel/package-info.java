/** What is on a panel, how each LED and key is wired, the fonts, and the panel file. */
@NullMarked
package dev.faceplate.panel;

import org.jspecify.annotations.NullMarked;
