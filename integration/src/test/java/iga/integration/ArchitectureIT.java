package iga.integration;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.GeneralCodingRules.USE_JAVA_UTIL_LOGGING;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import com.tngtech.archunit.library.Architectures;
import iga.api.problem.EquationKind;
import iga.api.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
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
            .layer("equations")
            .definedBy("iga.equations..")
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
            .whereLayer("equations")
            .mayOnlyAccessLayers("api")
            .whereLayer("solvers")
            .mayOnlyAccessLayers("api")
            .whereLayer("cli")
            .mayOnlyAccessLayers("api");

    /** The engine's packages from the bottom up. Each, with its subpackages, may use only those on earlier lines. */
    private static final List<List<String>> ENGINE_LAYERS = List.of(
            List.of("declaration", "result"),
            List.of("equation"),
            List.of("coefficient"),
            List.of("axis", "selection"),
            List.of("geometry"),
            List.of("form"),
            List.of("discrete"),
            List.of("solve"),
            List.of("refine"),
            List.of("unbounded"),
            List.of("study"));

    private static final ArchRule LAYERS = layers();

    /** The contracts pose their model problems as a user would. */
    private static final ArchRule NO_NAMES = noClasses()
            .that()
            .resideInAPackage("iga.engine..")
            .and()
            .resideOutsideOfPackages("iga.engine.equation..", "iga.engine.plugin.contracts")
            .should()
            .dependOnClassesThat(equivalentTo(EquationKind.class).or(resideInAPackage("iga.engine.equation")))
            .orShould()
            .accessTargetWhere(
                    target(owner(equivalentTo(Problem.class)))
                            .and(
                                    target(
                                            nameMatching(
                                                    "equation|diffusion|potential|density|poisson|with(Equation|Diffusion|Potential|Density|Rigidity|Load|Poisson)?"))));

    private static final ArchRule COEFFICIENTS_BY_NAME_IN_TWO_PLACES = noClasses()
            .that()
            .resideInAPackage("iga.engine..")
            .and()
            .haveNameNotMatching(".*\\.(CoefficientEntry|Pullback)")
            .should()
            .accessTargetWhere(target(owner(equivalentTo(Problem.class))).and(target(name("coefficient"))));

    /** What serves every equation must not come to rest on the scalar model. */
    private static final ArchRule SCALAR_CODE_IS_FENCED = noClasses()
            .that()
            .resideInAnyPackage(
                    "iga.engine.declaration",
                    "iga.engine.coefficient..",
                    "iga.engine.discrete.space",
                    "iga.engine.discrete.assembly",
                    "iga.engine.discrete.penalty",
                    "iga.engine.solve.coupled.precondition")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(
                    "iga.engine.equation..",
                    "iga.engine.axis",
                    "iga.engine.discrete.banded",
                    "iga.engine.solve.separable..",
                    "iga.engine.unbounded..");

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

    private static ArchRule layers() {
        CompositeArchRule all = CompositeArchRule.of(noClasses()
                .that()
                .resideInAPackage("iga.linalg..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("iga.engine..")
                .allowEmptyShould(true));
        for (int level = 0; level < ENGINE_LAYERS.size(); level++) {
            for (String name : ENGINE_LAYERS.get(level)) {
                String[] notBelow = ENGINE_LAYERS.subList(level, ENGINE_LAYERS.size()).stream()
                        .flatMap(List::stream)
                        .filter(other -> !other.equals(name))
                        .map(other -> "iga.engine." + other + "..")
                        .toArray(String[]::new);
                all = all.and(noClasses()
                        .that()
                        .resideInAPackage("iga.engine." + name + "..")
                        .should()
                        .dependOnClassesThat(resideInAnyPackage(notBelow).or(resideInAPackage("iga.engine")))
                        .allowEmptyShould(true));
            }
        }
        return all;
    }

    @Test
    void everyPackageOfTheEngineHasItsLayer() {
        Set<String> found = new TreeSet<>();
        PRODUCT.getPackage("iga.engine").getSubpackages().forEach(own -> found.add(own.getRelativeName()));
        found.remove("plugin"); // it finds plugins for every layer, and its contracts try them through the whole engine
        assertEquals(new TreeSet<>(ENGINE_LAYERS.stream().flatMap(List::stream).toList()), found);
    }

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
                        "an equation uses the engine",
                        BOUNDARIES,
                        Map.of("iga.equations", "iga.engine.Engine engine;")),
                new Plant(
                        "a layer uses a higher one",
                        LAYERS,
                        Map.of("iga.engine.form", "iga.engine.solve.plan.Plan plan;")),
                new Plant(
                        "the engine names an equation",
                        NO_NAMES,
                        Map.of("iga.engine.refine", "Object kind = iga.api.problem.EquationKind.BENDING;")),
                new Plant(
                        "the engine names a coefficient",
                        NO_NAMES,
                        Map.of(
                                "iga.engine.refine",
                                "Object of(iga.api.problem.Problem problem) { return problem.density(); }")),
                new Plant(
                        "the engine looks a coefficient up",
                        COEFFICIENTS_BY_NAME_IN_TWO_PLACES,
                        Map.of(
                                "iga.engine.refine",
                                "Object of(iga.api.problem.Problem problem) { return problem.coefficient(\"young\"); }")),
                new Plant(
                        "the assembly uses the scalar model",
                        SCALAR_CODE_IS_FENCED,
                        Map.of("iga.engine.discrete.assembly", "iga.engine.axis.AxisProblem axis;")),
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
