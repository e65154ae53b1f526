<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0004.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P4" PHYSICAL_IMG_NR="4" WIDTH="800" HEIGHT="1200">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="800" HEIGHT="1200">
        <TextBlock ID="B1" HPOS="220" VPOS="259" WIDTH="354" HEIGHT="32">
          <TextLine HPOS="220" VPOS="259" WIDTH="354" HEIGHT="32">
            <String CONTENT="LIBRO" HPOS="220" VPOS="259" WIDTH="158" HEIGHT="32"/>
            <SP/>
            <String CONTENT="PRIMO" HPOS="402" VPOS="259" WIDTH="172" HEIGHT="32"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="343" VPOS="320" WIDTH="114" HEIGHT="29">
          <TextLine HPOS="343" VPOS="320" WIDTH="114" HEIGHT="29">
            <String CONTENT="Le" HPOS="343" VPOS="320" WIDTH="31" HEIGHT="21"/>
            <SP/>
            <String CONTENT="origini" HPOS="382" VPOS="321" WIDTH="75" HEIGHT="28"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="337" VPOS="416" WIDTH="122" HEIGHT="20">
          <TextLine HPOS="337" VPOS="416" WIDTH="122" HEIGHT="20">
            <String CONTENT="CAPO" HPOS="337" VPOS="416" WIDTH="87" HEIGHT="20"/>
            <SP/>
            <String CONTENT="I." HPOS="439" VPOS="417" WIDTH="20" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="283" VPOS="464" WIDTH="235" HEIGHT="23">
          <TextLine HPOS="283" VPOS="464" WIDTH="235" HEIGHT="23">
            <String CONTENT="Del" HPOS="283" VPOS="464" WIDTH="44" HEIGHT="23"/>
            <SP/>
            <String CONTENT="lume" HPOS="333" VPOS="464" WIDTH="56" HEIGHT="23"/>
            <SP/>
            <String CONTENT="e" HPOS="397" VPOS="473" WIDTH="11" HEIGHT="14"/>
            <SP/>
            <String CONTENT="del" HPOS="415" VPOS="464" WIDTH="36" HEIGHT="23"/>
            <SP/>
            <String CONTENT="nome" HPOS="457" VPOS="473" WIDTH="61" HEIGHT="14"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="110" VPOS="510" WIDTH="580" HEIGHT="302">
          <TextLine HPOS="110" VPOS="510" WIDTH="580" HEIGHT="105">
            <String CONTENT="Sorge" HPOS="110" VPOS="510" WIDTH="196" HEIGHT="105"/>
            <SP/>
            <String CONTENT="la" HPOS="314" VPOS="510" WIDTH="21" HEIGHT="21"/>
            <SP/>
            <String CONTENT="città" HPOS="343" VPOS="510" WIDTH="52" HEIGHT="21"/>
            <SP/>
            <String CONTENT="di" HPOS="403" VPOS="510" WIDTH="23" HEIGHT="21"/>
            <SP/>
            <String CONTENT="Montelume" HPOS="434" VPOS="510" WIDTH="135" HEIGHT="21"/>
            <SP/>
            <String CONTENT="sopra" HPOS="577" VPOS="517" WIDTH="60" HEIGHT="22"/>
            <SP/>
            <String CONTENT="uno" HPOS="645" VPOS="517" WIDTH="45" HEIGHT="14"/>
          </TextLine>
          <TextLine HPOS="227" VPOS="548" WIDTH="463" HEIGHT="30">
            <String CONTENT="sprone" HPOS="227" VPOS="556" WIDTH="76" HEIGHT="22"/>
            <SP/>
            <String CONTENT="di" HPOS="309" VPOS="549" WIDTH="23" HEIGHT="21"/>
            <SP/>
            <String CONTENT="roccia" HPOS="339" VPOS="550" WIDTH="69" HEIGHT="20"/>
            <SP/>
            <String CONTENT="che" HPOS="415" VPOS="549" WIDTH="39" HEIGHT="21"/>
            <SP/>
            <String CONTENT="s’inoltra" HPOS="461" VPOS="548" WIDTH="96" HEIGHT="22"/>
            <SP/>
            <String CONTENT="nel" HPOS="563" VPOS="549" WIDTH="37" HEIGHT="21"/>
            <SP/>
            <String CONTENT="lago," HPOS="606" VPOS="549" WIDTH="56" HEIGHT="29"/>
            <SP/>
            <String CONTENT="là" HPOS="669" VPOS="549" WIDTH="21" HEIGHT="21"/>
          </TextLine>
          <TextLine HPOS="227" VPOS="588" WIDTH="463" HEIGHT="29">
            <String CONTENT="dove" HPOS="227" VPOS="588" WIDTH="54" HEIGHT="21"/>
            <SP/>
            <String CONTENT="le" HPOS="293" VPOS="588" WIDTH="19" HEIGHT="21"/>
            <SP/>
            <String CONTENT="montagne," HPOS="325" VPOS="594" WIDTH="126" HEIGHT="23"/>
            <SP/>
            <String CONTENT="dopo" HPOS="464" VPOS="588" WIDTH="57" HEIGHT="29"/>
            <SP/>
            <String CONTENT="averlo" HPOS="533" VPOS="588" WIDTH="70" HEIGHT="21"/>
            <SP/>
            <String CONTENT="stretto" HPOS="615" VPOS="594" WIDTH="75" HEIGHT="15"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="627" WIDTH="580" HEIGHT="29">
            <String CONTENT="per" HPOS="110" VPOS="634" WIDTH="36" HEIGHT="22"/>
            <SP/>
            <String CONTENT="molte" HPOS="157" VPOS="627" WIDTH="68" HEIGHT="21"/>
            <SP/>
            <String CONTENT="miglia," HPOS="237" VPOS="627" WIDTH="82" HEIGHT="29"/>
            <SP/>
            <String CONTENT="si" HPOS="331" VPOS="628" WIDTH="17" HEIGHT="20"/>
            <SP/>
            <String CONTENT="ritirano" HPOS="359" VPOS="628" WIDTH="91" HEIGHT="20"/>
            <SP/>
            <String CONTENT="alquanto" HPOS="461" VPOS="627" WIDTH="102" HEIGHT="29"/>
            <SP/>
            <String CONTENT="e" HPOS="575" VPOS="634" WIDTH="11" HEIGHT="14"/>
            <SP/>
            <String CONTENT="lasciano" HPOS="597" VPOS="627" WIDTH="93" HEIGHT="21"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="666" WIDTH="580" HEIGHT="29">
            <String CONTENT="posto" HPOS="110" VPOS="672" WIDTH="61" HEIGHT="23"/>
            <SP/>
            <String CONTENT="agli" HPOS="184" VPOS="666" WIDTH="43" HEIGHT="29"/>
            <SP/>
            <String CONTENT="ulivi." HPOS="239" VPOS="666" WIDTH="58" HEIGHT="21"/>
            <SP/>
            <String CONTENT="Chi" HPOS="311" VPOS="666" WIDTH="44" HEIGHT="22"/>
            <SP/>
            <String CONTENT="vi" HPOS="367" VPOS="667" WIDTH="21" HEIGHT="20"/>
            <SP/>
            <String CONTENT="giunge" HPOS="400" VPOS="667" WIDTH="80" HEIGHT="28"/>
            <SP/>
            <String CONTENT="per" HPOS="492" VPOS="673" WIDTH="36" HEIGHT="22"/>
            <SP/>
            <String CONTENT="acqua" HPOS="540" VPOS="673" WIDTH="66" HEIGHT="22"/>
            <SP/>
            <String CONTENT="scorge" HPOS="618" VPOS="673" WIDTH="72" HEIGHT="22"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="705" WIDTH="580" HEIGHT="29">
            <String CONTENT="dapprima" HPOS="110" VPOS="705" WIDTH="110" HEIGHT="29"/>
            <SP/>
            <String CONTENT="il" HPOS="227" VPOS="705" WIDTH="16" HEIGHT="21"/>
            <SP/>
            <String CONTENT="campanile," HPOS="250" VPOS="705" WIDTH="126" HEIGHT="29"/>
            <SP/>
            <String CONTENT="poi" HPOS="383" VPOS="706" WIDTH="37" HEIGHT="28"/>
            <SP/>
            <String CONTENT="la" HPOS="427" VPOS="705" WIDTH="21" HEIGHT="21"/>
            <SP/>
            <String CONTENT="rocca," HPOS="455" VPOS="712" WIDTH="68" HEIGHT="19"/>
            <SP/>
            <String CONTENT="e" HPOS="531" VPOS="712" WIDTH="11" HEIGHT="14"/>
            <SP/>
            <String CONTENT="da" HPOS="549" VPOS="705" WIDTH="27" HEIGHT="21"/>
            <SP/>
            <String CONTENT="ultimo" HPOS="583" VPOS="705" WIDTH="80" HEIGHT="21"/>
            <SP/>
            <String CONTENT="le" HPOS="670" VPOS="705" WIDTH="20" HEIGHT="21"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="744" WIDTH="580" HEIGHT="29">
            <String CONTENT="case" HPOS="110" VPOS="751" WIDTH="45" HEIGHT="14"/>
            <SP/>
            <String CONTENT="dei" HPOS="163" VPOS="744" WIDTH="35" HEIGHT="21"/>
            <SP/>
            <String CONTENT="pescatori," HPOS="205" VPOS="745" WIDTH="109" HEIGHT="28"/>
            <SP/>
            <String CONTENT="addossate" HPOS="323" VPOS="744" WIDTH="108" HEIGHT="21"/>
            <SP/>
            <String CONTENT="le" HPOS="439" VPOS="744" WIDTH="20" HEIGHT="21"/>
            <SP/>
            <String CONTENT="une" HPOS="467" VPOS="751" WIDTH="43" HEIGHT="14"/>
            <SP/>
            <String CONTENT="alle" HPOS="518" VPOS="744" WIDTH="40" HEIGHT="21"/>
            <SP/>
            <String CONTENT="altre" HPOS="567" VPOS="744" WIDTH="52" HEIGHT="21"/>
            <SP/>
            <String CONTENT="come" HPOS="628" VPOS="751" WIDTH="62" HEIGHT="14"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="783" WIDTH="346" HEIGHT="29">
            <String CONTENT="pecore" HPOS="110" VPOS="790" WIDTH="74" HEIGHT="22"/>
            <SP/>
            <String CONTENT="sorprese" HPOS="192" VPOS="790" WIDTH="90" HEIGHT="22"/>
            <SP/>
            <String CONTENT="dal" HPOS="290" VPOS="783" WIDTH="36" HEIGHT="21"/>
            <SP/>
            <String CONTENT="temporale." HPOS="333" VPOS="783" WIDTH="123" HEIGHT="29"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="110" VPOS="821" WIDTH="580" HEIGHT="264">
          <TextLine HPOS="140" VPOS="821" WIDTH="550" HEIGHT="30">
            <String CONTENT="Narrano" HPOS="140" VPOS="824" WIDTH="97" HEIGHT="19"/>
            <SP/>
            <String CONTENT="i" HPOS="247" VPOS="823" WIDTH="8" HEIGHT="20"/>
            <SP/>
            <String CONTENT="vecchi" HPOS="264" VPOS="822" WIDTH="73" HEIGHT="21"/>
            <SP/>
            <String CONTENT="che" HPOS="347" VPOS="822" WIDTH="39" HEIGHT="21"/>
            <SP/>
            <String CONTENT="una" HPOS="396" VPOS="829" WIDTH="43" HEIGHT="14"/>
            <SP/>
            <String CONTENT="fanciulla," HPOS="448" VPOS="821" WIDTH="108" HEIGHT="27"/>
            <SP/>
            <String CONTENT="aspettando" HPOS="566" VPOS="822" WIDTH="124" HEIGHT="29"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="861" WIDTH="580" HEIGHT="29">
            <String CONTENT="lo" HPOS="110" VPOS="861" WIDTH="23" HEIGHT="21"/>
            <SP/>
            <String CONTENT="sposo" HPOS="144" VPOS="868" WIDTH="61" HEIGHT="22"/>
            <SP/>
            <String CONTENT="partito" HPOS="216" VPOS="862" WIDTH="79" HEIGHT="28"/>
            <SP/>
            <String CONTENT="con" HPOS="306" VPOS="868" WIDTH="43" HEIGHT="14"/>
            <SP/>
            <String CONTENT="le" HPOS="360" VPOS="861" WIDTH="20" HEIGHT="21"/>
            <SP/>
            <String CONTENT="reti," HPOS="391" VPOS="862" WIDTH="47" HEIGHT="25"/>
            <SP/>
            <String CONTENT="accendesse" HPOS="450" VPOS="861" WIDTH="120" HEIGHT="21"/>
            <SP/>
            <String CONTENT="ogni" HPOS="582" VPOS="862" WIDTH="53" HEIGHT="28"/>
            <SP/>
            <String CONTENT="sera" HPOS="646" VPOS="868" WIDTH="44" HEIGHT="14"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="900" WIDTH="580" HEIGHT="26">
            <String CONTENT="una" HPOS="110" VPOS="907" WIDTH="43" HEIGHT="14"/>
            <SP/>
            <String CONTENT="lanterna" HPOS="166" VPOS="900" WIDTH="98" HEIGHT="21"/>
            <SP/>
            <String CONTENT="sulla" HPOS="277" VPOS="900" WIDTH="52" HEIGHT="21"/>
            <SP/>
            <String CONTENT="cima" HPOS="342" VPOS="901" WIDTH="57" HEIGHT="20"/>
            <SP/>
            <String CONTENT="del" HPOS="412" VPOS="900" WIDTH="35" HEIGHT="21"/>
            <SP/>
            <String CONTENT="monte;" HPOS="460" VPOS="906" WIDTH="84" HEIGHT="20"/>
            <SP/>
            <String CONTENT="e" HPOS="557" VPOS="907" WIDTH="12" HEIGHT="14"/>
            <SP/>
            <String CONTENT="che," HPOS="582" VPOS="900" WIDTH="47" HEIGHT="26"/>
            <SP/>
            <String CONTENT="non" HPOS="643" VPOS="907" WIDTH="47" HEIGHT="14"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="939" WIDTH="580" HEIGHT="29">
            <String CONTENT="essendo" HPOS="110" VPOS="939" WIDTH="87" HEIGHT="21"/>
            <SP/>
            <String CONTENT="egli" HPOS="204" VPOS="939" WIDTH="42" HEIGHT="29"/>
            <SP/>
            <String CONTENT="più" HPOS="252" VPOS="939" WIDTH="36" HEIGHT="29"/>
            <SP/>
            <String CONTENT="tornato," HPOS="294" VPOS="945" WIDTH="95" HEIGHT="20"/>
            <SP/>
            <String CONTENT="continuasse" HPOS="396" VPOS="940" WIDTH="133" HEIGHT="20"/>
            <SP/>
            <String CONTENT="ad" HPOS="535" VPOS="939" WIDTH="28" HEIGHT="21"/>
            <SP/>
            <String CONTENT="accenderla" HPOS="569" VPOS="939" WIDTH="121" HEIGHT="21"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="977" WIDTH="579" HEIGHT="30">
            <String CONTENT="per" HPOS="110" VPOS="985" WIDTH="36" HEIGHT="22"/>
            <SP/>
            <String CONTENT="tutta" HPOS="156" VPOS="984" WIDTH="56" HEIGHT="15"/>
            <SP/>
            <String CONTENT="la" HPOS="223" VPOS="978" WIDTH="20" HEIGHT="21"/>
            <SP/>
            <String CONTENT="vita" HPOS="253" VPOS="979" WIDTH="44" HEIGHT="20"/>
            <SP/>
            <String CONTENT="a" HPOS="307" VPOS="985" WIDTH="12" HEIGHT="14"/>
            <SP/>
            <String CONTENT="beneficio" HPOS="330" VPOS="977" WIDTH="105" HEIGHT="22"/>
            <SP/>
            <String CONTENT="degli" HPOS="446" VPOS="978" WIDTH="57" HEIGHT="29"/>
            <SP/>
            <String CONTENT="altri" HPOS="514" VPOS="978" WIDTH="49" HEIGHT="21"/>
            <SP/>
            <String CONTENT="naviganti." HPOS="574" VPOS="979" WIDTH="115" HEIGHT="28"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="1017" WIDTH="580" HEIGHT="29">
            <String CONTENT="Da" HPOS="110" VPOS="1019" WIDTH="34" HEIGHT="19"/>
            <SP/>
            <String CONTENT="quel" HPOS="152" VPOS="1017" WIDTH="49" HEIGHT="29"/>
            <SP/>
            <String CONTENT="lume" HPOS="209" VPOS="1017" WIDTH="58" HEIGHT="21"/>
            <SP/>
            <String CONTENT="sarebbe" HPOS="276" VPOS="1017" WIDTH="85" HEIGHT="21"/>
            <SP/>
            <String CONTENT="venuto" HPOS="369" VPOS="1023" WIDTH="79" HEIGHT="15"/>
            <SP/>
            <String CONTENT="il" HPOS="456" VPOS="1017" WIDTH="17" HEIGHT="21"/>
            <SP/>
            <String CONTENT="nome" HPOS="481" VPOS="1024" WIDTH="67" HEIGHT="14"/>
            <SP/>
            <String CONTENT="al" HPOS="556" VPOS="1017" WIDTH="21" HEIGHT="21"/>
            <SP/>
            <String CONTENT="luogo." HPOS="585" VPOS="1017" WIDTH="71" HEIGHT="29"/>
            <SP/>
            <String CONTENT="Io" HPOS="665" VPOS="1019" WIDTH="25" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="110" VPOS="1056" WIDTH="580" HEIGHT="29">
            <String CONTENT="non" HPOS="110" VPOS="1063" WIDTH="47" HEIGHT="14"/>
            <SP/>
            <String CONTENT="ardisco" HPOS="173" VPOS="1056" WIDTH="81" HEIGHT="21"/>
            <SP/>
            <String CONTENT="dare" HPOS="270" VPOS="1056" WIDTH="49" HEIGHT="21"/>
            <SP/>
            <String CONTENT="per" HPOS="334" VPOS="1063" WIDTH="36" HEIGHT="22"/>
            <SP/>
            <String CONTENT="certa" HPOS="386" VPOS="1062" WIDTH="56" HEIGHT="15"/>
            <SP/>
            <String CONTENT="una" HPOS="457" VPOS="1063" WIDTH="43" HEIGHT="14"/>
            <SP/>
            <String CONTENT="tradizione" HPOS="515" VPOS="1056" WIDTH="120" HEIGHT="21"/>
            <SP/>
            <String CONTENT="che" HPOS="650" VPOS="1056" WIDTH="40" HEIGHT="21"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
