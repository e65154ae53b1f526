<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2024-11-21T10:30:00">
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
    <dc:identifier>DEMO-CARTA-RIVIERA</dc:identifier>
    <dc:title>Carta della riviera di ponente ad uso dei naviganti</dc:title>
    <dc:creator>Roversi, Ottavio &lt;1802-1871&gt;</dc:creator>
    <dc:publisher>Montelume : Società di navigazione</dc:publisher>
    <dc:subject>Carte geografiche</dc:subject>
    <dc:subject>Navigazione</dc:subject>
    <dc:subject>Lago di Montelume</dc:subject>
    <dc:description>Carta in formato verticale, da tenere ripiegata a bordo, con gli approdi del piroscafo.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:date>[ca. 1850]</dc:date>
    <dc:type>Cartografia a stampa</dc:type>
    <dc:format>1 carta : color. ; 38 x 18 cm</dc:format>
    <dc:language>ita</dc:language>
    <dc:coverage>Lago di Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Archivio storico comunale di Montelume</library>
      <inventory_number>C 140</inventory_number>
      <shelfmark>Cartografia, cass. 2, n. 9</shelfmark>
    </holdings>
    <local_bib>
      <geo_coord>E 9°10'-E 9°22'/N 46°12'-N 45°56'</geo_coord>
    </local_bib>
  </bib>
  <img imggroupID="GRANDI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>Carta</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>9f898f62f14a57452769c0ff9d1a2257</md5>
    <filesize>165761</filesize>
    <image_dimensions>
      <niso:imagelength>1500</niso:imagelength>
      <niso:imagewidth>720</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2024-11-21T09:00:00</datetimecreated>
  </img>
</metadigit>
