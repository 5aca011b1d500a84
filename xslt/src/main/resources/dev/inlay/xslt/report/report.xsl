<?xml version="1.0" encoding="UTF-8"?>
<!-- The reuse report: the frame of every page, the overview and the graph. Addresses in the data are from the report's top. -->
<xsl:stylesheet
  version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:r="urn:inlay:report"
  exclude-result-prefixes="#all"
  expand-text="yes">
  <xsl:include href="tables.xsl"/>
  <xsl:include href="unit.xsl"/>

  <xsl:output method="html" html-version="5" encoding="UTF-8" indent="no" include-content-type="no" escape-uri-attributes="no"/>

  <!-- An address as this page must write it. One with a scheme stays as it is. -->
  <xsl:function name="r:href" as="xs:string">
    <xsl:param name="address" as="attribute()"/>
    <xsl:sequence select="if (contains($address, ':/')) then string($address) else root($address)/*/@up || $address"/>
  </xsl:function>

  <xsl:function name="r:counted" as="xs:string">
    <xsl:param name="count" as="xs:integer"/>
    <xsl:param name="noun" as="xs:string"/>
    <xsl:sequence select="format-number($count, '#,##0') || ' ' || $noun || (if ($count = 1) then '' else 's')"/>
  </xsl:function>

  <xsl:function name="r:percent" as="xs:integer">
    <xsl:param name="part" as="xs:integer"/>
    <xsl:param name="whole" as="xs:integer"/>
    <xsl:sequence select="if ($whole = 0) then 0 else 100 * $part idiv $whole"/>
  </xsl:function>

  <!-- A link, or plain text where there is nowhere to go. -->
  <xsl:function name="r:link" as="element()">
    <xsl:param name="address" as="attribute()?"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="$address">
        <a href="{r:href($address)}">{$text}</a>
      </xsl:when>
      <xsl:otherwise>
        <span>{$text}</span>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:template match="/" as="element(html)">
    <xsl:variable name="up" as="xs:string" select="string(*/@up)"/>
    <html lang="en" data-up="{$up}">
      <head>
        <meta charset="UTF-8"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta name="robots" content="noindex"/>
        <title>{*/@title} – Reuse report</title>
        <link rel="icon" href="data:,"/>
        <link rel="stylesheet" href="{$up}report.css"/>
        <xsl:for-each select="if (unit) then ('unit', 'relations', 'map') else if (graph) then ('relations', 'graph') else 'tables'">
          <script defer="defer" src="{$up}{.}.js"/>
        </xsl:for-each>
      </head>
      <body>
        <header>
          <a class="brand" href="{$up}index.html">Reuse report</a>
          <nav aria-label="Report">
            <a href="{$up}topics.html">Topics</a>
            <a href="{$up}reused.html">Most reused</a>
            <a href="{$up}unused.html">Unused</a>
            <a href="{$up}duplicates.html">Duplicates</a>
            <a href="{$up}graph.html">Graph</a>
          </nav>
        </header>
        <main class="{name(*)}">
          <xsl:apply-templates/>
        </main>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="overview" as="element()*">
    <h1>Who reads what</h1>
    <xsl:if test="@conceals">
      <p class="note">Private contexts are left out of this report.</p>
    </xsl:if>
    <div class="figures">
      <a href="#overlap"><b>{r:percent(overlap/@reused, overlap/@words)}%</b> of published words are reused</a>
      <a href="#contexts"><b>{format-number(table[@name = 'contexts']/@total, '#,##0')}</b> contexts</a>
      <a href="topics.html"><b>{format-number(table[@name = 'topics']/@total, '#,##0')}</b> topics</a>
      <a href="unused.html"><b>{format-number(table[@name = 'unused']/@total, '#,##0')}</b> unused</a>
      <a href="findings.html"><b>{format-number(table[@name = 'findings']/@total, '#,##0')}</b> findings</a>
    </div>
    <xsl:apply-templates
      select="table[@name = 'findings'][row], table[@name = 'contexts'], overlap, table[not(@name = ('findings', 'contexts'))]"/>
    <p class="note">All of this for programs: <a href="reuse.json">reuse.json</a>, <a href="reuse.csv">reuse.csv</a>.</p>
  </xsl:template>

  <xsl:template match="overlap" as="element(section)">
    <section id="overlap">
      <h2>Overlap</h2>
      <p class="note">A published word is <i>reused</i> when the paragraph, item or cell that holds it is published in more than one
        place: in another context, or again in the same one. That is {format-number(@reused, '#,##0')} of
        {r:counted(@words, 'word')}; {r:percent(@referenced, @words)}% stand in blocks that a content reference brings in. Each cell gives
        the share of the row's words that the column publishes too.</p>
      <div class="scroll" tabindex="0" role="group" aria-label="Overlap">
        <table class="matrix">
          <thead>
            <tr>
              <td/>
              <xsl:for-each select="from">
                <th scope="col">
                  <span>{@context}</span>
                </th>
              </xsl:for-each>
            </tr>
          </thead>
          <tbody>
            <xsl:for-each select="from">
              <xsl:variable name="row" as="xs:integer" select="position()"/>
              <tr>
                <th scope="row">{@context}</th>
                <xsl:for-each select="to">
                  <xsl:variable name="share" as="xs:integer" select="r:percent(@words, ../@words)"/>
                  <td style="--share: {if (position() = $row) then 0 else $share}" title="{r:counted(@words, 'word')}">{
                    if (position() = $row) then '·' else $share || '%'}</td>
                </xsl:for-each>
              </tr>
            </xsl:for-each>
          </tbody>
        </table>
      </div>
    </section>
  </xsl:template>

  <xsl:template match="graph" as="element()*">
    <h1>The whole doc set</h1>
    <div class="controls">
      <label>Context <select id="graph-context">
        <option value="">All</option>
      </select></label>
      <label><input type="checkbox" id="graph-reuse"/> Draw reuse</label>
      <label><input type="checkbox" id="graph-links"/> Draw links</label>
      <input type="search" id="graph-find" placeholder="Find a topic" aria-label="Find a topic"/>
    </div>
    <div class="split">
      <div id="graph" class="canvas" role="img" aria-label="Topics in rings by their depth in the outline"/>
      <aside id="graph-side" aria-live="polite">Each ring is a level of the outline, and a larger dot has more uses. Topics that no context
        publishes stand outside. Click a topic to see what it touches; zoom in for titles.</aside>
    </div>
    <noscript>
      <p>The graph needs scripts. <a href="topics.html">Topics</a> lists the same.</p>
    </noscript>
  </xsl:template>
</xsl:stylesheet>
