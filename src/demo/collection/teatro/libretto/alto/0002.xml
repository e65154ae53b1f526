<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0002.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P2" PHYSICAL_IMG_NR="2" WIDTH="700" HEIGHT="1060">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="700" HEIGHT="1060">
        <TextBlock ID="B1" HPOS="206" VPOS="193" WIDTH="283" HEIGHT="28">
          <TextLine HPOS="206" VPOS="193" WIDTH="283" HEIGHT="28">
            <String CONTENT="PERSONAGGI" HPOS="206" VPOS="193" WIDTH="283" HEIGHT="28"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="100" VPOS="328" WIDTH="500" HEIGHT="28">
          <TextLine HPOS="100" VPOS="328" WIDTH="500" HEIGHT="28">
            <String CONTENT="Lucia," HPOS="100" VPOS="329" WIDTH="66" HEIGHT="24"/>
            <SP/>
            <String CONTENT="filatrice" HPOS="173" VPOS="328" WIDTH="83" HEIGHT="21"/>
            <SP/>
            <String CONTENT="soprano" HPOS="515" VPOS="335" WIDTH="85" HEIGHT="21"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="101" VPOS="368" WIDTH="499" HEIGHT="28">
          <TextLine HPOS="101" VPOS="368" WIDTH="499" HEIGHT="28">
            <String CONTENT="Corrado," HPOS="101" VPOS="368" WIDTH="97" HEIGHT="25"/>
            <SP/>
            <String CONTENT="pescatore" HPOS="204" VPOS="374" WIDTH="98" HEIGHT="22"/>
            <SP/>
            <String CONTENT="tenore" HPOS="530" VPOS="374" WIDTH="70" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="100" VPOS="409" WIDTH="500" HEIGHT="20">
          <TextLine HPOS="100" VPOS="409" WIDTH="500" HEIGHT="20">
            <String CONTENT="Il" HPOS="100" VPOS="409" WIDTH="17" HEIGHT="20"/>
            <SP/>
            <String CONTENT="Conte" HPOS="124" VPOS="411" WIDTH="67" HEIGHT="18"/>
            <SP/>
            <String CONTENT="della" HPOS="197" VPOS="409" WIDTH="51" HEIGHT="20"/>
            <SP/>
            <String CONTENT="Rocca" HPOS="254" VPOS="411" WIDTH="66" HEIGHT="18"/>
            <SP/>
            <String CONTENT="baritono" HPOS="505" VPOS="409" WIDTH="95" HEIGHT="20"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="100" VPOS="449" WIDTH="500" HEIGHT="27">
          <TextLine HPOS="100" VPOS="449" WIDTH="500" HEIGHT="27">
            <String CONTENT="La" HPOS="100" VPOS="451" WIDTH="28" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Regina" HPOS="134" VPOS="450" WIDTH="77" HEIGHT="26"/>
            <SP/>
            <String CONTENT="delle" HPOS="217" VPOS="449" WIDTH="51" HEIGHT="20"/>
            <SP/>
            <String CONTENT="acque" HPOS="274" VPOS="456" WIDTH="60" HEIGHT="20"/>
            <SP/>
            <String CONTENT="contralto" HPOS="499" VPOS="449" WIDTH="101" HEIGHT="20"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="182" VPOS="541" WIDTH="337" HEIGHT="27">
          <TextLine HPOS="182" VPOS="541" WIDTH="337" HEIGHT="27">
            <String CONTENT="Coro" HPOS="182" VPOS="542" WIDTH="43" HEIGHT="19"/>
            <SP/>
            <String CONTENT="di" HPOS="232" VPOS="541" WIDTH="21" HEIGHT="20"/>
            <SP/>
            <String CONTENT="pescatori," HPOS="255" VPOS="544" WIDTH="91" HEIGHT="24"/>
            <SP/>
            <String CONTENT="filatrici" HPOS="349" VPOS="541" WIDTH="78" HEIGHT="27"/>
            <SP/>
            <String CONTENT="e" HPOS="433" VPOS="549" WIDTH="9" HEIGHT="12"/>
            <SP/>
            <String CONTENT="ondine." HPOS="449" VPOS="541" WIDTH="70" HEIGHT="20"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="162" VPOS="622" WIDTH="376" HEIGHT="23">
          <TextLine HPOS="162" VPOS="622" WIDTH="376" HEIGHT="23">
            <String CONTENT="La" HPOS="162" VPOS="625" WIDTH="25" HEIGHT="16"/>
            <SP/>
            <String CONTENT="scena" HPOS="192" VPOS="629" WIDTH="51" HEIGHT="12"/>
            <SP/>
            <String CONTENT="è" HPOS="248" VPOS="622" WIDTH="10" HEIGHT="19"/>
            <SP/>
            <String CONTENT="a" HPOS="263" VPOS="629" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="Montelume," HPOS="278" VPOS="622" WIDTH="118" HEIGHT="23"/>
            <SP/>
            <String CONTENT="nel" HPOS="402" VPOS="622" WIDTH="30" HEIGHT="19"/>
            <SP/>
            <String CONTENT="secolo" HPOS="438" VPOS="622" WIDTH="58" HEIGHT="19"/>
            <SP/>
            <String CONTENT="XII." HPOS="501" VPOS="625" WIDTH="37" HEIGHT="16"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="338" VPOS="758" WIDTH="31" HEIGHT="55">
          <TextLine HPOS="338" VPOS="758" WIDTH="31" HEIGHT="55">
            <String CONTENT="❦" HPOS="338" VPOS="758" WIDTH="31" HEIGHT="55"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
