<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0002.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P2" PHYSICAL_IMG_NR="2" WIDTH="800" HEIGHT="1160">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="800" HEIGHT="1160">
        <TextBlock ID="B1" HPOS="136" VPOS="242" WIDTH="523" HEIGHT="29">
          <TextLine HPOS="136" VPOS="242" WIDTH="523" HEIGHT="29">
            <String CONTENT="ROSA" HPOS="136" VPOS="242" WIDTH="121" HEIGHT="29"/>
            <SP/>
            <String CONTENT="DEI" HPOS="276" VPOS="243" WIDTH="74" HEIGHT="28"/>
            <SP/>
            <String CONTENT="BARCAIUOLI" HPOS="369" VPOS="242" WIDTH="290" HEIGHT="29"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="325" VPOS="298" WIDTH="151" HEIGHT="23">
          <TextLine HPOS="325" VPOS="298" WIDTH="151" HEIGHT="23">
            <String CONTENT="Rosa" HPOS="325" VPOS="300" WIDTH="53" HEIGHT="21"/>
            <SP/>
            <String CONTENT="lacustris" HPOS="386" VPOS="298" WIDTH="90" HEIGHT="23"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="110" VPOS="389" WIDTH="580" HEIGHT="232">
          <TextLine HPOS="110" VPOS="389" WIDTH="580" HEIGHT="108">
            <String CONTENT="Cresce" HPOS="110" VPOS="389" WIDTH="209" HEIGHT="108"/>
            <SP/>
            <String CONTENT="questa" HPOS="332" VPOS="395" WIDTH="74" HEIGHT="25"/>
            <SP/>
            <String CONTENT="pianta" HPOS="417" VPOS="391" WIDTH="76" HEIGHT="29"/>
            <SP/>
            <String CONTENT="fra" HPOS="505" VPOS="389" WIDTH="33" HEIGHT="23"/>
            <SP/>
            <String CONTENT="i" HPOS="550" VPOS="391" WIDTH="9" HEIGHT="21"/>
            <SP/>
            <String CONTENT="sassi" HPOS="571" VPOS="391" WIDTH="50" HEIGHT="21"/>
            <SP/>
            <String CONTENT="della" HPOS="633" VPOS="389" WIDTH="57" HEIGHT="23"/>
          </TextLine>
          <TextLine HPOS="230" VPOS="429" WIDTH="460" HEIGHT="31">
            <String CONTENT="riva," HPOS="230" VPOS="431" WIDTH="52" HEIGHT="26"/>
            <SP/>
            <String CONTENT="tanto" HPOS="296" VPOS="436" WIDTH="65" HEIGHT="16"/>
            <SP/>
            <String CONTENT="vicina" HPOS="374" VPOS="431" WIDTH="72" HEIGHT="21"/>
            <SP/>
            <String CONTENT="all’acqua" HPOS="460" VPOS="429" WIDTH="104" HEIGHT="31"/>
            <SP/>
            <String CONTENT="che" HPOS="578" VPOS="430" WIDTH="40" HEIGHT="22"/>
            <SP/>
            <String CONTENT="nelle" HPOS="632" VPOS="430" WIDTH="58" HEIGHT="22"/>
          </TextLine>
          <TextLine HPOS="230" VPOS="470" WIDTH="459" HEIGHT="31">
            <String CONTENT="piene" HPOS="230" VPOS="471" WIDTH="63" HEIGHT="30"/>
            <SP/>
            <String CONTENT="di" HPOS="303" VPOS="470" WIDTH="23" HEIGHT="22"/>
            <SP/>
            <String CONTENT="maggio" HPOS="335" VPOS="471" WIDTH="91" HEIGHT="30"/>
            <SP/>
            <String CONTENT="fiorisce" HPOS="435" VPOS="470" WIDTH="85" HEIGHT="22"/>
            <SP/>
            <String CONTENT="talvolta" HPOS="529" VPOS="470" WIDTH="91" HEIGHT="23"/>
            <SP/>
            <String CONTENT="som" HPOS="629" VPOS="478" WIDTH="60" HEIGHT="14" SUBS_TYPE="HypPart1" SUBS_CONTENT="sommersa."/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="510" WIDTH="580" HEIGHT="31">
            <String CONTENT="mersa." HPOS="110" VPOS="518" WIDTH="76" HEIGHT="15" SUBS_TYPE="HypPart2" SUBS_CONTENT="sommersa."/>
            <SP/>
            <String CONTENT="Ha" HPOS="194" VPOS="513" WIDTH="35" HEIGHT="20"/>
            <SP/>
            <String CONTENT="fusto" HPOS="237" VPOS="510" WIDTH="58" HEIGHT="23"/>
            <SP/>
            <String CONTENT="sottile" HPOS="303" VPOS="510" WIDTH="73" HEIGHT="23"/>
            <SP/>
            <String CONTENT="e" HPOS="384" VPOS="518" WIDTH="12" HEIGHT="15"/>
            <SP/>
            <String CONTENT="senza" HPOS="403" VPOS="518" WIDTH="65" HEIGHT="15"/>
            <SP/>
            <String CONTENT="spine," HPOS="475" VPOS="511" WIDTH="68" HEIGHT="30"/>
            <SP/>
            <String CONTENT="foglie" HPOS="551" VPOS="510" WIDTH="69" HEIGHT="31"/>
            <SP/>
            <String CONTENT="ovate" HPOS="627" VPOS="516" WIDTH="63" HEIGHT="17"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="551" WIDTH="580" HEIGHT="30">
            <String CONTENT="di" HPOS="110" VPOS="551" WIDTH="24" HEIGHT="22"/>
            <SP/>
            <String CONTENT="un" HPOS="142" VPOS="558" WIDTH="32" HEIGHT="15"/>
            <SP/>
            <String CONTENT="verde" HPOS="182" VPOS="551" WIDTH="64" HEIGHT="22"/>
            <SP/>
            <String CONTENT="tenero," HPOS="254" VPOS="557" WIDTH="85" HEIGHT="21"/>
            <SP/>
            <String CONTENT="e" HPOS="348" VPOS="558" WIDTH="12" HEIGHT="15"/>
            <SP/>
            <String CONTENT="cinque" HPOS="369" VPOS="552" WIDTH="79" HEIGHT="29"/>
            <SP/>
            <String CONTENT="petali" HPOS="456" VPOS="551" WIDTH="67" HEIGHT="30"/>
            <SP/>
            <String CONTENT="incarnati" HPOS="531" VPOS="552" WIDTH="109" HEIGHT="21"/>
            <SP/>
            <String CONTENT="che" HPOS="649" VPOS="551" WIDTH="41" HEIGHT="22"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="591" WIDTH="383" HEIGHT="30">
            <String CONTENT="cadono" HPOS="110" VPOS="591" WIDTH="87" HEIGHT="22"/>
            <SP/>
            <String CONTENT="al" HPOS="205" VPOS="591" WIDTH="21" HEIGHT="22"/>
            <SP/>
            <String CONTENT="primo" HPOS="234" VPOS="592" WIDTH="74" HEIGHT="29"/>
            <SP/>
            <String CONTENT="soffio" HPOS="316" VPOS="591" WIDTH="64" HEIGHT="22"/>
            <SP/>
            <String CONTENT="di" HPOS="388" VPOS="591" WIDTH="24" HEIGHT="22"/>
            <SP/>
            <String CONTENT="vento." HPOS="420" VPOS="597" WIDTH="73" HEIGHT="16"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="110" VPOS="631" WIDTH="579" HEIGHT="192">
          <TextLine HPOS="141" VPOS="631" WIDTH="548" HEIGHT="31">
            <String CONTENT="I" HPOS="141" VPOS="634" WIDTH="10" HEIGHT="19"/>
            <SP/>
            <String CONTENT="barcaiuoli" HPOS="159" VPOS="631" WIDTH="119" HEIGHT="23"/>
            <SP/>
            <String CONTENT="ne" HPOS="286" VPOS="639" WIDTH="28" HEIGHT="15"/>
            <SP/>
            <String CONTENT="portano" HPOS="321" VPOS="637" WIDTH="95" HEIGHT="25"/>
            <SP/>
            <String CONTENT="un" HPOS="423" VPOS="639" WIDTH="32" HEIGHT="15"/>
            <SP/>
            <String CONTENT="ramoscello" HPOS="463" VPOS="631" WIDTH="129" HEIGHT="23"/>
            <SP/>
            <String CONTENT="sul" HPOS="600" VPOS="631" WIDTH="32" HEIGHT="23"/>
            <SP/>
            <String CONTENT="cap" HPOS="640" VPOS="639" WIDTH="49" HEIGHT="23" SUBS_TYPE="HypPart1" SUBS_CONTENT="cappello"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="671" WIDTH="579" HEIGHT="31">
            <String CONTENT="pello" HPOS="110" VPOS="671" WIDTH="58" HEIGHT="31" SUBS_TYPE="HypPart2" SUBS_CONTENT="cappello"/>
            <SP/>
            <String CONTENT="nel" HPOS="186" VPOS="671" WIDTH="38" HEIGHT="23"/>
            <SP/>
            <String CONTENT="giorno" HPOS="241" VPOS="673" WIDTH="82" HEIGHT="29"/>
            <SP/>
            <String CONTENT="della" HPOS="341" VPOS="671" WIDTH="57" HEIGHT="23"/>
            <SP/>
            <String CONTENT="festa," HPOS="416" VPOS="671" WIDTH="61" HEIGHT="28"/>
            <SP/>
            <String CONTENT="e" HPOS="496" VPOS="679" WIDTH="12" HEIGHT="15"/>
            <SP/>
            <String CONTENT="credono" HPOS="526" VPOS="671" WIDTH="97" HEIGHT="23"/>
            <SP/>
            <String CONTENT="che," HPOS="641" VPOS="671" WIDTH="48" HEIGHT="28"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="712" WIDTH="579" HEIGHT="30">
            <String CONTENT="quando" HPOS="110" VPOS="712" WIDTH="89" HEIGHT="30"/>
            <SP/>
            <String CONTENT="si" HPOS="209" VPOS="713" WIDTH="17" HEIGHT="21"/>
            <SP/>
            <String CONTENT="chiude" HPOS="235" VPOS="712" WIDTH="80" HEIGHT="22"/>
            <SP/>
            <String CONTENT="prima" HPOS="323" VPOS="713" WIDTH="72" HEIGHT="29"/>
            <SP/>
            <String CONTENT="di" HPOS="404" VPOS="712" WIDTH="24" HEIGHT="22"/>
            <SP/>
            <String CONTENT="sera," HPOS="437" VPOS="719" WIDTH="52" HEIGHT="20"/>
            <SP/>
            <String CONTENT="annunzi" HPOS="498" VPOS="713" WIDTH="100" HEIGHT="21"/>
            <SP/>
            <String CONTENT="la" HPOS="607" VPOS="712" WIDTH="21" HEIGHT="22"/>
            <SP/>
            <String CONTENT="bur" HPOS="637" VPOS="712" WIDTH="52" HEIGHT="22" SUBS_TYPE="HypPart1" SUBS_CONTENT="burrasca."/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="752" WIDTH="579" HEIGHT="31">
            <String CONTENT="rasca." HPOS="110" VPOS="760" WIDTH="63" HEIGHT="14" SUBS_TYPE="HypPart2" SUBS_CONTENT="burrasca."/>
            <SP/>
            <String CONTENT="Avendola" HPOS="183" VPOS="752" WIDTH="112" HEIGHT="23"/>
            <SP/>
            <String CONTENT="osservata" HPOS="304" VPOS="758" WIDTH="106" HEIGHT="17"/>
            <SP/>
            <String CONTENT="per" HPOS="418" VPOS="760" WIDTH="38" HEIGHT="23"/>
            <SP/>
            <String CONTENT="sei" HPOS="465" VPOS="753" WIDTH="30" HEIGHT="21"/>
            <SP/>
            <String CONTENT="estati," HPOS="504" VPOS="753" WIDTH="70" HEIGHT="27"/>
            <SP/>
            <String CONTENT="posso" HPOS="583" VPOS="760" WIDTH="63" HEIGHT="23"/>
            <SP/>
            <String CONTENT="at" HPOS="655" VPOS="758" WIDTH="34" HEIGHT="16" SUBS_TYPE="HypPart1" SUBS_CONTENT="attestare"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="792" WIDTH="535" HEIGHT="31">
            <String CONTENT="testare" HPOS="110" VPOS="798" WIDTH="77" HEIGHT="17" SUBS_TYPE="HypPart2" SUBS_CONTENT="attestare"/>
            <SP/>
            <String CONTENT="che" HPOS="196" VPOS="792" WIDTH="40" HEIGHT="23"/>
            <SP/>
            <String CONTENT="ha" HPOS="245" VPOS="792" WIDTH="29" HEIGHT="23"/>
            <SP/>
            <String CONTENT="ragione" HPOS="282" VPOS="793" WIDTH="91" HEIGHT="30"/>
            <SP/>
            <String CONTENT="circa" HPOS="382" VPOS="793" WIDTH="56" HEIGHT="22"/>
            <SP/>
            <String CONTENT="una" HPOS="446" VPOS="800" WIDTH="44" HEIGHT="15"/>
            <SP/>
            <String CONTENT="volta" HPOS="498" VPOS="792" WIDTH="60" HEIGHT="23"/>
            <SP/>
            <String CONTENT="su" HPOS="566" VPOS="800" WIDTH="24" HEIGHT="15"/>
            <SP/>
            <String CONTENT="due." HPOS="598" VPOS="792" WIDTH="47" HEIGHT="23"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="388" VPOS="981" WIDTH="30" HEIGHT="51">
          <TextLine HPOS="388" VPOS="981" WIDTH="30" HEIGHT="51">
            <String CONTENT="❦" HPOS="388" VPOS="981" WIDTH="30" HEIGHT="51"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
