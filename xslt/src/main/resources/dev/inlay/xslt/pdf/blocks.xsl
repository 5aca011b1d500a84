<?xml version="1.0" encoding="UTF-8"?>
<!-- Topics, sections, paragraphs, lists, notes, code, figures and footnotes. Fitting.java knows these indents. -->
<xsl:stylesheet
  version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format"
  xmlns:inlay="urn:inlay"
  exclude-result-prefixes="#all"
  expand-text="yes">
  <!-- Each level of nesting slows the formatter down, so a topic gets a block only if it needs one. -->
  <xsl:template match="topic | body">
    <xsl:choose>
      <xsl:when test="@style | @lang">
        <fo:block>
          <xsl:call-template name="inlay:attributes"/>
          <xsl:apply-templates select="* except running"/>
        </fo:block>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="* except running"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="topic/title[1]">
    <xsl:variable name="level" as="xs:integer" select="xs:integer(../@level)"/>
    <fo:block
      role="H{min(($level, 6))}"
      font-size="{@size}pt"
      font-weight="{if ($level le 2) then 700 else 500}"
      line-height="1.22"
      keep-with-next.within-column="1"
      keep-together.within-column="1"
      space-before="{(36, 26, 22, 18)[min(($level, 4))]}pt"
      space-after="{if ($level = 1) then 18 else 6}pt">
      <xsl:copy-of select="parent::*[not(@style | @lang)]/(@id | @break-before)"/>
      <xsl:for-each select="../@source">
        <xsl:attribute name="inlay:source" select="."/>
      </xsl:for-each>
      <xsl:call-template name="inlay:attributes"/>
      <xsl:choose>
        <xsl:when test="$level = 1">
          <xsl:attribute name="padding-before" select="if (../../@kind = 'part') then '160pt' else '24pt'"/>
          <xsl:attribute name="padding-after" select="'10pt'"/>
          <xsl:attribute name="border-bottom" select="'1.5pt solid ' || /book/@brand"/>
          <fo:marker marker-class-name="topic"/>
          <xsl:for-each select="label">
            <fo:block role="Span" font-size="12pt" font-weight="500" color="{$inlay:accent}" space-after="6pt">
              <xsl:apply-templates/>
            </fo:block>
          </xsl:for-each>
        </xsl:when>
        <xsl:when test="$level = 2">
          <xsl:attribute name="color" select="(@color, ../@color, $inlay:accent)[1]"/>
          <fo:marker marker-class-name="topic">
            <xsl:apply-templates select="../running/node()"/>
          </fo:marker>
        </xsl:when>
        <xsl:when test="$level gt 3">
          <xsl:attribute name="color" select="(@color, ../@color, $inlay:accent)[1]"/>
        </xsl:when>
      </xsl:choose>
      <xsl:apply-templates select="node() except label"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="section/title">
    <fo:block
      role="H{min((xs:integer(../@level), 6))}"
      font-size="10pt"
      font-weight="700"
      space-before="12pt"
      space-after="3pt"
      keep-with-next.within-column="1">
      <xsl:call-template name="inlay:content"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="title | heading">
    <fo:block font-weight="700" space-before="10pt" space-after="3pt" keep-with-next.within-column="1">
      <xsl:call-template name="inlay:content"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="p | shortdesc">
    <fo:block space-before="6pt" space-after="6pt">
      <xsl:if test="@leads">
        <xsl:attribute name="keep-with-next.within-column" select="1"/>
      </xsl:if>
      <xsl:call-template name="inlay:content"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="section | abstract | bodydiv | sectiondiv | div | figgroup | desc | dl | dlentry | imagemap | links | table">
    <fo:block role="Div" space-before="{if (self::table) then 10 else 5}pt" space-after="{if (self::table) then 10 else 5}pt">
      <xsl:if test="contains-token(@class, 'typeofhazard') or contains-token(@class, 'dlhead')">
        <xsl:attribute name="font-weight" select="700"/>
      </xsl:if>
      <xsl:call-template name="inlay:content"/>
    </fo:block>
  </xsl:template>

  <!-- What belongs to a step stands nearer to it than the next step does. -->
  <xsl:template match="itemgroup">
    <fo:block role="Div" space-before="3pt" space-after="3pt">
      <xsl:call-template name="inlay:content"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="area"/>

  <xsl:template match="page-break">
    <fo:block break-after="page"/>
  </xsl:template>

  <xsl:template match="equation-block">
    <fo:block space-before="8pt" space-after="8pt" text-align="center">
      <xsl:call-template name="inlay:attributes"/>
      <xsl:apply-templates select="node() except equation-number"/>
      <xsl:for-each select="equation-number">
        <fo:leader leader-length="24pt"/>
        <xsl:apply-templates select="."/>
      </xsl:for-each>
    </fo:block>
  </xsl:template>

  <xsl:template match="ul | ol">
    <fo:list-block provisional-distance-between-starts="20pt" provisional-label-separation="4pt" space-before="5pt" space-after="6pt">
      <xsl:call-template name="inlay:content"/>
    </fo:list-block>
  </xsl:template>

  <xsl:template match="li">
    <xsl:variable name="tight" as="xs:boolean" select="contains-token(../@class, 'compact') or contains-token(../@class, 'sl')"/>
    <xsl:variable name="space" as="xs:integer" select="if (contains-token(@class, 'step')) then 7 else 4"/>
    <fo:list-item space-before="{if ($tight) then 1 else $space}pt">
      <xsl:call-template name="inlay:attributes"/>
      <fo:list-item-label end-indent="label-end()">
        <fo:block text-align="end" color="{$inlay:accent}" font-family="text" font-weight="700" wrap-option="no-wrap">
          <xsl:choose>
            <xsl:when test="@number">
              <xsl:attribute name="font-weight" select="500"/>
              <xsl:if test="string-length(@number) gt 2">
                <xsl:attribute name="start-indent" select="'inherited-property-value(start-indent) - 14pt'"/>
              </xsl:if>
              <xsl:text>{@number}.</xsl:text>
            </xsl:when>
            <xsl:when test="not(contains-token(../@class, 'sl'))">
              <xsl:text>{if (count(ancestor::ul) mod 2 = 1) then '•' else '–'}&#160;</xsl:text>
            </xsl:when>
            <!-- FOP drops an item whose label is empty and whose body starts with an empty block. -->
            <xsl:otherwise>
              <xsl:text>&#160;</xsl:text>
            </xsl:otherwise>
          </xsl:choose>
        </fo:block>
      </fo:list-item-label>
      <fo:list-item-body start-indent="body-start()">
        <fo:block>
          <xsl:apply-templates/>
        </fo:block>
      </fo:list-item-body>
    </fo:list-item>
  </xsl:template>

  <xsl:template match="dt">
    <fo:block font-weight="700" keep-with-next.within-column="1">
      <xsl:call-template name="inlay:content"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="dd">
    <fo:block start-indent="inherited-property-value(start-indent) + 16pt" space-before="1pt" space-before.precedence="1">
      <xsl:call-template name="inlay:content"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="link">
    <fo:block start-indent="inherited-property-value(start-indent) + 12pt" space-before="2pt">
      <xsl:apply-templates/>
    </fo:block>
  </xsl:template>

  <!-- The signal word stands on the colour that ANSI Z535 and ISO 3864 give it. -->
  <xsl:template match="note[contains-token(@class, 'hazardstatement')]">
    <xsl:variable
      name="colors"
      as="xs:string+"
      select="
        if (@type = 'danger') then ('#c8102e', '#fff')
        else if (@type = 'warning') then ('#ff8200', '#000')
        else if (@type = 'caution') then ('#ffd100', '#000')
        else ('#005eb8', '#fff')"/>
    <fo:block
      role="Div"
      space-before="9pt"
      space-after="9pt"
      margin-left="0"
      margin-right="0"
      border="1.5pt solid {$colors[1]}"
      keep-together.within-column="1">
      <xsl:call-template name="inlay:attributes"/>
      <fo:block
        font-size="11.5pt"
        font-weight="700"
        text-transform="uppercase"
        color="{$colors[2]}"
        background-color="{$colors[1]}"
        margin-left="0"
        margin-right="0"
        padding="4pt 9pt"
        keep-with-next.within-column="1">
        <xsl:apply-templates select="heading[1]/node()"/>
      </fo:block>
      <fo:block margin-left="0" margin-right="0" padding="3pt 9pt 5pt">
        <xsl:apply-templates select="node() except heading[1]"/>
      </fo:block>
    </fo:block>
  </xsl:template>

  <xsl:template match="note">
    <xsl:variable
      name="colors"
      as="xs:string+"
      select="
        if (@type = 'danger') then ('#b3261e', '#fdf0ef')
        else if (@type = ('warning', 'caution', 'attention', 'important', 'restriction')) then ('#955300', '#fff7e8')
        else if (@type = ('tip', 'fastpath')) then ('#1b6e3c', '#eff8f1')
        else ($inlay:accent, '#f3f5f9')"/>
    <fo:block
      role="Div"
      space-before="9pt"
      space-after="9pt"
      margin-left="0"
      margin-right="0"
      padding="6pt 9pt"
      background-color="{$colors[2]}"
      border-start-width="2.5pt"
      border-start-style="solid"
      border-start-color="{$colors[1]}"
      keep-together.within-column="1">
      <xsl:call-template name="inlay:attributes"/>
      <fo:block font-weight="700" color="{$colors[1]}" keep-with-next.within-column="1" space-after="1pt" space-after.precedence="1">
        <xsl:apply-templates select="heading[1]/node()"/>
      </fo:block>
      <fo:block space-after="0.1pt" space-after.precedence="1">
        <xsl:apply-templates select="node() except heading[1]"/>
      </fo:block>
    </fo:block>
  </xsl:template>

  <xsl:template match="lq">
    <fo:block
      role="BlockQuote"
      space-before="8pt"
      space-after="8pt"
      margin-left="8pt"
      margin-right="8pt"
      padding-start="10pt"
      border-start-width="1.5pt"
      border-start-style="solid"
      border-start-color="#c9ced6">
      <xsl:call-template name="inlay:content"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="pre">
    <fo:block
      role="Code"
      font-family="code"
      font-size="{@size}pt"
      font-weight="400"
      font-style="normal"
      line-height="1.36"
      text-align="start"
      space-before="7pt"
      space-after="8pt"
      margin-left="0"
      margin-right="0"
      padding="6pt 7pt"
      background-color="#f4f5f7"
      linefeed-treatment="preserve"
      white-space-collapse="false"
      white-space-treatment="preserve"
      wrap-option="{if (@nowrap) then 'no-wrap' else 'wrap'}">
      <xsl:call-template name="inlay:frame"/>
      <xsl:if test="@keep">
        <xsl:attribute name="keep-together.within-column" select="1"/>
      </xsl:if>
      <xsl:call-template name="inlay:content"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="lines">
    <fo:block space-before="6pt" space-after="6pt" linefeed-treatment="preserve">
      <xsl:call-template name="inlay:frame"/>
      <xsl:call-template name="inlay:content"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="syntaxdiagram">
    <fo:block
      role="Code"
      font-family="code"
      font-size="{8.4 * (@scale, 100)[1] div 100}pt"
      space-before="7pt"
      space-after="8pt"
      margin-left="0"
      margin-right="0"
      padding="6pt 7pt"
      border="{$inlay:rule}">
      <xsl:call-template name="inlay:content"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="fig">
    <fo:block role="Div" space-before="10pt" space-after="10pt">
      <xsl:call-template name="inlay:attributes"/>
      <fo:block role="Div">
        <xsl:call-template name="inlay:frame"/>
        <xsl:apply-templates select="node() except (title | desc)"/>
      </fo:block>
      <xsl:for-each select="title | desc">
        <fo:block role="Caption" font-size="8.8pt" color="{$inlay:muted}" space-before="4pt" keep-with-previous.within-column="1">
          <xsl:call-template name="inlay:content"/>
        </fo:block>
      </xsl:for-each>
    </fo:block>
  </xsl:template>

  <xsl:template match="footnotes">
    <xsl:apply-templates/>
  </xsl:template>

  <!-- A footnote inherits from where it is called, which may be a title or code. -->
  <xsl:template match="fn">
    <fo:block
      font-family="text"
      font-size="8pt"
      font-weight="400"
      font-style="normal"
      text-decoration="none"
      line-height="1.35"
      color="#1d2129"
      text-align="start"
      text-align-last="relative"
      text-indent="0"
      space-before="3pt"
      wrap-option="wrap"
      linefeed-treatment="treat-as-space"
      white-space-collapse="true">
      <xsl:if test="parent::fn-ref">
        <xsl:attribute name="start-indent" select="0"/>
        <xsl:attribute name="end-indent" select="0"/>
      </xsl:if>
      <xsl:call-template name="inlay:content"/>
    </fo:block>
  </xsl:template>

  <!-- Metadata is there for a team's own templates to select. -->
  <xsl:template match="prolog | titlealts | data | data-about | topicmeta"/>
</xsl:stylesheet>
