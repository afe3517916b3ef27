package iga.cli.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyEncodingAndLineEndReadsTheSame(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
                Path file = Files.write(folder.resolve("a"), (mark + "# é" + end + "π" + end).getBytes(encoding));
                assertEquals(List.of("# é", "π"), TextFile.lines(file, 100));
            }
        }
    }

    @Test
    void aFileMayReachTheLimitButNotPassIt() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "12345");
        assertEquals("12345", TextFile.read(file, 5));
        assertRefused(file, 4, "larger than the limit of 4 bytes");
    }

    @Test
    void whatIsNotTextIsRefusedWithItsCause() throws IOException {
        byte[] halfPair = {(byte) 0xFF, (byte) 0xFE, 10, 0, 0, (byte) 0xDC, 97, 0};
        assertRefused(Files.write(folder.resolve("a"), halfPair), 99, "a:2: the text encoding");
        assertRefused(Files.writeString(folder.resolve("b"), "ab\n\0\0"), 99, "b:2: not a text file");
        assertRefused(folder, 99, "it is a folder");
        assertRefused(folder.resolve("missing"), 99, "no such file");
    }

    private static void assertRefused(Path file, int limit, String cause) {
        String message = assertThrows(IllegalArgumentException.class, () -> TextFile.read(file, limit))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
