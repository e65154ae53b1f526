<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2025-10-07T10:30:00">
    <stprog>https://example.org/montelume/digitalizzazione</stprog>
    <collection>Fototeca e archivio sonoro</collection>
    <agency>Archivio storico comunale di Montelume</agency>
    <access_rights>1</access_rights>
    <completeness>0</completeness>
    <video_group ID="MPEG">
      <video_metrics>
        <videosize>160x120</videosize>
        <aspectratio>4:3</aspectratio>
        <framerate>25</framerate>
      </video_metrics>
      <format>
        <name>MPG</name>
        <mime>video/mpeg</mime>
        <videoformat>PAL</videoformat>
        <encode>non-interlaced</encode>
        <streamtype>MPEG-1</streamtype>
      </format>
      <digitisation>
        <sourcetype>pellicola 35 mm</sourcetype>
      </digitisation>
    </video_group>
  </gen>
  <bib level="m">
    <dc:identifier>DEMO-VIDEO</dc:identifier>
    <dc:title>Una gita sul lago</dc:title>
    <dc:creator>Brembati, Clelia &lt;1879-1950&gt;</dc:creator>
    <dc:publisher>Montelume : Lume Film</dc:publisher>
    <dc:subject>Navigazione</dc:subject>
    <dc:subject>Montelume - Vedute</dc:subject>
    <dc:description>Frammento di un film muto dal vero: il piroscafo Aurora passa davanti alla città.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:date>1924</dc:date>
    <dc:type>Materiale video</dc:type>
    <dc:format>1 pellicola : 35 mm, muta, virata in seppia</dc:format>
    <dc:language>ita</dc:language>
    <dc:coverage>Lago di Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Archivio storico comunale di Montelume</library>
      <inventory_number>P 2</inventory_number>
      <shelfmark>Cineteca, 2</shelfmark>
    </holdings>
  </bib>
  <video>
    <sequence_number>1</sequence_number>
    <nomenclature>Una gita sul lago</nomenclature>
    <proxies>
      <usage>3</usage>
      <file Location="URL" xlink:href="video/01.mp4"/>
      <md5>fa2e1f0ab0cfb753ea9e3c17d59e0fc5</md5>
      <filesize>207408</filesize>
      <video_dimensions>
        <duration>00:00:12</duration>
      </video_dimensions>
      <video_metrics>
        <videosize>384x288</videosize>
        <aspectratio>4:3</aspectratio>
        <framerate>25</framerate>
      </video_metrics>
    </proxies>
    <proxies videogroupID="MPEG">
      <usage>2</usage>
      <file Location="URL" xlink:href="video/01.mpg"/>
      <md5>e762b4c859b650441d6a830d5984a6ec</md5>
      <filesize>57344</filesize>
      <video_dimensions>
        <duration>00:00:12</duration>
      </video_dimensions>
    </proxies>
  </video>
  <dis>
    <dis_item>
      <file Location="URL" xlink:href="copertina.jpg"/>
      <preview>thumbnail</preview>
    </dis_item>
  </dis>
</metadigit>
