import org.eclipse.jgit.api.Git

Git.init().setDirectory(basedir).setInitialBranch('main').call().withCloseable { git ->
    git.add().addFilepattern('.').call()
    git.commit().setMessage('Start').setSign(false).setAuthor('Writer', 'writer@example.org').call()
}
true
