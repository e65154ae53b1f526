<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0006.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P6" PHYSICAL_IMG_NR="6" WIDTH="700" HEIGHT="1060">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="700" HEIGHT="1060">
        <TextBlock ID="B1" HPOS="323" VPOS="79" WIDTH="54" HEIGHT="12">
          <TextLine HPOS="323" VPOS="79" WIDTH="54" HEIGHT="12">
            <String CONTENT="—" HPOS="323" VPOS="85" WIDTH="18" HEIGHT="2"/>
            <SP/>
            <String CONTENT="6" HPOS="346" VPOS="79" WIDTH="8" HEIGHT="12"/>
            <SP/>
            <String CONTENT="—" HPOS="359" VPOS="85" WIDTH="18" HEIGHT="2"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="174" VPOS="143" WIDTH="346" HEIGHT="28">
          <TextLine HPOS="174" VPOS="143" WIDTH="346" HEIGHT="28">
            <String CONTENT="ATTO" HPOS="174" VPOS="143" WIDTH="120" HEIGHT="28"/>
            <SP/>
            <String CONTENT="SECONDO" HPOS="314" VPOS="144" WIDTH="206" HEIGHT="27"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="251" VPOS="243" WIDTH="195" HEIGHT="18">
          <TextLine HPOS="251" VPOS="243" WIDTH="195" HEIGHT="18">
            <String CONTENT="SCENA" HPOS="251" VPOS="243" WIDTH="92" HEIGHT="18"/>
            <SP/>
            <String CONTENT="PRIMA" HPOS="354" VPOS="243" WIDTH="92" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="136" VPOS="293" WIDTH="430" HEIGHT="31">
          <TextLine HPOS="136" VPOS="293" WIDTH="430" HEIGHT="31">
            <String CONTENT="Una" HPOS="136" VPOS="295" WIDTH="48" HEIGHT="21"/>
            <SP/>
            <String CONTENT="grotta" HPOS="187" VPOS="299" WIDTH="69" HEIGHT="25"/>
            <SP/>
            <String CONTENT="di" HPOS="263" VPOS="293" WIDTH="24" HEIGHT="23"/>
            <SP/>
            <String CONTENT="cristallo" HPOS="295" VPOS="293" WIDTH="86" HEIGHT="23"/>
            <SP/>
            <String CONTENT="in" HPOS="389" VPOS="296" WIDTH="22" HEIGHT="20"/>
            <SP/>
            <String CONTENT="fondo" HPOS="413" VPOS="293" WIDTH="68" HEIGHT="31"/>
            <SP/>
            <String CONTENT="al" HPOS="489" VPOS="293" WIDTH="23" HEIGHT="23"/>
            <SP/>
            <String CONTENT="lago." HPOS="518" VPOS="293" WIDTH="48" HEIGHT="31"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="280" VPOS="357" WIDTH="137" HEIGHT="16">
          <TextLine HPOS="280" VPOS="357" WIDTH="137" HEIGHT="16">
            <String CONTENT="LA" HPOS="280" VPOS="357" WIDTH="31" HEIGHT="15"/>
            <SP/>
            <String CONTENT="REGINA" HPOS="321" VPOS="357" WIDTH="96" HEIGHT="16"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="157" VPOS="391" WIDTH="361" HEIGHT="28">
          <TextLine HPOS="157" VPOS="391" WIDTH="361" HEIGHT="28">
            <String CONTENT="Qui" HPOS="157" VPOS="391" WIDTH="43" HEIGHT="28"/>
            <SP/>
            <String CONTENT="non" HPOS="206" VPOS="397" WIDTH="47" HEIGHT="14"/>
            <SP/>
            <String CONTENT="giunge" HPOS="259" VPOS="391" WIDTH="79" HEIGHT="28"/>
            <SP/>
            <String CONTENT="vento" HPOS="344" VPOS="396" WIDTH="66" HEIGHT="15"/>
            <SP/>
            <String CONTENT="o" HPOS="416" VPOS="397" WIDTH="14" HEIGHT="14"/>
            <SP/>
            <String CONTENT="pianto," HPOS="436" VPOS="391" WIDTH="82" HEIGHT="28"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="156" VPOS="429" WIDTH="281" HEIGHT="29">
          <TextLine HPOS="156" VPOS="429" WIDTH="281" HEIGHT="29">
            <String CONTENT="qui" HPOS="156" VPOS="430" WIDTH="37" HEIGHT="28"/>
            <SP/>
            <String CONTENT="non" HPOS="199" VPOS="436" WIDTH="47" HEIGHT="14"/>
            <SP/>
            <String CONTENT="muta" HPOS="252" VPOS="435" WIDTH="61" HEIGHT="15"/>
            <SP/>
            <String CONTENT="la" HPOS="319" VPOS="429" WIDTH="21" HEIGHT="21"/>
            <SP/>
            <String CONTENT="stagion;" HPOS="346" VPOS="430" WIDTH="91" HEIGHT="28"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="156" VPOS="468" WIDTH="319" HEIGHT="26">
          <TextLine HPOS="156" VPOS="468" WIDTH="319" HEIGHT="26">
            <String CONTENT="bevi," HPOS="156" VPOS="468" WIDTH="54" HEIGHT="26"/>
            <SP/>
            <String CONTENT="e" HPOS="217" VPOS="475" WIDTH="11" HEIGHT="14"/>
            <SP/>
            <String CONTENT="scorda" HPOS="235" VPOS="468" WIDTH="73" HEIGHT="21"/>
            <SP/>
            <String CONTENT="nel" HPOS="314" VPOS="468" WIDTH="36" HEIGHT="21"/>
            <SP/>
            <String CONTENT="mio" HPOS="357" VPOS="469" WIDTH="47" HEIGHT="20"/>
            <SP/>
            <String CONTENT="canto" HPOS="410" VPOS="474" WIDTH="65" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B9" HPOS="156" VPOS="507" WIDTH="259" HEIGHT="29">
          <TextLine HPOS="156" VPOS="507" WIDTH="259" HEIGHT="29">
            <String CONTENT="la" HPOS="156" VPOS="507" WIDTH="20" HEIGHT="21"/>
            <SP/>
            <String CONTENT="tua" HPOS="182" VPOS="513" WIDTH="37" HEIGHT="15"/>
            <SP/>
            <String CONTENT="riva" HPOS="225" VPOS="508" WIDTH="44" HEIGHT="20"/>
            <SP/>
            <String CONTENT="e" HPOS="275" VPOS="514" WIDTH="11" HEIGHT="14"/>
            <SP/>
            <String CONTENT="la" HPOS="293" VPOS="507" WIDTH="20" HEIGHT="21"/>
            <SP/>
            <String CONTENT="magion." HPOS="320" VPOS="508" WIDTH="95" HEIGHT="28"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B10" HPOS="287" VPOS="564" WIDTH="123" HEIGHT="15">
          <TextLine HPOS="287" VPOS="564" WIDTH="123" HEIGHT="15">
            <String CONTENT="CORRADO" HPOS="287" VPOS="564" WIDTH="123" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B11" HPOS="156" VPOS="596" WIDTH="319" HEIGHT="22">
          <TextLine HPOS="156" VPOS="596" WIDTH="319" HEIGHT="22">
            <String CONTENT="Chi" HPOS="156" VPOS="596" WIDTH="45" HEIGHT="22"/>
            <SP/>
            <String CONTENT="son" HPOS="207" VPOS="604" WIDTH="40" HEIGHT="14"/>
            <SP/>
            <String CONTENT="io?" HPOS="253" VPOS="597" WIDTH="30" HEIGHT="21"/>
            <SP/>
            <String CONTENT="Di" HPOS="290" VPOS="597" WIDTH="30" HEIGHT="21"/>
            <SP/>
            <String CONTENT="me" HPOS="326" VPOS="604" WIDTH="36" HEIGHT="14"/>
            <SP/>
            <String CONTENT="che" HPOS="368" VPOS="596" WIDTH="40" HEIGHT="22"/>
            <SP/>
            <String CONTENT="resta?" HPOS="414" VPOS="598" WIDTH="61" HEIGHT="20"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B12" HPOS="157" VPOS="635" WIDTH="243" HEIGHT="30">
          <TextLine HPOS="157" VPOS="635" WIDTH="243" HEIGHT="30">
            <String CONTENT="Ogni" HPOS="157" VPOS="636" WIDTH="59" HEIGHT="29"/>
            <SP/>
            <String CONTENT="nome" HPOS="222" VPOS="643" WIDTH="67" HEIGHT="14"/>
            <SP/>
            <String CONTENT="mi" HPOS="295" VPOS="636" WIDTH="33" HEIGHT="21"/>
            <SP/>
            <String CONTENT="fuggì." HPOS="334" VPOS="635" WIDTH="66" HEIGHT="30"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B13" HPOS="155" VPOS="674" WIDTH="310" HEIGHT="30">
          <TextLine HPOS="155" VPOS="674" WIDTH="310" HEIGHT="30">
            <String CONTENT="Ma" HPOS="155" VPOS="677" WIDTH="37" HEIGHT="19"/>
            <SP/>
            <String CONTENT="lassù" HPOS="198" VPOS="674" WIDTH="53" HEIGHT="22"/>
            <SP/>
            <String CONTENT="che" HPOS="257" VPOS="674" WIDTH="40" HEIGHT="22"/>
            <SP/>
            <String CONTENT="stella" HPOS="303" VPOS="674" WIDTH="60" HEIGHT="22"/>
            <SP/>
            <String CONTENT="è" HPOS="369" VPOS="674" WIDTH="11" HEIGHT="22"/>
            <SP/>
            <String CONTENT="questa," HPOS="387" VPOS="680" WIDTH="78" HEIGHT="24"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B14" HPOS="156" VPOS="713" WIDTH="292" HEIGHT="22">
          <TextLine HPOS="156" VPOS="713" WIDTH="292" HEIGHT="22">
            <String CONTENT="che" HPOS="156" VPOS="713" WIDTH="39" HEIGHT="22"/>
            <SP/>
            <String CONTENT="non" HPOS="202" VPOS="721" WIDTH="47" HEIGHT="14"/>
            <SP/>
            <String CONTENT="cede" HPOS="255" VPOS="713" WIDTH="50" HEIGHT="22"/>
            <SP/>
            <String CONTENT="al" HPOS="311" VPOS="713" WIDTH="21" HEIGHT="22"/>
            <SP/>
            <String CONTENT="far" HPOS="338" VPOS="713" WIDTH="32" HEIGHT="22"/>
            <SP/>
            <String CONTENT="del" HPOS="377" VPOS="713" WIDTH="34" HEIGHT="22"/>
            <SP/>
            <String CONTENT="dì?" HPOS="418" VPOS="713" WIDTH="30" HEIGHT="22"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B15" HPOS="300" VPOS="771" WIDTH="98" HEIGHT="15">
          <TextLine HPOS="300" VPOS="771" WIDTH="98" HEIGHT="15">
            <String CONTENT="ONDINE" HPOS="300" VPOS="771" WIDTH="98" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B16" HPOS="156" VPOS="803" WIDTH="327" HEIGHT="30">
          <TextLine HPOS="156" VPOS="803" WIDTH="327" HEIGHT="30">
            <String CONTENT="Dormi," HPOS="156" VPOS="804" WIDTH="86" HEIGHT="26"/>
            <SP/>
            <String CONTENT="dormi," HPOS="249" VPOS="803" WIDTH="79" HEIGHT="27"/>
            <SP/>
            <String CONTENT="non" HPOS="335" VPOS="810" WIDTH="47" HEIGHT="15"/>
            <SP/>
            <String CONTENT="guardar." HPOS="388" VPOS="803" WIDTH="95" HEIGHT="30"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
