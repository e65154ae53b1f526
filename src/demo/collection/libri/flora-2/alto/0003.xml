<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0003.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P3" PHYSICAL_IMG_NR="3" WIDTH="800" HEIGHT="1160">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="800" HEIGHT="1160">
        <TextBlock ID="B1" HPOS="292" VPOS="1006" WIDTH="219" HEIGHT="35">
          <TextLine HPOS="292" VPOS="1006" WIDTH="219" HEIGHT="35">
            <String CONTENT="Crocus" HPOS="292" VPOS="1006" WIDTH="85" HEIGHT="25"/>
            <SP/>
            <String CONTENT="pastorum" HPOS="381" VPOS="1011" WIDTH="130" HEIGHT="30"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="223" VPOS="1060" WIDTH="351" HEIGHT="13">
          <TextLine HPOS="223" VPOS="1060" WIDTH="351" HEIGHT="13">
            <String CONTENT="TAV." HPOS="223" VPOS="1060" WIDTH="45" HEIGHT="13"/>
            <SP/>
            <String CONTENT="II." HPOS="277" VPOS="1060" WIDTH="22" HEIGHT="13"/>
            <SP/>
            <String CONTENT="ZAFFERANO" HPOS="308" VPOS="1060" WIDTH="124" HEIGHT="13"/>
            <SP/>
            <String CONTENT="DEI" HPOS="441" VPOS="1060" WIDTH="36" HEIGHT="13"/>
            <SP/>
            <String CONTENT="PASTORI" HPOS="486" VPOS="1060" WIDTH="88" HEIGHT="13"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
