<?xml version="1.0" encoding="UTF-8"?>
<!-- What a book lists about itself: contents, figures, tables and the index. -->
<xsl:stylesheet
  version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format"
  xmlns:fox="http://xmlgraphics.apache.org/fop/extensions"
  xmlns:inlay="urn:inlay"
  exclude-result-prefixes="#all"
  expand-text="yes">
  <xsl:template match="toc">
    <xsl:apply-templates/>
  </xsl:template>

  <!-- A part or a chapter. -->
  <xsl:template match="toc-entry[@level le '1']">
    <fo:list-block
      provisional-distance-between-starts="24pt"
      provisional-label-separation="0"
      font-weight="700"
      font-size="{if (@level = 0) then 12 else 10.5}pt"
      space-before="{if (@level = 0) then 18 else 10}pt">
      <xsl:if test="following-sibling::*[1]/@level > @level">
        <xsl:attribute name="keep-with-next.within-column" select="1"/>
      </xsl:if>
      <fo:list-item>
        <fo:list-item-label end-indent="label-end()">
          <fo:block color="{$inlay:accent}">{number}</fo:block>
        </fo:list-item-label>
        <fo:list-item-body start-indent="body-start()">
          <fo:block text-align-last="justify">
            <xsl:call-template name="inlay:toc-line"/>
          </fo:block>
        </fo:list-item-body>
      </fo:list-item>
    </fo:list-block>
  </xsl:template>

  <xsl:template match="toc-entry">
    <fo:block
      start-indent="{if (not(@level)) then 0 else if (@level = 2) then 24 else 38}pt"
      text-align-last="justify"
      space-before="1.5pt">
      <xsl:if test="/book/@dir = 'ltr'">
        <xsl:attribute name="end-indent" select="'28pt'"/>
        <xsl:attribute name="last-line-end-indent" select="'-28pt'"/>
      </xsl:if>
      <xsl:if test="@level = 3">
        <xsl:attribute name="font-size" select="'9pt'"/>
      </xsl:if>
      <xsl:if test="number/node()">
        <fo:inline padding-end="5pt">{number}</fo:inline>
      </xsl:if>
      <xsl:call-template name="inlay:toc-line"/>
    </fo:block>
  </xsl:template>

  <xsl:template name="inlay:toc-line" as="element()">
    <fo:basic-link internal-destination="{@href}" fox:alt-text="{words}">
      <xsl:apply-templates select="words/node()"/>
      <fo:leader
        leader-pattern="{if (@level le '1') then 'space' else 'rule'}"
        rule-style="dotted"
        rule-thickness="0.6pt"
        color="#9aa1ad"
        leader-length.minimum="12pt"
        leader-length.optimum="12pt"
        padding-start="3pt"
        padding-end="3pt"/>
      <fo:page-number-citation ref-id="{@href}"/>
    </fo:basic-link>
  </xsl:template>

  <xsl:template match="division[index]/topic">
    <fo:block span="all" padding-after="12pt">
      <xsl:next-match/>
    </fo:block>
  </xsl:template>

  <xsl:template match="index">
    <xsl:for-each select="index-group">
      <fo:block
        role="H2"
        font-size="12pt"
        font-weight="700"
        color="{$inlay:accent}"
        space-before="12pt"
        space-after="2pt"
        keep-with-next.within-column="1">
        <xsl:apply-templates select="heading/node()"/>
      </fo:block>
      <xsl:apply-templates select="index-term"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="index-term">
    <fo:block font-size="8.8pt" start-indent="{20 + 10 * count(ancestor::index-term)}pt" text-indent="-20pt">
      <xsl:copy-of select="@id"/>
      <xsl:if test="index-term">
        <xsl:attribute name="keep-with-next.within-column" select="1"/>
      </xsl:if>
      <xsl:apply-templates select="words/node()"/>
      <xsl:for-each select="place">
        <!-- Inlay leaves this out if the term has listed the page already. -->
        <fo:wrapper inlay:page-of="{@href}">
          <xsl:for-each select="@end">
            <xsl:attribute name="inlay:to" select="."/>
          </xsl:for-each>
          <xsl:text>, </xsl:text>
          <fo:basic-link internal-destination="{@href}" color="{$inlay:accent}" fox:alt-text="{../words}">
            <fo:page-number-citation ref-id="{@href}"/>
            <xsl:if test="@end">
              <fo:wrapper inlay:page-of="{@end}" inlay:after="{@href}">–<fo:page-number-citation ref-id="{@end}"/></fo:wrapper>
            </xsl:if>
          </fo:basic-link>
        </fo:wrapper>
      </xsl:for-each>
      <xsl:for-each select="see">, <xsl:apply-templates/></xsl:for-each>
    </fo:block>
    <xsl:apply-templates select="index-term"/>
  </xsl:template>
</xsl:stylesheet>
