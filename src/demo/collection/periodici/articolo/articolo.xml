<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2024-03-11T10:30:00">
    <stprog>https://example.org/montelume/digitalizzazione</stprog>
    <collection>Periodici locali</collection>
    <agency>Biblioteca civica di Montelume</agency>
    <access_rights>1</access_rights>
    <completeness>0</completeness>
  </gen>
  <bib level="a">
    <dc:identifier>DEMO-ARTICOLO</dc:identifier>
    <dc:title>Le campane sommerse</dc:title>
    <dc:creator>Arrigazzi, Ludovico &lt;1818-1893&gt;</dc:creator>
    <dc:publisher>Montelume : Tipografia Berlenghi</dc:publisher>
    <dc:subject>Leggende</dc:subject>
    <dc:subject>Lago di Montelume</dc:subject>
    <dc:description>Un medico indaga sui rintocchi che salgono dal fondo del lago. Articolo uscito in due puntate.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:date>1871</dc:date>
    <dc:type>Testo a stampa</dc:type>
    <dc:format>4 p. : ill.</dc:format>
    <dc:language>ita</dc:language>
    <dc:relation>Fa parte di: Gazzetta di Montelume</dc:relation>
    <dc:coverage>Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Biblioteca civica di Montelume</library>
      <inventory_number>20001</inventory_number>
      <shelfmark>PER. 1</shelfmark>
    </holdings>
  </bib>
  <stru>
    <sequence_number>1</sequence_number>
    <nomenclature>Le campane sommerse</nomenclature>
    <element num="1">
      <dc:identifier>DEMO-GAZZETTA</dc:identifier>
      <piece>
        <year>1871</year>
        <issue>n. 1</issue>
        <stpiece_per>(18710107)1:1</stpiece_per>
      </piece>
      <resource>img</resource>
      <start sequence_number="2"/>
      <stop sequence_number="3"/>
    </element>
    <element num="2">
      <dc:identifier>DEMO-GAZZETTA</dc:identifier>
      <piece>
        <year>1871</year>
        <issue>n. 2</issue>
        <stpiece_per>(18710114)1:2</stpiece_per>
      </piece>
      <resource>img</resource>
      <start sequence_number="2"/>
      <stop sequence_number="3"/>
    </element>
  </stru>
</metadigit>
