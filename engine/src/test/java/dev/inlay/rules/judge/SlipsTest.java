package dev.inlay.rules.judge;

import static dev.inlay.rules.Teams.COMMON;
import static dev.inlay.rules.Teams.PASSES;
import static dev.inlay.rules.Teams.SETTINGS;
import static dev.inlay.rules.Teams.UNDECIDED;
import static dev.inlay.rules.Teams.verdict;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.rules.Desk;
import dev.inlay.rules.Teams;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mended slip needs no decision, a small mend of grammar a trivial one, and all else a reason. */
class SlipsTest {
    private static final String WORDS =
            "<p>Stop the valve. Stop the valve, then start it and start it. ALL or ALTER. They receive it, and receive it. Das Ventil, das Ventil. Клапан, клапан. Café, café.</p>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    slip    | en | Open teh valve. | Open the valve.
    slip    | en | Open the vlave. | Open the valve.
    slip    | en | Open the valv. | Open the valve.
    slip    | en | We recieve it. | We receive it.
    slip    | en | Open thevalve. | Open the valve.
    slip    | en | Open the the valve. | Open the valve.
    slip    | en | It is is open. | It is open.
    slip    | en | Open valve. | Open the valve.
    slip    | en | Valve opens. | The valve opens.
    slip    | en | Use a oil can. | Use an oil can.
    slip    | en | Open it , then wait | Open it, then wait.
    slip    | en | Open it,then wait.. | Open it, then wait.
    slip    | en | open it. | Open it.
    slip    | en | Open teh <b>vlave</b>. | Open the <b>valve</b>.
    slip    | de | Öffnen Sie das Ventl. | Öffnen Sie das Ventil.
    slip    | de | Öffnen Sie den Ventil. | Öffnen Sie das Ventil.
    slip    | fr | Au cafe. | Au café.
    slip    | ru | Откройте клаапн. | Откройте клапан.
    slip    | ja | 弁をを開く。。 | 弁を開く。
    trivial | en | The valves is open. | The valves are open.
    trivial | en | It open the valve. | It opens the valve.
    trivial | en | Try open it. | Try to open it.
    trivial | en | A well known fault. | A well-known fault.
    trivial | en | Use linux. | Use Linux.
    trivial | en | An ocasional fault. | An occasional fault.
    neither | en | Stop the pump. | Start the pump.
    neither | en | Say ALTER. | Say ALL.
    neither | en | It is now safe. | It is not safe.
    neither | en | Lock it. | Look it.
    neither | en | Add the salve. | Add the valve.
    neither | en | Turn it on. | Turn it off.
    neither | en | Open it or wait. | Open it and wait.
    neither | en | Copy it to disk. | Copy it from disk.
    neither | en | Open it slowly. | Open it.
    neither | en | Few valves leak. | A few valves leak.
    neither | en | Use drive A first. | Use drive first.
    neither | en | No, stop. | No stop.
    neither | en | Open file.txt. | Open filetxt.
    neither | en | Add .5 litres. | Add 5 litres.
    neither | en | Fans die here. | Fans here.
    neither | en | Run <codeph>vlave</codeph>. | Run <codeph>valve</codeph>.
    neither | en | Open it. Wait. | Wait. Open it.
    neither | de | Es ist ein Ventil. | Es ist kein Ventil.
    neither | de | Schalten Sie es ein. | Schalten Sie es.
    neither | ru | Он открыт. | Он не открыт.
    neither | ja | 弁を開く。 | 弁を閉く。
    """)
    void anEditIsASlipOrTrivialOrNeither(String kind, String language, String old, String mended) {
        Desk desk = Desk.twins(
                        folder,
                        "words.dita",
                        WORDS,
                        "t.dita",
                        "<topic id='t' xml:lang='" + language + "'><title>T</title><body><p>" + old
                                + "</p></body></topic>")
                .edit("t.dita", old, mended);
        assertThat(verdict(desk)).isEqualTo(kind.equals("slip") ? PASSES : UNDECIDED);
        switch (kind) {
            case "slip" ->
                assertThat(desk.check().text())
                        .contains("t.dita#t changes 2 uses in 2 contexts: it only mends a slip", "| ");
            case "trivial" -> {
                desk.acceptTrivial("t.dita");
                assertThat(verdict(desk)).isEqualTo(PASSES);
            }
            default -> assertThatThrownBy(() -> desk.acceptTrivial("t.dita")).hasMessageContaining("is not trivial");
        }
    }

    @Test
    void aWordThatTheRepoUsesOftenIsNoSlip() {
        Desk desk = Teams.at(
                folder,
                "words.dita",
                "<p>" + "pump ".repeat(20) + "pulp ".repeat(4) + "</p>",
                COMMON,
                "<p>Drain the pulp.</p>");
        assertThat(verdict(desk.edit(COMMON, "pulp", "pump"))).isEqualTo(UNDECIDED);
    }

    @Test
    void aSlipStillChangesAFrozenContext() {
        Desk desk = Teams.at(
                folder,
                "inlay.xml",
                SETTINGS.replace("name=\"blue\"", "name=\"blue\" frozen='true'"),
                COMMON,
                "<p>Open teh valve.</p>");
        assertThat(verdict(desk.edit(COMMON, "teh", "the"))).isEqualTo("frozen-context");
    }

    @Test
    void aTrivialStepMayFollowADecisionAndLeavesItsReason() {
        Desk desk = Teams.at(folder, COMMON, "<p>Use the 5 amp fuse. Fuses is cheap.</p>");
        desk.edit(COMMON, "5 amp", "3 amp").accept();
        desk.edit(COMMON, "Fuses is", "Fuses are").acceptTrivial(COMMON);
        assertThat(desk.check().text()).contains("Intended", "Trivial", "The check passes");
    }
}
