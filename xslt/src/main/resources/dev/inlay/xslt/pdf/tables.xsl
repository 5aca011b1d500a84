<?xml version="1.0" encoding="UTF-8"?>
<!-- Tables. CALS and simple tables arrive alike, with every row filled and every column sized. -->
<xsl:stylesheet
  version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format"
  xmlns:inlay="urn:inlay"
  exclude-result-prefixes="#all"
  expand-text="yes">
  <xsl:template match="table/title">
    <fo:block role="Caption" font-size="8.8pt" color="{$inlay:muted}" space-after="4pt" keep-with-next.within-column="1">
      <xsl:call-template name="inlay:content"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="tgroup">
    <xsl:variable name="frame" as="xs:string" select="(../@frame, 'topbot')[1]"/>
    <!-- Separate borders, each on one side of a cell, look the same as collapsed ones and are laid out much faster. -->
    <fo:table
      table-layout="fixed"
      width="{(@width, '100%')[1]}"
      border-collapse="separate"
      font-size="{@size}pt"
      line-height="1.36"
      space-after="4pt">
      <xsl:call-template name="inlay:attributes"/>
      <xsl:for-each select="('top'[$frame = ('all', 'top', 'topbot')], ('left', 'right')[$frame = ('all', 'sides')])">
        <xsl:attribute name="border-{.}" select="$inlay:rule"/>
      </xsl:for-each>
      <xsl:for-each select="col">
        <fo:table-column column-width="proportional-column-width({@width})"/>
      </xsl:for-each>
      <xsl:apply-templates select="thead, tbody"/>
    </fo:table>
  </xsl:template>

  <xsl:template match="thead">
    <fo:table-header start-indent="0" end-indent="0">
      <xsl:call-template name="inlay:content"/>
    </fo:table-header>
  </xsl:template>

  <xsl:template match="tbody">
    <fo:table-body start-indent="0" end-indent="0">
      <xsl:call-template name="inlay:content"/>
    </fo:table-body>
  </xsl:template>

  <xsl:template match="row">
    <fo:table-row keep-together.within-column="1">
      <xsl:call-template name="inlay:content"/>
    </fo:table-row>
  </xsl:template>

  <xsl:template match="entry">
    <fo:table-cell column-number="{@column}" padding="3.5pt 5pt">
      <xsl:for-each select="@colspan">
        <xsl:attribute name="number-columns-spanned" select="."/>
      </xsl:for-each>
      <xsl:for-each select="@rowspan">
        <xsl:attribute name="number-rows-spanned" select="."/>
      </xsl:for-each>
      <xsl:for-each select="@valign">
        <xsl:attribute name="display-align" select="if (. = 'top') then 'before' else if (. = 'middle') then 'center' else 'after'"/>
      </xsl:for-each>
      <xsl:if test="if (@at-bottom) then not(ancestor::table[1]/@frame = ('none', 'top', 'sides')) else not(@rowsep)">
        <xsl:attribute name="border-bottom" select="$inlay:rule"/>
      </xsl:if>
      <xsl:if test="@colsep and not(@at-end)">
        <xsl:attribute name="border-right" select="$inlay:rule"/>
      </xsl:if>
      <xsl:if test="@scope">
        <xsl:attribute name="role" select="'TH'"/>
        <xsl:attribute name="font-weight" select="if (@scope = 'col') then 700 else 500"/>
      </xsl:if>
      <xsl:if test="../parent::thead">
        <xsl:attribute name="background-color" select="'#eef1f5'"/>
      </xsl:if>
      <xsl:choose>
        <!-- FOP gives a cell without content no tag, which would shift the columns for a screen reader. -->
        <xsl:when test="not(descendant::text()[normalize-space()] or descendant::image or descendant::drawing or descendant::*/@id)">
          <fo:block>
            <xsl:call-template name="inlay:attributes"/>
            <xsl:text>&#160;</xsl:text>
          </fo:block>
        </xsl:when>
        <xsl:when test="@rotate">
          <fo:block-container reference-orientation="90" inline-progression-dimension="{@rotate}">
            <fo:block>
              <xsl:call-template name="inlay:content"/>
            </fo:block>
          </fo:block-container>
        </xsl:when>
        <xsl:otherwise>
          <fo:block text-align="{(@align, 'start')[1]}">
            <xsl:call-template name="inlay:content"/>
          </fo:block>
        </xsl:otherwise>
      </xsl:choose>
    </fo:table-cell>
  </xsl:template>
</xsl:stylesheet>
