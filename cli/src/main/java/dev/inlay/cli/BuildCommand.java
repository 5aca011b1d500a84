package dev.inlay.cli;

import dev.inlay.build.Formats;
import dev.inlay.build.Shard;
import dev.inlay.build.SiteBuild;
import dev.inlay.build.SiteRequest;
import dev.inlay.build.Timestamp;
import dev.inlay.rules.Call;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "build", description = "Build every context into DIR/NAME/, and the reuse report into DIR/reuse/.")
final class BuildCommand extends RepoCommand {
    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            split = ",",
            description = "html, pdf, dita or chunks. May be repeated. Default: html and pdf.")
    private List<String> formats = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The output folder. Default: target/site in the doc repo.")
    private @Nullable Path output;

    @Option(
            names = "--context",
            paramLabel = "NAME",
            split = ",",
            description = "Only this context, and no report. May be repeated.")
    private List<String> contexts = new ArrayList<>();

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Only the Ith of N even shares. The N folders, merged, equal one build.")
    private String shard = "1/1";

    @Option(names = "--public", description = "Leave out the contexts that are marked private.")
    private boolean publicOnly;

    @Mixin
    private JsonFlag json = new JsonFlag();

    @Override
    public Integer call() {
        SiteRequest request = new SiteRequest(
                output == null ? root().resolve("target/site") : output,
                Formats.parse(formats),
                contexts,
                Shard.parse(shard),
                publicOnly,
                Timestamp.override(null, environment()),
                Call.plain(environment()));
        return inlay().build(
                        json.isOn(), progress -> SiteBuild.run(repo(), request, root().resolve("target"), progress));
    }
}
