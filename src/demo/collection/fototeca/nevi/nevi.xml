<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2024-07-16T10:30:00">
    <stprog>https://example.org/montelume/digitalizzazione</stprog>
    <collection>Fototeca e archivio sonoro</collection>
    <agency>Archivio storico comunale di Montelume</agency>
    <access_rights>1</access_rights>
    <completeness>0</completeness>
    <img_group ID="GRIGI">
      <image_metrics>
        <niso:samplingfrequencyunit>2</niso:samplingfrequencyunit>
        <niso:samplingfrequencyplane>2</niso:samplingfrequencyplane>
        <niso:xsamplingfrequency>200</niso:xsamplingfrequency>
        <niso:ysamplingfrequency>200</niso:ysamplingfrequency>
        <niso:photometricinterpretation>BlackIsZero</niso:photometricinterpretation>
        <niso:bitpersample>8</niso:bitpersample>
      </image_metrics>
      <format>
        <niso:name>TIF</niso:name>
        <niso:mime>image/tiff</niso:mime>
        <niso:compression>LZW</niso:compression>
      </format>
      <scanning>
        <niso:scanningagency>Laboratorio digitale di Montelume</niso:scanningagency>
        <niso:devicesource>scanner piano</niso:devicesource>
        <niso:scanningsystem>
          <niso:scanner_manufacturer>Lumitecna</niso:scanner_manufacturer>
          <niso:scanner_model>Piano 900</niso:scanner_model>
          <niso:capture_software>Lumiscan 7</niso:capture_software>
        </niso:scanningsystem>
      </scanning>
    </img_group>
  </gen>
  <bib level="m">
    <dc:identifier>DEMO-FOTO-MASTER</dc:identifier>
    <dc:title>Montelume dopo la prima neve sui monti</dc:title>
    <dc:creator>Brembati, Clelia &lt;1879-1950&gt;</dc:creator>
    <dc:subject>Fotografie</dc:subject>
    <dc:subject>Montelume - Vedute</dc:subject>
    <dc:description>Stampa in bianco e nero. Ne esiste soltanto il master in formato TIFF.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:date>1928</dc:date>
    <dc:type>Materiale grafico</dc:type>
    <dc:format>1 fotografia : gelatina ai sali d'argento ; 8 x 11 cm</dc:format>
    <dc:language>ita</dc:language>
    <dc:coverage>Lago di Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Archivio storico comunale di Montelume</library>
      <inventory_number>F 251</inventory_number>
      <shelfmark>Album Brembati, c. 31</shelfmark>
    </holdings>
  </bib>
  <img imggroupID="GRIGI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>Recto</nomenclature>
    <usage>1</usage>
    <file Location="URL" xlink:href="master/0001.tif"/>
    <md5>69fb24143829d2c88e382c08bd4b7a44</md5>
    <filesize>210111</filesize>
    <image_dimensions>
      <niso:imagelength>600</niso:imagelength>
      <niso:imagewidth>840</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2024-07-16T09:00:00</datetimecreated>
  </img>
</metadigit>
