<?xml version="1.0" encoding="UTF-8"?>
<!-- The frame of every page: head, header, navigation and footer. Scripts add the controls that need them. -->
<xsl:stylesheet
  version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:inlay="urn:inlay"
  exclude-result-prefixes="#all"
  expand-text="yes">
  <xsl:template match="page">
    <html>
      <xsl:copy-of select="@lang | @dir"/>
      <head>
        <meta charset="utf-8"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <title>{@title}{if (@title = @site-title) then '' else ' · ' || @site-title}</title>
        <xsl:for-each select="@description">
          <meta name="description" content="{.}"/>
        </xsl:for-each>
        <xsl:copy-of select="meta"/>
        <xsl:if test="@private">
          <meta name="robots" content="noindex"/>
        </xsl:if>
        <xsl:for-each select="@canonical">
          <link rel="canonical" href="{.}"/>
        </xsl:for-each>
        <xsl:for-each select="@feed">
          <link rel="alternate" type="application/atom+xml" title="{../@site-title}" href="{.}"/>
        </xsl:for-each>
        <link rel="icon" href="{(@logo, 'data:,')[1]}"/>
        <xsl:for-each select="css">
          <link rel="stylesheet" href="{@href}"/>
        </xsl:for-each>
        <script src="{@root}{if (@shared-files) then '../' else ''}_inlay/inlay.js">
          <xsl:if test="@shared-files">
            <xsl:attribute name="data-root" select="'./' || @root"/>
          </xsl:if>
        </script>
        <script src="{@root}_inlay/site.js" defer=""/>
        <xsl:apply-templates select="." mode="inlay:head"/>
      </head>
      <body data-page="{@address}" data-navigation="{@navigation}">
        <a class="skip" href="#inlay-main">{words/@skip}</a>
        <xsl:apply-templates select="." mode="inlay:header"/>
        <div class="frame">
          <xsl:if test="@navigation != 'none'">
            <nav class="sidebar" aria-label="{words/@contents}">
              <a class="sidebar-home" href="{@home}">{words/@contents}</a>
              <xsl:apply-templates select="navigation[entry]"/>
            </nav>
          </xsl:if>
          <main id="inlay-main">
            <xsl:apply-templates select="trail[entry], content, front, site, index"/>
            <xsl:for-each select="@edit">
              <p class="edit">
                <a href="{.}">{../words/@edit}</a>
              </p>
            </xsl:for-each>
            <xsl:if test="previous | next">
              <nav class="turn" aria-label="{words/@previous}, {words/@next}">
                <xsl:for-each select="previous">
                  <a rel="prev" href="{@href}"><small>{../words/@previous}</small> {@title}</a>
                </xsl:for-each>
                <xsl:for-each select="next">
                  <a rel="next" href="{@href}"><small>{../words/@next}</small> {@title}</a>
                </xsl:for-each>
              </nav>
            </xsl:if>
          </main>
          <xsl:apply-templates select="outline[entry[2]]"/>
        </div>
        <xsl:apply-templates select="." mode="inlay:footer"/>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="page" mode="inlay:head"/>

  <xsl:template match="page" mode="inlay:header">
    <header class="masthead">
      <a class="brand" href="{@home}">
        <xsl:for-each select="@logo">
          <img src="{.}" alt=""/>
        </xsl:for-each>
        <span dir="auto">{@site-title}</span>
      </a>
      <xsl:for-each select="@header">
        <span class="tagline">{.}</span>
      </xsl:for-each>
    </header>
  </xsl:template>

  <xsl:template match="page" mode="inlay:footer">
    <xsl:for-each select="@footer">
      <footer class="colophon-line">{.}</footer>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="navigation">
    <ul>
      <xsl:apply-templates mode="inlay:navigation"/>
    </ul>
  </xsl:template>

  <xsl:template match="entry" mode="inlay:navigation">
    <li>
      <xsl:call-template name="inlay:entry"/>
      <xsl:if test="entry">
        <ul>
          <xsl:apply-templates mode="#current"/>
        </ul>
      </xsl:if>
    </li>
  </xsl:template>

  <xsl:template match="trail">
    <nav class="trail" aria-label="{../words/@trail}">
      <ol>
        <xsl:apply-templates mode="inlay:navigation"/>
      </ol>
    </nav>
  </xsl:template>

  <xsl:template match="outline">
    <nav class="outline" aria-label="{../words/@outline}">
      <p>{../words/@outline}</p>
      <ul>
        <xsl:for-each select="entry">
          <li class="level-{@level}">
            <a href="{@href}">{@title}</a>
          </li>
        </xsl:for-each>
      </ul>
    </nav>
  </xsl:template>

  <!-- A line of navigation: a link, or a heading that has no page. -->
  <xsl:template name="inlay:entry">
    <xsl:choose>
      <xsl:when test="@current">
        <a href="{@href}" aria-current="page">{@title}</a>
      </xsl:when>
      <xsl:when test="@href">
        <a href="{@href}">{@title}</a>
      </xsl:when>
      <xsl:otherwise>
        <span>{@title}</span>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
