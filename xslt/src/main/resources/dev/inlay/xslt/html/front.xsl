<?xml version="1.0" encoding="UTF-8"?>
<!-- The pages that are not topics: the top of a site, a publication's front page, and its index. -->
<xsl:stylesheet
  version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:inlay="urn:inlay"
  exclude-result-prefixes="#all"
  expand-text="yes">
  <xsl:template match="site">
    <div class="hero">
      <h1>{@title}</h1>
      <xsl:call-template name="inlay:actions"/>
    </div>
    <div class="cards">
      <xsl:for-each select="publication">
        <section class="card">
          <p class="context-name">{@context}</p>
          <h2 dir="auto">
            <xsl:choose>
              <xsl:when test="action">
                <a href="{action[1]/@href}">{@title}</a>
              </xsl:when>
              <xsl:otherwise>{@title}</xsl:otherwise>
            </xsl:choose>
          </h2>
          <xsl:for-each select="@summary">
            <p dir="auto">{.}</p>
          </xsl:for-each>
          <xsl:call-template name="inlay:actions"/>
        </section>
      </xsl:for-each>
    </div>
  </xsl:template>

  <xsl:template match="front">
    <div class="hero">
      <h1>{@title}</h1>
      <xsl:for-each select="@subtitle, @summary">
        <p class="shortdesc">{.}</p>
      </xsl:for-each>
      <xsl:call-template name="inlay:actions"/>
    </div>
    <div class="cards contents">
      <xsl:for-each select="entry">
        <section class="card">
          <h2>
            <xsl:call-template name="inlay:entry"/>
          </h2>
          <xsl:for-each select="@summary">
            <p>{.}</p>
          </xsl:for-each>
          <xsl:if test="entry">
            <ul>
              <xsl:apply-templates select="entry" mode="inlay:navigation"/>
            </ul>
          </xsl:if>
        </section>
      </xsl:for-each>
    </div>
    <xsl:for-each select="@copyright">
      <p class="copyright">{.}</p>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="inlay:actions" as="element()?">
    <xsl:if test="action">
      <p class="actions">
        <xsl:for-each select="action">
          <a href="{@href}">{@title}</a>
          <xsl:text> </xsl:text>
        </xsl:for-each>
      </p>
    </xsl:if>
  </xsl:template>

  <xsl:template match="index">
    <h1>{@title}</h1>
    <p class="actions">
      <xsl:for-each select="index-group">
        <a href="#group-{position()}">{heading}</a>
        <xsl:text> </xsl:text>
      </xsl:for-each>
    </p>
    <xsl:for-each select="index-group">
      <section class="index-group" id="group-{position()}">
        <h2>{heading}</h2>
        <ul>
          <xsl:apply-templates select="index-term"/>
        </ul>
      </section>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="index-term">
    <li>
      <xsl:copy-of select="@id"/>
      <xsl:choose>
        <xsl:when test="count(place) = 1">
          <a href="{place/@href}" title="{place/@title}">{words}</a>
        </xsl:when>
        <xsl:otherwise>
          <xsl:text>{words}</xsl:text>
          <xsl:for-each select="place">{if (position() = 1) then ': ' else '; '}<a href="{@href}">{@title}</a></xsl:for-each>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:for-each select="see">, <xsl:apply-templates/></xsl:for-each>
      <xsl:if test="index-term">
        <ul>
          <xsl:apply-templates select="index-term"/>
        </ul>
      </xsl:if>
    </li>
  </xsl:template>
</xsl:stylesheet>
