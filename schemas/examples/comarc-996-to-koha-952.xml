<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes a Koha item (952) of each COMARC copy (996). Copy this file and the table beside it, and put in your own
  branch and item types:

      marcferry convert cobiss.xml -o koha.mrc ...with the options to-dialect marc21 and rules THIS-FILE
-->
<rules xmlns="urn:marcferry:rules" version="1">
  <table id="item-types" file="koha-item-types.csv" from="availability" to="item type"/>

  <move tag="996" to="952" ind1="#" ind2="#">
    <!-- The home branch, and the one that holds the copy now. -->
    <add code="a" value="MAIN"/>
    <add code="b" value="MAIN"/>

    <subfield from="d" to="o"/>
    <!-- The inventory number is the barcode too. -->
    <subfield from="f" to="p"/>
    <subfield from="f" to="i"/>
    <subfield from="c" to="t"/>
    <subfield from="h" to="h"/>
    <subfield from="o" to="d" find="^(\d{4})(\d\d)(\d\d)$" with="$1-$2-$3"/>
    <subfield from="v" to="e" pairs="a>purchase b>exchange c>gift d>legal#deposit e>old#stock f>own#publication"/>
    <subfield from="3" to="g" find="^\D*(\d+)[,.](\d\d)$" with="$1.$2"/>
    <subfield from="n" to="z"/>
    <subfield from="r" to="x"/>

    <subfield from="p" to="y" table="item-types"/>
    <!-- Koha has a subfield for each kind of status: withdrawn, lost, damaged, and not for loan. -->
    <subfield from="q" to="0" match="9" pairs="9>1"/>
    <subfield from="q" to="1" match="[78]" pairs="7>4 8>1"/>
    <subfield from="q" to="4" match="6" pairs="6>1"/>
    <subfield from="q" to="7" only="untaken" pairs="1>-1 *>1"/>

    <add code="y" value="BK" fallback="true"/>
  </move>
</rules>
