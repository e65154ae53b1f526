<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2024-05-06T10:30:00">
    <stprog>https://example.org/montelume/digitalizzazione</stprog>
    <collection>Libri antichi e manoscritti</collection>
    <agency>Biblioteca civica di Montelume</agency>
    <access_rights>0</access_rights>
    <completeness>0</completeness>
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
    <dc:identifier>DEMO-RISERVATO</dc:identifier>
    <dc:title>Segretissimo rapporto sul contrabbando del sale</dc:title>
    <dc:creator>Malaspada, Gervasio &lt;1770-1839&gt;</dc:creator>
    <dc:publisher>Montelume : Stamperia governativa</dc:publisher>
    <dc:subject>Contrabbando</dc:subject>
    <dc:description>Relazione riservata del commissario di dogana. Non è consultabile dal pubblico.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:date>1816</dc:date>
    <dc:type>Testo a stampa</dc:type>
    <dc:format>1 c. ; 21 cm</dc:format>
    <dc:language>ita</dc:language>
    <dc:coverage>Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Biblioteca civica di Montelume</library>
      <inventory_number>7001</inventory_number>
      <shelfmark>RIS. 1</shelfmark>
    </holdings>
  </bib>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>Frontespizio</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>26bf8292d6546efb76d7052aa78d150e</md5>
    <filesize>43185</filesize>
    <image_dimensions>
      <niso:imagelength>1040</niso:imagelength>
      <niso:imagewidth>720</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2024-05-06T09:00:00</datetimecreated>
  </img>
  <ocr>
    <sequence_number>1</sequence_number>
    <nomenclature>Frontespizio</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0001.xml"/>
    <md5>d0542f104abb09e369dae4f42be7cd36</md5>
    <source Location="URL" xlink:href="web/0001.jpg"/>
    <filesize>5830</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
</metadigit>
