<?xml version="1.0" encoding="UTF-8"?>
<!-- Phrases, links, footnote marks and backpointers. -->
<xsl:stylesheet
  version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:inlay="urn:inlay"
  exclude-result-prefixes="#all"
  expand-text="yes">
  <xsl:template match="*">
    <span>
      <xsl:call-template name="inlay:content"/>
    </span>
  </xsl:template>

  <xsl:template match="b | i | u | sup | sub | em | strong | cite | var">
    <xsl:copy>
      <xsl:call-template name="inlay:content"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="codeph | tt | filepath | synph | cmdname | apiname | option | parmname | markupname">
    <code>
      <xsl:call-template name="inlay:content"/>
    </code>
  </xsl:template>

  <xsl:template match="userinput">
    <kbd>
      <xsl:call-template name="inlay:content"/>
    </kbd>
  </xsl:template>

  <xsl:template match="systemoutput | msgph">
    <samp>
      <xsl:call-template name="inlay:content"/>
    </samp>
  </xsl:template>

  <xsl:template match="varname">
    <var>
      <xsl:call-template name="inlay:content"/>
    </var>
  </xsl:template>

  <xsl:template match="line-through">
    <s>
      <xsl:call-template name="inlay:content"/>
    </s>
  </xsl:template>

  <xsl:template match="label">
    <span class="label">
      <xsl:apply-templates/>
    </span>
    <xsl:text> </xsl:text>
  </xsl:template>

  <xsl:template match="br">
    <br/>
  </xsl:template>

  <xsl:template match="line-number">
    <span class="line-number" aria-hidden="true">{.}</span>
  </xsl:template>

  <xsl:template match="flag">
    <span class="flag">
      <xsl:apply-templates/>
    </span>
  </xsl:template>

  <xsl:template match="xref[@href]">
    <a>
      <xsl:copy-of select="@href | @title"/>
      <xsl:if test="@scope = ('external', 'peer')">
        <xsl:attribute name="rel" select="'external'"/>
      </xsl:if>
      <xsl:call-template name="inlay:content"/>
    </a>
  </xsl:template>

  <xsl:template match="fn-ref">
    <sup class="fn-ref">
      <xsl:copy-of select="@id"/>
      <xsl:choose>
        <xsl:when test="@href">
          <a href="{@href}">{callout}</a>
        </xsl:when>
        <xsl:otherwise>{callout}</xsl:otherwise>
      </xsl:choose>
    </sup>
  </xsl:template>

  <!-- Hidden until the review switch is on. -->
  <xsl:template match="backpointers">
    <span class="backpointers" hidden="">
      <button type="button" aria-expanded="false" title="{@unit}">{@count}×</button>
      <span class="uses">
        <code>{@unit}</code>
        <xsl:for-each select="use">
          <a><xsl:copy-of select="@href"/><b>{@context}</b> {@kind} {@source}</a>
        </xsl:for-each>
        <xsl:for-each select="@more">
          <span>+{.}</span>
        </xsl:for-each>
      </span>
    </span>
  </xsl:template>
</xsl:stylesheet>
