<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0001.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P1" PHYSICAL_IMG_NR="1" WIDTH="800" HEIGHT="1200">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="800" HEIGHT="1200">
        <TextBlock ID="B1" HPOS="374" VPOS="349" WIDTH="188" HEIGHT="32">
          <TextLine HPOS="374" VPOS="349" WIDTH="188" HEIGHT="32">
            <String CONTENT="STORIA" HPOS="374" VPOS="349" WIDTH="188" HEIGHT="32"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="351" VPOS="423" WIDTH="234" HEIGHT="18">
          <TextLine HPOS="351" VPOS="423" WIDTH="234" HEIGHT="18">
            <String CONTENT="DI" HPOS="351" VPOS="423" WIDTH="32" HEIGHT="18"/>
            <SP/>
            <String CONTENT="MONTELUME" HPOS="396" VPOS="423" WIDTH="189" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
