<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../master/0005.tif</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P5" PHYSICAL_IMG_NR="5" WIDTH="1600" HEIGHT="2400">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="1600" HEIGHT="2400">
        <TextBlock ID="B1" HPOS="232" VPOS="188" WIDTH="18" HEIGHT="22">
          <TextLine HPOS="232" VPOS="188" WIDTH="18" HEIGHT="22">
            <String CONTENT="2" HPOS="232" VPOS="188" WIDTH="18" HEIGHT="22"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="562" VPOS="184" WIDTH="472" HEIGHT="26">
          <TextLine HPOS="562" VPOS="184" WIDTH="472" HEIGHT="26">
            <String CONTENT="STORIA" HPOS="562" VPOS="184" WIDTH="144" HEIGHT="26"/>
            <SP/>
            <String CONTENT="DI" HPOS="722" VPOS="186" WIDTH="44" HEIGHT="24"/>
            <SP/>
            <String CONTENT="MONTELUME" HPOS="782" VPOS="184" WIDTH="252" HEIGHT="26"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="220" VPOS="308" WIDTH="1160" HEIGHT="294">
          <TextLine HPOS="220" VPOS="308" WIDTH="1160" HEIGHT="60">
            <String CONTENT="nessuna" HPOS="220" VPOS="322" WIDTH="178" HEIGHT="30"/>
            <SP/>
            <String CONTENT="pergamena" HPOS="432" VPOS="322" WIDTH="254" HEIGHT="46"/>
            <SP/>
            <String CONTENT="conferma;" HPOS="722" VPOS="308" WIDTH="234" HEIGHT="54"/>
            <SP/>
            <String CONTENT="osservo" HPOS="992" VPOS="322" WIDTH="164" HEIGHT="30"/>
            <SP/>
            <String CONTENT="soltanto" HPOS="1192" VPOS="308" WIDTH="188" HEIGHT="44"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="386" WIDTH="1160" HEIGHT="60">
            <String CONTENT="che" HPOS="220" VPOS="386" WIDTH="80" HEIGHT="44"/>
            <SP/>
            <String CONTENT="il" HPOS="318" VPOS="386" WIDTH="34" HEIGHT="44"/>
            <SP/>
            <String CONTENT="Comune" HPOS="372" VPOS="390" WIDTH="202" HEIGHT="40"/>
            <SP/>
            <String CONTENT="pagò" HPOS="592" VPOS="386" WIDTH="110" HEIGHT="60"/>
            <SP/>
            <String CONTENT="fino" HPOS="722" VPOS="386" WIDTH="94" HEIGHT="44"/>
            <SP/>
            <String CONTENT="al" HPOS="836" VPOS="386" WIDTH="40" HEIGHT="44"/>
            <SP/>
            <String CONTENT="secolo" HPOS="896" VPOS="386" WIDTH="140" HEIGHT="44"/>
            <SP/>
            <String CONTENT="passato" HPOS="1054" VPOS="398" WIDTH="162" HEIGHT="48"/>
            <SP/>
            <String CONTENT="dodici" HPOS="1236" VPOS="386" WIDTH="144" HEIGHT="44"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="464" WIDTH="1158" HEIGHT="60">
            <String CONTENT="libbre" HPOS="220" VPOS="464" WIDTH="138" HEIGHT="44"/>
            <SP/>
            <String CONTENT="d’olio" HPOS="376" VPOS="464" WIDTH="136" HEIGHT="44"/>
            <SP/>
            <String CONTENT="all’anno" HPOS="530" VPOS="464" WIDTH="190" HEIGHT="44"/>
            <SP/>
            <String CONTENT="per" HPOS="740" VPOS="478" WIDTH="72" HEIGHT="46"/>
            <SP/>
            <String CONTENT="una" HPOS="830" VPOS="478" WIDTH="86" HEIGHT="30"/>
            <SP/>
            <String CONTENT="lampada" HPOS="934" VPOS="464" WIDTH="196" HEIGHT="60"/>
            <SP/>
            <String CONTENT="di" HPOS="1150" VPOS="464" WIDTH="44" HEIGHT="44"/>
            <SP/>
            <String CONTENT="cui" HPOS="1214" VPOS="466" WIDTH="68" HEIGHT="42"/>
            <SP/>
            <String CONTENT="ne" HPOS="1300" VPOS="478" WIDTH="78" HEIGHT="30" SUBS_TYPE="HypPart1" SUBS_CONTENT="nessuno"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="542" WIDTH="738" HEIGHT="60">
            <String CONTENT="ssuno" HPOS="220" VPOS="556" WIDTH="126" HEIGHT="30" SUBS_TYPE="HypPart2" SUBS_CONTENT="nessuno"/>
            <SP/>
            <String CONTENT="sapeva" HPOS="362" VPOS="556" WIDTH="142" HEIGHT="46"/>
            <SP/>
            <String CONTENT="più" HPOS="520" VPOS="542" WIDTH="72" HEIGHT="60"/>
            <SP/>
            <String CONTENT="dire" HPOS="608" VPOS="542" WIDTH="90" HEIGHT="44"/>
            <SP/>
            <String CONTENT="la" HPOS="714" VPOS="542" WIDTH="42" HEIGHT="44"/>
            <SP/>
            <String CONTENT="ragione." HPOS="770" VPOS="544" WIDTH="188" HEIGHT="58"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="220" VPOS="620" WIDTH="1160" HEIGHT="372">
          <TextLine HPOS="280" VPOS="620" WIDTH="1098" HEIGHT="60">
            <String CONTENT="La" HPOS="280" VPOS="626" WIDTH="60" HEIGHT="38"/>
            <SP/>
            <String CONTENT="prima" HPOS="372" VPOS="622" WIDTH="140" HEIGHT="58"/>
            <SP/>
            <String CONTENT="memoria" HPOS="544" VPOS="622" WIDTH="214" HEIGHT="42"/>
            <SP/>
            <String CONTENT="scritta" HPOS="790" VPOS="622" WIDTH="144" HEIGHT="42"/>
            <SP/>
            <String CONTENT="è" HPOS="968" VPOS="620" WIDTH="22" HEIGHT="44"/>
            <SP/>
            <String CONTENT="dell’anno" HPOS="1024" VPOS="620" WIDTH="218" HEIGHT="44"/>
            <SP/>
            <String CONTENT="1012," HPOS="1276" VPOS="636" WIDTH="102" HEIGHT="38"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="698" WIDTH="1160" HEIGHT="60">
            <String CONTENT="quando" HPOS="220" VPOS="698" WIDTH="174" HEIGHT="60"/>
            <SP/>
            <String CONTENT="l’abate" HPOS="414" VPOS="698" WIDTH="154" HEIGHT="44"/>
            <SP/>
            <String CONTENT="di" HPOS="588" VPOS="698" WIDTH="46" HEIGHT="44"/>
            <SP/>
            <String CONTENT="San" HPOS="656" VPOS="702" WIDTH="80" HEIGHT="40"/>
            <SP/>
            <String CONTENT="Fiorano" HPOS="758" VPOS="700" WIDTH="182" HEIGHT="42"/>
            <SP/>
            <String CONTENT="concedette" HPOS="962" VPOS="698" WIDTH="248" HEIGHT="44"/>
            <SP/>
            <String CONTENT="a" HPOS="1230" VPOS="714" WIDTH="26" HEIGHT="28"/>
            <SP/>
            <String CONTENT="sette" HPOS="1276" VPOS="710" WIDTH="104" HEIGHT="32"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="776" WIDTH="1160" HEIGHT="60">
            <String CONTENT="famiglie" HPOS="220" VPOS="776" WIDTH="194" HEIGHT="60"/>
            <SP/>
            <String CONTENT="il" HPOS="434" VPOS="776" WIDTH="34" HEIGHT="44"/>
            <SP/>
            <String CONTENT="diritto" HPOS="490" VPOS="776" WIDTH="152" HEIGHT="44"/>
            <SP/>
            <String CONTENT="di" HPOS="662" VPOS="776" WIDTH="46" HEIGHT="44"/>
            <SP/>
            <String CONTENT="pescare" HPOS="728" VPOS="790" WIDTH="162" HEIGHT="46"/>
            <SP/>
            <String CONTENT="le" HPOS="912" VPOS="776" WIDTH="40" HEIGHT="44"/>
            <SP/>
            <String CONTENT="anguille" HPOS="974" VPOS="776" WIDTH="186" HEIGHT="60"/>
            <SP/>
            <String CONTENT="alla" HPOS="1182" VPOS="776" WIDTH="82" HEIGHT="44"/>
            <SP/>
            <String CONTENT="foce" HPOS="1286" VPOS="776" WIDTH="94" HEIGHT="44"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="854" WIDTH="1160" HEIGHT="60">
            <String CONTENT="del" HPOS="220" VPOS="854" WIDTH="70" HEIGHT="44"/>
            <SP/>
            <String CONTENT="torrente," HPOS="314" VPOS="866" WIDTH="204" HEIGHT="42"/>
            <SP/>
            <String CONTENT="con" HPOS="546" VPOS="868" WIDTH="84" HEIGHT="30"/>
            <SP/>
            <String CONTENT="l’obbligo" HPOS="654" VPOS="854" WIDTH="212" HEIGHT="60"/>
            <SP/>
            <String CONTENT="di" HPOS="892" VPOS="854" WIDTH="46" HEIGHT="44"/>
            <SP/>
            <String CONTENT="portarne" HPOS="962" VPOS="866" WIDTH="198" HEIGHT="48"/>
            <SP/>
            <String CONTENT="cento" HPOS="1186" VPOS="866" WIDTH="128" HEIGHT="32"/>
            <SP/>
            <String CONTENT="al" HPOS="1340" VPOS="854" WIDTH="40" HEIGHT="44"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="932" WIDTH="774" HEIGHT="60">
            <String CONTENT="monastero" HPOS="220" VPOS="944" WIDTH="246" HEIGHT="32"/>
            <SP/>
            <String CONTENT="nella" HPOS="482" VPOS="932" WIDTH="114" HEIGHT="44"/>
            <SP/>
            <String CONTENT="vigilia" HPOS="610" VPOS="932" WIDTH="146" HEIGHT="60"/>
            <SP/>
            <String CONTENT="di" HPOS="772" VPOS="932" WIDTH="46" HEIGHT="44"/>
            <SP/>
            <String CONTENT="Natale." HPOS="832" VPOS="932" WIDTH="162" HEIGHT="44"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="660" VPOS="1068" WIDTH="272" HEIGHT="40">
          <TextLine HPOS="660" VPOS="1068" WIDTH="272" HEIGHT="40">
            <String CONTENT="CAPO" HPOS="660" VPOS="1068" WIDTH="174" HEIGHT="40"/>
            <SP/>
            <String CONTENT="II." HPOS="864" VPOS="1070" WIDTH="68" HEIGHT="38"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="586" VPOS="1164" WIDTH="428" HEIGHT="46">
          <TextLine HPOS="586" VPOS="1164" WIDTH="428" HEIGHT="46">
            <String CONTENT="Del" HPOS="586" VPOS="1164" WIDTH="88" HEIGHT="46"/>
            <SP/>
            <String CONTENT="libero" HPOS="688" VPOS="1164" WIDTH="122" HEIGHT="46"/>
            <SP/>
            <String CONTENT="Comune" HPOS="830" VPOS="1168" WIDTH="184" HEIGHT="42"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="220" VPOS="1256" WIDTH="1160" HEIGHT="528">
          <TextLine HPOS="282" VPOS="1256" WIDTH="1096" HEIGHT="60">
            <String CONTENT="Cresciuti" HPOS="282" VPOS="1258" WIDTH="206" HEIGHT="42"/>
            <SP/>
            <String CONTENT="di" HPOS="504" VPOS="1256" WIDTH="46" HEIGHT="44"/>
            <SP/>
            <String CONTENT="numero" HPOS="564" VPOS="1270" WIDTH="184" HEIGHT="30"/>
            <SP/>
            <String CONTENT="e" HPOS="762" VPOS="1270" WIDTH="24" HEIGHT="30"/>
            <SP/>
            <String CONTENT="di" HPOS="802" VPOS="1256" WIDTH="46" HEIGHT="44"/>
            <SP/>
            <String CONTENT="ardire," HPOS="862" VPOS="1256" WIDTH="150" HEIGHT="54"/>
            <SP/>
            <String CONTENT="gli" HPOS="1028" VPOS="1256" WIDTH="62" HEIGHT="60"/>
            <SP/>
            <String CONTENT="abitanti" HPOS="1106" VPOS="1256" WIDTH="184" HEIGHT="44"/>
            <SP/>
            <String CONTENT="co" HPOS="1304" VPOS="1270" WIDTH="74" HEIGHT="30" SUBS_TYPE="HypPart1" SUBS_CONTENT="cominciarono"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1334" WIDTH="1160" HEIGHT="60">
            <String CONTENT="minciarono" HPOS="220" VPOS="1336" WIDTH="274" HEIGHT="42" SUBS_TYPE="HypPart2" SUBS_CONTENT="cominciarono"/>
            <SP/>
            <String CONTENT="a" HPOS="516" VPOS="1348" WIDTH="24" HEIGHT="30"/>
            <SP/>
            <String CONTENT="trovare" HPOS="560" VPOS="1346" WIDTH="164" HEIGHT="32"/>
            <SP/>
            <String CONTENT="gravoso" HPOS="744" VPOS="1348" WIDTH="178" HEIGHT="46"/>
            <SP/>
            <String CONTENT="quel" HPOS="942" VPOS="1334" WIDTH="98" HEIGHT="60"/>
            <SP/>
            <String CONTENT="tributo." HPOS="1060" VPOS="1334" WIDTH="176" HEIGHT="44"/>
            <SP/>
            <String CONTENT="Nella" HPOS="1258" VPOS="1334" WIDTH="122" HEIGHT="44"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1412" WIDTH="1160" HEIGHT="60">
            <String CONTENT="primavera" HPOS="220" VPOS="1414" WIDTH="232" HEIGHT="58"/>
            <SP/>
            <String CONTENT="del" HPOS="480" VPOS="1412" WIDTH="70" HEIGHT="44"/>
            <SP/>
            <String CONTENT="1183" HPOS="578" VPOS="1418" WIDTH="78" HEIGHT="46"/>
            <SP/>
            <String CONTENT="si" HPOS="684" VPOS="1414" WIDTH="34" HEIGHT="42"/>
            <SP/>
            <String CONTENT="radunarono" HPOS="746" VPOS="1412" WIDTH="274" HEIGHT="44"/>
            <SP/>
            <String CONTENT="sotto" HPOS="1048" VPOS="1424" WIDTH="114" HEIGHT="32"/>
            <SP/>
            <String CONTENT="il" HPOS="1192" VPOS="1412" WIDTH="32" HEIGHT="42"/>
            <SP/>
            <String CONTENT="tiglio" HPOS="1252" VPOS="1412" WIDTH="128" HEIGHT="60"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1490" WIDTH="1160" HEIGHT="60">
            <String CONTENT="della" HPOS="220" VPOS="1490" WIDTH="110" HEIGHT="44"/>
            <SP/>
            <String CONTENT="piazza," HPOS="358" VPOS="1492" WIDTH="160" HEIGHT="58"/>
            <SP/>
            <String CONTENT="elessero" HPOS="548" VPOS="1490" WIDTH="174" HEIGHT="44"/>
            <SP/>
            <String CONTENT="due" HPOS="750" VPOS="1490" WIDTH="82" HEIGHT="44"/>
            <SP/>
            <String CONTENT="consoli" HPOS="862" VPOS="1490" WIDTH="164" HEIGHT="44"/>
            <SP/>
            <String CONTENT="e" HPOS="1056" VPOS="1504" WIDTH="22" HEIGHT="30"/>
            <SP/>
            <String CONTENT="mandarono" HPOS="1108" VPOS="1490" WIDTH="272" HEIGHT="44"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1568" WIDTH="1160" HEIGHT="60">
            <String CONTENT="all’abate" HPOS="220" VPOS="1568" WIDTH="194" HEIGHT="44"/>
            <SP/>
            <String CONTENT="un" HPOS="428" VPOS="1582" WIDTH="60" HEIGHT="30"/>
            <SP/>
            <String CONTENT="canestro" HPOS="502" VPOS="1580" WIDTH="192" HEIGHT="32"/>
            <SP/>
            <String CONTENT="vuoto." HPOS="708" VPOS="1580" WIDTH="142" HEIGHT="32"/>
            <SP/>
            <String CONTENT="Ne" HPOS="866" VPOS="1574" WIDTH="64" HEIGHT="38"/>
            <SP/>
            <String CONTENT="seguì" HPOS="944" VPOS="1568" WIDTH="116" HEIGHT="60"/>
            <SP/>
            <String CONTENT="una" HPOS="1072" VPOS="1582" WIDTH="88" HEIGHT="30"/>
            <SP/>
            <String CONTENT="guerra" HPOS="1172" VPOS="1582" WIDTH="148" HEIGHT="46"/>
            <SP/>
            <String CONTENT="di" HPOS="1334" VPOS="1568" WIDTH="46" HEIGHT="44"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1646" WIDTH="1158" HEIGHT="60">
            <String CONTENT="nove" HPOS="220" VPOS="1660" WIDTH="110" HEIGHT="30"/>
            <SP/>
            <String CONTENT="anni," HPOS="344" VPOS="1648" WIDTH="118" HEIGHT="52"/>
            <SP/>
            <String CONTENT="nella" HPOS="476" VPOS="1646" WIDTH="114" HEIGHT="44"/>
            <SP/>
            <String CONTENT="quale" HPOS="604" VPOS="1646" WIDTH="120" HEIGHT="60"/>
            <SP/>
            <String CONTENT="si" HPOS="738" VPOS="1648" WIDTH="34" HEIGHT="42"/>
            <SP/>
            <String CONTENT="consumò" HPOS="786" VPOS="1646" WIDTH="208" HEIGHT="44"/>
            <SP/>
            <String CONTENT="assai" HPOS="1008" VPOS="1648" WIDTH="100" HEIGHT="42"/>
            <SP/>
            <String CONTENT="più" HPOS="1120" VPOS="1646" WIDTH="74" HEIGHT="60"/>
            <SP/>
            <String CONTENT="inchio" HPOS="1206" VPOS="1646" WIDTH="172" HEIGHT="44" SUBS_TYPE="HypPart1" SUBS_CONTENT="inchiostro"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1724" WIDTH="1158" HEIGHT="60">
            <String CONTENT="stro" HPOS="220" VPOS="1736" WIDTH="88" HEIGHT="32" SUBS_TYPE="HypPart2" SUBS_CONTENT="inchiostro"/>
            <SP/>
            <String CONTENT="che" HPOS="322" VPOS="1724" WIDTH="80" HEIGHT="44"/>
            <SP/>
            <String CONTENT="sangue," HPOS="416" VPOS="1738" WIDTH="168" HEIGHT="46"/>
            <SP/>
            <String CONTENT="e" HPOS="600" VPOS="1738" WIDTH="24" HEIGHT="30"/>
            <SP/>
            <String CONTENT="che" HPOS="638" VPOS="1724" WIDTH="78" HEIGHT="44"/>
            <SP/>
            <String CONTENT="finì" HPOS="730" VPOS="1724" WIDTH="82" HEIGHT="42"/>
            <SP/>
            <String CONTENT="con" HPOS="826" VPOS="1738" WIDTH="86" HEIGHT="30"/>
            <SP/>
            <String CONTENT="la" HPOS="926" VPOS="1724" WIDTH="40" HEIGHT="44"/>
            <SP/>
            <String CONTENT="libertà" HPOS="980" VPOS="1724" WIDTH="152" HEIGHT="44"/>
            <SP/>
            <String CONTENT="del" HPOS="1146" VPOS="1724" WIDTH="70" HEIGHT="44"/>
            <SP/>
            <String CONTENT="borgo." HPOS="1230" VPOS="1724" WIDTH="148" HEIGHT="60"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="220" VPOS="1802" WIDTH="1160" HEIGHT="372">
          <TextLine HPOS="280" VPOS="1802" WIDTH="1100" HEIGHT="54">
            <String CONTENT="Allora" HPOS="280" VPOS="1802" WIDTH="148" HEIGHT="44"/>
            <SP/>
            <String CONTENT="furono" HPOS="460" VPOS="1802" WIDTH="160" HEIGHT="44"/>
            <SP/>
            <String CONTENT="innalzate" HPOS="654" VPOS="1802" WIDTH="216" HEIGHT="44"/>
            <SP/>
            <String CONTENT="le" HPOS="904" VPOS="1802" WIDTH="40" HEIGHT="44"/>
            <SP/>
            <String CONTENT="mura," HPOS="978" VPOS="1816" WIDTH="136" HEIGHT="40"/>
            <SP/>
            <String CONTENT="scavato" HPOS="1150" VPOS="1814" WIDTH="162" HEIGHT="32"/>
            <SP/>
            <String CONTENT="il" HPOS="1346" VPOS="1802" WIDTH="34" HEIGHT="42"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1880" WIDTH="1158" HEIGHT="60">
            <String CONTENT="porto" HPOS="220" VPOS="1892" WIDTH="126" HEIGHT="48"/>
            <SP/>
            <String CONTENT="e" HPOS="366" VPOS="1894" WIDTH="22" HEIGHT="30"/>
            <SP/>
            <String CONTENT="ordinati" HPOS="410" VPOS="1880" WIDTH="188" HEIGHT="44"/>
            <SP/>
            <String CONTENT="gli" HPOS="616" VPOS="1880" WIDTH="64" HEIGHT="60"/>
            <SP/>
            <String CONTENT="statuti," HPOS="700" VPOS="1882" WIDTH="160" HEIGHT="52"/>
            <SP/>
            <String CONTENT="che" HPOS="880" VPOS="1880" WIDTH="80" HEIGHT="44"/>
            <SP/>
            <String CONTENT="ancora" HPOS="980" VPOS="1894" WIDTH="156" HEIGHT="30"/>
            <SP/>
            <String CONTENT="si" HPOS="1154" VPOS="1882" WIDTH="36" HEIGHT="42"/>
            <SP/>
            <String CONTENT="conser" HPOS="1210" VPOS="1894" WIDTH="168" HEIGHT="30" SUBS_TYPE="HypPart1" SUBS_CONTENT="conservano"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1958" WIDTH="1160" HEIGHT="44">
            <String CONTENT="vano" HPOS="220" VPOS="1972" WIDTH="112" HEIGHT="30" SUBS_TYPE="HypPart2" SUBS_CONTENT="conservano"/>
            <SP/>
            <String CONTENT="nella" HPOS="348" VPOS="1958" WIDTH="114" HEIGHT="44"/>
            <SP/>
            <String CONTENT="biblioteca" HPOS="478" VPOS="1958" WIDTH="230" HEIGHT="44"/>
            <SP/>
            <String CONTENT="in" HPOS="724" VPOS="1960" WIDTH="48" HEIGHT="40"/>
            <SP/>
            <String CONTENT="un" HPOS="788" VPOS="1972" WIDTH="62" HEIGHT="30"/>
            <SP/>
            <String CONTENT="bel" HPOS="866" VPOS="1958" WIDTH="70" HEIGHT="44"/>
            <SP/>
            <String CONTENT="codice" HPOS="952" VPOS="1958" WIDTH="146" HEIGHT="44"/>
            <SP/>
            <String CONTENT="miniato." HPOS="1114" VPOS="1960" WIDTH="198" HEIGHT="42"/>
            <SP/>
            <String CONTENT="Vi" HPOS="1330" VPOS="1960" WIDTH="50" HEIGHT="42"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="2036" WIDTH="1160" HEIGHT="60">
            <String CONTENT="si" HPOS="220" VPOS="2038" WIDTH="34" HEIGHT="42"/>
            <SP/>
            <String CONTENT="prescrive" HPOS="270" VPOS="2038" WIDTH="200" HEIGHT="58"/>
            <SP/>
            <String CONTENT="la" HPOS="484" VPOS="2036" WIDTH="42" HEIGHT="44"/>
            <SP/>
            <String CONTENT="larghezza" HPOS="542" VPOS="2036" WIDTH="224" HEIGHT="60"/>
            <SP/>
            <String CONTENT="delle" HPOS="780" VPOS="2036" WIDTH="110" HEIGHT="44"/>
            <SP/>
            <String CONTENT="maglie," HPOS="906" VPOS="2036" WIDTH="172" HEIGHT="60"/>
            <SP/>
            <String CONTENT="il" HPOS="1094" VPOS="2036" WIDTH="34" HEIGHT="42"/>
            <SP/>
            <String CONTENT="prezzo" HPOS="1142" VPOS="2050" WIDTH="152" HEIGHT="46"/>
            <SP/>
            <String CONTENT="del" HPOS="1310" VPOS="2036" WIDTH="70" HEIGHT="44"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="2114" WIDTH="1160" HEIGHT="60">
            <String CONTENT="pane" HPOS="220" VPOS="2128" WIDTH="108" HEIGHT="46"/>
            <SP/>
            <String CONTENT="e" HPOS="340" VPOS="2128" WIDTH="24" HEIGHT="30"/>
            <SP/>
            <String CONTENT="la" HPOS="376" VPOS="2114" WIDTH="42" HEIGHT="44"/>
            <SP/>
            <String CONTENT="pena" HPOS="430" VPOS="2128" WIDTH="108" HEIGHT="46"/>
            <SP/>
            <String CONTENT="per" HPOS="550" VPOS="2128" WIDTH="72" HEIGHT="46"/>
            <SP/>
            <String CONTENT="chi" HPOS="634" VPOS="2114" WIDTH="74" HEIGHT="44"/>
            <SP/>
            <String CONTENT="lasci" HPOS="720" VPOS="2114" WIDTH="100" HEIGHT="44"/>
            <SP/>
            <String CONTENT="spegnere" HPOS="832" VPOS="2128" WIDTH="198" HEIGHT="46"/>
            <SP/>
            <String CONTENT="il" HPOS="1042" VPOS="2114" WIDTH="34" HEIGHT="42"/>
            <SP/>
            <String CONTENT="fanale;" HPOS="1088" VPOS="2114" WIDTH="154" HEIGHT="54"/>
            <SP/>
            <String CONTENT="e" HPOS="1256" VPOS="2128" WIDTH="22" HEIGHT="30"/>
            <SP/>
            <String CONTENT="vi" HPOS="1290" VPOS="2116" WIDTH="42" HEIGHT="42"/>
            <SP/>
            <String CONTENT="si" HPOS="1346" VPOS="2116" WIDTH="34" HEIGHT="42"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
