<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0001.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P1" PHYSICAL_IMG_NR="1" WIDTH="720" HEIGHT="1060">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="720" HEIGHT="1060">
        <TextBlock ID="B1" HPOS="164" VPOS="160" WIDTH="395" HEIGHT="57">
          <TextLine HPOS="164" VPOS="160" WIDTH="395" HEIGHT="57">
            <String CONTENT="LA" HPOS="164" VPOS="160" WIDTH="101" HEIGHT="56"/>
            <SP/>
            <String CONTENT="CUOCA" HPOS="283" VPOS="160" WIDTH="276" HEIGHT="57"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="208" VPOS="254" WIDTH="296" HEIGHT="37">
          <TextLine HPOS="208" VPOS="254" WIDTH="296" HEIGHT="37">
            <String CONTENT="DEL" HPOS="208" VPOS="255" WIDTH="110" HEIGHT="36"/>
            <SP/>
            <String CONTENT="LAGO" HPOS="343" VPOS="254" WIDTH="161" HEIGHT="37"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="339" VPOS="329" WIDTH="43" HEIGHT="17">
          <TextLine HPOS="339" VPOS="329" WIDTH="43" HEIGHT="17">
            <String CONTENT="ossia" HPOS="339" VPOS="329" WIDTH="43" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="168" VPOS="374" WIDTH="384" HEIGHT="30">
          <TextLine HPOS="168" VPOS="374" WIDTH="384" HEIGHT="30">
            <String CONTENT="cento" HPOS="168" VPOS="380" WIDTH="64" HEIGHT="16"/>
            <SP/>
            <String CONTENT="maniere" HPOS="238" VPOS="375" WIDTH="95" HEIGHT="21"/>
            <SP/>
            <String CONTENT="di" HPOS="340" VPOS="374" WIDTH="23" HEIGHT="22"/>
            <SP/>
            <String CONTENT="cucinare" HPOS="369" VPOS="375" WIDTH="97" HEIGHT="21"/>
            <SP/>
            <String CONTENT="il" HPOS="472" VPOS="374" WIDTH="16" HEIGHT="22"/>
            <SP/>
            <String CONTENT="pesce" HPOS="494" VPOS="381" WIDTH="58" HEIGHT="23"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="213" VPOS="757" WIDTH="291" HEIGHT="14">
          <TextLine HPOS="213" VPOS="757" WIDTH="291" HEIGHT="14">
            <String CONTENT="RACCOLTE" HPOS="213" VPOS="757" WIDTH="121" HEIGHT="14"/>
            <SP/>
            <String CONTENT="E" HPOS="343" VPOS="758" WIDTH="12" HEIGHT="13"/>
            <SP/>
            <String CONTENT="PROVATE" HPOS="364" VPOS="757" WIDTH="101" HEIGHT="14"/>
            <SP/>
            <String CONTENT="DA" HPOS="474" VPOS="757" WIDTH="30" HEIGHT="14"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="185" VPOS="794" WIDTH="345" HEIGHT="22">
          <TextLine HPOS="185" VPOS="794" WIDTH="345" HEIGHT="22">
            <String CONTENT="ROSA" HPOS="185" VPOS="794" WIDTH="96" HEIGHT="22"/>
            <SP/>
            <String CONTENT="PELLANDINI" HPOS="297" VPOS="794" WIDTH="233" HEIGHT="22"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="207" VPOS="903" WIDTH="306" HEIGHT="24">
          <TextLine HPOS="207" VPOS="903" WIDTH="306" HEIGHT="24">
            <String CONTENT="Montelume," HPOS="207" VPOS="903" WIDTH="112" HEIGHT="21"/>
            <SP/>
            <String CONTENT="Tipografia" HPOS="328" VPOS="903" WIDTH="92" HEIGHT="24"/>
            <SP/>
            <String CONTENT="Berlenghi" HPOS="425" VPOS="903" WIDTH="88" HEIGHT="24"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
