<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2025-11-10T10:30:00">
    <stprog>https://example.org/montelume/digitalizzazione</stprog>
    <collection>Fototeca e archivio sonoro</collection>
    <agency>Archivio storico comunale di Montelume</agency>
    <access_rights>1</access_rights>
    <completeness>0</completeness>
    <img_group ID="FOTO">
      <image_metrics>
        <niso:samplingfrequencyunit>2</niso:samplingfrequencyunit>
        <niso:samplingfrequencyplane>2</niso:samplingfrequencyplane>
        <niso:xsamplingfrequency>200</niso:xsamplingfrequency>
        <niso:ysamplingfrequency>200</niso:ysamplingfrequency>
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
    <dc:identifier>DEMO-FOTO-CAMPANILE</dc:identifier>
    <dc:title>Il campanile e la rocca dal lago</dc:title>
    <dc:creator>Fiorentelli, Ermete &lt;1848-1921&gt;</dc:creator>
    <dc:publisher>Montelume : Studio Fiorentelli</dc:publisher>
    <dc:subject>Fotografie</dc:subject>
    <dc:subject>Montelume - Vedute</dc:subject>
    <dc:description>Formato gabinetto, su cartone verde con filetto e scritte in oro.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:date>1894</dc:date>
    <dc:type>Materiale grafico</dc:type>
    <dc:format>1 fotografia : albumina ; 14 x 9 cm</dc:format>
    <dc:language>ita</dc:language>
    <dc:coverage>Lago di Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Archivio storico comunale di Montelume</library>
      <inventory_number>F 27</inventory_number>
      <shelfmark>Fondo Fiorentelli, 27</shelfmark>
    </holdings>
  </bib>
  <img imggroupID="FOTO" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>Recto</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>e78642695d172c1ebac37a28e1a5cd2d</md5>
    <filesize>101729</filesize>
    <image_dimensions>
      <niso:imagelength>1100</niso:imagelength>
      <niso:imagewidth>740</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-11-10T09:00:00</datetimecreated>
  </img>
</metadigit>
