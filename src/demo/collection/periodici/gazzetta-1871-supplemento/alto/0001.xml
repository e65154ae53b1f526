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
        <TextBlock ID="B2" HPOS="64" VPOS="243" WIDTH="253" HEIGHT="14">
          <TextLine HPOS="64" VPOS="243" WIDTH="253" HEIGHT="14">
            <String CONTENT="SUPPLEMENTO" HPOS="64" VPOS="243" WIDTH="158" HEIGHT="14"/>
            <SP/>
            <String CONTENT="AL" HPOS="232" VPOS="243" WIDTH="27" HEIGHT="14"/>
            <SP/>
            <String CONTENT="N." HPOS="268" VPOS="244" WIDTH="21" HEIGHT="13"/>
            <SP/>
            <String CONTENT="10" HPOS="298" VPOS="247" WIDTH="19" HEIGHT="10"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="434" VPOS="243" WIDTH="113" HEIGHT="18">
          <TextLine HPOS="434" VPOS="243" WIDTH="113" HEIGHT="18">
            <String CONTENT="11" HPOS="434" VPOS="247" WIDTH="16" HEIGHT="10"/>
            <SP/>
            <String CONTENT="marzo" HPOS="455" VPOS="246" WIDTH="52" HEIGHT="11"/>
            <SP/>
            <String CONTENT="1871" HPOS="512" VPOS="243" WIDTH="35" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="735" VPOS="243" WIDTH="91" HEIGHT="17">
          <TextLine HPOS="735" VPOS="243" WIDTH="91" HEIGHT="17">
            <String CONTENT="Centesimi" HPOS="735" VPOS="243" WIDTH="80" HEIGHT="14"/>
            <SP/>
            <String CONTENT="5" HPOS="819" VPOS="247" WIDTH="7" HEIGHT="13"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="308" VPOS="746" WIDTH="282" HEIGHT="23">
          <TextLine HPOS="308" VPOS="746" WIDTH="282" HEIGHT="23">
            <String CONTENT="Le" HPOS="308" VPOS="747" WIDTH="23" HEIGHT="16"/>
            <SP/>
            <String CONTENT="barche" HPOS="337" VPOS="746" WIDTH="53" HEIGHT="17"/>
            <SP/>
            <String CONTENT="in" HPOS="395" VPOS="748" WIDTH="17" HEIGHT="15"/>
            <SP/>
            <String CONTENT="gara" HPOS="414" VPOS="752" WIDTH="39" HEIGHT="17"/>
            <SP/>
            <String CONTENT="al" HPOS="458" VPOS="746" WIDTH="17" HEIGHT="17"/>
            <SP/>
            <String CONTENT="giro" HPOS="476" VPOS="748" WIDTH="34" HEIGHT="21"/>
            <SP/>
            <String CONTENT="dell’isola." HPOS="515" VPOS="746" WIDTH="75" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="103" VPOS="794" WIDTH="285" HEIGHT="17">
          <TextLine HPOS="103" VPOS="794" WIDTH="285" HEIGHT="17">
            <String CONTENT="LA" HPOS="103" VPOS="794" WIDTH="34" HEIGHT="17"/>
            <SP/>
            <String CONTENT="GRANDE" HPOS="149" VPOS="794" WIDTH="116" HEIGHT="17"/>
            <SP/>
            <String CONTENT="REGATA" HPOS="276" VPOS="794" WIDTH="112" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="59" VPOS="835" WIDTH="375" HEIGHT="285">
          <TextLine HPOS="85" VPOS="835" WIDTH="349" HEIGHT="25">
            <String CONTENT="Diamo" HPOS="85" VPOS="836" WIDTH="67" HEIGHT="17"/>
            <SP/>
            <String CONTENT="in" HPOS="169" VPOS="836" WIDTH="21" HEIGHT="17"/>
            <SP/>
            <String CONTENT="foglio" HPOS="207" VPOS="835" WIDTH="58" HEIGHT="25"/>
            <SP/>
            <String CONTENT="separato" HPOS="282" VPOS="840" WIDTH="78" HEIGHT="20"/>
            <SP/>
            <String CONTENT="l’esito" HPOS="377" VPOS="835" WIDTH="57" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="867" WIDTH="374" HEIGHT="25">
            <String CONTENT="della" HPOS="60" VPOS="867" WIDTH="46" HEIGHT="19"/>
            <SP/>
            <String CONTENT="regata," HPOS="115" VPOS="872" WIDTH="65" HEIGHT="20"/>
            <SP/>
            <String CONTENT="conclusa" HPOS="190" VPOS="867" WIDTH="82" HEIGHT="19"/>
            <SP/>
            <String CONTENT="quando" HPOS="280" VPOS="867" WIDTH="73" HEIGHT="25"/>
            <SP/>
            <String CONTENT="il" HPOS="362" VPOS="867" WIDTH="14" HEIGHT="18"/>
            <SP/>
            <String CONTENT="gior" HPOS="384" VPOS="868" WIDTH="50" HEIGHT="24" SUBS_TYPE="HypPart1" SUBS_CONTENT="giornale"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="900" WIDTH="374" HEIGHT="25">
            <String CONTENT="nale" HPOS="60" VPOS="900" WIDTH="40" HEIGHT="18" SUBS_TYPE="HypPart2" SUBS_CONTENT="giornale"/>
            <SP/>
            <String CONTENT="era" HPOS="109" VPOS="906" WIDTH="29" HEIGHT="12"/>
            <SP/>
            <String CONTENT="già" HPOS="145" VPOS="900" WIDTH="30" HEIGHT="25"/>
            <SP/>
            <String CONTENT="in" HPOS="183" VPOS="901" WIDTH="20" HEIGHT="17"/>
            <SP/>
            <String CONTENT="torchio." HPOS="211" VPOS="900" WIDTH="77" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Undici" HPOS="296" VPOS="900" WIDTH="65" HEIGHT="18"/>
            <SP/>
            <String CONTENT="barche" HPOS="369" VPOS="900" WIDTH="65" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="932" WIDTH="374" HEIGHT="25">
            <String CONTENT="sono" HPOS="60" VPOS="938" WIDTH="45" HEIGHT="12"/>
            <SP/>
            <String CONTENT="partite" HPOS="112" VPOS="933" WIDTH="64" HEIGHT="24"/>
            <SP/>
            <String CONTENT="allo" HPOS="184" VPOS="932" WIDTH="36" HEIGHT="18"/>
            <SP/>
            <String CONTENT="sparo" HPOS="227" VPOS="938" WIDTH="50" HEIGHT="19"/>
            <SP/>
            <String CONTENT="del" HPOS="285" VPOS="932" WIDTH="29" HEIGHT="19"/>
            <SP/>
            <String CONTENT="mortaretto," HPOS="321" VPOS="937" WIDTH="113" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="965" WIDTH="374" HEIGHT="18">
            <String CONTENT="con" HPOS="60" VPOS="971" WIDTH="36" HEIGHT="12"/>
            <SP/>
            <String CONTENT="vento" HPOS="108" VPOS="970" WIDTH="55" HEIGHT="13"/>
            <SP/>
            <String CONTENT="fresco" HPOS="176" VPOS="965" WIDTH="56" HEIGHT="18"/>
            <SP/>
            <String CONTENT="di" HPOS="245" VPOS="965" WIDTH="19" HEIGHT="18"/>
            <SP/>
            <String CONTENT="tramontana." HPOS="277" VPOS="970" WIDTH="120" HEIGHT="13"/>
            <SP/>
            <String CONTENT="Al" HPOS="411" VPOS="965" WIDTH="23" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="59" VPOS="997" WIDTH="375" HEIGHT="25">
            <String CONTENT="giro" HPOS="59" VPOS="998" WIDTH="41" HEIGHT="24"/>
            <SP/>
            <String CONTENT="dell’isola" HPOS="110" VPOS="997" WIDTH="86" HEIGHT="19"/>
            <SP/>
            <String CONTENT="conduceva" HPOS="206" VPOS="997" WIDTH="100" HEIGHT="19"/>
            <SP/>
            <String CONTENT="la" HPOS="316" VPOS="997" WIDTH="18" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Rondine;" HPOS="344" VPOS="997" WIDTH="90" HEIGHT="23"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1030" WIDTH="374" HEIGHT="25">
            <String CONTENT="ma" HPOS="60" VPOS="1036" WIDTH="31" HEIGHT="12"/>
            <SP/>
            <String CONTENT="la" HPOS="99" VPOS="1030" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Bella" HPOS="125" VPOS="1030" WIDTH="47" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Marta," HPOS="180" VPOS="1032" WIDTH="63" HEIGHT="20"/>
            <SP/>
            <String CONTENT="stringendo" HPOS="252" VPOS="1030" WIDTH="105" HEIGHT="25"/>
            <SP/>
            <String CONTENT="la" HPOS="366" VPOS="1030" WIDTH="17" HEIGHT="18"/>
            <SP/>
            <String CONTENT="riva," HPOS="391" VPOS="1031" WIDTH="43" HEIGHT="21"/>
          </TextLine>
          <TextLine HPOS="60" VPOS="1062" WIDTH="374" HEIGHT="25">
            <String CONTENT="l’ha" HPOS="60" VPOS="1062" WIDTH="37" HEIGHT="18"/>
            <SP/>
            <String CONTENT="superata" HPOS="107" VPOS="1067" WIDTH="78" HEIGHT="20"/>
            <SP/>
            <String CONTENT="a" HPOS="195" VPOS="1069" WIDTH="10" HEIGHT="11"/>
            <SP/>
            <String CONTENT="cento" HPOS="215" VPOS="1067" WIDTH="54" HEIGHT="13"/>
            <SP/>
            <String CONTENT="braccia" HPOS="279" VPOS="1062" WIDTH="68" HEIGHT="18"/>
            <SP/>
            <String CONTENT="dal" HPOS="358" VPOS="1062" WIDTH="29" HEIGHT="19"/>
            <SP/>
            <String CONTENT="tra" HPOS="397" VPOS="1067" WIDTH="37" HEIGHT="13" SUBS_TYPE="HypPart1" SUBS_CONTENT="traguardo."/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="59" VPOS="1095" WIDTH="73" HEIGHT="25">
            <String CONTENT="guardo." HPOS="59" VPOS="1095" WIDTH="73" HEIGHT="25" SUBS_TYPE="HypPart2" SUBS_CONTENT="traguardo."/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="524" VPOS="792" WIDTH="254" HEIGHT="19">
          <TextLine HPOS="524" VPOS="792" WIDTH="254" HEIGHT="19">
            <String CONTENT="ORDINE" HPOS="524" VPOS="795" WIDTH="108" HEIGHT="16"/>
            <SP/>
            <String CONTENT="D’ARRIVO" HPOS="643" VPOS="792" WIDTH="135" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B9" HPOS="466" VPOS="835" WIDTH="374" HEIGHT="25">
          <TextLine HPOS="466" VPOS="835" WIDTH="374" HEIGHT="25">
            <String CONTENT="Bella" HPOS="466" VPOS="835" WIDTH="47" HEIGHT="18"/>
            <SP/>
            <String CONTENT="Marta" HPOS="518" VPOS="837" WIDTH="58" HEIGHT="16"/>
            <SP/>
            <String CONTENT="prima" HPOS="782" VPOS="836" WIDTH="58" HEIGHT="24"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B10" HPOS="466" VPOS="870" WIDTH="374" HEIGHT="19">
          <TextLine HPOS="466" VPOS="870" WIDTH="374" HEIGHT="19">
            <String CONTENT="Rondine" HPOS="466" VPOS="870" WIDTH="85" HEIGHT="19"/>
            <SP/>
            <String CONTENT="seconda" HPOS="765" VPOS="870" WIDTH="75" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B11" HPOS="466" VPOS="908" WIDTH="374" HEIGHT="23">
          <TextLine HPOS="466" VPOS="908" WIDTH="374" HEIGHT="23">
            <String CONTENT="Speranza" HPOS="466" VPOS="908" WIDTH="85" HEIGHT="23"/>
            <SP/>
            <String CONTENT="terza" HPOS="792" VPOS="911" WIDTH="48" HEIGHT="13"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B12" HPOS="466" VPOS="942" WIDTH="374" HEIGHT="220">
          <TextLine HPOS="491" VPOS="942" WIDTH="349" HEIGHT="18">
            <String CONTENT="Al" HPOS="491" VPOS="942" WIDTH="23" HEIGHT="18"/>
            <SP/>
            <String CONTENT="vincitore" HPOS="522" VPOS="943" WIDTH="87" HEIGHT="17"/>
            <SP/>
            <String CONTENT="una" HPOS="618" VPOS="948" WIDTH="36" HEIGHT="12"/>
            <SP/>
            <String CONTENT="bandiera" HPOS="662" VPOS="942" WIDTH="85" HEIGHT="18"/>
            <SP/>
            <String CONTENT="ricamata" HPOS="755" VPOS="943" WIDTH="85" HEIGHT="17"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="974" WIDTH="374" HEIGHT="23">
            <String CONTENT="e" HPOS="466" VPOS="981" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="un" HPOS="484" VPOS="981" WIDTH="26" HEIGHT="12"/>
            <SP/>
            <String CONTENT="barile" HPOS="519" VPOS="974" WIDTH="55" HEIGHT="19"/>
            <SP/>
            <String CONTENT="di" HPOS="583" VPOS="974" WIDTH="19" HEIGHT="19"/>
            <SP/>
            <String CONTENT="vino," HPOS="610" VPOS="975" WIDTH="49" HEIGHT="22"/>
            <SP/>
            <String CONTENT="che" HPOS="669" VPOS="974" WIDTH="33" HEIGHT="19"/>
            <SP/>
            <String CONTENT="è" HPOS="710" VPOS="974" WIDTH="10" HEIGHT="19"/>
            <SP/>
            <String CONTENT="stato" HPOS="729" VPOS="979" WIDTH="46" HEIGHT="14"/>
            <SP/>
            <String CONTENT="diviso" HPOS="784" VPOS="974" WIDTH="56" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1007" WIDTH="374" HEIGHT="25">
            <String CONTENT="sul" HPOS="466" VPOS="1007" WIDTH="26" HEIGHT="18"/>
            <SP/>
            <String CONTENT="posto" HPOS="498" VPOS="1012" WIDTH="51" HEIGHT="20"/>
            <SP/>
            <String CONTENT="con" HPOS="555" VPOS="1013" WIDTH="35" HEIGHT="12"/>
            <SP/>
            <String CONTENT="i" HPOS="596" VPOS="1008" WIDTH="7" HEIGHT="17"/>
            <SP/>
            <String CONTENT="vinti." HPOS="608" VPOS="1008" WIDTH="51" HEIGHT="17"/>
            <SP/>
            <String CONTENT="La" HPOS="665" VPOS="1009" WIDTH="26" HEIGHT="16"/>
            <SP/>
            <String CONTENT="sera," HPOS="696" VPOS="1013" WIDTH="42" HEIGHT="16"/>
            <SP/>
            <String CONTENT="luminaria" HPOS="744" VPOS="1007" WIDTH="96" HEIGHT="18"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1039" WIDTH="374" HEIGHT="25">
            <String CONTENT="sul" HPOS="466" VPOS="1039" WIDTH="26" HEIGHT="19"/>
            <SP/>
            <String CONTENT="molo" HPOS="500" VPOS="1039" WIDTH="51" HEIGHT="19"/>
            <SP/>
            <String CONTENT="e" HPOS="558" VPOS="1046" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="ballo" HPOS="575" VPOS="1039" WIDTH="49" HEIGHT="19"/>
            <SP/>
            <String CONTENT="in" HPOS="631" VPOS="1040" WIDTH="21" HEIGHT="18"/>
            <SP/>
            <String CONTENT="piazza" HPOS="659" VPOS="1040" WIDTH="60" HEIGHT="24"/>
            <SP/>
            <String CONTENT="fino" HPOS="726" VPOS="1039" WIDTH="39" HEIGHT="19"/>
            <SP/>
            <String CONTENT="a" HPOS="773" VPOS="1046" WIDTH="10" HEIGHT="12"/>
            <SP/>
            <String CONTENT="tarda" HPOS="790" VPOS="1039" WIDTH="50" HEIGHT="19"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1072" WIDTH="374" HEIGHT="25">
            <String CONTENT="ora." HPOS="466" VPOS="1078" WIDTH="36" HEIGHT="12"/>
            <SP/>
            <String CONTENT="Non" HPOS="523" VPOS="1074" WIDTH="43" HEIGHT="16"/>
            <SP/>
            <String CONTENT="si" HPOS="587" VPOS="1073" WIDTH="15" HEIGHT="17"/>
            <SP/>
            <String CONTENT="lamentano" HPOS="623" VPOS="1072" WIDTH="104" HEIGHT="18"/>
            <SP/>
            <String CONTENT="disgrazie," HPOS="749" VPOS="1072" WIDTH="91" HEIGHT="25"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1104" WIDTH="374" HEIGHT="25">
            <String CONTENT="tranne" HPOS="466" VPOS="1109" WIDTH="64" HEIGHT="14"/>
            <SP/>
            <String CONTENT="il" HPOS="537" VPOS="1104" WIDTH="14" HEIGHT="19"/>
            <SP/>
            <String CONTENT="cappello" HPOS="559" VPOS="1104" WIDTH="78" HEIGHT="25"/>
            <SP/>
            <String CONTENT="del" HPOS="644" VPOS="1104" WIDTH="29" HEIGHT="19"/>
            <SP/>
            <String CONTENT="sindaco," HPOS="680" VPOS="1104" WIDTH="78" HEIGHT="23"/>
            <SP/>
            <String CONTENT="che" HPOS="766" VPOS="1104" WIDTH="33" HEIGHT="19"/>
            <SP/>
            <String CONTENT="na" HPOS="807" VPOS="1111" WIDTH="33" HEIGHT="12" SUBS_TYPE="HypPart1" SUBS_CONTENT="naviga"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine HPOS="466" VPOS="1138" WIDTH="280" HEIGHT="24">
            <String CONTENT="viga" HPOS="466" VPOS="1138" WIDTH="40" HEIGHT="24" SUBS_TYPE="HypPart2" SUBS_CONTENT="naviga"/>
            <SP/>
            <String CONTENT="tuttora" HPOS="512" VPOS="1142" WIDTH="68" HEIGHT="13"/>
            <SP/>
            <String CONTENT="verso" HPOS="586" VPOS="1143" WIDTH="49" HEIGHT="12"/>
            <SP/>
            <String CONTENT="Portovago." HPOS="641" VPOS="1139" WIDTH="105" HEIGHT="23"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
