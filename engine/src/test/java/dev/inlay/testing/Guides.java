package dev.inlay.testing;

import static dev.inlay.testing.Docs.excluding;
import static dev.inlay.testing.Docs.key;
import static dev.inlay.testing.Docs.map;
import static dev.inlay.testing.Docs.topic;

/** Two teams' guides from one map, with reuse of each kind. */
public final class Guides {
    public static final String PASTED =
            "Ask your administrator for the address of the mirror that your site uses before you begin";

    private Guides() {}

    public static String settings(String more) {
        return "<inlay><context name='linux' map='root.ditamap' filter='linux.ditaval' owner='penguins'/>"
                + "<context name='solaris' map='root.ditamap' filter='solaris.ditaval' owner='suns'/>" + more
                + "</inlay>";
    }

    public static Docs docs() {
        return Docs.of(
                "inlay.xml", settings(""),
                "linux.ditaval", excluding("platform", "solaris"),
                "solaris.ditaval", excluding("platform", "linux"),
                "root.ditamap",
                        map("\n" + key("product", "Kestrel") + "\n" + key("spare", "Never used")
                                + "\n<topicref href='install.dita'>\n<topicref href='upgrade.dita'/>\n<topicref href='rpm.dita' platform='linux'/></topicref>"
                                + "\n<topicref href='help.dita'/>"),
                "shared.dita", topic("s", "Shared", """

                        <div id='steps'>
                        <p id='backup'>Back up your settings first.</p>
                        <p conref='#s/root'/>
                        </div>
                        <p id='root'>Become root.</p>
                        <p id='yum' platform='linux'>Run yum.</p>
                        <p id='idle'>Nobody reads this.</p>
                        """),
                "install.dita", topic("install", "Installing", """

                        <p>Unpack <keyword keyref='product'/> with <ph platform='linux'>tar</ph><ph platform='solaris'>pkgadd</ph>.</p>
                        <section><title>Before</title>
                        <div conref='shared.dita#s/steps'/>
                        </section>
                        <p>See <xref href='upgrade.dita'/>.</p>
                        """),
                "upgrade.dita",
                        "<topic id='upgrade'><title>Upgrading</title><shortdesc>Move to a new release.</shortdesc><body>"
                                + """

                        <p>%s.</p>
                        <section><title>Rights</title>
                        <p conref='shared.dita#s/root'/>
                        </section>
                        <section><title>After</title><p><xref href='help.dita'/></p></section>
                        </body></topic>""".formatted(PASTED),
                "rpm.dita",
                        topic(
                                "rpm",
                                "Packages",
                                "\n<p conref='shared.dita#s/yum'/>\n<p conref='shared.dita#s/yum'/><p>" + PASTED
                                        + " today.</p>"),
                "help.dita",
                        topic(
                                "help",
                                "Getting help",
                                "<p audience='novice' id='ask'>Removing the runtime frees disk space.</p><p>設定ファイルを保存します。<xref href='install.dita'/></p>"),
                "old.dita", topic("old", "Old news", "<p>Out of date.</p>"),
                "old.png", "");
    }
}
