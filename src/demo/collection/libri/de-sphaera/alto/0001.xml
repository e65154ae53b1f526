<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0001.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P1" PHYSICAL_IMG_NR="1" WIDTH="800" HEIGHT="1120">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="800" HEIGHT="1120">
        <TextBlock ID="B1" HPOS="174" VPOS="147" WIDTH="454" HEIGHT="55">
          <TextLine HPOS="174" VPOS="147" WIDTH="454" HEIGHT="55">
            <String CONTENT="DE" HPOS="174" VPOS="149" WIDTH="96" HEIGHT="52"/>
            <SP/>
            <String CONTENT="SPHAERA" HPOS="288" VPOS="147" WIDTH="340" HEIGHT="55"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="192" VPOS="236" WIDTH="412" HEIGHT="23">
          <TextLine HPOS="192" VPOS="236" WIDTH="412" HEIGHT="23">
            <String CONTENT="ET" HPOS="192" VPOS="236" WIDTH="47" HEIGHT="23"/>
            <SP/>
            <String CONTENT="MOTV" HPOS="254" VPOS="236" WIDTH="108" HEIGHT="23"/>
            <SP/>
            <String CONTENT="STELLARVM" HPOS="378" VPOS="236" WIDTH="226" HEIGHT="23"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="194" VPOS="284" WIDTH="411" HEIGHT="28">
          <TextLine HPOS="194" VPOS="284" WIDTH="411" HEIGHT="28">
            <String CONTENT="libellus," HPOS="194" VPOS="284" WIDTH="84" HEIGHT="25"/>
            <SP/>
            <String CONTENT="Hieronymo" HPOS="285" VPOS="285" WIDTH="125" HEIGHT="27"/>
            <SP/>
            <String CONTENT="Lucentio" HPOS="416" VPOS="285" WIDTH="97" HEIGHT="20"/>
            <SP/>
            <String CONTENT="auctore," HPOS="519" VPOS="290" WIDTH="86" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="242" VPOS="320" WIDTH="315" HEIGHT="29">
          <TextLine HPOS="242" VPOS="320" WIDTH="315" HEIGHT="29">
            <String CONTENT="nunc" HPOS="242" VPOS="328" WIDTH="52" HEIGHT="13"/>
            <SP/>
            <String CONTENT="primum" HPOS="296" VPOS="322" WIDTH="91" HEIGHT="27"/>
            <SP/>
            <String CONTENT="in" HPOS="395" VPOS="322" WIDTH="21" HEIGHT="19"/>
            <SP/>
            <String CONTENT="lucem" HPOS="424" VPOS="320" WIDTH="60" HEIGHT="21"/>
            <SP/>
            <String CONTENT="editus." HPOS="492" VPOS="320" WIDTH="65" HEIGHT="21"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="273" VPOS="911" WIDTH="250" HEIGHT="20">
          <TextLine HPOS="273" VPOS="911" WIDTH="250" HEIGHT="20">
            <String CONTENT="MONTISLVMINI" HPOS="273" VPOS="911" WIDTH="250" HEIGHT="20"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="283" VPOS="948" WIDTH="234" HEIGHT="26">
          <TextLine HPOS="283" VPOS="948" WIDTH="234" HEIGHT="26">
            <String CONTENT="apud" HPOS="283" VPOS="948" WIDTH="49" HEIGHT="26"/>
            <SP/>
            <String CONTENT="Petrum" HPOS="336" VPOS="949" WIDTH="72" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Berlengum" HPOS="414" VPOS="948" WIDTH="103" HEIGHT="26"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="324" VPOS="989" WIDTH="149" HEIGHT="16">
          <TextLine HPOS="324" VPOS="989" WIDTH="149" HEIGHT="16">
            <String CONTENT="M." HPOS="324" VPOS="989" WIDTH="27" HEIGHT="16"/>
            <SP/>
            <String CONTENT="D." HPOS="363" VPOS="989" WIDTH="24" HEIGHT="16"/>
            <SP/>
            <String CONTENT="XLIII." HPOS="399" VPOS="989" WIDTH="74" HEIGHT="16"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
