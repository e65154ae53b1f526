<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2025-02-03T10:30:00">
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
    <img_group ID="MINIATURE">
      <image_metrics>
        <niso:samplingfrequencyunit>2</niso:samplingfrequencyunit>
        <niso:samplingfrequencyplane>2</niso:samplingfrequencyplane>
        <niso:xsamplingfrequency>72</niso:xsamplingfrequency>
        <niso:ysamplingfrequency>72</niso:ysamplingfrequency>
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
    <dc:identifier>DEMO-ANTEPRIMA</dc:identifier>
    <dc:title>Acque ferme : poesie</dc:title>
    <dc:creator>Sarnelli Doria, Livia &lt;1921-2004&gt;</dc:creator>
    <dc:publisher>Montelume : Edizioni del Fanale</dc:publisher>
    <dc:subject>Poesia italiana</dc:subject>
    <dc:subject>Lago di Montelume</dc:subject>
    <dc:description>Edizione di trecento esemplari numerati. L'opera è protetta dal diritto d'autore: se ne mostra soltanto un'anteprima.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:date>1962</dc:date>
    <dc:type>Testo a stampa</dc:type>
    <dc:format>3 c. ; 18 cm</dc:format>
    <dc:language>ita</dc:language>
    <dc:coverage>Montelume</dc:coverage>
    <dc:rights>Tutti i diritti riservati</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Biblioteca civica di Montelume</library>
      <inventory_number>31877</inventory_number>
      <shelfmark>NOV. 218</shelfmark>
    </holdings>
  </bib>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>Frontespizio</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>5c9227762bf4e8d89910c4d173939a6b</md5>
    <filesize>31377</filesize>
    <image_dimensions>
      <niso:imagelength>1000</niso:imagelength>
      <niso:imagewidth>700</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-02-03T09:00:00</datetimecreated>
    <altimg imggroupID="MINIATURE">
      <usage>4</usage>
      <file Location="URL" xlink:href="anteprime/0001.jpg"/>
      <md5>43a411e73e3f9010190a00e152c9372a</md5>
      <filesize>6896</filesize>
      <image_dimensions>
        <niso:imagelength>320</niso:imagelength>
        <niso:imagewidth>224</niso:imagewidth>
      </image_dimensions>
    </altimg>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>2</sequence_number>
    <nomenclature>p. 7</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0002.jpg"/>
    <md5>880f06a67837cc233145cd5b747bb162</md5>
    <filesize>25790</filesize>
    <image_dimensions>
      <niso:imagelength>1000</niso:imagelength>
      <niso:imagewidth>700</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-02-03T09:00:00</datetimecreated>
    <altimg imggroupID="MINIATURE">
      <usage>4</usage>
      <file Location="URL" xlink:href="anteprime/0002.jpg"/>
      <md5>cb56933a61428947e0a2bd4d86cf109d</md5>
      <filesize>5801</filesize>
      <image_dimensions>
        <niso:imagelength>320</niso:imagelength>
        <niso:imagewidth>224</niso:imagewidth>
      </image_dimensions>
    </altimg>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>3</sequence_number>
    <nomenclature>p. 8</nomenclature>
    <usage>3</usage>
    <side>left</side>
    <file Location="URL" xlink:href="web/0003.jpg"/>
    <md5>201acf0ce785974d894ade82986d36e7</md5>
    <filesize>26711</filesize>
    <image_dimensions>
      <niso:imagelength>1000</niso:imagelength>
      <niso:imagewidth>700</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-02-03T09:00:00</datetimecreated>
    <altimg imggroupID="MINIATURE">
      <usage>4</usage>
      <file Location="URL" xlink:href="anteprime/0003.jpg"/>
      <md5>86a3724eaa699deeefa101b5fdfcd5ba</md5>
      <filesize>5926</filesize>
      <image_dimensions>
        <niso:imagelength>320</niso:imagelength>
        <niso:imagewidth>224</niso:imagewidth>
      </image_dimensions>
    </altimg>
  </img>
  <dis>
    <dis_item>
      <file Location="URL" xlink:href="anteprime/0001.jpg"/>
      <preview>thumbnail</preview>
    </dis_item>
    <dis_item>
      <file Location="URL" xlink:href="anteprime/0002.jpg"/>
      <preview>thumbnail</preview>
    </dis_item>
    <dis_item>
      <file Location="URL" xlink:href="anteprime/0003.jpg"/>
      <preview>thumbnail</preview>
    </dis_item>
  </dis>
</metadigit>
