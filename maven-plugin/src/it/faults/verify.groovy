def log = new File(basedir, 'build.log').text
for (place in ['malformed.dita:2:', 'guide.ditamap:5:', 'key.dita:3:']) {
    assert log =~ /\[ERROR\] \Q$place\E\d+: error: .*\R\[ERROR\]   \S/
}
assert !log.contains('\tat ')
assert new File(basedir, 'target/site/guide/key.html').text.contains('Still here')
assert new File(basedir, 'target/site/guide/guide.pdf').isFile()
