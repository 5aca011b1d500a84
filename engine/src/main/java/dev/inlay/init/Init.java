package dev.inlay.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.build.Progress;
import dev.inlay.config.Context;
import dev.inlay.config.Discovery;
import dev.inlay.config.DocRepo;
import dev.inlay.config.KnownErrors;
import dev.inlay.config.Release;
import dev.inlay.config.RepoRoot;
import dev.inlay.config.Schema;
import dev.inlay.config.Settings;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.message.Severity;
import dev.inlay.source.FolderSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Moves a doc repo to Inlay, or starts one. */
public final class Init {
    private static final List<String> STARTER =
            List.of("guide.ditamap", "linux.ditaval", "windows.ditaval", "topics/install.dita", "topics/upgrade.dita");

    /**
     * For Maven: the quick compiler, and the serial collector, which needs half the memory. That one is only made the default,
     * since naming it would stop a JVM whose user has named another.
     */
    private static final String JVM_FLAGS = "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=128m"
            + " -XX:+IgnoreUnrecognizedVMOptions -XX:+NeverActAsServerClassMachine";

    /** Where the repo is hosted. */
    public enum Host {
        GITHUB,
        GITLAB
    }

    /**
     * What is written on request.
     *
     * @param known whether to record today's errors, so that only new ones fail
     * @param hook whether to add a hook that checks each commit
     * @param host the host to write a workflow for
     */
    public record Options(
            boolean known, boolean hook, @Nullable Host host) {}

    private final Path root;
    private final NewFiles files;
    private final Progress progress;

    private Init(Path root, Progress progress) {
        this.root = root;
        this.progress = progress;
        this.files = new NewFiles(root);
    }

    /** Sets up a folder, or the doc repo that it is in already, and gives the lines that tell what was done. */
    public static List<String> run(Path folder, Options options) throws IOException {
        return run(folder, options, (task, done, total) -> {});
    }

    /** The same, telling how far it is. */
    public static List<String> run(Path folder, Options options, Progress progress) throws IOException {
        Path around = RepoRoot.around(folder);
        Init init = new Init(
                Files.exists(around.resolve(Settings.FILE))
                        ? around
                        : folder.toAbsolutePath().normalize(),
                progress);
        Automation automation = new Automation(init.root, init.files);
        automation.check(options);
        Files.createDirectories(init.root);
        DocRepo before = init.settings();
        init.pom(options.host() != null);
        if (options.hook()) {
            automation.hook();
        }
        if (options.host() != null) {
            automation.workflow(options.host());
            automation.approvers(options.host(), DocRepo.open(init.root));
        }
        // Only files have been added.
        init.errors(before.over(new FolderSources(init.root), file -> true), options.known());
        return init.files.account();
    }

    /** Gives the doc repo as it was read, whose parses the next step takes over. */
    private DocRepo settings() throws IOException {
        DocRepo repo = DocRepo.open(root);
        if (repo.documents().sources().exists(Settings.FILE)) {
            files.say("Kept " + Settings.FILE + " as it is");
        } else {
            progress.begun("Looking for maps and filters", 0, 1);
            if (repo.settings().contexts().isEmpty()) {
                starter(repo);
                repo = DocRepo.open(root);
            }
            repo.settings().warnings().forEach(warning -> files.say(warning.format()));
            Proposal proposal = new Proposal(repo);
            if (files.write(root.resolve(Settings.FILE), proposal.text())) {
                files.say("  Its contexts, for you to review: "
                        + proposal.contexts().stream().map(Context::name).collect(Collectors.joining(", ")));
                if (proposal.leftOut() > 0) {
                    files.say("  It lists " + count(proposal.leftOut(), "map")
                            + " with no context, taken for a submap or an archive.");
                }
            }
        }
        files.write(root.resolve(".inlay/inlay.xsd"), new String(Schema.bytes(), UTF_8));
        return repo;
    }

    private void starter(DocRepo repo) throws IOException {
        repo.documents().sources().files().stream()
                .filter(file -> file.endsWith(".dita") && !STARTER.contains(file))
                .findFirst()
                .ifPresent(topic -> {
                    throw Refusal.of(
                            "there are topics here, such as " + topic + ", but no map that publishes any",
                            "Write a map, or run 'inlay init' in the folder that holds it.");
                });
        for (String file : STARTER) {
            files.write(root.resolve(file), NewFiles.template("starter/" + file, Map.of()));
        }
    }

    private void pom(boolean forCi) throws IOException {
        String name = String.valueOf(root.getFileName())
                .replaceAll("[^A-Za-z0-9_.-]+", "-")
                .replaceAll("^[.-]+|[.-]+$", "");
        Path pom = root.resolve("pom.xml");
        if (files.write(
                pom,
                NewFiles.template(
                        "pom.xml.template",
                        Map.of("name", name.isEmpty() ? "docs" : name, "version", Release.version())))) {
            // Maven takes the nearest .mvn for the top of a build, so a module of a larger one must have none.
            if (!Files.exists(root.resolveSibling("pom.xml"))) {
                files.write(root.resolve(".mvn/jvm.config"), JVM_FLAGS + "\n");
            }
        } else if (!new String(Files.readAllBytes(pom), UTF_8).contains("inlay-maven-plugin")) {
            files.say("  For 'mvn inlay:build' and 'mvn inlay:check', add the plugin dev.inlay:inlay-maven-plugin:"
                    + Release.version() + " under <build>.");
        }
        boolean namesRepository = Files.isRegularFile(pom)
                && new String(Files.readAllBytes(pom), UTF_8).contains(PluginRepository.FOLDER);
        if (!namesRepository) {
            files.say(
                    "  The plugin is not on Maven Central. For other clones and CI, add a <pluginRepository> with the url ${project.baseUri}"
                            + PluginRepository.FOLDER + ", which 'inlay init' then fills.");
        }
        if (namesRepository || forCi) {
            PluginRepository.write(root, files);
        }
        Path ignored = root.resolve(".gitignore");
        if (!files.write(ignored, "target/\n") && !new String(Files.readAllBytes(ignored), UTF_8).contains("target")) {
            files.say("  Add target/ to it.");
        }
    }

    private void errors(DocRepo repo, boolean record) throws IOException {
        offerSchematron(repo);
        PresentErrors.Found present =
                record ? PresentErrors.inBuild(repo, progress) : PresentErrors.inContent(progress.watch(repo));
        List<Message> found = present.messages();
        String content = present.contexts() < repo.settings().contexts().size()
                ? "The content of the first " + present.contexts() + " contexts"
                : "The content";
        long errors = found.stream()
                .filter(message -> message.severity() == Severity.ERROR)
                .count();
        String count = count(errors, "error")
                + (found.size() > errors ? " and " + count(found.size() - errors, "warning") : "");
        if (found.isEmpty() || (errors == 0 && !record)) {
            files.say(content + " has no errors that fail a build.");
        } else if (!record) {
            files.say(content + " has " + count
                    + ", which a build will list. 'inlay init --known' records them, so that only new ones fail.");
        } else if (files.write(root.resolve(KnownErrors.FILE), KnownErrors.record(found))) {
            files.say("  It holds " + count + ". Only new ones fail a build.");
        } else {
            files.say("  It lacks " + count + ". To record all anew, delete it and run this again.");
        }
        files.say("Next: 'inlay serve' to preview; 'inlay build' or 'mvn site' to write target/site.");
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** A schema may be for other XML, or need an editor's extensions, so it is only offered. */
    private void offerSchematron(DocRepo repo) {
        for (String schema : Discovery.schematron(repo.documents())) {
            if (!repo.settings().schematron().containsKey(schema)) {
                files.say("To run the Schematron rules of " + schema + ", add to " + Settings.FILE
                        + ": <schematron file=\"" + KnownErrors.escape(schema) + "\"/>");
            }
        }
    }
}
