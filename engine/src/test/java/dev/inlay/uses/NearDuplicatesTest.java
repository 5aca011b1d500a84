package dev.inlay.uses;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.testing.Guides;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class NearDuplicatesTest {
    private static List<List<String>> groups(List<String> texts) {
        Map<Integer, List<String>> bySecondMember = new TreeMap<>();
        for (List<Integer> cluster : NearDuplicates.clusters(
                texts.stream().map(NearDuplicates::buckets).toList())) {
            List<String> members = cluster.stream().map(texts::get).toList();
            NearDuplicates.groups(members)
                    .forEach(group -> bySecondMember.put(
                            cluster.get(group.get(1).item()),
                            group.stream()
                                    .map(match -> members.get(match.item()))
                                    .toList()));
        }
        return List.copyOf(bySecondMember.values());
    }

    @Test
    void caseAndPunctuationDoNotCountAndShortTextsAreLeftAlone() {
        String shouted = Guides.PASTED.toUpperCase(Locale.ROOT).replace(" ", ", ");
        assertThat(groups(List.of("Click OK.", Guides.PASTED, "Click OK.", shouted)))
                .containsExactly(List.of(Guides.PASTED, shouted));
    }

    @Test
    void japaneseIsComparedByCharacters() {
        String text = "インストールを始める前に、設定ファイルを別の場所に保存してください";
        assertThat(groups(List.of(text, text.replace("ください", "おきます")))).hasSize(1);
    }

    @Test
    void findsEachPlantedCopyAmongThousandsAndNothingElse() {
        Random random = new Random(3);
        List<String> texts = new ArrayList<>();
        List<List<String>> planted = new ArrayList<>();
        for (int i = 0; i < 3_000; i++) {
            texts.add(random.ints(30, 0, 500).mapToObj(word -> "w" + word).collect(Collectors.joining(" ")));
        }
        for (int i = 0; i < 100; i++) {
            planted.add(List.of(texts.get(i), texts.get(i).replaceFirst(" w\\d+ ", " changed ")));
            texts.add(planted.get(i).get(1));
        }
        assertThat(groups(texts)).isEqualTo(planted);
    }
}
