<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0002.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P2" PHYSICAL_IMG_NR="2" WIDTH="800" HEIGHT="1200">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="800" HEIGHT="1200">
        <TextBlock ID="B1" HPOS="191" VPOS="153" WIDTH="410" HEIGHT="70">
          <TextLine HPOS="191" VPOS="153" WIDTH="410" HEIGHT="70">
            <String CONTENT="STORIA" HPOS="191" VPOS="153" WIDTH="410" HEIGHT="70"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="271" VPOS="267" WIDTH="255" HEIGHT="24">
          <TextLine HPOS="271" VPOS="267" WIDTH="255" HEIGHT="24">
            <String CONTENT="DELLA" HPOS="271" VPOS="272" WIDTH="102" HEIGHT="19"/>
            <SP/>
            <String CONTENT="CITTÀ" HPOS="386" VPOS="267" WIDTH="94" HEIGHT="24"/>
            <SP/>
            <String CONTENT="DI" HPOS="493" VPOS="273" WIDTH="33" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="144" VPOS="330" WIDTH="504" HEIGHT="50">
          <TextLine HPOS="144" VPOS="330" WIDTH="504" HEIGHT="50">
            <String CONTENT="MONTELUME" HPOS="144" VPOS="330" WIDTH="504" HEIGHT="50"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="244" VPOS="418" WIDTH="314" HEIGHT="31">
          <TextLine HPOS="244" VPOS="418" WIDTH="314" HEIGHT="31">
            <String CONTENT="dalle" HPOS="244" VPOS="418" WIDTH="55" HEIGHT="23"/>
            <SP/>
            <String CONTENT="origini" HPOS="307" VPOS="421" WIDTH="75" HEIGHT="28"/>
            <SP/>
            <String CONTENT="ai" HPOS="389" VPOS="421" WIDTH="23" HEIGHT="20"/>
            <SP/>
            <String CONTENT="giorni" HPOS="414" VPOS="421" WIDTH="73" HEIGHT="28"/>
            <SP/>
            <String CONTENT="nostri" HPOS="494" VPOS="421" WIDTH="64" HEIGHT="20"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="261" VPOS="488" WIDTH="275" HEIGHT="13">
          <TextLine HPOS="261" VPOS="488" WIDTH="275" HEIGHT="13">
            <String CONTENT="NARRATA" HPOS="261" VPOS="488" WIDTH="101" HEIGHT="13"/>
            <SP/>
            <String CONTENT="DAL" HPOS="371" VPOS="488" WIDTH="42" HEIGHT="13"/>
            <SP/>
            <String CONTENT="CANONICO" HPOS="422" VPOS="488" WIDTH="114" HEIGHT="13"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="200" VPOS="527" WIDTH="396" HEIGHT="22">
          <TextLine HPOS="200" VPOS="527" WIDTH="396" HEIGHT="22">
            <String CONTENT="ANSELMO" HPOS="200" VPOS="527" WIDTH="171" HEIGHT="22"/>
            <SP/>
            <String CONTENT="VALDRIGHI" HPOS="387" VPOS="527" WIDTH="209" HEIGHT="22"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="300" VPOS="994" WIDTH="196" HEIGHT="19">
          <TextLine HPOS="300" VPOS="994" WIDTH="196" HEIGHT="19">
            <String CONTENT="MONTELUME" HPOS="300" VPOS="994" WIDTH="196" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="281" VPOS="1031" WIDTH="239" HEIGHT="24">
          <TextLine HPOS="281" VPOS="1031" WIDTH="239" HEIGHT="24">
            <String CONTENT="dalla" HPOS="281" VPOS="1031" WIDTH="47" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Tipografia" HPOS="335" VPOS="1031" WIDTH="92" HEIGHT="24"/>
            <SP/>
            <String CONTENT="Berlenghi" HPOS="432" VPOS="1031" WIDTH="88" HEIGHT="24"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B9" HPOS="323" VPOS="1075" WIDTH="151" HEIGHT="14">
          <TextLine HPOS="323" VPOS="1075" WIDTH="151" HEIGHT="14">
            <String CONTENT="MDCCCXLVII" HPOS="323" VPOS="1075" WIDTH="151" HEIGHT="14"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
