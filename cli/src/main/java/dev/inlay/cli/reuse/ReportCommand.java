package dev.inlay.cli.reuse;

import dev.inlay.build.ReportBuild;
import dev.inlay.cli.ChangeCommand;
import dev.inlay.cli.JsonFlag;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Write the reuse report alone.")
final class ReportCommand extends ChangeCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The report's folder. Default: target/site/reuse in the doc repo.")
    private @Nullable Path output;

    @Option(names = "--public", description = "Leave out private contexts, even if inlay.xml asks for them.")
    private boolean publicOnly;

    @Mixin
    private JsonFlag json = new JsonFlag();

    @Override
    public Integer call() {
        Path folder = output == null ? root().resolve("target/site/reuse") : output;
        return inlay().build(
                        json.isOn(), progress -> ReportBuild.run(progress.watch(repo()), folder, how(), publicOnly));
    }
}
