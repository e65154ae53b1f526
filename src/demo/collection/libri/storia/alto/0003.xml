<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0003.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P3" PHYSICAL_IMG_NR="3" WIDTH="800" HEIGHT="1200">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="800" HEIGHT="1200">
        <TextBlock ID="B1" HPOS="212" VPOS="994" WIDTH="375" HEIGHT="37">
          <TextLine HPOS="212" VPOS="994" WIDTH="375" HEIGHT="37">
            <String CONTENT="Montelume" HPOS="212" VPOS="994" WIDTH="161" HEIGHT="27"/>
            <SP/>
            <String CONTENT="veduta" HPOS="383" VPOS="994" WIDTH="89" HEIGHT="27"/>
            <SP/>
            <String CONTENT="dal" HPOS="481" VPOS="994" WIDTH="46" HEIGHT="27"/>
            <SP/>
            <String CONTENT="lago" HPOS="535" VPOS="994" WIDTH="52" HEIGHT="37"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="285" VPOS="1047" WIDTH="232" HEIGHT="19">
          <TextLine HPOS="285" VPOS="1047" WIDTH="232" HEIGHT="19">
            <String CONTENT="O." HPOS="285" VPOS="1048" WIDTH="14" HEIGHT="13"/>
            <SP/>
            <String CONTENT="Roversi" HPOS="305" VPOS="1048" WIDTH="49" HEIGHT="13"/>
            <SP/>
            <String CONTENT="disegnò" HPOS="357" VPOS="1047" WIDTH="50" HEIGHT="19"/>
            <SP/>
            <String CONTENT="dal" HPOS="411" VPOS="1047" WIDTH="24" HEIGHT="14"/>
            <SP/>
            <String CONTENT="vero" HPOS="438" VPOS="1052" WIDTH="27" HEIGHT="9"/>
            <SP/>
            <String CONTENT="e" HPOS="469" VPOS="1052" WIDTH="7" HEIGHT="9"/>
            <SP/>
            <String CONTENT="incise" HPOS="480" VPOS="1048" WIDTH="37" HEIGHT="13"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
