package dev.inlay.uses;

import static dev.inlay.testing.Docs.map;
import static dev.inlay.testing.Docs.topic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.message.Refusal;
import dev.inlay.resolve.Use;
import dev.inlay.testing.Docs;
import dev.inlay.testing.Fuzz;
import dev.inlay.testing.Guides;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsesAnswerTest {
    private final Reuse reuse = Reuse.of(Guides.docs().repo());

    private UsesAnswer ask(String address) {
        return UsesAnswer.of(reuse, address, null, Integer.MAX_VALUE);
    }

    private static List<String> places(List<Use> uses) {
        return uses.stream()
                .map(use -> use.context() + " " + use.kind().id() + " "
                        + use.location().file() + ":" + use.location().line() + " " + use.via())
                .toList();
    }

    @Test
    void listsDirectAndIndirectUsesByContext() {
        assertThat(places(ask("shared.dita#s/root").uses()))
                .containsExactly(
                        "linux conref install.dita:4 [shared.dita#s/steps]", "linux conref upgrade.dita:4 []",
                        "solaris conref install.dita:4 [shared.dita#s/steps]", "solaris conref upgrade.dita:4 []");
    }

    @Test
    void aDepthShortensTheListButNotTheVerdict() {
        UsesAnswer direct = UsesAnswer.of(reuse, "shared.dita#s/root", null, 1);
        assertThat(direct.uses())
                .extracting(use -> use.location().file())
                .containsExactly("upgrade.dita", "upgrade.dita");
        assertThat(direct.count()).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({
        "old.dita, penguins, UNUSED", "key:spare, , UNUSED", "shared.dita#s/idle, , UNUSED", "rpm.dita, suns, SINGLE",
        "shared.dita#s/yum, penguins, YOURS", "shared.dita#s/yum, suns, SHARED", "shared.dita#s/yum, , SHARED",
                "key:product, penguins, SHARED"
    })
    void theVerdictDependsOnWhoAsks(String address, String asker, Verdict verdict) {
        assertThat(UsesAnswer.of(reuse, address, asker, 9).verdict()).isEqualTo(verdict);
    }

    @Test
    void aLinkIsListedApartAndIsNoReuse() {
        UsesAnswer answer = ask("upgrade.dita");
        assertThat(answer.count()).isEqualTo(2);
        assertThat(places(answer.links()))
                .containsExactly("linux xref install.dita:6 []", "solaris xref install.dita:6 []");
    }

    @Test
    void theJsonHasTheFieldsThatProgramsRelyOn() {
        assertThat(ask("rpm.dita").json().toString()).isEqualTo("""
                {"target":"rpm.dita#rpm","verdict":"single","count":1,"uses":[{"context":"linux","kind":"topicref",\
                "file":"root.ditamap","line":6,"via":[]}],"links":[]}""");
    }

    @ParameterizedTest
    @CsvSource({
        "shared.dita:3, shared.dita#s/backup",
        "shared.dita:4:7, shared.dita#s/steps",
        "shared.dita:1, shared.dita#s",
        "root.ditamap:2, key:product",
        "./shared.dita#s/root, shared.dita#s/root"
    })
    void aLineNamesTheSmallestUnitAroundIt(String address, String unit) {
        assertThat(ask(address).target()).isEqualTo(unit);
    }

    @ParameterizedTest
    @CsvSource({
        "shard.dita, shared.dita",
        "shared.dita#root, s/root",
        "shared.dita#s/rot, s/root",
        "key:prodcut, product"
    })
    void aWrongAddressGetsTheNearestRightOne(String address, String offer) {
        assertThatThrownBy(() -> ask(address))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("Did you mean '" + offer + "'");
    }

    @Test
    void contextsWithoutAnOwnerCountAReferenceOnce() {
        Reuse ownerless = Reuse.of(Guides.docs()
                .with("inlay.xml", Guides.settings("").replaceAll(" owner='\\w+'", ""))
                .repo());
        UsesAnswer answer = UsesAnswer.of(ownerless, "install.dita", null, 9);
        assertThat(answer.uses()).hasSize(2);
        assertThat(answer.verdict()).isEqualTo(Verdict.SINGLE);
    }

    @Test
    void withoutAnOwnerOfTheContextTheReferringFileHasOne() {
        String use = "<p conref='../s.dita#s/p'/>";
        Docs docs = Docs.of(
                "root.ditamap",
                map("<topicref href='a/a.dita'/><topicref href='b/b.dita'/>"),
                "s.dita",
                topic("s", "S", "<p id='p'>P</p>"),
                "a/a.dita",
                topic("a", "A", use),
                "b/b.dita",
                topic("b", "B", use));
        Function<String, Verdict> under =
                owners -> UsesAnswer.of(Reuse.of(docs.with("CODEOWNERS", owners).repo()), "s.dita#s/p", "docs", 9)
                        .verdict();
        assertThat(under.apply("* @org/docs")).isEqualTo(Verdict.YOURS);
        assertThat(under.apply("* @org/docs\n/b/ @org/support")).isEqualTo(Verdict.SHARED);
    }

    @Test
    void anyAddressGivesAnAnswerOrARefusal() {
        int answered = 0;
        for (String address : Fuzz.texts(
                1,
                3_000,
                5,
                "shared.dita",
                "root.ditamap",
                "old.png",
                "key:",
                "product",
                "#",
                "s",
                "/",
                ":",
                "3",
                "0",
                "99999999999",
                "..",
                "\\",
                "%",
                "%2",
                " ",
                "\0",
                "é",
                ".")) {
            try {
                answered += ask(address).text().isEmpty() ? 0 : 1;
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
            }
        }
        assertThat(answered).isBetween(50, 2_900);
    }
}
