<?xml version="1.0" encoding="UTF-8"?>
<!-- Phrases, links, footnote marks and pictures. -->
<xsl:stylesheet
  version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:fo="http://www.w3.org/1999/XSL/Format"
  xmlns:fox="http://xmlgraphics.apache.org/fop/extensions"
  xmlns:inlay="urn:inlay"
  exclude-result-prefixes="#all"
  expand-text="yes">
  <xsl:template match="*">
    <xsl:choose>
      <xsl:when test="@id | @style | @lang">
        <fo:inline>
          <xsl:call-template name="inlay:content"/>
        </fo:inline>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A wrapper only hands down properties, which costs the formatter far less than an area of its own. -->
  <xsl:template name="inlay:phrase">
    <xsl:param name="look" as="attribute()+"/>
    <xsl:element name="{if (@id | @style) then 'fo:inline' else 'fo:wrapper'}" namespace="http://www.w3.org/1999/XSL/Format">
      <xsl:sequence select="$look"/>
      <xsl:call-template name="inlay:content"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="b | strong">
    <xsl:call-template name="inlay:phrase">
      <xsl:with-param name="look" as="attribute()">
        <xsl:attribute name="font-weight" select="700"/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="uicontrol | wintitle">
    <xsl:call-template name="inlay:phrase">
      <xsl:with-param name="look" as="attribute()">
        <xsl:attribute name="font-weight" select="if (ancestor::title | ancestor::dt) then 'inherit' else '500'"/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="i | em | cite | var | varname | term">
    <xsl:call-template name="inlay:phrase">
      <xsl:with-param name="look" as="attribute()">
        <xsl:attribute name="font-style" select="'italic'"/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="u | shortcut | line-through | overline">
    <xsl:call-template name="inlay:phrase">
      <xsl:with-param name="look" as="attribute()">
        <xsl:attribute name="text-decoration" select="if (self::u | self::shortcut) then 'underline' else local-name()"/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- Another font or size needs an area of its own, or FOP sets it off the baseline. -->
  <xsl:template
    match="codeph | tt | filepath | userinput | systemoutput | msgph | synph | cmdname | apiname | option | parmname | markupname">
    <fo:inline font-family="code">
      <xsl:if test="not(@nested)">
        <xsl:attribute name="font-size" select="'0.9em'"/>
      </xsl:if>
      <xsl:if test="self::userinput">
        <xsl:attribute name="font-weight" select="700"/>
      </xsl:if>
      <xsl:call-template name="inlay:content"/>
    </fo:inline>
  </xsl:template>

  <xsl:template match="unbroken">
    <fo:inline keep-together.within-line="always">
      <xsl:apply-templates/>
    </fo:inline>
  </xsl:template>

  <!-- Characters that the font around them lacks, or that must be joined. -->
  <xsl:template match="font">
    <fo:inline font-family="{@font-family}" language="{@language}">{.}</fo:inline>
  </xsl:template>

  <xsl:template match="font[@font-family = 'text']">
    <fo:wrapper font-family="text" language="{@language}">{.}</fo:wrapper>
  </xsl:template>

  <xsl:template match="sup | sub">
    <fo:inline baseline-shift="{if (self::sup) then '0.45em' else '-0.2em'}" font-size="0.72em">
      <xsl:call-template name="inlay:content"/>
    </fo:inline>
  </xsl:template>

  <xsl:template match="label">
    <fo:wrapper font-weight="700">
      <xsl:apply-templates/>
    </fo:wrapper>
    <xsl:text> </xsl:text>
  </xsl:template>

  <xsl:template match="br">&#x2028;</xsl:template>

  <xsl:template match="line-number">
    <fo:wrapper color="{$inlay:muted}">
      <xsl:apply-templates/>
    </fo:wrapper>
  </xsl:template>

  <xsl:template match="flag">
    <fo:inline font-weight="500" padding-start="2pt" padding-end="2pt">
      <xsl:apply-templates/>
    </fo:inline>
  </xsl:template>

  <xsl:template match="gap | draft-comment">
    <fo:inline color="#8c1d18" background-color="#fdf0ef">
      <xsl:call-template name="inlay:content"/>
    </fo:inline>
  </xsl:template>

  <xsl:template match="xref[@href]">
    <fo:basic-link color="{$inlay:accent}" fox:alt-text="{string-join(node() except on-page)}">
      <xsl:choose>
        <xsl:when test="@scope = 'topic'">
          <xsl:attribute name="internal-destination" select="@href"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:attribute name="external-destination" select="'url(&quot;' || @href || '&quot;)'"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:call-template name="inlay:attributes"/>
      <xsl:apply-templates select="node() except on-page"/>
    </fo:basic-link>
    <xsl:apply-templates select="on-page/node()"/>
  </xsl:template>

  <xsl:template match="page">
    <fo:page-number-citation ref-id="{@href}"/>
  </xsl:template>

  <!-- FOP finds the direction of the text on either side of an fo:footnote apart, and not at all on a side that has only
       left-to-right text; on a line of mixed directions, that side comes out reversed. An empty embedding makes it look. -->
  <xsl:template match="fn-ref">
    <fo:inline baseline-shift="0.45em" font-size="0.72em" color="{$inlay:accent}">
      <xsl:apply-templates select="callout/node()"/>
    </fo:inline>
    <xsl:if test="fn">
      <fo:bidi-override direction="rtl" unicode-bidi="embed"/>
      <fo:footnote>
        <fo:inline/>
        <fo:footnote-body>
          <xsl:apply-templates select="fn"/>
        </fo:footnote-body>
      </fo:footnote>
      <fo:bidi-override direction="rtl" unicode-bidi="embed"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="image[@placement] | drawing[@placement]">
    <fo:block space-before="8pt" space-after="8pt" text-align="{(@align, 'start')[1]}" line-height="1">
      <xsl:next-match/>
    </fo:block>
  </xsl:template>

  <xsl:template match="image">
    <fo:external-graphic
      src="url(&quot;{@src}&quot;)"
      content-width="{@width}"
      content-height="{@height}"
      alignment-baseline="middle"
      fox:alt-text="{@alt}">
      <xsl:copy-of select="@id"/>
    </fo:external-graphic>
  </xsl:template>

  <xsl:template match="drawing">
    <fo:instream-foreign-object
      content-width="{@width}"
      content-height="{@height}"
      alignment-adjust="-{(@depth, 0)[1]}pt"
      fox:alt-text="{@alt}">
      <xsl:copy-of select="@id, *"/>
    </fo:instream-foreign-object>
  </xsl:template>
</xsl:stylesheet>
