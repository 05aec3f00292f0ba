/** The command line. */
@NullMarked
package dev.faceplate.cli;

import org.jspecify.annotations.NullMarked;
