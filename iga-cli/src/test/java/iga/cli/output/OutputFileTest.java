package iga.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void nothingAppearsUntilTheContentIsWhole() throws IOException {
        Path path = folder.resolve("a.csv");
        OutputFile file = OutputFile.of(path);
        assertEquals(List.of(), files());
        file.write(out -> {
            out.write(new byte[1 << 20]);
            assertTrue(Files.notExists(path));
        });
        assertEquals(List.of(path), files());
        assertEquals(1 << 20, Files.size(path));
    }

    @Test
    void aFailureLeavesTheOldFileAndNoOther() throws IOException {
        Path path = Files.writeString(folder.resolve("a.csv"), "old");
        IOException failure = assertThrows(
                IOException.class,
                () -> OutputFile.of(path).write(out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("cannot write " + path + ": No space left on device", failure.getMessage());
        assertEquals(List.of(path), files());
        assertEquals("old", Files.readString(path));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALinkAndAFileKeepsItsPermissions() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
        OutputFile.of(link).write(out -> out.write('a'));
        Files.setPosixFilePermissions(link, PosixFilePermissions.fromString("rw-------"));
        OutputFile.of(link).write(out -> out.write('b'));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("b", Files.readString(folder.resolve("target")));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(link)));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void pathsThatCannotBeWrittenAreRefusedAtOnce() throws IOException {
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        for (Path path : List.of(folder, loop, folder.resolve("missing/a"), folder.resolve("n".repeat(300)))) {
            assertThrows(IllegalArgumentException.class, () -> OutputFile.of(path), path.toString());
        }
        assertEquals(List.of(loop), files());
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
