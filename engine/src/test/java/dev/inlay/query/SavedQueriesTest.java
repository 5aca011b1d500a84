package dev.inlay.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.message.Message;
import dev.inlay.source.Address;
import dev.inlay.testing.Docs;
import dev.inlay.testing.Guides;
import dev.inlay.uses.Reuse;
import java.util.List;
import org.junit.jupiter.api.Test;

class SavedQueriesTest {
    private static SavedQueries saved(String queries, String body) {
        return new SavedQueries(Reuse.of(Guides.docs()
                .with("inlay.xml", Guides.settings(queries), "help.dita", Docs.topic("help", "Help", body))
                .repo()));
    }

    private static List<String> said(SavedQueries queries) {
        return queries.messages().stream().map(Message::format).toList();
    }

    @Test
    void oneThatMustFindNothingFailsAtWhatItFinds() {
        assertThat(said(saved("<query name='idle' select=\"unit[@type='topic'][@idle='true']\" fail='true'/>", "")))
                .singleElement()
                .asString()
                .startsWith("old.dita:1:1: error: the query 'idle' finds 'old.dita#old' [query-matched]");
    }

    @Test
    void aFaultyOneIsReportedWhereItIsWritten() {
        assertThat(said(saved("<query name='a' select='unit['/>", "")))
                .singleElement()
                .asString()
                .startsWith("inlay.xml:1:")
                .contains("[bad-query]");
    }

    @Test
    void aListHoldsTheTopicsFoundThatItsContextPublishes() {
        SavedQueries queries = saved(
                "<query name='reusers' select=\"unit[id(@uses)/@file='shared.dita']\" sort='@title'/>",
                "<data name='inlay-query' value='reusers'/>");
        assertThat(said(queries)).isEmpty();
        assertThat(queries.filled().publications())
                .extracting(publication ->
                        publication
                                .target("help.dita")
                                .orElseThrow()
                                .topic()
                                .find(element -> element.is("topic/xref"))
                                .stream()
                                .map(link -> Address.of("", link.attribute("href", ""))
                                        .file())
                                .toList())
                .containsExactly(
                        List.of("install.dita", "rpm.dita", "upgrade.dita"), List.of("install.dita", "upgrade.dita"));
    }

    @Test
    void aListThatAsksForNoSavedQueryIsAnError() {
        assertThat(said(saved("<query name='reusers' select='unit'/>", "<data name='inlay-query' value='reuser'/>")))
                .singleElement()
                .asString()
                .contains("help.dita:1:", "Did you mean 'reusers'");
    }
}
