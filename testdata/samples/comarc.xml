<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1001</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">f</subfield>
    <subfield code="c">1790</subfield>
    <subfield code="d">1810</subfield>
    <subfield code="h">hrv</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">lat</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">hun</subfield>
  </datafield>
  <datafield tag="200" ind1="0" ind2=" ">
    <subfield code="a">Assertiones ex universa theologia, quas ...</subfield>
    <subfield code="f">mense Junio publice propugnandas suscepit Marcellus Daniel ...</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">[S. l.</subfield>
    <subfield code="c">s. n.</subfield>
    <subfield code="d">s. a.]</subfield>
  </datafield>
  <datafield tag="215" ind1=" " ind2=" ">
    <subfield code="a">[8] str.</subfield>
    <subfield code="d">8°</subfield>
  </datafield>
  <datafield tag="316" ind1=" " ind2=" ">
    <subfield code="a">Uvez u polukožu; u svesku su još tri djela</subfield>
    <subfield code="5">CiZaNSB</subfield>
    <subfield code="0">R IIF-8° - 1597</subfield>
  </datafield>
  <datafield tag="481" ind1=" " ind2="1">
    <subfield code="1">2001 </subfield>
    <subfield code="a">Commentatio de titulo hereditarii Austriae imperatoris ... a nobili Hungaro</subfield>
    <subfield code="5">CiZaNSB</subfield>
    <subfield code="0">R IIF-8° - 1597</subfield>
    <subfield code="1">210  </subfield>
    <subfield code="a">Pestini</subfield>
    <subfield code="c">[s. n.]</subfield>
    <subfield code="d">1810</subfield>
  </datafield>
  <datafield tag="481" ind1=" " ind2="1">
    <subfield code="1">2001 </subfield>
    <subfield code="a">Quis nunc aggressor est? Au Austria, au Gallia?</subfield>
    <subfield code="5">CiZaNSB</subfield>
    <subfield code="0">R IIF-8° - 1597</subfield>
    <subfield code="1">210  </subfield>
    <subfield code="a">[S. l.</subfield>
    <subfield code="c">s. n.]</subfield>
    <subfield code="d">1805</subfield>
  </datafield>
  <datafield tag="481" ind1=" " ind2="1">
    <subfield code="1">2001 </subfield>
    <subfield code="a">Institutio grammatophylacii publici pro instituto diplomatico-historico inclyti regni Hungariae...</subfield>
    <subfield code="f">Georg. Kovachich, Senquiciensis</subfield>
    <subfield code="5">CiZaNSB</subfield>
    <subfield code="0">R IIF-8° - 1597</subfield>
    <subfield code="1">210  </subfield>
    <subfield code="a">Pestini</subfield>
    <subfield code="c">Typis M. Trattner</subfield>
    <subfield code="d">[s. a.]</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Daniel</subfield>
    <subfield code="b">Marcellus</subfield>
    <subfield code="4">070</subfield>
  </datafield>
  <datafield tag="996" ind1=" " ind2=" ">
    <subfield code="d">R IIF-8° - 1597</subfield>
    <subfield code="f">000015970</subfield>
    <subfield code="p">4</subfield>
    <subfield code="v">e</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1002</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">1810</subfield>
    <subfield code="h">hrv</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">lat</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">hun</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Commentatio de titulo hereditarii Austriae imperatoris ... a nobili Hungaro</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Pestini</subfield>
    <subfield code="c">[s. n.]</subfield>
    <subfield code="d">1810</subfield>
  </datafield>
  <datafield tag="482" ind1=" " ind2="1">
    <subfield code="1">2000 </subfield>
    <subfield code="a">Assertiones ex universa theologia, quas ...</subfield>
    <subfield code="f">mense Junio publice propugnandas suscepit Marcellus Daniel ...</subfield>
    <subfield code="5">CiZaNSB</subfield>
    <subfield code="0">R IIF-8° - 1597</subfield>
    <subfield code="1">210  </subfield>
    <subfield code="a">[S. l.</subfield>
    <subfield code="c">s. n.</subfield>
    <subfield code="d">s. a.]</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1003</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">1805</subfield>
    <subfield code="h">hrv</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">lat</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">xxx</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Quis nunc aggressor est? Au Austria, au Gallia?</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">[S. l.</subfield>
    <subfield code="c">s. n.]</subfield>
    <subfield code="d">1805</subfield>
  </datafield>
  <datafield tag="482" ind1=" " ind2="1">
    <subfield code="1">2000 </subfield>
    <subfield code="a">Assertiones ex universa theologia, quas ...</subfield>
    <subfield code="f">mense Junio publice propugnandas suscepit Marcellus Daniel ...</subfield>
    <subfield code="5">CiZaNSB</subfield>
    <subfield code="0">R IIF-8° - 1597</subfield>
    <subfield code="1">210  </subfield>
    <subfield code="a">[S. l.</subfield>
    <subfield code="c">s. n.</subfield>
    <subfield code="d">s. a.]</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1004</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">f</subfield>
    <subfield code="c">18??</subfield>
    <subfield code="h">hrv</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">lat</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">hun</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Institutio grammatophylacii publici pro instituto diplomatico-historico inclyti regni Hungariae...</subfield>
    <subfield code="f">Georg. Kovachich, Senquiciensis</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Pestini</subfield>
    <subfield code="c">Typis M. Trattner</subfield>
    <subfield code="d">[s. a.]</subfield>
  </datafield>
  <datafield tag="482" ind1=" " ind2="1">
    <subfield code="1">2000 </subfield>
    <subfield code="a">Assertiones ex universa theologia, quas...</subfield>
    <subfield code="f">mense Junio publice propugnandas suscepit Marcellus Daniel ...</subfield>
    <subfield code="5">CiZaNSB</subfield>
    <subfield code="0">R IIF-8° - 1597</subfield>
    <subfield code="1">210  </subfield>
    <subfield code="a">[S. l.</subfield>
    <subfield code="c">s. n.</subfield>
    <subfield code="d">s. a.]</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1005</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">s</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">c</subfield>
    <subfield code="c">1974</subfield>
    <subfield code="h">alb</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">eng</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">gbr</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Swinnerton family history</subfield>
    <subfield code="e">heraldic and genealogical studies of the Swinnerton family</subfield>
  </datafield>
  <datafield tag="602" ind1=" " ind2=" ">
    <subfield code="a">Swinnerton</subfield>
    <subfield code="c">Family</subfield>
    <subfield code="w">Periodicals</subfield>
    <subfield code="2">lc</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1006</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">2001</subfield>
    <subfield code="h">alb</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">eng</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">gbr</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">ǂThe ǂArchaemenid dynasty</subfield>
  </datafield>
  <datafield tag="602" ind1=" " ind2=" ">
    <subfield code="a">Archaemenid dynasty</subfield>
    <subfield code="f">559-330 B.C.</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1007</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">2000</subfield>
    <subfield code="h">alb</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">slv</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">svn</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Rod in mladost Ivana Cankarja</subfield>
  </datafield>
  <datafield tag="602" ind1=" " ind2=" ">
    <subfield code="3">4777576</subfield>
    <subfield code="a">Cankar (familje)</subfield>
    <subfield code="2">SGC</subfield>
  </datafield>
  <datafield tag="996" ind1=" " ind2=" ">
    <subfield code="d">929 CANKAR</subfield>
    <subfield code="f">000020011</subfield>
    <subfield code="p">3</subfield>
    <subfield code="v">a</subfield>
    <subfield code="3">EUR 18,50</subfield>
  </datafield>
  <datafield tag="996" ind1=" " ind2=" ">
    <subfield code="d">929 CANKAR</subfield>
    <subfield code="f">000020012</subfield>
    <subfield code="p">4</subfield>
    <subfield code="q">3</subfield>
    <subfield code="v">c</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1008</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">2004</subfield>
    <subfield code="h">alb</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">slv</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">svn</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Herbersteini</subfield>
  </datafield>
  <datafield tag="602" ind1=" " ind2=" ">
    <subfield code="3">3116648</subfield>
    <subfield code="a">Herbersteini</subfield>
    <subfield code="c">familje fisnikësh</subfield>
    <subfield code="2">SGC</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1009</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">2006</subfield>
    <subfield code="h">alb</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">slv</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">svn</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Družina Arko</subfield>
  </datafield>
  <datafield tag="602" ind1=" " ind2=" ">
    <subfield code="a">Arko (familje)</subfield>
    <subfield code="x">Historia</subfield>
    <subfield code="2">NUK</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1010</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ca</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">2012</subfield>
    <subfield code="h">srp</subfield>
    <subfield code="l">ca</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">srp</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">mne</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Повеље Балшића</subfield>
    <subfield code="e">каталог изложбе</subfield>
  </datafield>
  <datafield tag="602" ind1=" " ind2=" ">
    <subfield code="a">Балшићи (династија)</subfield>
    <subfield code="z">1360-1421</subfield>
    <subfield code="x">Повеље</subfield>
    <subfield code="w">Изложбени каталози</subfield>
    <subfield code="2">CG</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1011</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">2010</subfield>
    <subfield code="h">alb</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">slv</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">svn</subfield>
  </datafield>
  <datafield tag="200" ind1="0" ind2=" ">
    <subfield code="a">Bogenski</subfield>
    <subfield code="f">Miha Kosi</subfield>
  </datafield>
  <datafield tag="602" ind1=" " ind2=" ">
    <subfield code="a">Bogenski (familje fisnikësh)</subfield>
    <subfield code="x">Gjenealogji</subfield>
    <subfield code="6">01</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Kosi</subfield>
    <subfield code="b">Miha</subfield>
    <subfield code="4">070</subfield>
  </datafield>
  <datafield tag="962" ind1=" " ind2=" ">
    <subfield code="a">Grafen von Bogen</subfield>
    <subfield code="6">01</subfield>
  </datafield>
  <datafield tag="962" ind1=" " ind2=" ">
    <subfield code="a">Bogen (familje fisnikësh)</subfield>
    <subfield code="6">01</subfield>
  </datafield>
  <datafield tag="996" ind1=" " ind2=" ">
    <subfield code="d">929.7 KOSI</subfield>
    <subfield code="f">000020345</subfield>
    <subfield code="p">3</subfield>
    <subfield code="v">a</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1012</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">2011</subfield>
    <subfield code="h">alb</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">alb</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">alb</subfield>
  </datafield>
  <datafield tag="200" ind1="0" ind2=" ">
    <subfield code="a">Marubi</subfield>
    <subfield code="e">një dinasti fotografësh</subfield>
    <subfield code="f">[Christian Raby]</subfield>
  </datafield>
  <datafield tag="602" ind1=" " ind2=" ">
    <subfield code="a">Marubi (dinastia)</subfield>
    <subfield code="6">01</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Raby</subfield>
    <subfield code="b">Christian</subfield>
    <subfield code="4">070</subfield>
  </datafield>
  <datafield tag="962" ind1=" " ind2=" ">
    <subfield code="a">Marubi</subfield>
    <subfield code="6">01</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1013</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">1650</subfield>
    <subfield code="h">alb</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ger</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">deu</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Emblemata</subfield>
  </datafield>
  <datafield tag="609" ind1=" " ind2=" ">
    <subfield code="a">Emblem books</subfield>
    <subfield code="y">Germany</subfield>
    <subfield code="z">17th century</subfield>
    <subfield code="2">rbgenr</subfield>
  </datafield>
  <datafield tag="609" ind1=" " ind2=" ">
    <subfield code="a">British marble papers (Paper)</subfield>
    <subfield code="y">Germany</subfield>
    <subfield code="z">17th century</subfield>
    <subfield code="2">rbpap</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1014</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">1770</subfield>
    <subfield code="h">alb</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">fre</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">fra</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Dictionnaire de la langue françoise</subfield>
  </datafield>
  <datafield tag="609" ind1=" " ind2=" ">
    <subfield code="a">Dictionaries</subfield>
    <subfield code="x">French</subfield>
    <subfield code="z">18th century</subfield>
    <subfield code="2">rbgenr</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1015</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">1560</subfield>
    <subfield code="h">alb</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ita</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">ita</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Rime</subfield>
  </datafield>
  <datafield tag="609" ind1=" " ind2=" ">
    <subfield code="a">Vellum bindings (Binding)</subfield>
    <subfield code="y">Italy</subfield>
    <subfield code="z">16th century</subfield>
    <subfield code="2">rbbin</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1016</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">1995</subfield>
    <subfield code="h">alb</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">eng</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">usa</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Mystery stories for children</subfield>
  </datafield>
  <datafield tag="609" ind1=" " ind2=" ">
    <subfield code="a">Children's stories</subfield>
    <subfield code="w">Pictorial works</subfield>
    <subfield code="2">lc</subfield>
  </datafield>
  <datafield tag="609" ind1=" " ind2=" ">
    <subfield code="a">Detective and mystery stories</subfield>
    <subfield code="2">gsafd</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1017</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">l</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">2008</subfield>
    <subfield code="h">alb</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">fre</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">fra</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Martine à la montagne</subfield>
    <subfield code="f">conçu et réalisé par White Birds</subfield>
  </datafield>
  <datafield tag="609" ind1=" " ind2=" ">
    <subfield code="3">FRBNF133189029</subfield>
    <subfield code="a">Jeux video</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1018</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">2015</subfield>
    <subfield code="h">alb</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">slv</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">svn</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Med v kuhinji</subfield>
  </datafield>
  <datafield tag="215" ind1=" " ind2=" ">
    <subfield code="a">96 str.</subfield>
    <subfield code="c">ilustr.</subfield>
    <subfield code="d">21 cm</subfield>
  </datafield>
  <datafield tag="609" ind1=" " ind2=" ">
    <subfield code="a">Kuharski recepti</subfield>
    <subfield code="x">Med</subfield>
    <subfield code="2">NUK</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1019</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">k</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">2015</subfield>
    <subfield code="h">alb</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">alb</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">alb</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Shqipëria 2016</subfield>
    <subfield code="e">kalendar muri</subfield>
  </datafield>
  <datafield tag="609" ind1=" " ind2=" ">
    <subfield code="a">Kalendarë, muri</subfield>
    <subfield code="x">Fotografi të provincës</subfield>
    <subfield code="y">Shqipëri</subfield>
    <subfield code="z">2016</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1020</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">c</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">2009</subfield>
    <subfield code="h">alb</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">alb</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">alb</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Pjesë për flaut me sqep</subfield>
  </datafield>
  <datafield tag="609" ind1=" " ind2=" ">
    <subfield code="3">14915688</subfield>
    <subfield code="a">Muzikë për flautin me sqep</subfield>
    <subfield code="2">SGC</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1021</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">2008</subfield>
    <subfield code="h">alb</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">alb</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">alb</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Fjalor enciklopedik</subfield>
  </datafield>
  <datafield tag="609" ind1=" " ind2=" ">
    <subfield code="3">1210728</subfield>
    <subfield code="a">Enciklopeditë dhe leksikonët</subfield>
    <subfield code="2">SGC</subfield>
  </datafield>
</record>
<record>
  <datafield tag="000" ind1=" " ind2=" ">
    <subfield code="x">1022</subfield>
  </datafield>
  <datafield tag="001" ind1=" " ind2=" ">
    <subfield code="a">n</subfield>
    <subfield code="b">a</subfield>
    <subfield code="c">m</subfield>
    <subfield code="d">0</subfield>
    <subfield code="7">ba</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="b">d</subfield>
    <subfield code="c">2007</subfield>
    <subfield code="h">alb</subfield>
    <subfield code="l">ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">bos</subfield>
  </datafield>
  <datafield tag="102" ind1=" " ind2=" ">
    <subfield code="a">bih</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Sociološki leksikon</subfield>
  </datafield>
  <datafield tag="609" ind1=" " ind2=" ">
    <subfield code="a">Leksikonët</subfield>
    <subfield code="x">Sociologjia</subfield>
    <subfield code="2">BH</subfield>
  </datafield>
  <datafield tag="609" ind1="3" ind2=" ">
    <subfield code="a">Fjalorë</subfield>
    <subfield code="2">BH</subfield>
    <subfield code="6">01</subfield>
  </datafield>
  <datafield tag="969" ind1="3" ind2=" ">
    <subfield code="a">Diksionerë</subfield>
    <subfield code="6">01</subfield>
  </datafield>
</record>
</collection>
