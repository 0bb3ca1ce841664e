package org.pencilmark.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Opens text files however they were saved: in UTF-8, UTF-16 or Windows-1252, gzipped or not. */
public final class TextFiles {
    private static final int SAMPLE = 1 << 20;
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private TextFiles() {}

    static BufferedReader open(Path file) throws IOException {
        return new BufferedReader(decoding(file));
    }

    /** Whether a file is in no form of Unicode, so that its encoding is only a guess. */
    public static boolean isLegacy(Path file) {
        try (InputStreamReader reader = decoding(file)) {
            return Charset.forName(reader.getEncoding()).equals(LEGACY);
        } catch (IOException e) {
            throw new ReportException("read", file, e);
        }
    }

    private static InputStreamReader decoding(Path file) throws IOException {
        InputStream raw = new BufferedInputStream(Files.newInputStream(file));
        try {
            byte[] magic = peek(raw, 2);
            boolean zipped = Arrays.equals(magic, new byte[] {0x1f, (byte) 0x8b});
            BOMInputStream marked = BOMInputStream.builder()
                    .setInputStream(zipped ? new GZIPInputStream(raw) : raw)
                    .setByteOrderMarks(
                            ByteOrderMark.UTF_8,
                            ByteOrderMark.UTF_16LE,
                            ByteOrderMark.UTF_16BE,
                            ByteOrderMark.UTF_32LE,
                            ByteOrderMark.UTF_32BE)
                    .get();
            String declared = marked.getBOMCharsetName();
            InputStream content = new BufferedInputStream(marked);
            return new InputStreamReader(
                    content, declared != null ? Charset.forName(declared) : guess(peek(content, SAMPLE)));
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    /** The whole text, with a line feed at the end of each line. */
    public static String read(Path file) {
        long limit = Runtime.getRuntime().maxMemory() / 32;
        try (BufferedReader reader = open(file)) {
            StringBuilder text = new StringBuilder();
            char[] buffer = new char[1 << 14];
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                if (text.append(buffer, 0, count).length() > limit) {
                    throw new ReportException(file + ": holds more than " + limit
                            + " characters, which is too much for this heap; raise -Xmx in JAVA_OPTS");
                }
            }
            return text.toString().replace("\r\n", "\n").replace('\r', '\n');
        } catch (IOException e) {
            throw new ReportException("read", file, e);
        }
    }

    /** The first characters of a file, after any white space. */
    public static String start(Path file) {
        try (BufferedReader reader = open(file)) {
            char[] buffer = new char[4096];
            return new String(buffer, 0, Math.max(0, reader.read(buffer))).stripLeading();
        } catch (IOException e) {
            throw new ReportException("read", file, e);
        }
    }

    private static byte[] peek(InputStream in, int length) throws IOException {
        in.mark(length);
        byte[] start = in.readNBytes(length);
        in.reset();
        return start;
    }

    private static Charset guess(byte[] start) {
        if (start.length >= 2 && (start[0] == 0) != (start[1] == 0)) {
            return start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        // A character that is cut off at the end of the sample is no error.
        CoderResult result =
                UTF_8.newDecoder().decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false);
        return result.isError() ? LEGACY : UTF_8;
    }
}
