<?xml version="1.0" encoding="UTF-8"?>
<!-- Topics, sections, paragraphs, lists, notes, code, footnotes and related links. -->
<xsl:stylesheet
  version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:inlay="urn:inlay"
  exclude-result-prefixes="#all"
  expand-text="yes">
  <xsl:template match="content">
    <xsl:apply-templates/>
  </xsl:template>

  <xsl:template match="topic">
    <article>
      <xsl:call-template name="inlay:content"/>
    </article>
  </xsl:template>

  <xsl:template match="section">
    <xsl:element name="{if (title) then 'section' else 'div'}">
      <xsl:call-template name="inlay:content"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="title">
    <xsl:element name="{if (../@level) then 'h' || min((6, xs:integer(../@level))) else 'div'}">
      <xsl:call-template name="inlay:content"/>
    </xsl:element>
  </xsl:template>

  <!-- A heading that Inlay adds, which is no part of the outline. -->
  <xsl:template match="heading">
    <div class="heading">
      <xsl:apply-templates/>
    </div>
  </xsl:template>

  <xsl:template match="p | shortdesc">
    <p>
      <xsl:call-template name="inlay:content"/>
    </p>
  </xsl:template>

  <!-- An HTML paragraph cannot hold a list or a table, as a DITA one can. -->
  <xsl:template
    match="p[@blocks] | shortdesc[@blocks] | abstract | body | bodydiv | sectiondiv | div | itemgroup | figgroup
      | desc | lines | dlentry | equation-block | syntaxdiagram">
    <div>
      <xsl:call-template name="inlay:content"/>
    </div>
  </xsl:template>

  <xsl:template match="ul | li | dl | dt | dd">
    <xsl:copy>
      <xsl:call-template name="inlay:content"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="ol">
    <ol>
      <xsl:copy-of select="@type | @start"/>
      <xsl:call-template name="inlay:content"/>
    </ol>
  </xsl:template>

  <xsl:template match="note">
    <div role="note">
      <xsl:call-template name="inlay:content"/>
    </div>
  </xsl:template>

  <xsl:template match="lq">
    <blockquote>
      <xsl:call-template name="inlay:content"/>
    </blockquote>
  </xsl:template>

  <!-- It can scroll, so the keyboard must reach it. -->
  <xsl:template match="pre">
    <pre tabindex="0">
      <xsl:call-template name="inlay:attributes"/>
      <code>
        <xsl:copy-of select="@data-language"/>
        <xsl:apply-templates/>
      </code>
    </pre>
  </xsl:template>

  <xsl:template match="footnotes">
    <div class="footnotes">
      <xsl:apply-templates/>
    </div>
  </xsl:template>

  <xsl:template match="fn">
    <div>
      <xsl:call-template name="inlay:attributes"/>
      <a class="fn-back" href="{@back}">{label}</a>
      <div>
        <xsl:apply-templates select="node() except label[1]"/>
      </div>
    </div>
  </xsl:template>

  <xsl:template match="links">
    <div>
      <xsl:call-template name="inlay:attributes"/>
      <xsl:for-each-group select="*" group-adjacent="exists(self::link)">
        <xsl:choose>
          <xsl:when test="self::link">
            <ul>
              <xsl:apply-templates select="current-group()"/>
            </ul>
          </xsl:when>
          <xsl:otherwise>
            <xsl:apply-templates select="current-group()"/>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:for-each-group>
    </div>
  </xsl:template>

  <xsl:template match="link">
    <li>
      <xsl:apply-templates/>
    </li>
  </xsl:template>

  <!-- Metadata is there for a team's own templates to select. -->
  <xsl:template match="prolog | titlealts | data | data-about | topicmeta"/>
</xsl:stylesheet>
