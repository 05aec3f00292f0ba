/** The window: JavaFX views and the view models behind them. */
@NullMarked
package dev.faceplate.ui;

import org.jspecify.annotations.NullMarked;
