<?xml version="1.0" encoding="UTF-8"?>
<!-- A web page from a prepared page. Import this to change it; docs/styling.md describes the input and the hooks. -->
<xsl:stylesheet
  version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:inlay="urn:inlay"
  exclude-result-prefixes="#all"
  expand-text="yes">
  <xsl:include href="page.xsl"/>
  <xsl:include href="front.xsl"/>
  <xsl:include href="blocks.xsl"/>
  <xsl:include href="phrases.xsl"/>
  <xsl:include href="tables.xsl"/>
  <xsl:include href="media.xsl"/>

  <xsl:output method="html" html-version="5" encoding="UTF-8" indent="no" include-content-type="no" escape-uri-attributes="no"/>

  <!-- The attributes that any element can have, then its content. -->
  <!-- These two declare no type, which Saxon would check again at each level of every page. -->
  <xsl:template name="inlay:content">
    <xsl:call-template name="inlay:attributes"/>
    <xsl:apply-templates/>
  </xsl:template>

  <xsl:template name="inlay:attributes">
    <xsl:copy-of select="@id | @class | @lang | @dir | @style"/>
    <xsl:if test="@passthrough">
      <xsl:copy-of select="@*[starts-with(local-name(), 'data-')]"/>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
