<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2025-11-25T10:30:00">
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
    <dc:identifier>DEMO-CARTA-LAGO</dc:identifier>
    <dc:title>Il lago di Montelume con le terre circonvicine</dc:title>
    <dc:creator>Tessaroli, Baldassarre &lt;1671-1742&gt;</dc:creator>
    <dc:publisher>Montelume : all'insegna del Fanale</dc:publisher>
    <dc:subject>Carte geografiche</dc:subject>
    <dc:subject>Lago di Montelume</dc:subject>
    <dc:description>Incisione in rame colorata a mano, con i confini delle sei pievi, il rilievo a monticelli e la rosa dei venti.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:date>1724</dc:date>
    <dc:type>Cartografia a stampa</dc:type>
    <dc:format>1 carta : color. ; 28 x 38 cm</dc:format>
    <dc:language>ita</dc:language>
    <dc:coverage>Lago di Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Archivio storico comunale di Montelume</library>
      <inventory_number>C 101</inventory_number>
      <shelfmark>Cartografia, cass. 1, n. 1</shelfmark>
    </holdings>
    <local_bib>
      <geo_coord>E 9°10'-E 9°40'/N 46°12'-N 45°56'</geo_coord>
    </local_bib>
  </bib>
  <img imggroupID="GRANDI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>Carta</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>7d21ac18fbbc4c3fe130c0b9d36dce91</md5>
    <filesize>237401</filesize>
    <image_dimensions>
      <niso:imagelength>1100</niso:imagelength>
      <niso:imagewidth>1500</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-11-25T09:00:00</datetimecreated>
  </img>
</metadigit>
