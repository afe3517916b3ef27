package iga.cli.settings;

import java.nio.file.Path;
import java.util.List;

/**
 * What the user gave for one option.
 *
 * @param values the texts, one unless the option repeats
 * @param origin where they stand, for messages: the flag, or the file, line and key
 * @param folder what a relative path among them starts from
 */
record Setting(List<String> values, String origin, Path folder) {}
