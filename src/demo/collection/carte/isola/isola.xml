<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2024-06-04T10:30:00">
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
    <dc:identifier>DEMO-CARTA-ISOLA</dc:identifier>
    <dc:title>Insula Mororum, vulgo Isola dei Gelsi</dc:title>
    <dc:creator>Orsenghi, Filippo &lt;1602-1669&gt;</dc:creator>
    <dc:subject>Carte geografiche</dc:subject>
    <dc:subject>Isola dei Gelsi</dc:subject>
    <dc:description>Tavola tolta da un isolario, con il lazzaretto e le piantagioni di gelsi.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:date>1651</dc:date>
    <dc:type>Cartografia a stampa</dc:type>
    <dc:format>1 carta : color. ; 22 x 28 cm</dc:format>
    <dc:language>lat</dc:language>
    <dc:language>ita</dc:language>
    <dc:coverage>Isola dei Gelsi</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Archivio storico comunale di Montelume</library>
      <inventory_number>C 87</inventory_number>
      <shelfmark>Cartografia, cass. 1, n. 14</shelfmark>
    </holdings>
    <local_bib>
      <geo_coord>E 9°27'/N 46°05'</geo_coord>
    </local_bib>
  </bib>
  <img imggroupID="GRANDI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>Carta</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>6ac2ab448bd027bfacb70c7d949b8d16</md5>
    <filesize>96780</filesize>
    <image_dimensions>
      <niso:imagelength>860</niso:imagelength>
      <niso:imagewidth>1100</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2024-06-04T09:00:00</datetimecreated>
  </img>
</metadigit>
