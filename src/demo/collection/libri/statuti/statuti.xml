<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2025-12-02T10:30:00">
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
    <dc:identifier>DEMO-STATUTI</dc:identifier>
    <dc:title>Statuta communis Montisluminis</dc:title>
    <dc:creator>Montelume &lt;Comune&gt;</dc:creator>
    <dc:subject>Montelume - Storia</dc:subject>
    <dc:subject>Statuti</dc:subject>
    <dc:subject>Miniatura</dc:subject>
    <dc:description>Codice membranaceo in scrittura umanistica, con rubriche, iniziali in oro su fondo azzurro e fregi a racemi fioriti.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:contributor>Maestro del Lume &lt;sec. XV&gt; [miniatore]</dc:contributor>
    <dc:date>sec. XV</dc:date>
    <dc:type>Manoscritto</dc:type>
    <dc:format>Membr. ; 2 c. ; 190 x 135 mm</dc:format>
    <dc:language>lat</dc:language>
    <dc:coverage>Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Biblioteca civica di Montelume</library>
      <inventory_number>1</inventory_number>
      <shelfmark>Ms. 1</shelfmark>
    </holdings>
  </bib>
  <stru>
    <sequence_number>1</sequence_number>
    <nomenclature>Proemio</nomenclature>
    <element num="1">
      <resource>img</resource>
      <start sequence_number="1"/>
      <stop sequence_number="1"/>
    </element>
  </stru>
  <stru>
    <sequence_number>2</sequence_number>
    <nomenclature>De lumine custodiendo</nomenclature>
    <element num="1">
      <resource>img</resource>
      <start sequence_number="2"/>
      <stop sequence_number="2"/>
    </element>
  </stru>
  <stru>
    <sequence_number>3</sequence_number>
    <nomenclature>De piscatoribus et hospitibus</nomenclature>
    <element num="1">
      <resource>img</resource>
      <start sequence_number="3"/>
      <stop sequence_number="3"/>
    </element>
  </stru>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>c. 1r</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>97e7353c6ebbc1beff9fef53c5722778</md5>
    <filesize>139613</filesize>
    <image_dimensions>
      <niso:imagelength>1120</niso:imagelength>
      <niso:imagewidth>800</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-12-02T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>2</sequence_number>
    <nomenclature>c. 1v</nomenclature>
    <usage>3</usage>
    <side>left</side>
    <file Location="URL" xlink:href="web/0002.jpg"/>
    <md5>7f990af603dd8d1616b1e5d0dacc7516</md5>
    <filesize>79450</filesize>
    <image_dimensions>
      <niso:imagelength>1120</niso:imagelength>
      <niso:imagewidth>800</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-12-02T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>3</sequence_number>
    <nomenclature>c. 2r</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0003.jpg"/>
    <md5>464f90699a32f86c8a45f8ae8c368358</md5>
    <filesize>85458</filesize>
    <image_dimensions>
      <niso:imagelength>1120</niso:imagelength>
      <niso:imagewidth>800</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-12-02T09:00:00</datetimecreated>
  </img>
</metadigit>
