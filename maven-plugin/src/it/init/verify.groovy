assert new File(basedir, 'target/site/linux/topics/install.html').text.contains('install.sh')
assert !new File(basedir, 'target/site/windows/topics/install.html').text.contains('install.sh')
assert new File(basedir, 'build.log').text.contains('inlay:serve')
