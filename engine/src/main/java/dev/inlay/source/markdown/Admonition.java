package dev.inlay.source.markdown;

import dev.inlay.source.Tokens;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/** A note as MkDocs writes it ({@code !!! warning "Title"}, then indented text), or as Docusaurus does (between lines of {@code :::}). */
final class Admonition extends CustomBlock {
    private static final Pattern INDENTED =
            Pattern.compile("(?:!!!|\\?{3}\\+?) +([\\w-]+)(?: +[\\w-]+)*+(?: +\"(.*)\")? *");
    private static final Pattern FENCED = Pattern.compile("(:{3,}) *([A-Za-z]+)(?: +(.+)|\\[(.*)])? *");
    private static final int INDENT = 4;
    /** The kinds whose names are not DITA's. */
    private static final Map<String, String> TYPES =
            Map.of("info", "note", "hint", "tip", "error", "danger", "failure", "trouble", "bug", "trouble");

    private static final Set<String> DITA_TYPES = Set.copyOf(Tokens.of(
            "note tip fastpath restriction important remember attention caution notice danger warning trouble"));

    final String kind;
    final String title;

    private Admonition(String kind, @Nullable String title) {
        this.kind = kind;
        this.title = Objects.toString(title, "");
    }

    /** Gives a note the type for a kind of admonition. A kind that DITA lacks, such as "example", becomes its label. */
    static DraftElement typed(DraftElement note, String kind) {
        String lower = kind.toLowerCase(Locale.ROOT);
        String type = TYPES.getOrDefault(lower, lower);
        return DITA_TYPES.contains(type)
                ? note.set("type", type)
                : note.set("type", "other")
                        .set("othertype", Character.toUpperCase(lower.charAt(0)) + lower.substring(1));
    }

    static BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        CharSequence line = state.getLine().getContent();
        if (state.getIndent() >= INDENT) {
            return BlockStart.none();
        }
        Matcher indented = INDENTED.matcher(line).region(state.getNextNonSpaceIndex(), line.length());
        if (indented.matches()) {
            return BlockStart.of(new Parser(new Admonition(indented.group(1), indented.group(2)), ""))
                    .atIndex(line.length());
        }
        Matcher fenced = FENCED.matcher(line).region(state.getNextNonSpaceIndex(), line.length());
        if (fenced.matches()) {
            String title =
                    fenced.group(3) == null ? fenced.group(4) : fenced.group(3).strip();
            return BlockStart.of(new Parser(new Admonition(fenced.group(2), title), fenced.group(1)))
                    .atIndex(line.length());
        }
        return BlockStart.none();
    }

    private static final class Parser extends ContainerParser {
        private final String fence;

        Parser(Admonition block, String fence) {
            super(block, INDENT);
            this.fence = fence;
        }

        @Override
        public BlockContinue tryContinue(ParserState state) {
            if (fence.isEmpty()) {
                return super.tryContinue(state);
            }
            String rest = state.getLine().getContent().toString().substring(state.getNextNonSpaceIndex());
            return rest.strip().equals(fence) ? BlockContinue.finished() : BlockContinue.atIndex(state.getIndex());
        }
    }
}
