<?xml version="1.0" encoding="UTF-8"?>
<!-- The pages: their geometry, the cover, running heads and bookmarks. -->
<xsl:stylesheet
  version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format"
  xmlns:inlay="urn:inlay"
  exclude-result-prefixes="#all"
  expand-text="yes">
  <xsl:template match="book">
    <xsl:variable name="margin" as="xs:double" select="number(@margin)"/>
    <fo:root font-family="text" font-size="9.8pt" line-height="1.42" color="#1d2129" xml:lang="{translate(@lang, '_', '-')}">
      <fo:layout-master-set>
        <xsl:variable name="book" as="element()" select="."/>
        <fo:simple-page-master master-name="cover" page-width="{@width}pt" page-height="{@height}pt">
          <fo:region-body margin="{$margin}pt" margin-bottom="{2.6 * $margin}pt"/>
          <fo:region-before extent="14pt" background-color="{@brand}"/>
          <fo:region-after extent="{2.4 * $margin}pt" display-align="after"/>
        </fo:simple-page-master>
        <xsl:for-each select="'text', 'index', 'turned'">
          <xsl:variable name="kind" as="xs:string" select="."/>
          <xsl:for-each select="'first', 'rest'">
            <fo:simple-page-master
              master-name="{$kind}-{.}"
              page-width="{if ($kind = 'turned') then $book/@height else $book/@width}pt"
              page-height="{if ($kind = 'turned') then $book/@width else $book/@height}pt"
              margin="{0.5 * $margin}pt {$margin}pt">
              <fo:region-body margin="{0.55 * $margin}pt 0" column-count="{if ($kind = 'index') then 2 else 1}" column-gap="18pt"/>
              <fo:region-before region-name="header-{.}" extent="{0.5 * $margin}pt"/>
              <fo:region-after extent="{0.5 * $margin}pt" display-align="after"/>
            </fo:simple-page-master>
          </xsl:for-each>
          <fo:page-sequence-master master-name="{$kind}">
            <fo:single-page-master-reference master-reference="{$kind}-first"/>
            <fo:repeatable-page-master-reference master-reference="{$kind}-rest"/>
          </fo:page-sequence-master>
        </xsl:for-each>
      </fo:layout-master-set>
      <xsl:apply-templates select="bookmarks[bookmark], cover, division"/>
    </fo:root>
  </xsl:template>

  <xsl:template match="bookmarks">
    <fo:bookmark-tree>
      <xsl:apply-templates/>
    </fo:bookmark-tree>
  </xsl:template>

  <xsl:template match="bookmark">
    <fo:bookmark internal-destination="{@href}" starting-state="hide">
      <fo:bookmark-title>{@title}</fo:bookmark-title>
      <xsl:apply-templates/>
    </fo:bookmark>
  </xsl:template>

  <xsl:template match="cover">
    <fo:page-sequence master-reference="cover" format="i" force-page-count="no-force">
      <xsl:call-template name="inlay:direction"/>
      <fo:static-content flow-name="xsl-region-after">
        <fo:block margin="0 {../@margin}pt" padding-bottom="{../@margin}pt" color="{$inlay:muted}">
          <xsl:for-each select="detail">
            <fo:block>
              <xsl:apply-templates/>
            </fo:block>
          </xsl:for-each>
        </fo:block>
      </fo:static-content>
      <fo:flow flow-name="xsl-region-body">
        <fo:block>
          <xsl:apply-templates select="logo/*"/>
        </fo:block>
        <fo:block space-before="{0.17 * ../@height}pt" space-before.conditionality="retain" font-size="13pt" color="{$inlay:muted}">
          <xsl:apply-templates select="library/node()"/>
        </fo:block>
        <fo:block role="H1" space-before="6pt" font-size="{min((30, ../@width div 19))}pt" font-weight="700" line-height="1.18">
          <xsl:apply-templates select="name/node()"/>
        </fo:block>
        <fo:block space-before="8pt" space-after="14pt">
          <fo:leader leader-pattern="rule" leader-length="64pt" rule-thickness="3pt" color="{../@brand}"/>
        </fo:block>
        <xsl:for-each select="subtitle">
          <fo:block font-size="17pt" line-height="1.3" space-after="8pt" color="{$inlay:accent}">
            <xsl:apply-templates/>
          </fo:block>
        </xsl:for-each>
        <fo:block font-size="12pt" color="{$inlay:muted}">
          <xsl:apply-templates select="summary/node()"/>
        </fo:block>
      </fo:flow>
    </fo:page-sequence>
  </xsl:template>

  <xsl:template match="division">
    <fo:page-sequence
      master-reference="{if (index) then 'index' else if (@landscape) then 'turned' else 'text'}{'-rest'[current()/@continued]}"
      format="{if (@front) then 'i' else '1'}"
      force-page-count="no-force">
      <xsl:if test="@first">
        <xsl:attribute name="initial-page-number" select="1"/>
      </xsl:if>
      <xsl:call-template name="inlay:direction"/>
      <fo:static-content flow-name="header-rest" role="artifact">
        <xsl:apply-templates select="." mode="inlay:header"/>
      </fo:static-content>
      <fo:static-content flow-name="xsl-region-after" role="artifact">
        <xsl:apply-templates select="." mode="inlay:footer"/>
      </fo:static-content>
      <fo:static-content flow-name="xsl-footnote-separator" role="artifact">
        <fo:block padding-top="4pt">
          <fo:leader leader-pattern="rule" leader-length="60pt" rule-thickness="0.5pt" color="{$inlay:muted}"/>
        </fo:block>
      </fo:static-content>
      <fo:flow flow-name="xsl-region-body">
        <xsl:apply-templates select="* except running"/>
      </fo:flow>
    </fo:page-sequence>
  </xsl:template>

  <xsl:template match="division" mode="inlay:header">
    <fo:block
      font-size="8pt"
      color="{$inlay:muted}"
      text-align-last="justify"
      border-after-width="0.5pt"
      border-after-style="solid"
      border-after-color="#c9ced6"
      padding-after="3pt">
      <xsl:apply-templates select="(../header[node()], running)[1]/node()"/>
      <fo:leader/>
      <xsl:choose>
        <xsl:when test="../header/node()">
          <xsl:apply-templates select="running/node()"/>
        </xsl:when>
        <xsl:otherwise>
          <fo:retrieve-marker retrieve-class-name="topic" retrieve-position="first-including-carryover" retrieve-boundary="document"/>
        </xsl:otherwise>
      </xsl:choose>
    </fo:block>
  </xsl:template>

  <xsl:template match="division" mode="inlay:footer">
    <fo:block font-size="8pt" color="{$inlay:muted}" text-align-last="justify">
      <xsl:apply-templates select="../footer/node()"/>
      <fo:leader/>
      <fo:inline font-weight="700" color="#1d2129">
        <fo:page-number/>
      </fo:inline>
    </fo:block>
  </xsl:template>

  <xsl:template name="inlay:direction" as="attribute()?">
    <xsl:if test="../@dir = 'rtl'">
      <xsl:attribute name="writing-mode" select="'rl-tb'"/>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
