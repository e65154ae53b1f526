<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0008.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P8" PHYSICAL_IMG_NR="8" WIDTH="700" HEIGHT="1060">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="700" HEIGHT="1060">
        <TextBlock ID="B1" HPOS="323" VPOS="79" WIDTH="54" HEIGHT="12">
          <TextLine HPOS="323" VPOS="79" WIDTH="54" HEIGHT="12">
            <String CONTENT="—" HPOS="323" VPOS="85" WIDTH="19" HEIGHT="2"/>
            <SP/>
            <String CONTENT="8" HPOS="346" VPOS="79" WIDTH="8" HEIGHT="12"/>
            <SP/>
            <String CONTENT="—" HPOS="358" VPOS="85" WIDTH="19" HEIGHT="2"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="174" VPOS="143" WIDTH="346" HEIGHT="28">
          <TextLine HPOS="174" VPOS="143" WIDTH="346" HEIGHT="28">
            <String CONTENT="ATTO" HPOS="174" VPOS="143" WIDTH="120" HEIGHT="28"/>
            <SP/>
            <String CONTENT="SECONDO" HPOS="314" VPOS="144" WIDTH="206" HEIGHT="27"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="251" VPOS="243" WIDTH="196" HEIGHT="18">
          <TextLine HPOS="251" VPOS="243" WIDTH="196" HEIGHT="18">
            <String CONTENT="SCENA" HPOS="251" VPOS="243" WIDTH="91" HEIGHT="18"/>
            <SP/>
            <String CONTENT="TERZA" HPOS="354" VPOS="243" WIDTH="93" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="140" VPOS="293" WIDTH="418" HEIGHT="31">
          <TextLine HPOS="140" VPOS="293" WIDTH="418" HEIGHT="31">
            <String CONTENT="La" HPOS="140" VPOS="295" WIDTH="33" HEIGHT="21"/>
            <SP/>
            <String CONTENT="riva," HPOS="181" VPOS="296" WIDTH="49" HEIGHT="23"/>
            <SP/>
            <String CONTENT="splendente" HPOS="239" VPOS="293" WIDTH="118" HEIGHT="31"/>
            <SP/>
            <String CONTENT="di" HPOS="364" VPOS="293" WIDTH="25" HEIGHT="23"/>
            <SP/>
            <String CONTENT="mille" HPOS="396" VPOS="293" WIDTH="57" HEIGHT="23"/>
            <SP/>
            <String CONTENT="lanterne." HPOS="460" VPOS="293" WIDTH="98" HEIGHT="23"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="280" VPOS="357" WIDTH="137" HEIGHT="16">
          <TextLine HPOS="280" VPOS="357" WIDTH="137" HEIGHT="16">
            <String CONTENT="LA" HPOS="280" VPOS="357" WIDTH="31" HEIGHT="15"/>
            <SP/>
            <String CONTENT="REGINA" HPOS="321" VPOS="357" WIDTH="96" HEIGHT="16"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="156" VPOS="389" WIDTH="367" HEIGHT="30">
          <TextLine HPOS="156" VPOS="389" WIDTH="367" HEIGHT="30">
            <String CONTENT="Fino" HPOS="156" VPOS="391" WIDTH="53" HEIGHT="20"/>
            <SP/>
            <String CONTENT="al" HPOS="216" VPOS="390" WIDTH="20" HEIGHT="21"/>
            <SP/>
            <String CONTENT="fondo" HPOS="242" VPOS="389" WIDTH="70" HEIGHT="22"/>
            <SP/>
            <String CONTENT="è" HPOS="318" VPOS="390" WIDTH="12" HEIGHT="21"/>
            <SP/>
            <String CONTENT="giunto" HPOS="336" VPOS="391" WIDTH="78" HEIGHT="28"/>
            <SP/>
            <String CONTENT="il" HPOS="420" VPOS="390" WIDTH="17" HEIGHT="21"/>
            <SP/>
            <String CONTENT="raggio:" HPOS="443" VPOS="391" WIDTH="80" HEIGHT="28"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="155" VPOS="429" WIDTH="285" HEIGHT="26">
          <TextLine HPOS="155" VPOS="429" WIDTH="285" HEIGHT="26">
            <String CONTENT="va," HPOS="155" VPOS="436" WIDTH="32" HEIGHT="19"/>
            <SP/>
            <String CONTENT="mortale," HPOS="194" VPOS="429" WIDTH="99" HEIGHT="26"/>
            <SP/>
            <String CONTENT="io" HPOS="299" VPOS="430" WIDTH="23" HEIGHT="20"/>
            <SP/>
            <String CONTENT="cedo" HPOS="329" VPOS="429" WIDTH="52" HEIGHT="21"/>
            <SP/>
            <String CONTENT="a" HPOS="388" VPOS="436" WIDTH="12" HEIGHT="14"/>
            <SP/>
            <String CONTENT="lei." HPOS="406" VPOS="429" WIDTH="34" HEIGHT="21"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="287" VPOS="486" WIDTH="123" HEIGHT="15">
          <TextLine HPOS="287" VPOS="486" WIDTH="123" HEIGHT="15">
            <String CONTENT="CORRADO" HPOS="287" VPOS="486" WIDTH="123" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B9" HPOS="157" VPOS="518" WIDTH="338" HEIGHT="30">
          <TextLine HPOS="157" VPOS="518" WIDTH="338" HEIGHT="30">
            <String CONTENT="Oh" HPOS="157" VPOS="518" WIDTH="36" HEIGHT="22"/>
            <SP/>
            <String CONTENT="Lucia!" HPOS="200" VPOS="519" WIDTH="69" HEIGHT="21"/>
            <SP/>
            <String CONTENT="Che" HPOS="277" VPOS="518" WIDTH="47" HEIGHT="22"/>
            <SP/>
            <String CONTENT="lungo" HPOS="331" VPOS="518" WIDTH="67" HEIGHT="30"/>
            <SP/>
            <String CONTENT="viaggio!" HPOS="404" VPOS="519" WIDTH="91" HEIGHT="29"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B10" HPOS="310" VPOS="576" WIDTH="77" HEIGHT="15">
          <TextLine HPOS="310" VPOS="576" WIDTH="77" HEIGHT="15">
            <String CONTENT="LUCIA" HPOS="310" VPOS="576" WIDTH="77" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B11" HPOS="156" VPOS="609" WIDTH="229" HEIGHT="29">
          <TextLine HPOS="156" VPOS="609" WIDTH="229" HEIGHT="29">
            <String CONTENT="Era" HPOS="156" VPOS="611" WIDTH="40" HEIGHT="19"/>
            <SP/>
            <String CONTENT="sera," HPOS="202" VPOS="615" WIDTH="50" HEIGHT="20"/>
            <SP/>
            <String CONTENT="e" HPOS="259" VPOS="616" WIDTH="12" HEIGHT="14"/>
            <SP/>
            <String CONTENT="qui" HPOS="277" VPOS="609" WIDTH="37" HEIGHT="29"/>
            <SP/>
            <String CONTENT="tu" HPOS="320" VPOS="614" WIDTH="25" HEIGHT="16"/>
            <SP/>
            <String CONTENT="sei." HPOS="351" VPOS="609" WIDTH="34" HEIGHT="21"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B12" HPOS="312" VPOS="665" WIDTH="73" HEIGHT="15">
          <TextLine HPOS="312" VPOS="665" WIDTH="73" HEIGHT="15">
            <String CONTENT="TUTTI" HPOS="312" VPOS="665" WIDTH="73" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B13" HPOS="156" VPOS="698" WIDTH="378" HEIGHT="29">
          <TextLine HPOS="156" VPOS="698" WIDTH="378" HEIGHT="29">
            <String CONTENT="Splenda" HPOS="156" VPOS="698" WIDTH="89" HEIGHT="29"/>
            <SP/>
            <String CONTENT="sempre" HPOS="251" VPOS="705" WIDTH="81" HEIGHT="22"/>
            <SP/>
            <String CONTENT="in" HPOS="338" VPOS="699" WIDTH="24" HEIGHT="20"/>
            <SP/>
            <String CONTENT="vetta" HPOS="368" VPOS="704" WIDTH="57" HEIGHT="16"/>
            <SP/>
            <String CONTENT="al" HPOS="431" VPOS="698" WIDTH="21" HEIGHT="21"/>
            <SP/>
            <String CONTENT="monte" HPOS="458" VPOS="704" WIDTH="76" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B14" HPOS="156" VPOS="736" WIDTH="280" HEIGHT="30">
          <TextLine HPOS="156" VPOS="736" WIDTH="280" HEIGHT="30">
            <String CONTENT="quella" HPOS="156" VPOS="737" WIDTH="69" HEIGHT="29"/>
            <SP/>
            <String CONTENT="fiamma" HPOS="231" VPOS="736" WIDTH="90" HEIGHT="22"/>
            <SP/>
            <String CONTENT="che" HPOS="327" VPOS="737" WIDTH="39" HEIGHT="21"/>
            <SP/>
            <String CONTENT="salvò," HPOS="373" VPOS="737" WIDTH="63" HEIGHT="26"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B15" HPOS="156" VPOS="775" WIDTH="280" HEIGHT="23">
          <TextLine HPOS="156" VPOS="775" WIDTH="280" HEIGHT="23">
            <String CONTENT="e" HPOS="156" VPOS="783" WIDTH="11" HEIGHT="14"/>
            <SP/>
            <String CONTENT="dia" HPOS="174" VPOS="776" WIDTH="35" HEIGHT="22"/>
            <SP/>
            <String CONTENT="nome" HPOS="215" VPOS="783" WIDTH="67" HEIGHT="14"/>
            <SP/>
            <String CONTENT="all’orizzonte" HPOS="288" VPOS="775" WIDTH="148" HEIGHT="22"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B16" HPOS="156" VPOS="815" WIDTH="223" HEIGHT="29">
          <TextLine HPOS="156" VPOS="815" WIDTH="223" HEIGHT="29">
            <String CONTENT="dove" HPOS="156" VPOS="815" WIDTH="53" HEIGHT="22"/>
            <SP/>
            <String CONTENT="amore" HPOS="216" VPOS="822" WIDTH="73" HEIGHT="14"/>
            <SP/>
            <String CONTENT="la" HPOS="295" VPOS="815" WIDTH="21" HEIGHT="21"/>
            <SP/>
            <String CONTENT="posò." HPOS="322" VPOS="815" WIDTH="57" HEIGHT="29"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B17" HPOS="270" VPOS="853" WIDTH="161" HEIGHT="31">
          <TextLine HPOS="270" VPOS="853" WIDTH="161" HEIGHT="31">
            <String CONTENT="Cala" HPOS="270" VPOS="853" WIDTH="51" HEIGHT="23"/>
            <SP/>
            <String CONTENT="il" HPOS="329" VPOS="853" WIDTH="17" HEIGHT="23"/>
            <SP/>
            <String CONTENT="sipario." HPOS="350" VPOS="856" WIDTH="81" HEIGHT="28"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
