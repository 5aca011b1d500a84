import org.eclipse.jgit.api.Git

new File(localRepositoryPath, 'org/example/library').deleteDir()
Git.init().setDirectory(basedir).setInitialBranch('main').call().withCloseable { git ->
    def commit = { message ->
        git.add().addFilepattern('.').call()
        git.commit().setMessage(message).setSign(false).setAuthor('Writer', 'writer@example.org').call()
    }
    commit('Start')
    def notes = new File(basedir, 'shared/notes.dita')
    notes.text = notes.text.replace('off', 'off first')
    commit('Edit the library')
}
true
