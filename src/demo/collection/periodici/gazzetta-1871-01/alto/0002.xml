<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0002.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P2" PHYSICAL_IMG_NR="2" WIDTH="900" HEIGHT="1280">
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
        <TextBlock ID="B2" HPOS="66" VPOS="68" WIDTH="9" HEIGHT="11">
          <TextLine HPOS="66" VPOS="68" WIDTH="9" HEIGHT="11">
            <String CONTENT="2" HPOS="66" VPOS="68" WIDTH="9" HEIGHT="11"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="254" VPOS="139" WIDTH="392" HEIGHT="45">
          <TextLine HPOS="254" VPOS="139" WIDTH="392" HEIGHT="45">
            <String CONTENT="Le" HPOS="254" VPOS="139" WIDTH="43" HEIGHT="32"/>
            <SP/>
            <String CONTENT="campane" HPOS="308" VPOS="150" WIDTH="154" HEIGHT="34"/>
            <SP/>
            <String CONTENT="sommerse" HPOS="473" VPOS="150" WIDTH="173" HEIGHT="21"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="197" VPOS="197" WIDTH="506" HEIGHT="26">
          <TextLine HPOS="197" VPOS="197" WIDTH="506" HEIGHT="26">
            <String CONTENT="Memoria" HPOS="197" VPOS="198" WIDTH="92" HEIGHT="18"/>
            <SP/>
            <String CONTENT="del" HPOS="295" VPOS="197" WIDTH="30" HEIGHT="19"/>
            <SP/>
            <String CONTENT="dottor" HPOS="329" VPOS="197" WIDTH="58" HEIGHT="19"/>
            <SP/>
            <String CONTENT="Ludovico" HPOS="392" VPOS="197" WIDTH="86" HEIGHT="19"/>
            <SP/>
            <String CONTENT="Arrigazzi." HPOS="483" VPOS="198" WIDTH="96" HEIGHT="25"/>
            <SP/>
            <String CONTENT="Parte" HPOS="587" VPOS="198" WIDTH="52" HEIGHT="18"/>
            <SP/>
            <String CONTENT="prima" HPOS="641" VPOS="199" WIDTH="62" HEIGHT="24"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="59" VPOS="792" WIDTH="375" HEIGHT="311">
          <TextLine HPOS="60" VPOS="792" WIDTH="374" HEIGHT="88">
            <String CONTENT="Non" HPOS="60" VPOS="793" WIDTH="135" HEIGHT="87"/>
            <SP/>
            <String CONTENT="vi" HPOS="200" VPOS="793" WIDTH="18" HEIGHT="18"/>
            <SP/>
            <String CONTENT="è" HPOS="225" VPOS="792" WIDTH="10" HEIGHT="19"/>
            <SP/>
            <String CONTENT="pescatore" HPOS="241" VPOS="797" WIDTH="88" HEIGHT="20"/>
            <SP/>
            <String CONTENT="del" HPOS="336" VPOS="792" WIDTH="29" HEIGHT="19"/>
            <SP/>
            <String CONTENT="nostro" HPOS="372" VPOS="797" WIDTH="62" HEIGHT="14"/>
          </TextLine>
          <TextLine HPOS="159" VPOS="825" WIDTH="275" HEIGHT="25">
            <String CONTENT="lago" HPOS="159" VPOS="825" WIDTH="41" HEIGHT="25"/>
            <SP/>
            <String CONTENT="che" HPOS="210" VPOS="825" WIDTH="33" HEIGHT="18"/>
            <SP/>
            <String CONTENT="non" HPOS="252" VPOS="831" WIDTH="39" HEIGHT="12"/>
            <SP/>
            <String CONTENT="giuri" HPOS="300" VPOS="826" WIDTH="47" HEIGHT="24"/>
            <SP/>
            <String CONTENT="di" HPOS="356" VPOS="825" WIDTH="20" HEIGHT="18"/>
            <SP/>
            <String CONTENT="avere" HPOS="385" VPOS="831" WIDTH="49" HEIGHT="12"/>
          </TextLine>
          <TextLine HPOS="159" VPOS="857" WIDTH="275" HEIGHT="23">
            <String CONTENT="udito," HPOS="159" VPOS="857" WIDTH="57" HEIGHT="23"/>
            <SP/>
            <String CONTENT="nelle" HPOS="225" VPOS="857" WIDTH="47" HEIGHT="19"/>
            <SP/>
            <String CONTENT="notti" HPOS="281" VPOS="858" WIDTH="49" HEIGHT="18"/>
            <SP/>
            <String CONTENT="di" HPOS="338" VPOS="857" WIDTH="20" HEIGHT="19"/>
            <SP/>
            <String CONTENT="bonac" HPOS="366" VPOS="857" WIDTH="68" HEIGHT="19" SUBS_TYPE="HypPart1" SUBS_CONTENT="bonaccia,"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="890" WIDTH="374" HEIGHT="25">
            <String CONTENT="cia," HPOS="60" VPOS="891" WIDTH="33" HEIGHT="21" SUBS_TYPE="HypPart2" SUBS_CONTENT="bonaccia,"/>
            <SP/>
            <String CONTENT="un" HPOS="105" VPOS="896" WIDTH="26" HEIGHT="12"/>
            <SP/>
            <String CONTENT="suono" HPOS="143" VPOS="896" WIDTH="58" HEIGHT="12"/>
            <SP/>
            <String CONTENT="di" HPOS="213" VPOS="890" WIDTH="19" HEIGHT="18"/>
            <SP/>
            <String CONTENT="campane" HPOS="245" VPOS="896" WIDTH="85" HEIGHT="19"/>
            <SP/>
            <String CONTENT="salire" HPOS="342" VPOS="890" WIDTH="50" HEIGHT="18"/>
            <SP/>
            <String CONTENT="dal" HPOS="405" VPOS="890" WIDTH="29" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="922" WIDTH="374" HEIGHT="23">
            <String CONTENT="fondo." HPOS="60" VPOS="922" WIDTH="63" HEIGHT="19"/>
            <SP/>
            <String CONTENT="Verrebbe," HPOS="133" VPOS="922" WIDTH="92" HEIGHT="23"/>
            <SP/>
            <String CONTENT="dicono," HPOS="236" VPOS="922" WIDTH="72" HEIGHT="23"/>
            <SP/>
            <String CONTENT="dalla" HPOS="319" VPOS="922" WIDTH="47" HEIGHT="19"/>
            <SP/>
            <String CONTENT="chiesa" HPOS="376" VPOS="922" WIDTH="58" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="955" WIDTH="374" HEIGHT="25">
            <String CONTENT="di" HPOS="60" VPOS="955" WIDTH="19" HEIGHT="18"/>
            <SP/>
            <String CONTENT="un" HPOS="86" VPOS="961" WIDTH="26" HEIGHT="12"/>
            <SP/>
            <String CONTENT="villaggio" HPOS="119" VPOS="955" WIDTH="85" HEIGHT="25"/>
            <SP/>
            <String CONTENT="inghiottito" HPOS="211" VPOS="955" WIDTH="108" HEIGHT="25"/>
            <SP/>
            <String CONTENT="dalle" HPOS="327" VPOS="955" WIDTH="46" HEIGHT="18"/>
            <SP/>
            <String CONTENT="acque" HPOS="380" VPOS="961" WIDTH="54" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="987" WIDTH="374" HEIGHT="25">
            <String CONTENT="per" HPOS="60" VPOS="994" WIDTH="30" HEIGHT="18"/>
            <SP/>
            <String CONTENT="aver" HPOS="102" VPOS="994" WIDTH="39" HEIGHT="12"/>
            <SP/>
            <String CONTENT="negato" HPOS="153" VPOS="992" WIDTH="65" HEIGHT="20"/>
            <SP/>
            <String CONTENT="ricovero" HPOS="230" VPOS="988" WIDTH="79" HEIGHT="18"/>
            <SP/>
            <String CONTENT="a" HPOS="321" VPOS="994" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="un" HPOS="342" VPOS="994" WIDTH="26" HEIGHT="12"/>
            <SP/>
            <String CONTENT="pelle" HPOS="379" VPOS="987" WIDTH="55" HEIGHT="25" SUBS_TYPE="HypPart1" SUBS_CONTENT="pellegrino."/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="59" VPOS="1020" WIDTH="375" HEIGHT="25">
            <String CONTENT="grino." HPOS="59" VPOS="1021" WIDTH="59" HEIGHT="24" SUBS_TYPE="HypPart2" SUBS_CONTENT="pellegrino."/>
            <SP/>
            <String CONTENT="Per" HPOS="125" VPOS="1022" WIDTH="32" HEIGHT="16"/>
            <SP/>
            <String CONTENT="vent’anni" HPOS="163" VPOS="1020" WIDTH="93" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ho" HPOS="262" VPOS="1020" WIDTH="26" HEIGHT="18"/>
            <SP/>
            <String CONTENT="sorriso" HPOS="294" VPOS="1021" WIDTH="64" HEIGHT="17"/>
            <SP/>
            <String CONTENT="di" HPOS="365" VPOS="1020" WIDTH="19" HEIGHT="18"/>
            <SP/>
            <String CONTENT="que" HPOS="391" VPOS="1026" WIDTH="43" HEIGHT="19" SUBS_TYPE="HypPart1" SUBS_CONTENT="questa"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1052" WIDTH="374" HEIGHT="23">
            <String CONTENT="sta" HPOS="60" VPOS="1057" WIDTH="26" HEIGHT="14" SUBS_TYPE="HypPart2" SUBS_CONTENT="questa"/>
            <SP/>
            <String CONTENT="favola;" HPOS="99" VPOS="1052" WIDTH="64" HEIGHT="23"/>
            <SP/>
            <String CONTENT="la" HPOS="176" VPOS="1052" WIDTH="18" HEIGHT="19"/>
            <SP/>
            <String CONTENT="notte" HPOS="207" VPOS="1057" WIDTH="52" HEIGHT="14"/>
            <SP/>
            <String CONTENT="del" HPOS="273" VPOS="1052" WIDTH="29" HEIGHT="19"/>
            <SP/>
            <String CONTENT="3" HPOS="315" VPOS="1059" WIDTH="8" HEIGHT="15"/>
            <SP/>
            <String CONTENT="novembre" HPOS="337" VPOS="1052" WIDTH="97" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1085" WIDTH="257" HEIGHT="18">
            <String CONTENT="scorso" HPOS="60" VPOS="1091" WIDTH="58" HEIGHT="12"/>
            <SP/>
            <String CONTENT="ho" HPOS="125" VPOS="1085" WIDTH="25" HEIGHT="18"/>
            <SP/>
            <String CONTENT="dovuto" HPOS="157" VPOS="1085" WIDTH="67" HEIGHT="18"/>
            <SP/>
            <String CONTENT="smettere." HPOS="230" VPOS="1090" WIDTH="87" HEIGHT="13"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="60" VPOS="1117" WIDTH="374" HEIGHT="84">
          <TextLine HPOS="85" VPOS="1117" WIDTH="349" HEIGHT="19">
            <String CONTENT="Tornavo" HPOS="85" VPOS="1119" WIDTH="81" HEIGHT="17"/>
            <SP/>
            <String CONTENT="in" HPOS="179" VPOS="1118" WIDTH="21" HEIGHT="18"/>
            <SP/>
            <String CONTENT="barca" HPOS="212" VPOS="1117" WIDTH="52" HEIGHT="19"/>
            <SP/>
            <String CONTENT="da" HPOS="277" VPOS="1117" WIDTH="23" HEIGHT="19"/>
            <SP/>
            <String CONTENT="una" HPOS="312" VPOS="1124" WIDTH="36" HEIGHT="12"/>
            <SP/>
            <String CONTENT="visita" HPOS="360" VPOS="1118" WIDTH="51" HEIGHT="18"/>
            <SP/>
            <String CONTENT="a" HPOS="424" VPOS="1124" WIDTH="10" HEIGHT="12"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1150" WIDTH="374" HEIGHT="25">
            <String CONTENT="Portovago," HPOS="60" VPOS="1152" WIDTH="105" HEIGHT="23"/>
            <SP/>
            <String CONTENT="quando" HPOS="175" VPOS="1150" WIDTH="72" HEIGHT="25"/>
            <SP/>
            <String CONTENT="il" HPOS="257" VPOS="1150" WIDTH="14" HEIGHT="18"/>
            <SP/>
            <String CONTENT="rematore" HPOS="280" VPOS="1155" WIDTH="88" HEIGHT="13"/>
            <SP/>
            <String CONTENT="alzò" HPOS="378" VPOS="1150" WIDTH="40" HEIGHT="18"/>
            <SP/>
            <String CONTENT="i" HPOS="427" VPOS="1151" WIDTH="7" HEIGHT="17"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1182" WIDTH="374" HEIGHT="19">
            <String CONTENT="remi" HPOS="60" VPOS="1183" WIDTH="46" HEIGHT="18"/>
            <SP/>
            <String CONTENT="e" HPOS="125" VPOS="1189" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="mi" HPOS="154" VPOS="1183" WIDTH="27" HEIGHT="18"/>
            <SP/>
            <String CONTENT="fece" HPOS="200" VPOS="1182" WIDTH="37" HEIGHT="19"/>
            <SP/>
            <String CONTENT="cenno" HPOS="256" VPOS="1189" WIDTH="59" HEIGHT="12"/>
            <SP/>
            <String CONTENT="di" HPOS="334" VPOS="1182" WIDTH="19" HEIGHT="19"/>
            <SP/>
            <String CONTENT="tacere." HPOS="372" VPOS="1187" WIDTH="62" HEIGHT="14"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="466" VPOS="792" WIDTH="374" HEIGHT="220">
          <TextLine HPOS="466" VPOS="792" WIDTH="374" HEIGHT="25">
            <String CONTENT="Dall’acqua," HPOS="466" VPOS="792" WIDTH="108" HEIGHT="25"/>
            <SP/>
            <String CONTENT="perfettamente" HPOS="588" VPOS="792" WIDTH="136" HEIGHT="25"/>
            <SP/>
            <String CONTENT="immobile," HPOS="738" VPOS="792" WIDTH="102" HEIGHT="23"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="825" WIDTH="374" HEIGHT="25">
            <String CONTENT="veniva" HPOS="466" VPOS="826" WIDTH="62" HEIGHT="17"/>
            <SP/>
            <String CONTENT="un" HPOS="536" VPOS="831" WIDTH="26" HEIGHT="12"/>
            <SP/>
            <String CONTENT="rintocco" HPOS="571" VPOS="826" WIDTH="81" HEIGHT="17"/>
            <SP/>
            <String CONTENT="lento," HPOS="661" VPOS="825" WIDTH="57" HEIGHT="22"/>
            <SP/>
            <String CONTENT="grave," HPOS="727" VPOS="831" WIDTH="57" HEIGHT="19"/>
            <SP/>
            <String CONTENT="ripe" HPOS="794" VPOS="826" WIDTH="46" HEIGHT="24" SUBS_TYPE="HypPart1" SUBS_CONTENT="ripetuto"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="857" WIDTH="374" HEIGHT="25">
            <String CONTENT="tuto" HPOS="466" VPOS="862" WIDTH="40" HEIGHT="14" SUBS_TYPE="HypPart2" SUBS_CONTENT="ripetuto"/>
            <SP/>
            <String CONTENT="a" HPOS="515" VPOS="864" WIDTH="11" HEIGHT="12"/>
            <SP/>
            <String CONTENT="intervalli" HPOS="534" VPOS="857" WIDTH="89" HEIGHT="19"/>
            <SP/>
            <String CONTENT="uguali." HPOS="632" VPOS="857" WIDTH="64" HEIGHT="25"/>
            <SP/>
            <String CONTENT="Ne" HPOS="705" VPOS="860" WIDTH="28" HEIGHT="16"/>
            <SP/>
            <String CONTENT="contai" HPOS="742" VPOS="858" WIDTH="60" HEIGHT="18"/>
            <SP/>
            <String CONTENT="di" HPOS="811" VPOS="857" WIDTH="29" HEIGHT="19" SUBS_TYPE="HypPart1" SUBS_CONTENT="diciassette."/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="890" WIDTH="374" HEIGHT="25">
            <String CONTENT="ciassette." HPOS="466" VPOS="891" WIDTH="82" HEIGHT="17" SUBS_TYPE="HypPart2" SUBS_CONTENT="diciassette."/>
            <SP/>
            <String CONTENT="Guardai" HPOS="559" VPOS="890" WIDTH="77" HEIGHT="19"/>
            <SP/>
            <String CONTENT="l’orologio:" HPOS="645" VPOS="890" WIDTH="101" HEIGHT="25"/>
            <SP/>
            <String CONTENT="mancava" HPOS="755" VPOS="896" WIDTH="85" HEIGHT="12"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="922" WIDTH="374" HEIGHT="25">
            <String CONTENT="un" HPOS="466" VPOS="929" WIDTH="25" HEIGHT="12"/>
            <SP/>
            <String CONTENT="quarto" HPOS="501" VPOS="927" WIDTH="63" HEIGHT="20"/>
            <SP/>
            <String CONTENT="alle" HPOS="574" VPOS="922" WIDTH="34" HEIGHT="19"/>
            <SP/>
            <String CONTENT="due," HPOS="617" VPOS="922" WIDTH="40" HEIGHT="23"/>
            <SP/>
            <String CONTENT="ora" HPOS="667" VPOS="929" WIDTH="32" HEIGHT="12"/>
            <SP/>
            <String CONTENT="in" HPOS="708" VPOS="923" WIDTH="20" HEIGHT="18"/>
            <SP/>
            <String CONTENT="cui" HPOS="738" VPOS="923" WIDTH="29" HEIGHT="18"/>
            <SP/>
            <String CONTENT="nessun" HPOS="776" VPOS="929" WIDTH="64" HEIGHT="12"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="955" WIDTH="374" HEIGHT="25">
            <String CONTENT="campanaro" HPOS="466" VPOS="961" WIDTH="106" HEIGHT="19"/>
            <SP/>
            <String CONTENT="della" HPOS="579" VPOS="955" WIDTH="46" HEIGHT="18"/>
            <SP/>
            <String CONTENT="riviera" HPOS="632" VPOS="956" WIDTH="62" HEIGHT="17"/>
            <SP/>
            <String CONTENT="è" HPOS="700" VPOS="955" WIDTH="10" HEIGHT="18"/>
            <SP/>
            <String CONTENT="mai" HPOS="716" VPOS="956" WIDTH="38" HEIGHT="17"/>
            <SP/>
            <String CONTENT="stato" HPOS="760" VPOS="960" WIDTH="46" HEIGHT="13"/>
            <SP/>
            <String CONTENT="vi" HPOS="813" VPOS="956" WIDTH="27" HEIGHT="17" SUBS_TYPE="HypPart1" SUBS_CONTENT="visto"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="987" WIDTH="105" HEIGHT="25">
            <String CONTENT="sto" HPOS="466" VPOS="992" WIDTH="28" HEIGHT="14" SUBS_TYPE="HypPart2" SUBS_CONTENT="visto"/>
            <SP/>
            <String CONTENT="sveglio." HPOS="500" VPOS="987" WIDTH="71" HEIGHT="25"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="465" VPOS="1020" WIDTH="375" HEIGHT="187">
          <TextLine HPOS="491" VPOS="1020" WIDTH="349" HEIGHT="25">
            <String CONTENT="Il" HPOS="491" VPOS="1020" WIDTH="16" HEIGHT="18"/>
            <SP/>
            <String CONTENT="giorno" HPOS="511" VPOS="1021" WIDTH="66" HEIGHT="24"/>
            <SP/>
            <String CONTENT="seguente" HPOS="583" VPOS="1025" WIDTH="82" HEIGHT="20"/>
            <SP/>
            <String CONTENT="volli" HPOS="670" VPOS="1020" WIDTH="44" HEIGHT="18"/>
            <SP/>
            <String CONTENT="interrogare" HPOS="719" VPOS="1021" WIDTH="109" HEIGHT="24"/>
            <SP/>
            <String CONTENT="i" HPOS="833" VPOS="1021" WIDTH="7" HEIGHT="17"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1052" WIDTH="374" HEIGHT="25">
            <String CONTENT="più" HPOS="466" VPOS="1052" WIDTH="30" HEIGHT="25"/>
            <SP/>
            <String CONTENT="anziani" HPOS="502" VPOS="1053" WIDTH="72" HEIGHT="18"/>
            <SP/>
            <String CONTENT="del" HPOS="580" VPOS="1052" WIDTH="29" HEIGHT="19"/>
            <SP/>
            <String CONTENT="porto." HPOS="614" VPOS="1057" WIDTH="58" HEIGHT="20"/>
            <SP/>
            <String CONTENT="Tutti" HPOS="679" VPOS="1053" WIDTH="49" HEIGHT="18"/>
            <SP/>
            <String CONTENT="indicarono" HPOS="733" VPOS="1052" WIDTH="107" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1085" WIDTH="374" HEIGHT="25">
            <String CONTENT="il" HPOS="466" VPOS="1085" WIDTH="14" HEIGHT="18"/>
            <SP/>
            <String CONTENT="medesimo" HPOS="486" VPOS="1085" WIDTH="99" HEIGHT="18"/>
            <SP/>
            <String CONTENT="luogo," HPOS="592" VPOS="1085" WIDTH="61" HEIGHT="25"/>
            <SP/>
            <String CONTENT="fra" HPOS="660" VPOS="1085" WIDTH="27" HEIGHT="18"/>
            <SP/>
            <String CONTENT="la" HPOS="693" VPOS="1085" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="punta" HPOS="716" VPOS="1090" WIDTH="56" HEIGHT="20"/>
            <SP/>
            <String CONTENT="dei" HPOS="778" VPOS="1085" WIDTH="29" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ci" HPOS="814" VPOS="1086" WIDTH="26" HEIGHT="17" SUBS_TYPE="HypPart1" SUBS_CONTENT="cipressi"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1117" WIDTH="374" HEIGHT="25">
            <String CONTENT="pressi" HPOS="466" VPOS="1118" WIDTH="52" HEIGHT="24" SUBS_TYPE="HypPart2" SUBS_CONTENT="cipressi"/>
            <SP/>
            <String CONTENT="e" HPOS="525" VPOS="1124" WIDTH="9" HEIGHT="12"/>
            <SP/>
            <String CONTENT="l’isola," HPOS="541" VPOS="1117" WIDTH="62" HEIGHT="23"/>
            <SP/>
            <String CONTENT="e" HPOS="611" VPOS="1124" WIDTH="9" HEIGHT="12"/>
            <SP/>
            <String CONTENT="tutti" HPOS="627" VPOS="1118" WIDTH="43" HEIGHT="18"/>
            <SP/>
            <String CONTENT="la" HPOS="677" VPOS="1117" WIDTH="17" HEIGHT="19"/>
            <SP/>
            <String CONTENT="medesima" HPOS="701" VPOS="1117" WIDTH="97" HEIGHT="19"/>
            <SP/>
            <String CONTENT="sta" HPOS="805" VPOS="1122" WIDTH="35" HEIGHT="14" SUBS_TYPE="HypPart1" SUBS_CONTENT="stagione,"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="465" VPOS="1150" WIDTH="375" HEIGHT="25">
            <String CONTENT="gione," HPOS="465" VPOS="1151" WIDTH="61" HEIGHT="24" SUBS_TYPE="HypPart2" SUBS_CONTENT="stagione,"/>
            <SP/>
            <String CONTENT="cioè" HPOS="537" VPOS="1150" WIDTH="38" HEIGHT="18"/>
            <SP/>
            <String CONTENT="l’autunno" HPOS="585" VPOS="1150" WIDTH="94" HEIGHT="18"/>
            <SP/>
            <String CONTENT="inoltrato," HPOS="689" VPOS="1150" WIDTH="93" HEIGHT="22"/>
            <SP/>
            <String CONTENT="dopo" HPOS="792" VPOS="1150" WIDTH="48" HEIGHT="25"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1182" WIDTH="374" HEIGHT="25">
            <String CONTENT="le" HPOS="466" VPOS="1182" WIDTH="17" HEIGHT="19"/>
            <SP/>
            <String CONTENT="grandi" HPOS="488" VPOS="1182" WIDTH="64" HEIGHT="25"/>
            <SP/>
            <String CONTENT="piogge." HPOS="557" VPOS="1183" WIDTH="69" HEIGHT="24"/>
            <SP/>
            <String CONTENT="Una" HPOS="631" VPOS="1185" WIDTH="40" HEIGHT="16"/>
            <SP/>
            <String CONTENT="superstizione" HPOS="677" VPOS="1183" WIDTH="124" HEIGHT="24"/>
            <SP/>
            <String CONTENT="che" HPOS="807" VPOS="1182" WIDTH="33" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
