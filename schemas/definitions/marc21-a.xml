<?xml version="1.0" encoding="UTF-8"?>
<!-- Facts from the QA Catalogue project's tables of the Library of Congress's MARC 21 formats. The list is not complete. -->
<definitions xmlns="urn:marcferry:definition" version="1" dialect="marc21" kind="authority" common-subfields="9">
  <field tag="LDR" name="Leader" repeatable="no">
    <position from="5" name="Record status">
      <code value="a" name="Increase in encoding level"/>
      <code value="c" name="Corrected or revised"/>
      <code value="d" name="Deleted"/>
      <code value="n" name="New"/>
      <code value="o" name="Obsolete"/>
      <code value="s" name="Deleted, heading split into two or more headings"/>
      <code value="x" name="Deleted, heading replaced by another heading"/>
    </position>
    <position from="6" name="Type of record">
      <code value="z" name="Authority data"/>
    </position>
    <position from="7" to="8" name="Undefined character positions">
      <code value="#" name="Undefined"/>
    </position>
    <position from="9" name="Character coding scheme">
      <code value="#" name="Marc-8"/>
      <code value="a" name="UCS/Unicode"/>
    </position>
    <position from="17" name="Encoding level">
      <code value="n" name="Complete authority record"/>
      <code value="o" name="Incomplete authority record"/>
    </position>
    <position from="18" name="Punctuation policy">
      <code value="#" name="No information provided"/>
      <code value="c" name="Punctuation omitted"/>
      <code value="i" name="Punctuation included"/>
      <code value="u" name="Unknown"/>
    </position>
    <position from="19" name="Undefined">
      <code value="#" name="Undefined"/>
    </position>
  </field>
  <field tag="001" name="Control Number" repeatable="no" control="true"/>
  <field tag="003" name="Control Number Identifier" repeatable="no" control="true"/>
  <field tag="005" name="Date and Time of Latest Transaction" repeatable="no" control="true" length="16"/>
  <field tag="008" name="Fixed-Length Data Elements" repeatable="no" obligation="mandatory" control="true" length="40">
    <position from="0" to="5" name="Date entered on file"/>
    <position from="6" name="Direct or indirect geographic subdivision">
      <code value="#" name="Not subdivided geographically"/>
      <code value="d" name="Subdivided geographically-direct"/>
      <code value="i" name="Subdivided geographically-indirect"/>
      <code value="n" name="Not applicable"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="7" name="Romanization scheme">
      <code value="a" name="International standard"/>
      <code value="b" name="National standard"/>
      <code value="c" name="National library association standard"/>
      <code value="d" name="National library or bibliographic agency standard"/>
      <code value="e" name="Local standard"/>
      <code value="f" name="Standard of unknown origin"/>
      <code value="g"/>
      <code value="n" name="Not applicable"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="8" name="Language of catalog">
      <code value="#" name="No information provided"/>
      <code value="b" name="English and French"/>
      <code value="e" name="English only"/>
      <code value="f" name="French only"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="9" name="Kind of record">
      <code value="a" name="Established heading"/>
      <code value="b" name="Untraced reference"/>
      <code value="c" name="Traced reference"/>
      <code value="d" name="Subdivision"/>
      <code value="e" name="Node label"/>
      <code value="f" name="Established heading and subdivision"/>
      <code value="g" name="Reference and subdivision"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="10" name="Descriptive cataloging rules">
      <code value="a" name="Earlier rules"/>
      <code value="b" name="Aacr 1"/>
      <code value="c" name="Aacr 2"/>
      <code value="d" name="AACR 2 compatible heading"/>
      <code value="z" name="Other"/>
      <code value="n" name="Not applicable"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="11" name="Subject heading system/thesaurus">
      <code value="a" name="Library of Congress Subject Headings"/>
      <code value="b" name="Library of Congress Children's and Young Adults' Subject Headings"/>
      <code value="c" name="Medical Subject Headings"/>
      <code value="d" name="National Agricultural Library subject authority file"/>
      <code value="k" name="Canadian Subject Headings"/>
      <code value="n" name="Not applicable"/>
      <code value="r" name="Art and Architecture Thesaurus"/>
      <code value="s" name="Sears List of Subject Heading"/>
      <code value="v" name="Répertoire de vedettes-matière"/>
      <code value="z" name="Other"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="12" name="Type of series">
      <code value="a" name="Monographic series"/>
      <code value="b" name="Multipart item"/>
      <code value="c" name="Series-like phrase"/>
      <code value="n" name="Not applicable"/>
      <code value="z" name="Other"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="13" name="Numbered or unnumbered series">
      <code value="a" name="Numbered"/>
      <code value="b" name="Unnumbered"/>
      <code value="c" name="Numbering varies"/>
      <code value="n" name="Not applicable"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="14" name="Heading use-main or added entry">
      <code value="a" name="Appropriate"/>
      <code value="b" name="Not appropriate"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="15" name="Heading use-subject added entry">
      <code value="a" name="Appropriate"/>
      <code value="b" name="Not appropriate"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="16" name="Heading use-series added entry">
      <code value="a" name="Appropriate"/>
      <code value="b" name="Not appropriate"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="17" name="Type of subject subdivision">
      <code value="a" name="Topical"/>
      <code value="b" name="Form"/>
      <code value="c" name="Chronological"/>
      <code value="d" name="Geographic"/>
      <code value="e" name="Language"/>
      <code value="n" name="Not applicable"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="18" to="27" name="Undefined character positions">
      <code value="#" name="Undefined"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="28" name="Type of government agency">
      <code value="#" name="Not a government agency"/>
      <code value="a" name="Autonomous or semi-autonomous component"/>
      <code value="c" name="Multilocal"/>
      <code value="f" name="Federal/national"/>
      <code value="i" name="International intergovernmental"/>
      <code value="l" name="Local"/>
      <code value="m" name="Multistate"/>
      <code value="o" name="Government agency-type undetermined"/>
      <code value="s" name="State, provincial, territorial, dependent, etc"/>
      <code value="u" name="Unknown if heading is government agency"/>
      <code value="z" name="Other"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="29" name="Reference evaluation">
      <code value="a" name="Tracings are consistent with the heading"/>
      <code value="b" name="Tracings are not necessarily consistent with the heading"/>
      <code value="n" name="Not applicable"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="30" name="Undefined character position">
      <code value="#" name="Undefined"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="31" name="Record update in process">
      <code value="a" name="Record can be used"/>
      <code value="b" name="Record is being updated"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="32" name="Undifferentiated personal name">
      <code value="a" name="Differentiated personal name"/>
      <code value="b" name="Undifferentiated personal name"/>
      <code value="n" name="Not applicable"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="33" name="Level of establishment">
      <code value="a" name="Fully established"/>
      <code value="b" name="Memorandum"/>
      <code value="c" name="Provisional"/>
      <code value="d" name="Preliminary"/>
      <code value="n" name="Not applicable"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="34" to="37" name="Undefined character positions">
      <code value="#" name="Undefined"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="38" name="Modified record">
      <code value="#" name="Not modified"/>
      <code value="s" name="Shortened"/>
      <code value="x" name="Missing characters"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="39" name="Cataloging source">
      <code value="#" name="National bibliographic agency"/>
      <code value="c" name="Cooperative cataloging program"/>
      <code value="d" name="Other"/>
      <code value="u" name="Unknown"/>
      <code value="|" name="No attempt to code"/>
    </position>
  </field>
  <field tag="010" name="Library of Congress Control Number" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="LC control number" repeatable="no"/>
    <subfield id="z" name="Canceled/invalid LC control number" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="014" name="Link to Bibliographic Record for Serial or Multipart Item" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Control number of related bibliographic record" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="016" name="National Bibliographic Agency Control Number" repeatable="yes">
    <indicator number="1" name="National bibliographic agency">
      <code value="#" name="Library and Archives Canada"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Record control number" repeatable="no"/>
    <subfield id="z" name="Canceled or invalid record control number" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="020" name="International Standard Book Number" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="International Standard Book Number" repeatable="no"/>
    <subfield id="c" name="Terms of availability" repeatable="no"/>
    <subfield id="q" name="Qualifying information" repeatable="yes"/>
    <subfield id="z" name="Canceled/invalid ISBN" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="022" name="International Standard Serial Number" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="l" name="ISSN-L" repeatable="no"/>
    <subfield id="m" name="Canceled ISSN-L" repeatable="yes"/>
    <subfield id="y" name="Incorrect ISSN" repeatable="yes"/>
    <subfield id="z" name="Canceled ISSN" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="no"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="024" name="Other Standard Identifier" repeatable="yes">
    <indicator number="1" name="Type of standard number or code">
      <code value="7" name="Source specified in subfield $2"/>
      <code value="8" name="Unspecified type of standard number or code"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Standard number or code" repeatable="no"/>
    <subfield id="c" name="Terms of availability" repeatable="no"/>
    <subfield id="d" name="Additional codes following the standard number or code" repeatable="no"/>
    <subfield id="q" name="Qualifying information" repeatable="yes"/>
    <subfield id="z" name="Canceled/invalid standard number or code" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="no"/>
    <subfield id="1" name="Real World Object URI" repeatable="no"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="031" name="Musical Incipits Information" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Number of work" repeatable="no"/>
    <subfield id="b" name="Number of movement" repeatable="no"/>
    <subfield id="c" name="Number of excerpt" repeatable="no"/>
    <subfield id="d" name="Caption or heading" repeatable="yes"/>
    <subfield id="e" name="Role" repeatable="no"/>
    <subfield id="g" name="Clef" repeatable="no"/>
    <subfield id="m" name="Voice/instrument" repeatable="no"/>
    <subfield id="n" name="Key signature" repeatable="no"/>
    <subfield id="o" name="Time signature" repeatable="no"/>
    <subfield id="p" name="Musical notation" repeatable="no"/>
    <subfield id="q" name="General note" repeatable="yes"/>
    <subfield id="r" name="Key or mode" repeatable="no"/>
    <subfield id="s" name="Coded validity note" repeatable="yes"/>
    <subfield id="t" name="Text incipit" repeatable="yes"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="y" name="Link text" repeatable="yes"/>
    <subfield id="z" name="Public note" repeatable="yes"/>
    <subfield id="2" name="System code" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="034" name="Coded Cartographic Mathematical Data" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Type of ring">
      <code value="#" name="Not applicable"/>
      <code value="0" name="Outer ring"/>
      <code value="1" name="Exclusion ring"/>
    </indicator>
    <subfield id="d" name="Coordinates" repeatable="no"/>
    <subfield id="e" name="Coordinates" repeatable="no"/>
    <subfield id="f" name="Coordinates" repeatable="no"/>
    <subfield id="g" name="Coordinates" repeatable="no"/>
    <subfield id="j" name="Declination" repeatable="no"/>
    <subfield id="k" name="Declination" repeatable="no"/>
    <subfield id="m" name="Right ascension" repeatable="no"/>
    <subfield id="n" name="Right ascension" repeatable="no"/>
    <subfield id="p" name="Equinox" repeatable="no"/>
    <subfield id="r" name="Distance from earth" repeatable="no"/>
    <subfield id="s" name="G-ring latitude" repeatable="yes"/>
    <subfield id="t" name="G-ring longitude" repeatable="yes"/>
    <subfield id="x" name="Beginning date" repeatable="no"/>
    <subfield id="y" name="Ending date" repeatable="no"/>
    <subfield id="z" name="Name of extraterrestrial body" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="035" name="System Control Number" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="System control number" repeatable="no"/>
    <subfield id="z" name="Canceled/invalid system control number" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="040" name="Cataloging Source" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Original cataloging agency" repeatable="no"/>
    <subfield id="b" name="Language of cataloging" repeatable="no"/>
    <subfield id="c" name="Transcribing agency" repeatable="no"/>
    <subfield id="d" name="Modifying agency" repeatable="yes"/>
    <subfield id="e" name="Description conventions" repeatable="yes"/>
    <subfield id="f" name="Subject heading/thesaurus conventions" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="042" name="Authentication Code" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Authentication code" repeatable="yes"/>
  </field>
  <field tag="043" name="Geographic Area Code" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Geographic area code" repeatable="yes"/>
    <subfield id="b" name="Local GAC code" repeatable="yes"/>
    <subfield id="c" name="ISO code" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of local code" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="045" name="Time Period of Heading" repeatable="no">
    <indicator number="1" name="Type of time period in subfield $b or $c">
      <code value="#" name="Subfield $b or $c not present"/>
      <code value="0" name="Single date/time"/>
      <code value="1" name="Multiple single dates/times"/>
      <code value="2" name="Range of dates/times"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Time period code" repeatable="yes"/>
    <subfield id="b" name="Formatted 9999 B.C. through C.E. time period" repeatable="yes"/>
    <subfield id="c" name="Formatted pre-9999 B.C. time period" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="046" name="Special Coded Dates" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="f" name="Birth date" repeatable="no"/>
    <subfield id="g" name="Death date" repeatable="no"/>
    <subfield id="k" name="Beginning or single date created" repeatable="no"/>
    <subfield id="l" name="Ending date created" repeatable="no"/>
    <subfield id="o" name="Single or starting date for aggregated content" repeatable="no"/>
    <subfield id="p" name="Ending date for aggregated content" repeatable="no"/>
    <subfield id="q" name="Establishment date" repeatable="no"/>
    <subfield id="r" name="Termination date" repeatable="no"/>
    <subfield id="s" name="Start period" repeatable="no"/>
    <subfield id="t" name="End period" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="v" name="Source of information" repeatable="yes"/>
    <subfield id="x" name="Nonpublic note" repeatable="yes"/>
    <subfield id="z" name="Public note" repeatable="yes"/>
    <subfield id="2" name="Source of date scheme" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="050" name="Library of Congress Call Number" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Source of call number">
      <code value="0" name="Assigned by LC"/>
      <code value="4" name="Assigned by agency other than LC"/>
    </indicator>
    <subfield id="a" name="Classification number" repeatable="no"/>
    <subfield id="b" name="Item number" repeatable="no"/>
    <subfield id="d" name="Volumes/dates to which call number applies" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="052" name="Geographic Classification" repeatable="yes">
    <indicator number="1" name="Code source">
      <code value="#" name="Library of Congress Classification"/>
      <code value="1" name="U.S. Dept. of Defense Classification"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Geographic classification area code" repeatable="no"/>
    <subfield id="b" name="Geographic classification subarea code" repeatable="yes"/>
    <subfield id="d" name="Populated place name" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Code source" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="053" name="LC Classification Number" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Source of classification number">
      <code value="0" name="Assigned by LC"/>
      <code value="4" name="Assigned by agency other than LC"/>
    </indicator>
    <subfield id="a" name="Classification number element-single number or beginning number of span" repeatable="no"/>
    <subfield id="b" name="Classification number element-ending number of span" repeatable="no"/>
    <subfield id="c" name="Explanatory term" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="055" name="Library and Archives Canada Call Number" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Source of call number">
      <code value="0" name="Assigned by LAC"/>
      <code value="4" name="Assigned by agency other than LAC"/>
    </indicator>
    <subfield id="a" name="Classification number" repeatable="no"/>
    <subfield id="b" name="Item number" repeatable="no"/>
    <subfield id="d" name="Volumes/dates to which call number applies" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Number source" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="060" name="National Library of Medicine Call Number" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Source of call number">
      <code value="0" name="Assigned by NLM"/>
      <code value="4" name="Assigned by agency other than NLM"/>
    </indicator>
    <subfield id="a" name="Classification number" repeatable="no"/>
    <subfield id="b" name="Item number" repeatable="no"/>
    <subfield id="d" name="Volumes/dates to which call number applies" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="065" name="Other Classification Number" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Classification number element-single number or beginning of span" repeatable="no"/>
    <subfield id="b" name="Classification number element-ending number of span" repeatable="no"/>
    <subfield id="c" name="Explanatory term" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Number source" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="066" name="Character Sets Present" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Primary G0 character set" repeatable="no"/>
    <subfield id="b" name="Primary G1 character set" repeatable="no"/>
    <subfield id="c" name="Alternate G0 or G1 character set" repeatable="yes"/>
  </field>
  <field tag="070" name="National Agricultural Library Call Number" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Classification number" repeatable="no"/>
    <subfield id="b" name="Item number" repeatable="no"/>
    <subfield id="d" name="Volumes/dates to which call number applies" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="072" name="Subject Category Code" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Code source">
      <code value="#" name="No information provided"/>
      <code value="0" name="NAL subject category code list"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Subject category code" repeatable="no"/>
    <subfield id="x" name="Subject category code subdivision" repeatable="yes"/>
    <subfield id="2" name="Code source" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="073" name="Subdivision Usage" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Subdivision usage" repeatable="yes"/>
    <subfield id="z" name="Code source" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="075" name="Type of Entity" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Type of entity term" repeatable="yes"/>
    <subfield id="b" name="Type of entity code" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
  </field>
  <field tag="080" name="Universal Decimal Classification Number" repeatable="yes">
    <indicator number="1" name="Type of edition">
      <code value="#" name="No information provided"/>
      <code value="0" name="Full"/>
      <code value="1" name="Abridged"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Universal Decimal Classification number" repeatable="no"/>
    <subfield id="b" name="Item number" repeatable="no"/>
    <subfield id="x" name="Common auxiliary subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Edition identifier" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="082" name="Dewey Decimal Call Number" repeatable="yes">
    <indicator number="1" name="Type of edition">
      <code value="0" name="Full"/>
      <code value="1" name="Abridged"/>
      <code value="7" name="Other edition specified in subfield $2"/>
    </indicator>
    <indicator number="2" name="Source of call number">
      <code value="#" name="No information provided"/>
      <code value="0" name="Assigned by LC"/>
      <code value="4" name="Assigned by agency other than LC"/>
    </indicator>
    <subfield id="a" name="Classification number" repeatable="no"/>
    <subfield id="b" name="Item number" repeatable="no"/>
    <subfield id="d" name="Volumes/dates to which call number applies" repeatable="no"/>
    <subfield id="2" name="Edition information" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="083" name="Dewey Decimal Classification Number" repeatable="yes">
    <indicator number="1" name="Type of edition">
      <code value="0" name="Full"/>
      <code value="1" name="Abridged"/>
      <code value="7" name="Other edition specified in subfield $2"/>
    </indicator>
    <indicator number="2" name="Source of classification number">
      <code value="0" name="Assigned by LC"/>
      <code value="4" name="Assigned by agency other than LC"/>
    </indicator>
    <subfield id="a" name="Classification number element-single number or beginning number of span" repeatable="no"/>
    <subfield id="b" name="Classification number element-ending number of span" repeatable="no"/>
    <subfield id="c" name="Explanatory term" repeatable="no"/>
    <subfield id="y" name="Table sequence number for internal subarrangement or add table" repeatable="yes"/>
    <subfield id="z" name="Table identification-table number" repeatable="no"/>
    <subfield id="2" name="Edition information" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="086" name="Government Document Call Number" repeatable="yes">
    <indicator number="1" name="Number source">
      <code value="#" name="Source specified in subfield $2"/>
      <code value="0" name="Superintendent of Documents Classification System"/>
      <code value="1" name="Government of Canada Publications"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Call number" repeatable="no"/>
    <subfield id="d" name="Volumes/dates to which call number applies" repeatable="no"/>
    <subfield id="z" name="Canceled/invalid call number" repeatable="yes"/>
    <subfield id="2" name="Number source" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="087" name="Government Document Classification Number" repeatable="yes">
    <indicator number="1" name="Number source">
      <code value="#" name="Source specified in subfield $2"/>
      <code value="0" name="Superintendent of Documents Classification System"/>
      <code value="1" name="Government of Canada Publications"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Classification number element-Single number of beginning number of span" repeatable="no"/>
    <subfield id="b" name="Classification number element-Ending number of span" repeatable="no"/>
    <subfield id="c" name="Explanatory information" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Number source" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="100" name="Heading-Personal Name" repeatable="no">
    <indicator number="1" name="Type of personal name entry element">
      <code value="0" name="Forename"/>
      <code value="1" name="Surname"/>
      <code value="3" name="Family name"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Personal name" repeatable="no"/>
    <subfield id="b" name="Numeration" repeatable="no"/>
    <subfield id="c" name="Titles and other words associated with a name" repeatable="yes"/>
    <subfield id="d" name="Dates associated with a name" repeatable="no"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="j" name="Attribution qualifier" repeatable="yes"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="m" name="Medium of performance for music" repeatable="yes"/>
    <subfield id="n" name="Number of part/section of a work" repeatable="yes"/>
    <subfield id="o" name="Arranged statement for music" repeatable="no"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="q" name="Fuller form of name" repeatable="no"/>
    <subfield id="r" name="Key for music" repeatable="no"/>
    <subfield id="s" name="Version" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="110" name="Heading-Corporate Name" repeatable="no">
    <indicator number="1" name="Type of corporate name entry element">
      <code value="0" name="Inverted name"/>
      <code value="1" name="Jurisdiction name"/>
      <code value="2" name="Name in direct order"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Corporate name or jurisdiction name as entry element" repeatable="no"/>
    <subfield id="b" name="Subordinate unit" repeatable="yes"/>
    <subfield id="c" name="Location of meeting" repeatable="yes"/>
    <subfield id="d" name="Date of meeting or treaty signing" repeatable="yes"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="m" name="Medium of performance for music" repeatable="yes"/>
    <subfield id="n" name="Number of part/section/meeting" repeatable="yes"/>
    <subfield id="o" name="Arranged statement for music" repeatable="no"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="r" name="Key for music" repeatable="no"/>
    <subfield id="s" name="Version" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="111" name="Heading-Meeting Name" repeatable="no">
    <indicator number="1" name="Type of meeting name entry element">
      <code value="0" name="Inverted name"/>
      <code value="1" name="Jurisdiction name"/>
      <code value="2" name="Name in direct order"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Meeting name or jurisdiction name as entry element" repeatable="no"/>
    <subfield id="c" name="Location of meeting" repeatable="yes"/>
    <subfield id="d" name="Date of meeting or treaty signing" repeatable="yes"/>
    <subfield id="e" name="Subordinate unit" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="j" name="Relator term" repeatable="yes"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="n" name="Number of part/section/meeting" repeatable="yes"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="q" name="Name of meeting following jurisdiction name entry element" repeatable="no"/>
    <subfield id="s" name="Version" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="130" name="Heading-Uniform Title" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Nonfiling characters">
      <code value="0" name="Number of nonfiling characters"/>
      <code value="1" name="Number of nonfiling characters"/>
      <code value="2" name="Number of nonfiling characters"/>
      <code value="3" name="Number of nonfiling characters"/>
      <code value="4" name="Number of nonfiling characters"/>
      <code value="5" name="Number of nonfiling characters"/>
      <code value="6" name="Number of nonfiling characters"/>
      <code value="7" name="Number of nonfiling characters"/>
      <code value="8" name="Number of nonfiling characters"/>
      <code value="9" name="Number of nonfiling characters"/>
    </indicator>
    <subfield id="a" name="Uniform title" repeatable="no"/>
    <subfield id="d" name="Date of treaty signing" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="m" name="Medium of performance for music" repeatable="yes"/>
    <subfield id="n" name="Number of part/section of a work" repeatable="yes"/>
    <subfield id="o" name="Arranged statement for music" repeatable="no"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="r" name="Key for music" repeatable="no"/>
    <subfield id="s" name="Version" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="147" name="Heading-Named Event" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Named event" repeatable="no"/>
    <subfield id="c" name="Location of named event" repeatable="yes"/>
    <subfield id="d" name="Date of named event" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="148" name="Heading-Chronological Term" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Chronological term" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="150" name="Heading-Topical Term" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Topical term or geographic name entry element" repeatable="no"/>
    <subfield id="b" name="Topical term following geographic name entry element" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="151" name="Heading-Geographic Name" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Geographic name" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="155" name="Heading-Genre/Form Term" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Genre/form term" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="162" name="Heading-Medium of Performance Term" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Medium of performance term" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="180" name="Heading-General Subdivision" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="181" name="Heading-Geographic Subdivision" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="182" name="Heading-Chronological Subdivision" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="185" name="Heading-Form Subdivision" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="260" name="Complex See Reference-Subject" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Heading referred to" repeatable="yes"/>
    <subfield id="i" name="Explanatory text" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="335" name="Extension Plan" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Extension plan term" repeatable="no"/>
    <subfield id="b" name="Extension plan code" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="336" name="Content Type" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Content type term" repeatable="yes"/>
    <subfield id="b" name="Content type code" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="348" name="Format of Notated Music" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Format of notated music term" repeatable="yes"/>
    <subfield id="b" name="Format of notated music code" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="360" name="Complex See Also Reference-Subject" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Heading referred to" repeatable="yes"/>
    <subfield id="i" name="Explanatory text" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="361" name="Structured Ownership and Custodial History" repeatable="yes">
    <indicator number="1" name="Privacy">
      <code value="#" name="No information provided"/>
      <code value="0" name="Private"/>
      <code value="1" name="Not private"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Name" repeatable="no"/>
    <subfield id="f" name="Ownership and custodial history evidence term" repeatable="yes"/>
    <subfield id="k" name="Formatted date" repeatable="no"/>
    <subfield id="l" name="Date" repeatable="no"/>
    <subfield id="o" name="Type of ownership and custodial history information" repeatable="yes"/>
    <subfield id="s" name="Shelf mark of copy described" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="x" name="Nonpublic note" repeatable="yes"/>
    <subfield id="y" name="Identifier of the copy described" repeatable="no"/>
    <subfield id="z" name="Public note" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="368" name="Other Attributes of Person or Corporate Body" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Type of corporate body" repeatable="yes"/>
    <subfield id="b" name="Type of jurisdiction" repeatable="yes"/>
    <subfield id="c" name="Other designation" repeatable="yes"/>
    <subfield id="d" name="Title of person" repeatable="yes"/>
    <subfield id="s" name="Start period" repeatable="no"/>
    <subfield id="t" name="End period" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="v" name="Source of information" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="370" name="Associated Place" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Place of birth" repeatable="no"/>
    <subfield id="b" name="Place of death" repeatable="no"/>
    <subfield id="c" name="Associated country" repeatable="yes"/>
    <subfield id="e" name="Place of residence/headquarters" repeatable="yes"/>
    <subfield id="f" name="Other associated place" repeatable="yes"/>
    <subfield id="g" name="Place of origin of work or expression" repeatable="yes"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="s" name="Start period" repeatable="no"/>
    <subfield id="t" name="End period" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="v" name="Source of information" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="371" name="Address" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Address" repeatable="yes"/>
    <subfield id="b" name="City" repeatable="no"/>
    <subfield id="c" name="Intermediate jurisdiction" repeatable="no"/>
    <subfield id="d" name="Country" repeatable="no"/>
    <subfield id="e" name="Postal code" repeatable="no"/>
    <subfield id="m" name="Electronic mail address" repeatable="yes"/>
    <subfield id="s" name="Start period" repeatable="no"/>
    <subfield id="t" name="End period" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="v" name="Source of information" repeatable="yes"/>
    <subfield id="z" name="Public note" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="372" name="Field of Activity" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Field of activity" repeatable="yes"/>
    <subfield id="s" name="Start period" repeatable="no"/>
    <subfield id="t" name="End period" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="v" name="Source of information" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="373" name="Associated Group" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Associated group" repeatable="yes"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="s" name="Start period" repeatable="no"/>
    <subfield id="t" name="End period" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="v" name="Source of information" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="374" name="Occupation" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Occupation" repeatable="yes"/>
    <subfield id="s" name="Start period" repeatable="no"/>
    <subfield id="t" name="End period" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="v" name="Source of information" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="375" name="Gender" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Gender" repeatable="yes"/>
    <subfield id="s" name="Start period" repeatable="no"/>
    <subfield id="t" name="End period" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="v" name="Source of information" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="376" name="Family Information" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Type of family" repeatable="yes"/>
    <subfield id="b" name="Name of prominent member" repeatable="yes"/>
    <subfield id="c" name="Hereditary title" repeatable="yes"/>
    <subfield id="s" name="Start period" repeatable="no"/>
    <subfield id="t" name="End period" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="v" name="Source of information" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="377" name="Associated Language" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Source of code">
      <code value="#" name="MARC language code"/>
      <code value="7" name="Source specified in $2"/>
    </indicator>
    <subfield id="a" name="Language code" repeatable="yes"/>
    <subfield id="l" name="Language term" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of code" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="378" name="Fuller Form of Personal Name" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="q" name="Fuller form of personal name" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="v" name="Source of information" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="380" name="Form of Work" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Form of work" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="381" name="Other Distinguishing Characteristics of Work or Expression" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Other distinguishing characteristic" repeatable="yes"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="v" name="Source of information" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="382" name="Medium of Performance" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="#" name="No information provided"/>
      <code value="0" name="Medium of performance"/>
      <code value="1" name="Partial medium of performance"/>
      <code value="2" name="Medium of performance of musical content of representative expression"/>
      <code value="3" name="Partial medium of performance of musical content of representative expression"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Medium of performance" repeatable="yes"/>
    <subfield id="b" name="Soloist" repeatable="yes"/>
    <subfield id="d" name="Doubling instrument" repeatable="yes"/>
    <subfield id="e" name="Number of ensembles of the same type" repeatable="yes"/>
    <subfield id="n" name="Number of performers of the same medium" repeatable="yes"/>
    <subfield id="p" name="Alternative medium of performance" repeatable="yes"/>
    <subfield id="r" name="Total number of individuals performing alongside ensembles" repeatable="no"/>
    <subfield id="s" name="Total number of performers" repeatable="no"/>
    <subfield id="t" name="Total number of ensembles" repeatable="no"/>
    <subfield id="v" name="Note" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="383" name="Numeric Designation of Musical Work" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Serial number" repeatable="yes"/>
    <subfield id="b" name="Opus number" repeatable="yes"/>
    <subfield id="c" name="Thematic index number" repeatable="yes"/>
    <subfield id="d" name="Thematic index code" repeatable="no"/>
    <subfield id="e" name="Publisher associated with opus number" repeatable="no"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="384" name="Key" repeatable="no">
    <indicator number="1" name="Key type">
      <code value="#" name="Relationship to original unknown"/>
      <code value="0" name="Original key"/>
      <code value="1" name="Transposed key"/>
      <code value="2" name="Key of representative expression"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Key" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="385" name="Audience Characteristics" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Audience term" repeatable="yes"/>
    <subfield id="b" name="Audience code" repeatable="yes"/>
    <subfield id="m" name="Demographic group term" repeatable="no"/>
    <subfield id="n" name="Demographic group code" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="386" name="Creator/Contributor Characteristics" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Creator/contributor term" repeatable="yes"/>
    <subfield id="b" name="Creator/contributor code" repeatable="yes"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="m" name="Demographic group term" repeatable="no"/>
    <subfield id="n" name="Demographic group code" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="387" name="Representative Expression Characteristics" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Aspect ratio of representative expression" repeatable="yes"/>
    <subfield id="b" name="Color content of representative expression" repeatable="yes"/>
    <subfield id="c" name="Content type of representative expression" repeatable="yes"/>
    <subfield id="d" name="Date of capture of representative expression" repeatable="yes"/>
    <subfield id="e" name="Date of representative expression" repeatable="yes"/>
    <subfield id="f" name="Duration of representative expression" repeatable="yes"/>
    <subfield id="g" name="Intended audience of representative expression" repeatable="yes"/>
    <subfield id="h" name="Language of representative expression" repeatable="yes"/>
    <subfield id="i" name="Place of capture of representative expression" repeatable="yes"/>
    <subfield id="j" name="Projection of cartographic content of representative expression" repeatable="yes"/>
    <subfield id="k" name="Scale of representative expression" repeatable="yes"/>
    <subfield id="l" name="Script of representative expression" repeatable="yes"/>
    <subfield id="m" name="Sound content of representative expression" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="388" name="Time Period of Creation" repeatable="yes">
    <indicator number="1" name="Type of time period">
      <code value="#" name="No information provided"/>
      <code value="1" name="Creation of work"/>
      <code value="2" name="Creation of aggregate work"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Time period of creation term" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="400" name="See From Tracing-Personal Name" repeatable="yes">
    <indicator number="1" name="Type of personal name element">
      <code value="0" name="Forename"/>
      <code value="1" name="Surname"/>
      <code value="3" name="Family name"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Personal name" repeatable="no"/>
    <subfield id="b" name="Numeration" repeatable="no"/>
    <subfield id="c" name="Titles and other words associated with a name" repeatable="yes"/>
    <subfield id="d" name="Dates associated with a name" repeatable="no"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="j" name="Attribution qualifier" repeatable="yes"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="m" name="Medium of performance for music" repeatable="yes"/>
    <subfield id="n" name="Number of part/section of a work" repeatable="yes"/>
    <subfield id="o" name="Arranged statement for music" repeatable="no"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="q" name="Fuller form of name" repeatable="no"/>
    <subfield id="r" name="Key for music" repeatable="no"/>
    <subfield id="s" name="Version" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="410" name="See From Tracing-Corporate Name" repeatable="yes">
    <indicator number="1" name="Type of corporate name entry element">
      <code value="0" name="Inverted name"/>
      <code value="1" name="Jurisdiction name"/>
      <code value="2" name="Name in direct order"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Corporate name or jurisdiction name as entry element" repeatable="no"/>
    <subfield id="b" name="Subordinate unit" repeatable="yes"/>
    <subfield id="c" name="Location of meeting" repeatable="yes"/>
    <subfield id="d" name="Date of meeting or treaty signing" repeatable="yes"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="m" name="Medium of performance for music" repeatable="yes"/>
    <subfield id="n" name="Number of part/section/meeting" repeatable="yes"/>
    <subfield id="o" name="Arranged statement for music" repeatable="no"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="r" name="Key for music" repeatable="no"/>
    <subfield id="s" name="Version" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="411" name="See From Tracing-Meeting Name" repeatable="yes">
    <indicator number="1" name="Type of meeting name entry element">
      <code value="0" name="Inverted name"/>
      <code value="1" name="Jurisdiction name"/>
      <code value="2" name="Name in direct order"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Meeting name or jurisdiction name as entry element" repeatable="no"/>
    <subfield id="c" name="Location of meeting" repeatable="yes"/>
    <subfield id="d" name="Date of meeting or treaty signing" repeatable="yes"/>
    <subfield id="e" name="Subordinate unit" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="j" name="Relator term" repeatable="yes"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="n" name="Number of part/section/meeting" repeatable="yes"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="q" name="Name of meeting following jurisdiction name entry element" repeatable="no"/>
    <subfield id="s" name="Version" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="430" name="See From Tracing-Uniform Title" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Nonfiling characters">
      <code value="0" name="Number of nonfiling characters"/>
      <code value="1" name="Number of nonfiling characters"/>
      <code value="2" name="Number of nonfiling characters"/>
      <code value="3" name="Number of nonfiling characters"/>
      <code value="4" name="Number of nonfiling characters"/>
      <code value="5" name="Number of nonfiling characters"/>
      <code value="6" name="Number of nonfiling characters"/>
      <code value="7" name="Number of nonfiling characters"/>
      <code value="8" name="Number of nonfiling characters"/>
      <code value="9" name="Number of nonfiling characters"/>
    </indicator>
    <subfield id="a" name="Uniform title" repeatable="no"/>
    <subfield id="d" name="Date of treaty signing" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="m" name="Medium of performance for music" repeatable="yes"/>
    <subfield id="n" name="Number of part/section of a work" repeatable="yes"/>
    <subfield id="o" name="Arranged statement for music" repeatable="no"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="r" name="Key for music" repeatable="no"/>
    <subfield id="s" name="Version" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="447" name="See From Tracing-Named Event" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Named event" repeatable="no"/>
    <subfield id="c" name="Location of named event" repeatable="yes"/>
    <subfield id="d" name="Date of named event" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="448" name="See From Tracing-Chronological Term" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Chronological term" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="450" name="See From Tracing-Topical Term" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Topical term or geographic name entry element" repeatable="no"/>
    <subfield id="b" name="Topical term following geographic name entry element" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="451" name="See From Tracing-Geographic Name" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Geographic name" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="455" name="See From Tracing-Genre/Form Term" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Genre/form term" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="462" name="See From Tracing-Medium of Performance Term" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Medium of performance term" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="480" name="See From Tracing-General Subdivision" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="481" name="See From Tracing-Geographic Subdivision" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="482" name="See From Tracing-Chronological Subdivision" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="485" name="See From Tracing-Form Subdivision" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="500" name="See Also From Tracing-Personal Name" repeatable="yes">
    <indicator number="1" name="Type of personal name entry element">
      <code value="0" name="Forename"/>
      <code value="1" name="Surname"/>
      <code value="3" name="Family name"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Personal name" repeatable="no"/>
    <subfield id="b" name="Numeration" repeatable="no"/>
    <subfield id="c" name="Titles and other words associated with a name" repeatable="yes"/>
    <subfield id="d" name="Dates associated with a name" repeatable="no"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="j" name="Attribution qualifier" repeatable="yes"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="m" name="Medium of performance for music" repeatable="yes"/>
    <subfield id="n" name="Number of part/section of a work" repeatable="yes"/>
    <subfield id="o" name="Arranged statement for music" repeatable="no"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="q" name="Fuller form of name" repeatable="no"/>
    <subfield id="r" name="Key for music" repeatable="no"/>
    <subfield id="s" name="Version" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="510" name="See Also From Tracing-Corporate Name" repeatable="yes">
    <indicator number="1" name="Type of corporate name entry element">
      <code value="0" name="Inverted name"/>
      <code value="1" name="Jurisdiction name"/>
      <code value="2" name="Name in direct order"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Corporate name or jurisdiction name as entry element" repeatable="no"/>
    <subfield id="b" name="Subordinate unit" repeatable="yes"/>
    <subfield id="c" name="Location of meeting" repeatable="yes"/>
    <subfield id="d" name="Date of meeting or treaty signing" repeatable="yes"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="m" name="Medium of performance for music" repeatable="yes"/>
    <subfield id="n" name="Number of part/section/meeting" repeatable="yes"/>
    <subfield id="o" name="Arranged statement for music" repeatable="no"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="r" name="Key for music" repeatable="no"/>
    <subfield id="s" name="Version" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="511" name="See Also From Tracing-Meeting Name" repeatable="yes">
    <indicator number="1" name="Type of meeting name entry element">
      <code value="0" name="Inverted name"/>
      <code value="1" name="Jurisdiction name"/>
      <code value="2" name="Name in direct order"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Meeting name or jurisdiction name as entry element" repeatable="no"/>
    <subfield id="c" name="Location of meeting" repeatable="yes"/>
    <subfield id="d" name="Date of meeting or treaty signing" repeatable="yes"/>
    <subfield id="e" name="Subordinate unit" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="j" name="Relator term" repeatable="yes"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="n" name="Number of part/section/meeting" repeatable="yes"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="q" name="Name of meeting following jurisdiction name entry element" repeatable="no"/>
    <subfield id="s" name="Version" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="530" name="See Also From Tracing-Uniform Title" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Nonfiling characters">
      <code value="0" name="Number of nonfiling characters"/>
      <code value="1" name="Number of nonfiling characters"/>
      <code value="2" name="Number of nonfiling characters"/>
      <code value="3" name="Number of nonfiling characters"/>
      <code value="4" name="Number of nonfiling characters"/>
      <code value="5" name="Number of nonfiling characters"/>
      <code value="6" name="Number of nonfiling characters"/>
      <code value="7" name="Number of nonfiling characters"/>
      <code value="8" name="Number of nonfiling characters"/>
      <code value="9" name="Number of nonfiling characters"/>
    </indicator>
    <subfield id="a" name="Uniform title" repeatable="no"/>
    <subfield id="d" name="Date of treaty signing" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="m" name="Medium of performance for music" repeatable="yes"/>
    <subfield id="n" name="Number of part/section of a work" repeatable="yes"/>
    <subfield id="o" name="Arranged statement for music" repeatable="no"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="r" name="Key for music" repeatable="no"/>
    <subfield id="s" name="Version" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="547" name="See Also From Tracing-Named Event" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Named event" repeatable="no"/>
    <subfield id="c" name="Location of named event" repeatable="yes"/>
    <subfield id="d" name="Date of named event" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="548" name="See Also From Tracing-Chronological Term" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Chronological term" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="550" name="See Also From Tracing-Topical Term" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Topical term or geographic name entry element" repeatable="no"/>
    <subfield id="b" name="Topical term following geographic name entry element" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="551" name="See Also From Tracing-Geographic Name" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Geographic name" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="555" name="See Also From Tracing-Genre/Form Term" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Genre/form term" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="562" name="See Also From Tracing-Medium of Performance Term" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Medium of performance term" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="580" name="See Also From Tracing-General Subdivision" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="581" name="See Also From Tracing-Geographic Subdivision" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="582" name="See Also From Tracing-Chronological Subdivision" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="585" name="See Also From Tracing-Form Subdivision" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="640" name="Series Dates of Publication and/or Sequential Designation" repeatable="yes">
    <indicator number="1" name="Note format style">
      <code value="0" name="Formatted style"/>
      <code value="1" name="Unformatted style"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Dates of publication and/or sequential designation" repeatable="no"/>
    <subfield id="z" name="Source of information" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="641" name="Series Numbering Peculiarities" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Numbering peculiarities note" repeatable="no"/>
    <subfield id="z" name="Source of information" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="642" name="Series Numbering Example" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Series numbering example" repeatable="no"/>
    <subfield id="d" name="Volumes/dates to which series numbering example applies" repeatable="no"/>
    <subfield id="5" name="Institution/copy to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="643" name="Series Place and Publisher/Issuing Body" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Place" repeatable="yes"/>
    <subfield id="b" name="Publisher/issuing body" repeatable="yes"/>
    <subfield id="d" name="Volumes/dates to which place and publisher/issuing body apply" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="644" name="Series Analysis Practice" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Series analysis practice" repeatable="no"/>
    <subfield id="b" name="Exceptions to analysis practice" repeatable="no"/>
    <subfield id="d" name="Volumes/dates to which analysis practice applies" repeatable="no"/>
    <subfield id="5" name="Institution/copy to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="645" name="Series Tracing Practice" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Series tracing practice" repeatable="no"/>
    <subfield id="d" name="Volumes/dates to which tracing practice applies" repeatable="no"/>
    <subfield id="5" name="Institution/copy to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="646" name="Series Classification Practice" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Series classification practice" repeatable="no"/>
    <subfield id="d" name="Volumes/dates to which classification practice applies" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="663" name="Complex See Also Reference-Name" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Explanatory text" repeatable="yes"/>
    <subfield id="b" name="Heading referred to" repeatable="yes"/>
    <subfield id="t" name="Title referred to" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="664" name="Complex See Reference-Name" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Explanatory text" repeatable="yes"/>
    <subfield id="b" name="Heading referred to" repeatable="yes"/>
    <subfield id="t" name="Title referred to" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="665" name="History Reference" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="History reference" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="666" name="General Explanatory Reference-Name" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="General explanatory reference" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="667" name="Nonpublic General Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Nonpublic general note" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="670" name="Source Data Found" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Source citation" repeatable="no"/>
    <subfield id="b" name="Information found" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="w" name="Bibliographic record control number" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="672" name="Title Related to the Entity" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Nonfiling characters">
      <code value="0" name="No nonfiling characters"/>
      <code value="1" name="Number of nonfiling characters"/>
      <code value="2" name="Number of nonfiling characters"/>
      <code value="3" name="Number of nonfiling characters"/>
      <code value="4" name="Number of nonfiling characters"/>
      <code value="5" name="Number of nonfiling characters"/>
      <code value="6" name="Number of nonfiling characters"/>
      <code value="7" name="Number of nonfiling characters"/>
      <code value="8" name="Number of nonfiling characters"/>
      <code value="9" name="Number of nonfiling characters"/>
    </indicator>
    <subfield id="a" name="Title" repeatable="no"/>
    <subfield id="b" name="Remainder of title" repeatable="no"/>
    <subfield id="f" name="Date" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="w" name="Bibliographic record control number" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="673" name="Title Not Related to the Entity" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Nonfiling characters">
      <code value="0" name="No nonfiling characters"/>
      <code value="1" name="Number of nonfiling characters"/>
      <code value="2" name="Number of nonfiling characters"/>
      <code value="3" name="Number of nonfiling characters"/>
      <code value="4" name="Number of nonfiling characters"/>
      <code value="5" name="Number of nonfiling characters"/>
      <code value="6" name="Number of nonfiling characters"/>
      <code value="7" name="Number of nonfiling characters"/>
      <code value="8" name="Number of nonfiling characters"/>
      <code value="9" name="Number of nonfiling characters"/>
    </indicator>
    <subfield id="a" name="Title" repeatable="no"/>
    <subfield id="b" name="Remainder of title" repeatable="no"/>
    <subfield id="f" name="Date" repeatable="no"/>
    <subfield id="w" name="Bibliographic record control number" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="675" name="Source Data Not Found" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Source citation" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="677" name="Definition" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Definition" repeatable="yes"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="v" name="Source of definition" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
  </field>
  <field tag="678" name="Biographical or Historical Data" repeatable="yes">
    <indicator number="1" name="Type of data">
      <code value="#" name="No information provided"/>
      <code value="0" name="Biographical sketch"/>
      <code value="1" name="Administrative history"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Biographical or historical data" repeatable="yes"/>
    <subfield id="b" name="Expansion" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="680" name="Public General Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Heading or subdivision term" repeatable="yes"/>
    <subfield id="i" name="Explanatory text" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="681" name="Subject Example Tracing Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Subject heading or subdivision term" repeatable="yes"/>
    <subfield id="i" name="Explanatory text" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="682" name="Deleted Heading Information" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Replacement heading" repeatable="yes"/>
    <subfield id="i" name="Explanatory text" repeatable="yes"/>
    <subfield id="0" name="Replacement authority record control number" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="688" name="Application History Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Application history note" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="700" name="Established Heading Linking Entry-Personal Name" repeatable="yes">
    <indicator number="1" name="Type of personal name entry element">
      <code value="0" name="Forename"/>
      <code value="1" name="Surname"/>
      <code value="3" name="Family name"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="Library of Congress Children's and Young Adults' Subject Headings"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Personal name" repeatable="no"/>
    <subfield id="b" name="Numeration" repeatable="no"/>
    <subfield id="c" name="Titles and other words associated with a name" repeatable="yes"/>
    <subfield id="d" name="Dates associated with a name" repeatable="no"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="j" name="Attribution qualifier" repeatable="yes"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="m" name="Medium of performance for music" repeatable="yes"/>
    <subfield id="n" name="Number of part/section of a work" repeatable="yes"/>
    <subfield id="o" name="Arranged statement for music" repeatable="no"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="q" name="Fuller form of name" repeatable="no"/>
    <subfield id="r" name="Key for music" repeatable="no"/>
    <subfield id="s" name="Version" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="710" name="Established Heading Linking Entry-Corporate Name" repeatable="yes">
    <indicator number="1" name="Type of corporate name entry element">
      <code value="0" name="Inverted name"/>
      <code value="1" name="Jurisdiction name"/>
      <code value="2" name="Name in direct order"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="Library of Congress Children's and Young Adults' Subject Headings"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Corporate name or jurisdiction name as entry element" repeatable="no"/>
    <subfield id="b" name="Subordinate unit" repeatable="yes"/>
    <subfield id="c" name="Location of meeting" repeatable="yes"/>
    <subfield id="d" name="Date of meeting or treaty signing" repeatable="yes"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="m" name="Medium of performance for music" repeatable="yes"/>
    <subfield id="n" name="Number of part/section/meeting" repeatable="yes"/>
    <subfield id="o" name="Arranged statement for music" repeatable="no"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="r" name="Key for music" repeatable="no"/>
    <subfield id="s" name="Version" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="711" name="Established Heading Linking Entry-Meeting Name" repeatable="yes">
    <indicator number="1" name="Type of meeting name entry element">
      <code value="0" name="Inverted name"/>
      <code value="1" name="Jurisdiction name"/>
      <code value="2" name="Name in direct order"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="Library of Congress Children's and Young Adults' Subject Headings"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Meeting name or jurisdiction name as entry element" repeatable="no"/>
    <subfield id="c" name="Location of meeting" repeatable="yes"/>
    <subfield id="d" name="Date of meeting or treaty signing" repeatable="yes"/>
    <subfield id="e" name="Subordinate unit" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="j" name="Relator term" repeatable="yes"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="n" name="Number of part/section/meeting" repeatable="yes"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="q" name="Name of meeting following jurisdiction name entry element" repeatable="no"/>
    <subfield id="s" name="Version" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="730" name="Established Heading Linking Entry-Uniform Title" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="Library of Congress Children's and Young Adults' Subject Headings"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Uniform title" repeatable="no"/>
    <subfield id="d" name="Date of treaty signing" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="m" name="Medium of performance for music" repeatable="yes"/>
    <subfield id="n" name="Number of part/section of a work" repeatable="yes"/>
    <subfield id="o" name="Arranged statement for music" repeatable="no"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="r" name="Key for music" repeatable="no"/>
    <subfield id="s" name="Version" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="747" name="Established Heading Linking Entry-Named Event" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="Library of Congress Children's and Young Adults' Subject Headings"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Named event" repeatable="no"/>
    <subfield id="c" name="Location of named event" repeatable="yes"/>
    <subfield id="d" name="Date of named event" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="748" name="Established Heading Linking Entry-Chronological Term" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="Library of Congress Children's and Young Adults' Subject Headings"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Chronological term" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="750" name="Established Heading Linking Entry-Topical Term" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="Library of Congress Children's and Young Adults' Subject Headings"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Topical term or geographic name entry element" repeatable="no"/>
    <subfield id="b" name="Topical term following geographic name entry element" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="751" name="Established Heading Linking Entry-Geographic Name" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="Library of Congress Children's and Young Adults' Subject Headings"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Geographic name" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="755" name="Established Heading Linking Entry-Genre/Form Term" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="Library of Congress Children's and Young Adults' Subject Headings"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Genre/form term as entry element" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="762" name="Established Heading Linking Entry-Medium of Performance Term" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="Library of Congress Children's and Young Adults' Subject Headings"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Medium of performance term as entry element" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="780" name="Subdivision Linking Entry-General Subdivision" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="Library of Congress Children's and Young Adults' Subject Headings"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="781" name="Subdivision Linking Entry-Geographic Subdivision" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="Library of Congress Children's and Young Adults' Subject Headings"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="782" name="Subdivision Linking Entry-Chronological Subdivision" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="Library of Congress Children's and Young Adults' Subject Headings"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="785" name="Subdivision Linking Entry-Form Subdivision" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="Library of Congress Children's and Young Adults' Subject Headings"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="w" name="Control subfield" repeatable="no"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="788" name="Complex Linking Entry Data" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="Library of Congress Children's and Young Adults' Subject Headings"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Heading referred to" repeatable="yes"/>
    <subfield id="i" name="Explanatory text" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="856" name="Electronic Location and Access" repeatable="yes">
    <indicator number="1" name="Access method">
      <code value="#" name="No information provided"/>
      <code value="0" name="Email"/>
      <code value="1" name="Ftp"/>
      <code value="2" name="Remote login (Telnet)"/>
      <code value="3" name="Dial-up"/>
      <code value="4" name="Http"/>
      <code value="7" name="Method specified in subfield $2"/>
    </indicator>
    <indicator number="2" name="Relationship">
      <code value="#" name="No information provided"/>
      <code value="0" name="Resource"/>
      <code value="1" name="Version of resource"/>
      <code value="2" name="Related resource"/>
      <code value="3" name="Component part(s) of resource"/>
      <code value="4" name="Version of component part(s) of resource"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <subfield id="a" name="Host name" repeatable="yes"/>
    <subfield id="c" name="Compression information" repeatable="yes"/>
    <subfield id="d" name="Path" repeatable="yes"/>
    <subfield id="e" name="Data provenance" repeatable="yes"/>
    <subfield id="f" name="Electronic name" repeatable="yes"/>
    <subfield id="g" name="Persistent identifier" repeatable="yes"/>
    <subfield id="h" name="Non-functioning Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="l" name="Standardized information governing access" repeatable="yes"/>
    <subfield id="m" name="Contact for access assistance" repeatable="yes"/>
    <subfield id="n" name="Terms governing access" repeatable="yes"/>
    <subfield id="o" name="Operating system" repeatable="no"/>
    <subfield id="p" name="Port" repeatable="no"/>
    <subfield id="q" name="Electronic format type" repeatable="yes"/>
    <subfield id="r" name="Standardized information governing use and reproduction" repeatable="yes"/>
    <subfield id="s" name="File size" repeatable="yes"/>
    <subfield id="t" name="Terms governing use and reproduction" repeatable="yes"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="v" name="Hours access method available" repeatable="yes"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="Nonpublic note" repeatable="yes"/>
    <subfield id="y" name="Link text" repeatable="yes"/>
    <subfield id="z" name="Public note" repeatable="yes"/>
    <subfield id="2" name="Access method" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Access status" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="857" name="Electronic Archive Location and Access" repeatable="yes">
    <indicator number="1" name="Access method">
      <code value="#" name="No information provided"/>
      <code value="1" name="Ftp"/>
      <code value="4" name="Http"/>
      <code value="7" name="Method specified in subfield $2"/>
    </indicator>
    <indicator number="2" name="Relationship">
      <code value="#" name="No information provided"/>
      <code value="0" name="Resource"/>
      <code value="1" name="Version of resource"/>
      <code value="2" name="Related resource"/>
      <code value="3" name="Component part(s) of resource"/>
      <code value="4" name="Version of component part(s) of resource"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <subfield id="b" name="Name of archiving agency" repeatable="no"/>
    <subfield id="c" name="Name of Web archive or digital archive repository" repeatable="no"/>
    <subfield id="d" name="Date range of archived material" repeatable="no"/>
    <subfield id="e" name="Data provenance" repeatable="yes"/>
    <subfield id="f" name="Archive completeness" repeatable="no"/>
    <subfield id="g" name="Persistent identifier" repeatable="yes"/>
    <subfield id="h" name="Non-functioning Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="l" name="Standardized information governing access" repeatable="yes"/>
    <subfield id="m" name="Contact for access assistance" repeatable="yes"/>
    <subfield id="n" name="Terms governing access" repeatable="yes"/>
    <subfield id="q" name="Electronic format type" repeatable="yes"/>
    <subfield id="r" name="Standardized information governing use and reproduction" repeatable="yes"/>
    <subfield id="s" name="File size" repeatable="yes"/>
    <subfield id="t" name="Terms governing use and reproduction" repeatable="yes"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="x" name="Nonpublic note" repeatable="yes"/>
    <subfield id="y" name="Link text" repeatable="yes"/>
    <subfield id="z" name="Public note" repeatable="yes"/>
    <subfield id="2" name="Access method" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Access status" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="880" name="Alternate Graphic Representation" repeatable="yes"/>
  <field tag="883" name="Metadata Provenance" repeatable="yes">
    <indicator number="1" name="Method of assignment">
      <code value="#" name="No information provided/not applicable"/>
      <code value="0" name="Fully machine-generated"/>
      <code value="1" name="Partially machine-generated"/>
      <code value="2" name="Not machine-generated"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Creation process" repeatable="no"/>
    <subfield id="c" name="Confidence value" repeatable="no"/>
    <subfield id="d" name="Creation date" repeatable="no"/>
    <subfield id="q" name="Assigning or generating agency" repeatable="no"/>
    <subfield id="x" name="Validity end date" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="no"/>
    <subfield id="w" name="Bibliographic record control number" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="884" name="Description Conversion Information" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Conversion process" repeatable="no"/>
    <subfield id="g" name="Conversion date" repeatable="no"/>
    <subfield id="k" name="Identifier of source metadata" repeatable="no"/>
    <subfield id="q" name="Conversion agency" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
  </field>
  <field tag="885" name="Matching Information" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Matching information" repeatable="no"/>
    <subfield id="b" name="Status of matching and its checking" repeatable="no"/>
    <subfield id="c" name="Confidence value" repeatable="no"/>
    <subfield id="d" name="Generation date" repeatable="no"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="Nonpublic note" repeatable="yes"/>
    <subfield id="z" name="Public note" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
  </field>
  <field tag="886" name="Foreign MARC information field" repeatable="yes"/>
</definitions>
