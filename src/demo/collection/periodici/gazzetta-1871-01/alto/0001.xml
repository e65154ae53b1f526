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
        <TextBlock ID="B2" HPOS="64" VPOS="243" WIDTH="130" HEIGHT="14">
          <TextLine HPOS="64" VPOS="243" WIDTH="130" HEIGHT="14">
            <String CONTENT="ANNO" HPOS="64" VPOS="243" WIDTH="62" HEIGHT="14"/>
            <SP/>
            <String CONTENT="I." HPOS="136" VPOS="244" WIDTH="13" HEIGHT="13"/>
            <SP/>
            <String CONTENT="N." HPOS="158" VPOS="244" WIDTH="21" HEIGHT="13"/>
            <SP/>
            <String CONTENT="1" HPOS="188" VPOS="247" WIDTH="6" HEIGHT="10"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="401" VPOS="240" WIDTH="179" HEIGHT="23">
          <TextLine HPOS="401" VPOS="240" WIDTH="179" HEIGHT="23">
            <String CONTENT="Sabato" HPOS="401" VPOS="240" WIDTH="55" HEIGHT="17"/>
            <SP/>
            <String CONTENT="7" HPOS="461" VPOS="247" WIDTH="11" HEIGHT="14"/>
            <SP/>
            <String CONTENT="gennaio" HPOS="474" VPOS="242" WIDTH="66" HEIGHT="21"/>
            <SP/>
            <String CONTENT="1871" HPOS="545" VPOS="243" WIDTH="35" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="735" VPOS="243" WIDTH="91" HEIGHT="17">
          <TextLine HPOS="735" VPOS="243" WIDTH="91" HEIGHT="17">
            <String CONTENT="Centesimi" HPOS="735" VPOS="243" WIDTH="80" HEIGHT="14"/>
            <SP/>
            <String CONTENT="5" HPOS="819" VPOS="247" WIDTH="7" HEIGHT="13"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="235" VPOS="746" WIDTH="429" HEIGHT="23">
          <TextLine HPOS="235" VPOS="746" WIDTH="429" HEIGHT="23">
            <String CONTENT="La" HPOS="235" VPOS="747" WIDTH="24" HEIGHT="16"/>
            <SP/>
            <String CONTENT="nostra" HPOS="265" VPOS="750" WIDTH="49" HEIGHT="13"/>
            <SP/>
            <String CONTENT="città," HPOS="319" VPOS="747" WIDTH="40" HEIGHT="18"/>
            <SP/>
            <String CONTENT="come" HPOS="366" VPOS="752" WIDTH="41" HEIGHT="11"/>
            <SP/>
            <String CONTENT="appare" HPOS="411" VPOS="750" WIDTH="56" HEIGHT="19"/>
            <SP/>
            <String CONTENT="a" HPOS="471" VPOS="752" WIDTH="11" HEIGHT="11"/>
            <SP/>
            <String CONTENT="chi" HPOS="487" VPOS="746" WIDTH="25" HEIGHT="17"/>
            <SP/>
            <String CONTENT="arriva" HPOS="516" VPOS="748" WIDTH="52" HEIGHT="15"/>
            <SP/>
            <String CONTENT="col" HPOS="574" VPOS="746" WIDTH="22" HEIGHT="17"/>
            <SP/>
            <String CONTENT="battello." HPOS="601" VPOS="746" WIDTH="63" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="165" VPOS="794" WIDTH="161" HEIGHT="17">
          <TextLine HPOS="165" VPOS="794" WIDTH="161" HEIGHT="17">
            <String CONTENT="AI" HPOS="165" VPOS="794" WIDTH="28" HEIGHT="17"/>
            <SP/>
            <String CONTENT="LETTORI" HPOS="205" VPOS="794" WIDTH="121" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="60" VPOS="835" WIDTH="374" HEIGHT="285">
          <TextLine HPOS="85" VPOS="835" WIDTH="349" HEIGHT="25">
            <String CONTENT="Una" HPOS="85" VPOS="837" WIDTH="39" HEIGHT="16"/>
            <SP/>
            <String CONTENT="città" HPOS="130" VPOS="835" WIDTH="43" HEIGHT="18"/>
            <SP/>
            <String CONTENT="che" HPOS="179" VPOS="835" WIDTH="33" HEIGHT="18"/>
            <SP/>
            <String CONTENT="possiede" HPOS="217" VPOS="835" WIDTH="77" HEIGHT="25"/>
            <SP/>
            <String CONTENT="un" HPOS="300" VPOS="841" WIDTH="25" HEIGHT="12"/>
            <SP/>
            <String CONTENT="teatro," HPOS="331" VPOS="840" WIDTH="63" HEIGHT="17"/>
            <SP/>
            <String CONTENT="due" HPOS="400" VPOS="835" WIDTH="34" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="867" WIDTH="374" HEIGHT="25">
            <String CONTENT="farmacie" HPOS="60" VPOS="867" WIDTH="84" HEIGHT="18"/>
            <SP/>
            <String CONTENT="e" HPOS="150" VPOS="874" WIDTH="10" HEIGHT="11"/>
            <SP/>
            <String CONTENT="un" HPOS="166" VPOS="873" WIDTH="26" HEIGHT="13"/>
            <SP/>
            <String CONTENT="piroscafo" HPOS="198" VPOS="867" WIDTH="87" HEIGHT="25"/>
            <SP/>
            <String CONTENT="non" HPOS="292" VPOS="873" WIDTH="39" HEIGHT="12"/>
            <SP/>
            <String CONTENT="poteva" HPOS="337" VPOS="872" WIDTH="62" HEIGHT="20"/>
            <SP/>
            <String CONTENT="re" HPOS="406" VPOS="873" WIDTH="28" HEIGHT="12" SUBS_TYPE="HypPart1" SUBS_CONTENT="restare"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="900" WIDTH="374" HEIGHT="25">
            <String CONTENT="stare" HPOS="60" VPOS="905" WIDTH="45" HEIGHT="13" SUBS_TYPE="HypPart2" SUBS_CONTENT="restare"/>
            <SP/>
            <String CONTENT="più" HPOS="109" VPOS="900" WIDTH="31" HEIGHT="25"/>
            <SP/>
            <String CONTENT="a" HPOS="145" VPOS="906" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="lungo" HPOS="160" VPOS="900" WIDTH="57" HEIGHT="25"/>
            <SP/>
            <String CONTENT="senza" HPOS="222" VPOS="906" WIDTH="52" HEIGHT="12"/>
            <SP/>
            <String CONTENT="un" HPOS="279" VPOS="906" WIDTH="25" HEIGHT="12"/>
            <SP/>
            <String CONTENT="giornale." HPOS="309" VPOS="900" WIDTH="86" HEIGHT="25"/>
            <SP/>
            <String CONTENT="Ec" HPOS="400" VPOS="902" WIDTH="34" HEIGHT="16" SUBS_TYPE="HypPart1" SUBS_CONTENT="Eccolo."/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="932" WIDTH="374" HEIGHT="25">
            <String CONTENT="colo." HPOS="60" VPOS="932" WIDTH="46" HEIGHT="18" SUBS_TYPE="HypPart2" SUBS_CONTENT="Eccolo."/>
            <SP/>
            <String CONTENT="Usciremo" HPOS="113" VPOS="933" WIDTH="91" HEIGHT="17"/>
            <SP/>
            <String CONTENT="ogni" HPOS="212" VPOS="933" WIDTH="45" HEIGHT="24"/>
            <SP/>
            <String CONTENT="sabato," HPOS="264" VPOS="932" WIDTH="67" HEIGHT="23"/>
            <SP/>
            <String CONTENT="diremo" HPOS="339" VPOS="932" WIDTH="70" HEIGHT="19"/>
            <SP/>
            <String CONTENT="la" HPOS="417" VPOS="932" WIDTH="17" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="965" WIDTH="374" HEIGHT="25">
            <String CONTENT="verità" HPOS="60" VPOS="965" WIDTH="55" HEIGHT="18"/>
            <SP/>
            <String CONTENT="quando" HPOS="127" VPOS="965" WIDTH="72" HEIGHT="25"/>
            <SP/>
            <String CONTENT="la" HPOS="211" VPOS="965" WIDTH="18" HEIGHT="18"/>
            <SP/>
            <String CONTENT="sapremo," HPOS="241" VPOS="971" WIDTH="86" HEIGHT="19"/>
            <SP/>
            <String CONTENT="e" HPOS="340" VPOS="971" WIDTH="9" HEIGHT="12"/>
            <SP/>
            <String CONTENT="quando" HPOS="362" VPOS="965" WIDTH="72" HEIGHT="25"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="997" WIDTH="374" HEIGHT="25">
            <String CONTENT="non" HPOS="60" VPOS="1003" WIDTH="39" HEIGHT="12"/>
            <SP/>
            <String CONTENT="la" HPOS="111" VPOS="997" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="sapremo" HPOS="140" VPOS="1003" WIDTH="80" HEIGHT="19"/>
            <SP/>
            <String CONTENT="daremo" HPOS="231" VPOS="997" WIDTH="74" HEIGHT="19"/>
            <SP/>
            <String CONTENT="i" HPOS="316" VPOS="998" WIDTH="8" HEIGHT="17"/>
            <SP/>
            <String CONTENT="prezzi" HPOS="335" VPOS="998" WIDTH="59" HEIGHT="24"/>
            <SP/>
            <String CONTENT="del" HPOS="405" VPOS="997" WIDTH="29" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1030" WIDTH="374" HEIGHT="25">
            <String CONTENT="mercato." HPOS="60" VPOS="1035" WIDTH="84" HEIGHT="13"/>
            <SP/>
            <String CONTENT="Non" HPOS="154" VPOS="1032" WIDTH="43" HEIGHT="16"/>
            <SP/>
            <String CONTENT="apparteniamo" HPOS="207" VPOS="1031" WIDTH="133" HEIGHT="24"/>
            <SP/>
            <String CONTENT="ad" HPOS="349" VPOS="1030" WIDTH="23" HEIGHT="18"/>
            <SP/>
            <String CONTENT="alcun" HPOS="382" VPOS="1030" WIDTH="52" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1062" WIDTH="374" HEIGHT="25">
            <String CONTENT="partito," HPOS="60" VPOS="1063" WIDTH="71" HEIGHT="24"/>
            <SP/>
            <String CONTENT="salvo" HPOS="140" VPOS="1062" WIDTH="47" HEIGHT="19"/>
            <SP/>
            <String CONTENT="quello" HPOS="195" VPOS="1062" WIDTH="60" HEIGHT="25"/>
            <SP/>
            <String CONTENT="di" HPOS="263" VPOS="1062" WIDTH="19" HEIGHT="19"/>
            <SP/>
            <String CONTENT="chi" HPOS="290" VPOS="1062" WIDTH="30" HEIGHT="18"/>
            <SP/>
            <String CONTENT="vuole" HPOS="328" VPOS="1062" WIDTH="51" HEIGHT="19"/>
            <SP/>
            <String CONTENT="ripa" HPOS="387" VPOS="1063" WIDTH="47" HEIGHT="24" SUBS_TYPE="HypPart1" SUBS_CONTENT="riparata"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1095" WIDTH="224" HEIGHT="25">
            <String CONTENT="rata" HPOS="60" VPOS="1100" WIDTH="38" HEIGHT="13" SUBS_TYPE="HypPart2" SUBS_CONTENT="riparata"/>
            <SP/>
            <String CONTENT="la" HPOS="104" VPOS="1095" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="strada" HPOS="128" VPOS="1095" WIDTH="57" HEIGHT="18"/>
            <SP/>
            <String CONTENT="del" HPOS="191" VPOS="1095" WIDTH="29" HEIGHT="18"/>
            <SP/>
            <String CONTENT="porto." HPOS="226" VPOS="1100" WIDTH="58" HEIGHT="20"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="584" VPOS="794" WIDTH="136" HEIGHT="17">
          <TextLine HPOS="584" VPOS="794" WIDTH="136" HEIGHT="17">
            <String CONTENT="CRONACA" HPOS="584" VPOS="794" WIDTH="136" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B9" HPOS="466" VPOS="835" WIDTH="374" HEIGHT="155">
          <TextLine HPOS="491" VPOS="835" WIDTH="349" HEIGHT="25">
            <String CONTENT="Il" HPOS="491" VPOS="835" WIDTH="16" HEIGHT="18"/>
            <SP/>
            <String CONTENT="gelo" HPOS="516" VPOS="835" WIDTH="42" HEIGHT="25"/>
            <SP/>
            <String CONTENT="ha" HPOS="568" VPOS="835" WIDTH="24" HEIGHT="18"/>
            <SP/>
            <String CONTENT="chiuso" HPOS="602" VPOS="835" WIDTH="62" HEIGHT="18"/>
            <SP/>
            <String CONTENT="per" HPOS="674" VPOS="841" WIDTH="31" HEIGHT="19"/>
            <SP/>
            <String CONTENT="tre" HPOS="715" VPOS="840" WIDTH="27" HEIGHT="13"/>
            <SP/>
            <String CONTENT="giorni" HPOS="752" VPOS="836" WIDTH="61" HEIGHT="24"/>
            <SP/>
            <String CONTENT="la" HPOS="823" VPOS="835" WIDTH="17" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="867" WIDTH="374" HEIGHT="25">
            <String CONTENT="darsena." HPOS="466" VPOS="867" WIDTH="77" HEIGHT="19"/>
            <SP/>
            <String CONTENT="I" HPOS="553" VPOS="869" WIDTH="8" HEIGHT="16"/>
            <SP/>
            <String CONTENT="ragazzi" HPOS="571" VPOS="868" WIDTH="70" HEIGHT="24"/>
            <SP/>
            <String CONTENT="ne" HPOS="650" VPOS="873" WIDTH="23" HEIGHT="12"/>
            <SP/>
            <String CONTENT="hanno" HPOS="683" VPOS="867" WIDTH="63" HEIGHT="18"/>
            <SP/>
            <String CONTENT="approfit" HPOS="755" VPOS="867" WIDTH="85" HEIGHT="25" SUBS_TYPE="HypPart1" SUBS_CONTENT="approfittato"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="900" WIDTH="374" HEIGHT="25">
            <String CONTENT="tato" HPOS="466" VPOS="905" WIDTH="39" HEIGHT="13" SUBS_TYPE="HypPart2" SUBS_CONTENT="approfittato"/>
            <SP/>
            <String CONTENT="per" HPOS="512" VPOS="906" WIDTH="30" HEIGHT="19"/>
            <SP/>
            <String CONTENT="pattinare," HPOS="549" VPOS="901" WIDTH="93" HEIGHT="24"/>
            <SP/>
            <String CONTENT="e" HPOS="651" VPOS="906" WIDTH="9" HEIGHT="12"/>
            <SP/>
            <String CONTENT="il" HPOS="668" VPOS="900" WIDTH="14" HEIGHT="18"/>
            <SP/>
            <String CONTENT="maestro" HPOS="689" VPOS="905" WIDTH="77" HEIGHT="13"/>
            <SP/>
            <String CONTENT="per" HPOS="773" VPOS="906" WIDTH="31" HEIGHT="19"/>
            <SP/>
            <String CONTENT="di" HPOS="811" VPOS="900" WIDTH="29" HEIGHT="18" SUBS_TYPE="HypPart1" SUBS_CONTENT="dichiarare"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="932" WIDTH="374" HEIGHT="19">
            <String CONTENT="chiarare" HPOS="466" VPOS="932" WIDTH="78" HEIGHT="18" SUBS_TYPE="HypPart2" SUBS_CONTENT="dichiarare"/>
            <SP/>
            <String CONTENT="che" HPOS="556" VPOS="932" WIDTH="33" HEIGHT="18"/>
            <SP/>
            <String CONTENT="non" HPOS="601" VPOS="938" WIDTH="39" HEIGHT="12"/>
            <SP/>
            <String CONTENT="vide" HPOS="652" VPOS="932" WIDTH="40" HEIGHT="19"/>
            <SP/>
            <String CONTENT="mai" HPOS="703" VPOS="933" WIDTH="38" HEIGHT="17"/>
            <SP/>
            <String CONTENT="la" HPOS="752" VPOS="932" WIDTH="18" HEIGHT="18"/>
            <SP/>
            <String CONTENT="scuola" HPOS="782" VPOS="932" WIDTH="58" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="965" WIDTH="159" HEIGHT="25">
            <String CONTENT="tanto" HPOS="466" VPOS="970" WIDTH="52" HEIGHT="13"/>
            <SP/>
            <String CONTENT="tranquilla." HPOS="525" VPOS="965" WIDTH="100" HEIGHT="25"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B10" HPOS="466" VPOS="997" WIDTH="374" HEIGHT="116">
          <TextLine HPOS="491" VPOS="997" WIDTH="349" HEIGHT="25">
            <String CONTENT="Il" HPOS="491" VPOS="997" WIDTH="16" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Consiglio" HPOS="516" VPOS="997" WIDTH="95" HEIGHT="25"/>
            <SP/>
            <String CONTENT="comunale," HPOS="620" VPOS="997" WIDTH="101" HEIGHT="23"/>
            <SP/>
            <String CONTENT="dopo" HPOS="731" VPOS="997" WIDTH="47" HEIGHT="25"/>
            <SP/>
            <String CONTENT="quat" HPOS="788" VPOS="1002" WIDTH="52" HEIGHT="20" SUBS_TYPE="HypPart1" SUBS_CONTENT="quattro"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1030" WIDTH="374" HEIGHT="18">
            <String CONTENT="tro" HPOS="466" VPOS="1035" WIDTH="29" HEIGHT="13" SUBS_TYPE="HypPart2" SUBS_CONTENT="quattro"/>
            <SP/>
            <String CONTENT="ore" HPOS="505" VPOS="1036" WIDTH="31" HEIGHT="12"/>
            <SP/>
            <String CONTENT="di" HPOS="546" VPOS="1030" WIDTH="20" HEIGHT="18"/>
            <SP/>
            <String CONTENT="discussione" HPOS="576" VPOS="1030" WIDTH="105" HEIGHT="18"/>
            <SP/>
            <String CONTENT="sui" HPOS="691" VPOS="1031" WIDTH="27" HEIGHT="17"/>
            <SP/>
            <String CONTENT="nuovi" HPOS="728" VPOS="1031" WIDTH="55" HEIGHT="17"/>
            <SP/>
            <String CONTENT="lam" HPOS="793" VPOS="1030" WIDTH="47" HEIGHT="18" SUBS_TYPE="HypPart1" SUBS_CONTENT="lampioni,"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1062" WIDTH="374" HEIGHT="25">
            <String CONTENT="pioni," HPOS="466" VPOS="1063" WIDTH="57" HEIGHT="24" SUBS_TYPE="HypPart2" SUBS_CONTENT="lampioni,"/>
            <SP/>
            <String CONTENT="si" HPOS="535" VPOS="1063" WIDTH="14" HEIGHT="17"/>
            <SP/>
            <String CONTENT="è" HPOS="561" VPOS="1062" WIDTH="10" HEIGHT="18"/>
            <SP/>
            <String CONTENT="sciolto" HPOS="583" VPOS="1062" WIDTH="63" HEIGHT="18"/>
            <SP/>
            <String CONTENT="perché" HPOS="658" VPOS="1062" WIDTH="63" HEIGHT="25"/>
            <SP/>
            <String CONTENT="era" HPOS="733" VPOS="1068" WIDTH="29" HEIGHT="12"/>
            <SP/>
            <String CONTENT="venuto" HPOS="774" VPOS="1067" WIDTH="66" HEIGHT="14"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1095" WIDTH="48" HEIGHT="18">
            <String CONTENT="buio." HPOS="466" VPOS="1095" WIDTH="48" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B11" HPOS="466" VPOS="1124" WIDTH="374" HEIGHT="87">
          <TextLine HPOS="491" VPOS="1124" WIDTH="349" HEIGHT="22">
            <String CONTENT="È" HPOS="491" VPOS="1124" WIDTH="14" HEIGHT="21"/>
            <SP/>
            <String CONTENT="stato" HPOS="513" VPOS="1132" WIDTH="46" HEIGHT="13"/>
            <SP/>
            <String CONTENT="smarrito" HPOS="567" VPOS="1128" WIDTH="83" HEIGHT="17"/>
            <SP/>
            <String CONTENT="un" HPOS="658" VPOS="1133" WIDTH="25" HEIGHT="13"/>
            <SP/>
            <String CONTENT="ombrello" HPOS="691" VPOS="1127" WIDTH="90" HEIGHT="18"/>
            <SP/>
            <String CONTENT="verde" HPOS="788" VPOS="1127" WIDTH="52" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1160" WIDTH="374" HEIGHT="25">
            <String CONTENT="fra" HPOS="466" VPOS="1160" WIDTH="27" HEIGHT="18"/>
            <SP/>
            <String CONTENT="la" HPOS="501" VPOS="1160" WIDTH="18" HEIGHT="18"/>
            <SP/>
            <String CONTENT="piazza" HPOS="526" VPOS="1161" WIDTH="61" HEIGHT="24"/>
            <SP/>
            <String CONTENT="e" HPOS="595" VPOS="1166" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="il" HPOS="613" VPOS="1160" WIDTH="14" HEIGHT="18"/>
            <SP/>
            <String CONTENT="molo." HPOS="635" VPOS="1160" WIDTH="57" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Chi" HPOS="701" VPOS="1160" WIDTH="37" HEIGHT="18"/>
            <SP/>
            <String CONTENT="lo" HPOS="746" VPOS="1160" WIDTH="19" HEIGHT="18"/>
            <SP/>
            <String CONTENT="riporta" HPOS="774" VPOS="1161" WIDTH="66" HEIGHT="24"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1192" WIDTH="164" HEIGHT="19">
            <String CONTENT="avrà" HPOS="466" VPOS="1192" WIDTH="40" HEIGHT="19"/>
            <SP/>
            <String CONTENT="una" HPOS="512" VPOS="1198" WIDTH="36" HEIGHT="13"/>
            <SP/>
            <String CONTENT="mancia." HPOS="554" VPOS="1193" WIDTH="76" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
