package dev.faceplate.render;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a looping GIF. Each picture holds only the pixels that differ from the one before, in a palette of its own. */
final class GifWriter implements Closeable {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";
    private static final int LONGEST_DELAY = 0xFFFF;

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream stream;
    private int[] shown = {};

    GifWriter(OutputStream out) throws IOException {
        stream = new MemoryCacheImageOutputStream(out);
        writer.setOutput(stream);
        writer.prepareWriteSequence(null);
    }

    /** All pictures are of one size. */
    void add(BufferedImage picture, long hundredths) throws IOException {
        int width = picture.getWidth();
        int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
        int[] changed = new int[pixels.length];
        boolean first = shown.length == 0;
        Rectangle area = first ? new Rectangle(width, picture.getHeight()) : new Rectangle(-1, -1);
        for (int i = 0; i < pixels.length; i++) {
            // A GIF pixel is either clear or solid.
            if (pixels[i] >>> 24 >= 0x80 && (first || pixels[i] != shown[i])) {
                changed[i] = pixels[i] | 0xFF000000;
                area.add(i % width, i / width);
                area.add(i % width + 1, i / width + 1);
            }
        }
        shown = pixels;
        area = area.isEmpty() ? new Rectangle(1, 1) : area;
        BufferedImage patch = Palette.reduce(changed, width, area);
        writer.writeToSequence(new IIOImage(patch, null, metadata(patch, area, hundredths, first)), null);
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private IIOMetadata metadata(BufferedImage patch, Rectangle area, long hundredths, boolean first)
            throws IOException {
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        child(
                root,
                "ImageDescriptor",
                Map.of(
                        "imageLeftPosition",
                        area.x,
                        "imageTopPosition",
                        area.y,
                        "imageWidth",
                        area.width,
                        "imageHeight",
                        area.height,
                        "interlaceFlag",
                        "FALSE"));
        child(
                root,
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "doNotDispose",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "TRUE",
                        "transparentColorIndex",
                        Palette.CLEAR,
                        "delayTime",
                        Math.min(LONGEST_DELAY, hundredths)));
        if (first) {
            child(
                            child(root, "ApplicationExtensions", Map.of()),
                            "ApplicationExtension",
                            Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
                    .setUserObject(new byte[] {1, 0, 0}); // Loop for ever.
        }
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(patch), null);
        metadata.mergeTree(FORMAT, root);
        return metadata;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name, Map<String, Object> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
        parent.appendChild(node);
        return node;
    }
}
