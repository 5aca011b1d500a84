<?xml version="1.0" encoding="UTF-8"?>
<!-- The page of `check` for reviewers: one file, with no scripts, so that CI can attach it. -->
<xsl:stylesheet
  version="3.0"
  expand-text="yes"
  exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xsl:output method="html" html-version="5" encoding="UTF-8" indent="no" include-content-type="no"/>

  <xsl:param name="json" as="xs:string" required="yes"/>

  <!-- HTML has no place for the C1 control characters that XML allows. -->
  <xsl:variable name="outcome" as="map(*)" select="parse-json(replace($json, '[&#x7F;-&#x9F;]', '&#xFFFD;'))"/>

  <xsl:template name="xsl:initial-template" as="element(html)">
    <html lang="en">
      <head>
        <meta charset="UTF-8"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <title>Inlay: {$outcome?summary}</title>
        <style>{unparsed-text('check.css', 'utf-8')}</style>
      </head>
      <body>
        <main>
          <h1 class="{if ($outcome?fails) then 'error' else 'passes'}">{$outcome?summary}</h1>
          <p class="quiet">Base: {$outcome?base}<xsl:if test="$outcome?author"><br/>Author: {$outcome?author}</xsl:if></p>
          <xsl:for-each select="$outcome?notes?*">
            <p>{.}</p>
          </xsl:for-each>
          <xsl:apply-templates select="$outcome?changes?*" mode="change"/>
          <xsl:where-populated>
            <section>
              <xsl:on-non-empty>
                <h2>Other findings</h2>
              </xsl:on-non-empty>
              <xsl:apply-templates select="$outcome?findings?*[not(?unit = $outcome?changes?*?unit)]" mode="finding"/>
            </section>
          </xsl:where-populated>
        </main>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="." mode="change" as="element(section)">
    <xsl:variable name="unit" as="xs:string" select="?unit"/>
    <section>
      <h2>
        <code>{$unit}</code>
      </h2>
      <p class="quiet">Changes {?extent}: {?standing}.</p>
      <xsl:for-each-group select="?reach?*" group-by="string-join(?diffs?*?pieces?* ! (?kind || ?text), '&#10;')">
        <div class="reading">
          <xsl:for-each select="?diffs?*">
            <p class="diff">
              <xsl:apply-templates select="?pieces?*" mode="piece"/>
            </p>
          </xsl:for-each>
          <xsl:apply-templates select="current-group()" mode="context"/>
        </div>
      </xsl:for-each-group>
      <xsl:apply-templates select="$outcome?findings?*[?unit = $unit]" mode="finding"/>
    </section>
  </xsl:template>

  <xsl:template match="." mode="context" as="element(details)">
    <xsl:variable name="topics" as="xs:string*" select="?topics?*"/>
    <details>
      <summary><strong>{?context}</strong> ({if (exists(?owners?*)) then string-join(?owners?*, ', ') else 'no owner'}): {
        if (empty($topics)) then 'in the map' else if (count($topics) = 1) then '1 topic' else count($topics) || ' topics'}</summary>
      <ul>
        <xsl:for-each select="$topics">
          <li>
            <code>{.}</code>
          </li>
        </xsl:for-each>
      </ul>
    </details>
  </xsl:template>

  <xsl:template match=".[?kind = 'REMOVED']" mode="piece" as="element(del)">
    <del>{?text}</del>
  </xsl:template>
  <xsl:template match=".[?kind = 'ADDED']" mode="piece" as="element(ins)">
    <ins>{?text}</ins>
  </xsl:template>
  <xsl:template match="." mode="piece" as="text()">{?text}</xsl:template>

  <xsl:template match="." mode="finding" as="element(div)">
    <div class="finding">
      <p><strong class="{?severity}">{?severity}: {?rule}</strong> at <code>{?location}</code><br/>{?text}</p>
      <xsl:if test="?remedy">
        <p class="remedy">{?remedy}</p>
      </xsl:if>
      <xsl:for-each select="?ways?*">
        <p class="quiet">{?when}:</p>
        <pre>{?command}</pre>
      </xsl:for-each>
    </div>
  </xsl:template>
</xsl:stylesheet>
