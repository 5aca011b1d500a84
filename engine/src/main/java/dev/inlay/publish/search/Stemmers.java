package dev.inlay.publish.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.bg.BulgarianStemFilter;
import org.apache.lucene.analysis.bn.BengaliStemFilter;
import org.apache.lucene.analysis.ckb.SoraniStemFilter;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.cz.CzechStemFilter;
import org.apache.lucene.analysis.fa.PersianStemFilter;
import org.apache.lucene.analysis.gl.GalicianStemFilter;
import org.apache.lucene.analysis.lv.LatvianStemFilter;
import org.apache.lucene.analysis.te.TeluguStemFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.tartarus.snowball.SnowballStemmer;
import org.tartarus.snowball.ext.ArabicStemmer;
import org.tartarus.snowball.ext.ArmenianStemmer;
import org.tartarus.snowball.ext.BasqueStemmer;
import org.tartarus.snowball.ext.CatalanStemmer;
import org.tartarus.snowball.ext.DanishStemmer;
import org.tartarus.snowball.ext.DutchStemmer;
import org.tartarus.snowball.ext.EnglishStemmer;
import org.tartarus.snowball.ext.EstonianStemmer;
import org.tartarus.snowball.ext.FinnishStemmer;
import org.tartarus.snowball.ext.FrenchStemmer;
import org.tartarus.snowball.ext.GermanStemmer;
import org.tartarus.snowball.ext.GreekStemmer;
import org.tartarus.snowball.ext.HindiStemmer;
import org.tartarus.snowball.ext.HungarianStemmer;
import org.tartarus.snowball.ext.IndonesianStemmer;
import org.tartarus.snowball.ext.IrishStemmer;
import org.tartarus.snowball.ext.ItalianStemmer;
import org.tartarus.snowball.ext.LithuanianStemmer;
import org.tartarus.snowball.ext.NepaliStemmer;
import org.tartarus.snowball.ext.NorwegianStemmer;
import org.tartarus.snowball.ext.PortugueseStemmer;
import org.tartarus.snowball.ext.RomanianStemmer;
import org.tartarus.snowball.ext.RussianStemmer;
import org.tartarus.snowball.ext.SerbianStemmer;
import org.tartarus.snowball.ext.SpanishStemmer;
import org.tartarus.snowball.ext.SwedishStemmer;
import org.tartarus.snowball.ext.TamilStemmer;
import org.tartarus.snowball.ext.TurkishStemmer;
import org.tartarus.snowball.ext.YiddishStemmer;

/** Lucene's stemmer for each language that has one. They are safe for many threads. */
final class Stemmers {
    private Stemmers() {}

    /** From a word in lower case to its stem. A language without a stemmer leaves words as they are. */
    static UnaryOperator<String> of(String language) {
        return switch (language) {
            case "bg" -> filter(BulgarianStemFilter::new);
            case "bn" -> filter(BengaliStemFilter::new);
            case "ckb" -> filter(SoraniStemFilter::new);
            case "cs" -> filter(CzechStemFilter::new);
            case "fa" -> filter(PersianStemFilter::new);
            case "gl" -> filter(GalicianStemFilter::new);
            case "lv" -> filter(LatvianStemFilter::new);
            case "te" -> filter(TeluguStemFilter::new);
            case "ar" -> snowball(ArabicStemmer::new);
            case "ca" -> snowball(CatalanStemmer::new);
            case "da" -> snowball(DanishStemmer::new);
            case "de" -> snowball(GermanStemmer::new);
            case "el" -> snowball(GreekStemmer::new);
            case "en" -> snowball(EnglishStemmer::new);
            case "es" -> snowball(SpanishStemmer::new);
            case "et" -> snowball(EstonianStemmer::new);
            case "eu" -> snowball(BasqueStemmer::new);
            case "fi" -> snowball(FinnishStemmer::new);
            case "fr" -> snowball(FrenchStemmer::new);
            case "ga" -> snowball(IrishStemmer::new);
            case "hi" -> snowball(HindiStemmer::new);
            case "hu" -> snowball(HungarianStemmer::new);
            case "hy" -> snowball(ArmenianStemmer::new);
            case "id" -> snowball(IndonesianStemmer::new);
            case "it" -> snowball(ItalianStemmer::new);
            case "lt" -> snowball(LithuanianStemmer::new);
            case "ne" -> snowball(NepaliStemmer::new);
            case "nl" -> snowball(DutchStemmer::new);
            case "no", "nb", "nn" -> snowball(NorwegianStemmer::new);
            case "pt" -> snowball(PortugueseStemmer::new);
            case "ro" -> snowball(RomanianStemmer::new);
            case "ru" -> snowball(RussianStemmer::new);
            case "sr" -> snowball(SerbianStemmer::new);
            case "sv" -> snowball(SwedishStemmer::new);
            case "ta" -> snowball(TamilStemmer::new);
            case "tr" -> snowball(TurkishStemmer::new);
            case "yi" -> snowball(YiddishStemmer::new);
            default -> UnaryOperator.identity();
        };
    }

    private static UnaryOperator<String> snowball(Supplier<SnowballStemmer> maker) {
        return word -> {
            SnowballStemmer stemmer = maker.get();
            stemmer.setCurrent(word);
            stemmer.stem();
            return stemmer.getCurrent();
        };
    }

    private static UnaryOperator<String> filter(UnaryOperator<TokenStream> stemming) {
        Analyzer analyzer = new Analyzer() {
            @Override
            protected TokenStreamComponents createComponents(String field) {
                Tokenizer whole = new KeywordTokenizer();
                return new TokenStreamComponents(whole, stemming.apply(whole));
            }
        };
        return word -> {
            try (TokenStream stream = analyzer.tokenStream("", word)) {
                CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
                stream.reset();
                return stream.incrementToken() ? term.toString() : word;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }
}
