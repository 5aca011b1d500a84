package dev.inlay.uses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.config.DocRepo;
import dev.inlay.rules.Desk;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitAddressTest {
    @TempDir
    Path folder;

    private DocRepo repo() {
        return Desk.twins(
                        folder,
                        "t.dita",
                        "<p/>",
                        "d/t.dita",
                        "<p/>",
                        "d/u.dita",
                        "<p/>",
                        "d/e/v w.dita",
                        "<p/>",
                        "d/c#.txt",
                        "")
                .repo();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    u.dita | d/u.dita | 0 | 0
    d/u.dita | d/u.dita | 0 | 0
    t.dita | t.dita | 0 | 0
    ../t.dita#t/p | t.dita#t/p | 0 | 0
    e\\v%20w.dita:4 | d/e/v w.dita | 4 | 0
    u.dita:4:7 | d/u.dita | 4 | 7
    c#.txt | d/c#.txt | 0 | 0
    e | d/e | 0 | 0
    gone.dita#g | gone.dita#g | 0 | 0
    key:7 | key:7 | 0 | 0
    """)
    void anAddressIsReadFromTheTopAndElseFromTheCurrentFolder(String typed, String unit, int line, int column) {
        UnitAddress address = UnitAddress.read(repo(), typed, folder.resolve("d"));
        assertThat(List.of(address.unit().toString(), address.line(), address.column()))
                .containsExactly(unit, line, column);
    }

    @Test
    void aNewPathIsReadFromWhereTheOldOneWas() {
        DocRepo repo = repo();
        assertThat(UnitAddress.newPath(repo, "u.dita", "x.dita", folder.resolve("d")))
                .isEqualTo("d/x.dita");
        assertThat(UnitAddress.newPath(repo, "d/u.dita", "x.dita", folder.resolve("d")))
                .isEqualTo("x.dita");
        assertThat(UnitAddress.path(repo, folder.resolve("d/u.dita").toString()))
                .isEqualTo("d/u.dita");
        assertThatThrownBy(() -> UnitAddress.read(repo, "../x.dita")).hasMessageContaining("not inside the doc repo");
    }
}
