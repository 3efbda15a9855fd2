<rules xmlns="urn:marcferry:rules" version="1">
  <table id="systems" file="systems.csv"/>
  <delete tag="99X"/>
  <delete tag="1.." subfield="9"/>
  <replace tag="245" subfield="a" find=" +" with=" "/>
  <copy tag="245" to="246" ind1="3" ind2="#"/>
  <move tag="590" to="500"/>
  <move tag="100" to="700" where="LDR/07=s"/>
  <replace tag="650" subfield="2" table="systems"/>
  <set tag="650" if="$2=new" ind2="0"/>
  <set tag="040" subfield="a" value="Lib"/>
  <set tag="LDR" at="5" value="c"/>
</rules>
