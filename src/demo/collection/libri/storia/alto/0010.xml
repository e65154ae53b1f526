<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0010.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P10" PHYSICAL_IMG_NR="10" WIDTH="800" HEIGHT="1200">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="800" HEIGHT="1200">
        <TextBlock ID="B1" HPOS="305" VPOS="219" WIDTH="185" HEIGHT="32">
          <TextLine HPOS="305" VPOS="219" WIDTH="185" HEIGHT="32">
            <String CONTENT="INDICE" HPOS="305" VPOS="219" WIDTH="185" HEIGHT="32"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="291" VPOS="361" WIDTH="213" HEIGHT="19">
          <TextLine HPOS="291" VPOS="361" WIDTH="213" HEIGHT="19">
            <String CONTENT="LIBRO" HPOS="291" VPOS="361" WIDTH="96" HEIGHT="19"/>
            <SP/>
            <String CONTENT="PRIMO" HPOS="402" VPOS="361" WIDTH="102" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="130" VPOS="408" WIDTH="540" HEIGHT="21">
          <TextLine HPOS="130" VPOS="408" WIDTH="540" HEIGHT="21">
            <String CONTENT="I." HPOS="130" VPOS="410" WIDTH="15" HEIGHT="19"/>
            <SP/>
            <String CONTENT="Del" HPOS="152" VPOS="408" WIDTH="40" HEIGHT="21"/>
            <SP/>
            <String CONTENT="lume" HPOS="198" VPOS="408" WIDTH="56" HEIGHT="21"/>
            <SP/>
            <String CONTENT="e" HPOS="261" VPOS="415" WIDTH="11" HEIGHT="14"/>
            <SP/>
            <String CONTENT="del" HPOS="278" VPOS="408" WIDTH="34" HEIGHT="21"/>
            <SP/>
            <String CONTENT="nome" HPOS="318" VPOS="415" WIDTH="64" HEIGHT="14"/>
            <SP/>
            <String CONTENT="1" HPOS="662" VPOS="415" WIDTH="8" HEIGHT="14"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="130" VPOS="449" WIDTH="540" HEIGHT="21">
          <TextLine HPOS="130" VPOS="449" WIDTH="540" HEIGHT="21">
            <String CONTENT="II." HPOS="130" VPOS="452" WIDTH="25" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Del" HPOS="162" VPOS="449" WIDTH="40" HEIGHT="21"/>
            <SP/>
            <String CONTENT="libero" HPOS="208" VPOS="449" WIDTH="66" HEIGHT="21"/>
            <SP/>
            <String CONTENT="Comune" HPOS="281" VPOS="451" WIDTH="97" HEIGHT="19"/>
            <SP/>
            <String CONTENT="2" HPOS="659" VPOS="457" WIDTH="11" HEIGHT="13"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="267" VPOS="519" WIDTH="262" HEIGHT="20">
          <TextLine HPOS="267" VPOS="519" WIDTH="262" HEIGHT="20">
            <String CONTENT="LIBRO" HPOS="267" VPOS="519" WIDTH="95" HEIGHT="20"/>
            <SP/>
            <String CONTENT="SECONDO" HPOS="377" VPOS="519" WIDTH="152" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="130" VPOS="566" WIDTH="539" HEIGHT="29">
          <TextLine HPOS="130" VPOS="566" WIDTH="539" HEIGHT="29">
            <String CONTENT="III." HPOS="130" VPOS="569" WIDTH="35" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Della" HPOS="172" VPOS="566" WIDTH="60" HEIGHT="21"/>
            <SP/>
            <String CONTENT="peste" HPOS="237" VPOS="572" WIDTH="54" HEIGHT="23"/>
            <SP/>
            <String CONTENT="e" HPOS="297" VPOS="573" WIDTH="12" HEIGHT="14"/>
            <SP/>
            <String CONTENT="della" HPOS="315" VPOS="566" WIDTH="53" HEIGHT="21"/>
            <SP/>
            <String CONTENT="seta" HPOS="374" VPOS="572" WIDTH="42" HEIGHT="15"/>
            <SP/>
            <String CONTENT="4" HPOS="655" VPOS="573" WIDTH="14" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="130" VPOS="607" WIDTH="540" HEIGHT="29">
          <TextLine HPOS="130" VPOS="607" WIDTH="540" HEIGHT="29">
            <String CONTENT="IV." HPOS="130" VPOS="610" WIDTH="31" HEIGHT="19"/>
            <SP/>
            <String CONTENT="Del" HPOS="168" VPOS="608" WIDTH="40" HEIGHT="21"/>
            <SP/>
            <String CONTENT="teatro" HPOS="214" VPOS="613" WIDTH="66" HEIGHT="16"/>
            <SP/>
            <String CONTENT="e" HPOS="287" VPOS="615" WIDTH="11" HEIGHT="14"/>
            <SP/>
            <String CONTENT="del" HPOS="304" VPOS="608" WIDTH="34" HEIGHT="21"/>
            <SP/>
            <String CONTENT="piroscafo" HPOS="343" VPOS="607" WIDTH="101" HEIGHT="29"/>
            <SP/>
            <String CONTENT="5" HPOS="660" VPOS="615" WIDTH="10" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="387" VPOS="755" WIDTH="33" HEIGHT="59">
          <TextLine HPOS="387" VPOS="755" WIDTH="33" HEIGHT="59">
            <String CONTENT="❦" HPOS="387" VPOS="755" WIDTH="33" HEIGHT="59"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
