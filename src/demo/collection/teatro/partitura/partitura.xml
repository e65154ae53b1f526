<?xml version="1.0" encoding="UTF-8"?>
<metadigit xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink" version="2.0.1">
  <gen creation="2025-10-28T10:30:00">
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
        <sourcetype>registrazione in studio</sourcetype>
      </transcription>
    </audio_group>
  </gen>
  <bib level="m">
    <dc:identifier>DEMO-PARTITURA</dc:identifier>
    <dc:title>La sposa del lago : pezzi scelti ridotti per flauto e arpa</dc:title>
    <dc:creator>Belcastri, Ottorino &lt;1821-1889&gt;</dc:creator>
    <dc:publisher>Montelume : Calcografia musicale Berlenghi</dc:publisher>
    <dc:subject>Opera lirica</dc:subject>
    <dc:subject>Partiture</dc:subject>
    <dc:description>Tre pezzi dell'opera, ciascuno accompagnato dalla sua registrazione.</dc:description>
    <dc:description>Documento inventato per la dimostrazione di Leggio: persone, luoghi e istituzioni non esistono.</dc:description>
    <dc:contributor>Duo del Fanale [esecutore]</dc:contributor>
    <dc:date>[1859]</dc:date>
    <dc:type>Musica a stampa</dc:type>
    <dc:type>Registrazione sonora musicale</dc:type>
    <dc:format>1 partitura (3 p.) ; 22 cm + 3 tracce sonore</dc:format>
    <dc:language>ita</dc:language>
    <dc:relation>Fa parte di: La sposa del lago</dc:relation>
    <dc:coverage>Montelume</dc:coverage>
    <dc:rights>Pubblico dominio</dc:rights>
    <holdings ID="ESEMPLARE">
      <library>Biblioteca del Teatro Sociale di Montelume</library>
      <inventory_number>T 2</inventory_number>
      <shelfmark>Opere, b. 1, fasc. 1</shelfmark>
    </holdings>
  </bib>
  <stru>
    <sequence_number>1</sequence_number>
    <nomenclature>Frontespizio</nomenclature>
    <element num="1">
      <resource>img</resource>
      <start sequence_number="1"/>
      <stop sequence_number="1"/>
    </element>
  </stru>
  <stru>
    <sequence_number>2</sequence_number>
    <nomenclature>Preludio</nomenclature>
    <element num="1">
      <resource>img</resource>
      <start sequence_number="2"/>
      <stop sequence_number="2"/>
    </element>
    <element num="2">
      <resource>audio</resource>
      <start sequence_number="1"/>
      <stop sequence_number="1"/>
    </element>
  </stru>
  <stru>
    <sequence_number>3</sequence_number>
    <nomenclature>Barcarola di Lucia</nomenclature>
    <element num="1">
      <resource>img</resource>
      <start sequence_number="3"/>
      <stop sequence_number="3"/>
    </element>
    <element num="2">
      <resource>audio</resource>
      <start sequence_number="2"/>
      <stop sequence_number="2"/>
    </element>
    <stru>
      <sequence_number>1</sequence_number>
      <nomenclature>Prima strofa</nomenclature>
      <element num="1">
        <resource>img</resource>
        <start sequence_number="3"/>
        <stop sequence_number="3"/>
      </element>
      <element num="2">
        <resource>audio</resource>
        <start sequence_number="2" offset="00:00:00"/>
        <stop sequence_number="2" offset="00:00:15"/>
      </element>
    </stru>
    <stru>
      <sequence_number>2</sequence_number>
      <nomenclature>Seconda strofa</nomenclature>
      <element num="1">
        <resource>img</resource>
        <start sequence_number="3"/>
        <stop sequence_number="3"/>
      </element>
      <element num="2">
        <resource>audio</resource>
        <start sequence_number="2" offset="00:00:15"/>
        <stop sequence_number="2" offset="00:00:30"/>
      </element>
    </stru>
  </stru>
  <stru>
    <sequence_number>4</sequence_number>
    <nomenclature>Valzer delle lanterne</nomenclature>
    <element num="1">
      <resource>img</resource>
      <start sequence_number="4"/>
      <stop sequence_number="4"/>
    </element>
    <element num="2">
      <resource>audio</resource>
      <start sequence_number="3"/>
      <stop sequence_number="3"/>
    </element>
  </stru>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>1</sequence_number>
    <nomenclature>Frontespizio</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0001.jpg"/>
    <md5>146c2bb04be7ce988bc1707e71dd1ee9</md5>
    <filesize>99079</filesize>
    <image_dimensions>
      <niso:imagelength>1240</niso:imagelength>
      <niso:imagewidth>900</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-10-28T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>2</sequence_number>
    <nomenclature>p. 1</nomenclature>
    <usage>3</usage>
    <side>left</side>
    <file Location="URL" xlink:href="web/0002.jpg"/>
    <md5>da497829cdbaca233de07be64e1083f5</md5>
    <filesize>72204</filesize>
    <image_dimensions>
      <niso:imagelength>1240</niso:imagelength>
      <niso:imagewidth>900</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-10-28T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>3</sequence_number>
    <nomenclature>p. 2</nomenclature>
    <usage>3</usage>
    <side>right</side>
    <file Location="URL" xlink:href="web/0003.jpg"/>
    <md5>4cd15b8d78f814114d3ec264e7005955</md5>
    <filesize>75127</filesize>
    <image_dimensions>
      <niso:imagelength>1240</niso:imagelength>
      <niso:imagewidth>900</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-10-28T09:00:00</datetimecreated>
  </img>
  <img imggroupID="LIBRI" holdingsID="ESEMPLARE">
    <sequence_number>4</sequence_number>
    <nomenclature>p. 3</nomenclature>
    <usage>3</usage>
    <side>left</side>
    <file Location="URL" xlink:href="web/0004.jpg"/>
    <md5>2c3fd11f60c1c2cbf65361da4804e522</md5>
    <filesize>78718</filesize>
    <image_dimensions>
      <niso:imagelength>1240</niso:imagelength>
      <niso:imagewidth>900</niso:imagewidth>
    </image_dimensions>
    <datetimecreated>2025-10-28T09:00:00</datetimecreated>
  </img>
  <audio audiogroupID="MP3">
    <sequence_number>1</sequence_number>
    <nomenclature>Preludio</nomenclature>
    <proxies>
      <usage>3</usage>
      <file Location="URL" xlink:href="audio/01.mp3"/>
      <md5>456040cd6b89b0164d57f11a97d3f4bc</md5>
      <filesize>124472</filesize>
      <audio_dimensions>
        <duration>00:00:31</duration>
      </audio_dimensions>
    </proxies>
  </audio>
  <audio audiogroupID="MP3">
    <sequence_number>2</sequence_number>
    <nomenclature>Barcarola di Lucia</nomenclature>
    <proxies>
      <usage>3</usage>
      <file Location="URL" xlink:href="audio/02.mp3"/>
      <md5>4a7142f3ee1fefb8a60cb6c590db2645</md5>
      <filesize>124472</filesize>
      <audio_dimensions>
        <duration>00:00:31</duration>
      </audio_dimensions>
    </proxies>
  </audio>
  <audio audiogroupID="MP3">
    <sequence_number>3</sequence_number>
    <nomenclature>Valzer delle lanterne</nomenclature>
    <proxies>
      <usage>3</usage>
      <file Location="URL" xlink:href="audio/03.mp3"/>
      <md5>4751ecee44982434af86e038e67652cf</md5>
      <filesize>124472</filesize>
      <audio_dimensions>
        <duration>00:00:31</duration>
      </audio_dimensions>
    </proxies>
  </audio>
</metadigit>
