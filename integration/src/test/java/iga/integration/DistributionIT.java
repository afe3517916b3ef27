package iga.integration;

import static iga.integration.Outcome.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** iga.jar and the archive, away from the checkout and under a path with spaces. */
class DistributionIT {
    private static final String TOP = "iga-" + Built.VERSION;

    @TempDir
    Path folder;

    @Test
    void theJarRunsAlone() throws IOException {
        String jar = Files.copy(Built.RUNNABLE, folder.resolve("my iga.jar")).toString();
        assertEquals(
                "iga " + Built.VERSION,
                Outcome.ofJava(folder, Map.of(), List.of("-jar", jar, "--version"))
                        .succeeded()
                        .strip());
        assertHolds(
                Outcome.ofJava(
                                folder,
                                Map.of(),
                                List.of("-jar", jar, "solve", "--dim", "3", "--degree", "4", "--elements", "16"))
                        .succeeded(),
                "banded",
                "29.60881320");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theArchivesLauncherRunsThroughALinkAndItsCompletionLoads() throws IOException {
        Path place = Files.createDirectory(folder.resolve("my programs"));
        Outcome.of(place, Map.of(), List.of("sh", "-c", "jar --extract --file \"$0\"", Built.ARCHIVE.toString()))
                .succeeded();
        Path launcher = place.resolve(TOP + "/bin/iga");
        try (FileSystem zip = FileSystems.newFileSystem(Built.ARCHIVE, Map.of("enablePosixFileAttributes", true))) {
            // The jar tool drops the permissions that unzip would keep.
            Files.setPosixFilePermissions(launcher, Files.getPosixFilePermissions(zip.getPath(TOP, "bin", "iga")));
        }
        assertTrue(Files.getPosixFilePermissions(launcher).contains(PosixFilePermission.OTHERS_EXECUTE));
        Path link = Files.createSymbolicLink(folder.resolve("iga"), folder.relativize(launcher));
        Outcome outcome = Outcome.of(
                folder, Map.of(), List.of(link.toString(), "solve", "--potential", "2 * 3", "--format", "csv"));
        assertEquals(Math.PI * Math.PI + 6, outcome.lowestEigenvalue(), 1e-6);

        // compopt works only while a real completion runs.
        String complete = ". \"$0\"; COMP_LINE='iga solve --quad'; COMP_WORDS=(iga solve --quad); COMP_CWORD=2;"
                + " compopt() { :; }; _complete_iga; echo ${COMPREPLY[*]}";
        String script = place.resolve(TOP + "/completion/iga.bash").toString();
        assertEquals(
                "--quadrature\n",
                Outcome.of(folder, Map.of(), List.of("bash", "-c", complete, script))
                        .succeeded());
    }

    @Test
    void theWindowsLauncherHasWindowsLineEndsAndFindsTheJar() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Built.ARCHIVE)) {
            String launcher = Files.readString(zip.getPath(TOP, "bin", "iga.bat"));
            assertFalse(launcher.replace("\r\n", "").contains("\n"));
            assertHolds(
                    launcher,
                    "\"%~dp0..\\lib\\iga.jar\" %*\r\n",
                    "IGA_CMD_LINE=!CMDCMDLINE!",
                    "-Xlog:all=warning:stderr");
            assertEquals(Files.size(Built.RUNNABLE), Files.size(zip.getPath(TOP, "lib", "iga.jar")));
        }
    }

    @Test
    void theNoticesCoverEveryBundledClassAndEachLibrarysOwnNotice() throws IOException {
        String notices;
        try (ZipFile jar = new ZipFile(Built.RUNNABLE.toFile());
                ZipFile zip = new ZipFile(Built.ARCHIVE.toFile())) {
            notices = text(jar, jar.getEntry("META-INF/THIRD-PARTY-NOTICES.txt"));
            assertEquals(notices, text(zip, zip.getEntry(TOP + "/THIRD-PARTY-NOTICES.txt")));
            assertHolds(notices, "color specifications and designs developed by Cynthia Brewer");
            List<String> listed = Stream.of(
                            notices.substring(0, notices.indexOf("===")).split(" "))
                    .filter(word -> word.endsWith("/"))
                    .toList();
            jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.startsWith("iga/"))
                    .forEach(name -> assertTrue(listed.stream().anyMatch(name::startsWith), "no notice for " + name));
        }
        for (String library : List.of("batik-svggen", "commons-math3", "jackson-core")) {
            try (ZipFile jar = new ZipFile(Built.path(library))) {
                for (ZipEntry entry : jar.stream()
                        .filter(file -> file.getName().matches("META-INF/(NOTICE.*|.+-LICENSE)"))
                        .toList()) {
                    assertTrue(notices.contains(text(jar, entry)), library + " " + entry);
                }
            }
        }
    }

    private static String text(ZipFile zip, ZipEntry entry) throws IOException {
        return new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                .replaceAll("\\s+", " ")
                .strip();
    }

    @Test
    void theArchiveIsAMavenRepositoryOfTheModulesAndHasTheJavadoc() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Built.ARCHIVE)) {
            for (String module :
                    List.of("parent", "api", "basis", "quadrature", "penalty", "equations", "solvers", "cli")) {
                String artifact = "iga-" + module;
                for (String ending : module.equals("parent")
                        ? List.of(".pom")
                        : List.of(".pom", ".jar", "-sources.jar", "-javadoc.jar")) {
                    Path file = zip.getPath(
                            TOP, "repository/iga", artifact, Built.VERSION, artifact + "-" + Built.VERSION + ending);
                    assertTrue(Files.exists(file), file.toString());
                }
            }
            assertTrue(Files.exists(zip.getPath(TOP, "javadoc/iga.api/iga/api/Iga.html")));
        }
    }
}
