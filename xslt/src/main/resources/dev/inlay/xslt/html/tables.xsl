<?xml version="1.0" encoding="UTF-8"?>
<!-- Tables. CALS and simple tables arrive alike, with every row filled. -->
<xsl:stylesheet
  version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:inlay="urn:inlay"
  exclude-result-prefixes="#all"
  expand-text="yes">
  <xsl:template match="table">
    <div>
      <xsl:call-template name="inlay:attributes"/>
      <xsl:apply-templates select="if (tgroup) then * except (title | desc) else *"/>
    </div>
  </xsl:template>

  <!-- It can scroll, so the keyboard must reach it. -->
  <xsl:template match="tgroup">
    <div class="scroll" tabindex="0">
      <table>
        <xsl:call-template name="inlay:attributes"/>
        <xsl:for-each select="../@frame">
          <xsl:attribute name="data-frame" select="."/>
        </xsl:for-each>
        <xsl:if test="not(col[not(@length)])">
          <xsl:attribute name="style" select="string-join((@style, 'width:' || sum(col/xs:decimal(@length)) || 'pt'), ';')"/>
        </xsl:if>
        <xsl:if test="(../title | ../desc) and not(preceding-sibling::tgroup)">
          <caption>
            <xsl:apply-templates select="../title | ../desc"/>
          </caption>
        </xsl:if>
        <xsl:if test="col/(@width | @length)">
          <colgroup>
            <xsl:for-each select="col">
              <col>
                <xsl:if test="@length or not(../col/@length)">
                  <xsl:attribute name="style" select="'width:' || (@length ! (. || 'pt'), @width || '%')[1]"/>
                </xsl:if>
              </col>
            </xsl:for-each>
          </colgroup>
        </xsl:if>
        <xsl:apply-templates select="thead | tbody"/>
      </table>
    </div>
  </xsl:template>

  <xsl:template match="thead | tbody">
    <xsl:copy>
      <xsl:call-template name="inlay:content"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="row">
    <tr>
      <xsl:call-template name="inlay:content"/>
    </tr>
  </xsl:template>

  <xsl:template match="entry">
    <xsl:element name="{if (@scope and node()) then 'th' else 'td'}">
      <xsl:copy-of select="@colspan | @rowspan | @scope[../node()]"/>
      <xsl:call-template name="inlay:attributes"/>
      <xsl:if test="@align | @valign | @rowsep | @colsep | @rotate">
        <xsl:attribute name="class" select="@class, (@align | @valign | @rowsep | @colsep | @rotate) ! (local-name() || '-' || .)"/>
      </xsl:if>
      <xsl:apply-templates/>
    </xsl:element>
  </xsl:template>
</xsl:stylesheet>
