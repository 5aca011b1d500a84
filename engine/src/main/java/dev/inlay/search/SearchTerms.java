package dev.inlay.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.StopFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.cjk.CJKBigramFilter;
import org.apache.lucene.analysis.cjk.CJKWidthFilter;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.en.EnglishPossessiveFilter;
import org.apache.lucene.analysis.en.PorterStemFilter;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** How text becomes search terms: English is stemmed, accents are dropped, and Chinese, Japanese and Korean go by pairs of characters. */
final class SearchTerms extends Analyzer {
    /** The words that make a question of a subject. */
    private static final List<String> ASKING = List.of(
            "how what when where which who why do does did i my me we you your can could should would".split(" ", -1));

    private final CharArraySet ignored = CharArraySet.copy(EnglishAnalyzer.ENGLISH_STOP_WORDS_SET);

    SearchTerms() {
        ignored.addAll(ASKING);
    }

    @Override
    protected TokenStreamComponents createComponents(String field) {
        Tokenizer words = new StandardTokenizer();
        TokenStream folded =
                new ASCIIFoldingFilter(new LowerCaseFilter(new EnglishPossessiveFilter(new CJKWidthFilter(words))));
        int scripts =
                CJKBigramFilter.HAN | CJKBigramFilter.HIRAGANA | CJKBigramFilter.KATAKANA | CJKBigramFilter.HANGUL;
        return new TokenStreamComponents(
                words, new PorterStemFilter(new StopFilter(new CJKBigramFilter(folded, scripts, true), ignored)));
    }

    List<String> terms(String text) throws IOException {
        List<String> terms = new ArrayList<>();
        try (TokenStream stream = tokenStream("", text)) {
            CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
            stream.reset();
            while (stream.incrementToken()) {
                terms.add(term.toString());
            }
            stream.end();
        }
        return terms;
    }
}
