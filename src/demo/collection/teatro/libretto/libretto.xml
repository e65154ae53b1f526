<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2025-10-21T10:30:00">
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
  <bib level="m">
    <dc:identifier>DEMO-LIBRETTO</dc:identifier>
    <dc:title>La sposa del lago : melodramma in due atti</dc:title>
    <dc:creator>Marenzi, Fulvio &lt;1815-1880&gt;</dc:creator>
    <dc:publisher>Montelume : Tipografia Berlenghi</dc:publisher>
    <dc:subject>Opera lirica</dc:subject>
    <dc:subject>Libretti</dc:subject>
    <dc:subject>Leggende</dc:subject>
    <dc:description>Libretto della prima rappresentazione, tratto dalla leggenda della fanciulla che diede il nome alla città.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:contributor>Belcastri, Ottorino &lt;1821-1889&gt; [compositore]</dc:contributor>
    <dc:date>1858</dc:date>
    <dc:type>Testo a stampa</dc:type>
    <dc:format>8 p. ; 18 cm</dc:format>
    <dc:language>ita</dc:language>
    <dc:relation>Fa parte di: La sposa del lago</dc:relation>
    <dc:coverage>Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Biblioteca del Teatro Sociale di Montelume</library>
      <inventory_number>T 3</inventory_number>
      <shelfmark>Opere, b. 1, fasc. 2</shelfmark>
    </holdings>
  </bib>
  <stru>
    <sequence_number>1</sequence_number>
    <nomenclature>Personaggi</nomenclature>
    <element num="1">
      <resource>img</resource>
      <start sequence_number="2"/>
      <stop sequence_number="2"/>
    </element>
  </stru>
  <stru>
    <sequence_number>2</sequence_number>
    <nomenclature>Atto I</nomenclature>
    <element num="1">
      <resource>img</resource>
      <start sequence_number="3"/>
      <stop sequence_number="5"/>
    </element>
    <stru>
      <sequence_number>1</sequence_number>
      <nomenclature>Scena 1</nomenclature>
      <element num="1">
        <resource>img</resource>
        <start sequence_number="3"/>
        <stop sequence_number="3"/>
      </element>
    </stru>
    <stru>
      <sequence_number>2</sequence_number>
      <nomenclature>Scena 2</nomenclature>
      <element num="1">
        <resource>img</resource>
        <start sequence_number="4"/>
        <stop sequence_number="4"/>
      </element>
    </stru>
    <stru>
      <sequence_number>3</sequence_number>
      <nomenclature>Scena 3</nomenclature>
      <element num="1">
        <resource>img</resource>
        <start sequence_number="5"/>
        <stop sequence_number="5"/>
      </element>
    </stru>
  </stru>
  <stru>
    <sequence_number>3</sequence_number>
    <nomenclature>Atto II</nomenclature>
    <element num="1">
      <resource>img</resource>
      <start sequence_number="6"/>
      <stop sequence_number="8"/>
    </element>
    <stru>
      <sequence_number>1</sequence_number>
      <nomenclature>Scena 1</nomenclature>
      <element num="1">
        <resource>img</resource>
        <start sequence_number="6"/>
        <stop sequence_number="6"/>
      </element>
    </stru>
    <stru>
      <sequence_number>2</sequence_number>
      <nomenclature>Scena 2</nomenclature>
      <element num="1">
        <resource>img</resource>
        <start sequence_number="7"/>
        <stop sequence_number="7"/>
      </element>
    </stru>
    <stru>
      <sequence_number>3</sequence_number>
      <nomenclature>Scena 3</nomenclature>
      <element num="1">
        <resource>img</resource>
        <start sequence_number="8"/>
        <stop sequence_number="8"/>
      </element>
    </stru>
  </stru>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>Frontespizio</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>fdc6ac87e7f20642e7a213fa0c1420ed</md5>
    <filesize>44516</filesize>
    <image_dimensions>
      <niso:imagelength>1060</niso:imagelength>
      <niso:imagewidth>700</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-10-21T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>2</sequence_number>
    <nomenclature>p. 2</nomenclature>
    <usage>3</usage>
    <side>left</side>
    <file Location="URL" xlink:href="web/0002.jpg"/>
    <md5>307e0dbecf853e8896f51ac1fd3f05e8</md5>
    <filesize>29812</filesize>
    <image_dimensions>
      <niso:imagelength>1060</niso:imagelength>
      <niso:imagewidth>700</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-10-21T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>3</sequence_number>
    <nomenclature>p. 3</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0003.jpg"/>
    <md5>288acaa4ee3e5c0a3e0d6285b4cb1986</md5>
    <filesize>43336</filesize>
    <image_dimensions>
      <niso:imagelength>1060</niso:imagelength>
      <niso:imagewidth>700</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-10-21T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>4</sequence_number>
    <nomenclature>p. 4</nomenclature>
    <usage>3</usage>
    <side>left</side>
    <file Location="URL" xlink:href="web/0004.jpg"/>
    <md5>9a60686cdc6df48dfa14dbff3d9632fc</md5>
    <filesize>44755</filesize>
    <image_dimensions>
      <niso:imagelength>1060</niso:imagelength>
      <niso:imagewidth>700</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-10-21T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>5</sequence_number>
    <nomenclature>p. 5</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0005.jpg"/>
    <md5>49f4621f9e80288900c006d8c693948f</md5>
    <filesize>40153</filesize>
    <image_dimensions>
      <niso:imagelength>1060</niso:imagelength>
      <niso:imagewidth>700</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-10-21T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>6</sequence_number>
    <nomenclature>p. 6</nomenclature>
    <usage>3</usage>
    <side>left</side>
    <file Location="URL" xlink:href="web/0006.jpg"/>
    <md5>d353530913832190b3bf9f8f7e82b248</md5>
    <filesize>42360</filesize>
    <image_dimensions>
      <niso:imagelength>1060</niso:imagelength>
      <niso:imagewidth>700</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-10-21T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>7</sequence_number>
    <nomenclature>p. 7</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0007.jpg"/>
    <md5>b2232559adcdc0cf1bc1f7a58ce09d23</md5>
    <filesize>41783</filesize>
    <image_dimensions>
      <niso:imagelength>1060</niso:imagelength>
      <niso:imagewidth>700</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-10-21T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>8</sequence_number>
    <nomenclature>p. 8</nomenclature>
    <usage>3</usage>
    <side>left</side>
    <file Location="URL" xlink:href="web/0008.jpg"/>
    <md5>f0b97396cdd9d0aa96c6e075f848a59d</md5>
    <filesize>41052</filesize>
    <image_dimensions>
      <niso:imagelength>1060</niso:imagelength>
      <niso:imagewidth>700</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-10-21T09:00:00</datetimecreated>
  </img>
  <ocr>
    <sequence_number>1</sequence_number>
    <nomenclature>Frontespizio</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0001.xml"/>
    <md5>a9fc97b943568766a88dba51213b2fdd</md5>
    <source Location="URL" xlink:href="web/0001.jpg"/>
    <filesize>4035</filesize>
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
    <md5>789780c90eded13522686ccab49d8a93</md5>
    <source Location="URL" xlink:href="web/0002.jpg"/>
    <filesize>5042</filesize>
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
    <md5>383a601f08a666ae366a3c4ce17c5804</md5>
    <source Location="URL" xlink:href="web/0003.jpg"/>
    <filesize>10041</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>4</sequence_number>
    <nomenclature>p. 4</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0004.xml"/>
    <md5>a2246569f2735438ce6010deed52cb15</md5>
    <source Location="URL" xlink:href="web/0004.jpg"/>
    <filesize>10940</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>5</sequence_number>
    <nomenclature>p. 5</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0005.xml"/>
    <md5>e1a33741004cb54e47ec894f593ce56c</md5>
    <source Location="URL" xlink:href="web/0005.jpg"/>
    <filesize>9737</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>6</sequence_number>
    <nomenclature>p. 6</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0006.xml"/>
    <md5>b3f38284ebc447f18c774be7344c6913</md5>
    <source Location="URL" xlink:href="web/0006.jpg"/>
    <filesize>10120</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>7</sequence_number>
    <nomenclature>p. 7</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0007.xml"/>
    <md5>bc5c16bce51360355b59a857eb052755</md5>
    <source Location="URL" xlink:href="web/0007.jpg"/>
    <filesize>9681</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>8</sequence_number>
    <nomenclature>p. 8</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0008.xml"/>
    <md5>0609d5c0ded533e484fca54e74f06780</md5>
    <source Location="URL" xlink:href="web/0008.jpg"/>
    <filesize>9616</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
</metadigit>
