import dev.inlay.source.FolderSources
import org.eclipse.jgit.api.Git

def example = new FolderSources(new File(basedir, '../../../../example-docs').toPath())
(example.files() - 'pom.xml').each { name ->
    def file = new File(basedir, name)
    file.parentFile.mkdirs()
    file.bytes = example.read(name)
}
new File(basedir, '.gitignore').text = 'target/\nbuild.log\n'
Git.init().setDirectory(basedir).setInitialBranch('main').call().close()
Git.open(basedir).withCloseable { git ->
    git.add().addFilepattern('.').call()
    git.commit().setMessage('Edit').setSign(false).setAuthor('Writer', 'writer@example.org').call()
}

def steps = new File(basedir, 'shared/steps.dita')
steps.text = steps.text.replace('In a sparse zone, ask the global administrator for a writable folder.', 'With SELinux on, run restorecon there afterwards.')
true
