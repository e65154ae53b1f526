<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2025-09-23T10:30:00">
    <stprog>https://example.org/montelume/digitalizzazione</stprog>
    <collection>Fototeca e archivio sonoro</collection>
    <agency>Archivio storico comunale di Montelume</agency>
    <access_rights>1</access_rights>
    <completeness>0</completeness>
    <audio_group ID="MP3">
      <audio_metrics>
        <samplingfrequency>32</samplingfrequency>
        <bitrate>32</bitrate>
      </audio_metrics>
      <format>
        <name>MP3</name>
        <mime>audio/mpeg</mime>
        <compression>MPEG-1 layer 3</compression>
        <channel_configuration>Mono</channel_configuration>
      </format>
      <transcription>
        <sourcetype>disco a 78 giri</sourcetype>
      </transcription>
    </audio_group>
  </gen>
  <bib level="m">
    <dc:identifier>DEMO-DISCO</dc:identifier>
    <dc:title>Valzer del piroscafo</dc:title>
    <dc:creator>Zanforlin, Amilcare &lt;1866-1934&gt;</dc:creator>
    <dc:publisher>Montelume : Dischi Fanale</dc:publisher>
    <dc:subject>Musica da ballo</dc:subject>
    <dc:description>Disco a 78 giri, lato A.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:contributor>Orchestrina del Caffè del Porto [esecutore]</dc:contributor>
    <dc:date>[1926]</dc:date>
    <dc:type>Registrazione sonora musicale</dc:type>
    <dc:format>1 disco : 78 giri ; 25 cm</dc:format>
    <dc:language>ita</dc:language>
    <dc:coverage>Lago di Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Archivio storico comunale di Montelume</library>
      <inventory_number>D 5</inventory_number>
      <shelfmark>Discoteca, 5</shelfmark>
    </holdings>
  </bib>
  <audio audiogroupID="MP3">
    <sequence_number>1</sequence_number>
    <nomenclature>Valzer del piroscafo</nomenclature>
    <proxies>
      <usage>3</usage>
      <file Location="URL" xlink:href="audio/01.mp3"/>
      <md5>d5a81ac2c3de903f1d7123e634adeec2</md5>
      <filesize>96392</filesize>
      <audio_dimensions>
        <duration>00:00:24</duration>
      </audio_dimensions>
    </proxies>
  </audio>
  <dis>
    <dis_item>
      <file Location="URL" xlink:href="copertina.jpg"/>
      <preview>thumbnail</preview>
    </dis_item>
  </dis>
</metadigit>
