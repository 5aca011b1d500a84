for (site in ['site', 'alone']) {
    assert new File(basedir, "guide/target/$site/guide/a.html").text.contains('Switch the power off first.')
}
def errors = new File(basedir, 'build.log').readLines().findAll { it.startsWith('[ERROR]') }.join('\n')
assert errors.contains('the uses of the consumer org.example.library:guide:1 are in no repository')
assert errors.contains('[undecided-change]')
assert errors.contains('org.example.library:guide:b.dita')
