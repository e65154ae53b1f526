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
        <TextBlock ID="B1" HPOS="111" VPOS="242" WIDTH="573" HEIGHT="29">
          <TextLine HPOS="111" VPOS="242" WIDTH="573" HEIGHT="29">
            <String CONTENT="ANEMONE" HPOS="111" VPOS="242" WIDTH="230" HEIGHT="29"/>
            <SP/>
            <String CONTENT="DELLA" HPOS="360" VPOS="242" WIDTH="147" HEIGHT="29"/>
            <SP/>
            <String CONTENT="ROCCA" HPOS="525" VPOS="242" WIDTH="159" HEIGHT="29"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="299" VPOS="298" WIDTH="203" HEIGHT="23">
          <TextLine HPOS="299" VPOS="298" WIDTH="203" HEIGHT="23">
            <String CONTENT="Anemone" HPOS="299" VPOS="299" WIDTH="111" HEIGHT="22"/>
            <SP/>
            <String CONTENT="luminis" HPOS="418" VPOS="298" WIDTH="84" HEIGHT="23"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="109" VPOS="389" WIDTH="581" HEIGHT="232">
          <TextLine HPOS="110" VPOS="389" WIDTH="580" HEIGHT="108">
            <String CONTENT="Appena" HPOS="110" VPOS="389" WIDTH="213" HEIGHT="108"/>
            <SP/>
            <String CONTENT="la" HPOS="336" VPOS="389" WIDTH="22" HEIGHT="23"/>
            <SP/>
            <String CONTENT="neve" HPOS="372" VPOS="397" WIDTH="54" HEIGHT="15"/>
            <SP/>
            <String CONTENT="abbandona" HPOS="440" VPOS="389" WIDTH="133" HEIGHT="23"/>
            <SP/>
            <String CONTENT="i" HPOS="587" VPOS="391" WIDTH="9" HEIGHT="21"/>
            <SP/>
            <String CONTENT="pascoli" HPOS="609" VPOS="389" WIDTH="81" HEIGHT="31"/>
          </TextLine>
          <TextLine HPOS="230" VPOS="429" WIDTH="459" HEIGHT="31">
            <String CONTENT="più" HPOS="230" VPOS="430" WIDTH="37" HEIGHT="30"/>
            <SP/>
            <String CONTENT="alti," HPOS="274" VPOS="430" WIDTH="47" HEIGHT="27"/>
            <SP/>
            <String CONTENT="compare" HPOS="329" VPOS="437" WIDTH="102" HEIGHT="23"/>
            <SP/>
            <String CONTENT="questo" HPOS="438" VPOS="436" WIDTH="76" HEIGHT="24"/>
            <SP/>
            <String CONTENT="fiore" HPOS="521" VPOS="429" WIDTH="55" HEIGHT="23"/>
            <SP/>
            <String CONTENT="di" HPOS="583" VPOS="430" WIDTH="24" HEIGHT="22"/>
            <SP/>
            <String CONTENT="un" HPOS="613" VPOS="437" WIDTH="32" HEIGHT="15"/>
            <SP/>
            <String CONTENT="az" HPOS="652" VPOS="437" WIDTH="37" HEIGHT="15" SUBS_TYPE="HypPart1" SUBS_CONTENT="azzurro"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="230" VPOS="470" WIDTH="460" HEIGHT="31">
            <String CONTENT="zurro" HPOS="230" VPOS="478" WIDTH="65" HEIGHT="14" SUBS_TYPE="HypPart2" SUBS_CONTENT="azzurro"/>
            <SP/>
            <String CONTENT="così" HPOS="312" VPOS="470" WIDTH="45" HEIGHT="22"/>
            <SP/>
            <String CONTENT="schietto" HPOS="374" VPOS="470" WIDTH="94" HEIGHT="22"/>
            <SP/>
            <String CONTENT="che" HPOS="486" VPOS="470" WIDTH="40" HEIGHT="22"/>
            <SP/>
            <String CONTENT="i" HPOS="543" VPOS="471" WIDTH="9" HEIGHT="21"/>
            <SP/>
            <String CONTENT="pastori" HPOS="568" VPOS="471" WIDTH="81" HEIGHT="30"/>
            <SP/>
            <String CONTENT="lo" HPOS="666" VPOS="470" WIDTH="24" HEIGHT="22"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="510" WIDTH="579" HEIGHT="31">
            <String CONTENT="chiamano" HPOS="110" VPOS="510" WIDTH="120" HEIGHT="23"/>
            <SP/>
            <String CONTENT="occhio" HPOS="240" VPOS="510" WIDTH="80" HEIGHT="23"/>
            <SP/>
            <String CONTENT="di" HPOS="331" VPOS="510" WIDTH="23" HEIGHT="23"/>
            <SP/>
            <String CONTENT="lago." HPOS="364" VPOS="510" WIDTH="57" HEIGHT="31"/>
            <SP/>
            <String CONTENT="Vive" HPOS="432" VPOS="511" WIDTH="51" HEIGHT="22"/>
            <SP/>
            <String CONTENT="in" HPOS="493" VPOS="511" WIDTH="26" HEIGHT="21"/>
            <SP/>
            <String CONTENT="piccole" HPOS="529" VPOS="510" WIDTH="83" HEIGHT="31"/>
            <SP/>
            <String CONTENT="fami" HPOS="622" VPOS="510" WIDTH="67" HEIGHT="23" SUBS_TYPE="HypPart1" SUBS_CONTENT="famiglie"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="109" VPOS="551" WIDTH="580" HEIGHT="30">
            <String CONTENT="glie" HPOS="109" VPOS="551" WIDTH="45" HEIGHT="30" SUBS_TYPE="HypPart2" SUBS_CONTENT="famiglie"/>
            <SP/>
            <String CONTENT="al" HPOS="164" VPOS="551" WIDTH="21" HEIGHT="22"/>
            <SP/>
            <String CONTENT="riparo" HPOS="195" VPOS="552" WIDTH="72" HEIGHT="29"/>
            <SP/>
            <String CONTENT="delle" HPOS="277" VPOS="551" WIDTH="56" HEIGHT="22"/>
            <SP/>
            <String CONTENT="rupi," HPOS="343" VPOS="552" WIDTH="55" HEIGHT="29"/>
            <SP/>
            <String CONTENT="con" HPOS="409" VPOS="558" WIDTH="44" HEIGHT="15"/>
            <SP/>
            <String CONTENT="radici" HPOS="463" VPOS="551" WIDTH="68" HEIGHT="22"/>
            <SP/>
            <String CONTENT="lunghe" HPOS="540" VPOS="551" WIDTH="84" HEIGHT="30"/>
            <SP/>
            <String CONTENT="e" HPOS="634" VPOS="558" WIDTH="12" HEIGHT="15"/>
            <SP/>
            <String CONTENT="te" HPOS="656" VPOS="557" WIDTH="33" HEIGHT="16" SUBS_TYPE="HypPart1" SUBS_CONTENT="tenaci,"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="591" WIDTH="462" HEIGHT="30">
            <String CONTENT="naci," HPOS="110" VPOS="592" WIDTH="57" HEIGHT="26" SUBS_TYPE="HypPart2" SUBS_CONTENT="tenaci,"/>
            <SP/>
            <String CONTENT="e" HPOS="176" VPOS="599" WIDTH="12" HEIGHT="14"/>
            <SP/>
            <String CONTENT="non" HPOS="196" VPOS="598" WIDTH="49" HEIGHT="15"/>
            <SP/>
            <String CONTENT="soffre" HPOS="253" VPOS="591" WIDTH="66" HEIGHT="22"/>
            <SP/>
            <String CONTENT="di" HPOS="327" VPOS="591" WIDTH="24" HEIGHT="22"/>
            <SP/>
            <String CONTENT="essere" HPOS="359" VPOS="598" WIDTH="65" HEIGHT="15"/>
            <SP/>
            <String CONTENT="trapiantato." HPOS="433" VPOS="592" WIDTH="139" HEIGHT="29"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="110" VPOS="631" WIDTH="580" HEIGHT="184">
          <TextLine HPOS="142" VPOS="631" WIDTH="548" HEIGHT="31">
            <String CONTENT="Tre" HPOS="142" VPOS="633" WIDTH="40" HEIGHT="21"/>
            <SP/>
            <String CONTENT="volte" HPOS="188" VPOS="631" WIDTH="59" HEIGHT="23"/>
            <SP/>
            <String CONTENT="ne" HPOS="255" VPOS="639" WIDTH="28" HEIGHT="15"/>
            <SP/>
            <String CONTENT="portai" HPOS="290" VPOS="632" WIDTH="71" HEIGHT="30"/>
            <SP/>
            <String CONTENT="le" HPOS="368" VPOS="631" WIDTH="21" HEIGHT="23"/>
            <SP/>
            <String CONTENT="zolle" HPOS="396" VPOS="631" WIDTH="57" HEIGHT="23"/>
            <SP/>
            <String CONTENT="nel" HPOS="461" VPOS="631" WIDTH="37" HEIGHT="23"/>
            <SP/>
            <String CONTENT="mio" HPOS="505" VPOS="632" WIDTH="48" HEIGHT="22"/>
            <SP/>
            <String CONTENT="giardino," HPOS="560" VPOS="631" WIDTH="110" HEIGHT="31"/>
            <SP/>
            <String CONTENT="e" HPOS="678" VPOS="639" WIDTH="12" HEIGHT="15"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="671" WIDTH="580" HEIGHT="31">
            <String CONTENT="tre" HPOS="110" VPOS="678" WIDTH="33" HEIGHT="16"/>
            <SP/>
            <String CONTENT="volte" HPOS="149" VPOS="671" WIDTH="59" HEIGHT="23"/>
            <SP/>
            <String CONTENT="le" HPOS="215" VPOS="671" WIDTH="21" HEIGHT="23"/>
            <SP/>
            <String CONTENT="vidi" HPOS="242" VPOS="671" WIDTH="46" HEIGHT="23"/>
            <SP/>
            <String CONTENT="languire." HPOS="294" VPOS="671" WIDTH="105" HEIGHT="31"/>
            <SP/>
            <String CONTENT="Chi" HPOS="408" VPOS="671" WIDTH="45" HEIGHT="23"/>
            <SP/>
            <String CONTENT="desidera" HPOS="460" VPOS="671" WIDTH="96" HEIGHT="23"/>
            <SP/>
            <String CONTENT="conoscerlo" HPOS="563" VPOS="671" WIDTH="127" HEIGHT="23"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="712" WIDTH="579" HEIGHT="30">
            <String CONTENT="si" HPOS="110" VPOS="713" WIDTH="18" HEIGHT="21"/>
            <SP/>
            <String CONTENT="rassegni" HPOS="138" VPOS="713" WIDTH="94" HEIGHT="29"/>
            <SP/>
            <String CONTENT="dunque" HPOS="242" VPOS="712" WIDTH="88" HEIGHT="30"/>
            <SP/>
            <String CONTENT="a" HPOS="340" VPOS="720" WIDTH="13" HEIGHT="14"/>
            <SP/>
            <String CONTENT="quattro" HPOS="362" VPOS="718" WIDTH="88" HEIGHT="24"/>
            <SP/>
            <String CONTENT="ore" HPOS="460" VPOS="719" WIDTH="38" HEIGHT="15"/>
            <SP/>
            <String CONTENT="di" HPOS="508" VPOS="712" WIDTH="24" HEIGHT="22"/>
            <SP/>
            <String CONTENT="salita," HPOS="541" VPOS="712" WIDTH="69" HEIGHT="27"/>
            <SP/>
            <String CONTENT="e" HPOS="620" VPOS="720" WIDTH="12" HEIGHT="14"/>
            <SP/>
            <String CONTENT="tro" HPOS="642" VPOS="718" WIDTH="47" HEIGHT="16" SUBS_TYPE="HypPart1" SUBS_CONTENT="troverà"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="752" WIDTH="580" HEIGHT="31">
            <String CONTENT="verà" HPOS="110" VPOS="752" WIDTH="49" HEIGHT="23" SUBS_TYPE="HypPart2" SUBS_CONTENT="troverà"/>
            <SP/>
            <String CONTENT="che" HPOS="167" VPOS="752" WIDTH="40" HEIGHT="22"/>
            <SP/>
            <String CONTENT="la" HPOS="215" VPOS="752" WIDTH="21" HEIGHT="22"/>
            <SP/>
            <String CONTENT="botanica" HPOS="244" VPOS="752" WIDTH="104" HEIGHT="22"/>
            <SP/>
            <String CONTENT="giova" HPOS="355" VPOS="753" WIDTH="64" HEIGHT="30"/>
            <SP/>
            <String CONTENT="alle" HPOS="427" VPOS="752" WIDTH="42" HEIGHT="22"/>
            <SP/>
            <String CONTENT="gambe" HPOS="476" VPOS="752" WIDTH="81" HEIGHT="31"/>
            <SP/>
            <String CONTENT="non" HPOS="565" VPOS="760" WIDTH="48" HEIGHT="14"/>
            <SP/>
            <String CONTENT="meno" HPOS="621" VPOS="760" WIDTH="69" HEIGHT="14"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="792" WIDTH="204" HEIGHT="23">
            <String CONTENT="che" HPOS="110" VPOS="792" WIDTH="41" HEIGHT="23"/>
            <SP/>
            <String CONTENT="all’intelletto." HPOS="159" VPOS="792" WIDTH="155" HEIGHT="23"/>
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
