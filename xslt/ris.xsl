<?xml version="1.0" encoding="UTF-8"?>
<!-- RIS, for reference managers, from any of the three dialects. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:mf="urn:marcferry:xslt" xmlns:d="urn:marcferry:definition" exclude-result-prefixes="#all" expand-text="yes">

  <xsl:include href="common/parts.xsl"/>
  <xsl:include href="display/links.xsl"/>
  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/"><xsl:call-template name="mf:records"/></xsl:template>

  <xsl:template match="*" mode="record">
    <xsl:param name="format" as="xs:string" tunnel="yes"/>
    <xsl:variable name="parts" select="mf:parts(., $format)"/>
    <xsl:variable name="editors" select="$parts('names')[*[@code = '4'] = ('340', 'edt') or *[@code = 'e'][matches(., '^ed(itor|\.)')]]"/>
    <xsl:variable name="authors" select="$parts('names')[
        mf:row(., $format)/@primary or *[@code = '4'] = ('070', 'aut') or (starts-with($format, 'marc21') and empty(mf:roles(., $format)))] except $editors"/>
    <xsl:value-of separator="" select="
        mf:lines('TY', mf:type(., $format)/@ris),
        mf:lines('ID', mf:id(.)),
        mf:lines('TI', mf:title($parts, $format)),
        mf:lines('AU', $authors ! mf:cited-name(., $format)),
        mf:lines('A2', $editors ! mf:cited-name(., $format)),
        mf:lines('A4', ($parts('names') except ($authors, $editors)) ! mf:cited-name(., $format)),
        mf:lines('T2', $parts('links')[@tag = ('461', '463', '773')][1] ! mf:link-text(., $format)),
        mf:lines('T3', $parts('series') ! mf:heading(., $format)),
        mf:lines('ET', $parts('edition') ! mf:heading(., $format)),
        mf:lines('CY', mf:imprint($parts, $format, 'place')[1]),
        mf:lines('PB', mf:imprint($parts, $format, 'publisher')[1]),
        mf:lines('PY', mf:year($parts, $format)),
        mf:lines('SN', $parts('identifiers')[mf:row(., $format)/@prefix = ('ISBN', 'ISSN')]/*[@code = ('a', 'e')] ! mf:trimmed(mf:text(.))),
        mf:lines('LA', mf:languages(., $parts)[1]),
        mf:lines('KW', $parts('subjects') ! replace(mf:heading(., $format), ' – ', ' -- ')),
        mf:lines('AB', $parts('notes')[mf:row(., $format)/@abstract] ! mf:field-text(., $format)),
        mf:lines('N1', ($parts('notes')[not(mf:row(., $format)/@abstract)] ! mf:field-text(., $format),
            $parts('bound')[@ind2 = '1'] ! mf:bound-note(., $format))),
        mf:lines('UR', $parts('online')/*[@code = 'u'] ! string()),
        'ER  - &#13;&#10;&#13;&#10;'"/>
  </xsl:template>

  <!-- Reference managers read a third part of a name as a suffix, so dates are left out. -->
  <xsl:function name="mf:cited-name" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:sequence select="mf:trimmed(mf:punctuate($field/*[@code = ('a', 'b')], string(mf:row($field, $format)/@style)))"/>
  </xsl:function>

  <xsl:function name="mf:lines" as="xs:string*">
    <xsl:param name="tag" as="xs:string"/>
    <xsl:param name="values" as="xs:string*"/>
    <xsl:sequence select="distinct-values($values ! normalize-space()[. != '']) ! ($tag || '  - ' || . || '&#13;&#10;')"/>
  </xsl:function>
</xsl:stylesheet>
