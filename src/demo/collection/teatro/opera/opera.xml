<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2025-12-05T10:30:00">
    <stprog>https://example.org/montelume/digitalizzazione</stprog>
    <collection>Archivio del Teatro Sociale</collection>
    <agency>Biblioteca del Teatro Sociale di Montelume</agency>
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
  <bib level="c">
    <dc:identifier>DEMO-OPERA</dc:identifier>
    <dc:title>La sposa del lago</dc:title>
    <dc:creator>Belcastri, Ottorino &lt;1821-1889&gt;</dc:creator>
    <dc:subject>Opera lirica</dc:subject>
    <dc:subject>Teatro Sociale di Montelume</dc:subject>
    <dc:description>I documenti della prima rappresentazione, 26 dicembre 1858: manifesto, partitura, libretto, lettere, figurini e un bozzetto di scena.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:contributor>Marenzi, Fulvio &lt;1815-1880&gt; [librettista]</dc:contributor>
    <dc:date>1858</dc:date>
    <dc:type>Materiale grafico</dc:type>
    <dc:format>1 manifesto : color. ; 33 x 23 cm</dc:format>
    <dc:language>ita</dc:language>
    <dc:coverage>Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Biblioteca del Teatro Sociale di Montelume</library>
      <inventory_number>T 1</inventory_number>
      <shelfmark>Opere, b. 1</shelfmark>
    </holdings>
  </bib>
  <img imggroupID="GRANDI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>Manifesto</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>c22054587f535300c63e147e6c5d174e</md5>
    <filesize>123230</filesize>
    <image_dimensions>
      <niso:imagelength>1300</niso:imagelength>
      <niso:imagewidth>900</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-12-05T09:00:00</datetimecreated>
  </img>
</metadigit>
