assert new File(basedir, 'target/site/linux/topics/install.html').text.contains('install.sh')
assert !new File(basedir, 'target/site/windows/topics/install.html').text.contains('install.sh')
assert new File(basedir, 'build.log').text.contains('inlay:serve')

if (File.separator != '/') {
    return true
}

// A colleague's clone, or a runner: the local repository is empty, and no other repository has Inlay.
def clone = new File(basedir, 'target/a clone')
def run = { File folder, List<String> command ->
    def builder = new ProcessBuilder(command).directory(folder).redirectErrorStream(true)
    builder.environment().put('MAVEN_OPTS', '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC')
    def process = builder.start()
    def log = process.inputStream.text
    assert process.waitFor() == 0 : log
}
basedir.eachFileRecurse(groovy.io.FileType.FILES) { file ->
    def path = basedir.toPath().relativize(file.toPath())
    if (!path.startsWith('target')) {
        def copy = clone.toPath().resolve(path)
        java.nio.file.Files.createDirectories(copy.parent)
        java.nio.file.Files.copy(file.toPath(), copy)
    }
}
// What this build has fetched stands in for Maven Central, so that the test needs no network.
def central = new File(basedir, 'target/central')
central.mkdirs()
localRepositoryPath.eachDir { group ->
    (group.name == 'dev' ? group.listFiles().findAll { it.name != 'inlay' } : [group]).each { folder ->
        def link = central.toPath().resolve(localRepositoryPath.toPath().relativize(folder.toPath()))
        java.nio.file.Files.createDirectories(link.parent)
        java.nio.file.Files.createSymbolicLink(link, folder.toPath())
    }
}
def settings = new File(basedir, 'target/settings.xml')
settings.text = "<settings><mirrors><mirror><id>stand-in</id><mirrorOf>central</mirrorOf><url>${central.toURI()}</url></mirror></mirrors></settings>"
def empty = new File(basedir, 'target/empty')
def mvn = new File(System.getProperty('maven.home'), 'bin/mvn').path
run(clone, [mvn, '-B', '-s', settings.path, '-Dmaven.repo.local=' + empty.path, 'inlay:build', '-Dinlay.formats=html'])
assert new File(clone, 'target/site/linux/topics/install.html').text.contains('install.sh')
