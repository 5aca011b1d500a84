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
        <link rel="icon" href="{if (*/@logo) then $up || */@logo else 'data:,'}"/>
        <link rel="stylesheet" href="{$up}_inlay/inlay.css"/>
        <link rel="stylesheet" href="{$up}report.css"/>
        <script src="{$up}_inlay/inlay.js"/>
        <script defer="defer" src="{$up}frame.js"/>
        <xsl:for-each
          select="if (unit) then ('unit', 'relations', 'map') else if (graph) then ('relations', 'graph', 'sharing') else 'tables'">
          <script defer="defer" src="{$up}{.}.js"/>
        </xsl:for-each>
      </head>
      <body>
        <header class="masthead">
          <a class="brand" href="{$up}index.html">
            <xsl:for-each select="*/@logo">
              <img src="{$up}{.}" alt=""/>
            </xsl:for-each>
            <span>Reuse report</span>
          </a>
        </header>
        <nav class="tabs" aria-label="Report">
          <a href="{$up}index.html">Overview</a>
          <a href="{$up}reused.html">Most shared</a>
          <a href="{$up}changed.html">Changed</a>
          <a href="{$up}forks.html">Forks</a>
          <a href="{$up}duplicates.html">Duplicates</a>
          <a href="{$up}unused.html">Unused</a>
          <a href="{$up}topics.html">Topics</a>
          <a href="{$up}graph.html">Graph</a>
        </nav>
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
    <p class="figures">
      <a href="#overlap"><b>{r:percent(overlap/@reused, overlap/@words)}%</b> of published words are reused</a>
      <a href="#contexts">{r:counted(table[@name = 'contexts']/@total, 'context')}</a>
      <a href="topics.html">{r:counted(@topics, 'topic')}</a>
      <a href="findings.html">{r:counted(table[@name = 'findings']/@total, 'finding')}</a>
    </p>
    <div class="cards questions">
      <xsl:apply-templates select="question"/>
    </div>
    <xsl:apply-templates
      select="table[@name = 'findings'][row], table[@name = 'contexts'], overlap, table[not(@name = ('findings', 'contexts'))]"/>
    <p class="note">All of this for programs: <a href="reuse.json">reuse.json</a>, <a href="reuse.csv">reuse.csv</a>.</p>
  </xsl:template>

  <!-- What a reviewer asks first, with the first few answers. -->
  <xsl:template match="question" as="element(section)">
    <xsl:variable
      name="words"
      as="xs:string+"
      select="map {
        'reused': ('What is most shared', 'Nothing is used twice.'),
        'changed': ('What changed', 'Git shows no edit since the base, and no topic in the last commits.'),
        'drifted': ('What has drifted', 'No fork, and no copied passage that differs from its copies.'),
        'unused': ('What is unused', 'Everything reaches a reader.')
      }(string(@name))"/>
    <section class="card" id="{@name}">
      <h2>{$words[1]}</h2>
      <xsl:choose>
        <xsl:when test="teaser">
          <ol>
            <xsl:for-each select="teaser">
              <li>
                <span>
                  <xsl:sequence select="r:link(@href, string(.))"/>
                  <small>{@detail}</small>
                </span>
                <small>{@figure}</small>
              </li>
            </xsl:for-each>
          </ol>
        </xsl:when>
        <xsl:otherwise>
          <p>{$words[2]}</p>
        </xsl:otherwise>
      </xsl:choose>
      <p class="actions">
        <xsl:for-each select="all[@total > 0]">
          <a href="{@href}">{if (../all[2]) then @title else 'See all'} · {format-number(@total, '#,##0')}</a>
        </xsl:for-each>
      </p>
    </section>
  </xsl:template>

  <xsl:template match="overlap" as="element(section)">
    <section id="overlap">
      <h2>Overlap</h2>
      <p class="note">A published word is <i>reused</i> when the paragraph, item or cell that holds it is published in more than one
        place: in another context, or again in the same one. That is {format-number(@reused, '#,##0')} of
        {r:counted(@words, 'word')}; {r:percent(@referenced, @words)}% stand in blocks that a content reference brings in. Each cell gives
        the share of the row's words that the column publishes too.</p>
      <p>
        <a href="graph.html">See what the contexts share</a>
      </p>
      <xsl:if test="from[2]">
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
      </xsl:if>
    </section>
  </xsl:template>

  <xsl:template match="graph" as="element()*">
    <h1>What the contexts share</h1>
    <section id="sharing" hidden="hidden">
      <div class="split">
        <div id="contexts" class="canvas" role="img" aria-label="The contexts, joined by the topics that they share"/>
        <aside id="sharing-side" aria-live="polite"/>
      </div>
      <h2>Topics, by the contexts that read them</h2>
      <div class="scroll" id="sets" tabindex="0" role="group" aria-label="Topics, by the contexts that read them"/>
    </section>
    <h2 id="outline">Inside one context</h2>
    <div class="controls">
      <label>Context <select id="graph-context"/></label>
      <label>Mark what it shares with <select id="graph-other">
        <option value="">any other</option>
      </select></label>
      <label><input type="checkbox" id="graph-reuse"/> Draw reuse</label>
      <label><input type="checkbox" id="graph-links"/> Draw links</label>
      <input type="search" id="graph-find" placeholder="Find a topic" aria-label="Find a topic"/>
    </div>
    <div class="split">
      <div id="graph" class="canvas" role="img" aria-label="Topics in rings by their depth in the outline"/>
      <aside
        id="graph-side"
        aria-live="polite">Each ring is a level of the outline. A shared topic is orange, and a larger dot has more uses.
        Topics that no context
        publishes whole stand outside. Click a topic to see what it touches; zoom in for titles.</aside>
    </div>
    <noscript>
      <p>The graph needs scripts. <a href="topics.html">Topics</a> lists the same.</p>
    </noscript>
  </xsl:template>
</xsl:stylesheet>
