<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2025-09-04T10:30:00">
    <stprog>https://example.org/montelume/digitalizzazione</stprog>
    <collection>Archivio del Teatro Sociale</collection>
    <agency>Biblioteca del Teatro Sociale di Montelume</agency>
    <access_rights>1</access_rights>
    <completeness>0</completeness>
    <img_group ID="LIBRI">
      <image_metrics>
        <niso:samplingfrequencyunit>2</niso:samplingfrequencyunit>
        <niso:samplingfrequencyplane>2</niso:samplingfrequencyplane>
        <niso:xsamplingfrequency>150</niso:xsamplingfrequency>
        <niso:ysamplingfrequency>150</niso:ysamplingfrequency>
        <niso:photometricinterpretation>YCbCr</niso:photometricinterpretation>
        <niso:bitpersample>8,8,8</niso:bitpersample>
      </image_metrics>
      <format>
        <niso:name>JPG</niso:name>
        <niso:mime>image/jpeg</niso:mime>
        <niso:compression>JPG</niso:compression>
      </format>
      <scanning>
        <niso:scanningagency>Laboratorio digitale di Montelume</niso:scanningagency>
        <niso:devicesource>scanner planetario</niso:devicesource>
        <niso:scanningsystem>
          <niso:scanner_manufacturer>Ottica Verlani</niso:scanner_manufacturer>
          <niso:scanner_model>Planetario A2</niso:scanner_model>
          <niso:capture_software>Verlani Cattura 4.1</niso:capture_software>
        </niso:scanningsystem>
      </scanning>
    </img_group>
  </gen>
  <bib level="m">
    <dc:identifier>DEMO-FIGURINO-3</dc:identifier>
    <dc:title>Figurino per Corrado, pescatore</dc:title>
    <dc:creator>Albertazzi Neri, Corinna &lt;1826-1899&gt;</dc:creator>
    <dc:subject>Opera lirica</dc:subject>
    <dc:subject>Costumi teatrali</dc:subject>
    <dc:description>Farsetto color ocra, fascia e berretto rossi, con il remo.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:date>[1858]</dc:date>
    <dc:type>Materiale grafico</dc:type>
    <dc:format>1 disegno : matita e acquerello ; 20 x 14 cm</dc:format>
    <dc:language>ita</dc:language>
    <dc:relation>Fa parte di: La sposa del lago</dc:relation>
    <dc:coverage>Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Biblioteca del Teatro Sociale di Montelume</library>
      <inventory_number>T 23</inventory_number>
      <shelfmark>Figurini, cart. 1, n. 3</shelfmark>
    </holdings>
  </bib>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>Recto</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>07de2eee029839428c841274e9246cf0</md5>
    <filesize>47422</filesize>
    <image_dimensions>
      <niso:imagelength>1160</niso:imagelength>
      <niso:imagewidth>800</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-09-04T09:00:00</datetimecreated>
  </img>
</metadigit>
