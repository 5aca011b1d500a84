package dev.inlay.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.testing.Guides;
import dev.inlay.uses.Reuse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    private final Search search = new Search(Reuse.of(Guides.docs().repo()));

    @Test
    void aReusedPassageIsFoundOnceWithItsAddressAndItsPlace() {
        assertThat(Hit.json(search.find("backing up a setting", null, 1)).toString())
                .isEqualTo("""
                [{"text":"Back up your settings first.","path":["Guide","Installing","Before"],"file":"shared.dita","line":3,\
                "address":"shared.dita#s/backup","exact":true,"contexts":["linux","solaris"]}]""");
        assertThat(search.find("root", null, 10)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "How do I remove the runtime?, Removing the runtime frees disk space.",
        "設定ファイル, 設定ファイルを保存します。Installing"
    })
    void findsTheAnswerToAQuestionInPlainWords(String question, String passage) {
        assertThat(search.find(question, null, 5).get(0).text()).isEqualTo(passage);
    }

    @Test
    void oneContextGivesItsOwnWordingOnly() {
        assertThat(search.find("unpack yum", "solaris", 5))
                .extracting(Hit::text)
                .containsExactly("Unpack Kestrel with pkgadd.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "how do I", "text:* AND (\"", "nobody"})
    void noWordOfThePublishedTextFindsNothing(String words) {
        assertThat(search.find(words, null, 5)).isEmpty();
    }
}
