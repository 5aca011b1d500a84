package dev.inlay.maven;

import dev.inlay.build.Shard;
import dev.inlay.config.DocRepo;
import java.io.File;
import java.util.Locale;
import org.apache.maven.doxia.sink.Sink;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.reporting.MavenReport;
import org.apache.maven.reporting.MavenReportException;
import org.jspecify.annotations.Nullable;

/** Builds the documentation as a report of an existing Maven site, in <code>docs/</code>. List the plugin under <code>&lt;reporting&gt;</code>. */
@Mojo(name = "site-report", threadSafe = true)
public final class SiteReportMojo extends SiteMojo implements MavenReport {
    private static final String FOLDER = "docs";

    @Parameter(defaultValue = "${project.reporting.outputDirectory}", readonly = true)
    private File site;

    @Override
    void run(DocRepo repo) {
        build(repo, site.toPath().resolve(FOLDER), Shard.WHOLE);
    }

    @Override
    public void generate(@Nullable Sink sink, Locale locale) throws MavenReportException {
        try {
            execute();
        } catch (MojoFailureException failure) {
            throw new MavenReportException(failure.getMessage());
        }
    }

    @Override
    @SuppressWarnings("deprecation") // Site plugins before 3.22 ask for the path by this name.
    public String getOutputName() {
        return FOLDER + "/index";
    }

    @Override
    public String getCategoryName() {
        return CATEGORY_PROJECT_REPORTS;
    }

    @Override
    public String getName(Locale locale) {
        return "Documentation";
    }

    @Override
    public String getDescription(Locale locale) {
        return "The DITA publications, and where their content is reused.";
    }

    @Override
    public void setReportOutputDirectory(File directory) {
        site = directory;
    }

    @Override
    public File getReportOutputDirectory() {
        return site;
    }

    @Override
    public boolean isExternalReport() {
        return true;
    }

    @Override
    public boolean canGenerateReport() {
        return !isSkipped();
    }
}
