/** The entry point. */
@NullMarked
package dev.faceplate;

import org.jspecify.annotations.NullMarked;
