<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2025-08-05T10:30:00">
    <stprog>https://example.org/montelume/digitalizzazione</stprog>
    <collection>Archivio del Teatro Sociale</collection>
    <agency>Biblioteca del Teatro Sociale di Montelume</agency>
    <access_rights>1</access_rights>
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
  <bib level="d">
    <dc:identifier>DEMO-LETTERA-1</dc:identifier>
    <dc:title>Lettera di Ottorino Belcastri a Fulvio Marenzi, 3 marzo 1858</dc:title>
    <dc:creator>Belcastri, Ottorino &lt;1821-1889&gt;</dc:creator>
    <dc:subject>Opera lirica</dc:subject>
    <dc:subject>Carteggi</dc:subject>
    <dc:description>Il compositore chiede al librettista di cambiare il finale. Con trascrizione.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:contributor>Marenzi, Fulvio &lt;1815-1880&gt; [destinatario]</dc:contributor>
    <dc:date>1858-03-03</dc:date>
    <dc:type>Manoscritto</dc:type>
    <dc:format>1 c. ; 18 x 13 cm</dc:format>
    <dc:language>ita</dc:language>
    <dc:relation>Fa parte di: La sposa del lago</dc:relation>
    <dc:coverage>Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Biblioteca del Teatro Sociale di Montelume</library>
      <inventory_number>T 11</inventory_number>
      <shelfmark>Carteggi, b. 1, n. 1</shelfmark>
    </holdings>
  </bib>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>c. 1r</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>793cf22ddb147d890513721b2fcb6515</md5>
    <filesize>64292</filesize>
    <image_dimensions>
      <niso:imagelength>1060</niso:imagelength>
      <niso:imagewidth>780</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-08-05T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>2</sequence_number>
    <nomenclature>c. 1v</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="web/0002.jpg"/>
    <md5>5b062c0ca18cf30f34959e46b7dc27cd</md5>
    <filesize>23367</filesize>
    <image_dimensions>
      <niso:imagelength>1060</niso:imagelength>
      <niso:imagewidth>780</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-08-05T09:00:00</datetimecreated>
  </img>
  <doc>
    <sequence_number>1</sequence_number>
    <nomenclature>Trascrizione</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="trascrizione.txt"/>
    <md5>12f78e45cd8c245bece9382fde132321</md5>
    <filesize>583</filesize>
    <format>
      <niso:name>TXT</niso:name>
      <niso:mime>text/plain</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </doc>
</metadigit>
