<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2025-11-06T10:30:00">
    <stprog>https://example.org/montelume/digitalizzazione</stprog>
    <collection>Libri antichi e manoscritti</collection>
    <agency>Biblioteca civica di Montelume</agency>
    <access_rights>1</access_rights>
    <completeness>1</completeness>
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
    <dc:identifier>DEMO-SPHAERA</dc:identifier>
    <dc:title>De sphaera et motu stellarum libellus</dc:title>
    <dc:creator>Lucentius, Hieronymus &lt;1498-1561&gt;</dc:creator>
    <dc:publisher>Montislumini : apud Petrum Berlengum</dc:publisher>
    <dc:subject>Astronomia</dc:subject>
    <dc:description>Il più antico libro stampato a Montelume. Frontespizio in rosso e nero con xilografia delle sfere celesti.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:contributor>Berlenghi, Pietro &lt;fl. 1530-1555&gt; [tipografo]</dc:contributor>
    <dc:date>MDXLIII [1543]</dc:date>
    <dc:type>Testo a stampa</dc:type>
    <dc:format>[2] c. : ill. ; 4º</dc:format>
    <dc:language>lat</dc:language>
    <dc:coverage>Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Biblioteca civica di Montelume</library>
      <inventory_number>1207</inventory_number>
      <shelfmark>CINQ. B. 3</shelfmark>
    </holdings>
  </bib>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>Frontespizio</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>5d84d6d8e691821040eab717d2ff963f</md5>
    <filesize>103946</filesize>
    <image_dimensions>
      <niso:imagelength>1120</niso:imagelength>
      <niso:imagewidth>800</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-11-06T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>2</sequence_number>
    <nomenclature>c. A2r</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0002.jpg"/>
    <md5>2f44765a659f68bfdb4968e7d07e896b</md5>
    <filesize>79924</filesize>
    <image_dimensions>
      <niso:imagelength>1120</niso:imagelength>
      <niso:imagewidth>800</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-11-06T09:00:00</datetimecreated>
  </img>
  <ocr>
    <sequence_number>1</sequence_number>
    <nomenclature>Frontespizio</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0001.xml"/>
    <md5>34d445bce14e87241493cd2178e424a3</md5>
    <source Location="URL" xlink:href="web/0001.jpg"/>
    <filesize>3773</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>2</sequence_number>
    <nomenclature>c. A2r</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0002.xml"/>
    <md5>3e7382fdd2dd6ba96cc315fdb5aa254f</md5>
    <source Location="URL" xlink:href="web/0002.jpg"/>
    <filesize>13202</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
</metadigit>
