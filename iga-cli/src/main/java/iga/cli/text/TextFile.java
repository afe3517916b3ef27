package iga.cli.text;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Reads a text file in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, with any line ends. A code page such
 * as Windows-1252 cannot be told from the bytes, so only its ASCII part is read. That is enough where the rest stands in
 * comments and titles. The file may be compressed with gzip, whatever its name.
 */
public final class TextFile {
    /** Stands for the bytes of a character in some code page. A reader must refuse it wherever it would matter. */
    public static final char UNREADABLE = 0xFFFD;

    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final int KIBIBYTE = 1 << 10;
    private static final int MEBIBYTE = 1 << 20;

    private TextFile() {}

    /**
     * Returns the file's text, with every line end as a line feed and no byte-order mark.
     *
     * @throws IllegalArgumentException if the file cannot be read, is longer than {@code maxBytes} or is not text
     */
    public static String read(Path file, int maxBytes) {
        String text = decode(file, bytes(file, maxBytes));
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        text = unifyLineEnds(text.substring(start));
        int zero = text.indexOf('\0');
        if (zero >= 0) {
            throw new IllegalArgumentException(
                    file + ":" + lastLine(text.substring(0, zero)) + ": not a text file: it holds a zero byte");
        }
        return text;
    }

    /** Returns the lines of {@link #read}, without their ends. */
    public static List<String> lines(Path file, int maxBytes) {
        return read(file, maxBytes).lines().toList();
    }

    private static byte[] bytes(Path file, int maxBytes) {
        if (Files.isDirectory(file)) {
            throw new IllegalArgumentException("cannot read " + file + ": it is a folder");
        }
        // A pipe has no size to ask for, so the limit applies to what is read, after any decompression.
        try (InputStream stored = Files.newInputStream(file);
                InputStream in = decompressed(stored)) {
            byte[] bytes = in.readNBytes(maxBytes);
            if (in.read() >= 0) {
                String limit = maxBytes % MEBIBYTE == 0
                        ? maxBytes / MEBIBYTE + " MiB"
                        : maxBytes % KIBIBYTE == 0 ? maxBytes / KIBIBYTE + " KiB" : maxBytes + " bytes";
                throw new IllegalArgumentException("cannot read " + file + ": it is larger than the limit of " + limit);
            }
            return bytes;
        } catch (EOFException | ZipException e) {
            throw new IllegalArgumentException(
                    "cannot read " + file + ": it is compressed with gzip, but damaged or cut short", e);
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot read " + file + ": " + Messages.reason(e), e);
        }
    }

    private static InputStream decompressed(InputStream stored) throws IOException {
        byte[] start = stored.readNBytes(2);
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), stored) {
            // A gzip file may have several members, and the decoder looks for another only if bytes are available.
            @Override
            public int available() {
                return 1;
            }
        };
        boolean gzip =
                start.length == 2 && ((start[0] & 0xFF) | (start[1] & 0xFF) << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
        return gzip ? new GZIPInputStream(whole) : whole;
    }

    private static String decode(Path file, byte[] bytes) {
        Charset charset = encoding(bytes);
        if (charset.equals(StandardCharsets.UTF_8)) {
            return new String(bytes, charset);
        }
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        String decoded = text.flip().toString();
        if (result.isError()) {
            throw new IllegalArgumentException(file + ":" + lastLine(unifyLineEnds(decoded))
                    + ": the text encoding is not valid " + charset + "; save the file as UTF-8");
        }
        return decoded;
    }

    /** Without a mark, the zero bytes of a first character in ASCII show the width and the byte order. */
    private static Charset encoding(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int first = ByteBuffer.wrap(bytes).getChar();
        boolean little = first == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0);
        boolean wide = bytes.length >= 4 && (first == 0 || (little && bytes[2] == 0 && bytes[3] == 0));
        if (wide) {
            return Charset.forName(little ? "UTF-32LE" : "UTF-32BE");
        }
        if (little) {
            return StandardCharsets.UTF_16LE;
        }
        return first == BYTE_ORDER_MARK || bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    /** Two carriage returns and a line feed are what a CRLF file becomes when it is converted a second time. */
    private static String unifyLineEnds(String text) {
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    private static long lastLine(String text) {
        return 1 + text.chars().filter(character -> character == '\n').count();
    }
}
