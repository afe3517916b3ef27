package iga.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javassist.Modifier;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every package that a release exports is still exported by the same module, and compatible in source and binary. */
class ReleasedApiIT {
    @ParameterizedTest
    @MethodSource("iga.integration.Release#all")
    void todaysModulesKeepWhatWasExported(Release release) {
        assumeTrue(release.built().isPresent(), "the release is not built");
        List<Path> old = Release.modules(release.built().orElseThrow());
        assertEquals("iga.api", exports(old).get("iga.api.spi"));
        assertEquals(List.of(), breaks(old, Release.modules(Built.ROOT)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public class A { public void f() {} } | exports p; | public class A {}
            public interface A {}                 | exports p; | public interface A { void f(); }
            public enum A { X }                   | exports p; | public enum A { X, Y }
            public class A {}                     | ''         | public class A {}
            """)
    void aPlantedBreakIsFound(String before, String exports, String after, @TempDir Path folder) throws IOException {
        List<Path> old = module(folder, "old.jar", "exports p;", before);
        assertEquals(List.of(), breaks(old, old));
        assertFalse(breaks(old, module(folder, "new.jar", exports, after)).isEmpty());
    }

    private static List<Path> module(Path folder, String jar, String exports, String type) throws IOException {
        Map<String, String> files =
                Map.of("module-info.java", "module m { " + exports + " }", "p/A.java", "package p; " + type);
        return List.of(Sources.pack(Sources.compile(folder, files), folder.resolve(jar)));
    }

    private static List<String> breaks(List<Path> old, List<Path> today) {
        List<String> breaks = new ArrayList<>();
        Map<String, String> promised = exports(old);
        Map<String, String> kept = exports(today);
        promised.forEach((name, module) -> {
            if (!module.equals(kept.get(name))) {
                breaks.add(module + " no longer exports " + name);
            }
        });
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true); // those of the libraries
        for (JApiClass type : new JarArchiveComparator(options).compare(archives(old), archives(today))) {
            boolean released = type.getOldClass()
                    .filter(before -> promised.containsKey(before.getPackageName()))
                    .isPresent();
            if (released && (!type.isBinaryCompatible() || !type.isSourceCompatible() || gainsAConstant(type))) {
                Options report = Options.newDefault();
                report.setOutputOnlyModifications(true);
                breaks.add(new StdoutOutputGenerator(report, new ArrayList<>(List.of(type))).generate());
            }
        }
        return breaks;
    }

    /** japicmp allows this, but a switch that covered the enum no longer compiles. */
    private static boolean gainsAConstant(JApiClass type) {
        return type.getFields().stream()
                .anyMatch(field -> field.getChangeStatus() == JApiChangeStatus.NEW
                        && Modifier.isEnum(
                                field.getNewFieldOptional().orElseThrow().getModifiers()));
    }

    /** The module of each package that is exported to all. */
    private static Map<String, String> exports(List<Path> jars) {
        Map<String, String> modules = new TreeMap<>();
        ModuleFinder.of(jars.toArray(Path[]::new))
                .findAll()
                .forEach(module -> module.descriptor().exports().stream()
                        .filter(export -> !export.isQualified())
                        .forEach(export ->
                                modules.put(export.source(), module.descriptor().name())));
        return modules;
    }

    private static List<JApiCmpArchive> archives(List<Path> jars) {
        return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "0")).toList();
    }
}
