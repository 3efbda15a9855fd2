package org.marcferry.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import org.marcferry.bytes.Bytes;
import org.marcferry.charset.ByteProfile;
import org.marcferry.charset.CharsetDetector;

/** Brings text, as editors save it, into a form whose ASCII is single bytes and whose lines end in LF. */
public final class TextStreams {
    static final String UTF8_MARK = "\u00EF\u00BB\u00BF";

    private TextStreams() {}

    /** Returns UTF-16 or UTF-32 if a byte order mark or a pattern of zero bytes shows it. */
    static @Nullable Charset wideCharset(byte[] head) {
        String start = Bytes.latin1(head, 0, Math.min(head.length, 64));
        if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF")) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < start.length(); i++) {
            zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
        }
        int enough = Math.max(2, start.length() / 4);
        if (zeros[0] == 0 && zeros[1] >= enough) {
            return StandardCharsets.UTF_16LE;
        }
        return zeros[1] == 0 && zeros[0] >= enough ? StandardCharsets.UTF_16BE : null;
    }

    /** Returns the same text as UTF-8. Malformed input ends it with an exception. */
    static InputStream asUtf8(InputStream in, Charset charset) throws IOException {
        return ReaderInputStream.builder().setReader(new InputStreamReader(in, charset.newDecoder())).setCharset(UTF_8).setBufferSize(256).get();
    }

    static boolean endsLinesInCr(byte[] head) {
        return Bytes.indexOf(head, 0, head.length, '\n') < 0 && Bytes.indexOf(head, 0, head.length, '\r') >= 0;
    }

    static InputStream withLineFeeds(InputStream in) {
        return new FilterInputStream(in) {
            @Override
            public int read(byte[] target, int from, int length) throws IOException {
                int count = super.read(target, from, length);
                for (int at = from; at < from + count; at++) {
                    target[at] = target[at] == '\r' ? (byte) '\n' : target[at];
                }
                return count;
            }
        };
    }

    /** Opens a user's list or table, in whichever of the usual encodings it was saved. */
    public static BufferedReader open(Path file) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(16 * Sniffer.HEAD);
        }
        Charset charset = wideCharset(head);
        if (charset == null) {
            int whole = head.length;
            while (head.length == 16 * Sniffer.HEAD && whole > 0 && head[whole - 1] < 0) {
                whole--;
            }
            byte[] sample = Arrays.copyOf(head, whole);
            charset = ByteProfile.of(sample) == ByteProfile.OTHER ? CharsetDetector.codePage(sample) : UTF_8;
        }
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }
}
