<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2025-11-28T10:30:00">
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
    <img_group ID="BITONALE">
      <image_metrics>
        <niso:samplingfrequencyunit>2</niso:samplingfrequencyunit>
        <niso:samplingfrequencyplane>2</niso:samplingfrequencyplane>
        <niso:xsamplingfrequency>300</niso:xsamplingfrequency>
        <niso:ysamplingfrequency>300</niso:ysamplingfrequency>
        <niso:photometricinterpretation>WhiteIsZero</niso:photometricinterpretation>
        <niso:bitpersample>1</niso:bitpersample>
      </image_metrics>
      <format>
        <niso:name>TIF</niso:name>
        <niso:mime>image/tiff</niso:mime>
        <niso:compression>CCITT Group 4</niso:compression>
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
    <dc:identifier>DEMO-STORIA</dc:identifier>
    <dc:title>Storia della città di Montelume</dc:title>
    <dc:creator>Valdrighi, Anselmo &lt;1791-1868&gt;</dc:creator>
    <dc:publisher>Montelume : Tipografia Berlenghi</dc:publisher>
    <dc:subject>Montelume - Storia</dc:subject>
    <dc:subject>Lago di Montelume</dc:subject>
    <dc:description>La prima storia a stampa della città, dalla leggenda del lume all'apertura del Teatro Sociale, condotta sulle carte dell'archivio comunale.</dc:description>
    <dc:description>Legatura coeva in mezza pelle con piatti marmorizzati; una veduta incisa fuori testo.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:contributor>Roversi, Ottavio &lt;1802-1871&gt; [incisore]</dc:contributor>
    <dc:date>1847</dc:date>
    <dc:type>Testo a stampa</dc:type>
    <dc:format>6 p., 1 c. di tav. : ill. ; 21 cm</dc:format>
    <dc:language>ita</dc:language>
    <dc:coverage>Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Biblioteca civica di Montelume</library>
      <inventory_number>10482</inventory_number>
      <shelfmark>LOC. A. 12</shelfmark>
    </holdings>
  </bib>
  <stru>
    <sequence_number>1</sequence_number>
    <nomenclature>Preliminari</nomenclature>
    <element num="1">
      <resource>img</resource>
      <start sequence_number="1"/>
      <stop sequence_number="3"/>
    </element>
  </stru>
  <stru>
    <sequence_number>2</sequence_number>
    <nomenclature>Libro primo. Le origini</nomenclature>
    <element num="1">
      <resource>img</resource>
      <start sequence_number="4"/>
      <stop sequence_number="6"/>
    </element>
    <stru>
      <sequence_number>1</sequence_number>
      <nomenclature>Capo I. Del lume e del nome</nomenclature>
      <element num="1">
        <resource>img</resource>
        <start sequence_number="4"/>
        <stop sequence_number="5"/>
      </element>
    </stru>
    <stru>
      <sequence_number>2</sequence_number>
      <nomenclature>Capo II. Del libero Comune</nomenclature>
      <element num="1">
        <resource>img</resource>
        <start sequence_number="5"/>
        <stop sequence_number="6"/>
      </element>
    </stru>
  </stru>
  <stru>
    <sequence_number>3</sequence_number>
    <nomenclature>Libro secondo. L'età moderna</nomenclature>
    <element num="1">
      <resource>img</resource>
      <start sequence_number="7"/>
      <stop sequence_number="9"/>
    </element>
    <stru>
      <sequence_number>1</sequence_number>
      <nomenclature>Capo III. Della peste e della seta</nomenclature>
      <element num="1">
        <resource>img</resource>
        <start sequence_number="7"/>
        <stop sequence_number="8"/>
      </element>
    </stru>
    <stru>
      <sequence_number>2</sequence_number>
      <nomenclature>Capo IV. Del teatro e del piroscafo</nomenclature>
      <element num="1">
        <resource>img</resource>
        <start sequence_number="8"/>
        <stop sequence_number="9"/>
      </element>
    </stru>
  </stru>
  <stru>
    <sequence_number>4</sequence_number>
    <nomenclature>Indice</nomenclature>
    <element num="1">
      <resource>img</resource>
      <start sequence_number="10"/>
      <stop sequence_number="10"/>
    </element>
  </stru>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>Piatto anteriore</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>0b20a44bf68578d84edf9cf36402a897</md5>
    <filesize>145301</filesize>
    <image_dimensions>
      <niso:imagelength>1200</niso:imagelength>
      <niso:imagewidth>800</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-11-28T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>2</sequence_number>
    <nomenclature>Frontespizio</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0002.jpg"/>
    <md5>b554d41ebb69719bf4a74601f9b39321</md5>
    <filesize>71734</filesize>
    <image_dimensions>
      <niso:imagelength>1200</niso:imagelength>
      <niso:imagewidth>800</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-11-28T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>3</sequence_number>
    <nomenclature>Tavola: la città dal lago</nomenclature>
    <usage>3</usage>
    <side>left</side>
    <file Location="URL" xlink:href="web/0003.jpg"/>
    <md5>90453cfb7e1e5d9ef0603f06ca0a1521</md5>
    <filesize>95324</filesize>
    <image_dimensions>
      <niso:imagelength>1200</niso:imagelength>
      <niso:imagewidth>800</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-11-28T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>4</sequence_number>
    <nomenclature>p. 1</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0004.jpg"/>
    <md5>3f50bea79cf22f38aa9e0a0d0b7d0a6e</md5>
    <filesize>88827</filesize>
    <image_dimensions>
      <niso:imagelength>1200</niso:imagelength>
      <niso:imagewidth>800</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-11-28T09:00:00</datetimecreated>
  </img>
  <img imggroupID="BITONALE" holdingsID="ESEMPLARE">
    <sequence_number>5</sequence_number>
    <nomenclature>p. 2</nomenclature>
    <usage>1</usage>
    <side>left</side>
    <file Location="URL" xlink:href="master/0005.tif"/>
    <md5>768bec5ce0911469ddbf197319e3ad57</md5>
    <filesize>25692</filesize>
    <image_dimensions>
      <niso:imagelength>2400</niso:imagelength>
      <niso:imagewidth>1600</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-11-28T09:00:00</datetimecreated>
    <altimg imggroupID="LIBRI">
      <usage>3</usage>
      <file Location="URL" xlink:href="web/0005.jpg"/>
      <md5>5bf4607da3354c24dfbd865872a7905d</md5>
      <filesize>97154</filesize>
      <image_dimensions>
        <niso:imagelength>1200</niso:imagelength>
        <niso:imagewidth>800</niso:imagewidth>
      </image_dimensions>
    </altimg>
  </img>
  <img imggroupID="BITONALE" holdingsID="ESEMPLARE">
    <sequence_number>6</sequence_number>
    <nomenclature>p. 3</nomenclature>
    <usage>1</usage>
    <side>right</side>
    <file Location="URL" xlink:href="master/0006.tif"/>
    <md5>2c991dd2edaba1d325f71ba46729287f</md5>
    <filesize>19682</filesize>
    <image_dimensions>
      <niso:imagelength>2400</niso:imagelength>
      <niso:imagewidth>1600</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-11-28T09:00:00</datetimecreated>
    <altimg imggroupID="LIBRI">
      <usage>3</usage>
      <file Location="URL" xlink:href="web/0006.jpg"/>
      <md5>9596124b37c1c774cb20b1bb13f96a65</md5>
      <filesize>71743</filesize>
      <image_dimensions>
        <niso:imagelength>1200</niso:imagelength>
        <niso:imagewidth>800</niso:imagewidth>
      </image_dimensions>
    </altimg>
  </img>
  <img imggroupID="BITONALE" holdingsID="ESEMPLARE">
    <sequence_number>7</sequence_number>
    <nomenclature>p. 4</nomenclature>
    <usage>1</usage>
    <side>left</side>
    <file Location="URL" xlink:href="master/0007.tif"/>
    <md5>2b57fb844010c476f9ff352b70ab6e5f</md5>
    <filesize>23021</filesize>
    <image_dimensions>
      <niso:imagelength>2400</niso:imagelength>
      <niso:imagewidth>1600</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-11-28T09:00:00</datetimecreated>
    <altimg imggroupID="LIBRI">
      <usage>3</usage>
      <file Location="URL" xlink:href="web/0007.jpg"/>
      <md5>0866b16db436029927599d3460bd80f3</md5>
      <filesize>91296</filesize>
      <image_dimensions>
        <niso:imagelength>1200</niso:imagelength>
        <niso:imagewidth>800</niso:imagewidth>
      </image_dimensions>
    </altimg>
  </img>
  <img imggroupID="BITONALE" holdingsID="ESEMPLARE">
    <sequence_number>8</sequence_number>
    <nomenclature>p. 5</nomenclature>
    <usage>1</usage>
    <side>right</side>
    <file Location="URL" xlink:href="master/0008.tif"/>
    <md5>e2879d2e41900bb5e1f522a49d185939</md5>
    <filesize>24776</filesize>
    <image_dimensions>
      <niso:imagelength>2400</niso:imagelength>
      <niso:imagewidth>1600</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-11-28T09:00:00</datetimecreated>
    <altimg imggroupID="LIBRI">
      <usage>3</usage>
      <file Location="URL" xlink:href="web/0008.jpg"/>
      <md5>c5e9e6d96ea82a2c9b346c359ee60bd5</md5>
      <filesize>95644</filesize>
      <image_dimensions>
        <niso:imagelength>1200</niso:imagelength>
        <niso:imagewidth>800</niso:imagewidth>
      </image_dimensions>
    </altimg>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>9</sequence_number>
    <nomenclature>p. 6</nomenclature>
    <usage>3</usage>
    <side>left</side>
    <file Location="URL" xlink:href="web/0009.jpg"/>
    <md5>4dfc2920ca0593f90ebbd16554841383</md5>
    <filesize>48619</filesize>
    <image_dimensions>
      <niso:imagelength>1200</niso:imagelength>
      <niso:imagewidth>800</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-11-28T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>10</sequence_number>
    <nomenclature>Indice</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0010.jpg"/>
    <md5>c207cc8605ef061267ca45ecf612bd8e</md5>
    <filesize>30129</filesize>
    <image_dimensions>
      <niso:imagelength>1200</niso:imagelength>
      <niso:imagewidth>800</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-11-28T09:00:00</datetimecreated>
  </img>
  <ocr>
    <sequence_number>1</sequence_number>
    <nomenclature>Piatto anteriore</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0001.xml"/>
    <md5>a5507e8bd90d0eb9af48647070ea1aeb</md5>
    <source Location="URL" xlink:href="web/0001.jpg"/>
    <filesize>1105</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>2</sequence_number>
    <nomenclature>Frontespizio</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0002.xml"/>
    <md5>fc81a8c45ff82b597774ce0001d4b797</md5>
    <source Location="URL" xlink:href="web/0002.jpg"/>
    <filesize>4028</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>3</sequence_number>
    <nomenclature>Tavola: la città dal lago</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0003.xml"/>
    <md5>6267c119ba9bb1fe53c63e0aefd1d0e1</md5>
    <source Location="URL" xlink:href="web/0003.jpg"/>
    <filesize>1914</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>4</sequence_number>
    <nomenclature>p. 1</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0004.xml"/>
    <md5>8e32e166a714f0ad19a01dc1c0d76bae</md5>
    <source Location="URL" xlink:href="web/0004.jpg"/>
    <filesize>15627</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>5</sequence_number>
    <nomenclature>p. 2</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0005.xml"/>
    <md5>01c4c1c6af9a248e7533e66a952c68a9</md5>
    <source Location="URL" xlink:href="master/0005.tif"/>
    <filesize>22180</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>6</sequence_number>
    <nomenclature>p. 3</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0006.xml"/>
    <md5>38b8434611eafd1886aa799a736c0ed8</md5>
    <source Location="URL" xlink:href="master/0006.tif"/>
    <filesize>9995</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>7</sequence_number>
    <nomenclature>p. 4</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0007.xml"/>
    <md5>2cb47b60f57d4842d4c2d9e259a38398</md5>
    <source Location="URL" xlink:href="master/0007.tif"/>
    <filesize>16746</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>8</sequence_number>
    <nomenclature>p. 5</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0008.xml"/>
    <md5>02fa455719e1cec1a4b6a1cda11e906d</md5>
    <source Location="URL" xlink:href="master/0008.tif"/>
    <filesize>21956</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>9</sequence_number>
    <nomenclature>p. 6</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0009.xml"/>
    <md5>b7892d70f0a72ce87eda9c4abbdfe941</md5>
    <source Location="URL" xlink:href="web/0009.jpg"/>
    <filesize>7339</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
  <ocr>
    <sequence_number>10</sequence_number>
    <nomenclature>Indice</nomenclature>
    <usage>3</usage>
    <file Location="URL" xlink:href="alto/0010.xml"/>
    <md5>8448948b2031c73839a2b172067b09c2</md5>
    <source Location="URL" xlink:href="web/0010.jpg"/>
    <filesize>4988</filesize>
    <format>
      <niso:name>ALTO</niso:name>
      <niso:mime>text/xml</niso:mime>
      <niso:compression>Uncompressed</niso:compression>
    </format>
  </ocr>
</metadigit>
