/** The language of the console, scripts and recordings. */
@NullMarked
package dev.faceplate.script;

import org.jspecify.annotations.NullMarked;
