<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0003.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P3" PHYSICAL_IMG_NR="3" WIDTH="900" HEIGHT="1280">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="900" HEIGHT="1280">
        <TextBlock ID="B1" HPOS="299" VPOS="65" WIDTH="300" HEIGHT="14">
          <TextLine HPOS="299" VPOS="65" WIDTH="300" HEIGHT="14">
            <String CONTENT="GAZZETTA" HPOS="299" VPOS="65" WIDTH="117" HEIGHT="14"/>
            <SP/>
            <String CONTENT="DI" HPOS="425" VPOS="66" WIDTH="24" HEIGHT="13"/>
            <SP/>
            <String CONTENT="MONTELUME" HPOS="458" VPOS="65" WIDTH="141" HEIGHT="14"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="827" VPOS="68" WIDTH="7" HEIGHT="14">
          <TextLine HPOS="827" VPOS="68" WIDTH="7" HEIGHT="14">
            <String CONTENT="3" HPOS="827" VPOS="68" WIDTH="7" HEIGHT="14"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="60" VPOS="122" WIDTH="374" HEIGHT="246">
          <TextLine HPOS="85" VPOS="122" WIDTH="349" HEIGHT="25">
            <String CONTENT="Ho" HPOS="85" VPOS="125" WIDTH="30" HEIGHT="16"/>
            <SP/>
            <String CONTENT="spedito" HPOS="125" VPOS="122" WIDTH="68" HEIGHT="25"/>
            <SP/>
            <String CONTENT="una" HPOS="203" VPOS="129" WIDTH="36" HEIGHT="12"/>
            <SP/>
            <String CONTENT="relazione" HPOS="249" VPOS="122" WIDTH="89" HEIGHT="19"/>
            <SP/>
            <String CONTENT="all’Acca" HPOS="348" VPOS="122" WIDTH="86" HEIGHT="19" SUBS_TYPE="HypPart1" SUBS_CONTENT="all’Accademia,"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="155" WIDTH="374" HEIGHT="25">
            <String CONTENT="demia," HPOS="60" VPOS="155" WIDTH="65" HEIGHT="22" SUBS_TYPE="HypPart2" SUBS_CONTENT="all’Accademia,"/>
            <SP/>
            <String CONTENT="con" HPOS="134" VPOS="161" WIDTH="36" HEIGHT="12"/>
            <SP/>
            <String CONTENT="due" HPOS="179" VPOS="155" WIDTH="34" HEIGHT="18"/>
            <SP/>
            <String CONTENT="tavole" HPOS="221" VPOS="155" WIDTH="58" HEIGHT="18"/>
            <SP/>
            <String CONTENT="e" HPOS="288" VPOS="161" WIDTH="9" HEIGHT="12"/>
            <SP/>
            <String CONTENT="un" HPOS="306" VPOS="161" WIDTH="25" HEIGHT="12"/>
            <SP/>
            <String CONTENT="campione" HPOS="340" VPOS="156" WIDTH="94" HEIGHT="24"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="187" WIDTH="374" HEIGHT="25">
            <String CONTENT="d’acqua." HPOS="60" VPOS="187" WIDTH="77" HEIGHT="25"/>
            <SP/>
            <String CONTENT="Mi" HPOS="149" VPOS="188" WIDTH="27" HEIGHT="18"/>
            <SP/>
            <String CONTENT="è" HPOS="188" VPOS="187" WIDTH="10" HEIGHT="19"/>
            <SP/>
            <String CONTENT="stato" HPOS="209" VPOS="192" WIDTH="46" HEIGHT="14"/>
            <SP/>
            <String CONTENT="risposto" HPOS="267" VPOS="188" WIDTH="74" HEIGHT="24"/>
            <SP/>
            <String CONTENT="che" HPOS="353" VPOS="187" WIDTH="33" HEIGHT="19"/>
            <SP/>
            <String CONTENT="sarà" HPOS="397" VPOS="187" WIDTH="37" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="220" WIDTH="374" HEIGHT="25">
            <String CONTENT="esaminata" HPOS="60" VPOS="221" WIDTH="97" HEIGHT="17"/>
            <SP/>
            <String CONTENT="da" HPOS="171" VPOS="220" WIDTH="22" HEIGHT="18"/>
            <SP/>
            <String CONTENT="una" HPOS="206" VPOS="226" WIDTH="37" HEIGHT="12"/>
            <SP/>
            <String CONTENT="commissione," HPOS="256" VPOS="221" WIDTH="133" HEIGHT="21"/>
            <SP/>
            <String CONTENT="ap" HPOS="403" VPOS="226" WIDTH="31" HEIGHT="19" SUBS_TYPE="HypPart1" SUBS_CONTENT="appena"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="252" WIDTH="374" HEIGHT="25">
            <String CONTENT="pena" HPOS="60" VPOS="259" WIDTH="45" HEIGHT="18" SUBS_TYPE="HypPart2" SUBS_CONTENT="appena"/>
            <SP/>
            <String CONTENT="la" HPOS="112" VPOS="252" WIDTH="18" HEIGHT="19"/>
            <SP/>
            <String CONTENT="commissione" HPOS="137" VPOS="253" WIDTH="127" HEIGHT="18"/>
            <SP/>
            <String CONTENT="sarà" HPOS="271" VPOS="252" WIDTH="37" HEIGHT="19"/>
            <SP/>
            <String CONTENT="nominata;" HPOS="316" VPOS="253" WIDTH="101" HEIGHT="22"/>
            <SP/>
            <String CONTENT="e" HPOS="424" VPOS="259" WIDTH="10" HEIGHT="12"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="285" WIDTH="374" HEIGHT="25">
            <String CONTENT="anche" HPOS="60" VPOS="285" WIDTH="57" HEIGHT="18"/>
            <SP/>
            <String CONTENT="con" HPOS="124" VPOS="291" WIDTH="36" HEIGHT="12"/>
            <SP/>
            <String CONTENT="quei" HPOS="167" VPOS="286" WIDTH="41" HEIGHT="24"/>
            <SP/>
            <String CONTENT="signori," HPOS="216" VPOS="286" WIDTH="73" HEIGHT="24"/>
            <SP/>
            <String CONTENT="come" HPOS="297" VPOS="291" WIDTH="52" HEIGHT="12"/>
            <SP/>
            <String CONTENT="col" HPOS="357" VPOS="285" WIDTH="29" HEIGHT="18"/>
            <SP/>
            <String CONTENT="bar" HPOS="393" VPOS="285" WIDTH="41" HEIGHT="18" SUBS_TYPE="HypPart1" SUBS_CONTENT="barcaiuolo,"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="317" WIDTH="374" HEIGHT="23">
            <String CONTENT="caiuolo," HPOS="60" VPOS="317" WIDTH="76" HEIGHT="23" SUBS_TYPE="HypPart2" SUBS_CONTENT="barcaiuolo,"/>
            <SP/>
            <String CONTENT="ho" HPOS="145" VPOS="317" WIDTH="25" HEIGHT="19"/>
            <SP/>
            <String CONTENT="creduto" HPOS="179" VPOS="317" WIDTH="73" HEIGHT="19"/>
            <SP/>
            <String CONTENT="bene" HPOS="260" VPOS="317" WIDTH="46" HEIGHT="19"/>
            <SP/>
            <String CONTENT="di" HPOS="314" VPOS="317" WIDTH="19" HEIGHT="19"/>
            <SP/>
            <String CONTENT="non" HPOS="342" VPOS="324" WIDTH="39" HEIGHT="12"/>
            <SP/>
            <String CONTENT="insi" HPOS="389" VPOS="318" WIDTH="45" HEIGHT="18" SUBS_TYPE="HypPart1" SUBS_CONTENT="insistere."/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="355" WIDTH="49" HEIGHT="13">
            <String CONTENT="stere." HPOS="60" VPOS="355" WIDTH="49" HEIGHT="13" SUBS_TYPE="HypPart2" SUBS_CONTENT="insistere."/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="60" VPOS="382" WIDTH="374" HEIGHT="149">
          <TextLine HPOS="85" VPOS="382" WIDTH="349" HEIGHT="25">
            <String CONTENT="La" HPOS="85" VPOS="385" WIDTH="25" HEIGHT="16"/>
            <SP/>
            <String CONTENT="scienza" HPOS="121" VPOS="383" WIDTH="69" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ha" HPOS="200" VPOS="382" WIDTH="24" HEIGHT="19"/>
            <SP/>
            <String CONTENT="avuto" HPOS="235" VPOS="387" WIDTH="53" HEIGHT="14"/>
            <SP/>
            <String CONTENT="la" HPOS="298" VPOS="382" WIDTH="18" HEIGHT="19"/>
            <SP/>
            <String CONTENT="sua" HPOS="326" VPOS="389" WIDTH="30" HEIGHT="12"/>
            <SP/>
            <String CONTENT="spiega" HPOS="367" VPOS="383" WIDTH="67" HEIGHT="24" SUBS_TYPE="HypPart1" SUBS_CONTENT="spiegazione,"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="415" WIDTH="374" HEIGHT="25">
            <String CONTENT="zione," HPOS="60" VPOS="416" WIDTH="59" HEIGHT="21" SUBS_TYPE="HypPart2" SUBS_CONTENT="spiegazione,"/>
            <SP/>
            <String CONTENT="il" HPOS="126" VPOS="415" WIDTH="14" HEIGHT="18"/>
            <SP/>
            <String CONTENT="lago" HPOS="146" VPOS="415" WIDTH="41" HEIGHT="25"/>
            <SP/>
            <String CONTENT="conserva" HPOS="194" VPOS="421" WIDTH="82" HEIGHT="12"/>
            <SP/>
            <String CONTENT="la" HPOS="282" VPOS="415" WIDTH="18" HEIGHT="18"/>
            <SP/>
            <String CONTENT="sua" HPOS="306" VPOS="421" WIDTH="30" HEIGHT="12"/>
            <SP/>
            <String CONTENT="leggenda;" HPOS="342" VPOS="415" WIDTH="92" HEIGHT="25"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="447" WIDTH="374" HEIGHT="25">
            <String CONTENT="e" HPOS="60" VPOS="454" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="io" HPOS="79" VPOS="448" WIDTH="19" HEIGHT="18"/>
            <SP/>
            <String CONTENT="stesso," HPOS="108" VPOS="452" WIDTH="58" HEIGHT="18"/>
            <SP/>
            <String CONTENT="quando" HPOS="176" VPOS="447" WIDTH="72" HEIGHT="25"/>
            <SP/>
            <String CONTENT="passo" HPOS="257" VPOS="454" WIDTH="49" HEIGHT="18"/>
            <SP/>
            <String CONTENT="di" HPOS="316" VPOS="447" WIDTH="19" HEIGHT="19"/>
            <SP/>
            <String CONTENT="là," HPOS="344" VPOS="447" WIDTH="23" HEIGHT="23"/>
            <SP/>
            <String CONTENT="faccio" HPOS="377" VPOS="447" WIDTH="57" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="480" WIDTH="374" HEIGHT="25">
            <String CONTENT="alzare" HPOS="60" VPOS="480" WIDTH="57" HEIGHT="18"/>
            <SP/>
            <String CONTENT="i" HPOS="124" VPOS="481" WIDTH="7" HEIGHT="17"/>
            <SP/>
            <String CONTENT="remi" HPOS="138" VPOS="481" WIDTH="46" HEIGHT="17"/>
            <SP/>
            <String CONTENT="e" HPOS="192" VPOS="486" WIDTH="9" HEIGHT="12"/>
            <SP/>
            <String CONTENT="resto" HPOS="209" VPOS="485" WIDTH="46" HEIGHT="13"/>
            <SP/>
            <String CONTENT="un" HPOS="262" VPOS="486" WIDTH="26" HEIGHT="12"/>
            <SP/>
            <String CONTENT="poco" HPOS="295" VPOS="486" WIDTH="45" HEIGHT="19"/>
            <SP/>
            <String CONTENT="ad" HPOS="348" VPOS="480" WIDTH="23" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ascol" HPOS="378" VPOS="480" WIDTH="56" HEIGHT="18" SUBS_TYPE="HypPart1" SUBS_CONTENT="ascoltare."/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="517" WIDTH="42" HEIGHT="14">
            <String CONTENT="tare." HPOS="60" VPOS="517" WIDTH="42" HEIGHT="14" SUBS_TYPE="HypPart2" SUBS_CONTENT="ascoltare."/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="220" VPOS="544" WIDTH="57" HEIGHT="24">
          <TextLine HPOS="220" VPOS="544" WIDTH="57" HEIGHT="24">
            <String CONTENT="(Fine)" HPOS="220" VPOS="544" WIDTH="57" HEIGHT="24"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="551" VPOS="124" WIDTH="201" HEIGHT="17">
          <TextLine HPOS="551" VPOS="124" WIDTH="201" HEIGHT="17">
            <String CONTENT="OSSERVAZIONI" HPOS="551" VPOS="124" WIDTH="201" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="502" VPOS="164" WIDTH="298" HEIGHT="26">
          <TextLine HPOS="502" VPOS="164" WIDTH="298" HEIGHT="26">
            <String CONTENT="fatte" HPOS="502" VPOS="164" WIDTH="45" HEIGHT="26"/>
            <SP/>
            <String CONTENT="alla" HPOS="553" VPOS="164" WIDTH="36" HEIGHT="19"/>
            <SP/>
            <String CONTENT="Specola" HPOS="594" VPOS="164" WIDTH="68" HEIGHT="26"/>
            <SP/>
            <String CONTENT="del" HPOS="668" VPOS="164" WIDTH="30" HEIGHT="19"/>
            <SP/>
            <String CONTENT="Seminario" HPOS="702" VPOS="165" WIDTH="98" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="466" VPOS="202" WIDTH="374" HEIGHT="25">
          <TextLine HPOS="466" VPOS="202" WIDTH="374" HEIGHT="25">
            <String CONTENT="Temperatura" HPOS="466" VPOS="204" WIDTH="123" HEIGHT="23"/>
            <SP/>
            <String CONTENT="massima" HPOS="594" VPOS="203" WIDTH="83" HEIGHT="17"/>
            <SP/>
            <String CONTENT="6" HPOS="773" VPOS="205" WIDTH="11" HEIGHT="15"/>
            <SP/>
            <String CONTENT="gradi" HPOS="789" VPOS="202" WIDTH="51" HEIGHT="25"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B9" HPOS="466" VPOS="239" WIDTH="374" HEIGHT="24">
          <TextLine HPOS="466" VPOS="239" WIDTH="374" HEIGHT="24">
            <String CONTENT="Temperatura" HPOS="466" VPOS="239" WIDTH="123" HEIGHT="24"/>
            <SP/>
            <String CONTENT="minima" HPOS="594" VPOS="239" WIDTH="79" HEIGHT="17"/>
            <SP/>
            <String CONTENT="2" HPOS="730" VPOS="244" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="sotto" HPOS="745" VPOS="243" WIDTH="48" HEIGHT="13"/>
            <SP/>
            <String CONTENT="zero" HPOS="798" VPOS="244" WIDTH="42" HEIGHT="12"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B10" HPOS="466" VPOS="276" WIDTH="374" HEIGHT="16">
          <TextLine HPOS="466" VPOS="276" WIDTH="374" HEIGHT="16">
            <String CONTENT="Vento" HPOS="466" VPOS="276" WIDTH="57" HEIGHT="16"/>
            <SP/>
            <String CONTENT="tramontana" HPOS="724" VPOS="279" WIDTH="116" HEIGHT="13"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B11" HPOS="466" VPOS="309" WIDTH="374" HEIGHT="25">
          <TextLine HPOS="466" VPOS="309" WIDTH="374" HEIGHT="25">
            <String CONTENT="Altezza" HPOS="466" VPOS="309" WIDTH="73" HEIGHT="19"/>
            <SP/>
            <String CONTENT="del" HPOS="544" VPOS="309" WIDTH="29" HEIGHT="19"/>
            <SP/>
            <String CONTENT="lago" HPOS="578" VPOS="309" WIDTH="41" HEIGHT="25"/>
            <SP/>
            <String CONTENT="in" HPOS="775" VPOS="310" WIDTH="21" HEIGHT="17"/>
            <SP/>
            <String CONTENT="calo" HPOS="801" VPOS="309" WIDTH="39" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B12" HPOS="552" VPOS="369" WIDTH="199" HEIGHT="17">
          <TextLine HPOS="552" VPOS="369" WIDTH="199" HEIGHT="17">
            <String CONTENT="ASSOCIAZIONI" HPOS="552" VPOS="369" WIDTH="199" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B13" HPOS="466" VPOS="410" WIDTH="374" HEIGHT="57">
          <TextLine HPOS="491" VPOS="410" WIDTH="349" HEIGHT="22">
            <String CONTENT="Un" HPOS="491" VPOS="412" WIDTH="29" HEIGHT="16"/>
            <SP/>
            <String CONTENT="anno" HPOS="531" VPOS="416" WIDTH="49" HEIGHT="12"/>
            <SP/>
            <String CONTENT="lire" HPOS="591" VPOS="410" WIDTH="33" HEIGHT="18"/>
            <SP/>
            <String CONTENT="tre," HPOS="635" VPOS="415" WIDTH="32" HEIGHT="17"/>
            <SP/>
            <String CONTENT="un" HPOS="678" VPOS="416" WIDTH="26" HEIGHT="12"/>
            <SP/>
            <String CONTENT="semestre" HPOS="715" VPOS="415" WIDTH="82" HEIGHT="13"/>
            <SP/>
            <String CONTENT="lire" HPOS="807" VPOS="410" WIDTH="33" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="443" WIDTH="335" HEIGHT="24">
            <String CONTENT="due." HPOS="466" VPOS="443" WIDTH="39" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Le" HPOS="512" VPOS="445" WIDTH="24" HEIGHT="16"/>
            <SP/>
            <String CONTENT="poesie" HPOS="542" VPOS="444" WIDTH="58" HEIGHT="23"/>
            <SP/>
            <String CONTENT="non" HPOS="606" VPOS="449" WIDTH="40" HEIGHT="12"/>
            <SP/>
            <String CONTENT="si" HPOS="652" VPOS="444" WIDTH="15" HEIGHT="17"/>
            <SP/>
            <String CONTENT="restituiscono." HPOS="673" VPOS="444" WIDTH="128" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B14" HPOS="176" VPOS="697" WIDTH="546" HEIGHT="40">
          <TextLine HPOS="176" VPOS="697" WIDTH="546" HEIGHT="40">
            <String CONTENT="ALBERGO" HPOS="176" VPOS="697" WIDTH="243" HEIGHT="40"/>
            <SP/>
            <String CONTENT="DEL" HPOS="433" VPOS="699" WIDTH="100" HEIGHT="37"/>
            <SP/>
            <String CONTENT="PORTO" HPOS="545" VPOS="697" WIDTH="177" HEIGHT="40"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B15" HPOS="231" VPOS="764" WIDTH="440" HEIGHT="30">
          <TextLine HPOS="231" VPOS="764" WIDTH="440" HEIGHT="30">
            <String CONTENT="Camere" HPOS="231" VPOS="765" WIDTH="82" HEIGHT="21"/>
            <SP/>
            <String CONTENT="con" HPOS="320" VPOS="773" WIDTH="35" HEIGHT="13"/>
            <SP/>
            <String CONTENT="vista," HPOS="364" VPOS="767" WIDTH="53" HEIGHT="22"/>
            <SP/>
            <String CONTENT="pesce" HPOS="422" VPOS="770" WIDTH="56" HEIGHT="24"/>
            <SP/>
            <String CONTENT="fresco" HPOS="479" VPOS="764" WIDTH="63" HEIGHT="30"/>
            <SP/>
            <String CONTENT="ogni" HPOS="550" VPOS="767" WIDTH="46" HEIGHT="27"/>
            <SP/>
            <String CONTENT="giorno" HPOS="599" VPOS="767" WIDTH="72" HEIGHT="27"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B16" HPOS="237" VPOS="826" WIDTH="424" HEIGHT="15">
          <TextLine HPOS="237" VPOS="826" WIDTH="424" HEIGHT="15">
            <String CONTENT="BARCHE" HPOS="237" VPOS="826" WIDTH="98" HEIGHT="15"/>
            <SP/>
            <String CONTENT="A" HPOS="345" VPOS="826" WIDTH="14" HEIGHT="15"/>
            <SP/>
            <String CONTENT="NOLO" HPOS="369" VPOS="826" WIDTH="68" HEIGHT="15"/>
            <SP/>
            <String CONTENT="E" HPOS="448" VPOS="826" WIDTH="12" HEIGHT="15"/>
            <SP/>
            <String CONTENT="PREZZI" HPOS="470" VPOS="826" WIDTH="87" HEIGHT="15"/>
            <SP/>
            <String CONTENT="MODICI" HPOS="567" VPOS="826" WIDTH="94" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B17" HPOS="111" VPOS="994" WIDTH="270" HEIGHT="16">
          <TextLine HPOS="111" VPOS="994" WIDTH="270" HEIGHT="16">
            <String CONTENT="PIROSCAFO" HPOS="111" VPOS="994" WIDTH="148" HEIGHT="16"/>
            <SP/>
            <String CONTENT="AURORA" HPOS="271" VPOS="994" WIDTH="110" HEIGHT="16"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B18" HPOS="90" VPOS="1035" WIDTH="315" HEIGHT="22">
          <TextLine HPOS="90" VPOS="1035" WIDTH="315" HEIGHT="22">
            <String CONTENT="Per" HPOS="90" VPOS="1035" WIDTH="31" HEIGHT="15"/>
            <SP/>
            <String CONTENT="Portovago" HPOS="126" VPOS="1035" WIDTH="95" HEIGHT="22"/>
            <SP/>
            <String CONTENT="ore" HPOS="360" VPOS="1039" WIDTH="30" HEIGHT="11"/>
            <SP/>
            <String CONTENT="7" HPOS="395" VPOS="1039" WIDTH="10" HEIGHT="16"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B19" HPOS="90" VPOS="1068" WIDTH="315" HEIGHT="17">
          <TextLine HPOS="90" VPOS="1068" WIDTH="315" HEIGHT="17">
            <String CONTENT="Per" HPOS="90" VPOS="1069" WIDTH="31" HEIGHT="16"/>
            <SP/>
            <String CONTENT="San" HPOS="126" VPOS="1069" WIDTH="32" HEIGHT="16"/>
            <SP/>
            <String CONTENT="Fiorano" HPOS="163" VPOS="1068" WIDTH="73" HEIGHT="17"/>
            <SP/>
            <String CONTENT="ore" HPOS="357" VPOS="1073" WIDTH="30" HEIGHT="12"/>
            <SP/>
            <String CONTENT="11" HPOS="392" VPOS="1073" WIDTH="13" HEIGHT="11"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B20" HPOS="90" VPOS="1101" WIDTH="315" HEIGHT="22">
          <TextLine HPOS="90" VPOS="1101" WIDTH="315" HEIGHT="22">
            <String CONTENT="Per" HPOS="90" VPOS="1103" WIDTH="31" HEIGHT="16"/>
            <SP/>
            <String CONTENT="Rivachiara" HPOS="126" VPOS="1101" WIDTH="99" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ore" HPOS="356" VPOS="1107" WIDTH="30" HEIGHT="12"/>
            <SP/>
            <String CONTENT="15" HPOS="390" VPOS="1108" WIDTH="15" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B21" HPOS="90" VPOS="1135" WIDTH="315" HEIGHT="23">
          <TextLine HPOS="90" VPOS="1135" WIDTH="315" HEIGHT="23">
            <String CONTENT="Per" HPOS="90" VPOS="1138" WIDTH="31" HEIGHT="15"/>
            <SP/>
            <String CONTENT="l’isola" HPOS="126" VPOS="1135" WIDTH="54" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ore" HPOS="354" VPOS="1142" WIDTH="29" HEIGHT="11"/>
            <SP/>
            <String CONTENT="17" HPOS="388" VPOS="1142" WIDTH="17" HEIGHT="16"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B22" HPOS="572" VPOS="1112" WIDTH="160" HEIGHT="19">
          <TextLine HPOS="572" VPOS="1112" WIDTH="160" HEIGHT="19">
            <String CONTENT="PIANOFORTI" HPOS="572" VPOS="1112" WIDTH="160" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B23" HPOS="520" VPOS="1151" WIDTH="266" HEIGHT="18">
          <TextLine HPOS="520" VPOS="1151" WIDTH="266" HEIGHT="18">
            <String CONTENT="Vendita" HPOS="520" VPOS="1151" WIDTH="64" HEIGHT="18"/>
            <SP/>
            <String CONTENT="e" HPOS="590" VPOS="1158" WIDTH="8" HEIGHT="11"/>
            <SP/>
            <String CONTENT="nolo" HPOS="604" VPOS="1151" WIDTH="36" HEIGHT="18"/>
            <SP/>
            <String CONTENT="in" HPOS="646" VPOS="1153" WIDTH="17" HEIGHT="16"/>
            <SP/>
            <String CONTENT="via" HPOS="670" VPOS="1153" WIDTH="25" HEIGHT="16"/>
            <SP/>
            <String CONTENT="del" HPOS="700" VPOS="1151" WIDTH="28" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Teatro" HPOS="734" VPOS="1152" WIDTH="52" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
