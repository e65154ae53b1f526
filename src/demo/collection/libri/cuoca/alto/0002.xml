<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0002.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P2" PHYSICAL_IMG_NR="2" WIDTH="720" HEIGHT="1060">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="720" HEIGHT="1060">
        <TextBlock ID="B1" HPOS="143" VPOS="149" WIDTH="428" HEIGHT="22">
          <TextLine HPOS="143" VPOS="149" WIDTH="428" HEIGHT="22">
            <String CONTENT="RISOTTO" HPOS="143" VPOS="149" WIDTH="162" HEIGHT="22"/>
            <SP/>
            <String CONTENT="COL" HPOS="323" VPOS="149" WIDTH="74" HEIGHT="22"/>
            <SP/>
            <String CONTENT="PERSICO" HPOS="414" VPOS="149" WIDTH="157" HEIGHT="22"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="100" VPOS="269" WIDTH="520" HEIGHT="232">
          <TextLine HPOS="100" VPOS="269" WIDTH="519" HEIGHT="108">
            <String CONTENT="Prendete" HPOS="100" VPOS="269" WIDTH="255" HEIGHT="108"/>
            <SP/>
            <String CONTENT="sei" HPOS="371" VPOS="271" WIDTH="30" HEIGHT="21"/>
            <SP/>
            <String CONTENT="pesci" HPOS="417" VPOS="271" WIDTH="57" HEIGHT="29"/>
            <SP/>
            <String CONTENT="persici" HPOS="490" VPOS="271" WIDTH="76" HEIGHT="29"/>
            <SP/>
            <String CONTENT="pe" HPOS="582" VPOS="277" WIDTH="37" HEIGHT="23" SUBS_TYPE="HypPart1" SUBS_CONTENT="pescati"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="309" WIDTH="400" HEIGHT="28">
            <String CONTENT="scati" HPOS="220" VPOS="311" WIDTH="53" HEIGHT="21" SUBS_TYPE="HypPart2" SUBS_CONTENT="pescati"/>
            <SP/>
            <String CONTENT="la" HPOS="279" VPOS="310" WIDTH="21" HEIGHT="22"/>
            <SP/>
            <String CONTENT="mattina," HPOS="307" VPOS="311" WIDTH="103" HEIGHT="26"/>
            <SP/>
            <String CONTENT="levatene" HPOS="417" VPOS="310" WIDTH="97" HEIGHT="22"/>
            <SP/>
            <String CONTENT="i" HPOS="521" VPOS="311" WIDTH="8" HEIGHT="21"/>
            <SP/>
            <String CONTENT="filetti" HPOS="536" VPOS="309" WIDTH="66" HEIGHT="23"/>
            <SP/>
            <String CONTENT="e" HPOS="608" VPOS="317" WIDTH="12" HEIGHT="15"/>
          </TextLine>
          <TextLine HPOS="220" VPOS="350" WIDTH="399" HEIGHT="31">
            <String CONTENT="con" HPOS="220" VPOS="358" WIDTH="44" HEIGHT="14"/>
            <SP/>
            <String CONTENT="le" HPOS="270" VPOS="350" WIDTH="21" HEIGHT="22"/>
            <SP/>
            <String CONTENT="teste" HPOS="298" VPOS="356" WIDTH="53" HEIGHT="16"/>
            <SP/>
            <String CONTENT="fate" HPOS="358" VPOS="350" WIDTH="44" HEIGHT="22"/>
            <SP/>
            <String CONTENT="un" HPOS="409" VPOS="358" WIDTH="31" HEIGHT="14"/>
            <SP/>
            <String CONTENT="brodo" HPOS="447" VPOS="350" WIDTH="71" HEIGHT="22"/>
            <SP/>
            <String CONTENT="leggero." HPOS="525" VPOS="350" WIDTH="94" HEIGHT="31"/>
          </TextLine>
          <TextLine HPOS="101" VPOS="390" WIDTH="519" HEIGHT="31">
            <String CONTENT="Tostate" HPOS="101" VPOS="392" WIDTH="86" HEIGHT="21"/>
            <SP/>
            <String CONTENT="il" HPOS="194" VPOS="390" WIDTH="17" HEIGHT="22"/>
            <SP/>
            <String CONTENT="riso" HPOS="219" VPOS="391" WIDTH="43" HEIGHT="22"/>
            <SP/>
            <String CONTENT="nel" HPOS="270" VPOS="390" WIDTH="38" HEIGHT="23"/>
            <SP/>
            <String CONTENT="burro," HPOS="315" VPOS="390" WIDTH="74" HEIGHT="28"/>
            <SP/>
            <String CONTENT="bagnatelo" HPOS="398" VPOS="390" WIDTH="118" HEIGHT="31"/>
            <SP/>
            <String CONTENT="a" HPOS="524" VPOS="398" WIDTH="12" HEIGHT="15"/>
            <SP/>
            <String CONTENT="poco" HPOS="543" VPOS="398" WIDTH="57" HEIGHT="23"/>
            <SP/>
            <String CONTENT="a" HPOS="608" VPOS="398" WIDTH="12" HEIGHT="15"/>
          </TextLine>
          <TextLine HPOS="100" VPOS="431" WIDTH="520" HEIGHT="30">
            <String CONTENT="poco" HPOS="100" VPOS="438" WIDTH="56" HEIGHT="23"/>
            <SP/>
            <String CONTENT="e" HPOS="166" VPOS="438" WIDTH="12" HEIGHT="15"/>
            <SP/>
            <String CONTENT="non" HPOS="187" VPOS="438" WIDTH="49" HEIGHT="15"/>
            <SP/>
            <String CONTENT="abbandonatelo" HPOS="245" VPOS="431" WIDTH="179" HEIGHT="22"/>
            <SP/>
            <String CONTENT="mai," HPOS="433" VPOS="432" WIDTH="54" HEIGHT="26"/>
            <SP/>
            <String CONTENT="nemmeno" HPOS="497" VPOS="438" WIDTH="123" HEIGHT="15"/>
          </TextLine>
          <TextLine HPOS="100" VPOS="471" WIDTH="250" HEIGHT="30">
            <String CONTENT="se" HPOS="100" VPOS="479" WIDTH="21" HEIGHT="14"/>
            <SP/>
            <String CONTENT="bussano" HPOS="130" VPOS="471" WIDTH="93" HEIGHT="22"/>
            <SP/>
            <String CONTENT="alla" HPOS="231" VPOS="471" WIDTH="43" HEIGHT="22"/>
            <SP/>
            <String CONTENT="porta." HPOS="281" VPOS="477" WIDTH="69" HEIGHT="24"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="100" VPOS="511" WIDTH="520" HEIGHT="192">
          <TextLine HPOS="131" VPOS="511" WIDTH="489" HEIGHT="31">
            <String CONTENT="Infarinate" HPOS="131" VPOS="511" WIDTH="121" HEIGHT="23"/>
            <SP/>
            <String CONTENT="intanto" HPOS="268" VPOS="512" WIDTH="90" HEIGHT="22"/>
            <SP/>
            <String CONTENT="i" HPOS="374" VPOS="512" WIDTH="9" HEIGHT="21"/>
            <SP/>
            <String CONTENT="filetti" HPOS="399" VPOS="511" WIDTH="66" HEIGHT="23"/>
            <SP/>
            <String CONTENT="e" HPOS="482" VPOS="519" WIDTH="11" HEIGHT="15"/>
            <SP/>
            <String CONTENT="friggeteli" HPOS="510" VPOS="511" WIDTH="110" HEIGHT="31"/>
          </TextLine>
          <TextLine HPOS="100" VPOS="551" WIDTH="520" HEIGHT="31">
            <String CONTENT="con" HPOS="100" VPOS="559" WIDTH="44" HEIGHT="15"/>
            <SP/>
            <String CONTENT="quattro" HPOS="158" VPOS="558" WIDTH="89" HEIGHT="24"/>
            <SP/>
            <String CONTENT="foglie" HPOS="261" VPOS="551" WIDTH="69" HEIGHT="31"/>
            <SP/>
            <String CONTENT="di" HPOS="344" VPOS="551" WIDTH="24" HEIGHT="23"/>
            <SP/>
            <String CONTENT="salvia," HPOS="382" VPOS="551" WIDTH="72" HEIGHT="28"/>
            <SP/>
            <String CONTENT="finché" HPOS="469" VPOS="551" WIDTH="74" HEIGHT="23"/>
            <SP/>
            <String CONTENT="siano" HPOS="558" VPOS="553" WIDTH="62" HEIGHT="21"/>
          </TextLine>
          <TextLine HPOS="100" VPOS="592" WIDTH="520" HEIGHT="30">
            <String CONTENT="biondi." HPOS="100" VPOS="592" WIDTH="85" HEIGHT="22"/>
            <SP/>
            <String CONTENT="Disponeteli" HPOS="199" VPOS="592" WIDTH="137" HEIGHT="30"/>
            <SP/>
            <String CONTENT="a" HPOS="349" VPOS="600" WIDTH="13" HEIGHT="14"/>
            <SP/>
            <String CONTENT="corona" HPOS="375" VPOS="599" WIDTH="83" HEIGHT="15"/>
            <SP/>
            <String CONTENT="sul" HPOS="471" VPOS="592" WIDTH="32" HEIGHT="22"/>
            <SP/>
            <String CONTENT="risotto" HPOS="516" VPOS="593" WIDTH="79" HEIGHT="21"/>
            <SP/>
            <String CONTENT="e" HPOS="608" VPOS="600" WIDTH="12" HEIGHT="14"/>
          </TextLine>
          <TextLine HPOS="100" VPOS="632" WIDTH="520" HEIGHT="31">
            <String CONTENT="mandate" HPOS="100" VPOS="632" WIDTH="105" HEIGHT="23"/>
            <SP/>
            <String CONTENT="subito" HPOS="211" VPOS="632" WIDTH="73" HEIGHT="23"/>
            <SP/>
            <String CONTENT="in" HPOS="290" VPOS="633" WIDTH="26" HEIGHT="21"/>
            <SP/>
            <String CONTENT="tavola:" HPOS="322" VPOS="632" WIDTH="78" HEIGHT="23"/>
            <SP/>
            <String CONTENT="sono" HPOS="407" VPOS="640" WIDTH="56" HEIGHT="14"/>
            <SP/>
            <String CONTENT="gli" HPOS="468" VPOS="632" WIDTH="33" HEIGHT="31"/>
            <SP/>
            <String CONTENT="ospiti" HPOS="507" VPOS="633" WIDTH="66" HEIGHT="30"/>
            <SP/>
            <String CONTENT="che" HPOS="579" VPOS="632" WIDTH="41" HEIGHT="22"/>
          </TextLine>
          <TextLine HPOS="100" VPOS="672" WIDTH="513" HEIGHT="31">
            <String CONTENT="devono" HPOS="100" VPOS="672" WIDTH="87" HEIGHT="23"/>
            <SP/>
            <String CONTENT="aspettare" HPOS="196" VPOS="678" WIDTH="103" HEIGHT="25"/>
            <SP/>
            <String CONTENT="il" HPOS="307" VPOS="672" WIDTH="18" HEIGHT="23"/>
            <SP/>
            <String CONTENT="riso," HPOS="333" VPOS="673" WIDTH="51" HEIGHT="27"/>
            <SP/>
            <String CONTENT="e" HPOS="393" VPOS="680" WIDTH="11" HEIGHT="15"/>
            <SP/>
            <String CONTENT="non" HPOS="413" VPOS="680" WIDTH="48" HEIGHT="15"/>
            <SP/>
            <String CONTENT="il" HPOS="469" VPOS="672" WIDTH="18" HEIGHT="23"/>
            <SP/>
            <String CONTENT="contrario." HPOS="495" VPOS="673" WIDTH="118" HEIGHT="22"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="349" VPOS="862" WIDTH="28" HEIGHT="50">
          <TextLine HPOS="349" VPOS="862" WIDTH="28" HEIGHT="50">
            <String CONTENT="❦" HPOS="349" VPOS="862" WIDTH="28" HEIGHT="50"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
