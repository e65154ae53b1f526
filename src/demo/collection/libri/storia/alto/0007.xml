<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../master/0007.tif</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P7" PHYSICAL_IMG_NR="7" WIDTH="1600" HEIGHT="2400">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="1600" HEIGHT="2400">
        <TextBlock ID="B1" HPOS="362" VPOS="518" WIDTH="862" HEIGHT="64">
          <TextLine HPOS="362" VPOS="518" WIDTH="862" HEIGHT="64">
            <String CONTENT="LIBRO" HPOS="362" VPOS="518" WIDTH="318" HEIGHT="64"/>
            <SP/>
            <String CONTENT="SECONDO" HPOS="728" VPOS="518" WIDTH="496" HEIGHT="64"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="636" VPOS="636" WIDTH="328" HEIGHT="46">
          <TextLine HPOS="636" VPOS="636" WIDTH="328" HEIGHT="46">
            <String CONTENT="L’età" HPOS="636" VPOS="638" WIDTH="110" HEIGHT="44"/>
            <SP/>
            <String CONTENT="moderna" HPOS="764" VPOS="636" WIDTH="200" HEIGHT="46"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="646" VPOS="832" WIDTH="300" HEIGHT="40">
          <TextLine HPOS="646" VPOS="832" WIDTH="300" HEIGHT="40">
            <String CONTENT="CAPO" HPOS="646" VPOS="832" WIDTH="174" HEIGHT="40"/>
            <SP/>
            <String CONTENT="III." HPOS="850" VPOS="834" WIDTH="96" HEIGHT="38"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="548" VPOS="928" WIDTH="506" HEIGHT="62">
          <TextLine HPOS="548" VPOS="928" WIDTH="506" HEIGHT="62">
            <String CONTENT="Della" HPOS="548" VPOS="928" WIDTH="126" HEIGHT="46"/>
            <SP/>
            <String CONTENT="peste" HPOS="682" VPOS="940" WIDTH="112" HEIGHT="50"/>
            <SP/>
            <String CONTENT="e" HPOS="810" VPOS="946" WIDTH="22" HEIGHT="28"/>
            <SP/>
            <String CONTENT="della" HPOS="846" VPOS="928" WIDTH="110" HEIGHT="46"/>
            <SP/>
            <String CONTENT="seta" HPOS="968" VPOS="940" WIDTH="86" HEIGHT="34"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="220" VPOS="1018" WIDTH="1160" HEIGHT="606">
          <TextLine HPOS="220" VPOS="1018" WIDTH="1158" HEIGHT="212">
            <String CONTENT="Venne" HPOS="220" VPOS="1020" WIDTH="384" HEIGHT="210"/>
            <SP/>
            <String CONTENT="il" HPOS="616" VPOS="1020" WIDTH="34" HEIGHT="42"/>
            <SP/>
            <String CONTENT="contagio" HPOS="662" VPOS="1022" WIDTH="204" HEIGHT="56"/>
            <SP/>
            <String CONTENT="nell’autunno" HPOS="878" VPOS="1018" WIDTH="298" HEIGHT="44"/>
            <SP/>
            <String CONTENT="del" HPOS="1190" VPOS="1020" WIDTH="68" HEIGHT="42"/>
            <SP/>
            <String CONTENT="1630," HPOS="1270" VPOS="1026" WIDTH="108" HEIGHT="46"/>
          </TextLine>
          <TextLine HPOS="454" VPOS="1098" WIDTH="926" HEIGHT="58">
            <String CONTENT="dentro" HPOS="454" VPOS="1098" WIDTH="156" HEIGHT="42"/>
            <SP/>
            <String CONTENT="una" HPOS="636" VPOS="1112" WIDTH="86" HEIGHT="28"/>
            <SP/>
            <String CONTENT="balla" HPOS="748" VPOS="1098" WIDTH="114" HEIGHT="42"/>
            <SP/>
            <String CONTENT="di" HPOS="888" VPOS="1098" WIDTH="46" HEIGHT="42"/>
            <SP/>
            <String CONTENT="panni" HPOS="960" VPOS="1100" WIDTH="134" HEIGHT="56"/>
            <SP/>
            <String CONTENT="sbarcata" HPOS="1122" VPOS="1098" WIDTH="186" HEIGHT="42"/>
            <SP/>
            <String CONTENT="di" HPOS="1334" VPOS="1098" WIDTH="46" HEIGHT="42"/>
          </TextLine>
          <TextLine HPOS="454" VPOS="1176" WIDTH="926" HEIGHT="58">
            <String CONTENT="notte" HPOS="454" VPOS="1188" WIDTH="124" HEIGHT="30"/>
            <SP/>
            <String CONTENT="per" HPOS="592" VPOS="1190" WIDTH="74" HEIGHT="44"/>
            <SP/>
            <String CONTENT="non" HPOS="680" VPOS="1190" WIDTH="94" HEIGHT="28"/>
            <SP/>
            <String CONTENT="pagare" HPOS="790" VPOS="1190" WIDTH="150" HEIGHT="44"/>
            <SP/>
            <String CONTENT="il" HPOS="956" VPOS="1176" WIDTH="32" HEIGHT="42"/>
            <SP/>
            <String CONTENT="dazio." HPOS="1004" VPOS="1176" WIDTH="136" HEIGHT="42"/>
            <SP/>
            <String CONTENT="In" HPOS="1158" VPOS="1180" WIDTH="52" HEIGHT="38"/>
            <SP/>
            <String CONTENT="cinque" HPOS="1226" VPOS="1178" WIDTH="154" HEIGHT="56"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1254" WIDTH="1158" HEIGHT="58">
            <String CONTENT="mesi" HPOS="220" VPOS="1256" WIDTH="106" HEIGHT="40"/>
            <SP/>
            <String CONTENT="la" HPOS="350" VPOS="1254" WIDTH="42" HEIGHT="42"/>
            <SP/>
            <String CONTENT="città" HPOS="414" VPOS="1254" WIDTH="104" HEIGHT="42"/>
            <SP/>
            <String CONTENT="perdette" HPOS="540" VPOS="1254" WIDTH="188" HEIGHT="58"/>
            <SP/>
            <String CONTENT="un" HPOS="750" VPOS="1268" WIDTH="60" HEIGHT="28"/>
            <SP/>
            <String CONTENT="terzo" HPOS="834" VPOS="1266" WIDTH="120" HEIGHT="30"/>
            <SP/>
            <String CONTENT="dei" HPOS="976" VPOS="1254" WIDTH="70" HEIGHT="42"/>
            <SP/>
            <String CONTENT="suoi" HPOS="1068" VPOS="1256" WIDTH="94" HEIGHT="40"/>
            <SP/>
            <String CONTENT="abitanti." HPOS="1184" VPOS="1254" WIDTH="194" HEIGHT="42"/>
          </TextLine>
          <TextLine HPOS="222" VPOS="1330" WIDTH="1156" HEIGHT="54">
            <String CONTENT="Gli" HPOS="222" VPOS="1332" WIDTH="74" HEIGHT="44"/>
            <SP/>
            <String CONTENT="infermi" HPOS="324" VPOS="1330" WIDTH="178" HEIGHT="44"/>
            <SP/>
            <String CONTENT="furono" HPOS="530" VPOS="1330" WIDTH="158" HEIGHT="44"/>
            <SP/>
            <String CONTENT="condotti" HPOS="718" VPOS="1332" WIDTH="200" HEIGHT="42"/>
            <SP/>
            <String CONTENT="all’isola" HPOS="946" VPOS="1330" WIDTH="176" HEIGHT="44"/>
            <SP/>
            <String CONTENT="dei" HPOS="1150" VPOS="1332" WIDTH="70" HEIGHT="42"/>
            <SP/>
            <String CONTENT="Gelsi," HPOS="1250" VPOS="1332" WIDTH="128" HEIGHT="52"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1410" WIDTH="1158" HEIGHT="58">
            <String CONTENT="dove" HPOS="220" VPOS="1410" WIDTH="108" HEIGHT="42"/>
            <SP/>
            <String CONTENT="una" HPOS="344" VPOS="1424" WIDTH="86" HEIGHT="28"/>
            <SP/>
            <String CONTENT="vedova" HPOS="448" VPOS="1410" WIDTH="158" HEIGHT="42"/>
            <SP/>
            <String CONTENT="di" HPOS="624" VPOS="1410" WIDTH="46" HEIGHT="42"/>
            <SP/>
            <String CONTENT="nome" HPOS="688" VPOS="1424" WIDTH="134" HEIGHT="28"/>
            <SP/>
            <String CONTENT="Marta" HPOS="838" VPOS="1414" WIDTH="140" HEIGHT="38"/>
            <SP/>
            <String CONTENT="Orsenghi" HPOS="996" VPOS="1410" WIDTH="214" HEIGHT="58"/>
            <SP/>
            <String CONTENT="li" HPOS="1228" VPOS="1410" WIDTH="34" HEIGHT="42"/>
            <SP/>
            <String CONTENT="assi" HPOS="1280" VPOS="1412" WIDTH="98" HEIGHT="40" SUBS_TYPE="HypPart1" SUBS_CONTENT="assistette"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1486" WIDTH="1160" HEIGHT="54">
            <String CONTENT="stette" HPOS="220" VPOS="1500" WIDTH="124" HEIGHT="30" SUBS_TYPE="HypPart2" SUBS_CONTENT="assistette"/>
            <SP/>
            <String CONTENT="sino" HPOS="360" VPOS="1490" WIDTH="96" HEIGHT="40"/>
            <SP/>
            <String CONTENT="alla" HPOS="472" VPOS="1488" WIDTH="82" HEIGHT="42"/>
            <SP/>
            <String CONTENT="fine," HPOS="568" VPOS="1486" WIDTH="102" HEIGHT="54"/>
            <SP/>
            <String CONTENT="senza" HPOS="688" VPOS="1502" WIDTH="124" HEIGHT="28"/>
            <SP/>
            <String CONTENT="voler" HPOS="828" VPOS="1488" WIDTH="116" HEIGHT="42"/>
            <SP/>
            <String CONTENT="mai" HPOS="960" VPOS="1490" WIDTH="90" HEIGHT="40"/>
            <SP/>
            <String CONTENT="altra" HPOS="1064" VPOS="1488" WIDTH="108" HEIGHT="42"/>
            <SP/>
            <String CONTENT="mercede" HPOS="1186" VPOS="1488" WIDTH="194" HEIGHT="42"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1564" WIDTH="770" HEIGHT="60">
            <String CONTENT="che" HPOS="220" VPOS="1566" WIDTH="80" HEIGHT="42"/>
            <SP/>
            <String CONTENT="un" HPOS="314" VPOS="1580" WIDTH="62" HEIGHT="28"/>
            <SP/>
            <String CONTENT="po’" HPOS="390" VPOS="1564" WIDTH="70" HEIGHT="60"/>
            <SP/>
            <String CONTENT="di" HPOS="478" VPOS="1566" WIDTH="46" HEIGHT="42"/>
            <SP/>
            <String CONTENT="legna" HPOS="540" VPOS="1566" WIDTH="126" HEIGHT="58"/>
            <SP/>
            <String CONTENT="per" HPOS="680" VPOS="1580" WIDTH="72" HEIGHT="44"/>
            <SP/>
            <String CONTENT="l’inverno." HPOS="768" VPOS="1564" WIDTH="222" HEIGHT="44"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="220" VPOS="1644" WIDTH="1160" HEIGHT="520">
          <TextLine HPOS="280" VPOS="1644" WIDTH="1098" HEIGHT="58">
            <String CONTENT="Da" HPOS="280" VPOS="1648" WIDTH="68" HEIGHT="38"/>
            <SP/>
            <String CONTENT="quella" HPOS="360" VPOS="1644" WIDTH="140" HEIGHT="58"/>
            <SP/>
            <String CONTENT="medesima" HPOS="512" VPOS="1644" WIDTH="234" HEIGHT="42"/>
            <SP/>
            <String CONTENT="isola" HPOS="758" VPOS="1644" WIDTH="106" HEIGHT="42"/>
            <SP/>
            <String CONTENT="doveva" HPOS="876" VPOS="1644" WIDTH="158" HEIGHT="42"/>
            <SP/>
            <String CONTENT="venire" HPOS="1044" VPOS="1646" WIDTH="144" HEIGHT="40"/>
            <SP/>
            <String CONTENT="il" HPOS="1200" VPOS="1644" WIDTH="34" HEIGHT="42"/>
            <SP/>
            <String CONTENT="rime" HPOS="1248" VPOS="1646" WIDTH="130" HEIGHT="40" SUBS_TYPE="HypPart1" SUBS_CONTENT="rimedio"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1722" WIDTH="1158" HEIGHT="58">
            <String CONTENT="dio" HPOS="220" VPOS="1722" WIDTH="74" HEIGHT="42" SUBS_TYPE="HypPart2" SUBS_CONTENT="rimedio"/>
            <SP/>
            <String CONTENT="alla" HPOS="310" VPOS="1722" WIDTH="82" HEIGHT="42"/>
            <SP/>
            <String CONTENT="miseria." HPOS="408" VPOS="1724" WIDTH="178" HEIGHT="40"/>
            <SP/>
            <String CONTENT="I" HPOS="604" VPOS="1726" WIDTH="20" HEIGHT="38"/>
            <SP/>
            <String CONTENT="gelsi," HPOS="636" VPOS="1722" WIDTH="120" HEIGHT="58"/>
            <SP/>
            <String CONTENT="che" HPOS="772" VPOS="1722" WIDTH="78" HEIGHT="42"/>
            <SP/>
            <String CONTENT="vi" HPOS="864" VPOS="1724" WIDTH="44" HEIGHT="40"/>
            <SP/>
            <String CONTENT="crescevano" HPOS="922" VPOS="1736" WIDTH="244" HEIGHT="28"/>
            <SP/>
            <String CONTENT="selvatici," HPOS="1182" VPOS="1722" WIDTH="196" HEIGHT="52"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1798" WIDTH="1158" HEIGHT="60">
            <String CONTENT="furono" HPOS="220" VPOS="1798" WIDTH="160" HEIGHT="44"/>
            <SP/>
            <String CONTENT="trapiantati" HPOS="394" VPOS="1802" WIDTH="246" HEIGHT="56"/>
            <SP/>
            <String CONTENT="lungo" HPOS="656" VPOS="1800" WIDTH="136" HEIGHT="58"/>
            <SP/>
            <String CONTENT="tutta" HPOS="806" VPOS="1812" WIDTH="112" HEIGHT="30"/>
            <SP/>
            <String CONTENT="la" HPOS="934" VPOS="1800" WIDTH="42" HEIGHT="42"/>
            <SP/>
            <String CONTENT="riviera;" HPOS="990" VPOS="1802" WIDTH="162" HEIGHT="50"/>
            <SP/>
            <String CONTENT="ogni" HPOS="1168" VPOS="1802" WIDTH="108" HEIGHT="56"/>
            <SP/>
            <String CONTENT="sof" HPOS="1292" VPOS="1798" WIDTH="86" HEIGHT="44" SUBS_TYPE="HypPart1" SUBS_CONTENT="soffitta"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1876" WIDTH="1160" HEIGHT="60">
            <String CONTENT="fitta" HPOS="220" VPOS="1876" WIDTH="96" HEIGHT="44" SUBS_TYPE="HypPart2" SUBS_CONTENT="soffitta"/>
            <SP/>
            <String CONTENT="ebbe" HPOS="330" VPOS="1878" WIDTH="106" HEIGHT="42"/>
            <SP/>
            <String CONTENT="i" HPOS="452" VPOS="1880" WIDTH="16" HEIGHT="40"/>
            <SP/>
            <String CONTENT="suoi" HPOS="484" VPOS="1880" WIDTH="92" HEIGHT="40"/>
            <SP/>
            <String CONTENT="bachi," HPOS="590" VPOS="1878" WIDTH="140" HEIGHT="52"/>
            <SP/>
            <String CONTENT="ogni" HPOS="748" VPOS="1880" WIDTH="106" HEIGHT="56"/>
            <SP/>
            <String CONTENT="ruscello" HPOS="868" VPOS="1878" WIDTH="178" HEIGHT="42"/>
            <SP/>
            <String CONTENT="il" HPOS="1060" VPOS="1878" WIDTH="34" HEIGHT="42"/>
            <SP/>
            <String CONTENT="suo" HPOS="1108" VPOS="1892" WIDTH="76" HEIGHT="28"/>
            <SP/>
            <String CONTENT="filatoio;" HPOS="1198" VPOS="1876" WIDTH="182" HEIGHT="54"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="1956" WIDTH="1160" HEIGHT="58">
            <String CONTENT="e" HPOS="220" VPOS="1970" WIDTH="24" HEIGHT="28"/>
            <SP/>
            <String CONTENT="in" HPOS="256" VPOS="1958" WIDTH="48" HEIGHT="40"/>
            <SP/>
            <String CONTENT="capo" HPOS="318" VPOS="1970" WIDTH="104" HEIGHT="44"/>
            <SP/>
            <String CONTENT="a" HPOS="434" VPOS="1970" WIDTH="26" HEIGHT="28"/>
            <SP/>
            <String CONTENT="due" HPOS="472" VPOS="1956" WIDTH="80" HEIGHT="42"/>
            <SP/>
            <String CONTENT="generazioni" HPOS="564" VPOS="1958" WIDTH="276" HEIGHT="56"/>
            <SP/>
            <String CONTENT="la" HPOS="852" VPOS="1956" WIDTH="42" HEIGHT="42"/>
            <SP/>
            <String CONTENT="seta" HPOS="906" VPOS="1968" WIDTH="86" HEIGHT="30"/>
            <SP/>
            <String CONTENT="di" HPOS="1004" VPOS="1956" WIDTH="46" HEIGHT="42"/>
            <SP/>
            <String CONTENT="Montelume" HPOS="1062" VPOS="1956" WIDTH="270" HEIGHT="42"/>
            <SP/>
            <String CONTENT="si" HPOS="1346" VPOS="1958" WIDTH="34" HEIGHT="40"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="2032" WIDTH="1160" HEIGHT="60">
            <String CONTENT="vendeva" HPOS="220" VPOS="2034" WIDTH="184" HEIGHT="42"/>
            <SP/>
            <String CONTENT="nelle" HPOS="418" VPOS="2034" WIDTH="112" HEIGHT="42"/>
            <SP/>
            <String CONTENT="fiere" HPOS="544" VPOS="2032" WIDTH="100" HEIGHT="44"/>
            <SP/>
            <String CONTENT="d’oltremonte." HPOS="658" VPOS="2032" WIDTH="318" HEIGHT="44"/>
            <SP/>
            <String CONTENT="Con" HPOS="994" VPOS="2038" WIDTH="100" HEIGHT="40"/>
            <SP/>
            <String CONTENT="quel" HPOS="1108" VPOS="2034" WIDTH="98" HEIGHT="58"/>
            <SP/>
            <String CONTENT="denaro" HPOS="1220" VPOS="2034" WIDTH="160" HEIGHT="42"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="2110" WIDTH="1160" HEIGHT="54">
            <String CONTENT="si" HPOS="220" VPOS="2114" WIDTH="34" HEIGHT="40"/>
            <SP/>
            <String CONTENT="rifece" HPOS="274" VPOS="2110" WIDTH="126" HEIGHT="44"/>
            <SP/>
            <String CONTENT="la" HPOS="420" VPOS="2112" WIDTH="40" HEIGHT="42"/>
            <SP/>
            <String CONTENT="cattedrale," HPOS="480" VPOS="2112" WIDTH="240" HEIGHT="52"/>
            <SP/>
            <String CONTENT="si" HPOS="740" VPOS="2114" WIDTH="34" HEIGHT="40"/>
            <SP/>
            <String CONTENT="lastricarono" HPOS="792" VPOS="2112" WIDTH="278" HEIGHT="42"/>
            <SP/>
            <String CONTENT="le" HPOS="1088" VPOS="2112" WIDTH="40" HEIGHT="42"/>
            <SP/>
            <String CONTENT="strade" HPOS="1148" VPOS="2112" WIDTH="136" HEIGHT="42"/>
            <SP/>
            <String CONTENT="e" HPOS="1304" VPOS="2126" WIDTH="22" HEIGHT="28"/>
            <SP/>
            <String CONTENT="si" HPOS="1346" VPOS="2114" WIDTH="34" HEIGHT="40"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
