/** The host's side of the USB-serial bridge. Its protocol is in docs/bridge-protocol.md. */
@NullMarked
package dev.faceplate.link.bridge;

import org.jspecify.annotations.NullMarked;
