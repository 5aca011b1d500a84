def log = new File(basedir, 'build.log').text
int at = 0
for (line in [
        'reaches 6 uses in 3 contexts, and no decision covers it [undecided-change]',
        "mvn inlay:fork -Dinlay.unit='shared/steps.dita#steps/check-space' -Dinlay.for=linux,linux-32",
        'As at the base: solaris.',
        'The check passes: 1 change, 0 errors, 0 warnings.',
        '[fork-behind]',
        'Synced shared/check-space-linux.dita#steps/check-space',
        '[removed-text-returned]',
        'Accepted topics/install-rpm.dita#install-rpm',
        'The check passes']) {
    at = log.indexOf(line, at)
    assert at >= 0 : line
}

def fork = new File(basedir, 'shared/check-space-linux.dita').text
assert fork.contains('650 MB') && fork.contains('SELinux') && !fork.contains('zone')
assert new File(basedir, 'shared/steps.dita').text.contains('sparse zone')
assert new File(basedir, 'target/check.sarif').text.contains('"ruleId": "undecided-change"')
