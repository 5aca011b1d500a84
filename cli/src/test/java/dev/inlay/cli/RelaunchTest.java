package dev.inlay.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RelaunchTest {
    private Path docs;

    @BeforeEach
    void makeFolder(@TempDir Path scratch) throws IOException {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")));
        docs = Files.createDirectory(scratch.resolve("déjà vu"));
    }

    private Process start(String... args) throws IOException {
        List<String> line = new ArrayList<>(List.of(
                System.getProperty("java.home") + "/bin/java",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        line.addAll(List.of(args));
        ProcessBuilder builder =
                new ProcessBuilder(line).directory(docs.toFile()).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C");
        return builder.start();
    }

    @Test
    void withoutALocaleAccentsStillWorkAndTheExitCodeComesBack() throws Exception {
        Files.writeString(
                docs.resolve("café.ditamap"), "<map><topicref href='été.dita'/><topicref href='perdù.dita'/></map>");
        Files.writeString(
                docs.resolve("été.dita"), "<!DOCTYPE topic SYSTEM 'topic.dtd'><topic id='t'><title>T</title></topic>");
        Process inlay = start("-i", "café.ditamap", "-f", "dita", "-o", "sortie 100% +é");

        assertThat(new String(inlay.getInputStream().readAllBytes(), UTF_8)).contains("perdù.dita", "1 error");
        assertThat(inlay.waitFor()).isEqualTo(1);
        assertThat(docs.resolve("sortie 100% +é/été.dita")).exists();
    }

    @Test
    void killingTheFirstProcessEndsTheSecond() throws Exception {
        Process inlay = start("serve", "--port", "0");
        try (BufferedReader out = inlay.inputReader(UTF_8)) {
            int port = URI.create(out.readLine().split(" ", -1)[1]).getPort();
            assertThat(out.readLine()).startsWith("API token");
            ProcessHandle second = inlay.children().findFirst().orElseThrow();
            try {
                inlay.toHandle().destroyForcibly();

                // An orphan that nobody reaps still counts as alive, so its port tells.
                assertThatThrownBy(() -> {
                            for (int tries = 0; tries < 300; tries++) {
                                new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port).close();
                                Thread.sleep(100);
                            }
                        })
                        .isInstanceOf(SocketException.class);
            } finally {
                second.destroyForcibly();
            }
        } finally {
            inlay.destroyForcibly();
        }
    }
}
