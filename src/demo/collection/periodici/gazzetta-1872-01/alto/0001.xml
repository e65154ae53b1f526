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
        <TextBlock ID="B2" HPOS="64" VPOS="243" WIDTH="139" HEIGHT="14">
          <TextLine HPOS="64" VPOS="243" WIDTH="139" HEIGHT="14">
            <String CONTENT="ANNO" HPOS="64" VPOS="243" WIDTH="62" HEIGHT="14"/>
            <SP/>
            <String CONTENT="II." HPOS="136" VPOS="244" WIDTH="22" HEIGHT="13"/>
            <SP/>
            <String CONTENT="N." HPOS="168" VPOS="244" WIDTH="20" HEIGHT="13"/>
            <SP/>
            <String CONTENT="1" HPOS="198" VPOS="247" WIDTH="5" HEIGHT="10"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="400" VPOS="240" WIDTH="179" HEIGHT="23">
          <TextLine HPOS="400" VPOS="240" WIDTH="179" HEIGHT="23">
            <String CONTENT="Sabato" HPOS="400" VPOS="240" WIDTH="56" HEIGHT="17"/>
            <SP/>
            <String CONTENT="6" HPOS="461" VPOS="242" WIDTH="12" HEIGHT="15"/>
            <SP/>
            <String CONTENT="gennaio" HPOS="472" VPOS="242" WIDTH="67" HEIGHT="21"/>
            <SP/>
            <String CONTENT="1872" HPOS="544" VPOS="243" WIDTH="35" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="735" VPOS="243" WIDTH="91" HEIGHT="17">
          <TextLine HPOS="735" VPOS="243" WIDTH="91" HEIGHT="17">
            <String CONTENT="Centesimi" HPOS="735" VPOS="243" WIDTH="80" HEIGHT="14"/>
            <SP/>
            <String CONTENT="5" HPOS="819" VPOS="247" WIDTH="7" HEIGHT="13"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="286" VPOS="746" WIDTH="325" HEIGHT="23">
          <TextLine HPOS="286" VPOS="746" WIDTH="325" HEIGHT="23">
            <String CONTENT="Montelume" HPOS="286" VPOS="746" WIDTH="99" HEIGHT="17"/>
            <SP/>
            <String CONTENT="nel" HPOS="391" VPOS="746" WIDTH="26" HEIGHT="17"/>
            <SP/>
            <String CONTENT="primo" HPOS="418" VPOS="748" WIDTH="52" HEIGHT="21"/>
            <SP/>
            <String CONTENT="giorno" HPOS="473" VPOS="748" WIDTH="55" HEIGHT="21"/>
            <SP/>
            <String CONTENT="dell’anno." HPOS="533" VPOS="746" WIDTH="78" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="138" VPOS="794" WIDTH="214" HEIGHT="17">
          <TextLine HPOS="138" VPOS="794" WIDTH="214" HEIGHT="17">
            <String CONTENT="UN" HPOS="138" VPOS="795" WIDTH="37" HEIGHT="16"/>
            <SP/>
            <String CONTENT="ANNO" HPOS="186" VPOS="794" WIDTH="77" HEIGHT="17"/>
            <SP/>
            <String CONTENT="DOPO" HPOS="276" VPOS="794" WIDTH="76" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="59" VPOS="835" WIDTH="375" HEIGHT="220">
          <TextLine HPOS="86" VPOS="835" WIDTH="348" HEIGHT="22">
            <String CONTENT="Ci" HPOS="86" VPOS="836" WIDTH="23" HEIGHT="17"/>
            <SP/>
            <String CONTENT="davano" HPOS="115" VPOS="835" WIDTH="69" HEIGHT="18"/>
            <SP/>
            <String CONTENT="tre" HPOS="190" VPOS="840" WIDTH="27" HEIGHT="13"/>
            <SP/>
            <String CONTENT="mesi" HPOS="223" VPOS="836" WIDTH="45" HEIGHT="17"/>
            <SP/>
            <String CONTENT="di" HPOS="274" VPOS="835" WIDTH="19" HEIGHT="18"/>
            <SP/>
            <String CONTENT="vita," HPOS="299" VPOS="836" WIDTH="42" HEIGHT="21"/>
            <SP/>
            <String CONTENT="ed" HPOS="348" VPOS="835" WIDTH="22" HEIGHT="18"/>
            <SP/>
            <String CONTENT="eccoci" HPOS="376" VPOS="836" WIDTH="58" HEIGHT="17"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="867" WIDTH="374" HEIGHT="19">
            <String CONTENT="al" HPOS="60" VPOS="867" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="secondo" HPOS="89" VPOS="867" WIDTH="77" HEIGHT="19"/>
            <SP/>
            <String CONTENT="anno" HPOS="178" VPOS="873" WIDTH="49" HEIGHT="12"/>
            <SP/>
            <String CONTENT="con" HPOS="239" VPOS="873" WIDTH="36" HEIGHT="12"/>
            <SP/>
            <String CONTENT="duecentododici" HPOS="286" VPOS="867" WIDTH="148" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="900" WIDTH="374" HEIGHT="25">
            <String CONTENT="associati," HPOS="60" VPOS="901" WIDTH="85" HEIGHT="21"/>
            <SP/>
            <String CONTENT="dei" HPOS="152" VPOS="900" WIDTH="29" HEIGHT="18"/>
            <SP/>
            <String CONTENT="quali" HPOS="187" VPOS="900" WIDTH="48" HEIGHT="25"/>
            <SP/>
            <String CONTENT="quasi" HPOS="241" VPOS="901" WIDTH="49" HEIGHT="24"/>
            <SP/>
            <String CONTENT="la" HPOS="295" VPOS="900" WIDTH="18" HEIGHT="18"/>
            <SP/>
            <String CONTENT="metà" HPOS="319" VPOS="900" WIDTH="48" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ha" HPOS="373" VPOS="900" WIDTH="24" HEIGHT="18"/>
            <SP/>
            <String CONTENT="pa" HPOS="403" VPOS="906" WIDTH="31" HEIGHT="19" SUBS_TYPE="HypPart1" SUBS_CONTENT="pagato."/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="59" VPOS="932" WIDTH="375" HEIGHT="25">
            <String CONTENT="gato." HPOS="59" VPOS="937" WIDTH="48" HEIGHT="20" SUBS_TYPE="HypPart2" SUBS_CONTENT="pagato."/>
            <SP/>
            <String CONTENT="Li" HPOS="118" VPOS="933" WIDTH="22" HEIGHT="17"/>
            <SP/>
            <String CONTENT="ringraziamo" HPOS="151" VPOS="933" WIDTH="120" HEIGHT="24"/>
            <SP/>
            <String CONTENT="tutti." HPOS="282" VPOS="933" WIDTH="48" HEIGHT="18"/>
            <SP/>
            <String CONTENT="La" HPOS="341" VPOS="934" WIDTH="25" HEIGHT="16"/>
            <SP/>
            <String CONTENT="strada" HPOS="377" VPOS="932" WIDTH="57" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="965" WIDTH="374" HEIGHT="25">
            <String CONTENT="del" HPOS="60" VPOS="965" WIDTH="29" HEIGHT="18"/>
            <SP/>
            <String CONTENT="porto" HPOS="95" VPOS="970" WIDTH="53" HEIGHT="20"/>
            <SP/>
            <String CONTENT="non" HPOS="155" VPOS="971" WIDTH="39" HEIGHT="12"/>
            <SP/>
            <String CONTENT="è" HPOS="201" VPOS="965" WIDTH="10" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ancora" HPOS="218" VPOS="971" WIDTH="65" HEIGHT="12"/>
            <SP/>
            <String CONTENT="riparata," HPOS="289" VPOS="966" WIDTH="80" HEIGHT="24"/>
            <SP/>
            <String CONTENT="sicché" HPOS="377" VPOS="965" WIDTH="57" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="997" WIDTH="374" HEIGHT="25">
            <String CONTENT="il" HPOS="60" VPOS="997" WIDTH="14" HEIGHT="18"/>
            <SP/>
            <String CONTENT="nostro" HPOS="81" VPOS="1002" WIDTH="62" HEIGHT="13"/>
            <SP/>
            <String CONTENT="programma" HPOS="150" VPOS="1003" WIDTH="115" HEIGHT="19"/>
            <SP/>
            <String CONTENT="rimane" HPOS="271" VPOS="998" WIDTH="70" HEIGHT="17"/>
            <SP/>
            <String CONTENT="quello" HPOS="348" VPOS="997" WIDTH="60" HEIGHT="25"/>
            <SP/>
            <String CONTENT="di" HPOS="415" VPOS="997" WIDTH="19" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1031" WIDTH="62" HEIGHT="24">
            <String CONTENT="prima." HPOS="60" VPOS="1031" WIDTH="62" HEIGHT="24"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="139" VPOS="1087" WIDTH="213" HEIGHT="16">
          <TextLine HPOS="139" VPOS="1087" WIDTH="213" HEIGHT="16">
            <String CONTENT="LA" HPOS="139" VPOS="1087" WIDTH="34" HEIGHT="16"/>
            <SP/>
            <String CONTENT="BIBLIOTECA" HPOS="185" VPOS="1087" WIDTH="167" HEIGHT="16"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B9" HPOS="60" VPOS="1127" WIDTH="374" HEIGHT="90">
          <TextLine HPOS="85" VPOS="1127" WIDTH="349" HEIGHT="25">
            <String CONTENT="Domenica" HPOS="85" VPOS="1128" WIDTH="101" HEIGHT="17"/>
            <SP/>
            <String CONTENT="si" HPOS="194" VPOS="1128" WIDTH="14" HEIGHT="17"/>
            <SP/>
            <String CONTENT="è" HPOS="216" VPOS="1127" WIDTH="10" HEIGHT="18"/>
            <SP/>
            <String CONTENT="aperta" HPOS="234" VPOS="1132" WIDTH="58" HEIGHT="20"/>
            <SP/>
            <String CONTENT="al" HPOS="300" VPOS="1127" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="pubblico" HPOS="325" VPOS="1127" WIDTH="84" HEIGHT="25"/>
            <SP/>
            <String CONTENT="la" HPOS="417" VPOS="1127" WIDTH="17" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1160" WIDTH="374" HEIGHT="22">
            <String CONTENT="biblioteca" HPOS="60" VPOS="1160" WIDTH="96" HEIGHT="18"/>
            <SP/>
            <String CONTENT="civica," HPOS="163" VPOS="1161" WIDTH="60" HEIGHT="21"/>
            <SP/>
            <String CONTENT="con" HPOS="230" VPOS="1166" WIDTH="36" HEIGHT="12"/>
            <SP/>
            <String CONTENT="i" HPOS="273" VPOS="1161" WIDTH="7" HEIGHT="17"/>
            <SP/>
            <String CONTENT="tremila" HPOS="287" VPOS="1160" WIDTH="71" HEIGHT="18"/>
            <SP/>
            <String CONTENT="volumi" HPOS="365" VPOS="1160" WIDTH="69" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1192" WIDTH="374" HEIGHT="25">
            <String CONTENT="lasciati" HPOS="60" VPOS="1192" WIDTH="67" HEIGHT="18"/>
            <SP/>
            <String CONTENT="dal" HPOS="146" VPOS="1192" WIDTH="30" HEIGHT="19"/>
            <SP/>
            <String CONTENT="canonico" HPOS="195" VPOS="1193" WIDTH="88" HEIGHT="17"/>
            <SP/>
            <String CONTENT="Valdrighi." HPOS="303" VPOS="1192" WIDTH="96" HEIGHT="25"/>
            <SP/>
            <String CONTENT="Il" HPOS="419" VPOS="1192" WIDTH="15" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B10" HPOS="466" VPOS="792" WIDTH="374" HEIGHT="116">
          <TextLine HPOS="466" VPOS="792" WIDTH="374" HEIGHT="25">
            <String CONTENT="primo" HPOS="466" VPOS="793" WIDTH="59" HEIGHT="24"/>
            <SP/>
            <String CONTENT="lettore" HPOS="537" VPOS="792" WIDTH="64" HEIGHT="19"/>
            <SP/>
            <String CONTENT="è" HPOS="614" VPOS="792" WIDTH="9" HEIGHT="19"/>
            <SP/>
            <String CONTENT="stato" HPOS="635" VPOS="797" WIDTH="46" HEIGHT="14"/>
            <SP/>
            <String CONTENT="un" HPOS="693" VPOS="799" WIDTH="26" HEIGHT="12"/>
            <SP/>
            <String CONTENT="garzone" HPOS="731" VPOS="799" WIDTH="78" HEIGHT="18"/>
            <SP/>
            <String CONTENT="di" HPOS="821" VPOS="792" WIDTH="19" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="825" WIDTH="374" HEIGHT="22">
            <String CONTENT="fornaio," HPOS="466" VPOS="825" WIDTH="78" HEIGHT="22"/>
            <SP/>
            <String CONTENT="che" HPOS="555" VPOS="825" WIDTH="33" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ha" HPOS="598" VPOS="825" WIDTH="24" HEIGHT="18"/>
            <SP/>
            <String CONTENT="chiesto" HPOS="632" VPOS="825" WIDTH="68" HEIGHT="18"/>
            <SP/>
            <String CONTENT="un" HPOS="710" VPOS="831" WIDTH="26" HEIGHT="12"/>
            <SP/>
            <String CONTENT="libro" HPOS="747" VPOS="825" WIDTH="47" HEIGHT="18"/>
            <SP/>
            <String CONTENT="con" HPOS="805" VPOS="831" WIDTH="35" HEIGHT="12"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="857" WIDTH="374" HEIGHT="25">
            <String CONTENT="molte" HPOS="466" VPOS="857" WIDTH="57" HEIGHT="19"/>
            <SP/>
            <String CONTENT="carte" HPOS="529" VPOS="862" WIDTH="47" HEIGHT="14"/>
            <SP/>
            <String CONTENT="geografiche" HPOS="581" VPOS="857" WIDTH="112" HEIGHT="25"/>
            <SP/>
            <String CONTENT="ed" HPOS="699" VPOS="857" WIDTH="22" HEIGHT="19"/>
            <SP/>
            <String CONTENT="è" HPOS="726" VPOS="857" WIDTH="10" HEIGHT="19"/>
            <SP/>
            <String CONTENT="uscito" HPOS="741" VPOS="858" WIDTH="57" HEIGHT="18"/>
            <SP/>
            <String CONTENT="sol" HPOS="804" VPOS="857" WIDTH="36" HEIGHT="19" SUBS_TYPE="HypPart1" SUBS_CONTENT="soltanto"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="890" WIDTH="185" HEIGHT="18">
            <String CONTENT="tanto" HPOS="466" VPOS="895" WIDTH="52" HEIGHT="13" SUBS_TYPE="HypPart2" SUBS_CONTENT="soltanto"/>
            <SP/>
            <String CONTENT="alla" HPOS="525" VPOS="890" WIDTH="34" HEIGHT="18"/>
            <SP/>
            <String CONTENT="chiusura." HPOS="566" VPOS="890" WIDTH="85" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B11" HPOS="466" VPOS="922" WIDTH="374" HEIGHT="116">
          <TextLine HPOS="491" VPOS="922" WIDTH="349" HEIGHT="25">
            <String CONTENT="La" HPOS="491" VPOS="925" WIDTH="25" HEIGHT="16"/>
            <SP/>
            <String CONTENT="sala" HPOS="527" VPOS="922" WIDTH="35" HEIGHT="19"/>
            <SP/>
            <String CONTENT="è" HPOS="572" VPOS="922" WIDTH="10" HEIGHT="19"/>
            <SP/>
            <String CONTENT="aperta" HPOS="593" VPOS="927" WIDTH="59" HEIGHT="20"/>
            <SP/>
            <String CONTENT="ogni" HPOS="662" VPOS="923" WIDTH="45" HEIGHT="24"/>
            <SP/>
            <String CONTENT="giorno" HPOS="717" VPOS="923" WIDTH="66" HEIGHT="24"/>
            <SP/>
            <String CONTENT="dalle" HPOS="794" VPOS="922" WIDTH="46" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="955" WIDTH="374" HEIGHT="22">
            <String CONTENT="nove" HPOS="466" VPOS="961" WIDTH="46" HEIGHT="12"/>
            <SP/>
            <String CONTENT="al" HPOS="523" VPOS="955" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="tramonto," HPOS="551" VPOS="960" WIDTH="99" HEIGHT="17"/>
            <SP/>
            <String CONTENT="ed" HPOS="662" VPOS="955" WIDTH="22" HEIGHT="18"/>
            <SP/>
            <String CONTENT="è" HPOS="695" VPOS="955" WIDTH="10" HEIGHT="18"/>
            <SP/>
            <String CONTENT="riscaldata." HPOS="716" VPOS="955" WIDTH="95" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Si" HPOS="823" VPOS="956" WIDTH="17" HEIGHT="17"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="987" WIDTH="374" HEIGHT="25">
            <String CONTENT="prega" HPOS="466" VPOS="994" WIDTH="52" HEIGHT="18"/>
            <SP/>
            <String CONTENT="di" HPOS="525" VPOS="987" WIDTH="20" HEIGHT="19"/>
            <SP/>
            <String CONTENT="non" HPOS="552" VPOS="994" WIDTH="39" HEIGHT="12"/>
            <SP/>
            <String CONTENT="piegare" HPOS="598" VPOS="988" WIDTH="69" HEIGHT="24"/>
            <SP/>
            <String CONTENT="le" HPOS="674" VPOS="987" WIDTH="17" HEIGHT="19"/>
            <SP/>
            <String CONTENT="pagine" HPOS="698" VPOS="988" WIDTH="64" HEIGHT="24"/>
            <SP/>
            <String CONTENT="e" HPOS="770" VPOS="994" WIDTH="9" HEIGHT="12"/>
            <SP/>
            <String CONTENT="di" HPOS="787" VPOS="987" WIDTH="19" HEIGHT="19"/>
            <SP/>
            <String CONTENT="la" HPOS="813" VPOS="987" WIDTH="27" HEIGHT="19" SUBS_TYPE="HypPart1" SUBS_CONTENT="lasciare"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1020" WIDTH="172" HEIGHT="18">
            <String CONTENT="sciare" HPOS="466" VPOS="1021" WIDTH="53" HEIGHT="17" SUBS_TYPE="HypPart2" SUBS_CONTENT="lasciare"/>
            <SP/>
            <String CONTENT="fuori" HPOS="526" VPOS="1020" WIDTH="47" HEIGHT="18"/>
            <SP/>
            <String CONTENT="i" HPOS="580" VPOS="1021" WIDTH="7" HEIGHT="17"/>
            <SP/>
            <String CONTENT="cani." HPOS="593" VPOS="1021" WIDTH="45" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
