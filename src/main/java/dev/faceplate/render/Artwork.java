package dev.faceplate.render;

import dev.faceplate.io.InputException;
import dev.faceplate.io.Printable;
import dev.faceplate.panel.SideFile;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.TexturePaint;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes a picture and draws it into an image. */
final class Artwork {
    private Artwork() {}

    static void draw(Graphics2D target, Mark.Picture picture, Shape outline) {
        Rectangle2D bounds = outline.getBounds2D();
        BufferedImage image = decode(picture.file());
        // Interpolation skips pixels when it shrinks by more than half, so large artwork comes down in steps.
        while (image.getWidth() > 2 * bounds.getWidth() + 1 && image.getHeight() > 2 * bounds.getHeight() + 1) {
            BufferedImage half =
                    new BufferedImage(image.getWidth() / 2, image.getHeight() / 2, BufferedImage.TYPE_INT_ARGB);
            Graphics2D graphics = interpolating(half.createGraphics());
            graphics.drawImage(image, 0, 0, half.getWidth(), half.getHeight(), null);
            graphics.dispose();
            image = half;
        }
        Graphics2D graphics = interpolating((Graphics2D) target.create());
        graphics.setComposite(AlphaComposite.SrcOver.derive((float) picture.opacity()));
        graphics.setPaint(new TexturePaint(image, bounds));
        graphics.fill(outline);
        graphics.dispose();
    }

    private static BufferedImage decode(SideFile file) {
        try {
            BufferedImage image = ImageIO.read(new MemoryCacheImageInputStream(file.open()));
            if (image != null) {
                return image;
            }
        } catch (IOException | IllegalArgumentException e) {
            // Reported below, like a picture that no decoder takes.
        }
        throw new InputException(
                Printable.of(file.name(), 200), "the picture is damaged; save it again as PNG or JPEG");
    }

    private static Graphics2D interpolating(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        return graphics;
    }
}
