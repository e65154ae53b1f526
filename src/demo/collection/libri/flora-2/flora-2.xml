<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2025-03-12T10:30:00">
    <stprog>https://example.org/montelume/digitalizzazione</stprog>
    <collection>Libri antichi e manoscritti</collection>
    <agency>Biblioteca civica di Montelume</agency>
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
  <bib level="m">
    <dc:identifier>DEMO-FLORA</dc:identifier>
    <dc:title>Flora del lago di Montelume</dc:title>
    <dc:creator>Castelvedri, Eugenia &lt;1778-1851&gt;</dc:creator>
    <dc:publisher>Montelume : Stamperia del Seminario</dc:publisher>
    <dc:subject>Botanica</dc:subject>
    <dc:subject>Lago di Montelume</dc:subject>
    <dc:description>Descrizione delle piante spontanee del lago e dei suoi monti, con tavole disegnate e colorate dall'autrice.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:date>1824</dc:date>
    <dc:type>Testo a stampa</dc:type>
    <dc:format>2 v. : ill. color. ; 22 cm</dc:format>
    <dc:language>ita</dc:language>
    <dc:coverage>Lago di Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Biblioteca civica di Montelume</library>
      <inventory_number>8311</inventory_number>
      <shelfmark>SCI. C. 4/2</shelfmark>
    </holdings>
    <piece>
      <part_number>2</part_number>
      <part_name>Volume 2: Le piante del monte</part_name>
      <stpiece_vol>1:2</stpiece_vol>
    </piece>
  </bib>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>Frontespizio</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>ae0d7ee02f41fef3047e93fab50e3023</md5>
    <filesize>55174</filesize>
    <image_dimensions>
      <niso:imagelength>1160</niso:imagelength>
      <niso:imagewidth>800</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-03-12T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>2</sequence_number>
    <nomenclature>p. 1</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0002.jpg"/>
    <md5>9b08b05e6eb27360e99f31b3b9cb4b18</md5>
    <filesize>70468</filesize>
    <image_dimensions>
      <niso:imagelength>1160</niso:imagelength>
      <niso:imagewidth>800</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-03-12T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>3</sequence_number>
    <nomenclature>Tav. II</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0003.jpg"/>
    <md5>ab6d54b3ede900da0d5dba5ec010c559</md5>
    <filesize>46632</filesize>
    <image_dimensions>
      <niso:imagelength>1160</niso:imagelength>
      <niso:imagewidth>800</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-03-12T09:00:00</datetimecreated>
  </img>
  <ocr>
    <sequence_number>1</sequence_number>
    <nomenclature>Frontespizio</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0001.xml"/>
    <md5>6737909e710a1ae5da576c484998a145</md5>
    <source Location="URL" xlink:href="web/0001.jpg"/>
    <filesize>3606</filesize>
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
    <md5>126c82b511ad91e7534995a98e82289e</md5>
    <source Location="URL" xlink:href="web/0002.jpg"/>
    <filesize>11587</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>3</sequence_number>
    <nomenclature>Tav. II</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0003.xml"/>
    <md5>2ff3240e95377bbb8e29ff58e0d0f5ae</md5>
    <source Location="URL" xlink:href="web/0003.jpg"/>
    <filesize>1523</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
</metadigit>
