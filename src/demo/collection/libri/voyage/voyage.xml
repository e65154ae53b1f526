<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2024-10-15T10:30:00">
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
    <dc:identifier>DEMO-VOYAGE</dc:identifier>
    <dc:title>Voyage pittoresque au lac de Montelume</dc:title>
    <dc:creator>Aubrelac, Honorine d' &lt;1749-1820&gt;</dc:creator>
    <dc:publisher>A Montelume : chez les frères Berlenghi</dc:publisher>
    <dc:subject>Viaggi</dc:subject>
    <dc:subject>Lago di Montelume</dc:subject>
    <dc:description>Lettere di una viaggiatrice francese alla sorella, con una vignetta calcografica sul frontespizio.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:date>1788</dc:date>
    <dc:type>Testo a stampa</dc:type>
    <dc:format>1 v. : ill. ; 8º</dc:format>
    <dc:language>fre</dc:language>
    <dc:coverage>Lago di Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Biblioteca civica di Montelume</library>
      <inventory_number>5566</inventory_number>
      <shelfmark>VIAG. D. 21</shelfmark>
    </holdings>
  </bib>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>Frontespizio</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>47ec80c289572af6b56600196f6497f0</md5>
    <filesize>63427</filesize>
    <image_dimensions>
      <niso:imagelength>1200</niso:imagelength>
      <niso:imagewidth>760</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2024-10-15T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>2</sequence_number>
    <nomenclature>p. 1</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0002.jpg"/>
    <md5>655cdf8514a98d169f3fa1722d37e98f</md5>
    <filesize>82617</filesize>
    <image_dimensions>
      <niso:imagelength>1200</niso:imagelength>
      <niso:imagewidth>760</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2024-10-15T09:00:00</datetimecreated>
  </img>
  <ocr>
    <sequence_number>1</sequence_number>
    <nomenclature>Frontespizio</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0001.xml"/>
    <md5>f21b537f72d20dc783a2e69c4b50de83</md5>
    <source Location="URL" xlink:href="web/0001.jpg"/>
    <filesize>4824</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>2</sequence_number>
    <nomenclature>p. 1</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0002.xml"/>
    <md5>09d91049dc9444bd4785609e331a4bf7</md5>
    <source Location="URL" xlink:href="web/0002.jpg"/>
    <filesize>13281</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
</metadigit>
