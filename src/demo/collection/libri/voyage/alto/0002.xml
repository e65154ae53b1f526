<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0002.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P2" PHYSICAL_IMG_NR="2" WIDTH="760" HEIGHT="1200">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="760" HEIGHT="1200">
        <TextBlock ID="B1" HPOS="178" VPOS="248" WIDTH="400" HEIGHT="33">
          <TextLine HPOS="178" VPOS="248" WIDTH="400" HEIGHT="33">
            <String CONTENT="LETTRE" HPOS="178" VPOS="253" WIDTH="165" HEIGHT="28"/>
            <SP/>
            <String CONTENT="PREMIÈRE" HPOS="361" VPOS="248" WIDTH="217" HEIGHT="33"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="263" VPOS="310" WIDTH="231" HEIGHT="28">
          <TextLine HPOS="263" VPOS="310" WIDTH="231" HEIGHT="28">
            <String CONTENT="Montelume," HPOS="263" VPOS="310" WIDTH="126" HEIGHT="24"/>
            <SP/>
            <String CONTENT="le" HPOS="398" VPOS="310" WIDTH="17" HEIGHT="21"/>
            <SP/>
            <String CONTENT="12" HPOS="421" VPOS="318" WIDTH="19" HEIGHT="13"/>
            <SP/>
            <String CONTENT="juin." HPOS="443" VPOS="313" WIDTH="51" HEIGHT="25"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="100" VPOS="394" WIDTH="560" HEIGHT="305">
          <TextLine HPOS="100" VPOS="394" WIDTH="560" HEIGHT="108">
            <String CONTENT="Nous" HPOS="100" VPOS="394" WIDTH="174" HEIGHT="108"/>
            <SP/>
            <String CONTENT="voici" HPOS="287" VPOS="396" WIDTH="58" HEIGHT="21"/>
            <SP/>
            <String CONTENT="enfin" HPOS="358" VPOS="394" WIDTH="62" HEIGHT="23"/>
            <SP/>
            <String CONTENT="arrivées," HPOS="434" VPOS="394" WIDTH="97" HEIGHT="28"/>
            <SP/>
            <String CONTENT="ma" HPOS="545" VPOS="402" WIDTH="38" HEIGHT="15"/>
            <SP/>
            <String CONTENT="chère" HPOS="596" VPOS="394" WIDTH="64" HEIGHT="23"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="435" WIDTH="440" HEIGHT="30">
            <String CONTENT="sœur," HPOS="220" VPOS="442" WIDTH="65" HEIGHT="20"/>
            <SP/>
            <String CONTENT="après" HPOS="296" VPOS="435" WIDTH="59" HEIGHT="30"/>
            <SP/>
            <String CONTENT="trois" HPOS="366" VPOS="436" WIDTH="54" HEIGHT="21"/>
            <SP/>
            <String CONTENT="jours" HPOS="430" VPOS="436" WIDTH="58" HEIGHT="29"/>
            <SP/>
            <String CONTENT="de" HPOS="499" VPOS="435" WIDTH="27" HEIGHT="22"/>
            <SP/>
            <String CONTENT="montagne" HPOS="536" VPOS="441" WIDTH="124" HEIGHT="24"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="475" WIDTH="440" HEIGHT="31">
            <String CONTENT="et" HPOS="220" VPOS="481" WIDTH="22" HEIGHT="16"/>
            <SP/>
            <String CONTENT="deux" HPOS="251" VPOS="475" WIDTH="56" HEIGHT="22"/>
            <SP/>
            <String CONTENT="roues" HPOS="315" VPOS="483" WIDTH="62" HEIGHT="14"/>
            <SP/>
            <String CONTENT="cassées." HPOS="386" VPOS="475" WIDTH="82" HEIGHT="22"/>
            <SP/>
            <String CONTENT="Je" HPOS="475" VPOS="478" WIDTH="24" HEIGHT="25"/>
            <SP/>
            <String CONTENT="comptais" HPOS="508" VPOS="476" WIDTH="106" HEIGHT="30"/>
            <SP/>
            <String CONTENT="me" HPOS="623" VPOS="483" WIDTH="37" HEIGHT="14"/>
          </TextLine>
          <TextLine HPOS="100" VPOS="515" WIDTH="560" HEIGHT="31">
            <String CONTENT="plaindre" HPOS="100" VPOS="515" WIDTH="99" HEIGHT="31"/>
            <SP/>
            <String CONTENT="longuement" HPOS="209" VPOS="515" WIDTH="147" HEIGHT="31"/>
            <SP/>
            <String CONTENT=";" HPOS="367" VPOS="525" WIDTH="6" HEIGHT="18"/>
            <SP/>
            <String CONTENT="mais" HPOS="384" VPOS="516" WIDTH="56" HEIGHT="22"/>
            <SP/>
            <String CONTENT="on" HPOS="451" VPOS="523" WIDTH="31" HEIGHT="15"/>
            <SP/>
            <String CONTENT="vient" HPOS="493" VPOS="516" WIDTH="60" HEIGHT="22"/>
            <SP/>
            <String CONTENT="d’ouvrir" HPOS="564" VPOS="515" WIDTH="96" HEIGHT="23"/>
          </TextLine>
          <TextLine HPOS="100" VPOS="555" WIDTH="560" HEIGHT="28">
            <String CONTENT="les" HPOS="100" VPOS="556" WIDTH="30" HEIGHT="22"/>
            <SP/>
            <String CONTENT="volets," HPOS="139" VPOS="556" WIDTH="76" HEIGHT="27"/>
            <SP/>
            <String CONTENT="et" HPOS="226" VPOS="562" WIDTH="21" HEIGHT="16"/>
            <SP/>
            <String CONTENT="le" HPOS="257" VPOS="556" WIDTH="21" HEIGHT="22"/>
            <SP/>
            <String CONTENT="lac" HPOS="288" VPOS="556" WIDTH="33" HEIGHT="22"/>
            <SP/>
            <String CONTENT="m’a" HPOS="331" VPOS="555" WIDTH="45" HEIGHT="23"/>
            <SP/>
            <String CONTENT="ôté" HPOS="386" VPOS="555" WIDTH="37" HEIGHT="23"/>
            <SP/>
            <String CONTENT="toute" HPOS="432" VPOS="562" WIDTH="62" HEIGHT="16"/>
            <SP/>
            <String CONTENT="ma" HPOS="504" VPOS="563" WIDTH="38" HEIGHT="15"/>
            <SP/>
            <String CONTENT="mauvaise" HPOS="552" VPOS="557" WIDTH="108" HEIGHT="21"/>
          </TextLine>
          <TextLine HPOS="100" VPOS="596" WIDTH="560" HEIGHT="30">
            <String CONTENT="humeur." HPOS="100" VPOS="596" WIDTH="100" HEIGHT="22"/>
            <SP/>
            <String CONTENT="Figurez-vous" HPOS="209" VPOS="597" WIDTH="153" HEIGHT="29"/>
            <SP/>
            <String CONTENT="un" HPOS="370" VPOS="603" WIDTH="31" HEIGHT="15"/>
            <SP/>
            <String CONTENT="miroir" HPOS="409" VPOS="597" WIDTH="79" HEIGHT="21"/>
            <SP/>
            <String CONTENT="posé" HPOS="495" VPOS="596" WIDTH="51" HEIGHT="30"/>
            <SP/>
            <String CONTENT="entre" HPOS="554" VPOS="602" WIDTH="62" HEIGHT="16"/>
            <SP/>
            <String CONTENT="des" HPOS="624" VPOS="596" WIDTH="36" HEIGHT="22"/>
          </TextLine>
          <TextLine HPOS="100" VPOS="636" WIDTH="560" HEIGHT="31">
            <String CONTENT="rochers," HPOS="100" VPOS="636" WIDTH="95" HEIGHT="28"/>
            <SP/>
            <String CONTENT="avec" HPOS="204" VPOS="644" WIDTH="49" HEIGHT="15"/>
            <SP/>
            <String CONTENT="une" HPOS="262" VPOS="644" WIDTH="43" HEIGHT="15"/>
            <SP/>
            <String CONTENT="petite" HPOS="313" VPOS="637" WIDTH="68" HEIGHT="30"/>
            <SP/>
            <String CONTENT="ville" HPOS="389" VPOS="636" WIDTH="51" HEIGHT="23"/>
            <SP/>
            <String CONTENT="qui" HPOS="448" VPOS="637" WIDTH="39" HEIGHT="30"/>
            <SP/>
            <String CONTENT="s’y" HPOS="495" VPOS="636" WIDTH="30" HEIGHT="30"/>
            <SP/>
            <String CONTENT="regarde" HPOS="533" VPOS="636" WIDTH="89" HEIGHT="31"/>
            <SP/>
            <String CONTENT="du" HPOS="630" VPOS="636" WIDTH="30" HEIGHT="23"/>
          </TextLine>
          <TextLine HPOS="100" VPOS="678" WIDTH="166" HEIGHT="21">
            <String CONTENT="matin" HPOS="100" VPOS="678" WIDTH="73" HEIGHT="21"/>
            <SP/>
            <String CONTENT="au" HPOS="182" VPOS="684" WIDTH="27" HEIGHT="15"/>
            <SP/>
            <String CONTENT="soir." HPOS="217" VPOS="678" WIDTH="49" HEIGHT="21"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="100" VPOS="717" WIDTH="560" HEIGHT="232">
          <TextLine HPOS="131" VPOS="717" WIDTH="529" HEIGHT="30">
            <String CONTENT="Les" HPOS="131" VPOS="720" WIDTH="40" HEIGHT="19"/>
            <SP/>
            <String CONTENT="habitants" HPOS="183" VPOS="717" WIDTH="112" HEIGHT="22"/>
            <SP/>
            <String CONTENT="sont" HPOS="308" VPOS="723" WIDTH="51" HEIGHT="16"/>
            <SP/>
            <String CONTENT="polis," HPOS="371" VPOS="717" WIDTH="63" HEIGHT="30"/>
            <SP/>
            <String CONTENT="curieux" HPOS="447" VPOS="718" WIDTH="87" HEIGHT="21"/>
            <SP/>
            <String CONTENT="et" HPOS="546" VPOS="723" WIDTH="22" HEIGHT="16"/>
            <SP/>
            <String CONTENT="grands" HPOS="580" VPOS="717" WIDTH="80" HEIGHT="30"/>
          </TextLine>
          <TextLine HPOS="100" VPOS="757" WIDTH="559" HEIGHT="31">
            <String CONTENT="parleurs." HPOS="100" VPOS="757" WIDTH="99" HEIGHT="31"/>
            <SP/>
            <String CONTENT="Notre" HPOS="207" VPOS="760" WIDTH="70" HEIGHT="20"/>
            <SP/>
            <String CONTENT="batelier" HPOS="285" VPOS="757" WIDTH="91" HEIGHT="22"/>
            <SP/>
            <String CONTENT="chante" HPOS="384" VPOS="757" WIDTH="81" HEIGHT="22"/>
            <SP/>
            <String CONTENT="en" HPOS="473" VPOS="765" WIDTH="29" HEIGHT="14"/>
            <SP/>
            <String CONTENT="ramant" HPOS="510" VPOS="763" WIDTH="88" HEIGHT="16"/>
            <SP/>
            <String CONTENT="l’hi" HPOS="607" VPOS="757" WIDTH="52" HEIGHT="22" SUBS_TYPE="HypPart1" SUBS_CONTENT="l’histoire"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="100" VPOS="797" WIDTH="560" HEIGHT="31">
            <String CONTENT="stoire" HPOS="100" VPOS="798" WIDTH="66" HEIGHT="22" SUBS_TYPE="HypPart2" SUBS_CONTENT="l’histoire"/>
            <SP/>
            <String CONTENT="d’une" HPOS="175" VPOS="797" WIDTH="66" HEIGHT="23"/>
            <SP/>
            <String CONTENT="fiancée" HPOS="250" VPOS="797" WIDTH="82" HEIGHT="23"/>
            <SP/>
            <String CONTENT="qui" HPOS="341" VPOS="798" WIDTH="38" HEIGHT="30"/>
            <SP/>
            <String CONTENT="attend" HPOS="388" VPOS="797" WIDTH="77" HEIGHT="23"/>
            <SP/>
            <String CONTENT="toujours" HPOS="474" VPOS="798" WIDTH="97" HEIGHT="30"/>
            <SP/>
            <String CONTENT="avec" HPOS="580" VPOS="805" WIDTH="49" HEIGHT="15"/>
            <SP/>
            <String CONTENT="sa" HPOS="638" VPOS="805" WIDTH="22" HEIGHT="15"/>
          </TextLine>
          <TextLine HPOS="100" VPOS="838" WIDTH="559" HEIGHT="30">
            <String CONTENT="lanterne" HPOS="100" VPOS="838" WIDTH="100" HEIGHT="22"/>
            <SP/>
            <String CONTENT=";" HPOS="210" VPOS="848" WIDTH="6" HEIGHT="17"/>
            <SP/>
            <String CONTENT="il" HPOS="225" VPOS="838" WIDTH="17" HEIGHT="22"/>
            <SP/>
            <String CONTENT="pleure" HPOS="250" VPOS="838" WIDTH="73" HEIGHT="30"/>
            <SP/>
            <String CONTENT="au" HPOS="331" VPOS="845" WIDTH="28" HEIGHT="15"/>
            <SP/>
            <String CONTENT="dernier" HPOS="367" VPOS="838" WIDTH="87" HEIGHT="22"/>
            <SP/>
            <String CONTENT="couplet," HPOS="463" VPOS="838" WIDTH="93" HEIGHT="30"/>
            <SP/>
            <String CONTENT="puis" HPOS="565" VPOS="839" WIDTH="47" HEIGHT="29"/>
            <SP/>
            <String CONTENT="de" HPOS="621" VPOS="838" WIDTH="38" HEIGHT="22" SUBS_TYPE="HypPart1" SUBS_CONTENT="demande"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="100" VPOS="878" WIDTH="559" HEIGHT="31">
            <String CONTENT="mande" HPOS="100" VPOS="878" WIDTH="82" HEIGHT="22" SUBS_TYPE="HypPart2" SUBS_CONTENT="demande"/>
            <SP/>
            <String CONTENT="son" HPOS="193" VPOS="886" WIDTH="41" HEIGHT="14"/>
            <SP/>
            <String CONTENT="pourboire." HPOS="245" VPOS="878" WIDTH="123" HEIGHT="31"/>
            <SP/>
            <String CONTENT="Je" HPOS="377" VPOS="881" WIDTH="25" HEIGHT="25"/>
            <SP/>
            <String CONTENT="devais" HPOS="413" VPOS="878" WIDTH="71" HEIGHT="23"/>
            <SP/>
            <String CONTENT="rester" HPOS="495" VPOS="884" WIDTH="66" HEIGHT="16"/>
            <SP/>
            <String CONTENT="une" HPOS="572" VPOS="886" WIDTH="43" HEIGHT="14"/>
            <SP/>
            <String CONTENT="se" HPOS="627" VPOS="886" WIDTH="32" HEIGHT="14" SUBS_TYPE="HypPart1" SUBS_CONTENT="semaine"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="100" VPOS="918" WIDTH="559" HEIGHT="31">
            <String CONTENT="maine" HPOS="100" VPOS="919" WIDTH="75" HEIGHT="22" SUBS_TYPE="HypPart2" SUBS_CONTENT="semaine"/>
            <SP/>
            <String CONTENT=":" HPOS="184" VPOS="927" WIDTH="5" HEIGHT="14"/>
            <SP/>
            <String CONTENT="ne" HPOS="197" VPOS="926" WIDTH="29" HEIGHT="15"/>
            <SP/>
            <String CONTENT="m’attendez" HPOS="234" VPOS="918" WIDTH="135" HEIGHT="23"/>
            <SP/>
            <String CONTENT="pas" HPOS="376" VPOS="926" WIDTH="36" HEIGHT="23"/>
            <SP/>
            <String CONTENT="avant" HPOS="420" VPOS="924" WIDTH="65" HEIGHT="17"/>
            <SP/>
            <String CONTENT="les" HPOS="493" VPOS="918" WIDTH="30" HEIGHT="23"/>
            <SP/>
            <String CONTENT="vendanges." HPOS="530" VPOS="918" WIDTH="129" HEIGHT="31"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
