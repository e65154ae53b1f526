<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../master/0008.tif</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P8" PHYSICAL_IMG_NR="8" WIDTH="1600" HEIGHT="2400">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="1600" HEIGHT="2400">
        <TextBlock ID="B1" HPOS="1352" VPOS="188" WIDTH="16" HEIGHT="28">
          <TextLine HPOS="1352" VPOS="188" WIDTH="16" HEIGHT="28">
            <String CONTENT="5" HPOS="1352" VPOS="188" WIDTH="16" HEIGHT="28"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="634" VPOS="186" WIDTH="326" HEIGHT="24">
          <TextLine HPOS="634" VPOS="186" WIDTH="326" HEIGHT="24">
            <String CONTENT="LIBRO" HPOS="634" VPOS="186" WIDTH="120" HEIGHT="24"/>
            <SP/>
            <String CONTENT="SECONDO" HPOS="772" VPOS="186" WIDTH="188" HEIGHT="24"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="220" VPOS="308" WIDTH="1160" HEIGHT="216">
          <TextLine HPOS="220" VPOS="308" WIDTH="1160" HEIGHT="60">
            <String CONTENT="cinse" HPOS="220" VPOS="310" WIDTH="114" HEIGHT="42"/>
            <SP/>
            <String CONTENT="l’abitato" HPOS="370" VPOS="308" WIDTH="194" HEIGHT="44"/>
            <SP/>
            <String CONTENT="di" HPOS="600" VPOS="308" WIDTH="46" HEIGHT="44"/>
            <SP/>
            <String CONTENT="nove" HPOS="682" VPOS="322" WIDTH="110" HEIGHT="30"/>
            <SP/>
            <String CONTENT="bastioni," HPOS="828" VPOS="308" WIDTH="202" HEIGHT="54"/>
            <SP/>
            <String CONTENT="i" HPOS="1066" VPOS="310" WIDTH="18" HEIGHT="42"/>
            <SP/>
            <String CONTENT="quali," HPOS="1120" VPOS="308" WIDTH="128" HEIGHT="60"/>
            <SP/>
            <String CONTENT="non" HPOS="1286" VPOS="322" WIDTH="94" HEIGHT="30"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="386" WIDTH="1158" HEIGHT="60">
            <String CONTENT="avendo" HPOS="220" VPOS="386" WIDTH="164" HEIGHT="44"/>
            <SP/>
            <String CONTENT="mai" HPOS="398" VPOS="388" WIDTH="90" HEIGHT="42"/>
            <SP/>
            <String CONTENT="veduto" HPOS="500" VPOS="386" WIDTH="154" HEIGHT="44"/>
            <SP/>
            <String CONTENT="un" HPOS="668" VPOS="400" WIDTH="60" HEIGHT="30"/>
            <SP/>
            <String CONTENT="nemico," HPOS="742" VPOS="388" WIDTH="188" HEIGHT="52"/>
            <SP/>
            <String CONTENT="servono" HPOS="944" VPOS="400" WIDTH="178" HEIGHT="30"/>
            <SP/>
            <String CONTENT="oggi" HPOS="1136" VPOS="388" WIDTH="102" HEIGHT="58"/>
            <SP/>
            <String CONTENT="al" HPOS="1252" VPOS="386" WIDTH="40" HEIGHT="44"/>
            <SP/>
            <String CONTENT="pa" HPOS="1304" VPOS="400" WIDTH="74" HEIGHT="46" SUBS_TYPE="HypPart1" SUBS_CONTENT="passeggio."/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="466" WIDTH="174" HEIGHT="58">
            <String CONTENT="sseggio." HPOS="220" VPOS="466" WIDTH="174" HEIGHT="58" SUBS_TYPE="HypPart2" SUBS_CONTENT="passeggio."/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="654" VPOS="600" WIDTH="284" HEIGHT="40">
          <TextLine HPOS="654" VPOS="600" WIDTH="284" HEIGHT="40">
            <String CONTENT="CAPO" HPOS="654" VPOS="600" WIDTH="174" HEIGHT="40"/>
            <SP/>
            <String CONTENT="IV." HPOS="858" VPOS="602" WIDTH="80" HEIGHT="38"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="526" VPOS="696" WIDTH="548" HEIGHT="62">
          <TextLine HPOS="526" VPOS="696" WIDTH="548" HEIGHT="62">
            <String CONTENT="Del" HPOS="526" VPOS="696" WIDTH="88" HEIGHT="46"/>
            <SP/>
            <String CONTENT="teatro" HPOS="626" VPOS="708" WIDTH="126" HEIGHT="34"/>
            <SP/>
            <String CONTENT="e" HPOS="768" VPOS="714" WIDTH="22" HEIGHT="28"/>
            <SP/>
            <String CONTENT="del" HPOS="804" VPOS="696" WIDTH="70" HEIGHT="46"/>
            <SP/>
            <String CONTENT="piroscafo" HPOS="878" VPOS="696" WIDTH="196" HEIGHT="62"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="220" VPOS="788" WIDTH="1160" HEIGHT="450">
          <TextLine HPOS="280" VPOS="788" WIDTH="1100" HEIGHT="60">
            <String CONTENT="Nel" HPOS="280" VPOS="788" WIDTH="82" HEIGHT="44"/>
            <SP/>
            <String CONTENT="1821" HPOS="376" VPOS="794" WIDTH="82" HEIGHT="38"/>
            <SP/>
            <String CONTENT="quaranta" HPOS="474" VPOS="800" WIDTH="204" HEIGHT="48"/>
            <SP/>
            <String CONTENT="cittadini" HPOS="694" VPOS="788" WIDTH="198" HEIGHT="44"/>
            <SP/>
            <String CONTENT="si" HPOS="908" VPOS="790" WIDTH="34" HEIGHT="42"/>
            <SP/>
            <String CONTENT="unirono" HPOS="956" VPOS="790" WIDTH="190" HEIGHT="42"/>
            <SP/>
            <String CONTENT="in" HPOS="1162" VPOS="790" WIDTH="48" HEIGHT="40"/>
            <SP/>
            <String CONTENT="società" HPOS="1226" VPOS="788" WIDTH="154" HEIGHT="44"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="866" WIDTH="1160" HEIGHT="60">
            <String CONTENT="per" HPOS="220" VPOS="880" WIDTH="72" HEIGHT="46"/>
            <SP/>
            <String CONTENT="dare" HPOS="308" VPOS="866" WIDTH="100" HEIGHT="44"/>
            <SP/>
            <String CONTENT="alla" HPOS="424" VPOS="866" WIDTH="82" HEIGHT="44"/>
            <SP/>
            <String CONTENT="patria" HPOS="522" VPOS="868" WIDTH="134" HEIGHT="58"/>
            <SP/>
            <String CONTENT="un" HPOS="674" VPOS="880" WIDTH="60" HEIGHT="30"/>
            <SP/>
            <String CONTENT="teatro." HPOS="752" VPOS="878" WIDTH="148" HEIGHT="32"/>
            <SP/>
            <String CONTENT="L’edificio," HPOS="918" VPOS="866" WIDTH="234" HEIGHT="54"/>
            <SP/>
            <String CONTENT="capace" HPOS="1170" VPOS="880" WIDTH="146" HEIGHT="46"/>
            <SP/>
            <String CONTENT="di" HPOS="1334" VPOS="866" WIDTH="46" HEIGHT="44"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="944" WIDTH="1160" HEIGHT="60">
            <String CONTENT="seicento" HPOS="220" VPOS="946" WIDTH="186" HEIGHT="42"/>
            <SP/>
            <String CONTENT="spettatori," HPOS="448" VPOS="946" WIDTH="232" HEIGHT="58"/>
            <SP/>
            <String CONTENT="fu" HPOS="724" VPOS="944" WIDTH="48" HEIGHT="44"/>
            <SP/>
            <String CONTENT="compiuto" HPOS="814" VPOS="946" WIDTH="220" HEIGHT="58"/>
            <SP/>
            <String CONTENT="in" HPOS="1076" VPOS="946" WIDTH="50" HEIGHT="40"/>
            <SP/>
            <String CONTENT="tre" HPOS="1168" VPOS="956" WIDTH="64" HEIGHT="32"/>
            <SP/>
            <String CONTENT="anni" HPOS="1274" VPOS="946" WIDTH="106" HEIGHT="42"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1022" WIDTH="1160" HEIGHT="60">
            <String CONTENT="sull’area" HPOS="220" VPOS="1022" WIDTH="188" HEIGHT="44"/>
            <SP/>
            <String CONTENT="del" HPOS="430" VPOS="1022" WIDTH="68" HEIGHT="44"/>
            <SP/>
            <String CONTENT="vecchio" HPOS="520" VPOS="1022" WIDTH="174" HEIGHT="44"/>
            <SP/>
            <String CONTENT="granaio;" HPOS="716" VPOS="1024" WIDTH="192" HEIGHT="58"/>
            <SP/>
            <String CONTENT="e" HPOS="930" VPOS="1036" WIDTH="22" HEIGHT="30"/>
            <SP/>
            <String CONTENT="benché" HPOS="974" VPOS="1022" WIDTH="166" HEIGHT="44"/>
            <SP/>
            <String CONTENT="il" HPOS="1162" VPOS="1022" WIDTH="34" HEIGHT="42"/>
            <SP/>
            <String CONTENT="soffitto" HPOS="1218" VPOS="1022" WIDTH="162" HEIGHT="44"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1100" WIDTH="1160" HEIGHT="60">
            <String CONTENT="lasciasse" HPOS="220" VPOS="1100" WIDTH="184" HEIGHT="44"/>
            <SP/>
            <String CONTENT="passare" HPOS="426" VPOS="1114" WIDTH="156" HEIGHT="46"/>
            <SP/>
            <String CONTENT="la" HPOS="606" VPOS="1100" WIDTH="42" HEIGHT="44"/>
            <SP/>
            <String CONTENT="pioggia," HPOS="670" VPOS="1102" WIDTH="184" HEIGHT="58"/>
            <SP/>
            <String CONTENT="tutti" HPOS="878" VPOS="1102" WIDTH="104" HEIGHT="42"/>
            <SP/>
            <String CONTENT="convennero" HPOS="1006" VPOS="1114" WIDTH="272" HEIGHT="30"/>
            <SP/>
            <String CONTENT="che" HPOS="1300" VPOS="1100" WIDTH="80" HEIGHT="44"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1178" WIDTH="926" HEIGHT="60">
            <String CONTENT="lasciava" HPOS="220" VPOS="1178" WIDTH="174" HEIGHT="44"/>
            <SP/>
            <String CONTENT="passare" HPOS="408" VPOS="1192" WIDTH="158" HEIGHT="46"/>
            <SP/>
            <String CONTENT="assai" HPOS="582" VPOS="1180" WIDTH="102" HEIGHT="42"/>
            <SP/>
            <String CONTENT="bene" HPOS="698" VPOS="1178" WIDTH="110" HEIGHT="44"/>
            <SP/>
            <String CONTENT="anche" HPOS="824" VPOS="1178" WIDTH="136" HEIGHT="44"/>
            <SP/>
            <String CONTENT="la" HPOS="976" VPOS="1178" WIDTH="42" HEIGHT="44"/>
            <SP/>
            <String CONTENT="voce." HPOS="1032" VPOS="1192" WIDTH="114" HEIGHT="30"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="220" VPOS="1256" WIDTH="1160" HEIGHT="512">
          <TextLine HPOS="280" VPOS="1256" WIDTH="1100" HEIGHT="60">
            <String CONTENT="Ultima" HPOS="280" VPOS="1256" WIDTH="164" HEIGHT="44"/>
            <SP/>
            <String CONTENT="fra" HPOS="464" VPOS="1256" WIDTH="64" HEIGHT="44"/>
            <SP/>
            <String CONTENT="le" HPOS="548" VPOS="1256" WIDTH="40" HEIGHT="44"/>
            <SP/>
            <String CONTENT="novità" HPOS="610" VPOS="1256" WIDTH="148" HEIGHT="44"/>
            <SP/>
            <String CONTENT="è" HPOS="778" VPOS="1256" WIDTH="24" HEIGHT="44"/>
            <SP/>
            <String CONTENT="giunta" HPOS="820" VPOS="1258" WIDTH="152" HEIGHT="58"/>
            <SP/>
            <String CONTENT="la" HPOS="994" VPOS="1256" WIDTH="40" HEIGHT="44"/>
            <SP/>
            <String CONTENT="navigazione" HPOS="1056" VPOS="1258" WIDTH="278" HEIGHT="58"/>
            <SP/>
            <String CONTENT="a" HPOS="1356" VPOS="1270" WIDTH="24" HEIGHT="30"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1334" WIDTH="1160" HEIGHT="60">
            <String CONTENT="vapore." HPOS="220" VPOS="1348" WIDTH="162" HEIGHT="46"/>
            <SP/>
            <String CONTENT="Il" HPOS="400" VPOS="1334" WIDTH="38" HEIGHT="42"/>
            <SP/>
            <String CONTENT="giorno" HPOS="454" VPOS="1336" WIDTH="158" HEIGHT="58"/>
            <SP/>
            <String CONTENT="in" HPOS="630" VPOS="1336" WIDTH="50" HEIGHT="40"/>
            <SP/>
            <String CONTENT="cui" HPOS="698" VPOS="1336" WIDTH="68" HEIGHT="42"/>
            <SP/>
            <String CONTENT="il" HPOS="784" VPOS="1334" WIDTH="34" HEIGHT="42"/>
            <SP/>
            <String CONTENT="primo" HPOS="834" VPOS="1336" WIDTH="144" HEIGHT="58"/>
            <SP/>
            <String CONTENT="piroscafo" HPOS="996" VPOS="1334" WIDTH="208" HEIGHT="60"/>
            <SP/>
            <String CONTENT="doppiò" HPOS="1222" VPOS="1334" WIDTH="158" HEIGHT="60"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1412" WIDTH="1160" HEIGHT="60">
            <String CONTENT="la" HPOS="220" VPOS="1412" WIDTH="42" HEIGHT="44"/>
            <SP/>
            <String CONTENT="punta" HPOS="280" VPOS="1424" WIDTH="134" HEIGHT="48"/>
            <SP/>
            <String CONTENT="della" HPOS="434" VPOS="1412" WIDTH="110" HEIGHT="44"/>
            <SP/>
            <String CONTENT="rocca," HPOS="564" VPOS="1426" WIDTH="136" HEIGHT="40"/>
            <SP/>
            <String CONTENT="i" HPOS="722" VPOS="1414" WIDTH="16" HEIGHT="40"/>
            <SP/>
            <String CONTENT="barcaiuoli" HPOS="758" VPOS="1412" WIDTH="232" HEIGHT="44"/>
            <SP/>
            <String CONTENT="gli" HPOS="1010" VPOS="1412" WIDTH="62" HEIGHT="60"/>
            <SP/>
            <String CONTENT="voltarono" HPOS="1092" VPOS="1412" WIDTH="228" HEIGHT="44"/>
            <SP/>
            <String CONTENT="le" HPOS="1340" VPOS="1412" WIDTH="40" HEIGHT="44"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1490" WIDTH="1160" HEIGHT="60">
            <String CONTENT="spalle," HPOS="220" VPOS="1490" WIDTH="140" HEIGHT="60"/>
            <SP/>
            <String CONTENT="e" HPOS="384" VPOS="1504" WIDTH="22" HEIGHT="30"/>
            <SP/>
            <String CONTENT="i" HPOS="428" VPOS="1492" WIDTH="18" HEIGHT="40"/>
            <SP/>
            <String CONTENT="ragazzi" HPOS="468" VPOS="1492" WIDTH="166" HEIGHT="58"/>
            <SP/>
            <String CONTENT="lo" HPOS="656" VPOS="1490" WIDTH="46" HEIGHT="44"/>
            <SP/>
            <String CONTENT="seguirono" HPOS="726" VPOS="1492" WIDTH="226" HEIGHT="58"/>
            <SP/>
            <String CONTENT="di" HPOS="974" VPOS="1490" WIDTH="46" HEIGHT="44"/>
            <SP/>
            <String CONTENT="corsa" HPOS="1042" VPOS="1504" WIDTH="118" HEIGHT="30"/>
            <SP/>
            <String CONTENT="lungo" HPOS="1182" VPOS="1490" WIDTH="134" HEIGHT="60"/>
            <SP/>
            <String CONTENT="la" HPOS="1338" VPOS="1490" WIDTH="42" HEIGHT="44"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1568" WIDTH="1160" HEIGHT="60">
            <String CONTENT="riva" HPOS="220" VPOS="1570" WIDTH="88" HEIGHT="42"/>
            <SP/>
            <String CONTENT="fino" HPOS="320" VPOS="1568" WIDTH="94" HEIGHT="44"/>
            <SP/>
            <String CONTENT="a" HPOS="426" VPOS="1582" WIDTH="26" HEIGHT="30"/>
            <SP/>
            <String CONTENT="perdere" HPOS="462" VPOS="1568" WIDTH="170" HEIGHT="60"/>
            <SP/>
            <String CONTENT="il" HPOS="644" VPOS="1568" WIDTH="34" HEIGHT="42"/>
            <SP/>
            <String CONTENT="fiato." HPOS="690" VPOS="1568" WIDTH="116" HEIGHT="44"/>
            <SP/>
            <String CONTENT="Ora" HPOS="822" VPOS="1572" WIDTH="88" HEIGHT="40"/>
            <SP/>
            <String CONTENT="si" HPOS="922" VPOS="1570" WIDTH="34" HEIGHT="42"/>
            <SP/>
            <String CONTENT="va" HPOS="968" VPOS="1582" WIDTH="50" HEIGHT="30"/>
            <SP/>
            <String CONTENT="in" HPOS="1030" VPOS="1570" WIDTH="50" HEIGHT="40"/>
            <SP/>
            <String CONTENT="due" HPOS="1092" VPOS="1568" WIDTH="82" HEIGHT="44"/>
            <SP/>
            <String CONTENT="ore" HPOS="1186" VPOS="1582" WIDTH="74" HEIGHT="30"/>
            <SP/>
            <String CONTENT="dove" HPOS="1274" VPOS="1568" WIDTH="106" HEIGHT="44"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1646" WIDTH="1160" HEIGHT="60">
            <String CONTENT="prima" HPOS="220" VPOS="1648" WIDTH="138" HEIGHT="58"/>
            <SP/>
            <String CONTENT="bastava" HPOS="380" VPOS="1646" WIDTH="166" HEIGHT="44"/>
            <SP/>
            <String CONTENT="appena" HPOS="568" VPOS="1660" WIDTH="158" HEIGHT="46"/>
            <SP/>
            <String CONTENT="una" HPOS="748" VPOS="1660" WIDTH="86" HEIGHT="30"/>
            <SP/>
            <String CONTENT="giornata," HPOS="854" VPOS="1648" WIDTH="212" HEIGHT="58"/>
            <SP/>
            <String CONTENT="e" HPOS="1090" VPOS="1660" WIDTH="22" HEIGHT="30"/>
            <SP/>
            <String CONTENT="i" HPOS="1134" VPOS="1648" WIDTH="16" HEIGHT="40"/>
            <SP/>
            <String CONTENT="forestieri" HPOS="1172" VPOS="1646" WIDTH="208" HEIGHT="44"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1724" WIDTH="1056" HEIGHT="44">
            <String CONTENT="arrivano" HPOS="220" VPOS="1726" WIDTH="194" HEIGHT="42"/>
            <SP/>
            <String CONTENT="a" HPOS="430" VPOS="1738" WIDTH="26" HEIGHT="30"/>
            <SP/>
            <String CONTENT="frotte" HPOS="470" VPOS="1724" WIDTH="132" HEIGHT="44"/>
            <SP/>
            <String CONTENT="con" HPOS="618" VPOS="1738" WIDTH="86" HEIGHT="30"/>
            <SP/>
            <String CONTENT="l’ombrello" HPOS="718" VPOS="1724" WIDTH="246" HEIGHT="44"/>
            <SP/>
            <String CONTENT="e" HPOS="980" VPOS="1738" WIDTH="24" HEIGHT="30"/>
            <SP/>
            <String CONTENT="il" HPOS="1020" VPOS="1724" WIDTH="32" HEIGHT="42"/>
            <SP/>
            <String CONTENT="taccuino." HPOS="1068" VPOS="1726" WIDTH="208" HEIGHT="42"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="220" VPOS="1802" WIDTH="1160" HEIGHT="372">
          <TextLine HPOS="280" VPOS="1802" WIDTH="1098" HEIGHT="60">
            <String CONTENT="Non" HPOS="280" VPOS="1808" WIDTH="102" HEIGHT="38"/>
            <SP/>
            <String CONTENT="tacerò" HPOS="402" VPOS="1802" WIDTH="142" HEIGHT="44"/>
            <SP/>
            <String CONTENT="delle" HPOS="564" VPOS="1802" WIDTH="108" HEIGHT="44"/>
            <SP/>
            <String CONTENT="scuole," HPOS="692" VPOS="1802" WIDTH="154" HEIGHT="54"/>
            <SP/>
            <String CONTENT="aperte" HPOS="866" VPOS="1814" WIDTH="138" HEIGHT="48"/>
            <SP/>
            <String CONTENT="anche" HPOS="1024" VPOS="1802" WIDTH="136" HEIGHT="44"/>
            <SP/>
            <String CONTENT="alle" HPOS="1180" VPOS="1802" WIDTH="82" HEIGHT="44"/>
            <SP/>
            <String CONTENT="fan" HPOS="1282" VPOS="1802" WIDTH="96" HEIGHT="44" SUBS_TYPE="HypPart1" SUBS_CONTENT="fanciulle,"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1880" WIDTH="1158" HEIGHT="60">
            <String CONTENT="ciulle," HPOS="220" VPOS="1880" WIDTH="138" HEIGHT="54" SUBS_TYPE="HypPart2" SUBS_CONTENT="fanciulle,"/>
            <SP/>
            <String CONTENT="né" HPOS="388" VPOS="1880" WIDTH="54" HEIGHT="44"/>
            <SP/>
            <String CONTENT="dell’ospedale," HPOS="470" VPOS="1880" WIDTH="306" HEIGHT="60"/>
            <SP/>
            <String CONTENT="né" HPOS="804" VPOS="1880" WIDTH="56" HEIGHT="44"/>
            <SP/>
            <String CONTENT="dei" HPOS="886" VPOS="1880" WIDTH="70" HEIGHT="44"/>
            <SP/>
            <String CONTENT="quattordici" HPOS="982" VPOS="1880" WIDTH="258" HEIGHT="60"/>
            <SP/>
            <String CONTENT="lam" HPOS="1266" VPOS="1880" WIDTH="112" HEIGHT="44" SUBS_TYPE="HypPart1" SUBS_CONTENT="lampioni"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1958" WIDTH="1160" HEIGHT="60">
            <String CONTENT="pioni" HPOS="220" VPOS="1960" WIDTH="122" HEIGHT="58" SUBS_TYPE="HypPart2" SUBS_CONTENT="lampioni"/>
            <SP/>
            <String CONTENT="che" HPOS="358" VPOS="1958" WIDTH="78" HEIGHT="44"/>
            <SP/>
            <String CONTENT="da" HPOS="454" VPOS="1958" WIDTH="54" HEIGHT="44"/>
            <SP/>
            <String CONTENT="due" HPOS="522" VPOS="1958" WIDTH="82" HEIGHT="44"/>
            <SP/>
            <String CONTENT="anni" HPOS="620" VPOS="1960" WIDTH="106" HEIGHT="42"/>
            <SP/>
            <String CONTENT="rischiarano" HPOS="742" VPOS="1958" WIDTH="260" HEIGHT="44"/>
            <SP/>
            <String CONTENT="la" HPOS="1018" VPOS="1958" WIDTH="42" HEIGHT="44"/>
            <SP/>
            <String CONTENT="via" HPOS="1074" VPOS="1960" WIDTH="68" HEIGHT="42"/>
            <SP/>
            <String CONTENT="del" HPOS="1158" VPOS="1958" WIDTH="68" HEIGHT="44"/>
            <SP/>
            <String CONTENT="porto:" HPOS="1242" VPOS="1970" WIDTH="138" HEIGHT="48"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="2036" WIDTH="1158" HEIGHT="60">
            <String CONTENT="piccole" HPOS="220" VPOS="2036" WIDTH="160" HEIGHT="60"/>
            <SP/>
            <String CONTENT="cose" HPOS="396" VPOS="2050" WIDTH="94" HEIGHT="30"/>
            <SP/>
            <String CONTENT="per" HPOS="506" VPOS="2050" WIDTH="72" HEIGHT="46"/>
            <SP/>
            <String CONTENT="una" HPOS="594" VPOS="2050" WIDTH="86" HEIGHT="30"/>
            <SP/>
            <String CONTENT="capitale," HPOS="698" VPOS="2036" WIDTH="188" HEIGHT="60"/>
            <SP/>
            <String CONTENT="grandissime" HPOS="902" VPOS="2036" WIDTH="280" HEIGHT="60"/>
            <SP/>
            <String CONTENT="per" HPOS="1198" VPOS="2050" WIDTH="72" HEIGHT="46"/>
            <SP/>
            <String CONTENT="noi," HPOS="1286" VPOS="2038" WIDTH="92" HEIGHT="52"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="2114" WIDTH="972" HEIGHT="60">
            <String CONTENT="che" HPOS="220" VPOS="2114" WIDTH="80" HEIGHT="44"/>
            <SP/>
            <String CONTENT="le" HPOS="316" VPOS="2114" WIDTH="38" HEIGHT="44"/>
            <SP/>
            <String CONTENT="abbiamo" HPOS="372" VPOS="2114" WIDTH="202" HEIGHT="44"/>
            <SP/>
            <String CONTENT="pagate" HPOS="590" VPOS="2126" WIDTH="148" HEIGHT="48"/>
            <SP/>
            <String CONTENT="un" HPOS="752" VPOS="2128" WIDTH="62" HEIGHT="30"/>
            <SP/>
            <String CONTENT="soldo" HPOS="830" VPOS="2114" WIDTH="122" HEIGHT="44"/>
            <SP/>
            <String CONTENT="alla" HPOS="968" VPOS="2114" WIDTH="82" HEIGHT="44"/>
            <SP/>
            <String CONTENT="volta." HPOS="1064" VPOS="2114" WIDTH="128" HEIGHT="44"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
