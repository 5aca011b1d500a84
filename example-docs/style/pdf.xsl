<?xml version="1.0" encoding="UTF-8"?>
<!-- Changes one thing in Inlay's books: paths are set in the brand's colour, as site.css does on the web. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:fo="http://www.w3.org/1999/XSL/Format">
  <xsl:import href="inlay:/pdf/pdf.xsl"/>

  <xsl:template match="filepath">
    <fo:wrapper color="{/book/@accent}">
      <xsl:next-match/>
    </fo:wrapper>
  </xsl:template>
</xsl:stylesheet>
