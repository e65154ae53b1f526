<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0001.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P1" PHYSICAL_IMG_NR="1" WIDTH="800" HEIGHT="1160">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="800" HEIGHT="1160">
        <TextBlock ID="B1" HPOS="199" VPOS="128" WIDTH="392" HEIGHT="75">
          <TextLine HPOS="199" VPOS="128" WIDTH="392" HEIGHT="75">
            <String CONTENT="FLORA" HPOS="199" VPOS="128" WIDTH="392" HEIGHT="75"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="184" VPOS="244" WIDTH="428" HEIGHT="19">
          <TextLine HPOS="184" VPOS="244" WIDTH="428" HEIGHT="19">
            <String CONTENT="DEL" HPOS="184" VPOS="244" WIDTH="61" HEIGHT="19"/>
            <SP/>
            <String CONTENT="LAGO" HPOS="259" VPOS="244" WIDTH="88" HEIGHT="19"/>
            <SP/>
            <String CONTENT="DI" HPOS="361" VPOS="244" WIDTH="35" HEIGHT="19"/>
            <SP/>
            <String CONTENT="MONTELUME" HPOS="409" VPOS="244" WIDTH="203" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="188" VPOS="292" WIDTH="425" HEIGHT="28">
          <TextLine HPOS="188" VPOS="292" WIDTH="425" HEIGHT="28">
            <String CONTENT="descritta" HPOS="188" VPOS="292" WIDTH="85" HEIGHT="21"/>
            <SP/>
            <String CONTENT="e" HPOS="280" VPOS="300" WIDTH="10" HEIGHT="13"/>
            <SP/>
            <String CONTENT="dipinta" HPOS="296" VPOS="292" WIDTH="75" HEIGHT="28"/>
            <SP/>
            <String CONTENT="da" HPOS="377" VPOS="292" WIDTH="27" HEIGHT="21"/>
            <SP/>
            <String CONTENT="Eugenia" HPOS="409" VPOS="294" WIDTH="84" HEIGHT="26"/>
            <SP/>
            <String CONTENT="Castelvedri" HPOS="502" VPOS="292" WIDTH="111" HEIGHT="21"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="282" VPOS="913" WIDTH="231" HEIGHT="18">
          <TextLine HPOS="282" VPOS="913" WIDTH="231" HEIGHT="18">
            <String CONTENT="VOLUME" HPOS="282" VPOS="913" WIDTH="123" HEIGHT="18"/>
            <SP/>
            <String CONTENT="PRIMO" HPOS="417" VPOS="913" WIDTH="96" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="296" VPOS="950" WIDTH="208" HEIGHT="29">
          <TextLine HPOS="296" VPOS="950" WIDTH="208" HEIGHT="29">
            <String CONTENT="Le" HPOS="296" VPOS="951" WIDTH="29" HEIGHT="20"/>
            <SP/>
            <String CONTENT="piante" HPOS="328" VPOS="952" WIDTH="69" HEIGHT="27"/>
            <SP/>
            <String CONTENT="della" HPOS="404" VPOS="950" WIDTH="51" HEIGHT="21"/>
            <SP/>
            <String CONTENT="riva" HPOS="462" VPOS="952" WIDTH="42" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="202" VPOS="1037" WIDTH="392" HEIGHT="14">
          <TextLine HPOS="202" VPOS="1037" WIDTH="392" HEIGHT="14">
            <String CONTENT="NELLA" HPOS="202" VPOS="1037" WIDTH="73" HEIGHT="14"/>
            <SP/>
            <String CONTENT="STAMPERIA" HPOS="284" VPOS="1037" WIDTH="126" HEIGHT="14"/>
            <SP/>
            <String CONTENT="DEL" HPOS="418" VPOS="1038" WIDTH="43" HEIGHT="13"/>
            <SP/>
            <String CONTENT="SEMINARIO" HPOS="471" VPOS="1037" WIDTH="123" HEIGHT="14"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
