/** Wiring on its way in, from device trees and unknown boards, and on its way out, to firmware and the PCB. */
@NullMarked
package dev.faceplate.exchange;

import org.jspecify.annotations.NullMarked;
