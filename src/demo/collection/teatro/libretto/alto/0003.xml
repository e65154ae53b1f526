<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0003.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P3" PHYSICAL_IMG_NR="3" WIDTH="700" HEIGHT="1060">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="700" HEIGHT="1060">
        <TextBlock ID="B1" HPOS="324" VPOS="81" WIDTH="52" HEIGHT="12">
          <TextLine HPOS="324" VPOS="81" WIDTH="52" HEIGHT="12">
            <String CONTENT="—" HPOS="324" VPOS="85" WIDTH="19" HEIGHT="2"/>
            <SP/>
            <String CONTENT="3" HPOS="347" VPOS="81" WIDTH="6" HEIGHT="12"/>
            <SP/>
            <String CONTENT="—" HPOS="357" VPOS="85" WIDTH="19" HEIGHT="2"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="206" VPOS="143" WIDTH="282" HEIGHT="28">
          <TextLine HPOS="206" VPOS="143" WIDTH="282" HEIGHT="28">
            <String CONTENT="ATTO" HPOS="206" VPOS="143" WIDTH="120" HEIGHT="28"/>
            <SP/>
            <String CONTENT="PRIMO" HPOS="345" VPOS="144" WIDTH="143" HEIGHT="27"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="251" VPOS="243" WIDTH="195" HEIGHT="18">
          <TextLine HPOS="251" VPOS="243" WIDTH="195" HEIGHT="18">
            <String CONTENT="SCENA" HPOS="251" VPOS="243" WIDTH="92" HEIGHT="18"/>
            <SP/>
            <String CONTENT="PRIMA" HPOS="354" VPOS="243" WIDTH="92" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="107" VPOS="293" WIDTH="484" HEIGHT="31">
          <TextLine HPOS="107" VPOS="293" WIDTH="484" HEIGHT="31">
            <String CONTENT="Il" HPOS="107" VPOS="293" WIDTH="21" HEIGHT="23"/>
            <SP/>
            <String CONTENT="porto" HPOS="130" VPOS="299" WIDTH="61" HEIGHT="25"/>
            <SP/>
            <String CONTENT="all’alba." HPOS="198" VPOS="293" WIDTH="86" HEIGHT="23"/>
            <SP/>
            <String CONTENT="I" HPOS="293" VPOS="295" WIDTH="15" HEIGHT="21"/>
            <SP/>
            <String CONTENT="pescatori" HPOS="309" VPOS="296" WIDTH="100" HEIGHT="28"/>
            <SP/>
            <String CONTENT="sciolgono" HPOS="415" VPOS="293" WIDTH="96" HEIGHT="31"/>
            <SP/>
            <String CONTENT="le" HPOS="520" VPOS="293" WIDTH="18" HEIGHT="23"/>
            <SP/>
            <String CONTENT="vele." HPOS="546" VPOS="293" WIDTH="45" HEIGHT="23"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="314" VPOS="357" WIDTH="69" HEIGHT="16">
          <TextLine HPOS="314" VPOS="357" WIDTH="69" HEIGHT="16">
            <String CONTENT="CORO" HPOS="314" VPOS="357" WIDTH="69" HEIGHT="16"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="156" VPOS="390" WIDTH="362" HEIGHT="29">
          <TextLine HPOS="156" VPOS="390" WIDTH="362" HEIGHT="29">
            <String CONTENT="Su," HPOS="156" VPOS="392" WIDTH="33" HEIGHT="24"/>
            <SP/>
            <String CONTENT="compagni," HPOS="196" VPOS="391" WIDTH="122" HEIGHT="28"/>
            <SP/>
            <String CONTENT="il" HPOS="325" VPOS="390" WIDTH="16" HEIGHT="21"/>
            <SP/>
            <String CONTENT="vento" HPOS="347" VPOS="396" WIDTH="65" HEIGHT="15"/>
            <SP/>
            <String CONTENT="è" HPOS="419" VPOS="390" WIDTH="11" HEIGHT="21"/>
            <SP/>
            <String CONTENT="buono," HPOS="437" VPOS="390" WIDTH="81" HEIGHT="26"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="155" VPOS="428" WIDTH="326" HEIGHT="30">
          <TextLine HPOS="155" VPOS="428" WIDTH="326" HEIGHT="30">
            <String CONTENT="già" HPOS="155" VPOS="429" WIDTH="36" HEIGHT="29"/>
            <SP/>
            <String CONTENT="s’imbianca" HPOS="197" VPOS="428" WIDTH="124" HEIGHT="22"/>
            <SP/>
            <String CONTENT="la" HPOS="327" VPOS="429" WIDTH="21" HEIGHT="21"/>
            <SP/>
            <String CONTENT="montagna;" HPOS="354" VPOS="435" WIDTH="127" HEIGHT="23"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="156" VPOS="468" WIDTH="311" HEIGHT="29">
          <TextLine HPOS="156" VPOS="468" WIDTH="311" HEIGHT="29">
            <String CONTENT="della" HPOS="156" VPOS="468" WIDTH="55" HEIGHT="21"/>
            <SP/>
            <String CONTENT="squilla" HPOS="217" VPOS="468" WIDTH="75" HEIGHT="29"/>
            <SP/>
            <String CONTENT="il" HPOS="298" VPOS="468" WIDTH="17" HEIGHT="21"/>
            <SP/>
            <String CONTENT="primo" HPOS="321" VPOS="469" WIDTH="71" HEIGHT="28"/>
            <SP/>
            <String CONTENT="suono" HPOS="399" VPOS="475" WIDTH="68" HEIGHT="14"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B9" HPOS="156" VPOS="506" WIDTH="320" HEIGHT="30">
          <TextLine HPOS="156" VPOS="506" WIDTH="320" HEIGHT="30">
            <String CONTENT="sopra" HPOS="156" VPOS="514" WIDTH="60" HEIGHT="22"/>
            <SP/>
            <String CONTENT="l’onda" HPOS="222" VPOS="506" WIDTH="73" HEIGHT="22"/>
            <SP/>
            <String CONTENT="ci" HPOS="301" VPOS="508" WIDTH="20" HEIGHT="20"/>
            <SP/>
            <String CONTENT="accompagna." HPOS="328" VPOS="514" WIDTH="148" HEIGHT="22"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B10" HPOS="287" VPOS="564" WIDTH="123" HEIGHT="15">
          <TextLine HPOS="287" VPOS="564" WIDTH="123" HEIGHT="15">
            <String CONTENT="CORRADO" HPOS="287" VPOS="564" WIDTH="123" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B11" HPOS="155" VPOS="596" WIDTH="263" HEIGHT="27">
          <TextLine HPOS="155" VPOS="596" WIDTH="263" HEIGHT="27">
            <String CONTENT="Una" HPOS="155" VPOS="599" WIDTH="48" HEIGHT="19"/>
            <SP/>
            <String CONTENT="volta" HPOS="208" VPOS="596" WIDTH="58" HEIGHT="22"/>
            <SP/>
            <String CONTENT="ancor" HPOS="273" VPOS="604" WIDTH="65" HEIGHT="14"/>
            <SP/>
            <String CONTENT="le" HPOS="344" VPOS="596" WIDTH="20" HEIGHT="22"/>
            <SP/>
            <String CONTENT="reti," HPOS="371" VPOS="597" WIDTH="47" HEIGHT="26"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B12" HPOS="155" VPOS="635" WIDTH="291" HEIGHT="30">
          <TextLine HPOS="155" VPOS="635" WIDTH="291" HEIGHT="30">
            <String CONTENT="poi" HPOS="155" VPOS="636" WIDTH="37" HEIGHT="29"/>
            <SP/>
            <String CONTENT="domani" HPOS="198" VPOS="635" WIDTH="91" HEIGHT="22"/>
            <SP/>
            <String CONTENT="all’ara" HPOS="295" VPOS="635" WIDTH="71" HEIGHT="22"/>
            <SP/>
            <String CONTENT="andrò:" HPOS="372" VPOS="635" WIDTH="74" HEIGHT="22"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B13" HPOS="156" VPOS="674" WIDTH="317" HEIGHT="30">
          <TextLine HPOS="156" VPOS="674" WIDTH="317" HEIGHT="30">
            <String CONTENT="o" HPOS="156" VPOS="682" WIDTH="14" HEIGHT="14"/>
            <SP/>
            <String CONTENT="mie" HPOS="177" VPOS="675" WIDTH="44" HEIGHT="21"/>
            <SP/>
            <String CONTENT="sponde," HPOS="227" VPOS="674" WIDTH="87" HEIGHT="30"/>
            <SP/>
            <String CONTENT="o" HPOS="321" VPOS="682" WIDTH="14" HEIGHT="14"/>
            <SP/>
            <String CONTENT="giorni" HPOS="341" VPOS="675" WIDTH="73" HEIGHT="29"/>
            <SP/>
            <String CONTENT="lieti," HPOS="420" VPOS="674" WIDTH="53" HEIGHT="27"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B14" HPOS="155" VPOS="713" WIDTH="224" HEIGHT="30">
          <TextLine HPOS="155" VPOS="713" WIDTH="224" HEIGHT="30">
            <String CONTENT="pria" HPOS="155" VPOS="714" WIDTH="45" HEIGHT="29"/>
            <SP/>
            <String CONTENT="di" HPOS="207" VPOS="713" WIDTH="23" HEIGHT="22"/>
            <SP/>
            <String CONTENT="sera" HPOS="236" VPOS="721" WIDTH="43" HEIGHT="14"/>
            <SP/>
            <String CONTENT="tornerò." HPOS="285" VPOS="713" WIDTH="94" HEIGHT="22"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B15" HPOS="314" VPOS="771" WIDTH="69" HEIGHT="15">
          <TextLine HPOS="314" VPOS="771" WIDTH="69" HEIGHT="15">
            <String CONTENT="CORO" HPOS="314" VPOS="771" WIDTH="69" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B16" HPOS="155" VPOS="803" WIDTH="270" HEIGHT="30">
          <TextLine HPOS="155" VPOS="803" WIDTH="270" HEIGHT="30">
            <String CONTENT="Voga," HPOS="155" VPOS="806" WIDTH="64" HEIGHT="27"/>
            <SP/>
            <String CONTENT="voga," HPOS="226" VPOS="811" WIDTH="61" HEIGHT="22"/>
            <SP/>
            <String CONTENT="il" HPOS="294" VPOS="803" WIDTH="17" HEIGHT="22"/>
            <SP/>
            <String CONTENT="lago" HPOS="317" VPOS="803" WIDTH="49" HEIGHT="30"/>
            <SP/>
            <String CONTENT="tace," HPOS="372" VPOS="809" WIDTH="53" HEIGHT="21"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B17" HPOS="156" VPOS="842" WIDTH="302" HEIGHT="30">
          <TextLine HPOS="156" VPOS="842" WIDTH="302" HEIGHT="30">
            <String CONTENT="chi" HPOS="156" VPOS="842" WIDTH="36" HEIGHT="22"/>
            <SP/>
            <String CONTENT="ben" HPOS="198" VPOS="842" WIDTH="43" HEIGHT="22"/>
            <SP/>
            <String CONTENT="ama" HPOS="247" VPOS="849" WIDTH="49" HEIGHT="15"/>
            <SP/>
            <String CONTENT="torna" HPOS="302" VPOS="848" WIDTH="64" HEIGHT="16"/>
            <SP/>
            <String CONTENT="in" HPOS="372" VPOS="843" WIDTH="25" HEIGHT="21"/>
            <SP/>
            <String CONTENT="pace." HPOS="403" VPOS="849" WIDTH="55" HEIGHT="23"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
