<?xml version="1.0" encoding="UTF-8"?>
<!-- The report's tables, on the overview and on pages of their own. -->
<xsl:stylesheet
  version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:r="urn:inlay:report"
  exclude-result-prefixes="#all"
  expand-text="yes">
  <xsl:template match="listing" as="element()*">
    <h1>{@title} <small>{format-number(table/@total, '#,##0')}</small></h1>
    <xsl:if test="sheet">
      <nav class="sheets" aria-label="Pages">Page <xsl:for-each select="sheet">
        <xsl:sequence select="r:link(@href, string(position()))"/>
      </xsl:for-each></nav>
    </xsl:if>
    <xsl:apply-templates select="table" mode="rows"/>
  </xsl:template>

  <xsl:template match="table" as="element(section)">
    <section id="{@name}">
      <h2>{@title} <small>{format-number(@total, '#,##0')}</small></h2>
      <xsl:apply-templates select="." mode="rows"/>
      <xsl:if test="@total > count(row)">
        <p>
          <a href="{r:href(@href)}">See all {format-number(@total, '#,##0')}</a>
        </p>
      </xsl:if>
    </section>
  </xsl:template>

  <xsl:template match="table" mode="rows" as="element()*">
    <xsl:variable
      name="numeric"
      as="xs:boolean*"
      select="for $i in 1 to count(column) return every $cell in row/cell[$i] satisfies matches($cell, '^\d*%?$') and not($cell/cell)"/>
    <xsl:if test="@note">
      <p class="note">{@note}</p>
    </xsl:if>
    <xsl:choose>
      <xsl:when test="row">
        <div class="scroll" tabindex="0" role="group" aria-label="{@title}">
          <table class="data">
            <thead>
              <tr>
                <xsl:for-each select="column">
                  <xsl:variable name="i" as="xs:integer" select="position()"/>
                  <th scope="col"><xsl:if test="$numeric[$i]">
                    <xsl:attribute name="class">n</xsl:attribute>
                  </xsl:if>{.}</th>
                </xsl:for-each>
              </tr>
            </thead>
            <tbody>
              <xsl:for-each select="row">
                <tr>
                  <xsl:for-each select="cell">
                    <xsl:variable name="i" as="xs:integer" select="position()"/>
                    <td>
                      <xsl:if test="$numeric[$i]">
                        <xsl:attribute name="class">n</xsl:attribute>
                      </xsl:if>
                      <xsl:sequence select="if (@href) then r:link(@href, string(text())) else text()"/>
                      <xsl:for-each select="@detail">
                        <small>{.}</small>
                      </xsl:for-each>
                      <xsl:apply-templates select="diff"/>
                      <xsl:for-each select="cell">
                        <small>
                          <xsl:sequence select="r:link(@href, string(.))"/>
                        </small>
                      </xsl:for-each>
                    </td>
                  </xsl:for-each>
                </tr>
              </xsl:for-each>
            </tbody>
          </table>
        </div>
      </xsl:when>
      <xsl:otherwise>
        <p>None.</p>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="diff" as="element(p)">
    <p class="diff">
      <xsl:apply-templates/>
    </p>
  </xsl:template>

  <xsl:template match="removed" as="element(del)">
    <del>{.}</del>
  </xsl:template>

  <xsl:template match="added" as="element(ins)">
    <ins>{.}</ins>
  </xsl:template>
</xsl:stylesheet>
