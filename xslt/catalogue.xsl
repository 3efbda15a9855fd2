<?xml version="1.0" encoding="UTF-8"?>
<!-- The frames of a catalogue of pages: the search page, and a page of records with their place marked. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:mf="urn:marcferry:xslt" xmlns:d="urn:marcferry:definition" exclude-result-prefixes="#all" expand-text="yes">

  <xsl:include href="display/page.xsl"/>
  <xsl:include href="common/parts.xsl"/>

  <xsl:variable name="head" as="node()*"><link rel="stylesheet" href="catalogue.css"/></xsl:variable>

  <xsl:variable name="header" as="node()*">
    <a class="skip" href="#main">{mf:label('skip')}</a>
    <h1><a href="index.html">{mf:label($view)}</a></h1>
    <form role="search" action="index.html">
      <input type="search" name="q" id="q" dir="auto" placeholder="{mf:label('search-hint')}" aria-label="{mf:label('search')}"/>
      <button>{mf:label('search')}</button>
    </form>
    <nav aria-label="{mf:label('browse')}">
      <xsl:for-each select="'titles', 'names', 'subjects'"><a href="index.html?browse={.}">{mf:label(.)}</a></xsl:for-each>
      <a href="page-1.html">{mf:label('all-records')}</a>
    </nav>
  </xsl:variable>

  <!-- <index records="..." parts="..."/> -->
  <xsl:template match="/index">
    <xsl:variable name="index" select="."/>
    <xsl:call-template name="mf:page">
      <xsl:with-param name="title" select="mf:label($view)"/>
      <xsl:with-param name="language" select="$lang"/>
      <xsl:with-param name="head" select="$head"/>
      <xsl:with-param name="header" select="$header"/>
      <xsl:with-param name="main" as="node()*">
        <p id="status" role="status">
          <xsl:for-each select="'found', 'nothing', 'previous', 'next', 'records', 'titles', 'names', 'subjects'">
            <xsl:attribute name="data-{.}" select="mf:label(.)"/>
          </xsl:for-each>
          <xsl:text>{mf:label('records')}: {@records}</xsl:text>
        </p>
        <nav id="letters" class="letters" aria-label="{mf:label('browse')}"/>
        <ol id="results" class="results"/>
        <nav id="pager" class="pager"/>
        <noscript><p><a href="page-1.html">{mf:label('all-records')}</a></p></noscript>
        <script src="search.js"/>
        <xsl:for-each select="1 to xs:integer($index/@parts)"><script src="index-{.}.js"/></xsl:for-each>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- <page number="..." last="true|false"/> -->
  <xsl:template match="/page">
    <xsl:variable name="number" select="xs:integer(@number)"/>
    <xsl:variable name="pager">
      <nav class="pager">
        <xsl:if test="$number > 1"><a rel="prev" href="page-{$number - 1}.html">{mf:label('previous')}</a></xsl:if>
        <span>{mf:label('page')} {$number}</span>
        <xsl:if test="@last != 'true'"><a rel="next" href="page-{$number + 1}.html">{mf:label('next')}</a></xsl:if>
      </nav>
    </xsl:variable>
    <xsl:call-template name="mf:page">
      <xsl:with-param name="title" select="mf:label($view) || ' – ' || mf:label('page') || ' ' || $number"/>
      <xsl:with-param name="language" select="$lang"/>
      <xsl:with-param name="head" select="$head"/>
      <xsl:with-param name="header" select="$header"/>
      <xsl:with-param name="main" select="$pager, $separator, $pager"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
