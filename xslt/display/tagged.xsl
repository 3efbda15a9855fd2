<?xml version="1.0" encoding="UTF-8"?>
<!-- A record's tagged form, with the names of its fields and with embedded fields nested. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:mf="urn:marcferry:xslt" xmlns:d="urn:marcferry:definition" exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template name="mf:tagged">
    <details data-view="tagged">
      <summary>{mf:label('tagged')}</summary>
      <table>
        <xsl:for-each select="*:leader"><xsl:sequence select="mf:control-row('LDR', mf:label('leader'), .)"/></xsl:for-each>
        <xsl:apply-templates select="*:controlfield | *:datafield" mode="tagged"/>
      </table>
    </details>
  </xsl:template>

  <xsl:function name="mf:control-row" as="element()">
    <xsl:param name="tag" as="xs:string"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <tr><th>{$tag}</th><td/><td><small>{$name}</small><code>{$value}</code></td></tr>
  </xsl:function>

  <xsl:template match="*:controlfield" mode="tagged">
    <xsl:param name="format" as="xs:string" tunnel="yes"/>
    <xsl:sequence select="mf:control-row(string(@tag), mf:name($definitions($format || @tag)), .)"/>
  </xsl:template>

  <xsl:template match="*:datafield" mode="tagged">
    <xsl:param name="format" as="xs:string" tunnel="yes"/>
    <tr>
      <th>{@tag}</th>
      <td>{translate(@ind1 || @ind2, ' ', '#')}</td>
      <td>
        <small>{mf:name($definitions($format || @tag))}</small>
        <xsl:choose>
          <xsl:when test="mf:embeds(., $format)">
            <xsl:for-each-group select="*" group-starting-with="*[@code = '1'][matches(., '^\d{3}')]">
              <xsl:variable name="opening" select=".[@code = '1'][matches(., '^\d{3}')]"/>
              <xsl:variable name="tag" select="substring($opening, 1, 3)"/>
              <div class="{'embedded'[$opening]}">
                <xsl:if test="$opening">
                  <small>{mf:name($definitions($format || $tag))}</small>
                  <code>{$tag} {translate(substring($opening, 4), ' ', '#')} </code>
                </xsl:if>
                <xsl:apply-templates select="current-group() except $opening" mode="tagged"/>
              </div>
            </xsl:for-each-group>
          </xsl:when>
          <xsl:otherwise><xsl:apply-templates select="*" mode="tagged"/></xsl:otherwise>
        </xsl:choose>
      </td>
    </tr>
  </xsl:template>

  <xsl:template match="*:subfield" mode="tagged">
    <b>${@code}</b><bdi>{translate(., '&#x98;&#x9C;&#x88;&#x89;', '')}</bdi><xsl:text> </xsl:text>
  </xsl:template>
</xsl:stylesheet>
