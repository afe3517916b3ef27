package iga.integration;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.GeneralCodingRules.USE_JAVA_UTIL_LOGGING;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.Architectures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each rule holds for the product, and fails on a violation that is planted for it. */
class ArchitectureIT {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(Stream.concat(Stream.of("api", "cli"), Built.PROVIDERS.stream())
                    .map(module -> Built.ROOT.resolve("iga-" + module + "/target/classes"))
                    .toList());

    private static final ArchRule BOUNDARIES = Architectures.layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .withOptionalLayers(true)
            .layer("api")
            .definedBy("iga.api..")
            .layer("engine")
            .definedBy("iga.engine..", "iga.linalg..")
            .layer("basis")
            .definedBy("iga.basis..")
            .layer("quadrature")
            .definedBy("iga.quadrature..")
            .layer("penalty")
            .definedBy("iga.penalty..")
            .layer("solvers")
            .definedBy("iga.solvers..")
            .layer("cli")
            .definedBy("iga.cli..")
            .whereLayer("api")
            .mayOnlyAccessLayers("engine")
            .whereLayer("engine")
            .mayOnlyAccessLayers("api")
            .whereLayer("basis")
            .mayOnlyAccessLayers("api")
            .whereLayer("quadrature")
            .mayOnlyAccessLayers("api")
            .whereLayer("penalty")
            .mayOnlyAccessLayers("api")
            .whereLayer("solvers")
            .mayOnlyAccessLayers("api")
            .whereLayer("cli")
            .mayOnlyAccessLayers("api");

    private static final ArchRule API_NEEDS_ONLY_THE_JDK = noClasses()
            .that()
            .resideInAnyPackage("iga.api..", "iga.engine..", "iga.linalg..")
            .should()
            .dependOnClassesThat()
            .resideOutsideOfPackages("iga..", "java..", "org.jspecify..");

    private static final ArchRule NO_CYCLES =
            slices().matching("iga.(**)").should().beFreeOfCycles();

    private static final ArchRule ONLY_THE_COMMAND_PRINTS = noClasses()
            .that()
            .resideOutsideOfPackage("iga.cli..")
            .should(ACCESS_STANDARD_STREAMS)
            .orShould(USE_JAVA_UTIL_LOGGING)
            .orShould()
            .callMethod(System.class, "exit", int.class);

    /** A rule, and the members of a class named Planted for each of some packages. */
    record Plant(String name, ArchRule rule, Map<String, String> members) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Plant> plants() {
        return List.of(
                new Plant("the command uses the engine", BOUNDARIES, Map.of("iga.cli", "iga.engine.Engine engine;")),
                new Plant("a plugin uses the engine", BOUNDARIES, Map.of("iga.basis", "iga.engine.Engine engine;")),
                new Plant(
                        "the command uses a plugin", BOUNDARIES, Map.of("iga.cli", "iga.basis.BsplineFamily family;")),
                new Plant("the engine uses a plugin", BOUNDARIES, Map.of("iga.engine", "iga.penalty.NoPenalty none;")),
                new Plant("a plugin uses another", BOUNDARIES, Map.of("iga.basis", "iga.quadrature.GaussRule rule;")),
                new Plant(
                        "the API uses a library",
                        API_NEEDS_ONLY_THE_JDK,
                        Map.of("iga.api", "picocli.CommandLine line;")),
                new Plant(
                        "two packages use each other",
                        NO_CYCLES,
                        Map.of("iga.engine.a", "iga.engine.b.Planted b;", "iga.engine.b", "iga.engine.a.Planted a;")),
                new Plant(
                        "a solver prints", ONLY_THE_COMMAND_PRINTS, Map.of("iga.solvers", "{ System.err.println(); }")),
                new Plant("the engine exits", ONLY_THE_COMMAND_PRINTS, Map.of("iga.engine", "{ System.exit(1); }")));
    }

    static List<ArchRule> rules() {
        return plants().stream().map(Plant::rule).distinct().toList();
    }

    @ParameterizedTest
    @MethodSource("rules")
    void theProductKeeps(ArchRule rule) {
        rule.check(PRODUCT);
    }

    @ParameterizedTest
    @MethodSource("plants")
    void aPlantedViolationFails(Plant plant, @TempDir Path folder) throws IOException {
        Map<String, String> files = new HashMap<>();
        plant.members()
                .forEach((place, members) -> files.put(
                        place + "/Planted.java", "package " + place + "; public class Planted { " + members + " }"));
        Path classes = Sources.compile(folder, files, "-cp", Built.RUNNABLE.toString());
        JavaClasses planted = new ClassFileImporter().importPath(classes);
        Outcome.assertHolds(
                assertThrows(AssertionError.class, () -> plant.rule().check(planted))
                        .getMessage(),
                "was violated",
                "Planted");
    }
}
