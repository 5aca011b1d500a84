package dev.inlay.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.build.CachedQuestion;
import dev.inlay.config.DocRepo;
import dev.inlay.rules.Call;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** The same answers from a server that starts from what an earlier run has resolved. */
class StoredAnswersTest extends AnswersTest {
    @Override
    FakeEditor start(Path repo) throws IOException {
        Path target = repo.resolve("target");
        Call call = Call.plain(Map.of());
        CachedQuestion.ask(
                DocRepo.open(repo), target, call, reuse -> reuse.backpointers().units());
        assertThat(target.resolve("inlay-cache")).isNotEmptyDirectory();
        return FakeEditor.start(repo);
    }
}
