<?xml version="1.0" encoding="UTF-8"?>
<!-- Changes one thing in Inlay's pages: the footer gains a link to the other guides. -->
<xsl:stylesheet
  version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:inlay="urn:inlay"
  exclude-result-prefixes="#all"
  expand-text="yes">
  <xsl:import href="inlay:/html/html.xsl"/>

  <xsl:template match="page[not(site)]" mode="inlay:footer">
    <footer class="colophon-line">{@footer} · <a href="{@root}../index.html">All guides</a></footer>
  </xsl:template>
</xsl:stylesheet>
