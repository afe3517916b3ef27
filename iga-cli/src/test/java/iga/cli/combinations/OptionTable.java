package iga.cli.combinations;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The factors and choices of table.txt, and few combinations of them in which every pair occurs. */
final class OptionTable {
    private static final Path HERE =
            Path.of("src/test/resources/iga/cli/combinations").toAbsolutePath();
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private final Map<String, List<String>> choicesByFactor = new LinkedHashMap<>();
    private final Map<String, List<String>> wordsByChoice = new HashMap<>();
    private final Map<Set<String>, String> refusals = new HashMap<>();

    /** Every combination, as one choice from each factor. */
    private final List<List<String>> all;

    OptionTable() throws IOException {
        for (String line : Files.readAllLines(HERE.resolve("table.txt"))) {
            String[] cells = line.split(" +\\| +");
            if (line.startsWith("refused")) {
                for (String first : cells[1].split(" ")) {
                    Stream.of(cells[2].split(" ")).forEach(second -> refusals.put(Set.of(first, second), cells[3]));
                }
            } else if (!line.isBlank() && !line.startsWith("#")) {
                choicesByFactor
                        .computeIfAbsent(cells[0], factor -> new ArrayList<>())
                        .add(cells[1]);
                if (wordsByChoice.put(cells[1], List.of(cells[2].split(" +"))) != null) {
                    throw new IllegalArgumentException("two choices are called " + cells[1]);
                }
            }
        }
        List<List<String>> combinations = List.of(List.of());
        for (List<String> choices : choicesByFactor.values()) {
            combinations = combinations.stream()
                    .flatMap(start -> choices.stream().map(choice -> with(start, choice)))
                    .toList();
        }
        all = combinations;
    }

    private static List<String> with(List<String> start, String choice) {
        return Stream.concat(start.stream(), Stream.of(choice)).toList();
    }

    private static List<Set<String>> pairs(List<String> combination) {
        List<Set<String>> pairs = new ArrayList<>();
        for (int second = 1; second < combination.size(); second++) {
            for (int first = 0; first < second; first++) {
                pairs.add(Set.of(combination.get(first), combination.get(second)));
            }
        }
        return pairs;
    }

    /** What the message may say if a combination is refused: one text for each refused pair in it. */
    List<String> refusals(List<String> combination) {
        return pairs(combination).stream()
                .filter(refusals::containsKey)
                .map(refusals::get)
                .toList();
    }

    /** Combinations that must work. Each in turn has the most pairs that none before it has. */
    List<List<String>> accepted() {
        Map<Set<String>, Integer> numbers = new HashMap<>();
        Map<List<String>, int[]> candidates = new LinkedHashMap<>();
        all.stream()
                .filter(combination -> refusals(combination).isEmpty())
                .forEach(combination -> candidates.put(
                        combination,
                        pairs(combination).stream()
                                .mapToInt(pair -> numbers.computeIfAbsent(pair, added -> numbers.size()))
                                .toArray()));
        boolean[] covered = new boolean[numbers.size()];
        List<List<String>> chosen = new ArrayList<>();
        while (true) {
            List<String> best = candidates.entrySet().stream()
                    .max(Comparator.comparingInt(entry -> uncovered(entry.getValue(), covered)))
                    .orElseThrow()
                    .getKey();
            if (uncovered(candidates.get(best), covered) == 0) {
                return chosen;
            }
            chosen.add(best);
            for (int pair : candidates.get(best)) {
                covered[pair] = true;
            }
        }
    }

    private static int uncovered(int[] pairs, boolean[] covered) {
        int count = 0;
        for (int pair : pairs) {
            count += covered[pair] ? 0 : 1;
        }
        return count;
    }

    /** For each refused pair, a combination that has it and as few other refused pairs as any. */
    Set<List<String>> refused() {
        Map<Set<String>, List<String>> best = new LinkedHashMap<>();
        for (List<String> combination : all) {
            List<Set<String>> refused =
                    pairs(combination).stream().filter(refusals::containsKey).toList();
            refused.forEach(pair -> best.merge(
                    pair, combination, (old, other) -> refusals(old).size() <= refused.size() ? old : other));
        }
        return new LinkedHashSet<>(best.values());
    }

    /** The command line of some choices. */
    String[] arguments(List<String> choices) {
        return choices.stream()
                .flatMap(choice -> wordsByChoice.get(choice).stream())
                .filter(word -> !word.contains(":="))
                .map(word -> expand(word, choices))
                .toArray(String[]::new);
    }

    /** A text with each placeholder replaced as some choices define it. */
    String expand(String text, List<String> choices) {
        Map<String, String> definitions = new HashMap<>(Map.of("here", HERE.toString()));
        choices.stream()
                .flatMap(choice -> wordsByChoice.get(choice).stream())
                .filter(word -> word.contains(":="))
                .forEach(word -> definitions.put(word.split(":=")[0], word.split(":=")[1]));
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(expand(definitions.get(found.group(1)), choices)));
    }
}
