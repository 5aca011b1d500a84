package dev.inlay.init;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.DocRepo;
import dev.inlay.config.Folder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProposalTest {
    private static final String FILTER = "<val><prop att='platform' val='x' action='exclude'/></val>";

    @TempDir
    Path root;

    private Folder folder;

    @BeforeEach
    void aTopicThatEveryFilterChanges() {
        folder = new Folder(root).topic("a.dita", "<p platform='x'>X</p>");
    }

    private void maps(String... paths) {
        for (String path : paths) {
            map(path, "");
        }
    }

    private void map(String path, String more) {
        String up = "../".repeat((int) path.chars().filter(c -> c == '/').count());
        folder.map(path + ".ditamap", "<topicref href='" + up + "a.dita'/>" + more);
    }

    private void filters(String... paths) {
        for (String path : paths) {
            folder.with(path + ".ditaval", FILTER);
        }
    }

    private List<String> pairs() {
        return new Proposal(DocRepo.open(root))
                .contexts().stream()
                        .map(context -> (context.map() + " " + String.join(" ", context.filters()))
                                .replaceAll("\\.dita(map|val)", "")
                                .strip())
                        .toList();
    }

    @Test
    void aMapGoesWithTheNearestFilterOfItsName() {
        maps("voice/Voice_iOS", "voice/Voice_ReactNative", "chat/Chat_iOS", "chat/Chat_macOS");
        filters("voice/f/filter-ios", "voice/f/filter-react-native", "chat/f/sdk-ios", "chat/f/sdk-macos");

        assertThat(pairs())
                .containsExactly(
                        "chat/Chat_iOS chat/f/sdk-ios",
                        "chat/Chat_macOS chat/f/sdk-macos",
                        "voice/Voice_ReactNative voice/f/filter-react-native",
                        "voice/Voice_iOS voice/f/filter-ios");
    }

    @Test
    void aWordThatAllMapsHaveCountsLast() {
        maps("errata", "errata-base", "errata-tech");
        filters("errata", "base", "tech");

        assertThat(pairs()).containsExactlyInAnyOrder("errata errata", "errata-base base", "errata-tech tech");
    }

    @Test
    void filtersThatStartWithAMapsNameAreItsOwn() {
        maps("admin", "user");
        filters("admin-print", "admin-web", "user-web");

        assertThat(pairs()).containsExactly("admin admin-print", "admin admin-web", "user user-web");
    }

    @Test
    void aMapOfKeysLendsItsName() {
        folder.map("keys-java.ditamap", "<keydef keys='k'/>").map("keys-objc.ditamap", "<keydef keys='k'/>");
        map("android", "<mapref href='keys-java.ditamap'/>");
        map("ios", "<mapref href='keys-objc.ditamap'/>");
        filters("java", "objc");

        assertThat(pairs()).containsExactly("android java", "ios objc");
    }

    @Test
    void aFilterThatExcludesWhatItNamesIsNotPairedByName() {
        maps("admin", "user");
        filters("exclude-admin", "exclude-user");

        assertThat(pairs()).contains("admin exclude-user", "user exclude-admin");
    }

    @Test
    void aProjectFileComesBeforeNames() {
        maps("linux", "archive/solaris");
        filters("linux", "unix");
        folder.with("project.yaml", """
                deliverables:
                  - context: {input: linux.ditamap, profiles: {ditavals: [unix.ditaval]}}
                  - context: {input: archive/solaris.ditamap}
                """);

        assertThat(pairs()).containsExactly("linux unix", "archive/solaris");
    }

    @Test
    void aMapWithManyFiltersKeepsOneThatIsNamedLikeASmallMap() {
        folder.topic("b.dita", "<p platform='x'>X</p>".repeat(5));
        map("manual", "<topicref href='b.dita'/>");
        maps("addon-web");
        filters("web");
        for (int i = 0; i < 13; i++) {
            filters("product" + i);
        }

        assertThat(pairs())
                .contains("addon-web web", "manual web", "manual product7")
                .hasSize(15);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "archive/other",
                "zz_Archived/v1/other",
                "old/other",
                "guide-old",
                "Copy of guide",
                "backup/guide"
            })
    void anArchiveGetsNoContext(String archived) {
        maps("guide", archived);
        filters("archive/guide");

        assertThat(pairs()).containsExactly("guide");
        assertThat(new Proposal(DocRepo.open(root)).text()).contains(archived + ".ditamap: archived");
    }

    @ParameterizedTest
    @ValueSource(strings = {"archive-manager", "backup/restore", "legacy-api", "api-keys", "quick/start"})
    void aProductIsNeitherArchiveNorSubmap(String product) {
        maps("guide", product);

        assertThat(pairs()).containsExactlyInAnyOrder("guide", product);
    }

    @Test
    void aSubmapThatNothingIncludesGetsNoContext() {
        map("guide", "<keydef keys='k' href='a.dita'/><mapref href='m/one.ditamap'/><mapref href='m/two.ditamap'/>");
        maps("m/one", "m/two", "m/three", "chapter9");
        folder.map("by-key.ditamap", "<topicref keyref='k'/>")
                .topic("b.dita", "<p><ph keyref='k'/></p>")
                .map("topics-use-keys.ditamap", "<topicref href='b.dita'/>")
                .map("list.ditamap", "<mapref href='guide.ditamap' scope='peer'/>");

        assertThat(pairs()).containsExactly("guide");
    }

    @Test
    void whereThereIsNothingElseAnyMapIsPublished() {
        maps("archive/chapter1");

        assertThat(pairs()).containsExactly("archive/chapter1");
    }
}
