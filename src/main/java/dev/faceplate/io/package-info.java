/** Reading text as people save it, saving files safely, and reporting bad input. */
@NullMarked
package dev.faceplate.io;

import org.jspecify.annotations.NullMarked;
