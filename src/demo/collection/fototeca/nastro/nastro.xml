<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2025-01-22T10:30:00">
    <stprog>https://example.org/montelume/digitalizzazione</stprog>
    <collection>Fototeca e archivio sonoro</collection>
    <agency>Archivio storico comunale di Montelume</agency>
    <access_rights>1</access_rights>
    <completeness>0</completeness>
    <audio_group ID="WAV">
      <audio_metrics>
        <samplingfrequency>11.025</samplingfrequency>
        <bitpersample>16</bitpersample>
      </audio_metrics>
      <format>
        <name>WAV</name>
        <mime>audio/wav</mime>
        <compression>Linear PCM</compression>
        <channel_configuration>Mono</channel_configuration>
      </format>
      <transcription>
        <sourcetype>nastro magnetico</sourcetype>
      </transcription>
    </audio_group>
  </gen>
  <bib level="m">
    <dc:identifier>DEMO-NASTRO</dc:identifier>
    <dc:title>Richiamo dei barcaioli</dc:title>
    <dc:creator>Dossena, Ilario &lt;1915-1989&gt;</dc:creator>
    <dc:subject>Musica popolare</dc:subject>
    <dc:subject>Navigazione</dc:subject>
    <dc:description>Il motivo con cui i barcaioli si annunciavano nella nebbia, registrato a Portovago. Ne esiste soltanto il master in formato WAV.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:contributor>Remondi, Battista &lt;1884-1966&gt; [esecutore]</dc:contributor>
    <dc:date>1957</dc:date>
    <dc:type>Registrazione sonora musicale</dc:type>
    <dc:format>1 bobina di nastro magnetico : 19 cm/s, mono</dc:format>
    <dc:language>ita</dc:language>
    <dc:coverage>Lago di Montelume</dc:coverage>
    <dc:rights>Ascolto libero per fini di studio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Archivio storico comunale di Montelume</library>
      <inventory_number>N 14</inventory_number>
      <shelfmark>Nastroteca, 14</shelfmark>
    </holdings>
  </bib>
  <audio audiogroupID="WAV">
    <sequence_number>1</sequence_number>
    <nomenclature>Richiamo dei barcaioli</nomenclature>
    <proxies>
      <usage>1</usage>
      <file Location="URL" xlink:href="audio/01.wav"/>
      <md5>0de37ce2886d569567431a89d506fe21</md5>
      <filesize>154394</filesize>
      <audio_dimensions>
        <duration>00:00:07</duration>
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
