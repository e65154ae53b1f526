<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0001.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P1" PHYSICAL_IMG_NR="1" WIDTH="900" HEIGHT="1280">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="900" HEIGHT="1280">
        <TextBlock ID="B1" HPOS="102" VPOS="145" WIDTH="697" HEIGHT="57">
          <TextLine HPOS="102" VPOS="145" WIDTH="697" HEIGHT="57">
            <String CONTENT="Gazzetta" HPOS="102" VPOS="148" WIDTH="255" HEIGHT="54"/>
            <SP/>
            <String CONTENT="di" HPOS="374" VPOS="145" WIDTH="56" HEIGHT="57"/>
            <SP/>
            <String CONTENT="Montelume" HPOS="447" VPOS="145" WIDTH="352" HEIGHT="57"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="64" VPOS="243" WIDTH="142" HEIGHT="14">
          <TextLine HPOS="64" VPOS="243" WIDTH="142" HEIGHT="14">
            <String CONTENT="ANNO" HPOS="64" VPOS="243" WIDTH="62" HEIGHT="14"/>
            <SP/>
            <String CONTENT="I." HPOS="136" VPOS="244" WIDTH="13" HEIGHT="13"/>
            <SP/>
            <String CONTENT="N." HPOS="158" VPOS="244" WIDTH="21" HEIGHT="13"/>
            <SP/>
            <String CONTENT="10" HPOS="188" VPOS="247" WIDTH="18" HEIGHT="10"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="404" VPOS="240" WIDTH="173" HEIGHT="21">
          <TextLine HPOS="404" VPOS="240" WIDTH="173" HEIGHT="21">
            <String CONTENT="Sabato" HPOS="404" VPOS="240" WIDTH="55" HEIGHT="17"/>
            <SP/>
            <String CONTENT="11" HPOS="464" VPOS="247" WIDTH="16" HEIGHT="10"/>
            <SP/>
            <String CONTENT="marzo" HPOS="485" VPOS="246" WIDTH="52" HEIGHT="11"/>
            <SP/>
            <String CONTENT="1871" HPOS="542" VPOS="243" WIDTH="35" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="735" VPOS="243" WIDTH="91" HEIGHT="17">
          <TextLine HPOS="735" VPOS="243" WIDTH="91" HEIGHT="17">
            <String CONTENT="Centesimi" HPOS="735" VPOS="243" WIDTH="80" HEIGHT="14"/>
            <SP/>
            <String CONTENT="5" HPOS="819" VPOS="247" WIDTH="7" HEIGHT="13"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="241" VPOS="746" WIDTH="417" HEIGHT="23">
          <TextLine HPOS="241" VPOS="746" WIDTH="417" HEIGHT="23">
            <String CONTENT="La" HPOS="241" VPOS="747" WIDTH="24" HEIGHT="16"/>
            <SP/>
            <String CONTENT="punta" HPOS="267" VPOS="750" WIDTH="52" HEIGHT="19"/>
            <SP/>
            <String CONTENT="dei" HPOS="324" VPOS="746" WIDTH="26" HEIGHT="17"/>
            <SP/>
            <String CONTENT="cipressi," HPOS="355" VPOS="748" WIDTH="60" HEIGHT="21"/>
            <SP/>
            <String CONTENT="dove" HPOS="422" VPOS="746" WIDTH="37" HEIGHT="17"/>
            <SP/>
            <String CONTENT="passerà" HPOS="461" VPOS="747" WIDTH="62" HEIGHT="22"/>
            <SP/>
            <String CONTENT="la" HPOS="528" VPOS="746" WIDTH="16" HEIGHT="17"/>
            <SP/>
            <String CONTENT="nuova" HPOS="549" VPOS="752" WIDTH="50" HEIGHT="11"/>
            <SP/>
            <String CONTENT="strada." HPOS="603" VPOS="746" WIDTH="55" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="116" VPOS="794" WIDTH="259" HEIGHT="17">
          <TextLine HPOS="116" VPOS="794" WIDTH="259" HEIGHT="17">
            <String CONTENT="LA" HPOS="116" VPOS="794" WIDTH="34" HEIGHT="17"/>
            <SP/>
            <String CONTENT="NUOVA" HPOS="161" VPOS="794" WIDTH="95" HEIGHT="17"/>
            <SP/>
            <String CONTENT="STRADA" HPOS="267" VPOS="794" WIDTH="108" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="60" VPOS="835" WIDTH="374" HEIGHT="252">
          <TextLine HPOS="85" VPOS="835" WIDTH="349" HEIGHT="25">
            <String CONTENT="Sono" HPOS="85" VPOS="837" WIDTH="48" HEIGHT="16"/>
            <SP/>
            <String CONTENT="giunti" HPOS="140" VPOS="836" WIDTH="60" HEIGHT="24"/>
            <SP/>
            <String CONTENT="gli" HPOS="208" VPOS="835" WIDTH="26" HEIGHT="25"/>
            <SP/>
            <String CONTENT="ingegneri" HPOS="241" VPOS="836" WIDTH="94" HEIGHT="24"/>
            <SP/>
            <String CONTENT="incaricati" HPOS="343" VPOS="836" WIDTH="91" HEIGHT="17"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="867" WIDTH="374" HEIGHT="19">
            <String CONTENT="di" HPOS="60" VPOS="867" WIDTH="19" HEIGHT="19"/>
            <SP/>
            <String CONTENT="tracciare" HPOS="91" VPOS="868" WIDTH="82" HEIGHT="17"/>
            <SP/>
            <String CONTENT="la" HPOS="185" VPOS="867" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="strada" HPOS="214" VPOS="867" WIDTH="57" HEIGHT="19"/>
            <SP/>
            <String CONTENT="della" HPOS="282" VPOS="867" WIDTH="47" HEIGHT="19"/>
            <SP/>
            <String CONTENT="riviera." HPOS="340" VPOS="868" WIDTH="67" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Il" HPOS="419" VPOS="867" WIDTH="15" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="900" WIDTH="374" HEIGHT="25">
            <String CONTENT="primo" HPOS="60" VPOS="901" WIDTH="59" HEIGHT="24"/>
            <SP/>
            <String CONTENT="disegno" HPOS="125" VPOS="900" WIDTH="74" HEIGHT="25"/>
            <SP/>
            <String CONTENT="abbatteva" HPOS="204" VPOS="900" WIDTH="93" HEIGHT="18"/>
            <SP/>
            <String CONTENT="i" HPOS="302" VPOS="901" WIDTH="7" HEIGHT="17"/>
            <SP/>
            <String CONTENT="cipressi" HPOS="314" VPOS="901" WIDTH="69" HEIGHT="24"/>
            <SP/>
            <String CONTENT="della" HPOS="388" VPOS="900" WIDTH="46" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="932" WIDTH="374" HEIGHT="25">
            <String CONTENT="punta;" HPOS="60" VPOS="937" WIDTH="61" HEIGHT="20"/>
            <SP/>
            <String CONTENT="il" HPOS="129" VPOS="932" WIDTH="14" HEIGHT="18"/>
            <SP/>
            <String CONTENT="secondo," HPOS="152" VPOS="932" WIDTH="83" HEIGHT="23"/>
            <SP/>
            <String CONTENT="dopo" HPOS="244" VPOS="932" WIDTH="48" HEIGHT="25"/>
            <SP/>
            <String CONTENT="una" HPOS="300" VPOS="938" WIDTH="36" HEIGHT="13"/>
            <SP/>
            <String CONTENT="petizione" HPOS="344" VPOS="933" WIDTH="90" HEIGHT="24"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="965" WIDTH="374" HEIGHT="25">
            <String CONTENT="di" HPOS="60" VPOS="965" WIDTH="19" HEIGHT="18"/>
            <SP/>
            <String CONTENT="quattrocento" HPOS="92" VPOS="970" WIDTH="125" HEIGHT="20"/>
            <SP/>
            <String CONTENT="firme," HPOS="229" VPOS="965" WIDTH="59" HEIGHT="22"/>
            <SP/>
            <String CONTENT="gira" HPOS="300" VPOS="966" WIDTH="39" HEIGHT="24"/>
            <SP/>
            <String CONTENT="loro" HPOS="351" VPOS="965" WIDTH="40" HEIGHT="18"/>
            <SP/>
            <String CONTENT="in" HPOS="404" VPOS="966" WIDTH="30" HEIGHT="17" SUBS_TYPE="HypPart1" SUBS_CONTENT="intorno."/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="997" WIDTH="374" HEIGHT="25">
            <String CONTENT="torno." HPOS="60" VPOS="1002" WIDTH="60" HEIGHT="13" SUBS_TYPE="HypPart2" SUBS_CONTENT="intorno."/>
            <SP/>
            <String CONTENT="Il" HPOS="127" VPOS="997" WIDTH="16" HEIGHT="18"/>
            <SP/>
            <String CONTENT="viaggio" HPOS="150" VPOS="998" WIDTH="71" HEIGHT="24"/>
            <SP/>
            <String CONTENT="sarà" HPOS="228" VPOS="997" WIDTH="37" HEIGHT="18"/>
            <SP/>
            <String CONTENT="più" HPOS="272" VPOS="997" WIDTH="31" HEIGHT="25"/>
            <SP/>
            <String CONTENT="lungo" HPOS="310" VPOS="997" WIDTH="56" HEIGHT="25"/>
            <SP/>
            <String CONTENT="di" HPOS="374" VPOS="997" WIDTH="19" HEIGHT="19"/>
            <SP/>
            <String CONTENT="due" HPOS="400" VPOS="997" WIDTH="34" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1030" WIDTH="374" HEIGHT="22">
            <String CONTENT="minuti," HPOS="60" VPOS="1031" WIDTH="73" HEIGHT="21"/>
            <SP/>
            <String CONTENT="e" HPOS="139" VPOS="1036" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="crediamo" HPOS="154" VPOS="1030" WIDTH="90" HEIGHT="18"/>
            <SP/>
            <String CONTENT="che" HPOS="250" VPOS="1030" WIDTH="33" HEIGHT="18"/>
            <SP/>
            <String CONTENT="nessuno" HPOS="288" VPOS="1036" WIDTH="76" HEIGHT="12"/>
            <SP/>
            <String CONTENT="li" HPOS="369" VPOS="1030" WIDTH="14" HEIGHT="18"/>
            <SP/>
            <String CONTENT="rim" HPOS="388" VPOS="1031" WIDTH="46" HEIGHT="17" SUBS_TYPE="HypPart1" SUBS_CONTENT="rimpiangerà."/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1062" WIDTH="87" HEIGHT="25">
            <String CONTENT="piangerà." HPOS="60" VPOS="1062" WIDTH="87" HEIGHT="25" SUBS_TYPE="HypPart2" SUBS_CONTENT="rimpiangerà."/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="126" VPOS="1119" WIDTH="240" HEIGHT="17">
          <TextLine HPOS="126" VPOS="1119" WIDTH="240" HEIGHT="17">
            <String CONTENT="TEATRO" HPOS="126" VPOS="1119" WIDTH="109" HEIGHT="17"/>
            <SP/>
            <String CONTENT="SOCIALE" HPOS="248" VPOS="1119" WIDTH="118" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B9" HPOS="60" VPOS="1160" WIDTH="374" HEIGHT="57">
          <TextLine HPOS="85" VPOS="1160" WIDTH="349" HEIGHT="25">
            <String CONTENT="Si" HPOS="85" VPOS="1161" WIDTH="17" HEIGHT="17"/>
            <SP/>
            <String CONTENT="annuncia" HPOS="114" VPOS="1161" WIDTH="90" HEIGHT="17"/>
            <SP/>
            <String CONTENT="per" HPOS="216" VPOS="1166" WIDTH="30" HEIGHT="19"/>
            <SP/>
            <String CONTENT="la" HPOS="258" VPOS="1160" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="fiera" HPOS="287" VPOS="1160" WIDTH="43" HEIGHT="18"/>
            <SP/>
            <String CONTENT="la" HPOS="341" VPOS="1160" WIDTH="18" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ripresa" HPOS="371" VPOS="1161" WIDTH="63" HEIGHT="24"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1192" WIDTH="374" HEIGHT="25">
            <String CONTENT="della" HPOS="60" VPOS="1192" WIDTH="46" HEIGHT="19"/>
            <SP/>
            <String CONTENT="Sposa" HPOS="116" VPOS="1194" WIDTH="51" HEIGHT="23"/>
            <SP/>
            <String CONTENT="del" HPOS="176" VPOS="1192" WIDTH="29" HEIGHT="19"/>
            <SP/>
            <String CONTENT="lago," HPOS="215" VPOS="1192" WIDTH="47" HEIGHT="25"/>
            <SP/>
            <String CONTENT="che" HPOS="272" VPOS="1192" WIDTH="33" HEIGHT="18"/>
            <SP/>
            <String CONTENT="manca" HPOS="314" VPOS="1198" WIDTH="65" HEIGHT="12"/>
            <SP/>
            <String CONTENT="dalle" HPOS="388" VPOS="1192" WIDTH="46" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B10" HPOS="466" VPOS="792" WIDTH="374" HEIGHT="123">
          <TextLine HPOS="466" VPOS="792" WIDTH="374" HEIGHT="19">
            <String CONTENT="nostre" HPOS="466" VPOS="797" WIDTH="60" HEIGHT="14"/>
            <SP/>
            <String CONTENT="scene" HPOS="533" VPOS="799" WIDTH="50" HEIGHT="12"/>
            <SP/>
            <String CONTENT="da" HPOS="590" VPOS="792" WIDTH="22" HEIGHT="19"/>
            <SP/>
            <String CONTENT="dodici" HPOS="619" VPOS="792" WIDTH="60" HEIGHT="19"/>
            <SP/>
            <String CONTENT="anni." HPOS="685" VPOS="793" WIDTH="49" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Il" HPOS="741" VPOS="792" WIDTH="16" HEIGHT="19"/>
            <SP/>
            <String CONTENT="maestro" HPOS="763" VPOS="797" WIDTH="77" HEIGHT="14"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="825" WIDTH="374" HEIGHT="25">
            <String CONTENT="Belcastri" HPOS="466" VPOS="825" WIDTH="81" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ha" HPOS="561" VPOS="825" WIDTH="24" HEIGHT="18"/>
            <SP/>
            <String CONTENT="promesso" HPOS="598" VPOS="831" WIDTH="90" HEIGHT="19"/>
            <SP/>
            <String CONTENT="di" HPOS="702" VPOS="825" WIDTH="19" HEIGHT="18"/>
            <SP/>
            <String CONTENT="dirigere" HPOS="734" VPOS="825" WIDTH="76" HEIGHT="25"/>
            <SP/>
            <String CONTENT="le" HPOS="823" VPOS="825" WIDTH="17" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="857" WIDTH="374" HEIGHT="25">
            <String CONTENT="prove," HPOS="466" VPOS="864" WIDTH="58" HEIGHT="18"/>
            <SP/>
            <String CONTENT="e" HPOS="539" VPOS="864" WIDTH="9" HEIGHT="12"/>
            <SP/>
            <String CONTENT="l’impresa" HPOS="562" VPOS="857" WIDTH="88" HEIGHT="25"/>
            <SP/>
            <String CONTENT="di" HPOS="664" VPOS="857" WIDTH="19" HEIGHT="19"/>
            <SP/>
            <String CONTENT="far" HPOS="697" VPOS="857" WIDTH="27" HEIGHT="19"/>
            <SP/>
            <String CONTENT="riparare" HPOS="737" VPOS="858" WIDTH="75" HEIGHT="24"/>
            <SP/>
            <String CONTENT="il" HPOS="826" VPOS="857" WIDTH="14" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="890" WIDTH="374" HEIGHT="25">
            <String CONTENT="tetto." HPOS="466" VPOS="895" WIDTH="51" HEIGHT="13"/>
            <SP/>
            <String CONTENT="I" HPOS="523" VPOS="892" WIDTH="9" HEIGHT="16"/>
            <SP/>
            <String CONTENT="palchi" HPOS="537" VPOS="890" WIDTH="59" HEIGHT="25"/>
            <SP/>
            <String CONTENT="si" HPOS="602" VPOS="891" WIDTH="15" HEIGHT="17"/>
            <SP/>
            <String CONTENT="prenotano" HPOS="622" VPOS="895" WIDTH="100" HEIGHT="20"/>
            <SP/>
            <String CONTENT="dal" HPOS="728" VPOS="890" WIDTH="30" HEIGHT="18"/>
            <SP/>
            <String CONTENT="custode." HPOS="763" VPOS="890" WIDTH="77" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B11" HPOS="466" VPOS="922" WIDTH="374" HEIGHT="90">
          <TextLine HPOS="491" VPOS="922" WIDTH="349" HEIGHT="25">
            <String CONTENT="Per" HPOS="491" VPOS="924" WIDTH="32" HEIGHT="17"/>
            <SP/>
            <String CONTENT="la" HPOS="529" VPOS="922" WIDTH="18" HEIGHT="19"/>
            <SP/>
            <String CONTENT="parte" HPOS="553" VPOS="927" WIDTH="48" HEIGHT="20"/>
            <SP/>
            <String CONTENT="di" HPOS="608" VPOS="922" WIDTH="19" HEIGHT="19"/>
            <SP/>
            <String CONTENT="Lucia" HPOS="633" VPOS="923" WIDTH="54" HEIGHT="18"/>
            <SP/>
            <String CONTENT="si" HPOS="693" VPOS="923" WIDTH="15" HEIGHT="18"/>
            <SP/>
            <String CONTENT="fa" HPOS="714" VPOS="922" WIDTH="18" HEIGHT="19"/>
            <SP/>
            <String CONTENT="il" HPOS="738" VPOS="922" WIDTH="14" HEIGHT="19"/>
            <SP/>
            <String CONTENT="nome" HPOS="759" VPOS="929" WIDTH="55" HEIGHT="12"/>
            <SP/>
            <String CONTENT="di" HPOS="821" VPOS="922" WIDTH="19" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="955" WIDTH="374" HEIGHT="25">
            <String CONTENT="una" HPOS="466" VPOS="961" WIDTH="36" HEIGHT="12"/>
            <SP/>
            <String CONTENT="giovane" HPOS="507" VPOS="956" WIDTH="75" HEIGHT="24"/>
            <SP/>
            <String CONTENT="allieva" HPOS="588" VPOS="955" WIDTH="61" HEIGHT="18"/>
            <SP/>
            <String CONTENT="della" HPOS="655" VPOS="955" WIDTH="46" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Corvini," HPOS="707" VPOS="956" WIDTH="81" HEIGHT="21"/>
            <SP/>
            <String CONTENT="della" HPOS="794" VPOS="955" WIDTH="46" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="987" WIDTH="259" HEIGHT="25">
            <String CONTENT="quale" HPOS="466" VPOS="987" WIDTH="51" HEIGHT="25"/>
            <SP/>
            <String CONTENT="si" HPOS="523" VPOS="988" WIDTH="15" HEIGHT="18"/>
            <SP/>
            <String CONTENT="dicono" HPOS="544" VPOS="987" WIDTH="67" HEIGHT="19"/>
            <SP/>
            <String CONTENT="meraviglie." HPOS="618" VPOS="987" WIDTH="107" HEIGHT="25"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
