assert new File(basedir, 'target/site/project-reports.html').text.contains('docs/index.html')
assert new File(basedir, 'target/site/docs/index.html').text.contains('guide/index.html')
assert new File(basedir, 'target/site/docs/guide/a.html').text.contains('The text of code.')
