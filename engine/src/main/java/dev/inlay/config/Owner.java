package dev.inlay.config;

import java.util.List;
import java.util.Locale;

/**
 * A team, and who writes for it.
 *
 * @param authors e-mail addresses or names, in which {@code *} stands for any text
 */
public record Owner(String name, List<String> authors) {
    public static final String DECISIONS = ".inlay/decisions/";

    /** The folder that holds the decisions which reach a team: {@code .inlay/decisions/org.docs/} for {@code @org/docs}. */
    public static String decisionsOf(String team) {
        String name = team.toLowerCase(Locale.ROOT)
                .replaceFirst("^@", "")
                .replace('/', '.')
                .replaceAll("[^\\p{L}\\p{N}._-]|^\\.|\\.$|^$", "-");
        return DECISIONS + name + "/";
    }

    /** Whether a host knows a team by this name, so that CODEOWNERS can hold it. */
    public static boolean isHandle(String team) {
        return team.matches("@@?[\\w./-]+|[\\w.+-]+@[\\w.-]+");
    }

    /** Whether an e-mail address or a name is one of this team's. Case does not count. */
    public boolean includes(String author) {
        return authors.stream()
                .anyMatch(pattern -> matches(pattern.toLowerCase(Locale.ROOT), author.toLowerCase(Locale.ROOT)));
    }

    private static boolean matches(String pattern, String text) {
        String[] parts = pattern.split("\\*", -1);
        if (parts.length == 1) {
            return pattern.equals(text);
        }
        int at = text.startsWith(parts[0]) ? parts[0].length() : -1;
        for (int i = 1; i < parts.length - 1 && at >= 0; i++) {
            int found = text.indexOf(parts[i], at);
            at = found < 0 ? -1 : found + parts[i].length();
        }
        return at >= 0 && text.substring(at).endsWith(parts[parts.length - 1]);
    }
}
