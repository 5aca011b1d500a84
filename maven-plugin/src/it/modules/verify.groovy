import java.util.zip.ZipFile

for (name in ['admin', 'user']) {
    assert new File(basedir, "target/staging/$name/guide/a.html").text.contains("The text of $name.")
    def installed = new File(localRepositoryPath, "org/example/$name/1")
    assert new File(installed, "$name-1-guide.pdf").text.startsWith('%PDF')
    assert new ZipFile(new File(installed, "$name-1-site.zip")).withCloseable { it.entries()*.name }.containsAll(['index.html', 'guide/a.html', 'guide/guide.pdf', 'reuse/index.html'])
    assert new ZipFile(new File(installed, "$name-1.jar")).withCloseable { it.entries()*.name } == ['META-INF/MANIFEST.MF']
}
def log = new File(basedir, 'build.log').readLines()
assert log.findAll { it.contains('The check passes') }.size() == 2
// Under -T, Maven warns of each plugin that is not thread-safe.
assert log.findAll { it.startsWith('[WARNING]') && it.contains('inlay-maven-plugin') }.isEmpty()
