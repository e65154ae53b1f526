<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0001.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P1" PHYSICAL_IMG_NR="1" WIDTH="720" HEIGHT="1040">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="720" HEIGHT="1040">
        <TextBlock ID="B1" HPOS="141" VPOS="343" WIDTH="431" HEIGHT="39">
          <TextLine HPOS="141" VPOS="343" WIDTH="431" HEIGHT="39">
            <String CONTENT="SEGRETISSIMO" HPOS="141" VPOS="343" WIDTH="431" HEIGHT="39"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="269" VPOS="421" WIDTH="177" HEIGHT="20">
          <TextLine HPOS="269" VPOS="421" WIDTH="177" HEIGHT="20">
            <String CONTENT="RAPPORTO" HPOS="269" VPOS="421" WIDTH="177" HEIGHT="20"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="219" VPOS="464" WIDTH="282" HEIGHT="23">
          <TextLine HPOS="219" VPOS="464" WIDTH="282" HEIGHT="23">
            <String CONTENT="sul" HPOS="219" VPOS="464" WIDTH="34" HEIGHT="23"/>
            <SP/>
            <String CONTENT="contrabbando" HPOS="259" VPOS="464" WIDTH="152" HEIGHT="23"/>
            <SP/>
            <String CONTENT="del" HPOS="418" VPOS="464" WIDTH="36" HEIGHT="23"/>
            <SP/>
            <String CONTENT="sale" HPOS="459" VPOS="464" WIDTH="42" HEIGHT="23"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="109" VPOS="568" WIDTH="501" HEIGHT="161">
          <TextLine HPOS="110" VPOS="568" WIDTH="500" HEIGHT="26">
            <String CONTENT="Le" HPOS="110" VPOS="570" WIDTH="26" HEIGHT="17"/>
            <SP/>
            <String CONTENT="barche" HPOS="147" VPOS="568" WIDTH="68" HEIGHT="19"/>
            <SP/>
            <String CONTENT="sospette" HPOS="226" VPOS="573" WIDTH="77" HEIGHT="21"/>
            <SP/>
            <String CONTENT="approdano" HPOS="315" VPOS="568" WIDTH="106" HEIGHT="26"/>
            <SP/>
            <String CONTENT="nelle" HPOS="433" VPOS="568" WIDTH="49" HEIGHT="19"/>
            <SP/>
            <String CONTENT="notti" HPOS="493" VPOS="569" WIDTH="51" HEIGHT="18"/>
            <SP/>
            <String CONTENT="senza" HPOS="556" VPOS="574" WIDTH="54" HEIGHT="13"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="602" WIDTH="500" HEIGHT="25">
            <String CONTENT="luna" HPOS="110" VPOS="602" WIDTH="44" HEIGHT="19"/>
            <SP/>
            <String CONTENT="alla" HPOS="161" VPOS="602" WIDTH="36" HEIGHT="19"/>
            <SP/>
            <String CONTENT="grotta" HPOS="203" VPOS="607" WIDTH="63" HEIGHT="20"/>
            <SP/>
            <String CONTENT="del" HPOS="273" VPOS="602" WIDTH="30" HEIGHT="19"/>
            <SP/>
            <String CONTENT="Corvo," HPOS="311" VPOS="603" WIDTH="68" HEIGHT="22"/>
            <SP/>
            <String CONTENT="e" HPOS="386" VPOS="608" WIDTH="11" HEIGHT="13"/>
            <SP/>
            <String CONTENT="il" HPOS="403" VPOS="602" WIDTH="15" HEIGHT="18"/>
            <SP/>
            <String CONTENT="carico" HPOS="425" VPOS="603" WIDTH="60" HEIGHT="18"/>
            <SP/>
            <String CONTENT="sale" HPOS="492" VPOS="602" WIDTH="36" HEIGHT="19"/>
            <SP/>
            <String CONTENT="al" HPOS="535" VPOS="602" WIDTH="18" HEIGHT="19"/>
            <SP/>
            <String CONTENT="paese" HPOS="559" VPOS="608" WIDTH="51" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="635" WIDTH="500" HEIGHT="26">
            <String CONTENT="dentro" HPOS="110" VPOS="635" WIDTH="67" HEIGHT="19"/>
            <SP/>
            <String CONTENT="le" HPOS="183" VPOS="635" WIDTH="18" HEIGHT="19"/>
            <SP/>
            <String CONTENT="canne" HPOS="207" VPOS="642" WIDTH="59" HEIGHT="12"/>
            <SP/>
            <String CONTENT="dell’organo" HPOS="272" VPOS="635" WIDTH="115" HEIGHT="26"/>
            <SP/>
            <String CONTENT="mandate" HPOS="393" VPOS="635" WIDTH="88" HEIGHT="19"/>
            <SP/>
            <String CONTENT="a" HPOS="487" VPOS="642" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="riparare." HPOS="503" VPOS="636" WIDTH="83" HEIGHT="25"/>
            <SP/>
            <String CONTENT="Si" HPOS="593" VPOS="636" WIDTH="17" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="669" WIDTH="500" HEIGHT="23">
            <String CONTENT="raccomanda" HPOS="110" VPOS="669" WIDTH="122" HEIGHT="19"/>
            <SP/>
            <String CONTENT="la" HPOS="239" VPOS="669" WIDTH="18" HEIGHT="19"/>
            <SP/>
            <String CONTENT="massima" HPOS="263" VPOS="670" WIDTH="87" HEIGHT="18"/>
            <SP/>
            <String CONTENT="discrezione," HPOS="357" VPOS="669" WIDTH="118" HEIGHT="23"/>
            <SP/>
            <String CONTENT="essendo" HPOS="483" VPOS="669" WIDTH="75" HEIGHT="19"/>
            <SP/>
            <String CONTENT="l’or" HPOS="565" VPOS="669" WIDTH="45" HEIGHT="19" SUBS_TYPE="HypPart1" SUBS_CONTENT="l’organista"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="109" VPOS="703" WIDTH="323" HEIGHT="26">
            <String CONTENT="ganista" HPOS="109" VPOS="704" WIDTH="72" HEIGHT="25" SUBS_TYPE="HypPart2" SUBS_CONTENT="l’organista"/>
            <SP/>
            <String CONTENT="cognato" HPOS="188" VPOS="708" WIDTH="81" HEIGHT="21"/>
            <SP/>
            <String CONTENT="del" HPOS="276" VPOS="703" WIDTH="30" HEIGHT="19"/>
            <SP/>
            <String CONTENT="sottoscritto." HPOS="313" VPOS="704" WIDTH="119" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
