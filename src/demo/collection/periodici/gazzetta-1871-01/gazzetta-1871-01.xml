<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2024-03-04T10:30:00">
    <stprog>https://example.org/montelume/digitalizzazione</stprog>
    <collection>Periodici locali</collection>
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
  <bib level="s">
    <dc:identifier>DEMO-GAZZETTA</dc:identifier>
    <dc:title>Gazzetta di Montelume</dc:title>
    <dc:publisher>Montelume : Tipografia Berlenghi</dc:publisher>
    <dc:subject>Montelume - Periodici</dc:subject>
    <dc:description>Foglio settimanale illustrato di notizie, commercio e teatri.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:contributor>Berlenghi, Carlo &lt;1829-1901&gt; [direttore]</dc:contributor>
    <dc:date>1871-01-07</dc:date>
    <dc:type>Testo a stampa</dc:type>
    <dc:format>fascicoli : ill. ; 22 cm</dc:format>
    <dc:language>ita</dc:language>
    <dc:coverage>Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Biblioteca civica di Montelume</library>
      <inventory_number>20001</inventory_number>
      <shelfmark>PER. 1</shelfmark>
    </holdings>
    <piece>
      <year>1871</year>
      <issue>n. 1</issue>
      <stpiece_per>(18710107)1:1</stpiece_per>
    </piece>
  </bib>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>p. 1</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>bdc26dcfbcec2d191805c1cb1ad8f8cc</md5>
    <filesize>137886</filesize>
    <image_dimensions>
      <niso:imagelength>1280</niso:imagelength>
      <niso:imagewidth>900</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2024-03-04T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>2</sequence_number>
    <nomenclature>p. 2</nomenclature>
    <usage>3</usage>
    <side>left</side>
    <file Location="URL" xlink:href="web/0002.jpg"/>
    <md5>9524de98b5fb4752a44fa81029aa4d49</md5>
    <filesize>116084</filesize>
    <image_dimensions>
      <niso:imagelength>1280</niso:imagelength>
      <niso:imagewidth>900</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2024-03-04T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>3</sequence_number>
    <nomenclature>p. 3</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0003.jpg"/>
    <md5>3c73c7e539306cbb0698c6f8e373e2d5</md5>
    <filesize>121077</filesize>
    <image_dimensions>
      <niso:imagelength>1280</niso:imagelength>
      <niso:imagewidth>900</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2024-03-04T09:00:00</datetimecreated>
  </img>
  <ocr>
    <sequence_number>1</sequence_number>
    <nomenclature>p. 1</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0001.xml"/>
    <md5>b28c0b33972bf9e56a1c8c1ea9a09932</md5>
    <source Location="URL" xlink:href="web/0001.jpg"/>
    <filesize>19784</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>2</sequence_number>
    <nomenclature>p. 2</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0002.xml"/>
    <md5>fc06afb95aa84a6f605551940b7a4fba</md5>
    <source Location="URL" xlink:href="web/0002.jpg"/>
    <filesize>21574</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>3</sequence_number>
    <nomenclature>p. 3</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0003.xml"/>
    <md5>16f14aba6539b129177c1161b3ca75ec</md5>
    <source Location="URL" xlink:href="web/0003.jpg"/>
    <filesize>21485</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
</metadigit>
