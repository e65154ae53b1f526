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
        <TextBlock ID="B2" HPOS="64" VPOS="243" WIDTH="133" HEIGHT="14">
          <TextLine HPOS="64" VPOS="243" WIDTH="133" HEIGHT="14">
            <String CONTENT="ANNO" HPOS="64" VPOS="243" WIDTH="62" HEIGHT="14"/>
            <SP/>
            <String CONTENT="I." HPOS="136" VPOS="244" WIDTH="13" HEIGHT="13"/>
            <SP/>
            <String CONTENT="N." HPOS="158" VPOS="244" WIDTH="21" HEIGHT="13"/>
            <SP/>
            <String CONTENT="2" HPOS="189" VPOS="247" WIDTH="8" HEIGHT="10"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="397" VPOS="240" WIDTH="187" HEIGHT="23">
          <TextLine HPOS="397" VPOS="240" WIDTH="187" HEIGHT="23">
            <String CONTENT="Sabato" HPOS="397" VPOS="240" WIDTH="55" HEIGHT="17"/>
            <SP/>
            <String CONTENT="14" HPOS="457" VPOS="246" WIDTH="19" HEIGHT="14"/>
            <SP/>
            <String CONTENT="gennaio" HPOS="478" VPOS="242" WIDTH="66" HEIGHT="21"/>
            <SP/>
            <String CONTENT="1871" HPOS="549" VPOS="243" WIDTH="35" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="735" VPOS="243" WIDTH="91" HEIGHT="17">
          <TextLine HPOS="735" VPOS="243" WIDTH="91" HEIGHT="17">
            <String CONTENT="Centesimi" HPOS="735" VPOS="243" WIDTH="80" HEIGHT="14"/>
            <SP/>
            <String CONTENT="5" HPOS="819" VPOS="247" WIDTH="7" HEIGHT="13"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="250" VPOS="746" WIDTH="399" HEIGHT="23">
          <TextLine HPOS="250" VPOS="746" WIDTH="399" HEIGHT="23">
            <String CONTENT="Il" HPOS="250" VPOS="746" WIDTH="15" HEIGHT="17"/>
            <SP/>
            <String CONTENT="battello" HPOS="270" VPOS="746" WIDTH="60" HEIGHT="17"/>
            <SP/>
            <String CONTENT="postale" HPOS="332" VPOS="746" WIDTH="58" HEIGHT="23"/>
            <SP/>
            <String CONTENT="riprende" HPOS="395" VPOS="746" WIDTH="71" HEIGHT="23"/>
            <SP/>
            <String CONTENT="il" HPOS="471" VPOS="746" WIDTH="13" HEIGHT="17"/>
            <SP/>
            <String CONTENT="servizio" HPOS="487" VPOS="748" WIDTH="61" HEIGHT="15"/>
            <SP/>
            <String CONTENT="dopo" HPOS="554" VPOS="746" WIDTH="38" HEIGHT="23"/>
            <SP/>
            <String CONTENT="il" HPOS="598" VPOS="746" WIDTH="13" HEIGHT="17"/>
            <SP/>
            <String CONTENT="gelo." HPOS="612" VPOS="746" WIDTH="37" HEIGHT="23"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="125" VPOS="794" WIDTH="241" HEIGHT="17">
          <TextLine HPOS="125" VPOS="794" WIDTH="241" HEIGHT="17">
            <String CONTENT="LA" HPOS="125" VPOS="794" WIDTH="35" HEIGHT="17"/>
            <SP/>
            <String CONTENT="NAVIGAZIONE" HPOS="171" VPOS="794" WIDTH="195" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="60" VPOS="835" WIDTH="374" HEIGHT="252">
          <TextLine HPOS="85" VPOS="835" WIDTH="349" HEIGHT="25">
            <String CONTENT="Sciolto" HPOS="85" VPOS="835" WIDTH="66" HEIGHT="18"/>
            <SP/>
            <String CONTENT="il" HPOS="158" VPOS="835" WIDTH="14" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ghiaccio," HPOS="179" VPOS="835" WIDTH="88" HEIGHT="25"/>
            <SP/>
            <String CONTENT="il" HPOS="274" VPOS="835" WIDTH="14" HEIGHT="18"/>
            <SP/>
            <String CONTENT="battello" HPOS="295" VPOS="835" WIDTH="75" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ha" HPOS="378" VPOS="835" WIDTH="24" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ri" HPOS="409" VPOS="836" WIDTH="25" HEIGHT="17" SUBS_TYPE="HypPart1" SUBS_CONTENT="ripreso"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="867" WIDTH="374" HEIGHT="25">
            <String CONTENT="preso" HPOS="60" VPOS="873" WIDTH="49" HEIGHT="19" SUBS_TYPE="HypPart2" SUBS_CONTENT="ripreso"/>
            <SP/>
            <String CONTENT="martedì" HPOS="118" VPOS="867" WIDTH="77" HEIGHT="19"/>
            <SP/>
            <String CONTENT="le" HPOS="203" VPOS="867" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="sue" HPOS="228" VPOS="874" WIDTH="29" HEIGHT="12"/>
            <SP/>
            <String CONTENT="corse," HPOS="266" VPOS="873" WIDTH="53" HEIGHT="17"/>
            <SP/>
            <String CONTENT="recando" HPOS="328" VPOS="867" WIDTH="77" HEIGHT="19"/>
            <SP/>
            <String CONTENT="in" HPOS="413" VPOS="868" WIDTH="21" HEIGHT="17"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="900" WIDTH="374" HEIGHT="25">
            <String CONTENT="una" HPOS="60" VPOS="906" WIDTH="36" HEIGHT="12"/>
            <SP/>
            <String CONTENT="volta" HPOS="104" VPOS="900" WIDTH="49" HEIGHT="18"/>
            <SP/>
            <String CONTENT="sola" HPOS="161" VPOS="900" WIDTH="37" HEIGHT="18"/>
            <SP/>
            <String CONTENT="la" HPOS="207" VPOS="900" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="posta" HPOS="232" VPOS="905" WIDTH="50" HEIGHT="20"/>
            <SP/>
            <String CONTENT="di" HPOS="291" VPOS="900" WIDTH="19" HEIGHT="18"/>
            <SP/>
            <String CONTENT="otto" HPOS="319" VPOS="905" WIDTH="41" HEIGHT="13"/>
            <SP/>
            <String CONTENT="giorni." HPOS="368" VPOS="901" WIDTH="66" HEIGHT="24"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="932" WIDTH="374" HEIGHT="25">
            <String CONTENT="La" HPOS="60" VPOS="934" WIDTH="25" HEIGHT="16"/>
            <SP/>
            <String CONTENT="Società" HPOS="98" VPOS="932" WIDTH="67" HEIGHT="19"/>
            <SP/>
            <String CONTENT="promette" HPOS="176" VPOS="937" WIDTH="89" HEIGHT="20"/>
            <SP/>
            <String CONTENT="per" HPOS="277" VPOS="938" WIDTH="31" HEIGHT="19"/>
            <SP/>
            <String CONTENT="l’estate" HPOS="320" VPOS="932" WIDTH="66" HEIGHT="18"/>
            <SP/>
            <String CONTENT="una" HPOS="398" VPOS="938" WIDTH="36" HEIGHT="13"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="965" WIDTH="374" HEIGHT="25">
            <String CONTENT="fermata" HPOS="60" VPOS="965" WIDTH="76" HEIGHT="18"/>
            <SP/>
            <String CONTENT="a" HPOS="142" VPOS="971" WIDTH="11" HEIGHT="12"/>
            <SP/>
            <String CONTENT="Rivachiara," HPOS="159" VPOS="965" WIDTH="109" HEIGHT="22"/>
            <SP/>
            <String CONTENT="purché" HPOS="275" VPOS="965" WIDTH="66" HEIGHT="25"/>
            <SP/>
            <String CONTENT="quel" HPOS="348" VPOS="965" WIDTH="41" HEIGHT="25"/>
            <SP/>
            <String CONTENT="Co" HPOS="396" VPOS="967" WIDTH="38" HEIGHT="16" SUBS_TYPE="HypPart1" SUBS_CONTENT="Comune"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="997" WIDTH="374" HEIGHT="25">
            <String CONTENT="mune" HPOS="60" VPOS="1003" WIDTH="56" HEIGHT="13" SUBS_TYPE="HypPart2" SUBS_CONTENT="Comune"/>
            <SP/>
            <String CONTENT="si" HPOS="122" VPOS="998" WIDTH="15" HEIGHT="17"/>
            <SP/>
            <String CONTENT="decida" HPOS="143" VPOS="997" WIDTH="62" HEIGHT="19"/>
            <SP/>
            <String CONTENT="a" HPOS="211" VPOS="1004" WIDTH="11" HEIGHT="11"/>
            <SP/>
            <String CONTENT="costruire" HPOS="228" VPOS="998" WIDTH="84" HEIGHT="18"/>
            <SP/>
            <String CONTENT="il" HPOS="319" VPOS="997" WIDTH="14" HEIGHT="18"/>
            <SP/>
            <String CONTENT="pontile" HPOS="339" VPOS="997" WIDTH="69" HEIGHT="25"/>
            <SP/>
            <String CONTENT="di" HPOS="415" VPOS="997" WIDTH="19" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1030" WIDTH="374" HEIGHT="25">
            <String CONTENT="cui" HPOS="60" VPOS="1031" WIDTH="29" HEIGHT="17"/>
            <SP/>
            <String CONTENT="ha" HPOS="103" VPOS="1030" WIDTH="24" HEIGHT="18"/>
            <SP/>
            <String CONTENT="già" HPOS="141" VPOS="1030" WIDTH="30" HEIGHT="25"/>
            <SP/>
            <String CONTENT="inaugurato" HPOS="185" VPOS="1031" WIDTH="106" HEIGHT="24"/>
            <SP/>
            <String CONTENT="due" HPOS="306" VPOS="1030" WIDTH="34" HEIGHT="18"/>
            <SP/>
            <String CONTENT="volte" HPOS="354" VPOS="1030" WIDTH="48" HEIGHT="18"/>
            <SP/>
            <String CONTENT="la" HPOS="417" VPOS="1030" WIDTH="17" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1063" WIDTH="124" HEIGHT="24">
            <String CONTENT="prima" HPOS="60" VPOS="1063" WIDTH="58" HEIGHT="24"/>
            <SP/>
            <String CONTENT="pietra." HPOS="124" VPOS="1063" WIDTH="60" HEIGHT="24"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="158" VPOS="1119" WIDTH="174" HEIGHT="17">
          <TextLine HPOS="158" VPOS="1119" WIDTH="174" HEIGHT="17">
            <String CONTENT="IL" HPOS="158" VPOS="1120" WIDTH="26" HEIGHT="16"/>
            <SP/>
            <String CONTENT="MERCATO" HPOS="196" VPOS="1119" WIDTH="136" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B9" HPOS="60" VPOS="1160" WIDTH="374" HEIGHT="22">
          <TextLine HPOS="60" VPOS="1160" WIDTH="374" HEIGHT="22">
            <String CONTENT="Frumento," HPOS="60" VPOS="1162" WIDTH="102" HEIGHT="20"/>
            <SP/>
            <String CONTENT="al" HPOS="168" VPOS="1160" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="sacco" HPOS="190" VPOS="1166" WIDTH="50" HEIGHT="12"/>
            <SP/>
            <String CONTENT="L." HPOS="385" VPOS="1162" WIDTH="20" HEIGHT="16"/>
            <SP/>
            <String CONTENT="24" HPOS="411" VPOS="1166" WIDTH="23" HEIGHT="16"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B10" HPOS="61" VPOS="1197" WIDTH="373" HEIGHT="23">
          <TextLine HPOS="61" VPOS="1197" WIDTH="373" HEIGHT="23">
            <String CONTENT="Castagne" HPOS="61" VPOS="1197" WIDTH="87" HEIGHT="23"/>
            <SP/>
            <String CONTENT="L." HPOS="397" VPOS="1198" WIDTH="20" HEIGHT="16"/>
            <SP/>
            <String CONTENT="9" HPOS="423" VPOS="1202" WIDTH="11" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B11" HPOS="467" VPOS="792" WIDTH="373" HEIGHT="23">
          <TextLine HPOS="467" VPOS="792" WIDTH="373" HEIGHT="23">
            <String CONTENT="Olio," HPOS="467" VPOS="792" WIDTH="49" HEIGHT="23"/>
            <SP/>
            <String CONTENT="al" HPOS="521" VPOS="792" WIDTH="17" HEIGHT="19"/>
            <SP/>
            <String CONTENT="fiasco" HPOS="543" VPOS="792" WIDTH="54" HEIGHT="19"/>
            <SP/>
            <String CONTENT="L." HPOS="807" VPOS="795" WIDTH="19" HEIGHT="16"/>
            <SP/>
            <String CONTENT="3" HPOS="832" VPOS="799" WIDTH="8" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B12" HPOS="466" VPOS="828" WIDTH="374" HEIGHT="25">
          <TextLine HPOS="466" VPOS="828" WIDTH="374" HEIGHT="25">
            <String CONTENT="Anguille," HPOS="466" VPOS="828" WIDTH="90" HEIGHT="25"/>
            <SP/>
            <String CONTENT="al" HPOS="562" VPOS="828" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="chilo" HPOS="584" VPOS="828" WIDTH="49" HEIGHT="18"/>
            <SP/>
            <String CONTENT="L." HPOS="805" VPOS="830" WIDTH="19" HEIGHT="16"/>
            <SP/>
            <String CONTENT="2" HPOS="830" VPOS="835" WIDTH="10" HEIGHT="11"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B13" HPOS="466" VPOS="864" WIDTH="374" HEIGHT="57">
          <TextLine HPOS="491" VPOS="864" WIDTH="349" HEIGHT="25">
            <String CONTENT="Scarso" HPOS="491" VPOS="866" WIDTH="59" HEIGHT="16"/>
            <SP/>
            <String CONTENT="il" HPOS="555" VPOS="864" WIDTH="14" HEIGHT="18"/>
            <SP/>
            <String CONTENT="burro," HPOS="575" VPOS="864" WIDTH="60" HEIGHT="22"/>
            <SP/>
            <String CONTENT="abbondanti" HPOS="641" VPOS="864" WIDTH="112" HEIGHT="18"/>
            <SP/>
            <String CONTENT="le" HPOS="758" VPOS="864" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="rape." HPOS="781" VPOS="870" WIDTH="44" HEIGHT="19"/>
            <SP/>
            <String CONTENT="I" HPOS="832" VPOS="866" WIDTH="8" HEIGHT="16"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="896" WIDTH="294" HEIGHT="25">
            <String CONTENT="bozzoli" HPOS="466" VPOS="896" WIDTH="72" HEIGHT="19"/>
            <SP/>
            <String CONTENT="si" HPOS="545" VPOS="897" WIDTH="14" HEIGHT="18"/>
            <SP/>
            <String CONTENT="prevedono" HPOS="565" VPOS="896" WIDTH="101" HEIGHT="25"/>
            <SP/>
            <String CONTENT="in" HPOS="672" VPOS="897" WIDTH="21" HEIGHT="18"/>
            <SP/>
            <String CONTENT="rialzo." HPOS="699" VPOS="896" WIDTH="61" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B14" HPOS="584" VPOS="953" WIDTH="136" HEIGHT="17">
          <TextLine HPOS="584" VPOS="953" WIDTH="136" HEIGHT="17">
            <String CONTENT="CRONACA" HPOS="584" VPOS="953" WIDTH="136" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B15" HPOS="465" VPOS="994" WIDTH="375" HEIGHT="181">
          <TextLine HPOS="491" VPOS="994" WIDTH="349" HEIGHT="18">
            <String CONTENT="La" HPOS="491" VPOS="996" WIDTH="25" HEIGHT="16"/>
            <SP/>
            <String CONTENT="banda" HPOS="530" VPOS="994" WIDTH="59" HEIGHT="18"/>
            <SP/>
            <String CONTENT="cittadina" HPOS="603" VPOS="994" WIDTH="86" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ha" HPOS="703" VPOS="994" WIDTH="24" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ricevuto" HPOS="741" VPOS="995" WIDTH="78" HEIGHT="17"/>
            <SP/>
            <String CONTENT="i" HPOS="833" VPOS="995" WIDTH="7" HEIGHT="17"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1026" WIDTH="374" HEIGHT="25">
            <String CONTENT="nuovi" HPOS="466" VPOS="1027" WIDTH="55" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ottoni," HPOS="530" VPOS="1027" WIDTH="67" HEIGHT="22"/>
            <SP/>
            <String CONTENT="e" HPOS="607" VPOS="1033" WIDTH="9" HEIGHT="12"/>
            <SP/>
            <String CONTENT="li" HPOS="625" VPOS="1026" WIDTH="14" HEIGHT="19"/>
            <SP/>
            <String CONTENT="prova" HPOS="648" VPOS="1033" WIDTH="54" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ogni" HPOS="711" VPOS="1027" WIDTH="44" HEIGHT="24"/>
            <SP/>
            <String CONTENT="sera" HPOS="764" VPOS="1033" WIDTH="37" HEIGHT="12"/>
            <SP/>
            <String CONTENT="nel" HPOS="810" VPOS="1026" WIDTH="30" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="465" VPOS="1059" WIDTH="375" HEIGHT="25">
            <String CONTENT="granaio" HPOS="465" VPOS="1060" WIDTH="75" HEIGHT="24"/>
            <SP/>
            <String CONTENT="comunale." HPOS="549" VPOS="1059" WIDTH="99" HEIGHT="18"/>
            <SP/>
            <String CONTENT="I" HPOS="657" VPOS="1061" WIDTH="8" HEIGHT="16"/>
            <SP/>
            <String CONTENT="vicini" HPOS="673" VPOS="1060" WIDTH="56" HEIGHT="17"/>
            <SP/>
            <String CONTENT="ci" HPOS="737" VPOS="1060" WIDTH="17" HEIGHT="17"/>
            <SP/>
            <String CONTENT="pregano" HPOS="762" VPOS="1065" WIDTH="78" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1091" WIDTH="374" HEIGHT="19">
            <String CONTENT="di" HPOS="466" VPOS="1091" WIDTH="19" HEIGHT="19"/>
            <SP/>
            <String CONTENT="annunciare" HPOS="495" VPOS="1092" WIDTH="108" HEIGHT="18"/>
            <SP/>
            <String CONTENT="che" HPOS="612" VPOS="1091" WIDTH="34" HEIGHT="19"/>
            <SP/>
            <String CONTENT="affittano" HPOS="655" VPOS="1091" WIDTH="82" HEIGHT="19"/>
            <SP/>
            <String CONTENT="volentieri" HPOS="746" VPOS="1091" WIDTH="94" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1124" WIDTH="374" HEIGHT="18">
            <String CONTENT="le" HPOS="466" VPOS="1124" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="loro" HPOS="492" VPOS="1124" WIDTH="40" HEIGHT="18"/>
            <SP/>
            <String CONTENT="case." HPOS="542" VPOS="1130" WIDTH="42" HEIGHT="12"/>
            <SP/>
            <String CONTENT="L’ombrello" HPOS="594" VPOS="1124" WIDTH="110" HEIGHT="18"/>
            <SP/>
            <String CONTENT="verde" HPOS="713" VPOS="1124" WIDTH="52" HEIGHT="18"/>
            <SP/>
            <String CONTENT="è" HPOS="775" VPOS="1124" WIDTH="9" HEIGHT="18"/>
            <SP/>
            <String CONTENT="stato" HPOS="794" VPOS="1129" WIDTH="46" HEIGHT="13"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1157" WIDTH="91" HEIGHT="18">
            <String CONTENT="ritrovato." HPOS="466" VPOS="1157" WIDTH="91" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
