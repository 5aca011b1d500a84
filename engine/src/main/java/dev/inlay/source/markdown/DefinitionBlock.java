package dev.inlay.source.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;

/** A definition as PHP Markdown Extra and MDITA write it: a colon and its text, below a paragraph whose lines are the terms. */
final class DefinitionBlock extends CustomBlock {
    private static final Pattern MARKER = Pattern.compile(":( {1,3}|\\t)\\s*(?=\\S)");
    private static final int CODE_INDENT = 4;

    static BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        CharSequence line = state.getLine().getContent();
        Matcher marker = MARKER.matcher(line).region(state.getNextNonSpaceIndex(), line.length());
        if (state.getIndent() >= CODE_INDENT || !marker.lookingAt()) {
            return BlockStart.none();
        }
        org.commonmark.node.Node container = matched.getMatchedBlockParser().getBlock();
        org.commonmark.node.Node before = container instanceof Paragraph ? container : container.getLastChild();
        if (!(before instanceof Paragraph || before instanceof DefinitionBlock)) {
            return BlockStart.none();
        }
        int indent = marker.group(1).equals("\t")
                ? CODE_INDENT
                : state.getIndent() + 1 + marker.group(1).length();
        return BlockStart.of(new ContainerParser(new DefinitionBlock(), indent)).atIndex(marker.end());
    }
}
