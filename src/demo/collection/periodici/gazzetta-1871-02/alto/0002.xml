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
        <TextBlock ID="B4" HPOS="190" VPOS="197" WIDTH="519" HEIGHT="26">
          <TextLine HPOS="190" VPOS="197" WIDTH="519" HEIGHT="26">
            <String CONTENT="Memoria" HPOS="190" VPOS="198" WIDTH="92" HEIGHT="18"/>
            <SP/>
            <String CONTENT="del" HPOS="288" VPOS="197" WIDTH="30" HEIGHT="19"/>
            <SP/>
            <String CONTENT="dottor" HPOS="323" VPOS="197" WIDTH="57" HEIGHT="19"/>
            <SP/>
            <String CONTENT="Ludovico" HPOS="385" VPOS="197" WIDTH="86" HEIGHT="19"/>
            <SP/>
            <String CONTENT="Arrigazzi." HPOS="477" VPOS="198" WIDTH="95" HEIGHT="25"/>
            <SP/>
            <String CONTENT="Parte" HPOS="580" VPOS="198" WIDTH="52" HEIGHT="18"/>
            <SP/>
            <String CONTENT="seconda" HPOS="637" VPOS="197" WIDTH="72" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="60" VPOS="792" WIDTH="374" HEIGHT="285">
          <TextLine HPOS="60" VPOS="792" WIDTH="374" HEIGHT="88">
            <String CONTENT="Calammo" HPOS="60" VPOS="793" WIDTH="204" HEIGHT="87"/>
            <SP/>
            <String CONTENT="lo" HPOS="271" VPOS="792" WIDTH="19" HEIGHT="19"/>
            <SP/>
            <String CONTENT="scandaglio" HPOS="296" VPOS="792" WIDTH="102" HEIGHT="25"/>
            <SP/>
            <String CONTENT="per" HPOS="404" VPOS="799" WIDTH="30" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="159" VPOS="825" WIDTH="275" HEIGHT="25">
            <String CONTENT="tre" HPOS="159" VPOS="830" WIDTH="27" HEIGHT="13"/>
            <SP/>
            <String CONTENT="notti" HPOS="199" VPOS="826" WIDTH="49" HEIGHT="17"/>
            <SP/>
            <String CONTENT="di" HPOS="262" VPOS="825" WIDTH="19" HEIGHT="18"/>
            <SP/>
            <String CONTENT="seguito," HPOS="294" VPOS="826" WIDTH="74" HEIGHT="24"/>
            <SP/>
            <String CONTENT="senza" HPOS="382" VPOS="831" WIDTH="52" HEIGHT="12"/>
          </TextLine>
          <TextLine HPOS="159" VPOS="857" WIDTH="275" HEIGHT="25">
            <String CONTENT="raccogliere" HPOS="159" VPOS="857" WIDTH="105" HEIGHT="25"/>
            <SP/>
            <String CONTENT="altro" HPOS="270" VPOS="857" WIDTH="46" HEIGHT="19"/>
            <SP/>
            <String CONTENT="che" HPOS="323" VPOS="857" WIDTH="33" HEIGHT="19"/>
            <SP/>
            <String CONTENT="fango" HPOS="362" VPOS="857" WIDTH="56" HEIGHT="25"/>
            <SP/>
            <String CONTENT="e" HPOS="424" VPOS="864" WIDTH="10" HEIGHT="12"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="890" WIDTH="374" HEIGHT="25">
            <String CONTENT="un" HPOS="60" VPOS="896" WIDTH="25" HEIGHT="12"/>
            <SP/>
            <String CONTENT="raffreddore." HPOS="94" VPOS="890" WIDTH="113" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Alla" HPOS="216" VPOS="890" WIDTH="41" HEIGHT="18"/>
            <SP/>
            <String CONTENT="quarta" HPOS="266" VPOS="895" WIDTH="61" HEIGHT="20"/>
            <SP/>
            <String CONTENT="il" HPOS="336" VPOS="890" WIDTH="14" HEIGHT="18"/>
            <SP/>
            <String CONTENT="piombo" HPOS="358" VPOS="890" WIDTH="76" HEIGHT="25"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="922" WIDTH="374" HEIGHT="25">
            <String CONTENT="urtò" HPOS="60" VPOS="922" WIDTH="41" HEIGHT="19"/>
            <SP/>
            <String CONTENT="qualcosa" HPOS="108" VPOS="922" WIDTH="81" HEIGHT="25"/>
            <SP/>
            <String CONTENT="di" HPOS="196" VPOS="922" WIDTH="19" HEIGHT="19"/>
            <SP/>
            <String CONTENT="duro" HPOS="222" VPOS="922" WIDTH="45" HEIGHT="19"/>
            <SP/>
            <String CONTENT="a" HPOS="274" VPOS="929" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="quaranta" HPOS="291" VPOS="927" WIDTH="85" HEIGHT="20"/>
            <SP/>
            <String CONTENT="brac" HPOS="383" VPOS="922" WIDTH="51" HEIGHT="19" SUBS_TYPE="HypPart1" SUBS_CONTENT="braccia,"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="955" WIDTH="374" HEIGHT="22">
            <String CONTENT="cia," HPOS="60" VPOS="956" WIDTH="33" HEIGHT="21" SUBS_TYPE="HypPart2" SUBS_CONTENT="braccia,"/>
            <SP/>
            <String CONTENT="e" HPOS="101" VPOS="961" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="la" HPOS="119" VPOS="955" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="corda" HPOS="144" VPOS="955" WIDTH="54" HEIGHT="18"/>
            <SP/>
            <String CONTENT="cominciò" HPOS="205" VPOS="955" WIDTH="92" HEIGHT="18"/>
            <SP/>
            <String CONTENT="a" HPOS="305" VPOS="961" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="tremare" HPOS="323" VPOS="960" WIDTH="76" HEIGHT="13"/>
            <SP/>
            <String CONTENT="fra" HPOS="407" VPOS="955" WIDTH="27" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="987" WIDTH="374" HEIGHT="25">
            <String CONTENT="le" HPOS="60" VPOS="987" WIDTH="17" HEIGHT="19"/>
            <SP/>
            <String CONTENT="dita" HPOS="85" VPOS="987" WIDTH="38" HEIGHT="19"/>
            <SP/>
            <String CONTENT="in" HPOS="131" VPOS="988" WIDTH="20" HEIGHT="18"/>
            <SP/>
            <String CONTENT="perfetto" HPOS="159" VPOS="987" WIDTH="77" HEIGHT="25"/>
            <SP/>
            <String CONTENT="accordo" HPOS="244" VPOS="987" WIDTH="75" HEIGHT="19"/>
            <SP/>
            <String CONTENT="coi" HPOS="328" VPOS="988" WIDTH="29" HEIGHT="18"/>
            <SP/>
            <String CONTENT="rintoc" HPOS="365" VPOS="988" WIDTH="69" HEIGHT="18" SUBS_TYPE="HypPart1" SUBS_CONTENT="rintocchi."/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1020" WIDTH="374" HEIGHT="25">
            <String CONTENT="chi." HPOS="60" VPOS="1020" WIDTH="35" HEIGHT="18" SUBS_TYPE="HypPart2" SUBS_CONTENT="rintocchi."/>
            <SP/>
            <String CONTENT="Il" HPOS="105" VPOS="1020" WIDTH="15" HEIGHT="18"/>
            <SP/>
            <String CONTENT="farmacista," HPOS="129" VPOS="1020" WIDTH="106" HEIGHT="22"/>
            <SP/>
            <String CONTENT="che" HPOS="245" VPOS="1020" WIDTH="33" HEIGHT="18"/>
            <SP/>
            <String CONTENT="è" HPOS="287" VPOS="1020" WIDTH="10" HEIGHT="18"/>
            <SP/>
            <String CONTENT="libero" HPOS="306" VPOS="1020" WIDTH="57" HEIGHT="18"/>
            <SP/>
            <String CONTENT="pensa" HPOS="372" VPOS="1026" WIDTH="62" HEIGHT="19" SUBS_TYPE="HypPart1" SUBS_CONTENT="pensatore,"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1052" WIDTH="306" HEIGHT="25">
            <String CONTENT="tore," HPOS="60" VPOS="1057" WIDTH="45" HEIGHT="18" SUBS_TYPE="HypPart2" SUBS_CONTENT="pensatore,"/>
            <SP/>
            <String CONTENT="si" HPOS="112" VPOS="1053" WIDTH="14" HEIGHT="18"/>
            <SP/>
            <String CONTENT="fece" HPOS="133" VPOS="1052" WIDTH="37" HEIGHT="19"/>
            <SP/>
            <String CONTENT="il" HPOS="176" VPOS="1052" WIDTH="14" HEIGHT="19"/>
            <SP/>
            <String CONTENT="segno" HPOS="197" VPOS="1059" WIDTH="55" HEIGHT="18"/>
            <SP/>
            <String CONTENT="della" HPOS="258" VPOS="1052" WIDTH="46" HEIGHT="19"/>
            <SP/>
            <String CONTENT="croce." HPOS="311" VPOS="1059" WIDTH="55" HEIGHT="12"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="60" VPOS="1085" WIDTH="374" HEIGHT="122">
          <TextLine HPOS="85" VPOS="1085" WIDTH="349" HEIGHT="18">
            <String CONTENT="Il" HPOS="85" VPOS="1085" WIDTH="16" HEIGHT="18"/>
            <SP/>
            <String CONTENT="termometro" HPOS="107" VPOS="1090" WIDTH="119" HEIGHT="13"/>
            <SP/>
            <String CONTENT="ci" HPOS="232" VPOS="1086" WIDTH="17" HEIGHT="17"/>
            <SP/>
            <String CONTENT="diede" HPOS="256" VPOS="1085" WIDTH="51" HEIGHT="18"/>
            <SP/>
            <String CONTENT="la" HPOS="313" VPOS="1085" WIDTH="18" HEIGHT="18"/>
            <SP/>
            <String CONTENT="chiave" HPOS="338" VPOS="1085" WIDTH="60" HEIGHT="18"/>
            <SP/>
            <String CONTENT="del" HPOS="405" VPOS="1085" WIDTH="29" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1117" WIDTH="374" HEIGHT="25">
            <String CONTENT="mistero." HPOS="60" VPOS="1118" WIDTH="78" HEIGHT="18"/>
            <SP/>
            <String CONTENT="In" HPOS="144" VPOS="1120" WIDTH="22" HEIGHT="16"/>
            <SP/>
            <String CONTENT="quel" HPOS="172" VPOS="1117" WIDTH="41" HEIGHT="25"/>
            <SP/>
            <String CONTENT="punto" HPOS="218" VPOS="1122" WIDTH="57" HEIGHT="20"/>
            <SP/>
            <String CONTENT="l’acqua" HPOS="281" VPOS="1117" WIDTH="67" HEIGHT="25"/>
            <SP/>
            <String CONTENT="è" HPOS="354" VPOS="1117" WIDTH="10" HEIGHT="19"/>
            <SP/>
            <String CONTENT="di" HPOS="369" VPOS="1117" WIDTH="20" HEIGHT="19"/>
            <SP/>
            <String CONTENT="cin" HPOS="394" VPOS="1118" WIDTH="40" HEIGHT="18" SUBS_TYPE="HypPart1" SUBS_CONTENT="cinque"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1150" WIDTH="374" HEIGHT="25">
            <String CONTENT="que" HPOS="60" VPOS="1156" WIDTH="34" HEIGHT="19" SUBS_TYPE="HypPart2" SUBS_CONTENT="cinque"/>
            <SP/>
            <String CONTENT="gradi" HPOS="106" VPOS="1150" WIDTH="51" HEIGHT="25"/>
            <SP/>
            <String CONTENT="più" HPOS="169" VPOS="1150" WIDTH="31" HEIGHT="25"/>
            <SP/>
            <String CONTENT="fredda" HPOS="212" VPOS="1150" WIDTH="62" HEIGHT="18"/>
            <SP/>
            <String CONTENT="che" HPOS="286" VPOS="1150" WIDTH="34" HEIGHT="18"/>
            <SP/>
            <String CONTENT="altrove:" HPOS="332" VPOS="1150" WIDTH="72" HEIGHT="18"/>
            <SP/>
            <String CONTENT="vi" HPOS="416" VPOS="1151" WIDTH="18" HEIGHT="17"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1182" WIDTH="374" HEIGHT="25">
            <String CONTENT="sbocca" HPOS="60" VPOS="1182" WIDTH="62" HEIGHT="19"/>
            <SP/>
            <String CONTENT="dunque" HPOS="131" VPOS="1182" WIDTH="71" HEIGHT="25"/>
            <SP/>
            <String CONTENT="una" HPOS="210" VPOS="1189" WIDTH="36" HEIGHT="12"/>
            <SP/>
            <String CONTENT="sorgente," HPOS="255" VPOS="1187" WIDTH="87" HEIGHT="20"/>
            <SP/>
            <String CONTENT="la" HPOS="351" VPOS="1182" WIDTH="18" HEIGHT="19"/>
            <SP/>
            <String CONTENT="quale," HPOS="377" VPOS="1182" WIDTH="57" HEIGHT="25"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="465" VPOS="792" WIDTH="375" HEIGHT="155">
          <TextLine HPOS="465" VPOS="792" WIDTH="375" HEIGHT="25">
            <String CONTENT="gonfiata" HPOS="465" VPOS="792" WIDTH="81" HEIGHT="25"/>
            <SP/>
            <String CONTENT="dalle" HPOS="556" VPOS="792" WIDTH="46" HEIGHT="19"/>
            <SP/>
            <String CONTENT="piogge," HPOS="611" VPOS="793" WIDTH="70" HEIGHT="24"/>
            <SP/>
            <String CONTENT="esce" HPOS="692" VPOS="799" WIDTH="37" HEIGHT="12"/>
            <SP/>
            <String CONTENT="a" HPOS="739" VPOS="799" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="fiotti" HPOS="759" VPOS="792" WIDTH="49" HEIGHT="19"/>
            <SP/>
            <String CONTENT="da" HPOS="818" VPOS="792" WIDTH="22" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="825" WIDTH="374" HEIGHT="25">
            <String CONTENT="una" HPOS="466" VPOS="831" WIDTH="36" HEIGHT="12"/>
            <SP/>
            <String CONTENT="caverna." HPOS="509" VPOS="831" WIDTH="77" HEIGHT="12"/>
            <SP/>
            <String CONTENT="L’aria" HPOS="594" VPOS="825" WIDTH="57" HEIGHT="18"/>
            <SP/>
            <String CONTENT="imprigionata" HPOS="657" VPOS="826" WIDTH="128" HEIGHT="24"/>
            <SP/>
            <String CONTENT="sotto" HPOS="792" VPOS="830" WIDTH="48" HEIGHT="13"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="857" WIDTH="374" HEIGHT="25">
            <String CONTENT="la" HPOS="466" VPOS="857" WIDTH="17" HEIGHT="19"/>
            <SP/>
            <String CONTENT="volta" HPOS="491" VPOS="857" WIDTH="48" HEIGHT="19"/>
            <SP/>
            <String CONTENT="si" HPOS="547" VPOS="858" WIDTH="14" HEIGHT="18"/>
            <SP/>
            <String CONTENT="libera" HPOS="569" VPOS="857" WIDTH="55" HEIGHT="19"/>
            <SP/>
            <String CONTENT="a" HPOS="632" VPOS="864" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="grosse" HPOS="649" VPOS="864" WIDTH="59" HEIGHT="18"/>
            <SP/>
            <String CONTENT="bolle," HPOS="715" VPOS="857" WIDTH="55" HEIGHT="23"/>
            <SP/>
            <String CONTENT="e" HPOS="778" VPOS="864" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="ogni" HPOS="795" VPOS="858" WIDTH="45" HEIGHT="24"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="890" WIDTH="374" HEIGHT="18">
            <String CONTENT="bolla" HPOS="466" VPOS="890" WIDTH="49" HEIGHT="18"/>
            <SP/>
            <String CONTENT="fa" HPOS="520" VPOS="890" WIDTH="18" HEIGHT="18"/>
            <SP/>
            <String CONTENT="risonare" HPOS="543" VPOS="891" WIDTH="78" HEIGHT="17"/>
            <SP/>
            <String CONTENT="la" HPOS="626" VPOS="890" WIDTH="18" HEIGHT="18"/>
            <SP/>
            <String CONTENT="roccia" HPOS="649" VPOS="891" WIDTH="58" HEIGHT="17"/>
            <SP/>
            <String CONTENT="come" HPOS="712" VPOS="896" WIDTH="52" HEIGHT="12"/>
            <SP/>
            <String CONTENT="un" HPOS="769" VPOS="896" WIDTH="25" HEIGHT="12"/>
            <SP/>
            <String CONTENT="bat" HPOS="799" VPOS="890" WIDTH="41" HEIGHT="18" SUBS_TYPE="HypPart1" SUBS_CONTENT="battaglio"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="922" WIDTH="196" HEIGHT="25">
            <String CONTENT="taglio" HPOS="466" VPOS="922" WIDTH="56" HEIGHT="25" SUBS_TYPE="HypPart2" SUBS_CONTENT="battaglio"/>
            <SP/>
            <String CONTENT="il" HPOS="529" VPOS="922" WIDTH="14" HEIGHT="19"/>
            <SP/>
            <String CONTENT="suo" HPOS="549" VPOS="929" WIDTH="32" HEIGHT="12"/>
            <SP/>
            <String CONTENT="bronzo." HPOS="587" VPOS="922" WIDTH="75" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="465" VPOS="955" WIDTH="375" HEIGHT="246">
          <TextLine HPOS="491" VPOS="955" WIDTH="349" HEIGHT="25">
            <String CONTENT="Esposi" HPOS="491" VPOS="956" WIDTH="60" HEIGHT="24"/>
            <SP/>
            <String CONTENT="la" HPOS="556" VPOS="955" WIDTH="18" HEIGHT="18"/>
            <SP/>
            <String CONTENT="scoperta" HPOS="580" VPOS="960" WIDTH="78" HEIGHT="20"/>
            <SP/>
            <String CONTENT="al" HPOS="664" VPOS="955" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="mio" HPOS="687" VPOS="956" WIDTH="39" HEIGHT="17"/>
            <SP/>
            <String CONTENT="barcaiuolo," HPOS="732" VPOS="955" WIDTH="108" HEIGHT="22"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="987" WIDTH="374" HEIGHT="19">
            <String CONTENT="con" HPOS="466" VPOS="994" WIDTH="36" HEIGHT="12"/>
            <SP/>
            <String CONTENT="l’aiuto" HPOS="513" VPOS="987" WIDTH="62" HEIGHT="19"/>
            <SP/>
            <String CONTENT="di" HPOS="586" VPOS="987" WIDTH="19" HEIGHT="19"/>
            <SP/>
            <String CONTENT="un" HPOS="616" VPOS="994" WIDTH="26" HEIGHT="12"/>
            <SP/>
            <String CONTENT="fiasco" HPOS="653" VPOS="987" WIDTH="53" HEIGHT="19"/>
            <SP/>
            <String CONTENT="e" HPOS="717" VPOS="994" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="di" HPOS="738" VPOS="987" WIDTH="19" HEIGHT="19"/>
            <SP/>
            <String CONTENT="una" HPOS="768" VPOS="994" WIDTH="36" HEIGHT="12"/>
            <SP/>
            <String CONTENT="ti" HPOS="815" VPOS="988" WIDTH="25" HEIGHT="18" SUBS_TYPE="HypPart1" SUBS_CONTENT="tinozza."/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1020" WIDTH="374" HEIGHT="25">
            <String CONTENT="nozza." HPOS="466" VPOS="1026" WIDTH="62" HEIGHT="12" SUBS_TYPE="HypPart2" SUBS_CONTENT="tinozza."/>
            <SP/>
            <String CONTENT="Egli" HPOS="538" VPOS="1020" WIDTH="40" HEIGHT="25"/>
            <SP/>
            <String CONTENT="mi" HPOS="588" VPOS="1021" WIDTH="27" HEIGHT="17"/>
            <SP/>
            <String CONTENT="ascoltò" HPOS="624" VPOS="1020" WIDTH="67" HEIGHT="18"/>
            <SP/>
            <String CONTENT="con" HPOS="701" VPOS="1026" WIDTH="35" HEIGHT="12"/>
            <SP/>
            <String CONTENT="molto" HPOS="746" VPOS="1020" WIDTH="59" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ri" HPOS="815" VPOS="1021" WIDTH="25" HEIGHT="17" SUBS_TYPE="HypPart1" SUBS_CONTENT="rispetto,"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1052" WIDTH="374" HEIGHT="25">
            <String CONTENT="spetto," HPOS="466" VPOS="1057" WIDTH="63" HEIGHT="20" SUBS_TYPE="HypPart2" SUBS_CONTENT="rispetto,"/>
            <SP/>
            <String CONTENT="ammirò" HPOS="539" VPOS="1052" WIDTH="79" HEIGHT="19"/>
            <SP/>
            <String CONTENT="l’esperimento," HPOS="628" VPOS="1052" WIDTH="137" HEIGHT="25"/>
            <SP/>
            <String CONTENT="e" HPOS="775" VPOS="1059" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="con" HPOS="795" VPOS="1059" WIDTH="45" HEIGHT="12" SUBS_TYPE="HypPart1" SUBS_CONTENT="concluse"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1085" WIDTH="374" HEIGHT="25">
            <String CONTENT="cluse" HPOS="466" VPOS="1085" WIDTH="46" HEIGHT="18" SUBS_TYPE="HypPart2" SUBS_CONTENT="concluse"/>
            <SP/>
            <String CONTENT="che" HPOS="525" VPOS="1085" WIDTH="33" HEIGHT="18"/>
            <SP/>
            <String CONTENT="era" HPOS="570" VPOS="1091" WIDTH="29" HEIGHT="12"/>
            <SP/>
            <String CONTENT="una" HPOS="611" VPOS="1091" WIDTH="36" HEIGHT="12"/>
            <SP/>
            <String CONTENT="bella" HPOS="660" VPOS="1085" WIDTH="46" HEIGHT="18"/>
            <SP/>
            <String CONTENT="fortuna," HPOS="719" VPOS="1085" WIDTH="78" HEIGHT="22"/>
            <SP/>
            <String CONTENT="per" HPOS="810" VPOS="1091" WIDTH="30" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1118" WIDTH="374" HEIGHT="24">
            <String CONTENT="quei" HPOS="466" VPOS="1118" WIDTH="41" HEIGHT="24"/>
            <SP/>
            <String CONTENT="poveri" HPOS="518" VPOS="1118" WIDTH="60" HEIGHT="24"/>
            <SP/>
            <String CONTENT="annegati," HPOS="590" VPOS="1118" WIDTH="90" HEIGHT="24"/>
            <SP/>
            <String CONTENT="avere" HPOS="693" VPOS="1124" WIDTH="49" HEIGHT="12"/>
            <SP/>
            <String CONTENT="una" HPOS="754" VPOS="1124" WIDTH="36" HEIGHT="12"/>
            <SP/>
            <String CONTENT="sor" HPOS="802" VPOS="1124" WIDTH="38" HEIGHT="12" SUBS_TYPE="HypPart1" SUBS_CONTENT="sorgente"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="465" VPOS="1150" WIDTH="375" HEIGHT="25">
            <String CONTENT="gente" HPOS="465" VPOS="1155" WIDTH="54" HEIGHT="20" SUBS_TYPE="HypPart2" SUBS_CONTENT="sorgente"/>
            <SP/>
            <String CONTENT="che" HPOS="527" VPOS="1150" WIDTH="33" HEIGHT="18"/>
            <SP/>
            <String CONTENT="suonasse" HPOS="568" VPOS="1156" WIDTH="80" HEIGHT="12"/>
            <SP/>
            <String CONTENT="le" HPOS="655" VPOS="1150" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="campane" HPOS="680" VPOS="1156" WIDTH="85" HEIGHT="19"/>
            <SP/>
            <String CONTENT="in" HPOS="772" VPOS="1151" WIDTH="21" HEIGHT="17"/>
            <SP/>
            <String CONTENT="vece" HPOS="800" VPOS="1156" WIDTH="40" HEIGHT="12"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1182" WIDTH="45" HEIGHT="19">
            <String CONTENT="loro." HPOS="466" VPOS="1182" WIDTH="45" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
