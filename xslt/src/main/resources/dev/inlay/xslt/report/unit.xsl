<?xml version="1.0" encoding="UTF-8"?>
<!-- A unit's page: its verdict, its text, its uses and its links. -->
<xsl:stylesheet
  version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:r="urn:inlay:report"
  exclude-result-prefixes="#all"
  expand-text="yes">
  <xsl:template match="unit" as="element()*">
    <p class="kicker">{@type}<xsl:for-each select="within"> in <xsl:sequence select="r:link(@href, string(.))"/></xsl:for-each></p>
    <h1>{@title}</h1>
    <p class="address"><code>{@address}</code> · <xsl:sequence select="r:link(@source, 'source, line ' || @line)"/></p>
    <div class="verdict {@verdict}">
      <p>
        <b>{@verdict}</b>
        <xsl:choose>
          <xsl:when test="@lends"> No map includes it whole, but readers get it through links or by its parts.</xsl:when>
          <xsl:when test="@verdict = 'unused'"> No context includes it.</xsl:when>
          <xsl:when test="@verdict = 'single'"> One use: it is that publication's own text.</xsl:when>
          <xsl:otherwise>
            <a href="#uses">{r:counted(@count, 'use')}</a>
            <xsl:text> in {r:counted(count(reader), 'context')}. An edit can reach all of them.</xsl:text>
          </xsl:otherwise>
        </xsl:choose>
      </p>
      <xsl:if test="reader">
        <ul>
          <xsl:for-each-group select="reader" group-by="string(@owners)">
            <li><b>{if (@owners) then @owners else 'No owner'}</b><xsl:text> </xsl:text>{string-join(current-group()/@context, ', ')}</li>
          </xsl:for-each-group>
        </ul>
      </xsl:if>
    </div>
    <xsl:apply-templates select="text[row], uses[group], includes[ref], links-out[ref], links-in[group]"/>
    <xsl:if test="@type = 'topic'">
      <section id="around" data-page="{@page}" hidden="hidden">
        <h2>Around it</h2>
        <div class="controls">
          <label>Depth <select id="map-depth">
            <option>1</option>
            <option>2</option>
            <option>3</option>
          </select></label>
          <button type="button" id="map-pin" aria-pressed="false">Pin this topic</button>
          <a id="map-open" href="{@up}{@page}">Open its page</a>
          <span id="map-status" class="note" aria-live="polite"/>
        </div>
        <div id="map" class="canvas" role="img" aria-label="Parents above, children below, siblings and related topics beside"/>
        <h2>Links further out</h2>
        <div id="orders" class="columns"/>
      </section>
    </xsl:if>
  </xsl:template>

  <xsl:template match="text" as="element(section)">
    <section id="text" data-views="{@views}">
      <h2>Text</h2>
      <xsl:if test="not(@views)">
        <p class="note">No context publishes it as a whole.</p>
      </xsl:if>
      <xsl:for-each select="row">
        <div class="row {@role}{if (@reused) then ' reused' else ''}" data-line="{@line}" data-section="{@section}">
          <xsl:for-each select="reading">
            <p>
              <xsl:for-each select="@views">
                <xsl:attribute name="data-views" select="."/>
              </xsl:for-each>
              <xsl:apply-templates/>
            </p>
          </xsl:for-each>
          <xsl:if test="mark">
            <aside>
              <xsl:for-each select="mark">
                <a href="../{@href}" title="{@address}"><b>{@count}×</b><xsl:text> </xsl:text>{
              if (contains(@address, '/')) then tokenize(@address, '/')[last()] else @address}</a>
              </xsl:for-each>
            </aside>
          </xsl:if>
        </div>
      </xsl:for-each>
      <xsl:if test="@cut">
        <p class="note">The text goes on in the source; this page stops here to stay small.</p>
      </xsl:if>
    </section>
  </xsl:template>

  <xsl:template match="part" as="element(a)">
    <a href="../{@href}">{.}</a>
  </xsl:template>

  <xsl:template match="uses | links-in" as="element(section)">
    <section id="{name()}">
      <h2>{if (self::uses) then 'Uses' else 'Links in'} <small>{format-number(@total, '#,##0')}</small></h2>
      <xsl:if test="self::uses and @total > number(../@count)">
        <p class="note">These count as {r:counted(../@count, 'use')}: among contexts without an owner, one reference counts once.</p>
      </xsl:if>
      <xsl:for-each select="group">
        <details>
          <xsl:if test="not(../@folded) or (last() = 1 and not(descendant::use[9]))">
            <xsl:attribute name="open"/>
          </xsl:if>
          <summary>
            <b>{replace(@contexts, ' ', ', ')}</b>
            <small>{string-join(kind ! (' ' || count(use) || ' × ' || @name), ',')}{
              if (contains(@contexts, ' ')) then ' in each' else ''}</small>
          </summary>
          <ul class="uses">
            <xsl:apply-templates select="kind/use"/>
          </ul>
        </details>
      </xsl:for-each>
      <xsl:if test="@more">
        <p class="note">And {format-number(@more, '#,##0')} more. <code>inlay uses</code> and reuse.json list them all.</p>
      </xsl:if>
    </section>
  </xsl:template>

  <xsl:template match="use" as="element(li)">
    <li>
      <xsl:if test="@topic">
        <xsl:attribute name="data-view" select="@view"/>
        <xsl:attribute name="data-line" select="@at"/>
      </xsl:if>
      <xsl:sequence select="r:link(@topic, string((@path, @file)[1]))"/>
      <small>
        <xsl:if test="../../kind[2]">{../@name} · </xsl:if>
        <xsl:sequence select="r:link(@source, @file || ':' || @line)"/>
        <xsl:for-each select="@published"> · <a href="../{.}">published page</a></xsl:for-each>
        <xsl:for-each select="via">{if (position() = 1) then ' · via ' else ' › '}<xsl:sequence
          select="r:link(@href, string(@address))"/></xsl:for-each>
      </small>
    </li>
  </xsl:template>

  <xsl:template match="includes | links-out" as="element(section)">
    <section id="{name()}">
      <h2>{if (self::includes) then 'Includes' else 'Links out'} <small>{@total}</small></h2>
      <ul class="refs">
        <xsl:for-each select="ref">
          <li>
            <xsl:sequence select="r:link(@href, string(.))"/>
            <small>{@kind} · {@address} · {r:counted(@count, 'use')}</small>
          </li>
        </xsl:for-each>
      </ul>
      <xsl:if test="@total > count(ref)">
        <p class="note">And {@total - count(ref)} more.</p>
      </xsl:if>
    </section>
  </xsl:template>
</xsl:stylesheet>
