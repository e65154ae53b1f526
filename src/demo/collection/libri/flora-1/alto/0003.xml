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
        <TextBlock ID="B1" HPOS="262" VPOS="1004" WIDTH="280" HEIGHT="37">
          <TextLine HPOS="262" VPOS="1004" WIDTH="280" HEIGHT="37">
            <String CONTENT="Calendula" HPOS="262" VPOS="1004" WIDTH="138" HEIGHT="27"/>
            <SP/>
            <String CONTENT="portuensis" HPOS="404" VPOS="1007" WIDTH="138" HEIGHT="34"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="229" VPOS="1060" WIDTH="339" HEIGHT="13">
          <TextLine HPOS="229" VPOS="1060" WIDTH="339" HEIGHT="13">
            <String CONTENT="TAV." HPOS="229" VPOS="1060" WIDTH="45" HEIGHT="13"/>
            <SP/>
            <String CONTENT="I." HPOS="283" VPOS="1060" WIDTH="13" HEIGHT="13"/>
            <SP/>
            <String CONTENT="FIORRANCIO" HPOS="305" VPOS="1060" WIDTH="134" HEIGHT="13"/>
            <SP/>
            <String CONTENT="DEL" HPOS="448" VPOS="1060" WIDTH="41" HEIGHT="13"/>
            <SP/>
            <String CONTENT="PORTO" HPOS="498" VPOS="1060" WIDTH="70" HEIGHT="13"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
