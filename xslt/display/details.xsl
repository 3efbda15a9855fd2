<?xml version="1.0" encoding="UTF-8"?>
<!-- The labelled details of a record. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:mf="urn:marcferry:xslt" xmlns:d="urn:marcferry:definition" exclude-result-prefixes="#all" expand-text="yes">

  <xsl:variable name="detail-order" select="tokenize($field-table/@details)"/>

  <xsl:template name="mf:details">
    <xsl:param name="parts" as="map(*)"/>
    <dl>
      <xsl:for-each select="$detail-order[exists($parts(.))]">
        <xsl:variable name="items" as="element()*">
          <xsl:apply-templates select="$parts(.)" mode="detail">
            <xsl:with-param name="part" select="."/>
            <xsl:with-param name="parts" select="$parts"/>
          </xsl:apply-templates>
        </xsl:variable>
        <xsl:if test="$items"><div class="{.}"><dt>{mf:label(.)}</dt><xsl:sequence select="$items"/></div></xsl:if>
      </xsl:for-each>
    </dl>
  </xsl:template>

  <xsl:template match="*" mode="detail">
    <xsl:param name="part" as="xs:string"/>
    <xsl:param name="parts" as="map(*)"/>
    <xsl:param name="format" as="xs:string" tunnel="yes"/>
    <xsl:variable name="row" select="mf:row(., $format)"/>
    <xsl:variable name="text" select="
        if ($part = 'links') then mf:link-text(., $format)
        else if ($part = ('notes', 'holdings', 'online')) then mf:field-text(., $format)
        else mf:heading(., $format)"/>
    <xsl:variable name="address" select="*[$part = 'online'][@code = 'u'] ! normalize-space()"/>
    <xsl:if test="$text or exists($address)">
      <dd dir="auto">
        <xsl:if test="$row/@prefix or $part = 'links'">
          <span class="kind">{($row/@prefix ! mf:label(.), $field-names($format) ! .(string(current()/@tag)))[1]}</span>
          <xsl:text> </xsl:text>
        </xsl:if>
        <xsl:value-of select="if ($part = 'language') then string-join(*[@code = 'a'] ! ($labels('language.' || .), .)[1], ', ') else $text"/>
        <xsl:for-each select="$address">
          <xsl:text> </xsl:text>
          <xsl:choose>
            <xsl:when test="mf:is-address(.)"><a href="{.}" rel="noreferrer">{.}</a></xsl:when>
            <xsl:otherwise>{.}</xsl:otherwise>
          </xsl:choose>
        </xsl:for-each>
        <xsl:if test="$part = 'names'"><xsl:sequence select="mf:aside('role', mf:roles(., $format), ', ')"/></xsl:if>
        <xsl:if test="$part = 'holdings'"><xsl:sequence select="mf:aside('role', mf:copy-status(., $format), ' · ')"/></xsl:if>
        <xsl:if test="$part = 'subjects'">
          <xsl:variable name="variants" select="$parts('subject-variants')[
              substring(@tag, 3) = substring(current()/@tag, 3) and *[@code = '6'] = current()/*[@code = '6']]"/>
          <xsl:sequence select="mf:aside('variant', $variants ! mf:heading(., $format), '; ')"/>
        </xsl:if>
      </dd>
    </xsl:if>
  </xsl:template>

  <xsl:function name="mf:aside" as="node()*">
    <xsl:param name="class" as="xs:string"/>
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:param name="between" as="xs:string"/>
    <xsl:if test="exists($texts)">
      <xsl:text> </xsl:text>
      <span class="{$class}">{(mf:label('also') || ' ')[$class = 'variant'] || string-join($texts, $between)}</span>
    </xsl:if>
  </xsl:function>

  <!-- The meanings of a COMARC copy's availability and status. -->
  <xsl:function name="mf:copy-status" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:for-each select="$field[starts-with($format, 'comarc')]/*[@code = ('p', 'q')]">
      <xsl:variable name="code" select="$definitions($format || $field/@tag)/*:subfield[@id = current()/@code]/*:code[@value = current()]"/>
      <xsl:sequence select="($labels('copy.' || @code || .), $code ! mf:name(.))[1]"/>
    </xsl:for-each>
  </xsl:function>
</xsl:stylesheet>
