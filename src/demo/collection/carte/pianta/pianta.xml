<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2025-06-17T10:30:00">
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
    <dc:identifier>DEMO-CARTA-PIANTA</dc:identifier>
    <dc:title>Pianta della città e fortezza di Montelume</dc:title>
    <dc:creator>Tessaroli, Baldassarre &lt;1671-1742&gt;</dc:creator>
    <dc:subject>Carte geografiche</dc:subject>
    <dc:subject>Montelume - Storia</dc:subject>
    <dc:subject>Fortificazioni</dc:subject>
    <dc:description>La città entro la cinta dei nove bastioni, con gli isolati in carminio e gli orti in verde.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:date>[ca. 1730]</dc:date>
    <dc:type>Cartografia a stampa</dc:type>
    <dc:format>1 pianta : color. ; 28 x 28 cm</dc:format>
    <dc:language>ita</dc:language>
    <dc:coverage>Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Archivio storico comunale di Montelume</library>
      <inventory_number>C 102</inventory_number>
      <shelfmark>Cartografia, cass. 1, n. 2</shelfmark>
    </holdings>
    <local_bib>
      <geo_coord>E 9°24'/N 46°03'</geo_coord>
    </local_bib>
  </bib>
  <img imggroupID="GRANDI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>Pianta</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>f9731759ccc78d9be4dc2fe3738c7a8a</md5>
    <filesize>187955</filesize>
    <image_dimensions>
      <niso:imagelength>1100</niso:imagelength>
      <niso:imagewidth>1100</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-06-17T09:00:00</datetimecreated>
  </img>
</metadigit>
