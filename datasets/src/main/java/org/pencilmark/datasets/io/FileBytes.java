package org.pencilmark.datasets.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.ByteOrderMark;

/** The one place where files are opened, decompressed and decoded. */
final class FileBytes {
    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);

    private FileBytes() {}

    /** The content of a file, decompressed if it is gzipped. */
    static byte[] read(Path file) {
        try {
            byte[] bytes = bounded(file, Files.newInputStream(file));
            return startsWith(bytes, (byte) 0x1f, (byte) 0x8b)
                    ? bounded(file, new GZIPInputStream(new ByteArrayInputStream(bytes)))
                    : bytes;
        } catch (IOException e) {
            throw InputException.reading(file, e);
        }
    }

    static String text(Path file) {
        return decode(read(file));
    }

    /**
     * Decodes by the byte-order mark, or by the zero bytes of UTF-16. Text that is not UTF-8 is taken as Windows-1252,
     * which can misread only titles and comments, never numbers. All line ends become a line feed.
     */
    static String decode(byte[] bytes) {
        return decodeCharacters(bytes).replace("\r\n", "\n").replace('\r', '\n');
    }

    static boolean startsWith(byte[] bytes, byte... start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }

    private static String decodeCharacters(byte[] bytes) {
        for (ByteOrderMark mark : MARKS) {
            if (startsWith(bytes, mark.getBytes())) {
                return new String(
                        bytes, mark.length(), bytes.length - mark.length(), Charset.forName(mark.getCharsetName()));
            }
        }
        if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        String text = new String(bytes, UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, Charset.forName("windows-1252"));
    }

    /** Reads no more than the limit, nor than the heap can decode, so that a small gzip file cannot exhaust it. */
    private static byte[] bounded(Path file, InputStream source) throws IOException {
        int limit = (int) Math.min(Limits.BYTES, Runtime.getRuntime().maxMemory() / 5);
        try (source) {
            byte[] bytes = source.readNBytes(limit);
            if (source.read() >= 0) {
                throw new InputException(file + ": holds more than " + limit + " bytes, which is "
                        + (limit == Limits.BYTES ? "the limit" : "too much for this heap; raise -Xmx in JAVA_OPTS"));
            }
            return bytes;
        }
    }
}
