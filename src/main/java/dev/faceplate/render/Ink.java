package dev.faceplate.render;

import dev.faceplate.panel.Rgb;

/** A colour with an opacity from 0 to 1. */
public record Ink(Rgb color, double opacity) {
    static Ink solid(Rgb color) {
        return new Ink(color, 1);
    }
}
