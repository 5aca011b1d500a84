package dev.inlay.publish.media;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Confines the style sheet of a drawing to that drawing. Within an HTML page it would apply to the whole page. */
public final class DrawingStyles {
    private static final Pattern COMMENT = Pattern.compile("/\\*.*?(\\*/|$)", Pattern.DOTALL);
    /** At-rules that hold rules with selectors. */
    private static final Pattern GROUP = Pattern.compile("(?i)@(media|supports|layer|container)\\b.*", Pattern.DOTALL);

    private DrawingStyles() {}

    /**
     * A style sheet whose rules apply only within one drawing.
     *
     * @param root a class that only the drawing's root has
     */
    public static String confined(String css, String root) {
        String text = COMMENT.matcher(css).replaceAll("");
        StringBuilder out = new StringBuilder();
        // For each open brace, whether rules stand in it rather than declarations or key frames.
        Deque<Boolean> holdsRules = new ArrayDeque<>(List.of(true));
        int start = 0;
        char quote = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (quote != 0) {
                quote = c == quote || c == '\n' ? 0 : quote;
            } else if (c == '"' || c == '\'') {
                quote = c;
            } else if (c == '{' || c == '}' || c == ';') {
                String piece = text.substring(start, i);
                boolean selects =
                        c == '{' && holdsRules.element() && !piece.strip().startsWith("@");
                out.append(selects ? selectors(piece, root) : piece).append(c);
                start = i + 1;
                if (c == '{') {
                    holdsRules.push(
                            holdsRules.element() && GROUP.matcher(piece.strip()).matches());
                } else if (c == '}' && holdsRules.size() > 1) {
                    holdsRules.pop();
                }
            }
        }
        return out.append(text, start, text.length()).toString();
    }

    /** {@code :where} adds no specificity, so the drawing's rules keep their order of precedence. */
    private static String selectors(String list, String root) {
        return split(list.replace(":root", "svg")).stream()
                .map(selector -> ":where(.%1$s,.%1$s *):is(%2$s)".formatted(root, selector))
                .collect(Collectors.joining(","));
    }

    private static List<String> split(String list) {
        List<String> selectors = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < list.length(); i++) {
            char c = list.charAt(i);
            if (c == '(' || c == '[') {
                depth++;
            } else if (c == ')' || c == ']') {
                depth--;
            } else if (c == ',' && depth == 0) {
                selectors.add(list.substring(start, i).strip());
                start = i + 1;
            }
        }
        selectors.add(list.substring(start).strip());
        return selectors;
    }
}
