<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../master/0006.tif</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P6" PHYSICAL_IMG_NR="6" WIDTH="1600" HEIGHT="2400">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="1600" HEIGHT="2400">
        <TextBlock ID="B1" HPOS="1354" VPOS="188" WIDTH="14" HEIGHT="28">
          <TextLine HPOS="1354" VPOS="188" WIDTH="14" HEIGHT="28">
            <String CONTENT="3" HPOS="1354" VPOS="188" WIDTH="14" HEIGHT="28"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="664" VPOS="186" WIDTH="266" HEIGHT="24">
          <TextLine HPOS="664" VPOS="186" WIDTH="266" HEIGHT="24">
            <String CONTENT="LIBRO" HPOS="664" VPOS="186" WIDTH="120" HEIGHT="24"/>
            <SP/>
            <String CONTENT="PRIMO" HPOS="802" VPOS="186" WIDTH="128" HEIGHT="24"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="220" VPOS="308" WIDTH="1160" HEIGHT="200">
          <TextLine HPOS="220" VPOS="308" WIDTH="1158" HEIGHT="60">
            <String CONTENT="legge" HPOS="220" VPOS="308" WIDTH="120" HEIGHT="60"/>
            <SP/>
            <String CONTENT="che" HPOS="364" VPOS="308" WIDTH="78" HEIGHT="44"/>
            <SP/>
            <String CONTENT="nessun" HPOS="466" VPOS="322" WIDTH="152" HEIGHT="30"/>
            <SP/>
            <String CONTENT="forestiero," HPOS="640" VPOS="308" WIDTH="236" HEIGHT="54"/>
            <SP/>
            <String CONTENT="colto" HPOS="900" VPOS="308" WIDTH="116" HEIGHT="44"/>
            <SP/>
            <String CONTENT="dalla" HPOS="1040" VPOS="308" WIDTH="112" HEIGHT="44"/>
            <SP/>
            <String CONTENT="burrasca," HPOS="1174" VPOS="308" WIDTH="204" HEIGHT="54"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="386" WIDTH="1160" HEIGHT="60">
            <String CONTENT="possa" HPOS="220" VPOS="400" WIDTH="118" HEIGHT="46"/>
            <SP/>
            <String CONTENT="essere" HPOS="356" VPOS="400" WIDTH="128" HEIGHT="30"/>
            <SP/>
            <String CONTENT="respinto" HPOS="502" VPOS="388" WIDTH="188" HEIGHT="58"/>
            <SP/>
            <String CONTENT="dalla" HPOS="710" VPOS="386" WIDTH="110" HEIGHT="44"/>
            <SP/>
            <String CONTENT="riva," HPOS="840" VPOS="388" WIDTH="100" HEIGHT="52"/>
            <SP/>
            <String CONTENT="fosse" HPOS="960" VPOS="386" WIDTH="108" HEIGHT="44"/>
            <SP/>
            <String CONTENT="pure" HPOS="1086" VPOS="400" WIDTH="100" HEIGHT="46"/>
            <SP/>
            <String CONTENT="nemico" HPOS="1206" VPOS="388" WIDTH="174" HEIGHT="42"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="464" WIDTH="494" HEIGHT="44">
            <String CONTENT="dichiarato" HPOS="220" VPOS="464" WIDTH="238" HEIGHT="44"/>
            <SP/>
            <String CONTENT="della" HPOS="474" VPOS="464" WIDTH="110" HEIGHT="44"/>
            <SP/>
            <String CONTENT="città." HPOS="600" VPOS="464" WIDTH="114" HEIGHT="44"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="220" VPOS="542" WIDTH="1160" HEIGHT="528">
          <TextLine HPOS="280" VPOS="542" WIDTH="1100" HEIGHT="60">
            <String CONTENT="Il" HPOS="280" VPOS="542" WIDTH="36" HEIGHT="44"/>
            <SP/>
            <String CONTENT="mercato" HPOS="330" VPOS="554" WIDTH="190" HEIGHT="32"/>
            <SP/>
            <String CONTENT="del" HPOS="534" VPOS="542" WIDTH="68" HEIGHT="44"/>
            <SP/>
            <String CONTENT="giovedì" HPOS="614" VPOS="542" WIDTH="170" HEIGHT="60"/>
            <SP/>
            <String CONTENT="richiamava" HPOS="798" VPOS="542" WIDTH="258" HEIGHT="44"/>
            <SP/>
            <String CONTENT="genti" HPOS="1068" VPOS="544" WIDTH="122" HEIGHT="58"/>
            <SP/>
            <String CONTENT="da" HPOS="1202" VPOS="542" WIDTH="54" HEIGHT="44"/>
            <SP/>
            <String CONTENT="tutte" HPOS="1270" VPOS="554" WIDTH="110" HEIGHT="32"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="620" WIDTH="1158" HEIGHT="60">
            <String CONTENT="le" HPOS="220" VPOS="620" WIDTH="40" HEIGHT="44"/>
            <SP/>
            <String CONTENT="valli." HPOS="286" VPOS="620" WIDTH="110" HEIGHT="44"/>
            <SP/>
            <String CONTENT="Scendevano" HPOS="426" VPOS="620" WIDTH="266" HEIGHT="44"/>
            <SP/>
            <String CONTENT="i" HPOS="718" VPOS="622" WIDTH="18" HEIGHT="42"/>
            <SP/>
            <String CONTENT="montanari" HPOS="762" VPOS="622" WIDTH="248" HEIGHT="42"/>
            <SP/>
            <String CONTENT="con" HPOS="1038" VPOS="634" WIDTH="84" HEIGHT="30"/>
            <SP/>
            <String CONTENT="formaggi," HPOS="1148" VPOS="620" WIDTH="230" HEIGHT="60"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="698" WIDTH="1160" HEIGHT="60">
            <String CONTENT="lane" HPOS="220" VPOS="698" WIDTH="96" HEIGHT="44"/>
            <SP/>
            <String CONTENT="e" HPOS="336" VPOS="714" WIDTH="22" HEIGHT="28"/>
            <SP/>
            <String CONTENT="castagne;" HPOS="378" VPOS="710" WIDTH="208" HEIGHT="48"/>
            <SP/>
            <String CONTENT="salivano" HPOS="606" VPOS="698" WIDTH="186" HEIGHT="44"/>
            <SP/>
            <String CONTENT="dalla" HPOS="812" VPOS="698" WIDTH="112" HEIGHT="44"/>
            <SP/>
            <String CONTENT="pianura" HPOS="940" VPOS="700" WIDTH="176" HEIGHT="58"/>
            <SP/>
            <String CONTENT="i" HPOS="1134" VPOS="700" WIDTH="18" HEIGHT="42"/>
            <SP/>
            <String CONTENT="mercanti" HPOS="1170" VPOS="700" WIDTH="210" HEIGHT="42"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="776" WIDTH="1160" HEIGHT="60">
            <String CONTENT="di" HPOS="220" VPOS="776" WIDTH="46" HEIGHT="44"/>
            <SP/>
            <String CONTENT="sale" HPOS="280" VPOS="776" WIDTH="82" HEIGHT="44"/>
            <SP/>
            <String CONTENT="e" HPOS="376" VPOS="792" WIDTH="22" HEIGHT="28"/>
            <SP/>
            <String CONTENT="di" HPOS="414" VPOS="776" WIDTH="44" HEIGHT="44"/>
            <SP/>
            <String CONTENT="frumento;" HPOS="472" VPOS="776" WIDTH="236" HEIGHT="54"/>
            <SP/>
            <String CONTENT="e" HPOS="722" VPOS="792" WIDTH="22" HEIGHT="28"/>
            <SP/>
            <String CONTENT="la" HPOS="758" VPOS="776" WIDTH="42" HEIGHT="44"/>
            <SP/>
            <String CONTENT="gabella" HPOS="812" VPOS="776" WIDTH="166" HEIGHT="60"/>
            <SP/>
            <String CONTENT="del" HPOS="992" VPOS="776" WIDTH="68" HEIGHT="44"/>
            <SP/>
            <String CONTENT="porto" HPOS="1074" VPOS="788" WIDTH="126" HEIGHT="48"/>
            <SP/>
            <String CONTENT="bastava" HPOS="1214" VPOS="776" WIDTH="166" HEIGHT="44"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="854" WIDTH="1158" HEIGHT="54">
            <String CONTENT="da" HPOS="220" VPOS="854" WIDTH="54" HEIGHT="44"/>
            <SP/>
            <String CONTENT="sola" HPOS="288" VPOS="854" WIDTH="88" HEIGHT="44"/>
            <SP/>
            <String CONTENT="a" HPOS="388" VPOS="870" WIDTH="26" HEIGHT="28"/>
            <SP/>
            <String CONTENT="mantenere" HPOS="426" VPOS="866" WIDTH="250" HEIGHT="32"/>
            <SP/>
            <String CONTENT="il" HPOS="688" VPOS="854" WIDTH="34" HEIGHT="44"/>
            <SP/>
            <String CONTENT="medico," HPOS="734" VPOS="854" WIDTH="186" HEIGHT="54"/>
            <SP/>
            <String CONTENT="il" HPOS="934" VPOS="854" WIDTH="32" HEIGHT="44"/>
            <SP/>
            <String CONTENT="maestro" HPOS="980" VPOS="866" WIDTH="184" HEIGHT="32"/>
            <SP/>
            <String CONTENT="e" HPOS="1178" VPOS="870" WIDTH="22" HEIGHT="28"/>
            <SP/>
            <String CONTENT="il" HPOS="1214" VPOS="854" WIDTH="34" HEIGHT="44"/>
            <SP/>
            <String CONTENT="cam" HPOS="1260" VPOS="868" WIDTH="118" HEIGHT="30" SUBS_TYPE="HypPart1" SUBS_CONTENT="campanaro."/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="932" WIDTH="1160" HEIGHT="60">
            <String CONTENT="panaro." HPOS="220" VPOS="946" WIDTH="170" HEIGHT="46" SUBS_TYPE="HypPart2" SUBS_CONTENT="campanaro."/>
            <SP/>
            <String CONTENT="Fu" HPOS="408" VPOS="938" WIDTH="58" HEIGHT="38"/>
            <SP/>
            <String CONTENT="quella," HPOS="482" VPOS="932" WIDTH="152" HEIGHT="60"/>
            <SP/>
            <String CONTENT="a" HPOS="654" VPOS="948" WIDTH="24" HEIGHT="28"/>
            <SP/>
            <String CONTENT="giudizio" HPOS="694" VPOS="932" WIDTH="192" HEIGHT="60"/>
            <SP/>
            <String CONTENT="di" HPOS="904" VPOS="932" WIDTH="46" HEIGHT="44"/>
            <SP/>
            <String CONTENT="molti," HPOS="966" VPOS="932" WIDTH="144" HEIGHT="54"/>
            <SP/>
            <String CONTENT="la" HPOS="1130" VPOS="932" WIDTH="40" HEIGHT="44"/>
            <SP/>
            <String CONTENT="stagione" HPOS="1188" VPOS="934" WIDTH="192" HEIGHT="58"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1010" WIDTH="656" HEIGHT="60">
            <String CONTENT="più" HPOS="220" VPOS="1010" WIDTH="72" HEIGHT="60"/>
            <SP/>
            <String CONTENT="felice" HPOS="308" VPOS="1010" WIDTH="122" HEIGHT="44"/>
            <SP/>
            <String CONTENT="della" HPOS="446" VPOS="1010" WIDTH="110" HEIGHT="44"/>
            <SP/>
            <String CONTENT="nostra" HPOS="572" VPOS="1022" WIDTH="146" HEIGHT="32"/>
            <SP/>
            <String CONTENT="patria." HPOS="732" VPOS="1012" WIDTH="144" HEIGHT="58"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
