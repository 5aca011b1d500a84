<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures, pictures, image maps, drawings, formulas, sound and video. -->
<xsl:stylesheet
  version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:inlay="urn:inlay"
  exclude-result-prefixes="#all"
  expand-text="yes">
  <xsl:template match="fig">
    <figure>
      <xsl:call-template name="inlay:attributes"/>
      <xsl:apply-templates select="node() except (title | desc)"/>
      <xsl:if test="title | desc">
        <figcaption>
          <xsl:apply-templates select="title | desc"/>
        </figcaption>
      </xsl:if>
    </figure>
  </xsl:template>

  <xsl:template match="image">
    <img src="{@src}" alt="{@alt}" loading="lazy">
      <xsl:call-template name="inlay:attributes"/>
      <xsl:if test="@width | @height | @scale | @scalefit">
        <!-- Given both, the width rules, so that a picture keeps its shape when the page is narrow. -->
        <xsl:attribute
          name="style"
          select="(@width ! ('width:' || .), @height ! ('height:' || .), @scale ! ('zoom:' || . || '%'), 'width:100%')[1]"/>
      </xsl:if>
      <xsl:for-each select="parent::imagemap[area]">
        <xsl:attribute name="usemap" select="'#' || @name"/>
      </xsl:for-each>
    </img>
  </xsl:template>

  <xsl:template match="imagemap">
    <div>
      <xsl:call-template name="inlay:attributes"/>
      <xsl:apply-templates select="* except area"/>
      <xsl:if test="area">
        <map name="{@name}">
          <xsl:for-each select="area">
            <area alt="{@alt}" title="{@alt}">
              <xsl:if test="@scope = ('external', 'peer')">
                <xsl:attribute name="rel" select="'external'"/>
              </xsl:if>
              <xsl:copy-of select="@shape | @coords | @href"/>
            </area>
          </xsl:for-each>
        </map>
      </xsl:if>
    </div>
  </xsl:template>

  <xsl:template match="drawing | formula">
    <xsl:copy-of select="*"/>
  </xsl:template>

  <xsl:template match="media">
    <xsl:element name="{@kind}">
      <xsl:copy-of select="@src | @title | @poster"/>
      <xsl:attribute name="{if (@kind = 'iframe') then 'allowfullscreen' else 'controls'}"/>
      <xsl:copy-of select="track"/>
    </xsl:element>
  </xsl:template>

  <!-- Only where scripts are switched on. -->
  <xsl:template match="embed">
    <xsl:value-of select="." disable-output-escaping="yes"/>
  </xsl:template>
</xsl:stylesheet>
