<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2025-04-08T10:30:00">
    <stprog>https://example.org/montelume/digitalizzazione</stprog>
    <collection>Carte geografiche e vedute</collection>
    <agency>Archivio storico comunale di Montelume</agency>
    <access_rights>1</access_rights>
    <completeness>0</completeness>
    <img_group ID="GRANDI">
      <image_metrics>
        <niso:samplingfrequencyunit>2</niso:samplingfrequencyunit>
        <niso:samplingfrequencyplane>2</niso:samplingfrequencyplane>
        <niso:xsamplingfrequency>100</niso:xsamplingfrequency>
        <niso:ysamplingfrequency>100</niso:ysamplingfrequency>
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
        <niso:devicesource>fotocamera digitale</niso:devicesource>
        <niso:scanningsystem>
          <niso:scanner_manufacturer>Officine Brenzoli</niso:scanner_manufacturer>
          <niso:scanner_model>Dorso 80</niso:scanner_model>
          <niso:capture_software>Brenzoli Studio 2</niso:capture_software>
        </niso:scanningsystem>
      </scanning>
    </img_group>
  </gen>
  <bib level="m">
    <dc:identifier>DEMO-VEDUTA</dc:identifier>
    <dc:title>Veduta di Montelume presa dalla punta dei cipressi</dc:title>
    <dc:creator>Roversi, Ottavio &lt;1802-1871&gt;</dc:creator>
    <dc:publisher>Montelume : Tipografia Berlenghi</dc:publisher>
    <dc:subject>Montelume - Vedute</dc:subject>
    <dc:subject>Lago di Montelume</dc:subject>
    <dc:description>Acquaforte acquerellata.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:date>[tra il 1835 e il 1840]</dc:date>
    <dc:type>Materiale grafico</dc:type>
    <dc:format>1 stampa : color. ; 23 x 30 cm</dc:format>
    <dc:language>ita</dc:language>
    <dc:coverage>Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Archivio storico comunale di Montelume</library>
      <inventory_number>S 33</inventory_number>
      <shelfmark>Stampe, cart. 2, n. 5</shelfmark>
    </holdings>
  </bib>
  <img imggroupID="GRANDI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>Veduta</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>d2db1151d8f49d6a609df5aa2f88cb0c</md5>
    <filesize>127639</filesize>
    <image_dimensions>
      <niso:imagelength>900</niso:imagelength>
      <niso:imagewidth>1200</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-04-08T09:00:00</datetimecreated>
  </img>
</metadigit>
