<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0001.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P1" PHYSICAL_IMG_NR="1" WIDTH="760" HEIGHT="1200">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="760" HEIGHT="1200">
        <TextBlock ID="B1" HPOS="142" VPOS="121" WIDTH="462" HEIGHT="71">
          <TextLine HPOS="142" VPOS="121" WIDTH="462" HEIGHT="71">
            <String CONTENT="VOYAGE" HPOS="142" VPOS="121" WIDTH="462" HEIGHT="71"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="191" VPOS="238" WIDTH="373" HEIGHT="47">
          <TextLine HPOS="191" VPOS="238" WIDTH="373" HEIGHT="47">
            <String CONTENT="PITTORESQUE" HPOS="191" VPOS="238" WIDTH="373" HEIGHT="47"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="330" VPOS="315" WIDTH="97" HEIGHT="16">
          <TextLine HPOS="330" VPOS="315" WIDTH="97" HEIGHT="16">
            <String CONTENT="AU" HPOS="330" VPOS="315" WIDTH="34" HEIGHT="16"/>
            <SP/>
            <String CONTENT="LAC" HPOS="375" VPOS="315" WIDTH="52" HEIGHT="16"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="126" VPOS="363" WIDTH="500" HEIGHT="45">
          <TextLine HPOS="126" VPOS="363" WIDTH="500" HEIGHT="45">
            <String CONTENT="DE" HPOS="126" VPOS="365" WIDTH="73" HEIGHT="36"/>
            <SP/>
            <String CONTENT="MONTELUME," HPOS="223" VPOS="363" WIDTH="403" HEIGHT="45"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="173" VPOS="441" WIDTH="413" HEIGHT="30">
          <TextLine HPOS="173" VPOS="441" WIDTH="413" HEIGHT="30">
            <String CONTENT="ou" HPOS="173" VPOS="449" WIDTH="25" HEIGHT="14"/>
            <SP/>
            <String CONTENT="Lettres" HPOS="205" VPOS="443" WIDTH="73" HEIGHT="20"/>
            <SP/>
            <String CONTENT="écrites" HPOS="285" VPOS="443" WIDTH="64" HEIGHT="20"/>
            <SP/>
            <String CONTENT="pendant" HPOS="353" VPOS="441" WIDTH="95" HEIGHT="30"/>
            <SP/>
            <String CONTENT="l’été" HPOS="453" VPOS="441" WIDTH="45" HEIGHT="22"/>
            <SP/>
            <String CONTENT="de" HPOS="503" VPOS="441" WIDTH="26" HEIGHT="22"/>
            <SP/>
            <String CONTENT="1786," HPOS="535" VPOS="444" WIDTH="51" HEIGHT="24"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="187" VPOS="497" WIDTH="382" HEIGHT="19">
          <TextLine HPOS="187" VPOS="497" WIDTH="382" HEIGHT="19">
            <String CONTENT="PAR" HPOS="187" VPOS="499" WIDTH="54" HEIGHT="17"/>
            <SP/>
            <String CONTENT="MADAME" HPOS="251" VPOS="499" WIDTH="122" HEIGHT="17"/>
            <SP/>
            <String CONTENT="D’AUBRELAC." HPOS="385" VPOS="497" WIDTH="184" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="242" VPOS="970" WIDTH="271" HEIGHT="26">
          <TextLine HPOS="242" VPOS="970" WIDTH="271" HEIGHT="26">
            <String CONTENT="A" HPOS="242" VPOS="970" WIDTH="21" HEIGHT="21"/>
            <SP/>
            <String CONTENT="MONTELUME," HPOS="278" VPOS="970" WIDTH="235" HEIGHT="26"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="205" VPOS="1012" WIDTH="351" HEIGHT="25">
          <TextLine HPOS="205" VPOS="1012" WIDTH="351" HEIGHT="25">
            <String CONTENT="Chez" HPOS="205" VPOS="1012" WIDTH="50" HEIGHT="19"/>
            <SP/>
            <String CONTENT="les" HPOS="260" VPOS="1012" WIDTH="24" HEIGHT="19"/>
            <SP/>
            <String CONTENT="frères" HPOS="290" VPOS="1012" WIDTH="52" HEIGHT="19"/>
            <SP/>
            <String CONTENT="Berlenghi," HPOS="347" VPOS="1012" WIDTH="101" HEIGHT="25"/>
            <SP/>
            <String CONTENT="sur" HPOS="453" VPOS="1019" WIDTH="29" HEIGHT="12"/>
            <SP/>
            <String CONTENT="le" HPOS="486" VPOS="1012" WIDTH="17" HEIGHT="19"/>
            <SP/>
            <String CONTENT="Port." HPOS="508" VPOS="1014" WIDTH="48" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B9" HPOS="258" VPOS="1085" WIDTH="240" HEIGHT="16">
          <TextLine HPOS="258" VPOS="1085" WIDTH="240" HEIGHT="16">
            <String CONTENT="M." HPOS="258" VPOS="1085" WIDTH="28" HEIGHT="16"/>
            <SP/>
            <String CONTENT="DCC." HPOS="297" VPOS="1085" WIDTH="64" HEIGHT="16"/>
            <SP/>
            <String CONTENT="LXXXVIII." HPOS="372" VPOS="1085" WIDTH="126" HEIGHT="16"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
