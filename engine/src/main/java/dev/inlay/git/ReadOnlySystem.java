package dev.inlay.git;

import java.util.concurrent.TimeUnit;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;

/**
 * Keeps JGit from measuring the file system, which takes seconds and writes both into the repo and into the user's
 * home, and from starting git to find the system's settings, of which Inlay needs none.
 */
final class ReadOnlySystem extends SystemReader.Delegate {
    private ReadOnlySystem(SystemReader real) {
        super(real);
    }

    static synchronized void install() {
        if (!(getInstance() instanceof ReadOnlySystem)) {
            setInstance(new ReadOnlySystem(getInstance()));
        }
    }

    @Override
    public FileBasedConfig openUserConfig(Config parent, FS fs) {
        return new Unstored(super.openUserConfig(parent, fs), fs);
    }

    @Override
    public FileBasedConfig openSystemConfig(Config parent, FS fs) {
        return new Unstored(parent, fs);
    }

    @Override
    public FileBasedConfig openJGitConfig(Config parent, FS fs) {
        return new Unstored(parent, fs);
    }

    /** Settings with no file, which claim the coarsest file times that there are. */
    private static final class Unstored extends FileBasedConfig {
        Unstored(Config parent, FS fs) {
            super(parent, null, fs);
        }

        @Override
        public long getTimeUnit(String section, String subsection, String name, long otherwise, TimeUnit unit) {
            return ConfigConstants.CONFIG_FILESYSTEM_SECTION.equals(section)
                    ? unit.convert(2, TimeUnit.SECONDS)
                    : super.getTimeUnit(section, subsection, name, otherwise, unit);
        }

        @Override
        public void load() {}

        @Override
        public void save() {}

        @Override
        public boolean isOutdated() {
            return false;
        }
    }
}
