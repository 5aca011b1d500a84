import org.eclipse.jgit.api.Git

Git.open(basedir).withCloseable { git ->
    git.add().addFilepattern('.').call()
    git.commit().setMessage('Edit').setSign(false).setAuthor('Writer', 'writer@example.org').call()
}

def steps = new File(basedir, 'shared/steps.dita')
steps.text = steps.text.replace('500 MB', '650 MB')
true
