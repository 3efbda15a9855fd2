<?xml version="1.0" encoding="UTF-8"?>
<!-- What every stylesheet needs to know about a record, in MARCXML of any namespace. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:mf="urn:marcferry:xslt" xmlns:d="urn:marcferry:definition" exclude-result-prefixes="#all" expand-text="yes">

  <!-- marcferry passes a character here, at which it cuts the output into records. -->
  <xsl:param name="separator" as="xs:string" select="''"/>

  <xsl:template name="mf:records">
    <xsl:for-each select="descendant::*:record[*:datafield or *:controlfield or *:leader or @mf:format]">
      <xsl:value-of select="$separator"/>
      <xsl:apply-templates select="." mode="record">
        <xsl:with-param name="format" select="mf:format(.)" tunnel="yes"/>
        <xsl:with-param name="number" select="position()" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:for-each>
    <xsl:value-of select="$separator"/>
  </xsl:template>

  <!-- The dialect and kind, such as comarc-b or marc21-a. marcferry says which; elsewhere the fields tell. -->
  <xsl:function name="mf:format" as="xs:string">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="fields" select="$record/*"/>
    <xsl:variable name="label" select="$record/*:datafield[@tag = '001'][1]"/>
    <xsl:variable name="type" select="($label/*[@code = 'b'], substring($record/*:leader[1], 7, 1))[1]"/>
    <xsl:variable name="dialect" select="
        if ($label or $record/*:datafield[@tag = '000']) then 'comarc'
        else if ($fields/@tag = ('008', '245')) then 'marc21'
        else if ($record/(*:leader, *:controlfield, *[@tag = '100']/*[@code = 'a'])) then 'unimarc'
        else 'comarc'"/>
    <xsl:variable name="authority" select="
        if ($dialect = 'marc21') then $type = 'z' else $type = ('x', 'y', 'z') or ($type = '' and $fields/@tag = '243')"/>
    <xsl:sequence select="if ($record/@mf:format) then string($record/@mf:format) else $dialect || (if ($authority) then '-a' else '-b')"/>
  </xsl:function>

  <!-- COMARC is displayed by UNIMARC's tables, and what is neither by MARC 21's. -->
  <xsl:function name="mf:family" as="xs:string">
    <xsl:param name="format" as="xs:string"/>
    <xsl:sequence select="
        (if (starts-with($format, 'comarc') or starts-with($format, 'unimarc')) then 'unimarc' else 'marc21')
        || (if (ends-with($format, '-a')) then '-a' else '-b')"/>
  </xsl:function>

  <xsl:function name="mf:id" as="xs:string">
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="normalize-space(($record/*:controlfield[@tag = '001'], $record/*[@tag = '000']/*[@code = 'x'])[1])"/>
  </xsl:function>

  <!-- Text without its non-sorting marks. -->
  <xsl:function name="mf:text" as="xs:string">
    <xsl:param name="value" as="xs:string?"/>
    <xsl:variable name="bare" select="
        if (contains($value, '&lt;&lt;')) then replace($value, '&lt;&lt;([^&lt;>]{1,40})>>', '$1') else $value"/>
    <xsl:sequence select="normalize-space(translate($bare, '&#x98;&#x9C;&#x88;&#x89;ǂ', ''))"/>
  </xsl:function>

  <!-- Text as it is sorted: without what stands between non-sorting marks. -->
  <xsl:function name="mf:sort-text" as="xs:string">
    <xsl:param name="value" as="xs:string?"/>
    <xsl:sequence select="mf:text(replace($value, '[&#x98;&#x88;ǂ][^&#x9C;&#x89;ǂ]*[&#x9C;&#x89;ǂ]|&lt;&lt;[^&lt;>]{1,40}>>', ''))"/>
  </xsl:function>

  <xsl:function name="mf:is-address" as="xs:boolean">
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="matches($value, '^(https?|ftp)://\S+$', 'i')"/>
  </xsl:function>
</xsl:stylesheet>
