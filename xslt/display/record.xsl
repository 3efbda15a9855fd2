<?xml version="1.0" encoding="UTF-8"?>
<!-- One record for people: its description, its details and its tagged form. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:mf="urn:marcferry:xslt" xmlns:d="urn:marcferry:definition" exclude-result-prefixes="#all" expand-text="yes">

  <xsl:include href="../common/parts.xsl"/>
  <xsl:include href="links.xsl"/>
  <xsl:include href="details.xsl"/>
  <xsl:include href="tagged.xsl"/>

  <xsl:template name="mf:article">
    <xsl:param name="parts" as="map(*)"/>
    <xsl:param name="format" as="xs:string" tunnel="yes"/>
    <xsl:variable name="title" select="mf:title($parts, $format)"/>
    <article class="record">
      <div data-view="display">
        <p class="about">
          <span class="type">{mf:label('type.' || mf:type(., $format)/@id)}</span>
          <xsl:for-each select="mf:year($parts, $format)[.], mf:id(.)[.] ! (mf:label('record') || ' ' || .)">
            <xsl:text> </xsl:text><span>{.}</span>
          </xsl:for-each>
        </p>
        <h2 dir="auto">{if ($title) then $title else mf:label('untitled')}</h2>
        <xsl:for-each select="mf:description($parts, $format)[.]"><p class="isbd" dir="auto">{.}</p></xsl:for-each>
        <xsl:call-template name="mf:bound-notes"/>
        <xsl:call-template name="mf:details"><xsl:with-param name="parts" select="$parts"/></xsl:call-template>
      </div>
      <xsl:call-template name="mf:tagged"/>
    </article>
    <xsl:text>&#10;</xsl:text>
  </xsl:template>

  <!-- ISBD's areas 1 to 6. -->
  <xsl:function name="mf:description" as="xs:string">
    <xsl:param name="parts" as="map(*)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:variable name="series" select="$parts('series') ! mf:field-text(., $format)[. != ''] ! ('(' || . || ')')"/>
    <xsl:sequence select="mf:areas((
        ('title', 'edition', 'material', 'publication', 'extent') ! $parts(.) ! mf:field-text(., $format),
        string-join($series, ' ')))"/>
  </xsl:function>
</xsl:stylesheet>
