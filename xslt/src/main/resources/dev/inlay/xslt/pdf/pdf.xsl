<?xml version="1.0" encoding="UTF-8"?>
<!-- XSL-FO from a prepared book. Import this to change it; docs/styling.md describes the input and the hooks. -->
<xsl:stylesheet
  version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format"
  xmlns:inlay="urn:inlay"
  exclude-result-prefixes="#all"
  expand-text="yes">
  <xsl:include href="pages.xsl"/>
  <xsl:include href="lists.xsl"/>
  <xsl:include href="blocks.xsl"/>
  <xsl:include href="phrases.xsl"/>
  <xsl:include href="tables.xsl"/>

  <xsl:variable name="inlay:accent" as="xs:string" select="string(/book/@accent)"/>
  <xsl:variable name="inlay:muted" as="xs:string" select="'#5a6270'"/>
  <xsl:variable name="inlay:rule" as="xs:string" select="'0.5pt solid #c9ced6'"/>

  <!-- The id, and what flags set. These two declare no type, which Saxon would check again at each level. -->
  <xsl:template name="inlay:attributes">
    <xsl:copy-of select="@id | @color | @background-color | @font-weight | @font-style | @text-decoration | @orphans | @widows"/>
    <xsl:copy-of select="@break-before"/>
    <xsl:for-each select="@lang">
      <xsl:attribute name="xml:lang" select="translate(., '_', '-')"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="inlay:frame" as="attribute()*">
    <xsl:variable
      name="sides"
      as="map(xs:string, xs:string+)"
      select="map { 'all': '', 'sides': ('-left', '-right'), 'topbot': ('-top', '-bottom'), 'top': '-top', 'bottom': '-bottom' }"/>
    <xsl:for-each select="@frame ! $sides(.)">
      <xsl:attribute name="border{.}" select="$inlay:rule"/>
    </xsl:for-each>
    <xsl:if test="@frame and not(self::pre)">
      <xsl:attribute name="padding" select="'6pt'"/>
      <xsl:attribute name="margin-left" select="0"/>
      <xsl:attribute name="margin-right" select="0"/>
    </xsl:if>
  </xsl:template>

  <xsl:template name="inlay:content">
    <xsl:call-template name="inlay:attributes"/>
    <xsl:apply-templates/>
  </xsl:template>

  <!-- These wrap whatever the element's own template makes. -->
  <xsl:template match="Q{}*[@expanse]" priority="9">
    <fo:block role="Div" start-indent="0" end-indent="0">
      <!-- First in an item, it would run into the item's number. -->
      <xsl:if test="parent::li and not(preceding-sibling::node())">
        <xsl:attribute name="padding-before" select="'16pt'"/>
      </xsl:if>
      <xsl:next-match/>
    </fo:block>
  </xsl:template>

  <xsl:template match="fig[@scale] | lines[@scale] | imagemap[@scale]" priority="8">
    <fo:block role="Div" font-size="{@scale}%">
      <xsl:next-match/>
    </fo:block>
  </xsl:template>

  <xsl:template match="Q{}*[@turn]" priority="11">
    <xsl:choose>
      <xsl:when test="@turn = 'block'">
        <fo:block-container writing-mode="{if (@dir = 'rtl') then 'rl-tb' else 'lr-tb'}">
          <fo:block start-indent="0" end-indent="0">
            <xsl:next-match/>
          </fo:block>
        </fo:block-container>
      </xsl:when>
      <xsl:otherwise>
        <fo:bidi-override
          direction="{@dir}"
          unicode-bidi="{if (contains-token(@class, 'bidi-override')) then 'bidi-override' else 'embed'}">
          <xsl:next-match/>
        </fo:bidi-override>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="Q{}*[@bar]" priority="12">
    <fo:block role="Div" margin-left="-5pt" padding-left="3.5pt" border-left="1.5pt solid {@bar}">
      <xsl:next-match/>
    </fo:block>
  </xsl:template>
</xsl:stylesheet>
