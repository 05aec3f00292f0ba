/** Serial ports and what is spoken over them. */
@NullMarked
package dev.faceplate.link;

import org.jspecify.annotations.NullMarked;
