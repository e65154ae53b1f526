<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0009.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P9" PHYSICAL_IMG_NR="9" WIDTH="800" HEIGHT="1200">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="800" HEIGHT="1200">
        <TextBlock ID="B1" HPOS="115" VPOS="90" WIDTH="10" HEIGHT="15">
          <TextLine HPOS="115" VPOS="90" WIDTH="10" HEIGHT="15">
            <String CONTENT="6" HPOS="115" VPOS="90" WIDTH="10" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="281" VPOS="92" WIDTH="236" HEIGHT="13">
          <TextLine HPOS="281" VPOS="92" WIDTH="236" HEIGHT="13">
            <String CONTENT="STORIA" HPOS="281" VPOS="92" WIDTH="72" HEIGHT="13"/>
            <SP/>
            <String CONTENT="DI" HPOS="361" VPOS="93" WIDTH="22" HEIGHT="12"/>
            <SP/>
            <String CONTENT="MONTELUME" HPOS="391" VPOS="92" WIDTH="126" HEIGHT="13"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="109" VPOS="154" WIDTH="581" HEIGHT="217">
          <TextLine HPOS="141" VPOS="154" WIDTH="548" HEIGHT="30">
            <String CONTENT="Qui" HPOS="141" VPOS="155" WIDTH="43" HEIGHT="28"/>
            <SP/>
            <String CONTENT="depongo" HPOS="192" VPOS="154" WIDTH="99" HEIGHT="30"/>
            <SP/>
            <String CONTENT="la" HPOS="299" VPOS="154" WIDTH="20" HEIGHT="22"/>
            <SP/>
            <String CONTENT="penna." HPOS="326" VPOS="161" WIDTH="76" HEIGHT="23"/>
            <SP/>
            <String CONTENT="Altri" HPOS="410" VPOS="154" WIDTH="56" HEIGHT="22"/>
            <SP/>
            <String CONTENT="dirà," HPOS="474" VPOS="154" WIDTH="52" HEIGHT="27"/>
            <SP/>
            <String CONTENT="con" HPOS="535" VPOS="161" WIDTH="42" HEIGHT="15"/>
            <SP/>
            <String CONTENT="più" HPOS="584" VPOS="154" WIDTH="37" HEIGHT="30"/>
            <SP/>
            <String CONTENT="inge" HPOS="628" VPOS="155" WIDTH="61" HEIGHT="29" SUBS_TYPE="HypPart1" SUBS_CONTENT="ingegno,"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="109" VPOS="193" WIDTH="581" HEIGHT="30">
            <String CONTENT="gno," HPOS="109" VPOS="200" WIDTH="53" HEIGHT="23" SUBS_TYPE="HypPart2" SUBS_CONTENT="ingegno,"/>
            <SP/>
            <String CONTENT="le" HPOS="169" VPOS="193" WIDTH="20" HEIGHT="22"/>
            <SP/>
            <String CONTENT="cose" HPOS="196" VPOS="201" WIDTH="47" HEIGHT="14"/>
            <SP/>
            <String CONTENT="che" HPOS="250" VPOS="193" WIDTH="40" HEIGHT="22"/>
            <SP/>
            <String CONTENT="verranno;" HPOS="296" VPOS="200" WIDTH="113" HEIGHT="20"/>
            <SP/>
            <String CONTENT="a" HPOS="416" VPOS="201" WIDTH="12" HEIGHT="14"/>
            <SP/>
            <String CONTENT="me" HPOS="435" VPOS="200" WIDTH="35" HEIGHT="15"/>
            <SP/>
            <String CONTENT="basta" HPOS="477" VPOS="193" WIDTH="59" HEIGHT="22"/>
            <SP/>
            <String CONTENT="aver" HPOS="543" VPOS="200" WIDTH="47" HEIGHT="15"/>
            <SP/>
            <String CONTENT="raccolto" HPOS="596" VPOS="193" WIDTH="94" HEIGHT="22"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="232" WIDTH="580" HEIGHT="30">
            <String CONTENT="le" HPOS="110" VPOS="232" WIDTH="20" HEIGHT="22"/>
            <SP/>
            <String CONTENT="passate" HPOS="137" VPOS="238" WIDTH="77" HEIGHT="24"/>
            <SP/>
            <String CONTENT="prima" HPOS="221" VPOS="233" WIDTH="70" HEIGHT="29"/>
            <SP/>
            <String CONTENT="che" HPOS="298" VPOS="232" WIDTH="39" HEIGHT="22"/>
            <SP/>
            <String CONTENT="i" HPOS="344" VPOS="233" WIDTH="9" HEIGHT="21"/>
            <SP/>
            <String CONTENT="topi" HPOS="359" VPOS="233" WIDTH="47" HEIGHT="29"/>
            <SP/>
            <String CONTENT="dell’archivio" HPOS="413" VPOS="232" WIDTH="144" HEIGHT="22"/>
            <SP/>
            <String CONTENT="finissero" HPOS="564" VPOS="232" WIDTH="96" HEIGHT="22"/>
            <SP/>
            <String CONTENT="di" HPOS="667" VPOS="232" WIDTH="23" HEIGHT="22"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="271" WIDTH="580" HEIGHT="30">
            <String CONTENT="leggerle." HPOS="110" VPOS="271" WIDTH="97" HEIGHT="30"/>
            <SP/>
            <String CONTENT="E" HPOS="218" VPOS="274" WIDTH="17" HEIGHT="19"/>
            <SP/>
            <String CONTENT="se" HPOS="246" VPOS="279" WIDTH="20" HEIGHT="14"/>
            <SP/>
            <String CONTENT="il" HPOS="277" VPOS="271" WIDTH="17" HEIGHT="22"/>
            <SP/>
            <String CONTENT="lettore," HPOS="304" VPOS="271" WIDTH="84" HEIGHT="27"/>
            <SP/>
            <String CONTENT="tornando" HPOS="399" VPOS="271" WIDTH="109" HEIGHT="22"/>
            <SP/>
            <String CONTENT="una" HPOS="519" VPOS="278" WIDTH="43" HEIGHT="15"/>
            <SP/>
            <String CONTENT="sera" HPOS="573" VPOS="278" WIDTH="43" HEIGHT="15"/>
            <SP/>
            <String CONTENT="per" HPOS="627" VPOS="278" WIDTH="36" HEIGHT="23"/>
            <SP/>
            <String CONTENT="il" HPOS="673" VPOS="271" WIDTH="17" HEIGHT="22"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="310" WIDTH="580" HEIGHT="30">
            <String CONTENT="lago," HPOS="110" VPOS="310" WIDTH="56" HEIGHT="30"/>
            <SP/>
            <String CONTENT="vedrà" HPOS="178" VPOS="310" WIDTH="62" HEIGHT="22"/>
            <SP/>
            <String CONTENT="splendere" HPOS="251" VPOS="310" WIDTH="108" HEIGHT="30"/>
            <SP/>
            <String CONTENT="un" HPOS="370" VPOS="317" WIDTH="30" HEIGHT="15"/>
            <SP/>
            <String CONTENT="lume" HPOS="412" VPOS="310" WIDTH="58" HEIGHT="22"/>
            <SP/>
            <String CONTENT="sul" HPOS="482" VPOS="310" WIDTH="31" HEIGHT="22"/>
            <SP/>
            <String CONTENT="monte," HPOS="524" VPOS="316" WIDTH="84" HEIGHT="21"/>
            <SP/>
            <String CONTENT="voglia" HPOS="619" VPOS="310" WIDTH="71" HEIGHT="30"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="349" WIDTH="375" HEIGHT="22">
            <String CONTENT="ricordarsi" HPOS="110" VPOS="349" WIDTH="111" HEIGHT="22"/>
            <SP/>
            <String CONTENT="di" HPOS="229" VPOS="349" WIDTH="23" HEIGHT="22"/>
            <SP/>
            <String CONTENT="chi" HPOS="260" VPOS="349" WIDTH="36" HEIGHT="22"/>
            <SP/>
            <String CONTENT="lo" HPOS="304" VPOS="349" WIDTH="22" HEIGHT="22"/>
            <SP/>
            <String CONTENT="tenne" HPOS="334" VPOS="355" WIDTH="66" HEIGHT="16"/>
            <SP/>
            <String CONTENT="acceso." HPOS="408" VPOS="357" WIDTH="77" HEIGHT="14"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="369" VPOS="1045" WIDTH="59" HEIGHT="16">
          <TextLine HPOS="369" VPOS="1045" WIDTH="59" HEIGHT="16">
            <String CONTENT="FINE" HPOS="369" VPOS="1045" WIDTH="59" HEIGHT="16"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
