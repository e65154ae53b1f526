<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0002.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P2" PHYSICAL_IMG_NR="2" WIDTH="800" HEIGHT="1120">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="800" HEIGHT="1120">
        <TextBlock ID="B1" HPOS="239" VPOS="223" WIDTH="315" HEIGHT="28">
          <TextLine HPOS="239" VPOS="223" WIDTH="315" HEIGHT="28">
            <String CONTENT="AD" HPOS="239" VPOS="223" WIDTH="60" HEIGHT="28"/>
            <SP/>
            <String CONTENT="LECTOREM" HPOS="318" VPOS="223" WIDTH="236" HEIGHT="28"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="110" VPOS="309" WIDTH="581" HEIGHT="313">
          <TextLine HPOS="110" VPOS="309" WIDTH="580" HEIGHT="108">
            <String CONTENT="Cum" HPOS="110" VPOS="309" WIDTH="165" HEIGHT="108"/>
            <SP/>
            <String CONTENT="saepe" HPOS="289" VPOS="317" WIDTH="60" HEIGHT="23"/>
            <SP/>
            <String CONTENT="noctu" HPOS="364" VPOS="315" WIDTH="69" HEIGHT="17"/>
            <SP/>
            <String CONTENT="in" HPOS="447" VPOS="311" WIDTH="25" HEIGHT="21"/>
            <SP/>
            <String CONTENT="ripa" HPOS="487" VPOS="311" WIDTH="46" HEIGHT="29"/>
            <SP/>
            <String CONTENT="lacus" HPOS="547" VPOS="309" WIDTH="58" HEIGHT="23"/>
            <SP/>
            <String CONTENT="nostri" HPOS="619" VPOS="311" WIDTH="71" HEIGHT="21"/>
          </TextLine>
          <TextLine HPOS="230" VPOS="350" WIDTH="459" HEIGHT="30">
            <String CONTENT="ambularem," HPOS="230" VPOS="350" WIDTH="145" HEIGHT="27"/>
            <SP/>
            <String CONTENT="stellasque" HPOS="390" VPOS="350" WIDTH="112" HEIGHT="30"/>
            <SP/>
            <String CONTENT="in" HPOS="517" VPOS="351" WIDTH="26" HEIGHT="21"/>
            <SP/>
            <String CONTENT="aqua" HPOS="558" VPOS="357" WIDTH="55" HEIGHT="23"/>
            <SP/>
            <String CONTENT="tran" HPOS="627" VPOS="356" WIDTH="62" HEIGHT="16" SUBS_TYPE="HypPart1" SUBS_CONTENT="tranquilla"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="230" VPOS="390" WIDTH="460" HEIGHT="31">
            <String CONTENT="quilla" HPOS="230" VPOS="390" WIDTH="68" HEIGHT="31" SUBS_TYPE="HypPart2" SUBS_CONTENT="tranquilla"/>
            <SP/>
            <String CONTENT="non" HPOS="308" VPOS="398" WIDTH="49" HEIGHT="14"/>
            <SP/>
            <String CONTENT="minus" HPOS="367" VPOS="391" WIDTH="74" HEIGHT="21"/>
            <SP/>
            <String CONTENT="clare" HPOS="451" VPOS="390" WIDTH="56" HEIGHT="22"/>
            <SP/>
            <String CONTENT="quam" HPOS="517" VPOS="398" WIDTH="67" HEIGHT="23"/>
            <SP/>
            <String CONTENT="in" HPOS="594" VPOS="391" WIDTH="26" HEIGHT="21"/>
            <SP/>
            <String CONTENT="caelo" HPOS="630" VPOS="390" WIDTH="60" HEIGHT="22"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="430" WIDTH="580" HEIGHT="31">
            <String CONTENT="viderem," HPOS="110" VPOS="430" WIDTH="104" HEIGHT="28"/>
            <SP/>
            <String CONTENT="coepi" HPOS="223" VPOS="431" WIDTH="61" HEIGHT="30"/>
            <SP/>
            <String CONTENT="cogitare" HPOS="292" VPOS="431" WIDTH="96" HEIGHT="30"/>
            <SP/>
            <String CONTENT="quo" HPOS="396" VPOS="438" WIDTH="44" HEIGHT="23"/>
            <SP/>
            <String CONTENT="ordine" HPOS="448" VPOS="430" WIDTH="78" HEIGHT="23"/>
            <SP/>
            <String CONTENT="tanta" HPOS="534" VPOS="436" WIDTH="62" HEIGHT="17"/>
            <SP/>
            <String CONTENT="lumina" HPOS="603" VPOS="430" WIDTH="87" HEIGHT="23"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="472" WIDTH="581" HEIGHT="31">
            <String CONTENT="moverentur." HPOS="110" VPOS="477" WIDTH="147" HEIGHT="16"/>
            <SP/>
            <String CONTENT="Quae" HPOS="273" VPOS="473" WIDTH="61" HEIGHT="30"/>
            <SP/>
            <String CONTENT="igitur" HPOS="349" VPOS="472" WIDTH="68" HEIGHT="29"/>
            <SP/>
            <String CONTENT="per" HPOS="431" VPOS="478" WIDTH="38" HEIGHT="23"/>
            <SP/>
            <String CONTENT="viginti" HPOS="483" VPOS="472" WIDTH="81" HEIGHT="29"/>
            <SP/>
            <String CONTENT="annos" HPOS="578" VPOS="478" WIDTH="71" HEIGHT="15"/>
            <SP/>
            <String CONTENT="ex" HPOS="664" VPOS="478" WIDTH="27" HEIGHT="15"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="511" WIDTH="579" HEIGHT="27">
            <String CONTENT="turri" HPOS="110" VPOS="512" WIDTH="55" HEIGHT="21"/>
            <SP/>
            <String CONTENT="observavi," HPOS="173" VPOS="511" WIDTH="117" HEIGHT="27"/>
            <SP/>
            <String CONTENT="ea" HPOS="299" VPOS="519" WIDTH="24" HEIGHT="14"/>
            <SP/>
            <String CONTENT="in" HPOS="331" VPOS="512" WIDTH="25" HEIGHT="21"/>
            <SP/>
            <String CONTENT="hunc" HPOS="364" VPOS="511" WIDTH="60" HEIGHT="22"/>
            <SP/>
            <String CONTENT="libellum" HPOS="432" VPOS="511" WIDTH="102" HEIGHT="22"/>
            <SP/>
            <String CONTENT="breviter" HPOS="541" VPOS="511" WIDTH="94" HEIGHT="22"/>
            <SP/>
            <String CONTENT="col" HPOS="642" VPOS="511" WIDTH="47" HEIGHT="22" SUBS_TYPE="HypPart1" SUBS_CONTENT="collegi,"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="551" WIDTH="579" HEIGHT="31">
            <String CONTENT="legi," HPOS="110" VPOS="551" WIDTH="51" HEIGHT="31" SUBS_TYPE="HypPart2" SUBS_CONTENT="collegi,"/>
            <SP/>
            <String CONTENT="non" HPOS="170" VPOS="559" WIDTH="49" HEIGHT="15"/>
            <SP/>
            <String CONTENT="ut" HPOS="227" VPOS="557" WIDTH="25" HEIGHT="17"/>
            <SP/>
            <String CONTENT="doctos" HPOS="261" VPOS="551" WIDTH="77" HEIGHT="23"/>
            <SP/>
            <String CONTENT="docerem," HPOS="347" VPOS="551" WIDTH="109" HEIGHT="28"/>
            <SP/>
            <String CONTENT="sed" HPOS="466" VPOS="551" WIDTH="37" HEIGHT="23"/>
            <SP/>
            <String CONTENT="ut" HPOS="511" VPOS="557" WIDTH="24" HEIGHT="17"/>
            <SP/>
            <String CONTENT="nautis" HPOS="544" VPOS="552" WIDTH="72" HEIGHT="22"/>
            <SP/>
            <String CONTENT="et" HPOS="625" VPOS="557" WIDTH="22" HEIGHT="17"/>
            <SP/>
            <String CONTENT="pi" HPOS="655" VPOS="552" WIDTH="34" HEIGHT="30" SUBS_TYPE="HypPart1" SUBS_CONTENT="piscatoribus"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="591" WIDTH="255" HEIGHT="31">
            <String CONTENT="scatoribus" HPOS="110" VPOS="591" WIDTH="118" HEIGHT="23" SUBS_TYPE="HypPart2" SUBS_CONTENT="piscatoribus"/>
            <SP/>
            <String CONTENT="prodessem." HPOS="236" VPOS="591" WIDTH="129" HEIGHT="31"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="110" VPOS="632" WIDTH="580" HEIGHT="272">
          <TextLine HPOS="141" VPOS="632" WIDTH="549" HEIGHT="30">
            <String CONTENT="Primum" HPOS="141" VPOS="633" WIDTH="101" HEIGHT="21"/>
            <SP/>
            <String CONTENT="de" HPOS="252" VPOS="632" WIDTH="27" HEIGHT="22"/>
            <SP/>
            <String CONTENT="figura" HPOS="289" VPOS="632" WIDTH="70" HEIGHT="30"/>
            <SP/>
            <String CONTENT="mundi" HPOS="368" VPOS="632" WIDTH="81" HEIGHT="22"/>
            <SP/>
            <String CONTENT="dicemus," HPOS="458" VPOS="632" WIDTH="105" HEIGHT="27"/>
            <SP/>
            <String CONTENT="deinde" HPOS="573" VPOS="632" WIDTH="80" HEIGHT="22"/>
            <SP/>
            <String CONTENT="de" HPOS="663" VPOS="632" WIDTH="27" HEIGHT="22"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="672" WIDTH="579" HEIGHT="31">
            <String CONTENT="circulis," HPOS="110" VPOS="672" WIDTH="92" HEIGHT="28"/>
            <SP/>
            <String CONTENT="postremo" HPOS="218" VPOS="678" WIDTH="112" HEIGHT="25"/>
            <SP/>
            <String CONTENT="de" HPOS="347" VPOS="672" WIDTH="27" HEIGHT="23"/>
            <SP/>
            <String CONTENT="ortu" HPOS="390" VPOS="678" WIDTH="51" HEIGHT="17"/>
            <SP/>
            <String CONTENT="et" HPOS="457" VPOS="678" WIDTH="22" HEIGHT="16"/>
            <SP/>
            <String CONTENT="occasu" HPOS="496" VPOS="680" WIDTH="76" HEIGHT="15"/>
            <SP/>
            <String CONTENT="siderum." HPOS="588" VPOS="672" WIDTH="101" HEIGHT="23"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="712" WIDTH="580" HEIGHT="28">
            <String CONTENT="Luna" HPOS="110" VPOS="715" WIDTH="63" HEIGHT="20"/>
            <SP/>
            <String CONTENT="enim" HPOS="184" VPOS="713" WIDTH="62" HEIGHT="22"/>
            <SP/>
            <String CONTENT="mensem" HPOS="257" VPOS="720" WIDTH="101" HEIGHT="15"/>
            <SP/>
            <String CONTENT="metitur," HPOS="369" VPOS="713" WIDTH="99" HEIGHT="27"/>
            <SP/>
            <String CONTENT="sol" HPOS="480" VPOS="712" WIDTH="33" HEIGHT="23"/>
            <SP/>
            <String CONTENT="annum," HPOS="524" VPOS="720" WIDTH="93" HEIGHT="20"/>
            <SP/>
            <String CONTENT="stella" HPOS="629" VPOS="712" WIDTH="61" HEIGHT="23"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="753" WIDTH="580" HEIGHT="30">
            <String CONTENT="autem" HPOS="110" VPOS="759" WIDTH="75" HEIGHT="16"/>
            <SP/>
            <String CONTENT="polaris" HPOS="194" VPOS="753" WIDTH="79" HEIGHT="30"/>
            <SP/>
            <String CONTENT="viam" HPOS="283" VPOS="754" WIDTH="59" HEIGHT="21"/>
            <SP/>
            <String CONTENT="in" HPOS="352" VPOS="754" WIDTH="25" HEIGHT="21"/>
            <SP/>
            <String CONTENT="tenebris" HPOS="387" VPOS="753" WIDTH="95" HEIGHT="22"/>
            <SP/>
            <String CONTENT="ostendit." HPOS="492" VPOS="753" WIDTH="103" HEIGHT="22"/>
            <SP/>
            <String CONTENT="Si" HPOS="606" VPOS="754" WIDTH="21" HEIGHT="21"/>
            <SP/>
            <String CONTENT="quid" HPOS="637" VPOS="753" WIDTH="53" HEIGHT="30"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="793" WIDTH="579" HEIGHT="31">
            <String CONTENT="erravi," HPOS="110" VPOS="794" WIDTH="75" HEIGHT="26"/>
            <SP/>
            <String CONTENT="nubibus" HPOS="193" VPOS="793" WIDTH="95" HEIGHT="22"/>
            <SP/>
            <String CONTENT="imputa," HPOS="295" VPOS="794" WIDTH="92" HEIGHT="30"/>
            <SP/>
            <String CONTENT="quae" HPOS="395" VPOS="801" WIDTH="54" HEIGHT="23"/>
            <SP/>
            <String CONTENT="apud" HPOS="456" VPOS="793" WIDTH="57" HEIGHT="31"/>
            <SP/>
            <String CONTENT="nos" HPOS="520" VPOS="801" WIDTH="41" HEIGHT="14"/>
            <SP/>
            <String CONTENT="frequenti" HPOS="568" VPOS="793" WIDTH="121" HEIGHT="31" SUBS_TYPE="HypPart1" SUBS_CONTENT="frequentissimae"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="833" WIDTH="579" HEIGHT="31">
            <String CONTENT="ssimae" HPOS="110" VPOS="834" WIDTH="77" HEIGHT="22" SUBS_TYPE="HypPart2" SUBS_CONTENT="frequentissimae"/>
            <SP/>
            <String CONTENT="sunt;" HPOS="197" VPOS="839" WIDTH="58" HEIGHT="22"/>
            <SP/>
            <String CONTENT="si" HPOS="264" VPOS="834" WIDTH="18" HEIGHT="22"/>
            <SP/>
            <String CONTENT="quid" HPOS="292" VPOS="833" WIDTH="54" HEIGHT="31"/>
            <SP/>
            <String CONTENT="recte" HPOS="355" VPOS="839" WIDTH="57" HEIGHT="17"/>
            <SP/>
            <String CONTENT="dixi," HPOS="422" VPOS="833" WIDTH="53" HEIGHT="28"/>
            <SP/>
            <String CONTENT="caelo" HPOS="485" VPOS="833" WIDTH="61" HEIGHT="23"/>
            <SP/>
            <String CONTENT="gratias" HPOS="555" VPOS="834" WIDTH="79" HEIGHT="30"/>
            <SP/>
            <String CONTENT="age." HPOS="644" VPOS="841" WIDTH="45" HEIGHT="23"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="874" WIDTH="262" HEIGHT="30">
            <String CONTENT="Vale," HPOS="110" VPOS="874" WIDTH="57" HEIGHT="27"/>
            <SP/>
            <String CONTENT="et" HPOS="176" VPOS="880" WIDTH="21" HEIGHT="16"/>
            <SP/>
            <String CONTENT="sursum" HPOS="206" VPOS="881" WIDTH="84" HEIGHT="15"/>
            <SP/>
            <String CONTENT="aspice." HPOS="298" VPOS="875" WIDTH="74" HEIGHT="29"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="390" VPOS="985" WIDTH="26" HEIGHT="46">
          <TextLine HPOS="390" VPOS="985" WIDTH="26" HEIGHT="46">
            <String CONTENT="❦" HPOS="390" VPOS="985" WIDTH="26" HEIGHT="46"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
