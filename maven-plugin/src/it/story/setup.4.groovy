import org.eclipse.jgit.api.Git

Git.open(basedir).withCloseable { git ->
    git.add().addFilepattern('.').call()
    git.commit().setMessage('Edit').setSign(false).setAuthor('Writer', 'writer@example.org').call()
}

def topic = new File(basedir, 'topics/install-rpm.dita')
topic.text = topic.text.replace('</result>', ' In a sparse zone, ask the global administrator for a writable folder.</result>')
true
