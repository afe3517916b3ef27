package iga.engine.plugin;

import iga.api.spi.Plugin;
import java.util.Map;

/** The rules for what every plugin says of itself. */
public final class Identity {
    private Identity() {}

    /** The plugin's name, once it is known that a user can type it and its keys, and can read what they mean. */
    public static String checkedName(Plugin plugin) {
        String name = plugin.name();
        requireWord("name()", name);
        if (name.equals("auto")) {
            throw new IllegalStateException("the name \"auto\" is reserved");
        }
        requireText("description()", plugin.description());
        Map<String, String> parameters = plugin.parameters();
        if (parameters == null) {
            throw new IllegalStateException("parameters() must not be null");
        }
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            requireWord("a key of parameters()", parameter.getKey());
            requireText("the meaning of parameter " + parameter.getKey(), parameter.getValue());
        }
        return name;
    }

    private static void requireWord(String what, String word) {
        requireText(what, word);
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (!((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (c == '-' && i > 0))) {
                throw new IllegalStateException(
                        what + " must be lower-case letters and digits joined by hyphens, got \"" + word + "\"");
            }
        }
    }

    private static void requireText(String what, String text) {
        if (text == null || text.isBlank()) {
            throw new IllegalStateException(what + " must not be null or blank");
        }
    }
}
