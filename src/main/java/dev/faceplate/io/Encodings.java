package dev.faceplate.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells how text was saved: UTF-8 or UTF-16, with or without a byte-order mark, GBK or Windows-1252. */
public final class Encodings {
    private static final char UNDECODABLE = '\uFFFD';

    private Encodings() {}

    /** Drops a byte-order mark and turns UTF-16 into UTF-8, so that the result can be split on ASCII bytes. */
    public static InputStream asciiCompatible(InputStream source) throws IOException {
        PushbackInputStream in = new PushbackInputStream(source, 3);
        byte[] head = in.readNBytes(2);
        int mark = head.length < 2 ? -1 : (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
        if (mark == 0xFFFE || mark == 0xFEFF) {
            return new Transcoder(in, mark == 0xFFFE ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        if (mark == 0xEFBB) {
            byte[] third = in.readNBytes(1);
            if (third.length == 1 && third[0] == (byte) 0xBF) {
                return in;
            }
            in.unread(third);
        }
        in.unread(head);
        if (head.length == 2 && (head[0] == 0) != (head[1] == 0)) {
            return new Transcoder(in, head[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        return in;
    }

    /** Decodes a piece of an ASCII-compatible stream. */
    public static String decode(byte[] bytes, int offset, int length) {
        String text = new String(bytes, offset, length, StandardCharsets.UTF_8);
        if (text.length() == length && text.indexOf(UNDECODABLE) < 0) {
            return text;
        }
        long broken = text.chars().filter(c -> c == UNDECODABLE).count();
        long wide = text.chars().filter(c -> c >= 0x2000 && c != UNDECODABLE).count();
        // A stray byte does not make UTF-8 another encoding, and a few GBK characters are valid UTF-8 by chance.
        boolean plausible = wide > 2 * broken || (broken == 0 && text.chars().noneMatch(Encodings::isUnlikely));
        if (plausible) {
            return text;
        }
        if (hasCommonChinese(bytes, offset, length)) {
            String chinese = new String(bytes, offset, length, Charset.forName("GB18030"));
            if (chinese.indexOf(UNDECODABLE) < 0) {
                return chinese;
            }
        }
        return broken == 0 ? text : new String(bytes, offset, length, Charset.forName("windows-1252"));
    }

    /** Phonetic letters, lone accents and Hebrew points, which is what GBK turns into. */
    private static boolean isUnlikely(int character) {
        return (character >= 0x0220 && character < 0x0370) || (character >= 0x0460 && character < 0x05D0);
    }

    /** Western text such as "°C" is valid GBK too, but seldom has two such high bytes in a row. */
    private static boolean hasCommonChinese(byte[] bytes, int offset, int length) {
        for (int i = offset; i + 1 < offset + length; i++) {
            if ((bytes[i] & 0xFF) >= 0xA1 && (bytes[i + 1] & 0xFF) >= 0xA1) {
                return true;
            }
        }
        return false;
    }

    private static final class Transcoder extends InputStream {
        private final Reader reader;
        private final char[] chars = new char[8192];
        private ByteBuffer pending = ByteBuffer.allocate(0);

        Transcoder(InputStream in, Charset charset) {
            reader = new InputStreamReader(in, charset);
        }

        @Override
        public int read() throws IOException {
            return fill() ? pending.get() & 0xFF : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, pending.remaining());
            pending.get(into, offset, count);
            return count;
        }

        private boolean fill() throws IOException {
            if (!pending.hasRemaining()) {
                int count = reader.read(chars, 0, chars.length - 1);
                if (count < 0) {
                    return false;
                }
                if (Character.isHighSurrogate(chars[count - 1]) && reader.read(chars, count, 1) == 1) {
                    count++;
                }
                pending = StandardCharsets.UTF_8.encode(CharBuffer.wrap(chars, 0, count));
            }
            return true;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }
}
