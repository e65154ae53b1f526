<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0005.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P5" PHYSICAL_IMG_NR="5" WIDTH="700" HEIGHT="1060">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="700" HEIGHT="1060">
        <TextBlock ID="B1" HPOS="324" VPOS="81" WIDTH="52" HEIGHT="13">
          <TextLine HPOS="324" VPOS="81" WIDTH="52" HEIGHT="13">
            <String CONTENT="—" HPOS="324" VPOS="85" WIDTH="19" HEIGHT="2"/>
            <SP/>
            <String CONTENT="5" HPOS="347" VPOS="81" WIDTH="6" HEIGHT="13"/>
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
        <TextBlock ID="B3" HPOS="251" VPOS="243" WIDTH="196" HEIGHT="18">
          <TextLine HPOS="251" VPOS="243" WIDTH="196" HEIGHT="18">
            <String CONTENT="SCENA" HPOS="251" VPOS="243" WIDTH="91" HEIGHT="18"/>
            <SP/>
            <String CONTENT="TERZA" HPOS="354" VPOS="243" WIDTH="93" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="150" VPOS="293" WIDTH="398" HEIGHT="31">
          <TextLine HPOS="150" VPOS="293" WIDTH="398" HEIGHT="31">
            <String CONTENT="Scoppia" HPOS="150" VPOS="295" WIDTH="85" HEIGHT="29"/>
            <SP/>
            <String CONTENT="la" HPOS="243" VPOS="293" WIDTH="21" HEIGHT="23"/>
            <SP/>
            <String CONTENT="tempesta." HPOS="272" VPOS="299" WIDTH="100" HEIGHT="25"/>
            <SP/>
            <String CONTENT="Entra" HPOS="381" VPOS="295" WIDTH="66" HEIGHT="21"/>
            <SP/>
            <String CONTENT="il" HPOS="455" VPOS="293" WIDTH="17" HEIGHT="23"/>
            <SP/>
            <String CONTENT="Conte." HPOS="480" VPOS="295" WIDTH="68" HEIGHT="21"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="289" VPOS="357" WIDTH="119" HEIGHT="15">
          <TextLine HPOS="289" VPOS="357" WIDTH="119" HEIGHT="15">
            <String CONTENT="IL" HPOS="289" VPOS="358" WIDTH="24" HEIGHT="14"/>
            <SP/>
            <String CONTENT="CONTE" HPOS="324" VPOS="357" WIDTH="84" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="156" VPOS="389" WIDTH="293" HEIGHT="30">
          <TextLine HPOS="156" VPOS="389" WIDTH="293" HEIGHT="30">
            <String CONTENT="Spegni," HPOS="156" VPOS="391" WIDTH="83" HEIGHT="28"/>
            <SP/>
            <String CONTENT="stolta," HPOS="246" VPOS="390" WIDTH="70" HEIGHT="26"/>
            <SP/>
            <String CONTENT="quella" HPOS="323" VPOS="390" WIDTH="70" HEIGHT="29"/>
            <SP/>
            <String CONTENT="face:" HPOS="399" VPOS="389" WIDTH="50" HEIGHT="22"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="155" VPOS="429" WIDTH="287" HEIGHT="29">
          <TextLine HPOS="155" VPOS="429" WIDTH="287" HEIGHT="29">
            <String CONTENT="più" HPOS="155" VPOS="429" WIDTH="37" HEIGHT="29"/>
            <SP/>
            <String CONTENT="non" HPOS="198" VPOS="436" WIDTH="47" HEIGHT="14"/>
            <SP/>
            <String CONTENT="torna" HPOS="251" VPOS="435" WIDTH="64" HEIGHT="15"/>
            <SP/>
            <String CONTENT="il" HPOS="321" VPOS="429" WIDTH="17" HEIGHT="21"/>
            <SP/>
            <String CONTENT="pescator." HPOS="343" VPOS="435" WIDTH="99" HEIGHT="23"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="155" VPOS="468" WIDTH="280" HEIGHT="29">
          <TextLine HPOS="155" VPOS="468" WIDTH="280" HEIGHT="29">
            <String CONTENT="Nella" HPOS="155" VPOS="468" WIDTH="62" HEIGHT="21"/>
            <SP/>
            <String CONTENT="rocca" HPOS="223" VPOS="475" WIDTH="61" HEIGHT="14"/>
            <SP/>
            <String CONTENT="avrai" HPOS="290" VPOS="469" WIDTH="56" HEIGHT="20"/>
            <SP/>
            <String CONTENT="la" HPOS="352" VPOS="468" WIDTH="21" HEIGHT="21"/>
            <SP/>
            <String CONTENT="pace," HPOS="379" VPOS="475" WIDTH="56" HEIGHT="22"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B9" HPOS="156" VPOS="507" WIDTH="309" HEIGHT="29">
          <TextLine HPOS="156" VPOS="507" WIDTH="309" HEIGHT="29">
            <String CONTENT="avrai" HPOS="156" VPOS="508" WIDTH="56" HEIGHT="20"/>
            <SP/>
            <String CONTENT="gemme," HPOS="217" VPOS="514" WIDTH="94" HEIGHT="22"/>
            <SP/>
            <String CONTENT="e" HPOS="318" VPOS="514" WIDTH="12" HEIGHT="14"/>
            <SP/>
            <String CONTENT="servi," HPOS="336" VPOS="508" WIDTH="59" HEIGHT="25"/>
            <SP/>
            <String CONTENT="ed" HPOS="402" VPOS="507" WIDTH="27" HEIGHT="21"/>
            <SP/>
            <String CONTENT="or." HPOS="435" VPOS="514" WIDTH="30" HEIGHT="14"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B10" HPOS="310" VPOS="564" WIDTH="77" HEIGHT="15">
          <TextLine HPOS="310" VPOS="564" WIDTH="77" HEIGHT="15">
            <String CONTENT="LUCIA" HPOS="310" VPOS="564" WIDTH="77" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B11" HPOS="156" VPOS="596" WIDTH="294" HEIGHT="27">
          <TextLine HPOS="156" VPOS="596" WIDTH="294" HEIGHT="27">
            <String CONTENT="Tienti" HPOS="156" VPOS="597" WIDTH="72" HEIGHT="21"/>
            <SP/>
            <String CONTENT="l’oro" HPOS="234" VPOS="596" WIDTH="55" HEIGHT="22"/>
            <SP/>
            <String CONTENT="e" HPOS="295" VPOS="604" WIDTH="12" HEIGHT="14"/>
            <SP/>
            <String CONTENT="le" HPOS="313" VPOS="596" WIDTH="20" HEIGHT="22"/>
            <SP/>
            <String CONTENT="tue" HPOS="339" VPOS="602" WIDTH="36" HEIGHT="16"/>
            <SP/>
            <String CONTENT="mura," HPOS="381" VPOS="604" WIDTH="69" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B12" HPOS="156" VPOS="635" WIDTH="270" HEIGHT="30">
          <TextLine HPOS="156" VPOS="635" WIDTH="270" HEIGHT="30">
            <String CONTENT="io" HPOS="156" VPOS="636" WIDTH="22" HEIGHT="21"/>
            <SP/>
            <String CONTENT="non" HPOS="185" VPOS="643" WIDTH="47" HEIGHT="14"/>
            <SP/>
            <String CONTENT="ho" HPOS="238" VPOS="635" WIDTH="31" HEIGHT="22"/>
            <SP/>
            <String CONTENT="che" HPOS="275" VPOS="635" WIDTH="40" HEIGHT="22"/>
            <SP/>
            <String CONTENT="questa" HPOS="321" VPOS="641" WIDTH="72" HEIGHT="24"/>
            <SP/>
            <String CONTENT="fé." HPOS="399" VPOS="635" WIDTH="27" HEIGHT="22"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B13" HPOS="157" VPOS="674" WIDTH="313" HEIGHT="31">
          <TextLine HPOS="157" VPOS="674" WIDTH="313" HEIGHT="31">
            <String CONTENT="Quanto" HPOS="157" VPOS="677" WIDTH="87" HEIGHT="28"/>
            <SP/>
            <String CONTENT="più" HPOS="250" VPOS="674" WIDTH="37" HEIGHT="30"/>
            <SP/>
            <String CONTENT="la" HPOS="293" VPOS="674" WIDTH="20" HEIGHT="22"/>
            <SP/>
            <String CONTENT="notte" HPOS="320" VPOS="680" WIDTH="62" HEIGHT="16"/>
            <SP/>
            <String CONTENT="è" HPOS="388" VPOS="674" WIDTH="11" HEIGHT="22"/>
            <SP/>
            <String CONTENT="scura," HPOS="406" VPOS="682" WIDTH="64" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B14" HPOS="156" VPOS="713" WIDTH="267" HEIGHT="30">
          <TextLine HPOS="156" VPOS="713" WIDTH="267" HEIGHT="30">
            <String CONTENT="tanto" HPOS="156" VPOS="719" WIDTH="62" HEIGHT="16"/>
            <SP/>
            <String CONTENT="più" HPOS="224" VPOS="713" WIDTH="37" HEIGHT="30"/>
            <SP/>
            <String CONTENT="bisogna" HPOS="267" VPOS="713" WIDTH="90" HEIGHT="30"/>
            <SP/>
            <String CONTENT="a" HPOS="363" VPOS="721" WIDTH="12" HEIGHT="14"/>
            <SP/>
            <String CONTENT="me." HPOS="381" VPOS="721" WIDTH="42" HEIGHT="14"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B15" HPOS="314" VPOS="771" WIDTH="69" HEIGHT="15">
          <TextLine HPOS="314" VPOS="771" WIDTH="69" HEIGHT="15">
            <String CONTENT="CORO" HPOS="314" VPOS="771" WIDTH="69" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B16" HPOS="155" VPOS="803" WIDTH="331" HEIGHT="30">
          <TextLine HPOS="155" VPOS="803" WIDTH="331" HEIGHT="30">
            <String CONTENT="Una" HPOS="155" VPOS="806" WIDTH="48" HEIGHT="19"/>
            <SP/>
            <String CONTENT="vela!" HPOS="208" VPOS="803" WIDTH="51" HEIGHT="22"/>
            <SP/>
            <String CONTENT="Ahi," HPOS="266" VPOS="803" WIDTH="51" HEIGHT="27"/>
            <SP/>
            <String CONTENT="l’onda" HPOS="324" VPOS="803" WIDTH="73" HEIGHT="22"/>
            <SP/>
            <String CONTENT="è" HPOS="404" VPOS="803" WIDTH="11" HEIGHT="22"/>
            <SP/>
            <String CONTENT="sopra!" HPOS="421" VPOS="805" WIDTH="65" HEIGHT="28"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
