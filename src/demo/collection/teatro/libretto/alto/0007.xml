<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0007.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P7" PHYSICAL_IMG_NR="7" WIDTH="700" HEIGHT="1060">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="700" HEIGHT="1060">
        <TextBlock ID="B1" HPOS="323" VPOS="82" WIDTH="54" HEIGHT="12">
          <TextLine HPOS="323" VPOS="82" WIDTH="54" HEIGHT="12">
            <String CONTENT="—" HPOS="323" VPOS="85" WIDTH="19" HEIGHT="2"/>
            <SP/>
            <String CONTENT="7" HPOS="346" VPOS="82" WIDTH="8" HEIGHT="12"/>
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
        <TextBlock ID="B3" HPOS="229" VPOS="243" WIDTH="239" HEIGHT="18">
          <TextLine HPOS="229" VPOS="243" WIDTH="239" HEIGHT="18">
            <String CONTENT="SCENA" HPOS="229" VPOS="243" WIDTH="92" HEIGHT="18"/>
            <SP/>
            <String CONTENT="SECONDA" HPOS="333" VPOS="243" WIDTH="135" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="150" VPOS="293" WIDTH="398" HEIGHT="31">
          <TextLine HPOS="150" VPOS="293" WIDTH="398" HEIGHT="31">
            <String CONTENT="La" HPOS="150" VPOS="295" WIDTH="32" HEIGHT="21"/>
            <SP/>
            <String CONTENT="cima" HPOS="190" VPOS="296" WIDTH="54" HEIGHT="20"/>
            <SP/>
            <String CONTENT="del" HPOS="251" VPOS="293" WIDTH="36" HEIGHT="23"/>
            <SP/>
            <String CONTENT="monte," HPOS="293" VPOS="299" WIDTH="74" HEIGHT="20"/>
            <SP/>
            <String CONTENT="sette" HPOS="376" VPOS="299" WIDTH="49" HEIGHT="17"/>
            <SP/>
            <String CONTENT="anni" HPOS="431" VPOS="296" WIDTH="54" HEIGHT="20"/>
            <SP/>
            <String CONTENT="dopo." HPOS="491" VPOS="293" WIDTH="57" HEIGHT="31"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="310" VPOS="357" WIDTH="77" HEIGHT="15">
          <TextLine HPOS="310" VPOS="357" WIDTH="77" HEIGHT="15">
            <String CONTENT="LUCIA" HPOS="310" VPOS="357" WIDTH="77" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="156" VPOS="389" WIDTH="327" HEIGHT="27">
          <TextLine HPOS="156" VPOS="389" WIDTH="327" HEIGHT="27">
            <String CONTENT="Sette" HPOS="156" VPOS="392" WIDTH="55" HEIGHT="19"/>
            <SP/>
            <String CONTENT="inverni," HPOS="217" VPOS="391" WIDTH="90" HEIGHT="25"/>
            <SP/>
            <String CONTENT="e" HPOS="315" VPOS="397" WIDTH="11" HEIGHT="14"/>
            <SP/>
            <String CONTENT="l’olio" HPOS="332" VPOS="389" WIDTH="61" HEIGHT="22"/>
            <SP/>
            <String CONTENT="manca," HPOS="400" VPOS="397" WIDTH="83" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="156" VPOS="429" WIDTH="318" HEIGHT="29">
          <TextLine HPOS="156" VPOS="429" WIDTH="318" HEIGHT="29">
            <String CONTENT="trema" HPOS="156" VPOS="435" WIDTH="68" HEIGHT="15"/>
            <SP/>
            <String CONTENT="il" HPOS="230" VPOS="429" WIDTH="17" HEIGHT="21"/>
            <SP/>
            <String CONTENT="lume" HPOS="253" VPOS="429" WIDTH="59" HEIGHT="21"/>
            <SP/>
            <String CONTENT="e" HPOS="318" VPOS="436" WIDTH="12" HEIGHT="14"/>
            <SP/>
            <String CONTENT="trema" HPOS="336" VPOS="435" WIDTH="69" HEIGHT="15"/>
            <SP/>
            <String CONTENT="il" HPOS="411" VPOS="429" WIDTH="17" HEIGHT="21"/>
            <SP/>
            <String CONTENT="piè;" HPOS="433" VPOS="429" WIDTH="41" HEIGHT="29"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="156" VPOS="468" WIDTH="292" HEIGHT="26">
          <TextLine HPOS="156" VPOS="468" WIDTH="292" HEIGHT="26">
            <String CONTENT="ma" HPOS="156" VPOS="475" WIDTH="36" HEIGHT="14"/>
            <SP/>
            <String CONTENT="la" HPOS="198" VPOS="468" WIDTH="21" HEIGHT="21"/>
            <SP/>
            <String CONTENT="mano" HPOS="225" VPOS="475" WIDTH="68" HEIGHT="14"/>
            <SP/>
            <String CONTENT="non" HPOS="299" VPOS="475" WIDTH="47" HEIGHT="14"/>
            <SP/>
            <String CONTENT="è" HPOS="353" VPOS="468" WIDTH="11" HEIGHT="21"/>
            <SP/>
            <String CONTENT="stanca," HPOS="370" VPOS="474" WIDTH="78" HEIGHT="20"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B9" HPOS="156" VPOS="506" WIDTH="283" HEIGHT="30">
          <TextLine HPOS="156" VPOS="506" WIDTH="283" HEIGHT="30">
            <String CONTENT="finché" HPOS="156" VPOS="506" WIDTH="72" HEIGHT="22"/>
            <SP/>
            <String CONTENT="spera" HPOS="234" VPOS="514" WIDTH="57" HEIGHT="22"/>
            <SP/>
            <String CONTENT="ancora" HPOS="297" VPOS="514" WIDTH="78" HEIGHT="14"/>
            <SP/>
            <String CONTENT="in" HPOS="381" VPOS="508" WIDTH="25" HEIGHT="20"/>
            <SP/>
            <String CONTENT="te." HPOS="412" VPOS="513" WIDTH="27" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B10" HPOS="289" VPOS="564" WIDTH="119" HEIGHT="15">
          <TextLine HPOS="289" VPOS="564" WIDTH="119" HEIGHT="15">
            <String CONTENT="IL" HPOS="289" VPOS="564" WIDTH="24" HEIGHT="15"/>
            <SP/>
            <String CONTENT="CONTE" HPOS="324" VPOS="564" WIDTH="84" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B11" HPOS="156" VPOS="596" WIDTH="346" HEIGHT="22">
          <TextLine HPOS="156" VPOS="596" WIDTH="346" HEIGHT="22">
            <String CONTENT="Tanto" HPOS="156" VPOS="598" WIDTH="69" HEIGHT="20"/>
            <SP/>
            <String CONTENT="amore" HPOS="232" VPOS="604" WIDTH="73" HEIGHT="14"/>
            <SP/>
            <String CONTENT="il" HPOS="311" VPOS="596" WIDTH="17" HEIGHT="22"/>
            <SP/>
            <String CONTENT="mio" HPOS="334" VPOS="597" WIDTH="47" HEIGHT="21"/>
            <SP/>
            <String CONTENT="confonde:" HPOS="388" VPOS="596" WIDTH="114" HEIGHT="22"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B12" HPOS="156" VPOS="635" WIDTH="308" HEIGHT="30">
          <TextLine HPOS="156" VPOS="635" WIDTH="308" HEIGHT="30">
            <String CONTENT="il" HPOS="156" VPOS="635" WIDTH="16" HEIGHT="22"/>
            <SP/>
            <String CONTENT="mio" HPOS="178" VPOS="636" WIDTH="47" HEIGHT="21"/>
            <SP/>
            <String CONTENT="orgoglio" HPOS="232" VPOS="635" WIDTH="99" HEIGHT="30"/>
            <SP/>
            <String CONTENT="è" HPOS="338" VPOS="635" WIDTH="11" HEIGHT="22"/>
            <SP/>
            <String CONTENT="vinto" HPOS="355" VPOS="636" WIDTH="62" HEIGHT="21"/>
            <SP/>
            <String CONTENT="già." HPOS="423" VPOS="635" WIDTH="41" HEIGHT="30"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B13" HPOS="157" VPOS="674" WIDTH="354" HEIGHT="31">
          <TextLine HPOS="157" VPOS="674" WIDTH="354" HEIGHT="31">
            <String CONTENT="Quante" HPOS="157" VPOS="677" WIDTH="84" HEIGHT="28"/>
            <SP/>
            <String CONTENT="faci" HPOS="248" VPOS="674" WIDTH="41" HEIGHT="22"/>
            <SP/>
            <String CONTENT="han" HPOS="296" VPOS="674" WIDTH="44" HEIGHT="22"/>
            <SP/>
            <String CONTENT="queste" HPOS="347" VPOS="680" WIDTH="71" HEIGHT="24"/>
            <SP/>
            <String CONTENT="sponde," HPOS="424" VPOS="674" WIDTH="87" HEIGHT="30"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B14" HPOS="156" VPOS="713" WIDTH="242" HEIGHT="22">
          <TextLine HPOS="156" VPOS="713" WIDTH="242" HEIGHT="22">
            <String CONTENT="tutte" HPOS="156" VPOS="719" WIDTH="55" HEIGHT="16"/>
            <SP/>
            <String CONTENT="accenda" HPOS="217" VPOS="713" WIDTH="91" HEIGHT="22"/>
            <SP/>
            <String CONTENT="la" HPOS="314" VPOS="713" WIDTH="21" HEIGHT="22"/>
            <SP/>
            <String CONTENT="città!" HPOS="341" VPOS="713" WIDTH="57" HEIGHT="22"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B15" HPOS="163" VPOS="752" WIDTH="379" HEIGHT="30">
          <TextLine HPOS="163" VPOS="752" WIDTH="379" HEIGHT="30">
            <String CONTENT="(Il" HPOS="163" VPOS="752" WIDTH="27" HEIGHT="28"/>
            <SP/>
            <String CONTENT="borgo" HPOS="197" VPOS="752" WIDTH="57" HEIGHT="30"/>
            <SP/>
            <String CONTENT="s’illumina" HPOS="260" VPOS="752" WIDTH="114" HEIGHT="22"/>
            <SP/>
            <String CONTENT="a" HPOS="381" VPOS="760" WIDTH="14" HEIGHT="14"/>
            <SP/>
            <String CONTENT="poco" HPOS="399" VPOS="757" WIDTH="50" HEIGHT="25"/>
            <SP/>
            <String CONTENT="a" HPOS="456" VPOS="760" WIDTH="15" HEIGHT="14"/>
            <SP/>
            <String CONTENT="poco.)" HPOS="474" VPOS="752" WIDTH="68" HEIGHT="30"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
