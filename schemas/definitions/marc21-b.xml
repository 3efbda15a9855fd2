<?xml version="1.0" encoding="UTF-8"?>
<!-- Facts from the QA Catalogue project's tables of the Library of Congress's MARC 21 formats. The list is not complete. -->
<definitions xmlns="urn:marcferry:definition" version="1" dialect="marc21" kind="bibliographic" common-subfields="9">
  <field tag="LDR" name="Leader" repeatable="no">
    <position from="5" name="Record status">
      <code value="a" name="Increase in encoding level"/>
      <code value="c" name="Corrected or revised"/>
      <code value="d" name="Deleted"/>
      <code value="n" name="New"/>
      <code value="p" name="Increase in encoding level from prepublication"/>
    </position>
    <position from="6" name="Type of record">
      <code value="a" name="Language material"/>
      <code value="c" name="Notated music"/>
      <code value="d" name="Manuscript notated music"/>
      <code value="e" name="Cartographic material"/>
      <code value="f" name="Manuscript cartographic material"/>
      <code value="g" name="Projected medium"/>
      <code value="i" name="Nonmusical sound recording"/>
      <code value="j" name="Musical sound recording"/>
      <code value="k" name="Two-dimensional nonprojectable graphic"/>
      <code value="m" name="Computer file"/>
      <code value="o" name="Kit"/>
      <code value="p" name="Mixed materials"/>
      <code value="r" name="Three-dimensional artifact or naturally occurring object"/>
      <code value="t" name="Manuscript language material"/>
      <code value="b" name="Archival and manuscripts control (obsolete)"/>
      <code value="h" name="Microform publications (obsolete)"/>
      <code value="n" name="Special instructional material (obsolete)"/>
    </position>
    <position from="7" name="Bibliographic level">
      <code value="a" name="Monographic component part"/>
      <code value="b" name="Serial component part"/>
      <code value="c" name="Collection"/>
      <code value="d" name="Subunit"/>
      <code value="i" name="Integrating resource"/>
      <code value="m" name="Monograph/Item"/>
      <code value="s" name="Serial"/>
      <code value="p" name="Pamphlet (obsolete)"/>
    </position>
    <position from="8" name="Type of control">
      <code value="#" name="No specified type"/>
      <code value="a" name="Archival"/>
    </position>
    <position from="9" name="Character coding scheme">
      <code value="#" name="Marc-8"/>
      <code value="a" name="UCS/Unicode"/>
    </position>
    <position from="17" name="Encoding level">
      <code value="#" name="Full level"/>
      <code value="1" name="Full level, material not examined"/>
      <code value="2" name="Less-than-full level, material not examined"/>
      <code value="3" name="Abbreviated level"/>
      <code value="4" name="Core level"/>
      <code value="5" name="Partial (preliminary) level"/>
      <code value="7" name="Minimal level"/>
      <code value="8" name="Prepublication level"/>
      <code value="u" name="Unknown"/>
      <code value="z" name="Not applicable"/>
      <code value="0" name="Full level with item (obsolete)"/>
      <code value="6" name="Minimal level (obsolete)"/>
      <code value="I" name="OCLC level I"/>
      <code value="J" name="OCLC level J"/>
      <code value="K" name="OCLC level K"/>
      <code value="L" name="OCLC level L"/>
      <code value="M" name="OCLC level M"/>
    </position>
    <position from="18" name="Descriptive cataloging form">
      <code value="#" name="Non-ISBD"/>
      <code value="a" name="Aacr 2"/>
      <code value="c" name="ISBD punctuation omitted"/>
      <code value="i" name="ISBD punctuation included"/>
      <code value="n" name="Non-ISBD punctuation omitted"/>
      <code value="u" name="Unknown"/>
      <code value="p" name="Record is in partial ISBD form (obsolete)"/>
      <code value="r" name="Record is in provisional form (obsolete)"/>
    </position>
    <position from="19" name="Multipart resource record level">
      <code value="#" name="Not specified or not applicable"/>
      <code value="a" name="Set"/>
      <code value="b" name="Part with independent title"/>
      <code value="c" name="Part with dependent title"/>
      <code value="r" name="Linked record requirement (obsolete)"/>
      <code value="2" name="Open entry for a collection (obsolete)"/>
    </position>
  </field>
  <field tag="001" name="Control Number" repeatable="no" control="true"/>
  <field tag="003" name="Control Number Identifier" repeatable="no" control="true"/>
  <field tag="005" name="Date and Time of Latest Transaction" repeatable="no" control="true" length="16"/>
  <field tag="006" name="Additional Material Characteristics" repeatable="yes" control="true"/>
  <field tag="007" name="Physical Description" repeatable="yes" control="true"/>
  <field tag="008" name="General Information" repeatable="no" obligation="mandatory" control="true" length="40">
    <position from="0" to="5" name="Date entered on file"/>
    <position from="6" name="Type of date/Publication status">
      <code value="b" name="No dates given, B.C. date involved"/>
      <code value="c" name="Continuing resource currently published"/>
      <code value="d" name="Continuing resource ceased publication"/>
      <code value="e" name="Detailed date"/>
      <code value="i" name="Inclusive dates of collection"/>
      <code value="k" name="Range of years of bulk of collection"/>
      <code value="m" name="Multiple dates"/>
      <code value="n" name="Dates unknown"/>
      <code value="p"/>
      <code value="q" name="Questionable date"/>
      <code value="r" name="Reprint/reissue date and original date"/>
      <code value="s" name="Single known date/probable date"/>
      <code value="t" name="Publication date and copyright date"/>
      <code value="u" name="Continuing resource status unknown"/>
      <code value="|" name="No attempt to code"/>
    </position>
    <position from="7" to="10" name="Date 1"/>
    <position from="11" to="14" name="Date 2"/>
    <position from="15" to="17" name="Place of publication, production, or execution"/>
    <position from="35" to="37" name="Language"/>
    <position from="38" name="Modified record">
      <code value="#" name="Not modified"/>
      <code value="d" name="Dashed-on information omitted"/>
      <code value="o" name="Completely romanized/printed cards romanized"/>
      <code value="r" name="Completely romanized/printed cards in script"/>
      <code value="s" name="Shortened"/>
      <code value="x" name="Missing characters"/>
      <code value="|" name="No attempt to code"/>
      <code value="u" name="Unknown (obsolete)"/>
    </position>
    <position from="39" name="Cataloging source">
      <code value="#" name="National bibliographic agency"/>
      <code value="c" name="Cooperative cataloging program"/>
      <code value="d" name="Other"/>
      <code value="u" name="Unknown"/>
      <code value="|" name="No attempt to code"/>
      <code value="a" name="National Agricultural Library (obsolete)"/>
      <code value="b" name="National Library of Medicine (obsolete)"/>
      <code value="l" name="Library of Congress cataloguing (obsolete)"/>
      <code value="o" name="Other institution cataloguing (obsolete)"/>
      <code value="n" name="Report to New serials titles (obsolete)"/>
      <code value="r" name="Reporting library (obsolete)"/>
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
    <subfield id="b" name="NUCMC control number" repeatable="yes"/>
    <subfield id="z" name="Canceled/invalid LC control number" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="013" name="Patent Control Information" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Number" repeatable="no"/>
    <subfield id="b" name="Country" repeatable="no"/>
    <subfield id="c" name="Type of number" repeatable="no"/>
    <subfield id="d" name="Date" repeatable="yes"/>
    <subfield id="e" name="Status" repeatable="yes"/>
    <subfield id="f" name="Party to document" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="015" name="National Bibliography Number" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="National bibliography number" repeatable="yes"/>
    <subfield id="q" name="Qualifying information" repeatable="yes"/>
    <subfield id="z" name="Canceled/invalid national bibliography number" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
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
    <subfield id="z" name="Canceled/invalid control number" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="017" name="Copyright or Legal Deposit Number" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Display constant controller">
      <code value="#" name="Copyright or legal deposit number"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <subfield id="a" name="Copyright or legal deposit number" repeatable="yes"/>
    <subfield id="b" name="Assigning agency" repeatable="no"/>
    <subfield id="d" name="Date" repeatable="no"/>
    <subfield id="i" name="Display text" repeatable="no"/>
    <subfield id="z" name="Canceled/invalid copyright or legal deposit number" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="018" name="Copyright Article-Fee Code" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Copyright article-fee code" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="019" name="OCLC control number cross-reference"/>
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
    <subfield id="b" name="Binding information (BK, MP, MU)" obligation="obsolete"/>
  </field>
  <field tag="022" name="International Standard Serial Number" repeatable="yes">
    <indicator number="1" name="Level of international interest">
      <code value="#" name="No level specified"/>
      <code value="0" name="Continuing resource of international interest"/>
      <code value="1" name="Continuing resource not of international interest"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="Incorrect ISSN" repeatable="yes"/>
    <subfield id="z" name="Canceled ISSN" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="no"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="b" name="Form of issue" obligation="obsolete"/>
    <subfield id="c" name="Price" obligation="obsolete"/>
    <subfield id="l" name="ISSN-L" obligation="obsolete"/>
    <subfield id="m" name="Canceled ISSN-L" obligation="obsolete"/>
  </field>
  <field tag="023" name="Cluster ISSN" repeatable="yes">
    <indicator number="1" name="Type of Cluster ISSN">
      <code value="0" name="ISSN-L"/>
      <code value="1" name="Issn-h"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Cluster ISSN" repeatable="no"/>
    <subfield id="y" name="Incorrect Cluster ISSN" repeatable="yes"/>
    <subfield id="z" name="Canceled Cluster ISSN" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="no"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="024" name="Other Standard Identifier" repeatable="yes">
    <indicator number="1" name="Type of standard number or code">
      <code value="0" name="International Standard Recording Code"/>
      <code value="1" name="Universal Product Code"/>
      <code value="2" name="International Standard Music Number"/>
      <code value="3" name="International Article Number"/>
      <code value="4" name="Serial Item and Contribution Identifier"/>
      <code value="7" name="Source specified in subfield $2"/>
      <code value="8" name="Unspecified type of standard number or code"/>
    </indicator>
    <indicator number="2" name="Difference indicator">
      <code value="#" name="No information provided"/>
      <code value="0" name="No difference"/>
      <code value="1" name="Difference"/>
    </indicator>
    <subfield id="a" name="Standard number or code" repeatable="no"/>
    <subfield id="c" name="Terms of availability" repeatable="no"/>
    <subfield id="d" name="Additional codes following the standard number or code" repeatable="no"/>
    <subfield id="q" name="Qualifying information" repeatable="yes"/>
    <subfield id="z" name="Canceled/invalid standard number or code" repeatable="yes"/>
    <subfield id="2" name="Source of number or code" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="b" name="Additional codes following the standard number" obligation="obsolete"/>
  </field>
  <field tag="025" name="Overseas Acquisition Number" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Overseas acquisition number" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="026" name="Fingerprint Identifier" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="First and second groups of characters" repeatable="no"/>
    <subfield id="b" name="Third and fourth groups of characters" repeatable="no"/>
    <subfield id="c" name="Date" repeatable="no"/>
    <subfield id="d" name="Number of volume or part" repeatable="yes"/>
    <subfield id="e" name="Unparsed fingerprint" repeatable="no"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="027" name="Standard Technical Report Number" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Standard technical report number" repeatable="no"/>
    <subfield id="q" name="Qualifying information" repeatable="yes"/>
    <subfield id="z" name="Canceled/invalid number" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="028" name="Publisher or Distributor Number" repeatable="yes">
    <indicator number="1" name="Type of number">
      <code value="0" name="Issue number"/>
      <code value="1" name="Matrix number"/>
      <code value="2" name="Plate number"/>
      <code value="3" name="Other music publisher number"/>
      <code value="4" name="Video recording publisher number"/>
      <code value="5" name="Other publisher number"/>
      <code value="6" name="Distributor number"/>
    </indicator>
    <indicator number="2" name="Note/added entry controller">
      <code value="0" name="No note, no added entry"/>
      <code value="1" name="Note, added entry"/>
      <code value="2" name="Note, no added entry"/>
      <code value="3" name="No note, added entry"/>
    </indicator>
    <subfield id="a" name="Publisher or distributor number" repeatable="no"/>
    <subfield id="b" name="Source" repeatable="no"/>
    <subfield id="q" name="Qualifying information" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="029" name="Other system control number (OCLC)"/>
  <field tag="030" name="CODEN Designation" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Publisher or distributor number" repeatable="no"/>
    <subfield id="z" name="Canceled/invalid CODEN" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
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
  <field tag="032" name="Postal Registration Number" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Postal registration number" repeatable="no"/>
    <subfield id="b" name="Source agency assigning number" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="033" name="Date/Time and Place of an Event" repeatable="yes">
    <indicator number="1" name="Type of date in subfield $a">
      <code value="#" name="No date information"/>
      <code value="0" name="Single date"/>
      <code value="1" name="Multiple single dates"/>
      <code value="2" name="Range of dates"/>
    </indicator>
    <indicator number="2" name="Type of event">
      <code value="#" name="No information provided"/>
      <code value="0" name="Capture"/>
      <code value="1" name="Broadcast"/>
      <code value="2" name="Finding"/>
    </indicator>
    <subfield id="a" name="Formatted date/time" repeatable="yes"/>
    <subfield id="b" name="Geographic classification area code" repeatable="yes"/>
    <subfield id="c" name="Geographic classification subarea code" repeatable="yes"/>
    <subfield id="p" name="Place of event" repeatable="yes"/>
    <subfield id="0" name="Authority record control number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="034" name="Coded Cartographic Mathematical Data" repeatable="yes">
    <indicator number="1" name="Type of scale">
      <code value="0" name="Scale indeterminable/No scale recorded"/>
      <code value="1" name="Single scale"/>
      <code value="3" name="Range of scales"/>
      <code value="2" name="Two or more scales (BK, MP, SE) (obsolete)"/>
    </indicator>
    <indicator number="2" name="Type of ring">
      <code value="#" name="Not applicable"/>
      <code value="0" name="Outer ring"/>
      <code value="1" name="Exclusion ring"/>
    </indicator>
    <subfield id="a" name="Category of scale" repeatable="no"/>
    <subfield id="b" name="Constant ratio linear horizontal scale" repeatable="yes"/>
    <subfield id="c" name="Constant ratio linear vertical scale" repeatable="yes"/>
    <subfield id="d" name="Coordinates - westernmost longitude" repeatable="no"/>
    <subfield id="e" name="Coordinates - easternmost longitude" repeatable="no"/>
    <subfield id="f" name="Coordinates - northernmost latitude" repeatable="no"/>
    <subfield id="g" name="Coordinates - southernmost latitude" repeatable="no"/>
    <subfield id="h" name="Angular scale" repeatable="yes"/>
    <subfield id="j" name="Declination - northern limit" repeatable="no"/>
    <subfield id="k" name="Declination - southern limit" repeatable="no"/>
    <subfield id="m" name="Right ascension - eastern limit" repeatable="no"/>
    <subfield id="n" name="Right ascension - western limit" repeatable="no"/>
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
    <subfield id="z" name="Canceled/invalid control number" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="036" name="Original Study Number for Computer Data Files" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Original study number" repeatable="no"/>
    <subfield id="b" name="Source agency assigning number" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="037" name="Source of Acquisition" repeatable="yes">
    <indicator number="1" name="Source of acquisition sequence">
      <code value="#" name="Not applicable/No information provided/Earliest"/>
      <code value="2" name="Intervening"/>
      <code value="3" name="Current/Latest"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Stock number" repeatable="no"/>
    <subfield id="b" name="Source of stock number/acquisition" repeatable="no"/>
    <subfield id="c" name="Terms of availability" repeatable="yes"/>
    <subfield id="f" name="Form of issue" repeatable="yes"/>
    <subfield id="g" name="Additional format characteristics" repeatable="yes"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="038" name="Record Content Licensor" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Record content licensor" repeatable="no"/>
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
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="041" name="Language Code" repeatable="yes">
    <indicator number="1" name="Translation indication">
      <code value="#" name="No information provided"/>
      <code value="0" name="Item not a translation/does not include a translation"/>
      <code value="1" name="Item is or includes a translation"/>
    </indicator>
    <indicator number="2" name="Source of code">
      <code value="#" name="MARC language code"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Language code of text/sound track or separate title" repeatable="yes"/>
    <subfield id="b" name="Language code of summary or abstract" repeatable="yes"/>
    <subfield id="d" name="Language code of sung or spoken text" repeatable="yes"/>
    <subfield id="e" name="Language code of librettos" repeatable="yes"/>
    <subfield id="f" name="Language code of table of contents" repeatable="yes"/>
    <subfield id="g" name="Language code of accompanying material other than librettos and transcripts" repeatable="yes"/>
    <subfield id="h" name="Language code of original" repeatable="yes"/>
    <subfield id="i" name="Language code of intertitles" repeatable="yes"/>
    <subfield id="j" name="Language code of subtitles" repeatable="yes"/>
    <subfield id="k" name="Language code of intermediate translations" repeatable="yes"/>
    <subfield id="m" name="Language code of original accompanying materials other than librettos" repeatable="yes"/>
    <subfield id="n" name="Language code of original libretto" repeatable="yes"/>
    <subfield id="p" name="Language code of captions" repeatable="yes"/>
    <subfield id="q" name="Language code of accessible audio" repeatable="yes"/>
    <subfield id="r" name="Language code of accessible visual language (non-textual)" repeatable="yes"/>
    <subfield id="t" name="Language code of accompanying transcripts for audiovisual materials" repeatable="yes"/>
    <subfield id="2" name="Source of code" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="c" name="Languages of separate titles (VM)" obligation="obsolete"/>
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
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="044" name="Country of Publishing/Producing Entity Code" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="MARC country code" repeatable="yes"/>
    <subfield id="b" name="Local subentity code" repeatable="yes"/>
    <subfield id="c" name="ISO country code" repeatable="yes"/>
    <subfield id="2" name="Source of local subentity code" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="045" name="Time Period of Content" repeatable="no">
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
  <field tag="046" name="Special Coded Dates" repeatable="no">
    <indicator number="1" name="Type of entity">
      <code value="#" name="No information provided"/>
      <code value="1" name="Work"/>
      <code value="2" name="Expression"/>
      <code value="3" name="Manifestation"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Type of date code" repeatable="no"/>
    <subfield id="b" name="Date 1, B.C.E. date" repeatable="no"/>
    <subfield id="c" name="Date 1, C.E. date" repeatable="no"/>
    <subfield id="d" name="Date 2, B.C.E. date" repeatable="no"/>
    <subfield id="e" name="Date 2, C.E. date" repeatable="no"/>
    <subfield id="j" name="Date resource modified" repeatable="no"/>
    <subfield id="k" name="Beginning or single date created" repeatable="no"/>
    <subfield id="l" name="Ending date created" repeatable="no"/>
    <subfield id="m" name="Beginning of date valid" repeatable="no"/>
    <subfield id="n" name="End of date valid" repeatable="no"/>
    <subfield id="o" name="Single or starting date for aggregated content" repeatable="no"/>
    <subfield id="p" name="Ending date for aggregated content" repeatable="no"/>
    <subfield id="x" name="Nonpublic note" repeatable="yes"/>
    <subfield id="z" name="Public note" repeatable="yes"/>
    <subfield id="2" name="Source of date" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="047" name="Form of Musical Composition Code" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Source of code">
      <code value="#" name="MARC musical composition code"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Form of musical composition code" repeatable="yes"/>
    <subfield id="2" name="Source of code" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="048" name="Number of Musical Instruments or Voices Codes" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Source of code">
      <code value="#" name="MARC code"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Performer or ensemble" repeatable="yes"/>
    <subfield id="b" name="Soloist" repeatable="yes"/>
    <subfield id="2" name="Source of code" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="049" name="Local holdings (OCLC)"/>
  <field tag="050" name="Library of Congress Call Number" repeatable="yes">
    <indicator number="1" name="Existence in LC collection">
      <code value="#" name="No information provided"/>
      <code value="0" name="Item is in LC"/>
      <code value="1" name="Item is not in LC"/>
    </indicator>
    <indicator number="2" name="Source of call number">
      <code value="0" name="Assigned by LC"/>
      <code value="4" name="Assigned by agency other than LC"/>
      <code value="#" name="No information provided (obsolete)"/>
      <code value="1" name="Main series (obsolete)"/>
      <code value="2" name="Subseries (obsolete)"/>
      <code value="3" name="Sub-subseries (obsolete)"/>
    </indicator>
    <subfield id="a" name="Classification number" repeatable="yes"/>
    <subfield id="b" name="Item number" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="d" name="Supplementary class number (MU)" obligation="obsolete"/>
  </field>
  <field tag="051" name="Library of Congress Copy, Issue, Offprint Statement" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Classification number" repeatable="no"/>
    <subfield id="b" name="Item number" repeatable="no"/>
    <subfield id="c" name="Copy information" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="052" name="Geographic Classification" repeatable="yes">
    <indicator number="1" name="Code source">
      <code value="#" name="Library of Congress Classification"/>
      <code value="1" name="U.S. Dept. of Defense Classification"/>
      <code value="7" name="Source specified in subfield $2"/>
      <code value="0" name="U.S. Dept. of Defense Classification (obsolete)"/>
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
    <subfield id="c" name="Subject (MP)" obligation="obsolete"/>
  </field>
  <field tag="055" name="Classification Numbers Assigned in Canada" repeatable="yes">
    <indicator number="1" name="Existence in LAC collection">
      <code value="#" name="Information not provided"/>
      <code value="0" name="Work held by LAC"/>
      <code value="1" name="Work not held by LAC"/>
    </indicator>
    <indicator number="2" name="Type, completeness, source of call/class number">
      <code value="0" name="LCC"/>
      <code value="1" name="Complete LCC"/>
      <code value="2" name="Incomplete LCC"/>
      <code value="3" name="LCC"/>
      <code value="4" name="Complete LCC class number assigned by a Canadian organization other than LAC"/>
      <code value="5" name="Incomplete LCC class number assigned by a Canadian organization other than LAC"/>
      <code value="6" name="Other call number assigned by LAC"/>
      <code value="7" name="Other class number assigned by LAC"/>
      <code value="8" name="Other call number assigned by a Canadian organization other than LAC"/>
      <code value="9" name="Other class number assigned by a Canadian organization other than LAC"/>
    </indicator>
    <subfield id="a" name="Classification number" repeatable="no"/>
    <subfield id="b" name="Item number" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of call/class number" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="060" name="National Library of Medicine Call Number" repeatable="yes">
    <indicator number="1" name="Existence in NLM collection">
      <code value="#" name="No information provided"/>
      <code value="0" name="Item is in NLM"/>
      <code value="1" name="Item is not in NLM"/>
    </indicator>
    <indicator number="2" name="Source of call number">
      <code value="0" name="Assigned by NLM"/>
      <code value="4" name="Assigned by agency other than NLM"/>
      <code value="1" name="Main series (obsolete)"/>
      <code value="2" name="Subseries (obsolete)"/>
      <code value="3" name="Sub-subseries (obsolete)"/>
      <code value="#" name="No information provided (obsolete)"/>
    </indicator>
    <subfield id="a" name="Classification number" repeatable="yes"/>
    <subfield id="b" name="Item number" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="061" name="National Library of Medicine Copy Statement" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Classification number" repeatable="yes"/>
    <subfield id="b" name="Item number" repeatable="no"/>
    <subfield id="c" name="Copy information" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="066" name="Character Sets Present" repeatable="yes">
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
    <indicator number="1" name="Existence in NAL collection">
      <code value="#" name="No information provided"/>
      <code value="0" name="Item is in NAL"/>
      <code value="1" name="Item is not in NAL"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Classification number" repeatable="yes"/>
    <subfield id="b" name="Item number" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="071" name="National Agricultural Library Copy Statement" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Classification number" repeatable="yes"/>
    <subfield id="b" name="Item number" repeatable="no"/>
    <subfield id="c" name="Copy information" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="072" name="Subject Category Code" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Code source">
      <code value="0" name="NAL subject category code list"/>
      <code value="7" name="Source specified in subfield $2"/>
      <code value="#" name="undefined (obsolete)"/>
    </indicator>
    <subfield id="a" name="Subject category code" repeatable="no"/>
    <subfield id="x" name="Subject category code subdivision" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="074" name="GPO Item Number" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="GPO item number" repeatable="no"/>
    <subfield id="z" name="Canceled/invalid GPO item number" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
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
  <field tag="082" name="Dewey Decimal Classification Number" repeatable="yes">
    <indicator number="1" name="Type of edition">
      <code value="0" name="Full edition"/>
      <code value="1" name="Abridged edition"/>
      <code value="7" name="Other edition specified in subfield $2"/>
      <code value="#" name="No edition information recorded (BK, MU, VM, SE) (obsolete)"/>
      <code value="2" name="Abridged NST version (BK, MU, VM, SE) (obsolete)"/>
    </indicator>
    <indicator number="2" name="Source of classification number">
      <code value="#" name="No information provided"/>
      <code value="0" name="Assigned by LC"/>
      <code value="4" name="Assigned by agency other than LC"/>
    </indicator>
    <subfield id="a" name="Classification number" repeatable="yes"/>
    <subfield id="b" name="Item number" repeatable="no"/>
    <subfield id="m" name="Standard or optional designation" repeatable="no"/>
    <subfield id="q" name="Assigning agency" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Edition information" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="083" name="Additional Dewey Decimal Classification Number" repeatable="yes">
    <indicator number="1" name="Type of edition">
      <code value="0" name="Full edition"/>
      <code value="1" name="Abridged edition"/>
      <code value="7" name="Other edition specified in subfield $2"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Classification number" repeatable="yes"/>
    <subfield id="c" name="Classification number--Ending number of span" repeatable="yes"/>
    <subfield id="m" name="Standard or optional designation" repeatable="no"/>
    <subfield id="q" name="Assigning agency" repeatable="no"/>
    <subfield id="y" name="Table sequence number for internal subarrangement or add table" repeatable="yes"/>
    <subfield id="z" name="Table identification" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Edition information" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="084" name="Other Classification Number" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Classification number" repeatable="yes"/>
    <subfield id="b" name="Item number" repeatable="no"/>
    <subfield id="q" name="Assigning agency" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Number source" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="085" name="Synthesized Classification Number Components" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Number where instructions are found-single number or beginning number of span" repeatable="yes"/>
    <subfield id="b" name="Base number" repeatable="yes"/>
    <subfield id="c" name="Classification number-ending number of span" repeatable="yes"/>
    <subfield id="f" name="Facet designator" repeatable="yes"/>
    <subfield id="r" name="Root number" repeatable="yes"/>
    <subfield id="s" name="Digits added from classification number in schedule or external table" repeatable="yes"/>
    <subfield id="t" name="Digits added from internal subarrangement or add table" repeatable="yes"/>
    <subfield id="u" name="Number being analyzed" repeatable="yes"/>
    <subfield id="v" name="Number in internal subarrangement or add table where instructions are found" repeatable="yes"/>
    <subfield id="w" name="Table identification-Internal subarrangement or add table" repeatable="yes"/>
    <subfield id="y" name="Table sequence number for internal subarrangement or add table" repeatable="yes"/>
    <subfield id="z" name="Table identification" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="086" name="Government Document Classification Number" repeatable="yes">
    <indicator number="1" name="Number source">
      <code value="#" name="Source specified in subfield $2"/>
      <code value="0" name="Superintendent of Documents Classification System"/>
      <code value="1" name="Government of Canada Publications"/>
      <code value="2" name="Reserved (obsolete)"/>
      <code value="3" name="Reserved (obsolete)"/>
      <code value="4" name="Reserved (obsolete)"/>
      <code value="5" name="Reserved (obsolete)"/>
      <code value="6" name="Reserved (obsolete)"/>
      <code value="7" name="Reserved (obsolete)"/>
      <code value="8" name="Reserved (obsolete)"/>
      <code value="9" name="Reserved (obsolete)"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Classification number" repeatable="no"/>
    <subfield id="z" name="Canceled/invalid classification number" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Number source" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="088" name="Report Number" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Report number" repeatable="no"/>
    <subfield id="z" name="Canceled/invalid report number" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="100" name="Main Entry - Personal Name" repeatable="no">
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
    <subfield id="c" name="Titles and words associated with a name" repeatable="yes"/>
    <subfield id="d" name="Dates associated with a name" repeatable="no"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="j" name="Attribution qualifier" repeatable="yes"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="n" name="Number of part/section of a work" repeatable="yes"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="q" name="Fuller form of name" repeatable="no"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="u" name="Affiliation" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="110" name="Main Entry - Corporate Name" repeatable="no">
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
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="n" name="Number of part/section/meeting" repeatable="yes"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="u" name="Affiliation" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="111" name="Main Entry - Meeting Name" repeatable="no">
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
    <subfield id="d" name="Date of meeting or treaty signing" repeatable="no"/>
    <subfield id="e" name="Subordinate unit" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="j" name="Relator term" repeatable="yes"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="n" name="Number of part/section/meeting" repeatable="yes"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="q" name="Name of meeting following jurisdiction name entry element" repeatable="no"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="u" name="Affiliation" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="130" name="Main Entry - Uniform Title" repeatable="no">
    <indicator number="1" name="Nonfiling characters">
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
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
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
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="210" name="Abbreviated Title" repeatable="yes">
    <indicator number="1" name="Title added entry">
      <code value="0" name="No added entry"/>
      <code value="1" name="Added entry"/>
    </indicator>
    <indicator number="2" name="Type">
      <code value="#" name="Abbreviated key title"/>
      <code value="0" name="Other abbreviated title"/>
    </indicator>
    <subfield id="a" name="Abbreviated title" repeatable="no"/>
    <subfield id="b" name="Qualifying information" repeatable="no"/>
    <subfield id="2" name="Source" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="222" name="Key Title" repeatable="yes">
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
    <subfield id="a" name="Key title" repeatable="no"/>
    <subfield id="b" name="Qualifying information" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="240" name="Uniform Title" repeatable="no">
    <indicator number="1" name="Uniform title printed or displayed">
      <code value="0" name="Not printed or displayed"/>
      <code value="1" name="Printed or displayed"/>
      <code value="2" name="Not printed on card, title added entry (MU) (obsolete)"/>
      <code value="3" name="Printed on card, title added entry (MU) (obsolete)"/>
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
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="242" name="Translation of Title by Cataloging Agency" repeatable="yes">
    <indicator number="1" name="Title added entry">
      <code value="0" name="No added entry"/>
      <code value="1" name="Added entry"/>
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
    <subfield id="c" name="Statement of responsibility, etc" repeatable="no"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="n" name="Number of part/section of a work" repeatable="yes"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="y" name="Language code of translated title" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="d" name="Designation of section (BK, AM, MP, MU, VM, SE)" obligation="obsolete"/>
    <subfield id="e" name="Name of part/section (BK, AM, MP, MU, VM, SE)" obligation="obsolete"/>
  </field>
  <field tag="243" name="Collective Uniform Title" repeatable="no">
    <indicator number="1" name="Uniform title printed or displayed">
      <code value="0" name="Not printed or displayed"/>
      <code value="1" name="Printed or displayed"/>
      <code value="2" name="Not printed on card, title added entry (MU) (obsolete)"/>
      <code value="3" name="Printed on card, title added entry (MU) (obsolete)"/>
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
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="245" name="Title Statement" repeatable="no" obligation="mandatory">
    <indicator number="1" name="Title added entry">
      <code value="0" name="No added entry"/>
      <code value="1" name="Added entry"/>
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
    <subfield id="c" name="Statement of responsibility, etc" repeatable="no"/>
    <subfield id="f" name="Inclusive dates" repeatable="no"/>
    <subfield id="g" name="Bulk dates" repeatable="no"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="k" name="Form" repeatable="yes"/>
    <subfield id="n" name="Number of part/section of a work" repeatable="yes"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="s" name="Version" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="d" name="Designation of section/part/series (SE)" obligation="obsolete"/>
    <subfield id="e" name="Name of part/section/series (SE)" obligation="obsolete"/>
  </field>
  <field tag="246" name="Varying Form of Title" repeatable="yes">
    <indicator number="1" name="Note/added entry controller">
      <code value="0" name="Note, no added entry"/>
      <code value="1" name="Note, added entry"/>
      <code value="2" name="No note, no added entry"/>
      <code value="3" name="No note, added entry"/>
    </indicator>
    <indicator number="2" name="Type of title">
      <code value="#" name="No type specified"/>
      <code value="0" name="Portion of title"/>
      <code value="1" name="Parallel title"/>
      <code value="2" name="Distinctive title"/>
      <code value="3" name="Other title"/>
      <code value="4" name="Cover title"/>
      <code value="5" name="Added title page title"/>
      <code value="6" name="Caption title"/>
      <code value="7" name="Running title"/>
      <code value="8" name="Spine title"/>
    </indicator>
    <subfield id="a" name="Title proper/short title" repeatable="no"/>
    <subfield id="b" name="Remainder of title" repeatable="no"/>
    <subfield id="f" name="Date or sequential designation" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="i" name="Display text" repeatable="no"/>
    <subfield id="n" name="Number of part/section of a work" repeatable="yes"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="c" name="Remainder of title page transcription" obligation="obsolete"/>
    <subfield id="d" name="Designation of section/part/series (SE)" obligation="obsolete"/>
    <subfield id="e" name="Name of section/part/series (SE)" obligation="obsolete"/>
  </field>
  <field tag="247" name="Former Title" repeatable="yes">
    <indicator number="1" name="Title added entry">
      <code value="0" name="No added entry"/>
      <code value="1" name="Added entry"/>
    </indicator>
    <indicator number="2" name="Note controller">
      <code value="0" name="Display note"/>
      <code value="1" name="Do not display note"/>
    </indicator>
    <subfield id="a" name="Title" repeatable="no"/>
    <subfield id="b" name="Remainder of title" repeatable="no"/>
    <subfield id="f" name="Date or sequential designation" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="n" name="Number of part/section of a work" repeatable="yes"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="d" name="Designation of section/part/series (SE)" obligation="obsolete"/>
    <subfield id="e" name="Name of section/part/series (SE)" obligation="obsolete"/>
    <subfield id="c" name="Remainder of Title Page transcription" obligation="obsolete"/>
  </field>
  <field tag="250" name="Edition Statement" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Edition statement" repeatable="no"/>
    <subfield id="b" name="Remainder of edition statement" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="251" name="Version Information" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Version" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="254" name="Musical Presentation Statement" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Musical presentation statement" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="255" name="Cartographic Mathematical Data" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Statement of scale" repeatable="no"/>
    <subfield id="b" name="Statement of projection" repeatable="no"/>
    <subfield id="c" name="Statement of coordinates" repeatable="no"/>
    <subfield id="d" name="Statement of zone" repeatable="no"/>
    <subfield id="e" name="Statement of equinox" repeatable="no"/>
    <subfield id="f" name="Outer G-ring coordinate pairs" repeatable="no"/>
    <subfield id="g" name="Exclusion G-ring coordinate pairs" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="256" name="Computer File Characteristics" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Computer file characteristics" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="257" name="Country of Producing Entity" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Country of producing entity" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="258" name="Philatelic Issue Data" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Issuing jurisdiction" repeatable="no"/>
    <subfield id="b" name="Denomination" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="260" name="Publication, Distribution, etc. (Imprint)" repeatable="yes">
    <indicator number="1" name="Sequence of publishing statements">
      <code value="#" name="Not applicable/No information provided/Earliest available publisher"/>
      <code value="2" name="Intervening publisher"/>
      <code value="3" name="Current/latest publisher"/>
      <code value="0" name="Publisher, distributor, etc. is present (obsolete)"/>
      <code value="1" name="Publisher, distributor, etc. not present (obsolete)"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Place of publication, distribution, etc" repeatable="yes"/>
    <subfield id="b" name="Name of publisher, distributor, etc" repeatable="yes"/>
    <subfield id="c" name="Date of publication, distribution, etc" repeatable="yes"/>
    <subfield id="e" name="Place of manufacture" repeatable="yes"/>
    <subfield id="f" name="Manufacturer" repeatable="yes"/>
    <subfield id="g" name="Date of manufacture" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="d" name="Plate or publisher's number for music (Pre-AACR2)" obligation="obsolete"/>
    <subfield id="k" name="Identification/manufacturer number" obligation="obsolete"/>
    <subfield id="l" name="Matrix and/or take number" obligation="obsolete"/>
  </field>
  <field tag="263" name="Projected Publication Date" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Projected publication date" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="264" name="Production, Publication, Distribution, Manufacture, and Copyright Notice" repeatable="yes">
    <indicator number="1" name="Sequence of statements">
      <code value="#" name="Not applicable/No information provided/Earliest"/>
      <code value="2" name="Intervening"/>
      <code value="3" name="Current/Latest"/>
    </indicator>
    <indicator number="2" name="Function of entity">
      <code value="0" name="Production"/>
      <code value="1" name="Publication"/>
      <code value="2" name="Distribution"/>
      <code value="3" name="Manufacture"/>
      <code value="4" name="Copyright notice date"/>
    </indicator>
    <subfield id="a" name="Place of production, publication, distribution, manufacture" repeatable="yes"/>
    <subfield id="b" name="Name of producer, publisher, distributor, manufacturer" repeatable="yes"/>
    <subfield id="c" name="Date of production, publication, distribution, manufacture, or copyright notice" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="270" name="Address" repeatable="yes">
    <indicator number="1" name="Level">
      <code value="#" name="No level specified"/>
      <code value="1" name="Primary"/>
      <code value="2" name="Secondary"/>
    </indicator>
    <indicator number="2" name="Type of address">
      <code value="#" name="No type specified"/>
      <code value="0" name="Mailing"/>
      <code value="7" name="Type specified in subfield $i"/>
    </indicator>
    <subfield id="a" name="Address" repeatable="yes"/>
    <subfield id="b" name="City" repeatable="no"/>
    <subfield id="c" name="State or province" repeatable="no"/>
    <subfield id="d" name="Country" repeatable="no"/>
    <subfield id="e" name="Postal code" repeatable="no"/>
    <subfield id="f" name="Terms preceding attention name" repeatable="no"/>
    <subfield id="g" name="Attention name" repeatable="no"/>
    <subfield id="h" name="Attention position" repeatable="no"/>
    <subfield id="i" name="Type of address" repeatable="no"/>
    <subfield id="j" name="Specialized telephone number" repeatable="yes"/>
    <subfield id="k" name="Telephone number" repeatable="yes"/>
    <subfield id="l" name="Fax number" repeatable="yes"/>
    <subfield id="m" name="Electronic mail address" repeatable="yes"/>
    <subfield id="n" name="TDD or TTY number" repeatable="yes"/>
    <subfield id="p" name="Contact person" repeatable="yes"/>
    <subfield id="q" name="Title of contact person" repeatable="yes"/>
    <subfield id="r" name="Hours" repeatable="yes"/>
    <subfield id="z" name="Public note" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="300" name="Physical Description" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Extent" repeatable="yes"/>
    <subfield id="b" name="Other physical details" repeatable="no"/>
    <subfield id="c" name="Dimensions" repeatable="yes"/>
    <subfield id="e" name="Accompanying material" repeatable="no"/>
    <subfield id="f" name="Type of unit" repeatable="yes"/>
    <subfield id="g" name="Size of unit" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="d" name="Accompanying material" obligation="obsolete"/>
    <subfield id="m" name="Identification/manufacturer number" obligation="obsolete"/>
    <subfield id="n" name="Matrix and/or take number" obligation="obsolete"/>
  </field>
  <field tag="306" name="Playing Time" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Playing time" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="307" name="Hours, etc" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="#" name="Hours"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Hours" repeatable="no"/>
    <subfield id="b" name="Additional information" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="310" name="Current Publication Frequency" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Current publication frequency" repeatable="no"/>
    <subfield id="b" name="Date of current publication frequency" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="no"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="321" name="Former Publication Frequency" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Former publication frequency" repeatable="no"/>
    <subfield id="b" name="Dates of former publication frequency" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="no"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="334" name="Mode of Issuance" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Mode of issuance term" repeatable="no"/>
    <subfield id="b" name="Mode of issuance code" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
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
  <field tag="337" name="Media Type" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Media type term" repeatable="yes"/>
    <subfield id="b" name="Media type code" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="338" name="Carrier Type" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Carrier type term" repeatable="yes"/>
    <subfield id="b" name="Carrier type code" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="340" name="Physical Medium" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Material base and configuration" repeatable="yes"/>
    <subfield id="b" name="Dimensions" repeatable="yes"/>
    <subfield id="c" name="Materials applied to surface" repeatable="yes"/>
    <subfield id="d" name="Information recording technique" repeatable="yes"/>
    <subfield id="e" name="Support" repeatable="yes"/>
    <subfield id="f" name="Reduction ratio value" repeatable="yes"/>
    <subfield id="g" name="Color content" repeatable="yes"/>
    <subfield id="h" name="Location within medium" repeatable="yes"/>
    <subfield id="i" name="Technical specifications of medium" repeatable="yes"/>
    <subfield id="j" name="Generation" repeatable="yes"/>
    <subfield id="k" name="Layout" repeatable="yes"/>
    <subfield id="l" name="Binding" repeatable="yes"/>
    <subfield id="m" name="Book format" repeatable="yes"/>
    <subfield id="n" name="Font size" repeatable="yes"/>
    <subfield id="o" name="Polarity" repeatable="yes"/>
    <subfield id="p" name="Illustrative content" repeatable="yes"/>
    <subfield id="q" name="Reduction ratio designator" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="341" name="Accessibility Content" repeatable="yes">
    <indicator number="1" name="Application">
      <code value="#" name="No information provided"/>
      <code value="0" name="Adaptive features to access primary content"/>
      <code value="1" name="Adaptive features to access secondary content"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Content access mode" repeatable="no"/>
    <subfield id="b" name="Textual assistive features" repeatable="yes"/>
    <subfield id="c" name="Visual assistive features" repeatable="yes"/>
    <subfield id="d" name="Auditory assistive features" repeatable="yes"/>
    <subfield id="e" name="Tactile assistive features" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="342" name="Geospatial Reference Data" repeatable="yes">
    <indicator number="1" name="Geospatial reference dimension">
      <code value="0" name="Horizontal coordinate system"/>
      <code value="1" name="Vertical coordinate system"/>
    </indicator>
    <indicator number="2" name="Geospatial reference method">
      <code value="0" name="Geographic"/>
      <code value="1" name="Map projection"/>
      <code value="2" name="Grid coordinate system"/>
      <code value="3" name="Local planar"/>
      <code value="4" name="Local"/>
      <code value="5" name="Geodetic model"/>
      <code value="6" name="Altitude"/>
      <code value="7" name="Method specified in $2"/>
      <code value="8" name="Depth"/>
    </indicator>
    <subfield id="a" name="Name" repeatable="no"/>
    <subfield id="b" name="Coordinate units or distance units" repeatable="no"/>
    <subfield id="c" name="Latitude resolution" repeatable="no"/>
    <subfield id="d" name="Longitude resolution" repeatable="no"/>
    <subfield id="e" name="Standard parallel or oblique line latitude" repeatable="yes"/>
    <subfield id="f" name="Oblique line longitude" repeatable="yes"/>
    <subfield id="g" name="Longitude of central meridian or projection center" repeatable="no"/>
    <subfield id="h" name="Latitude of projection center or projection origin" repeatable="no"/>
    <subfield id="i" name="False easting" repeatable="no"/>
    <subfield id="j" name="False northing" repeatable="no"/>
    <subfield id="k" name="Scale factor" repeatable="no"/>
    <subfield id="l" name="Height of perspective point above surface" repeatable="no"/>
    <subfield id="m" name="Azimuthal angle" repeatable="no"/>
    <subfield id="n" name="Azimuth measure point longitude or straight vertical longitude from pole" repeatable="no"/>
    <subfield id="o" name="Landsat number and path number" repeatable="no"/>
    <subfield id="p" name="Zone identifier" repeatable="no"/>
    <subfield id="q" name="Ellipsoid name" repeatable="no"/>
    <subfield id="r" name="Semi-major axis" repeatable="no"/>
    <subfield id="s" name="Denominator of flattening ratio" repeatable="no"/>
    <subfield id="t" name="Vertical resolution" repeatable="no"/>
    <subfield id="u" name="Vertical encoding method" repeatable="no"/>
    <subfield id="v" name="Local planar, local, or other projection or grid description" repeatable="no"/>
    <subfield id="w" name="Local planar or local georeference information" repeatable="no"/>
    <subfield id="2" name="Reference method used" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="343" name="Planar Coordinate Data" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Planar coordinate encoding method" repeatable="no"/>
    <subfield id="b" name="Planar distance units" repeatable="no"/>
    <subfield id="c" name="Abscissa resolution" repeatable="no"/>
    <subfield id="d" name="Ordinate resolution" repeatable="no"/>
    <subfield id="e" name="Distance resolution" repeatable="no"/>
    <subfield id="f" name="Bearing resolution" repeatable="no"/>
    <subfield id="g" name="Bearing units" repeatable="no"/>
    <subfield id="h" name="Bearing reference direction" repeatable="no"/>
    <subfield id="i" name="Bearing reference meridian" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="344" name="Sound Characteristics" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Type of recording" repeatable="yes"/>
    <subfield id="b" name="Recording medium" repeatable="yes"/>
    <subfield id="c" name="Playing speed" repeatable="yes"/>
    <subfield id="d" name="Groove characteristic" repeatable="yes"/>
    <subfield id="e" name="Track configuration" repeatable="yes"/>
    <subfield id="f" name="Tape configuration" repeatable="yes"/>
    <subfield id="g" name="Configuration of playback channels" repeatable="yes"/>
    <subfield id="h" name="Special playback characteristics" repeatable="yes"/>
    <subfield id="i" name="Sound content" repeatable="yes"/>
    <subfield id="j" name="Original capture and storage technique" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="345" name="Moving Image Characteristics" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Presentation format" repeatable="yes"/>
    <subfield id="b" name="Projection speed" repeatable="yes"/>
    <subfield id="c" name="Aspect ratio value" repeatable="yes"/>
    <subfield id="d" name="Aspect ratio designator" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="346" name="Video Characteristics" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Video format" repeatable="yes"/>
    <subfield id="b" name="Broadcast standard" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="347" name="Digital File Characteristics" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="File type" repeatable="yes"/>
    <subfield id="b" name="Encoding format" repeatable="yes"/>
    <subfield id="c" name="File size" repeatable="yes"/>
    <subfield id="d" name="Resolution" repeatable="yes"/>
    <subfield id="e" name="Regional encoding" repeatable="yes"/>
    <subfield id="f" name="Encoded bitrate" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="348" name="Notated Music Characteristics" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Format of notated music term" repeatable="yes"/>
    <subfield id="b" name="Format of notated music code" repeatable="yes"/>
    <subfield id="c" name="Form of musical notation term" repeatable="yes"/>
    <subfield id="d" name="Form of musical notation code" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="351" name="Organization and Arrangement of Materials" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Organization" repeatable="yes"/>
    <subfield id="b" name="Arrangement" repeatable="yes"/>
    <subfield id="c" name="Hierarchical level" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="352" name="Digital Graphic Representation" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Direct reference method" repeatable="no"/>
    <subfield id="b" name="Object type" repeatable="yes"/>
    <subfield id="c" name="Object count" repeatable="yes"/>
    <subfield id="d" name="Row count" repeatable="no"/>
    <subfield id="e" name="Column count" repeatable="no"/>
    <subfield id="f" name="Vertical count" repeatable="no"/>
    <subfield id="g" name="VPF topology level" repeatable="no"/>
    <subfield id="i" name="Indirect reference description" repeatable="no"/>
    <subfield id="q" name="Format of the digital image" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="353" name="Supplementary Content Characteristics" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Supplementary content term" repeatable="yes"/>
    <subfield id="b" name="Supplementary content code" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="355" name="Security Classification Control" repeatable="yes">
    <indicator number="1" name="Controlled element">
      <code value="0" name="Document"/>
      <code value="1" name="Title"/>
      <code value="2" name="Abstract"/>
      <code value="3" name="Contents note"/>
      <code value="4" name="Author"/>
      <code value="5" name="Record"/>
      <code value="8" name="None of the above"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Security classification" repeatable="no"/>
    <subfield id="b" name="Handling instructions" repeatable="yes"/>
    <subfield id="c" name="External dissemination information" repeatable="yes"/>
    <subfield id="d" name="Downgrading or declassification event" repeatable="no"/>
    <subfield id="e" name="Classification system" repeatable="no"/>
    <subfield id="f" name="Country of origin code" repeatable="no"/>
    <subfield id="g" name="Downgrading date" repeatable="no"/>
    <subfield id="h" name="Declassification date" repeatable="no"/>
    <subfield id="j" name="Authorization" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="357" name="Originator Dissemination Control" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Originator control term" repeatable="no"/>
    <subfield id="b" name="Originating agency" repeatable="yes"/>
    <subfield id="c" name="Authorized recipients of material" repeatable="yes"/>
    <subfield id="g" name="Other restrictions" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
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
  <field tag="362" name="Dates of Publication and/or Sequential Designation" repeatable="yes">
    <indicator number="1" name="Format of date">
      <code value="0" name="Formatted style"/>
      <code value="1" name="Unformatted note"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Dates of publication and/or sequential designation" repeatable="no"/>
    <subfield id="z" name="Source of information" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="363" name="Normalized Date and Sequential Designation" repeatable="yes">
    <indicator number="1" name="Start/End designator">
      <code value="#" name="No information provided"/>
      <code value="0" name="Starting information"/>
      <code value="1" name="Ending information"/>
    </indicator>
    <indicator number="2" name="State of issuance">
      <code value="#" name="Not specified"/>
      <code value="0" name="Closed"/>
      <code value="1" name="Open"/>
    </indicator>
    <subfield id="a" name="First level of enumeration" repeatable="no"/>
    <subfield id="b" name="Second level of enumeration" repeatable="no"/>
    <subfield id="c" name="Third level of enumeration" repeatable="no"/>
    <subfield id="d" name="Fourth level of enumeration" repeatable="no"/>
    <subfield id="e" name="Fifth level of enumeration" repeatable="no"/>
    <subfield id="f" name="Sixth level of enumeration" repeatable="no"/>
    <subfield id="g" name="Alternative numbering scheme, first level of enumeration" repeatable="no"/>
    <subfield id="h" name="Alternative numbering scheme, second level of enumeration" repeatable="no"/>
    <subfield id="i" name="First level of chronology" repeatable="no"/>
    <subfield id="j" name="Second level of chronology" repeatable="no"/>
    <subfield id="k" name="Third level of chronology" repeatable="no"/>
    <subfield id="l" name="Fourth level of chronology" repeatable="no"/>
    <subfield id="m" name="Alternative numbering scheme, chronology" repeatable="no"/>
    <subfield id="u" name="First level textual designation" repeatable="no"/>
    <subfield id="v" name="First level of chronology, issuance" repeatable="no"/>
    <subfield id="x" name="Nonpublic note" repeatable="yes"/>
    <subfield id="z" name="Public note" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="365" name="Trade Price" repeatable="yes">
    <indicator number="1" name="Start/End designator">
      <code value="#" name="No information provided"/>
      <code value="0" name="Starting information"/>
      <code value="1" name="Ending information"/>
    </indicator>
    <indicator number="2" name="State of issuance">
      <code value="#" name="Not specified"/>
      <code value="0" name="Closed"/>
      <code value="1" name="Open"/>
    </indicator>
    <subfield id="a" name="Price type code" repeatable="no"/>
    <subfield id="b" name="Price amount" repeatable="no"/>
    <subfield id="c" name="Currency code" repeatable="no"/>
    <subfield id="d" name="Unit of pricing" repeatable="no"/>
    <subfield id="e" name="Price note" repeatable="no"/>
    <subfield id="f" name="Price effective from" repeatable="no"/>
    <subfield id="g" name="Price effective until" repeatable="no"/>
    <subfield id="h" name="Tax rate 1" repeatable="no"/>
    <subfield id="i" name="Tax rate 2" repeatable="no"/>
    <subfield id="j" name="ISO country code" repeatable="no"/>
    <subfield id="k" name="MARC country code" repeatable="no"/>
    <subfield id="m" name="Identification of pricing entity" repeatable="no"/>
    <subfield id="2" name="Source of price type code" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="366" name="Trade Availability Information" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Publishers' compressed title identification" repeatable="no"/>
    <subfield id="b" name="Detailed date of publication" repeatable="no"/>
    <subfield id="c" name="Availability status code" repeatable="no"/>
    <subfield id="d" name="Expected next availability date" repeatable="no"/>
    <subfield id="e" name="Note" repeatable="no"/>
    <subfield id="f" name="Publisher's discount category" repeatable="no"/>
    <subfield id="g" name="Date made out of print" repeatable="no"/>
    <subfield id="j" name="ISO country code" repeatable="no"/>
    <subfield id="k" name="MARC country code" repeatable="no"/>
    <subfield id="m" name="Identification of agency" repeatable="no"/>
    <subfield id="2" name="Source of availability status code" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="370" name="Associated Place" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="c" name="Associated country" repeatable="yes"/>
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
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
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
    <subfield id="0" name="Record control number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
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
    <subfield id="0" name="Record control number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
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
    <indicator number="2" name="Access control">
      <code value="#" name="No information provided"/>
      <code value="0" name="Not intended for access"/>
      <code value="1" name="Intended for access"/>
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
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="383" name="Numeric Designation of Musical Work or Expression" repeatable="yes">
    <indicator number="1" name="Type of entity">
      <code value="#" name="No information provided"/>
      <code value="0" name="Work"/>
      <code value="1" name="Expression"/>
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
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="384" name="Key" repeatable="yes">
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
    <subfield id="3" name="Materials specified" repeatable="no"/>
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
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="400" name="Series Statement/Added Entry-Personal Name" repeatable="yes">
    <indicator number="1" name="Type of personal name entry element">
      <code value="0" name="Forename"/>
      <code value="1" name="Surname"/>
      <code value="3" name="Family name"/>
    </indicator>
    <indicator number="2" name="Pronoun represents main entry">
      <code value="0" name="Main entry not represented by pronoun"/>
      <code value="1" name="Main entry represented by pronoun"/>
    </indicator>
    <subfield id="a" name="Personal name" repeatable="no"/>
    <subfield id="b" name="Numeration" repeatable="no"/>
    <subfield id="c" name="Titles and other words associated with a name" repeatable="yes"/>
    <subfield id="d" name="Dates associated with a name" repeatable="no"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="no"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="n" name="Number of part/section of a work" repeatable="yes"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="u" name="Affiliation" repeatable="no"/>
    <subfield id="v" name="Volume/sequential designation" repeatable="no"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="4" name="Relator code" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="410" name="Series Statement/Added Entry-Corporate Name" repeatable="yes">
    <indicator number="1" name="Type of corporate name entry element">
      <code value="0" name="Inverted name"/>
      <code value="1" name="Jurisdiction name"/>
      <code value="2" name="Name in direct order"/>
    </indicator>
    <indicator number="2" name="Pronoun represents main entry">
      <code value="0" name="Main entry not represented by pronoun"/>
      <code value="1" name="Main entry represented by pronoun"/>
    </indicator>
    <subfield id="a" name="Corporate name or jurisdiction name as entry element" repeatable="no"/>
    <subfield id="b" name="Subordinate unit" repeatable="yes"/>
    <subfield id="c" name="Location of meeting" repeatable="no"/>
    <subfield id="d" name="Date of meeting or treaty signing" repeatable="yes"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="no"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="n" name="Number of part/section/meeting" repeatable="yes"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="u" name="Affiliation" repeatable="no"/>
    <subfield id="v" name="Volume/sequential designation" repeatable="no"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="4" name="Relator code" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="411" name="Series Statement/Added Entry Meeting Name" repeatable="yes">
    <indicator number="1" name="Type of meeting name entry element">
      <code value="0" name="Inverted name"/>
      <code value="1" name="Jurisdiction name"/>
      <code value="2" name="Name in direct order"/>
    </indicator>
    <indicator number="2" name="Pronoun represents main entry">
      <code value="0" name="Main entry not represented by pronoun"/>
      <code value="9" name="Main entry represented by pronoun"/>
    </indicator>
    <subfield id="a" name="Meeting name or jurisdiction name as entry element" repeatable="no"/>
    <subfield id="c" name="Location of meeting" repeatable="no"/>
    <subfield id="d" name="Date of meeting" repeatable="no"/>
    <subfield id="e" name="Subordinate unit" repeatable="yes"/>
    <subfield id="f" name="Date of a work" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="no"/>
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="n" name="Number of part/section/meeting" repeatable="yes"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="q" name="Name of meeting following jurisdiction name entry element" repeatable="no"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="u" name="Affiliation" repeatable="no"/>
    <subfield id="v" name="Volume/sequential designation" repeatable="no"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="4" name="Relator code" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="440" name="Series Statement/Added Entry-Title" repeatable="yes">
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
    <subfield id="n" name="Number of part/section of a work" repeatable="yes"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="v" name="Volume/sequential designation" repeatable="no"/>
    <subfield id="w" name="Bibliographic record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="0" name="Authority record control number" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="h" name="General material designation" obligation="obsolete"/>
  </field>
  <field tag="490" name="Series Statement" repeatable="yes">
    <indicator number="1" name="Series tracing policy">
      <code value="0" name="Series not traced"/>
      <code value="1" name="Series traced"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Series statement" repeatable="yes"/>
    <subfield id="l" name="Library of Congress call number" repeatable="no"/>
    <subfield id="v" name="Volume/sequential designation" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="yes"/>
    <subfield id="y" name="Incorrect ISSN" repeatable="yes"/>
    <subfield id="z" name="Canceled ISSN" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="500" name="General Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="General note" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="l" name="Library of Congress call number (SE)" obligation="obsolete"/>
    <subfield id="x" name="International Standard Serial Number (SE)" obligation="obsolete"/>
    <subfield id="z" name="Source of note information (AM, SE)" obligation="obsolete"/>
  </field>
  <field tag="501" name="With Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="With note" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="502" name="Dissertation Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Dissertation note" repeatable="no"/>
    <subfield id="b" name="Degree type" repeatable="no"/>
    <subfield id="c" name="Name of granting institution" repeatable="no"/>
    <subfield id="d" name="Year degree granted" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="o" name="Dissertation identifier" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="504" name="Bibliography, etc. Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Bibliography, etc. note" repeatable="no"/>
    <subfield id="b" name="Number of references" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="505" name="Formatted Contents Note" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="0" name="Contents"/>
      <code value="1" name="Incomplete contents"/>
      <code value="2" name="Partial contents"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <indicator number="2" name="Level of content designation">
      <code value="#" name="Basic"/>
      <code value="0" name="Enhanced"/>
    </indicator>
    <subfield id="a" name="Formatted contents note" repeatable="no"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="r" name="Statement of responsibility" repeatable="yes"/>
    <subfield id="t" name="Title" repeatable="yes"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="506" name="Restrictions on Access Note" repeatable="yes">
    <indicator number="1" name="Restriction">
      <code value="#" name="No information provided"/>
      <code value="0" name="No restrictions"/>
      <code value="1" name="Restrictions apply"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Terms governing access" repeatable="no"/>
    <subfield id="b" name="Jurisdiction" repeatable="yes"/>
    <subfield id="c" name="Physical access provisions" repeatable="yes"/>
    <subfield id="d" name="Authorized users" repeatable="yes"/>
    <subfield id="e" name="Authorization" repeatable="yes"/>
    <subfield id="f" name="Standardized terminology for access restriction" repeatable="yes"/>
    <subfield id="g" name="Availability date" repeatable="yes"/>
    <subfield id="q" name="Supplying agency" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="507" name="Scale Note for Visual Materials" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Representative fraction of scale note" repeatable="no"/>
    <subfield id="b" name="Remainder of scale note" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="508" name="Creation/Production Credits Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Creation/production credits note" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="510" name="Citation/References Note" repeatable="yes">
    <indicator number="1" name="Coverage/location in source">
      <code value="0" name="Coverage unknown"/>
      <code value="1" name="Coverage complete"/>
      <code value="2" name="Coverage is selective"/>
      <code value="3" name="Location in source not given"/>
      <code value="4" name="Location in source given"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Name of source" repeatable="no"/>
    <subfield id="b" name="Coverage of source" repeatable="no"/>
    <subfield id="c" name="Location within source" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="511" name="Participant or Performer Note" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="0" name="No display constant generated"/>
      <code value="1" name="Cast"/>
      <code value="2" name="Presenter (VM, MU) (obsolete)"/>
      <code value="3" name="Narrator (VM, MU) (obsolete)"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Participant or performer note" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="513" name="Type of Report and Period Covered Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Type of report" repeatable="no"/>
    <subfield id="b" name="Period covered" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="514" name="Data Quality Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Attribute accuracy report" repeatable="no"/>
    <subfield id="b" name="Attribute accuracy value" repeatable="yes"/>
    <subfield id="c" name="Attribute accuracy explanation" repeatable="yes"/>
    <subfield id="d" name="Logical consistency report" repeatable="no"/>
    <subfield id="e" name="Completeness report" repeatable="no"/>
    <subfield id="f" name="Horizontal position accuracy report" repeatable="no"/>
    <subfield id="g" name="Horizontal position accuracy value" repeatable="yes"/>
    <subfield id="h" name="Horizontal position accuracy explanation" repeatable="yes"/>
    <subfield id="i" name="Vertical positional accuracy report" repeatable="no"/>
    <subfield id="j" name="Vertical positional accuracy value" repeatable="yes"/>
    <subfield id="k" name="Vertical positional accuracy explanation" repeatable="yes"/>
    <subfield id="m" name="Cloud cover" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="z" name="Display note" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="515" name="Numbering Peculiarities Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Numbering peculiarities note" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="z" name="Source of note information (SE)" obligation="obsolete"/>
  </field>
  <field tag="516" name="Type of Computer File or Data Note" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="#" name="Type of file"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Type of computer file or data note" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="518" name="Date/Time and Place of an Event Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Date/time and place of an event note" repeatable="no"/>
    <subfield id="d" name="Date of event" repeatable="yes"/>
    <subfield id="o" name="Other event information" repeatable="yes"/>
    <subfield id="p" name="Place of event" repeatable="yes"/>
    <subfield id="0" name="Record control number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="520" name="Summary, etc" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="#" name="Summary"/>
      <code value="0" name="Subject"/>
      <code value="1" name="Review"/>
      <code value="2" name="Scope and content"/>
      <code value="3" name="Abstract"/>
      <code value="4" name="Content advice"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Summary, etc" repeatable="no"/>
    <subfield id="b" name="Expansion of summary note" repeatable="no"/>
    <subfield id="c" name="Assigning source" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="2" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="z" name="Source of note information (BK, AM, CF, SE)" obligation="obsolete"/>
  </field>
  <field tag="521" name="Target Audience Note" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="#" name="Audience"/>
      <code value="0" name="Reading grade level"/>
      <code value="1" name="Interest age level"/>
      <code value="2" name="Interest grade level"/>
      <code value="3" name="Special audience characteristics"/>
      <code value="4" name="Motivation/interest level"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Target audience note" repeatable="yes"/>
    <subfield id="b" name="Source" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="522" name="Geographic Coverage Note" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="#" name="Geographic coverage"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Geographic coverage note" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="524" name="Preferred Citation of Described Materials Note" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="#" name="Cite as"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Preferred citation of described materials note" repeatable="no"/>
    <subfield id="2" name="Source of schema used" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="525" name="Supplement Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Supplement note" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="z" name="Source of note information (SE)" obligation="obsolete"/>
  </field>
  <field tag="526" name="Study Program Information Note" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="0" name="Reading program"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Program name" repeatable="no"/>
    <subfield id="b" name="Interest level" repeatable="no"/>
    <subfield id="c" name="Reading level" repeatable="no"/>
    <subfield id="d" name="Title point value" repeatable="no"/>
    <subfield id="i" name="Display text" repeatable="no"/>
    <subfield id="x" name="Nonpublic note" repeatable="yes"/>
    <subfield id="z" name="Public note" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="530" name="Additional Physical Form available Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Additional physical form available note" repeatable="no"/>
    <subfield id="b" name="Availability source" repeatable="no"/>
    <subfield id="c" name="Availability conditions" repeatable="no"/>
    <subfield id="d" name="Order number" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="z" name="Source of note information (AM, CF, VM, SE)" obligation="obsolete"/>
  </field>
  <field tag="532" name="Accessibility Note" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="0" name="Accessibility technical details"/>
      <code value="1" name="Accessibility features"/>
      <code value="2" name="Accessibility deficiencies"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Summary of accessibility" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="z" name="Source of note information (AM, CF, VM, SE)" obligation="obsolete"/>
  </field>
  <field tag="533" name="Reproduction Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Type of reproduction" repeatable="no"/>
    <subfield id="b" name="Place of reproduction" repeatable="yes"/>
    <subfield id="c" name="Agency responsible for reproduction" repeatable="yes"/>
    <subfield id="d" name="Date of reproduction" repeatable="no"/>
    <subfield id="e" name="Physical description of reproduction" repeatable="no"/>
    <subfield id="f" name="Series statement of reproduction" repeatable="yes"/>
    <subfield id="m" name="Dates and/or sequential designation of issues reproduced" repeatable="yes"/>
    <subfield id="n" name="Note about reproduction" repeatable="yes"/>
    <subfield id="y" name="Data provenance" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="7" name="Fixed-length data elements of reproduction" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="534" name="Original Version Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Main entry of original" repeatable="no"/>
    <subfield id="b" name="Edition statement of original" repeatable="no"/>
    <subfield id="c" name="Publication, distribution, etc. of original" repeatable="no"/>
    <subfield id="e" name="Physical description, etc. of original" repeatable="no"/>
    <subfield id="f" name="Series statement of original" repeatable="yes"/>
    <subfield id="k" name="Key title of original" repeatable="yes"/>
    <subfield id="l" name="Location of original" repeatable="no"/>
    <subfield id="m" name="Material specific details" repeatable="no"/>
    <subfield id="n" name="Note about original" repeatable="yes"/>
    <subfield id="o" name="Other resource identifier" repeatable="yes"/>
    <subfield id="p" name="Introductory phrase" repeatable="no"/>
    <subfield id="t" name="Title statement of original" repeatable="no"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="yes"/>
    <subfield id="z" name="International Standard Book Number" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="535" name="Location of Originals/Duplicates Note" repeatable="yes">
    <indicator number="1" name="Custodial role">
      <code value="1" name="Holder of originals"/>
      <code value="2" name="Holder of duplicates"/>
      <code value="0" name="Repository (AM) (obsolete)"/>
      <code value="3" name="Holder of oral tapes (AM) (obsolete)"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Custodian" repeatable="no"/>
    <subfield id="b" name="Postal address" repeatable="yes"/>
    <subfield id="c" name="Country" repeatable="yes"/>
    <subfield id="d" name="Telecommunications address" repeatable="yes"/>
    <subfield id="g" name="Repository location code" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="536" name="Funding Information Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Text of note" repeatable="no"/>
    <subfield id="b" name="Contract number" repeatable="yes"/>
    <subfield id="c" name="Grant number" repeatable="yes"/>
    <subfield id="d" name="Undifferentiated number" repeatable="yes"/>
    <subfield id="e" name="Program element number" repeatable="yes"/>
    <subfield id="f" name="Project number" repeatable="yes"/>
    <subfield id="g" name="Task number" repeatable="yes"/>
    <subfield id="h" name="Work unit number" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="538" name="System Details Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="System details note" repeatable="no"/>
    <subfield id="i" name="Display text" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="540" name="Terms Governing Use and Reproduction Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Terms governing use and reproduction" repeatable="no"/>
    <subfield id="b" name="Jurisdiction" repeatable="no"/>
    <subfield id="c" name="Authorization" repeatable="no"/>
    <subfield id="d" name="Authorized users" repeatable="no"/>
    <subfield id="f" name="Use and reproduction rights" repeatable="yes"/>
    <subfield id="g" name="Availability date" repeatable="yes"/>
    <subfield id="q" name="Supplying agency" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="541" name="Immediate Source of Acquisition Note" repeatable="yes">
    <indicator number="1" name="Privacy">
      <code value="#" name="No information provided"/>
      <code value="0" name="Private"/>
      <code value="1" name="Not private"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Source of acquisition" repeatable="no"/>
    <subfield id="b" name="Address" repeatable="no"/>
    <subfield id="c" name="Method of acquisition" repeatable="no"/>
    <subfield id="d" name="Date of acquisition" repeatable="no"/>
    <subfield id="e" name="Accession number" repeatable="no"/>
    <subfield id="f" name="Owner" repeatable="no"/>
    <subfield id="h" name="Purchase price" repeatable="no"/>
    <subfield id="n" name="Extent" repeatable="yes"/>
    <subfield id="o" name="Type of unit" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="542" name="Information Relating to Copyright Status" repeatable="yes">
    <indicator number="1" name="Privacy">
      <code value="#" name="No information provided"/>
      <code value="0" name="Private"/>
      <code value="1" name="Not private"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Personal creator" repeatable="no"/>
    <subfield id="b" name="Personal creator death date" repeatable="no"/>
    <subfield id="c" name="Corporate creator" repeatable="no"/>
    <subfield id="d" name="Copyright holder" repeatable="yes"/>
    <subfield id="e" name="Copyright holder contact information" repeatable="yes"/>
    <subfield id="f" name="Copyright statement" repeatable="yes"/>
    <subfield id="g" name="Copyright date" repeatable="no"/>
    <subfield id="h" name="Copyright renewal date" repeatable="yes"/>
    <subfield id="i" name="Publication date" repeatable="no"/>
    <subfield id="j" name="Creation date" repeatable="no"/>
    <subfield id="k" name="Publisher" repeatable="yes"/>
    <subfield id="l" name="Copyright status" repeatable="no"/>
    <subfield id="m" name="Publication status" repeatable="no"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="o" name="Research date" repeatable="no"/>
    <subfield id="p" name="Country of publication or creation" repeatable="yes"/>
    <subfield id="q" name="Supplying agency" repeatable="no"/>
    <subfield id="r" name="Jurisdiction of copyright assessment" repeatable="no"/>
    <subfield id="s" name="Source of information" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="544" name="Location of Other Archival Materials Note" repeatable="yes">
    <indicator number="1" name="Relationship">
      <code value="#" name="No information provided"/>
      <code value="0" name="Associated materials"/>
      <code value="1" name="Related materials"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Custodian" repeatable="yes"/>
    <subfield id="b" name="Address" repeatable="yes"/>
    <subfield id="c" name="Country" repeatable="yes"/>
    <subfield id="d" name="Title" repeatable="yes"/>
    <subfield id="e" name="Provenance" repeatable="yes"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="545" name="Biographical or Historical Data" repeatable="yes">
    <indicator number="1" name="Type of data">
      <code value="#" name="No information provided"/>
      <code value="0" name="Biographical sketch"/>
      <code value="1" name="Administrative history"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Biographical or historical data" repeatable="no"/>
    <subfield id="b" name="Expansion" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="546" name="Language Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Language note" repeatable="no"/>
    <subfield id="b" name="Information code or alphabet" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="z" name="Source of note information (SE)" obligation="obsolete"/>
  </field>
  <field tag="547" name="Former Title Complexity Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Former title complexity note" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="z" name="Source of note information (SE)" obligation="obsolete"/>
  </field>
  <field tag="550" name="Issuing Body Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Issuing body note" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="z" name="Source of note information (SE)" obligation="obsolete"/>
  </field>
  <field tag="552" name="Entity and Attribute Information Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Entity type label" repeatable="no"/>
    <subfield id="b" name="Entity type definition and source" repeatable="no"/>
    <subfield id="c" name="Attribute label" repeatable="no"/>
    <subfield id="d" name="Attribute definition and source" repeatable="no"/>
    <subfield id="e" name="Enumerated domain value" repeatable="yes"/>
    <subfield id="f" name="Enumerated domain value definition and source" repeatable="yes"/>
    <subfield id="g" name="Range domain minimum and maximum" repeatable="no"/>
    <subfield id="h" name="Codeset name and source" repeatable="no"/>
    <subfield id="i" name="Unrepresentable domain" repeatable="no"/>
    <subfield id="j" name="Attribute units of measurement and resolution" repeatable="no"/>
    <subfield id="k" name="Beginning and ending date of attribute values" repeatable="no"/>
    <subfield id="l" name="Attribute value accuracy" repeatable="no"/>
    <subfield id="m" name="Attribute value accuracy explanation" repeatable="no"/>
    <subfield id="n" name="Attribute measurement frequency" repeatable="no"/>
    <subfield id="o" name="Entity and attribute overview" repeatable="yes"/>
    <subfield id="p" name="Entity and attribute detail citation" repeatable="yes"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="z" name="Display note" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="555" name="Cumulative Index/Finding Aids Note" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="#" name="Indexes"/>
      <code value="0" name="Finding aids"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Cumulative index/finding aids note" repeatable="no"/>
    <subfield id="b" name="Availability source" repeatable="yes"/>
    <subfield id="c" name="Degree of control" repeatable="no"/>
    <subfield id="d" name="Bibliographic reference" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="556" name="Information About Documentation Note" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="#" name="Documentation"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Information about documentation note" repeatable="no"/>
    <subfield id="z" name="International Standard Book Number" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="561" name="Ownership and Custodial History" repeatable="yes">
    <indicator number="1" name="Privacy">
      <code value="#" name="No information provided"/>
      <code value="0" name="Private"/>
      <code value="1" name="Not private"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="History" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="b" name="Time of collation (NR)" obligation="obsolete"/>
  </field>
  <field tag="562" name="Copy and Version Identification Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Identifying markings" repeatable="yes"/>
    <subfield id="b" name="Copy identification" repeatable="yes"/>
    <subfield id="c" name="Version identification" repeatable="yes"/>
    <subfield id="d" name="Presentation format" repeatable="yes"/>
    <subfield id="e" name="Number of copies" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="563" name="Binding Information" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Binding note" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="565" name="Case File Characteristics Note" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="#" name="File size"/>
      <code value="0" name="Case file characteristics"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Number of cases/variables" repeatable="no"/>
    <subfield id="b" name="Name of variable" repeatable="yes"/>
    <subfield id="c" name="Unit of analysis" repeatable="yes"/>
    <subfield id="d" name="Universe of data" repeatable="yes"/>
    <subfield id="e" name="Filing scheme or code" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="567" name="Methodology Note" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="#" name="Methodology"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Methodology note" repeatable="no"/>
    <subfield id="b" name="Controlled term" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="580" name="Linking Entry Complexity Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Linking entry complexity note" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="z" name="Source of note information" obligation="obsolete"/>
  </field>
  <field tag="581" name="Publications About Described Materials Note" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="#" name="Publications"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Publications about described materials note" repeatable="no"/>
    <subfield id="z" name="International Standard Book Number" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="583" name="Action Note" repeatable="yes">
    <indicator number="1" name="Privacy">
      <code value="#" name="No information provided"/>
      <code value="0" name="Private"/>
      <code value="1" name="Not private"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Action" repeatable="no"/>
    <subfield id="b" name="Action identification" repeatable="yes"/>
    <subfield id="c" name="Time/date of action" repeatable="yes"/>
    <subfield id="d" name="Action interval" repeatable="yes"/>
    <subfield id="e" name="Contingency for action" repeatable="yes"/>
    <subfield id="f" name="Authorization" repeatable="yes"/>
    <subfield id="h" name="Jurisdiction" repeatable="yes"/>
    <subfield id="i" name="Method of action" repeatable="yes"/>
    <subfield id="j" name="Site of action" repeatable="yes"/>
    <subfield id="k" name="Action agent" repeatable="yes"/>
    <subfield id="l" name="Status" repeatable="yes"/>
    <subfield id="n" name="Extent" repeatable="yes"/>
    <subfield id="o" name="Type of unit" repeatable="yes"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="x" name="Nonpublic note" repeatable="yes"/>
    <subfield id="z" name="Public note" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="584" name="Accumulation and Frequency of Use Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Accumulation" repeatable="yes"/>
    <subfield id="b" name="Frequency of use" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="585" name="Exhibitions Note" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Exhibitions note" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="586" name="Awards Note" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="#" name="Awards"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Awards note" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="588" name="Source of Description Note" repeatable="yes">
    <indicator number="1" name="Display constant controller">
      <code value="#" name="No information provided"/>
      <code value="0" name="Source of description"/>
      <code value="1" name="Latest issue consulted"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Source of description note" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="600" name="Subject Added Entry - Personal Name" repeatable="yes">
    <indicator number="1" name="Type of personal name entry element">
      <code value="0" name="Forename"/>
      <code value="1" name="Surname"/>
      <code value="3" name="Family name"/>
      <code value="2" name="Multiple surname (obsolete)"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="LC subject headings for children's literature"/>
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
    <subfield id="u" name="Affiliation" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="610" name="Subject Added Entry - Corporate Name" repeatable="yes">
    <indicator number="1" name="Type of corporate name entry element">
      <code value="0" name="Inverted name"/>
      <code value="1" name="Jurisdiction name"/>
      <code value="2" name="Name in direct order"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="LC subject headings for children's literature"/>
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
    <subfield id="k" name="Form subheading" repeatable="yes"/>
    <subfield id="l" name="Language of a work" repeatable="no"/>
    <subfield id="m" name="Medium of performance for music" repeatable="yes"/>
    <subfield id="n" name="Number of part/section/meeting" repeatable="yes"/>
    <subfield id="o" name="Arranged statement for music" repeatable="no"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="r" name="Key for music" repeatable="no"/>
    <subfield id="s" name="Version" repeatable="yes"/>
    <subfield id="t" name="Title of a work" repeatable="no"/>
    <subfield id="u" name="Affiliation" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="611" name="Subject Added Entry - Meeting Name" repeatable="yes">
    <indicator number="1" name="Type of meeting name entry element">
      <code value="0" name="Inverted name"/>
      <code value="1" name="Jurisdiction name"/>
      <code value="2" name="Name in direct order"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="LC subject headings for children's literature"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Meeting name or jurisdiction name as entry element" repeatable="no"/>
    <subfield id="c" name="Location of meeting" repeatable="yes"/>
    <subfield id="d" name="Date of meeting or treaty signing" repeatable="no"/>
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
    <subfield id="u" name="Affiliation" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="630" name="Subject Added Entry - Uniform Title" repeatable="yes">
    <indicator number="1" name="Nonfiling characters">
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
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="LC subject headings for children's literature"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Uniform title" repeatable="no"/>
    <subfield id="d" name="Date of treaty signing" repeatable="yes"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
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
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="647" name="Subject Added Entry - Named Event" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="LC subject headings for children's literature"/>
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
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="648" name="Subject Added Entry - Chronological Term" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="LC subject headings for children's literature"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Chronological term" repeatable="no"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="650" name="Subject Added Entry - Topical Term" repeatable="yes">
    <indicator number="1" name="Level of subject">
      <code value="#" name="No information provided"/>
      <code value="0" name="No level specified"/>
      <code value="1" name="Primary"/>
      <code value="2" name="Secondary"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="LC subject headings for children's literature"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Topical term or geographic name entry element" repeatable="no"/>
    <subfield id="b" name="Topical term following geographic name entry element" repeatable="no"/>
    <subfield id="c" name="Location of event" repeatable="no"/>
    <subfield id="d" name="Active dates" repeatable="no"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="651" name="Subject Added Entry - Geographic Name" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="LC subject headings for children's literature"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Geographic name" repeatable="no"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="b" name="Geographic name following place entry element" obligation="obsolete"/>
  </field>
  <field tag="653" name="Index Term - Uncontrolled" repeatable="yes">
    <indicator number="1" name="Level of index term">
      <code value="#" name="No information provided"/>
      <code value="0" name="No level specified"/>
      <code value="1" name="Primary"/>
      <code value="2" name="Secondary"/>
    </indicator>
    <indicator number="2" name="Type of term or name">
      <code value="#" name="No information provided"/>
      <code value="0" name="Topical term"/>
      <code value="1" name="Personal name"/>
      <code value="2" name="Corporate name"/>
      <code value="3" name="Meeting name"/>
      <code value="4" name="Chronological term"/>
      <code value="5" name="Geographic name"/>
      <code value="6" name="Genre/form term"/>
    </indicator>
    <subfield id="a" name="Uncontrolled term" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="654" name="Subject Added Entry - Faceted Topical Terms" repeatable="yes">
    <indicator number="1" name="Level of subject">
      <code value="#" name="No information provided"/>
      <code value="0" name="No level specified"/>
      <code value="1" name="Primary"/>
      <code value="2" name="Secondary"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Focus term" repeatable="yes"/>
    <subfield id="b" name="Non-focus term" repeatable="yes"/>
    <subfield id="c" name="Facet/hierarchy designation" repeatable="yes"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="655" name="Index Term - Genre/Form" repeatable="yes">
    <indicator number="1" name="Type of heading">
      <code value="#" name="Basic"/>
      <code value="0" name="Faceted"/>
    </indicator>
    <indicator number="2" name="Thesaurus">
      <code value="0" name="Library of Congress Subject Headings"/>
      <code value="1" name="LC subject headings for children's literature"/>
      <code value="2" name="Medical Subject Headings"/>
      <code value="3" name="National Agricultural Library subject authority file"/>
      <code value="4" name="Source not specified"/>
      <code value="5" name="Canadian Subject Headings"/>
      <code value="6" name="Répertoire de vedettes-matière"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Genre/form data or focus term" repeatable="no"/>
    <subfield id="b" name="Non-focus term" repeatable="yes"/>
    <subfield id="c" name="Facet/hierarchy designation" repeatable="yes"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="656" name="Index Term - Occupation" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Source of term">
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Occupation" repeatable="no"/>
    <subfield id="k" name="Form" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="657" name="Index Term - Function" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Source of term">
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Function" repeatable="no"/>
    <subfield id="v" name="Form subdivision" repeatable="yes"/>
    <subfield id="x" name="General subdivision" repeatable="yes"/>
    <subfield id="y" name="Chronological subdivision" repeatable="yes"/>
    <subfield id="z" name="Geographic subdivision" repeatable="yes"/>
    <subfield id="0" name="Authority record control number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="658" name="Index Term - Curriculum Objective" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Main curriculum objective" repeatable="no"/>
    <subfield id="b" name="Subordinate curriculum objective" repeatable="yes"/>
    <subfield id="c" name="Curriculum code" repeatable="no"/>
    <subfield id="d" name="Correlation factor" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term or code" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="662" name="Subject Added Entry - Hierarchical Place Name" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Country or larger entity" repeatable="yes"/>
    <subfield id="b" name="First-order political jurisdiction" repeatable="no"/>
    <subfield id="c" name="Intermediate political jurisdiction" repeatable="yes"/>
    <subfield id="d" name="City" repeatable="no"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="f" name="City subsection" repeatable="yes"/>
    <subfield id="g" name="Other nonjurisdictional geographic region and feature" repeatable="yes"/>
    <subfield id="h" name="Extraterrestrial area" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="688" name="Subject Added Entry - Type of Entity Unspecified" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Source of name, title, or term">
      <code value="#" name="No information provided"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Name, title, or term" repeatable="no"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of name, title, or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="700" name="Added Entry - Personal Name" repeatable="yes">
    <indicator number="1" name="Type of personal name entry element">
      <code value="0" name="Forename"/>
      <code value="1" name="Surname"/>
      <code value="3" name="Family name"/>
    </indicator>
    <indicator number="2" name="Type of added entry">
      <code value="#" name="No information provided"/>
      <code value="2" name="Analytical entry"/>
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
    <subfield id="u" name="Affiliation" repeatable="no"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="710" name="Added Entry - Corporate Name" repeatable="yes">
    <indicator number="1" name="Type of corporate name entry element">
      <code value="0" name="Inverted name"/>
      <code value="1" name="Jurisdiction name"/>
      <code value="2" name="Name in direct order"/>
    </indicator>
    <indicator number="2" name="Type of added entry">
      <code value="#" name="No information provided"/>
      <code value="2" name="Analytical entry"/>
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
    <subfield id="u" name="Affiliation" repeatable="no"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="711" name="Added Entry - Meeting Name" repeatable="yes">
    <indicator number="1" name="Type of meeting name entry element">
      <code value="0" name="Inverted name"/>
      <code value="1" name="Jurisdiction name"/>
      <code value="2" name="Name in direct order"/>
    </indicator>
    <indicator number="2" name="Type of added entry">
      <code value="#" name="No information provided"/>
      <code value="2" name="Analytical entry"/>
    </indicator>
    <subfield id="a" name="Meeting name or jurisdiction name as entry element" repeatable="no"/>
    <subfield id="c" name="Location of meeting" repeatable="yes"/>
    <subfield id="d" name="Date of meeting or treaty signing" repeatable="no"/>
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
    <subfield id="u" name="Affiliation" repeatable="no"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="720" name="Added Entry - Uncontrolled Name" repeatable="yes">
    <indicator number="1" name="Type of name">
      <code value="#" name="Not specified"/>
      <code value="1" name="Personal"/>
      <code value="2" name="Other"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Name" repeatable="no"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="730" name="Added Entry - Uniform Title" repeatable="yes">
    <indicator number="1" name="Nonfiling characters">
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
    <indicator number="2" name="Type of added entry">
      <code value="#" name="No information provided"/>
      <code value="2" name="Analytical entry"/>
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
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="740" name="Added Entry - Uncontrolled Related/Analytical Title" repeatable="yes">
    <indicator number="1" name="Nonfiling characters">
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
      <code value="#" name="Nonfiling characters not specified (obsolete)"/>
    </indicator>
    <indicator number="2" name="Type of added entry">
      <code value="#" name="No information provided"/>
      <code value="2" name="Analytical entry"/>
      <code value="0" name="Alternative entry (BK, AM, CF, MP, MU) (obsolete)"/>
      <code value="1" name="Secondary entry (obsolete)"/>
      <code value="3" name="Not printed on card (obsolete)"/>
    </indicator>
    <subfield id="a" name="Uncontrolled related/analytical title" repeatable="no"/>
    <subfield id="h" name="Medium" repeatable="no"/>
    <subfield id="n" name="Number of part/section of a work" repeatable="yes"/>
    <subfield id="p" name="Name of part/section of a work" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="751" name="Added Entry - Geographic Name" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Geographic name" repeatable="no"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="g" name="Miscellaneous information" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Data provenance" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="752" name="Added Entry - Hierarchical Place Name" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Country or larger entity" repeatable="yes"/>
    <subfield id="b" name="First-order political jurisdiction" repeatable="no"/>
    <subfield id="c" name="Intermediate political jurisdiction" repeatable="yes"/>
    <subfield id="d" name="City" repeatable="no"/>
    <subfield id="e" name="Relator term" repeatable="yes"/>
    <subfield id="f" name="City subsection" repeatable="yes"/>
    <subfield id="g" name="Other nonjurisdictional geographic region and feature" repeatable="yes"/>
    <subfield id="h" name="Extraterrestrial area" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="753" name="System Details Access to Computer Files" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Make and model of machine" repeatable="no"/>
    <subfield id="b" name="Programming language" repeatable="no"/>
    <subfield id="c" name="Operating system" repeatable="no"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of term" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="754" name="Added Entry - Taxonomic Identification" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Taxonomic name" repeatable="yes"/>
    <subfield id="c" name="Taxonomic category" repeatable="yes"/>
    <subfield id="d" name="Common or alternative name" repeatable="yes"/>
    <subfield id="x" name="Non-public note" repeatable="yes"/>
    <subfield id="z" name="Public note" repeatable="yes"/>
    <subfield id="0" name="Authority record control number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of taxonomic identification" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="758" name="Resource Identifier" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Label" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="760" name="Main Series Entry" repeatable="yes">
    <indicator number="1" name="Note controller">
      <code value="0" name="Display note"/>
      <code value="1" name="Do not display note"/>
    </indicator>
    <indicator number="2" name="Display constant controller">
      <code value="#" name="Main series"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <subfield id="a" name="Main entry heading" repeatable="no"/>
    <subfield id="b" name="Edition" repeatable="no"/>
    <subfield id="c" name="Qualifying information" repeatable="no"/>
    <subfield id="d" name="Place, publisher, and date of publication" repeatable="no"/>
    <subfield id="g" name="Related parts" repeatable="yes"/>
    <subfield id="h" name="Physical description" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="l" name="Data provenance" repeatable="yes"/>
    <subfield id="m" name="Material-specific details" repeatable="no"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="o" name="Other item identifier" repeatable="yes"/>
    <subfield id="s" name="Uniform title" repeatable="no"/>
    <subfield id="t" name="Title" repeatable="no"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="CODEN designation" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="762" name="Subseries Entry" repeatable="yes">
    <indicator number="1" name="Note controller">
      <code value="0" name="Display note"/>
      <code value="1" name="Do not display note"/>
    </indicator>
    <indicator number="2" name="Display constant controller">
      <code value="#" name="Has subseries"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <subfield id="a" name="Main entry heading" repeatable="no"/>
    <subfield id="b" name="Edition" repeatable="no"/>
    <subfield id="c" name="Qualifying information" repeatable="no"/>
    <subfield id="d" name="Place, publisher, and date of publication" repeatable="no"/>
    <subfield id="g" name="Related parts" repeatable="yes"/>
    <subfield id="h" name="Physical description" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="l" name="Data provenance" repeatable="yes"/>
    <subfield id="m" name="Material-specific details" repeatable="no"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="o" name="Other item identifier" repeatable="yes"/>
    <subfield id="s" name="Uniform title" repeatable="no"/>
    <subfield id="t" name="Title" repeatable="no"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="CODEN designation" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="765" name="Original Language Entry" repeatable="yes">
    <indicator number="1" name="Note controller">
      <code value="0" name="Display note"/>
      <code value="1" name="Do not display note"/>
    </indicator>
    <indicator number="2" name="Display constant controller">
      <code value="#" name="Translation of"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <subfield id="a" name="Main entry heading" repeatable="no"/>
    <subfield id="b" name="Edition" repeatable="no"/>
    <subfield id="c" name="Qualifying information" repeatable="no"/>
    <subfield id="d" name="Place, publisher, and date of publication" repeatable="no"/>
    <subfield id="g" name="Related parts" repeatable="yes"/>
    <subfield id="h" name="Physical description" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Series data for related item" repeatable="yes"/>
    <subfield id="l" name="Data provenance" repeatable="yes"/>
    <subfield id="m" name="Material-specific details" repeatable="no"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="o" name="Other item identifier" repeatable="yes"/>
    <subfield id="r" name="Report number" repeatable="yes"/>
    <subfield id="s" name="Uniform title" repeatable="no"/>
    <subfield id="t" name="Title" repeatable="no"/>
    <subfield id="u" name="Standard Technical Report Number" repeatable="no"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="CODEN designation" repeatable="no"/>
    <subfield id="z" name="International Standard Book Number" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="767" name="Translation Entry" repeatable="yes">
    <indicator number="1" name="Note controller">
      <code value="0" name="Display note"/>
      <code value="1" name="Do not display note"/>
    </indicator>
    <indicator number="2" name="Display constant controller">
      <code value="#" name="Translated as"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <subfield id="a" name="Main entry heading" repeatable="no"/>
    <subfield id="b" name="Edition" repeatable="no"/>
    <subfield id="c" name="Qualifying information" repeatable="no"/>
    <subfield id="d" name="Place, publisher, and date of publication" repeatable="no"/>
    <subfield id="g" name="Related parts" repeatable="yes"/>
    <subfield id="h" name="Physical description" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Series data for related item" repeatable="yes"/>
    <subfield id="l" name="Data provenance" repeatable="yes"/>
    <subfield id="m" name="Material-specific details" repeatable="no"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="o" name="Other item identifier" repeatable="yes"/>
    <subfield id="r" name="Report number" repeatable="yes"/>
    <subfield id="s" name="Uniform title" repeatable="no"/>
    <subfield id="t" name="Title" repeatable="no"/>
    <subfield id="u" name="Standard Technical Report Number" repeatable="no"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="CODEN designation" repeatable="no"/>
    <subfield id="z" name="International Standard Book Number" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="770" name="Supplement/Special Issue Entry" repeatable="yes">
    <indicator number="1" name="Note controller">
      <code value="0" name="Display note"/>
      <code value="1" name="Do not display note"/>
    </indicator>
    <indicator number="2" name="Display constant controller">
      <code value="#" name="Has supplement"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <subfield id="a" name="Main entry heading" repeatable="no"/>
    <subfield id="b" name="Edition" repeatable="no"/>
    <subfield id="c" name="Qualifying information" repeatable="no"/>
    <subfield id="d" name="Place, publisher, and date of publication" repeatable="no"/>
    <subfield id="g" name="Related parts" repeatable="yes"/>
    <subfield id="h" name="Physical description" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Series data for related item" repeatable="yes"/>
    <subfield id="l" name="Data provenance" repeatable="yes"/>
    <subfield id="m" name="Material-specific details" repeatable="no"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="o" name="Other item identifier" repeatable="yes"/>
    <subfield id="r" name="Report number" repeatable="yes"/>
    <subfield id="s" name="Uniform title" repeatable="no"/>
    <subfield id="t" name="Title" repeatable="no"/>
    <subfield id="u" name="Standard Technical Report Number" repeatable="no"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="CODEN designation" repeatable="no"/>
    <subfield id="z" name="International Standard Book Number" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="772" name="Supplement Parent Entry" repeatable="yes">
    <indicator number="1" name="Note controller">
      <code value="0" name="Display note"/>
      <code value="1" name="Do not display note"/>
    </indicator>
    <indicator number="2" name="Display constant controller">
      <code value="#" name="Supplement to"/>
      <code value="0" name="Parent"/>
      <code value="8" name="No display constant generated"/>
      <code value="1" name="Special issue (obsolete)"/>
    </indicator>
    <subfield id="a" name="Main entry heading" repeatable="no"/>
    <subfield id="b" name="Edition" repeatable="no"/>
    <subfield id="c" name="Qualifying information" repeatable="no"/>
    <subfield id="d" name="Place, publisher, and date of publication" repeatable="no"/>
    <subfield id="g" name="Related parts" repeatable="yes"/>
    <subfield id="h" name="Physical description" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Series data for related item" repeatable="yes"/>
    <subfield id="l" name="Data provenance" repeatable="yes"/>
    <subfield id="m" name="Material-specific details" repeatable="no"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="o" name="Other item identifier" repeatable="yes"/>
    <subfield id="r" name="Report number" repeatable="yes"/>
    <subfield id="s" name="Uniform title" repeatable="no"/>
    <subfield id="t" name="Title" repeatable="no"/>
    <subfield id="u" name="Standard Technical Report Number" repeatable="no"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="CODEN designation" repeatable="no"/>
    <subfield id="z" name="International Standard Book Number" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="773" name="Host Item Entry" repeatable="yes">
    <indicator number="1" name="Note controller">
      <code value="0" name="Display note"/>
      <code value="1" name="Do not display note"/>
    </indicator>
    <indicator number="2" name="Display constant controller">
      <code value="#" name="In"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <subfield id="a" name="Main entry heading" repeatable="no"/>
    <subfield id="b" name="Edition" repeatable="no"/>
    <subfield id="d" name="Place, publisher, and date of publication" repeatable="no"/>
    <subfield id="g" name="Related parts" repeatable="yes"/>
    <subfield id="h" name="Physical description" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Series data for related item" repeatable="yes"/>
    <subfield id="l" name="Data provenance" repeatable="yes"/>
    <subfield id="m" name="Material-specific details" repeatable="no"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="o" name="Other item identifier" repeatable="yes"/>
    <subfield id="p" name="Abbreviated title" repeatable="no"/>
    <subfield id="q" name="Enumeration and first page" repeatable="no"/>
    <subfield id="r" name="Report number" repeatable="yes"/>
    <subfield id="s" name="Uniform title" repeatable="no"/>
    <subfield id="t" name="Title" repeatable="no"/>
    <subfield id="u" name="Standard Technical Report Number" repeatable="no"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="CODEN designation" repeatable="no"/>
    <subfield id="z" name="International Standard Book Number" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="774" name="Constituent Unit Entry" repeatable="yes">
    <indicator number="1" name="Note controller">
      <code value="0" name="Display note"/>
      <code value="1" name="Do not display note"/>
    </indicator>
    <indicator number="2" name="Display constant controller">
      <code value="#" name="Constituent unit"/>
      <code value="8" name="No display constant generated"/>
      <code value="0" name="Includes (obsolete)"/>
    </indicator>
    <subfield id="a" name="Main entry heading" repeatable="no"/>
    <subfield id="b" name="Edition" repeatable="no"/>
    <subfield id="c" name="Qualifying information" repeatable="no"/>
    <subfield id="d" name="Place, publisher, and date of publication" repeatable="no"/>
    <subfield id="g" name="Related parts" repeatable="yes"/>
    <subfield id="h" name="Physical description" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Series data for related item" repeatable="yes"/>
    <subfield id="l" name="Data provenance" repeatable="yes"/>
    <subfield id="m" name="Material-specific details" repeatable="no"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="o" name="Other item identifier" repeatable="yes"/>
    <subfield id="r" name="Report number" repeatable="yes"/>
    <subfield id="s" name="Uniform title" repeatable="no"/>
    <subfield id="t" name="Title" repeatable="no"/>
    <subfield id="u" name="Standard Technical Report Number" repeatable="no"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="CODEN designation" repeatable="no"/>
    <subfield id="z" name="International Standard Book Number" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="775" name="Other Edition Entry" repeatable="yes">
    <indicator number="1" name="Note controller">
      <code value="0" name="Display note"/>
      <code value="1" name="Do not display note"/>
    </indicator>
    <indicator number="2" name="Display constant controller">
      <code value="#" name="Other edition available"/>
      <code value="8" name="No display constant generated"/>
      <code value="0" name="Entry not the same (obsolete)"/>
      <code value="1" name="Entry is the same as title (obsolete)"/>
      <code value="2" name="Entry is the same as main entry and title (obsolete)"/>
    </indicator>
    <subfield id="a" name="Main entry heading" repeatable="no"/>
    <subfield id="b" name="Edition" repeatable="no"/>
    <subfield id="c" name="Qualifying information" repeatable="no"/>
    <subfield id="d" name="Place, publisher, and date of publication" repeatable="no"/>
    <subfield id="e" name="Language code" repeatable="no"/>
    <subfield id="f" name="Country code" repeatable="no"/>
    <subfield id="g" name="Related parts" repeatable="yes"/>
    <subfield id="h" name="Physical description" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Series data for related item" repeatable="yes"/>
    <subfield id="l" name="Data provenance" repeatable="yes"/>
    <subfield id="m" name="Material-specific details" repeatable="no"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="o" name="Other item identifier" repeatable="yes"/>
    <subfield id="r" name="Report number" repeatable="yes"/>
    <subfield id="s" name="Uniform title" repeatable="no"/>
    <subfield id="t" name="Title" repeatable="no"/>
    <subfield id="u" name="Standard Technical Report Number" repeatable="no"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="CODEN designation" repeatable="no"/>
    <subfield id="z" name="International Standard Book Number" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="776" name="Additional Physical Form Entry" repeatable="yes">
    <indicator number="1" name="Note controller">
      <code value="0" name="Display note"/>
      <code value="1" name="Do not display note"/>
    </indicator>
    <indicator number="2" name="Display constant controller">
      <code value="#" name="Available in another form"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <subfield id="a" name="Main entry heading" repeatable="no"/>
    <subfield id="b" name="Edition" repeatable="no"/>
    <subfield id="c" name="Qualifying information" repeatable="no"/>
    <subfield id="d" name="Place, publisher, and date of publication" repeatable="no"/>
    <subfield id="g" name="Related parts" repeatable="yes"/>
    <subfield id="h" name="Physical description" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Series data for related item" repeatable="yes"/>
    <subfield id="l" name="Data provenance" repeatable="yes"/>
    <subfield id="m" name="Material-specific details" repeatable="no"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="o" name="Other item identifier" repeatable="yes"/>
    <subfield id="r" name="Report number" repeatable="yes"/>
    <subfield id="s" name="Uniform title" repeatable="no"/>
    <subfield id="t" name="Title" repeatable="no"/>
    <subfield id="u" name="Standard Technical Report Number" repeatable="no"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="CODEN designation" repeatable="no"/>
    <subfield id="z" name="International Standard Book Number" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="777" name="Issued With Entry" repeatable="yes">
    <indicator number="1" name="Note controller">
      <code value="0" name="Display note"/>
      <code value="1" name="Do not display note"/>
    </indicator>
    <indicator number="2" name="Display constant controller">
      <code value="#" name="Issued with"/>
      <code value="8" name="No display constant generated"/>
      <code value="0" name="Issued with (obsolete)"/>
      <code value="1" name="With (obsolete)"/>
      <code value="2" name="Bound with (obsolete)"/>
    </indicator>
    <subfield id="a" name="Main entry heading" repeatable="no"/>
    <subfield id="b" name="Edition" repeatable="no"/>
    <subfield id="c" name="Qualifying information" repeatable="no"/>
    <subfield id="d" name="Place, publisher, and date of publication" repeatable="no"/>
    <subfield id="g" name="Related parts" repeatable="yes"/>
    <subfield id="h" name="Physical description" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Series data for related item" repeatable="yes"/>
    <subfield id="l" name="Data provenance" repeatable="yes"/>
    <subfield id="m" name="Material-specific details" repeatable="no"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="o" name="Other item identifier" repeatable="yes"/>
    <subfield id="r" name="Report number" repeatable="yes"/>
    <subfield id="s" name="Uniform title" repeatable="no"/>
    <subfield id="t" name="Title" repeatable="no"/>
    <subfield id="u" name="Standard Technical Report Number" repeatable="no"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="CODEN designation" repeatable="no"/>
    <subfield id="z" name="International Standard Book Number" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="780" name="Preceding Entry" repeatable="yes">
    <indicator number="1" name="Note controller">
      <code value="0" name="Display note"/>
      <code value="1" name="Do not display note"/>
    </indicator>
    <indicator number="2" name="Type of relationship">
      <code value="0" name="Continues"/>
      <code value="1" name="Continues in part"/>
      <code value="2" name="Supersedes"/>
      <code value="3" name="Supersedes in part"/>
      <code value="4" name="Formed by the union of ... and"/>
      <code value="5" name="Absorbed"/>
      <code value="6" name="Absorbed in part"/>
      <code value="7" name="Separated from"/>
    </indicator>
    <subfield id="a" name="Main entry heading" repeatable="no"/>
    <subfield id="b" name="Edition" repeatable="no"/>
    <subfield id="c" name="Qualifying information" repeatable="no"/>
    <subfield id="d" name="Place, publisher, and date of publication" repeatable="no"/>
    <subfield id="g" name="Related parts" repeatable="yes"/>
    <subfield id="h" name="Physical description" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Series data for related item" repeatable="yes"/>
    <subfield id="l" name="Data provenance" repeatable="yes"/>
    <subfield id="m" name="Material-specific details" repeatable="no"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="o" name="Other item identifier" repeatable="yes"/>
    <subfield id="r" name="Report number" repeatable="yes"/>
    <subfield id="s" name="Uniform title" repeatable="no"/>
    <subfield id="t" name="Title" repeatable="no"/>
    <subfield id="u" name="Standard Technical Report Number" repeatable="no"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="CODEN designation" repeatable="no"/>
    <subfield id="z" name="International Standard Book Number" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="785" name="Succeeding Entry" repeatable="yes">
    <indicator number="1" name="Note controller">
      <code value="0" name="Display note"/>
      <code value="1" name="Do not display note"/>
    </indicator>
    <indicator number="2" name="Type of relationship">
      <code value="0" name="Continued by"/>
      <code value="1" name="Continued in part by"/>
      <code value="2" name="Superseded by"/>
      <code value="3" name="Superseded in part by"/>
      <code value="4" name="Absorbed by"/>
      <code value="5" name="Absorbed in part by"/>
      <code value="6" name="Split into ... and"/>
      <code value="7" name="Merged with ... to form"/>
      <code value="8" name="Changed back to"/>
    </indicator>
    <subfield id="a" name="Main entry heading" repeatable="no"/>
    <subfield id="b" name="Edition" repeatable="no"/>
    <subfield id="c" name="Qualifying information" repeatable="no"/>
    <subfield id="d" name="Place, publisher, and date of publication" repeatable="no"/>
    <subfield id="g" name="Related parts" repeatable="yes"/>
    <subfield id="h" name="Physical description" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Series data for related item" repeatable="yes"/>
    <subfield id="l" name="Data provenance" repeatable="yes"/>
    <subfield id="m" name="Material-specific details" repeatable="no"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="o" name="Other item identifier" repeatable="yes"/>
    <subfield id="r" name="Report number" repeatable="yes"/>
    <subfield id="s" name="Uniform title" repeatable="no"/>
    <subfield id="t" name="Title" repeatable="no"/>
    <subfield id="u" name="Standard Technical Report Number" repeatable="no"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="CODEN designation" repeatable="no"/>
    <subfield id="z" name="International Standard Book Number" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="786" name="Data Source Entry" repeatable="yes">
    <indicator number="1" name="Note controller">
      <code value="0" name="Display note"/>
      <code value="1" name="Do not display note"/>
    </indicator>
    <indicator number="2" name="Display constant controller">
      <code value="#" name="Data source"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <subfield id="a" name="Main entry heading" repeatable="no"/>
    <subfield id="b" name="Edition" repeatable="no"/>
    <subfield id="c" name="Qualifying information" repeatable="no"/>
    <subfield id="d" name="Place, publisher, and date of publication" repeatable="no"/>
    <subfield id="g" name="Related parts" repeatable="yes"/>
    <subfield id="h" name="Physical description" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="j" name="Period of content" repeatable="no"/>
    <subfield id="k" name="Series data for related item" repeatable="yes"/>
    <subfield id="l" name="Data provenance" repeatable="yes"/>
    <subfield id="m" name="Material-specific details" repeatable="no"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="o" name="Other item identifier" repeatable="yes"/>
    <subfield id="p" name="Abbreviated title" repeatable="no"/>
    <subfield id="r" name="Report number" repeatable="yes"/>
    <subfield id="s" name="Uniform title" repeatable="no"/>
    <subfield id="t" name="Title" repeatable="no"/>
    <subfield id="u" name="Standard Technical Report Number" repeatable="no"/>
    <subfield id="v" name="Source Contribution" repeatable="no"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="CODEN designation" repeatable="no"/>
    <subfield id="z" name="International Standard Book Number" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="787" name="Other Relationship Entry" repeatable="yes">
    <indicator number="1" name="Note controller">
      <code value="0" name="Display note"/>
      <code value="1" name="Do not display note"/>
    </indicator>
    <indicator number="2" name="Display constant controller">
      <code value="#" name="Related item"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <subfield id="a" name="Main entry heading" repeatable="no"/>
    <subfield id="b" name="Edition" repeatable="no"/>
    <subfield id="c" name="Qualifying information" repeatable="no"/>
    <subfield id="d" name="Place, publisher, and date of publication" repeatable="no"/>
    <subfield id="g" name="Related parts" repeatable="yes"/>
    <subfield id="h" name="Physical description" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="k" name="Series data for related item" repeatable="yes"/>
    <subfield id="l" name="Data provenance" repeatable="yes"/>
    <subfield id="m" name="Material-specific details" repeatable="no"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="o" name="Other item identifier" repeatable="yes"/>
    <subfield id="r" name="Report number" repeatable="yes"/>
    <subfield id="s" name="Uniform title" repeatable="no"/>
    <subfield id="t" name="Title" repeatable="no"/>
    <subfield id="u" name="Standard Technical Report Number" repeatable="no"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="CODEN designation" repeatable="no"/>
    <subfield id="z" name="International Standard Book Number" repeatable="yes"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="788" name="Parallel Description in Another Language of Cataloging" repeatable="yes">
    <indicator number="1" name="Note controller">
      <code value="0" name="Display note"/>
      <code value="1" name="Do not display note"/>
    </indicator>
    <indicator number="2" name="Display constant controller">
      <code value="#" name="Parallel description in another language of cataloging"/>
      <code value="8" name="No display constant generated"/>
    </indicator>
    <subfield id="a" name="Main entry heading" repeatable="no"/>
    <subfield id="b" name="Edition" repeatable="no"/>
    <subfield id="d" name="Place, publisher, and date of publication" repeatable="no"/>
    <subfield id="e" name="Language of cataloging" repeatable="no"/>
    <subfield id="i" name="Relationship information" repeatable="yes"/>
    <subfield id="l" name="Data provenance" repeatable="yes"/>
    <subfield id="n" name="Note" repeatable="yes"/>
    <subfield id="s" name="Uniform title" repeatable="no"/>
    <subfield id="t" name="Title" repeatable="no"/>
    <subfield id="w" name="Record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="5" name="Institution to which field applies" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="800" name="Series Added Entry - Personal Name" repeatable="yes">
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
    <subfield id="u" name="Affiliation" repeatable="no"/>
    <subfield id="v" name="Volume/sequential designation" repeatable="no"/>
    <subfield id="w" name="Bibliographic record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="Data provenance" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="810" name="Series Added Entry - Corporate Name" repeatable="yes">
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
    <subfield id="u" name="Affiliation" repeatable="no"/>
    <subfield id="v" name="Volume/sequential designation" repeatable="no"/>
    <subfield id="w" name="Bibliographic record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="Data provenance" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="811" name="Series Added Entry - Meeting Name" repeatable="yes">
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
    <subfield id="d" name="Date of meeting or treaty signing" repeatable="no"/>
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
    <subfield id="u" name="Affiliation" repeatable="no"/>
    <subfield id="v" name="Volume/sequential designation" repeatable="no"/>
    <subfield id="w" name="Bibliographic record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="Data provenance" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="4" name="Relationship" repeatable="yes" codelist="relators-marc21" open="true"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="830" name="Series Added Entry - Uniform Title" repeatable="yes">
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
    <subfield id="v" name="Volume/sequential designation" repeatable="no"/>
    <subfield id="w" name="Bibliographic record control number" repeatable="yes"/>
    <subfield id="x" name="International Standard Serial Number" repeatable="no"/>
    <subfield id="y" name="Data provenance" repeatable="yes"/>
    <subfield id="0" name="Authority record control number or standard number" repeatable="yes"/>
    <subfield id="1" name="Real World Object URI" repeatable="yes"/>
    <subfield id="2" name="Source of heading or term" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="5" name="Institution to which field applies" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="7" name="Control subfield" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="841" name="Holdings Coded Data Values">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Type of record" repeatable="no"/>
    <subfield id="b" name="Fixed-length data elements" repeatable="no"/>
    <subfield id="e" name="Encoding level" repeatable="no"/>
  </field>
  <field tag="850" name="Holding Institution" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Holding institution" repeatable="yes"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
    <subfield id="b" name="Holdings (MU, VM, SE)" obligation="obsolete"/>
    <subfield id="d" name="Inclusive dates (MU, VM, SE)" obligation="obsolete"/>
    <subfield id="e" name="Retention statement (CF, MU, VM, SE)" obligation="obsolete"/>
  </field>
  <field tag="852" name="Location" repeatable="yes">
    <indicator number="1" name="Shelving scheme">
      <code value="#" name="No information provided"/>
      <code value="0" name="Library of Congress classification"/>
      <code value="1" name="Dewey Decimal classification"/>
      <code value="2" name="National Library of Medicine classification"/>
      <code value="3" name="Superintendent of Documents classification"/>
      <code value="4" name="Shelving control number"/>
      <code value="5" name="Title"/>
      <code value="6" name="Shelved separately"/>
      <code value="7" name="Source specified in subfield $2"/>
      <code value="8" name="Other scheme"/>
    </indicator>
    <indicator number="2" name="Shelving order">
      <code value="#" name="No information provided"/>
      <code value="0" name="Not enumeration"/>
      <code value="1" name="Primary enumeration"/>
      <code value="2" name="Alternative enumeration"/>
    </indicator>
    <subfield id="a" name="Location" repeatable="no"/>
    <subfield id="b" name="Sublocation or collection" repeatable="yes"/>
    <subfield id="c" name="Shelving location" repeatable="yes"/>
    <subfield id="d" name="Former shelving location" repeatable="yes"/>
    <subfield id="e" name="Address" repeatable="yes"/>
    <subfield id="f" name="Coded location qualifier" repeatable="yes"/>
    <subfield id="g" name="Non-coded location qualifier" repeatable="yes"/>
    <subfield id="h" name="Classification part" repeatable="no"/>
    <subfield id="i" name="Item part" repeatable="yes"/>
    <subfield id="j" name="Shelving control number" repeatable="no"/>
    <subfield id="k" name="Call number prefix" repeatable="yes"/>
    <subfield id="l" name="Shelving form of title" repeatable="no"/>
    <subfield id="m" name="Call number suffix" repeatable="yes"/>
    <subfield id="n" name="Country code" repeatable="no"/>
    <subfield id="p" name="Piece designation" repeatable="no"/>
    <subfield id="q" name="Piece physical condition" repeatable="no"/>
    <subfield id="s" name="Copyright article-fee code" repeatable="yes"/>
    <subfield id="t" name="Copy number" repeatable="no"/>
    <subfield id="u" name="Uniform Resource Identifier" repeatable="yes"/>
    <subfield id="x" name="Nonpublic note" repeatable="yes"/>
    <subfield id="z" name="Public note" repeatable="yes"/>
    <subfield id="2" name="Source of classification or shelving scheme" repeatable="no"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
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
    <subfield id="b" name="Access number" obligation="obsolete"/>
    <subfield id="i" name="Instruction" obligation="obsolete"/>
    <subfield id="j" name="Bits per second" obligation="obsolete"/>
    <subfield id="k" name="Password" obligation="obsolete"/>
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
  <field tag="866" name="Textual Holdings-Basic Bibliographic Unit" repeatable="yes">
    <indicator number="1" name="Field encoding level">
      <code value="#" name="No information provided"/>
      <code value="3" name="Holdings level 3"/>
      <code value="4" name="Holdings level 4"/>
      <code value="5" name="Holdings level 4 with piece designation"/>
    </indicator>
    <indicator number="2" name="Type of notation">
      <code value="0" name="Non-standard"/>
      <code value="1" name="ANSI/NISO Z39.71 or ISO 10324"/>
      <code value="2" name="Ansi z39.42"/>
      <code value="7" name="Source specified in subfield $2"/>
    </indicator>
    <subfield id="a" name="Textual holdings" repeatable="no"/>
    <subfield id="x" name="Nonpublic note" repeatable="yes"/>
    <subfield id="z" name="Public note" repeatable="yes"/>
    <subfield id="2" name="Source of notation" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="880" name="Alternate Graphic Representation" repeatable="yes"/>
  <field tag="881" name="Manifestation Statements" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Manifestation statement, high-level/general" repeatable="yes"/>
    <subfield id="b" name="Manifestation identifier statement" repeatable="yes"/>
    <subfield id="c" name="Manifestation title and responsibility statement" repeatable="yes"/>
    <subfield id="d" name="Manifestation edition statement" repeatable="yes"/>
    <subfield id="e" name="Manifestation production statement" repeatable="yes"/>
    <subfield id="f" name="Manifestation publication statement" repeatable="yes"/>
    <subfield id="g" name="Manifestation distribution statement" repeatable="yes"/>
    <subfield id="h" name="Manifestation manufacture statement" repeatable="yes"/>
    <subfield id="i" name="Manifestation copyright statement" repeatable="yes"/>
    <subfield id="j" name="Manifestation frequency statement" repeatable="yes"/>
    <subfield id="k" name="Manifestation designation of sequence statement" repeatable="yes"/>
    <subfield id="l" name="Manifestation series statement" repeatable="yes"/>
    <subfield id="m" name="Manifestation dissertation statement" repeatable="yes"/>
    <subfield id="n" name="Manifestation regional encoding statement" repeatable="yes"/>
    <subfield id="3" name="Materials specified" repeatable="no"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
  <field tag="882" name="Replacement Record Information" repeatable="no">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Replacement title" repeatable="yes"/>
    <subfield id="i" name="Explanatory text" repeatable="yes"/>
    <subfield id="w" name="Replacement bibliographic record control number" repeatable="yes"/>
    <subfield id="6" name="Linkage" repeatable="no"/>
    <subfield id="8" name="Field link and sequence number" repeatable="yes"/>
  </field>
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
    <subfield id="q" name="Assigning or generation agency" repeatable="no"/>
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
  <field tag="886" name="Foreign MARC Information Field" repeatable="yes">
    <indicator number="1" name="Type of field">
      <code value="0" name="Leader"/>
      <code value="1" name="Variable control fields (002-009)"/>
      <code value="2" name="Variable data fields (010-999)"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
  </field>
  <field tag="887" name="Non-MARC Information Field" repeatable="yes">
    <indicator number="1" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <indicator number="2" name="Undefined">
      <code value="#" name="Undefined"/>
    </indicator>
    <subfield id="a" name="Content of non-MARC field" repeatable="no"/>
    <subfield id="2" name="Source of data" repeatable="no"/>
  </field>
</definitions>
