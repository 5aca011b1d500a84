package dev.inlay.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.DocRepo;
import dev.inlay.message.Message;
import dev.inlay.rules.Desk;
import dev.inlay.uses.DocSet;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Members that only released programs call. */
class ReleasedMembersTest {
    @Test
    void aSetIsUpdatedAndAReportListsEachFindingOnce(@TempDir Path folder) {
        Desk desk = Desk.twins(folder, "t.dita", "<p>Old</p>");
        DocSet before = DocSet.resolve(desk.repo(), desk.repo().settings().contexts());
        DocRepo repo = desk.edit("t.dita", "Old", "New <ph keyref='missing'/>").repo();

        List<Message> content = before.update(repo, before.contexts()).messages();

        assertThat(ReportBuild.findings(repo, content, () -> desk.check().messages()))
                .map(message -> message.rule().id())
                .containsExactly("undefined-key", "undecided-change");
    }
}
