package dev.inlay.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A way to start Inlay. */
enum Launcher {
    SCRIPT("bin/inlay"),
    JAR("java -jar"),
    MAVEN("mvn");

    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>org.example</groupId>
              <artifactId>manual</artifactId>
              <version>1</version>
              <packaging>inlay</packaging>
              <build><plugins><plugin>
                <groupId>dev.inlay</groupId>
                <artifactId>inlay-maven-plugin</artifactId>
                <version>%s</version>
                <extensions>true</extensions>
              </plugin></plugins></build>
            </project>
            """;

    private final String label;

    Launcher(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** The command line for a command of Inlay's with options, given as pairs of a flag and a value. */
    List<String> command(Path checkout, Path repo, String name, String... options) throws IOException {
        List<String> command = new ArrayList<>();
        if (this == MAVEN) {
            Files.writeString(repo.resolve("pom.xml"), POM.formatted(version(checkout)));
            command.addAll(List.of("mvn", "-B", "-o", name.equals("build") ? "site" : "inlay:" + name));
            Map<String, String> properties =
                    Map.of("-f", "formats", "-o", "outputDirectory", "--context", "contexts", "--port", "port");
            for (int i = 0; i < options.length; i += 2) {
                command.add("-Dinlay." + properties.get(options[i]) + "=" + options[i + 1]);
            }
            return command;
        }
        command.addAll(
                this == SCRIPT
                        ? List.of(checkout.resolve("bin/inlay").toString())
                        : List.of(
                                java(),
                                "-jar",
                                checkout.resolve("cli/target/inlay.jar").toString()));
        command.add(name);
        command.addAll(List.of(options));
        return command;
    }

    /** Maven gets the flags that {@code inlay init} writes to {@code .mvn/jvm.config}. */
    Map<String, String> environment(String heap) {
        return switch (this) {
            case SCRIPT -> Map.of("INLAY_OPTS", heap);
            case JAR -> heap.isEmpty() ? Map.of() : Map.of("JDK_JAVA_OPTIONS", heap);
            case MAVEN ->
                Map.of(
                        "MAVEN_OPTS",
                        "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=128m -XX:+NeverActAsServerClassMachine "
                                + heap);
        };
    }

    private static String version(Path checkout) throws IOException {
        Matcher version = Pattern.compile("<version>([^<]+)").matcher(Files.readString(checkout.resolve("pom.xml")));
        return version.find() ? version.group(1) : "";
    }
}
