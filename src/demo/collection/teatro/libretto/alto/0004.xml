<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0004.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P4" PHYSICAL_IMG_NR="4" WIDTH="700" HEIGHT="1060">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="700" HEIGHT="1060">
        <TextBlock ID="B1" HPOS="322" VPOS="81" WIDTH="56" HEIGHT="13">
          <TextLine HPOS="322" VPOS="81" WIDTH="56" HEIGHT="13">
            <String CONTENT="—" HPOS="322" VPOS="85" WIDTH="19" HEIGHT="2"/>
            <SP/>
            <String CONTENT="4" HPOS="345" VPOS="81" WIDTH="10" HEIGHT="13"/>
            <SP/>
            <String CONTENT="—" HPOS="359" VPOS="85" WIDTH="19" HEIGHT="2"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="206" VPOS="143" WIDTH="282" HEIGHT="28">
          <TextLine HPOS="206" VPOS="143" WIDTH="282" HEIGHT="28">
            <String CONTENT="ATTO" HPOS="206" VPOS="143" WIDTH="120" HEIGHT="28"/>
            <SP/>
            <String CONTENT="PRIMO" HPOS="345" VPOS="144" WIDTH="143" HEIGHT="27"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="229" VPOS="243" WIDTH="239" HEIGHT="18">
          <TextLine HPOS="229" VPOS="243" WIDTH="239" HEIGHT="18">
            <String CONTENT="SCENA" HPOS="229" VPOS="243" WIDTH="92" HEIGHT="18"/>
            <SP/>
            <String CONTENT="SECONDA" HPOS="333" VPOS="243" WIDTH="135" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="136" VPOS="293" WIDTH="425" HEIGHT="26">
          <TextLine HPOS="136" VPOS="293" WIDTH="425" HEIGHT="26">
            <String CONTENT="Lucia" HPOS="136" VPOS="295" WIDTH="66" HEIGHT="21"/>
            <SP/>
            <String CONTENT="sola" HPOS="208" VPOS="293" WIDTH="43" HEIGHT="23"/>
            <SP/>
            <String CONTENT="sul" HPOS="257" VPOS="293" WIDTH="34" HEIGHT="23"/>
            <SP/>
            <String CONTENT="molo," HPOS="297" VPOS="293" WIDTH="59" HEIGHT="26"/>
            <SP/>
            <String CONTENT="con" HPOS="366" VPOS="302" WIDTH="36" HEIGHT="14"/>
            <SP/>
            <String CONTENT="una" HPOS="411" VPOS="302" WIDTH="43" HEIGHT="14"/>
            <SP/>
            <String CONTENT="lanterna." HPOS="462" VPOS="293" WIDTH="99" HEIGHT="23"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="310" VPOS="357" WIDTH="77" HEIGHT="15">
          <TextLine HPOS="310" VPOS="357" WIDTH="77" HEIGHT="15">
            <String CONTENT="LUCIA" HPOS="310" VPOS="357" WIDTH="77" HEIGHT="15"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="155" VPOS="390" WIDTH="320" HEIGHT="29">
          <TextLine HPOS="155" VPOS="390" WIDTH="320" HEIGHT="29">
            <String CONTENT="Va" HPOS="155" VPOS="392" WIDTH="29" HEIGHT="20"/>
            <SP/>
            <String CONTENT="la" HPOS="190" VPOS="390" WIDTH="21" HEIGHT="21"/>
            <SP/>
            <String CONTENT="barca," HPOS="217" VPOS="390" WIDTH="68" HEIGHT="26"/>
            <SP/>
            <String CONTENT="e" HPOS="292" VPOS="397" WIDTH="12" HEIGHT="14"/>
            <SP/>
            <String CONTENT="par" HPOS="310" VPOS="397" WIDTH="37" HEIGHT="22"/>
            <SP/>
            <String CONTENT="che" HPOS="353" VPOS="390" WIDTH="39" HEIGHT="21"/>
            <SP/>
            <String CONTENT="dorma" HPOS="399" VPOS="390" WIDTH="76" HEIGHT="21"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="156" VPOS="429" WIDTH="306" HEIGHT="29">
          <TextLine HPOS="156" VPOS="429" WIDTH="306" HEIGHT="29">
            <String CONTENT="sullo" HPOS="156" VPOS="429" WIDTH="54" HEIGHT="21"/>
            <SP/>
            <String CONTENT="specchio" HPOS="216" VPOS="429" WIDTH="97" HEIGHT="29"/>
            <SP/>
            <String CONTENT="del" HPOS="320" VPOS="429" WIDTH="34" HEIGHT="21"/>
            <SP/>
            <String CONTENT="mattino;" HPOS="360" VPOS="430" WIDTH="102" HEIGHT="25"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="156" VPOS="467" WIDTH="340" HEIGHT="30">
          <TextLine HPOS="156" VPOS="467" WIDTH="340" HEIGHT="30">
            <String CONTENT="l’acqua" HPOS="156" VPOS="467" WIDTH="80" HEIGHT="30"/>
            <SP/>
            <String CONTENT="chiude" HPOS="242" VPOS="468" WIDTH="77" HEIGHT="21"/>
            <SP/>
            <String CONTENT="ogni" HPOS="326" VPOS="469" WIDTH="53" HEIGHT="28"/>
            <SP/>
            <String CONTENT="sua" HPOS="385" VPOS="475" WIDTH="36" HEIGHT="14"/>
            <SP/>
            <String CONTENT="orma," HPOS="427" VPOS="475" WIDTH="69" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B9" HPOS="156" VPOS="507" WIDTH="364" HEIGHT="21">
          <TextLine HPOS="156" VPOS="507" WIDTH="364" HEIGHT="21">
            <String CONTENT="ma" HPOS="156" VPOS="514" WIDTH="36" HEIGHT="14"/>
            <SP/>
            <String CONTENT="il" HPOS="198" VPOS="507" WIDTH="17" HEIGHT="21"/>
            <SP/>
            <String CONTENT="mio" HPOS="221" VPOS="508" WIDTH="47" HEIGHT="20"/>
            <SP/>
            <String CONTENT="cor" HPOS="275" VPOS="514" WIDTH="37" HEIGHT="14"/>
            <SP/>
            <String CONTENT="ne" HPOS="318" VPOS="514" WIDTH="28" HEIGHT="14"/>
            <SP/>
            <String CONTENT="sa" HPOS="352" VPOS="514" WIDTH="22" HEIGHT="14"/>
            <SP/>
            <String CONTENT="il" HPOS="380" VPOS="507" WIDTH="16" HEIGHT="21"/>
            <SP/>
            <String CONTENT="cammino." HPOS="403" VPOS="508" WIDTH="117" HEIGHT="20"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B10" HPOS="156" VPOS="546" WIDTH="269" HEIGHT="29">
          <TextLine HPOS="156" VPOS="546" WIDTH="269" HEIGHT="29">
            <String CONTENT="Se" HPOS="156" VPOS="548" WIDTH="23" HEIGHT="19"/>
            <SP/>
            <String CONTENT="la" HPOS="186" VPOS="546" WIDTH="20" HEIGHT="21"/>
            <SP/>
            <String CONTENT="notte" HPOS="213" VPOS="552" WIDTH="62" HEIGHT="15"/>
            <SP/>
            <String CONTENT="ti" HPOS="281" VPOS="547" WIDTH="18" HEIGHT="20"/>
            <SP/>
            <String CONTENT="sorprende," HPOS="305" VPOS="546" WIDTH="120" HEIGHT="29"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B11" HPOS="156" VPOS="585" WIDTH="310" HEIGHT="26">
          <TextLine HPOS="156" VPOS="585" WIDTH="310" HEIGHT="26">
            <String CONTENT="se" HPOS="156" VPOS="592" WIDTH="20" HEIGHT="14"/>
            <SP/>
            <String CONTENT="la" HPOS="183" VPOS="585" WIDTH="20" HEIGHT="21"/>
            <SP/>
            <String CONTENT="nebbia" HPOS="209" VPOS="585" WIDTH="79" HEIGHT="21"/>
            <SP/>
            <String CONTENT="asconde" HPOS="294" VPOS="585" WIDTH="90" HEIGHT="21"/>
            <SP/>
            <String CONTENT="il" HPOS="391" VPOS="585" WIDTH="16" HEIGHT="21"/>
            <SP/>
            <String CONTENT="suol," HPOS="414" VPOS="585" WIDTH="52" HEIGHT="26"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B12" HPOS="155" VPOS="624" WIDTH="332" HEIGHT="29">
          <TextLine HPOS="155" VPOS="624" WIDTH="332" HEIGHT="29">
            <String CONTENT="guarda" HPOS="155" VPOS="624" WIDTH="79" HEIGHT="29"/>
            <SP/>
            <String CONTENT="al" HPOS="240" VPOS="624" WIDTH="21" HEIGHT="21"/>
            <SP/>
            <String CONTENT="monte:" HPOS="267" VPOS="630" WIDTH="82" HEIGHT="15"/>
            <SP/>
            <String CONTENT="là" HPOS="356" VPOS="624" WIDTH="21" HEIGHT="21"/>
            <SP/>
            <String CONTENT="risplende" HPOS="383" VPOS="624" WIDTH="104" HEIGHT="29"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B13" HPOS="156" VPOS="663" WIDTH="277" HEIGHT="26">
          <TextLine HPOS="156" VPOS="663" WIDTH="277" HEIGHT="26">
            <String CONTENT="il" HPOS="156" VPOS="663" WIDTH="16" HEIGHT="21"/>
            <SP/>
            <String CONTENT="mio" HPOS="178" VPOS="664" WIDTH="47" HEIGHT="20"/>
            <SP/>
            <String CONTENT="lume," HPOS="232" VPOS="663" WIDTH="65" HEIGHT="26"/>
            <SP/>
            <String CONTENT="e" HPOS="304" VPOS="670" WIDTH="12" HEIGHT="14"/>
            <SP/>
            <String CONTENT="sarà" HPOS="322" VPOS="663" WIDTH="44" HEIGHT="21"/>
            <SP/>
            <String CONTENT="il" HPOS="372" VPOS="663" WIDTH="17" HEIGHT="21"/>
            <SP/>
            <String CONTENT="sol." HPOS="395" VPOS="663" WIDTH="38" HEIGHT="21"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B14" HPOS="207" VPOS="701" WIDTH="291" HEIGHT="28">
          <TextLine HPOS="207" VPOS="701" WIDTH="291" HEIGHT="28">
            <String CONTENT="(Si" HPOS="207" VPOS="701" WIDTH="29" HEIGHT="28"/>
            <SP/>
            <String CONTENT="ode" HPOS="243" VPOS="701" WIDTH="39" HEIGHT="23"/>
            <SP/>
            <String CONTENT="un" HPOS="290" VPOS="710" WIDTH="29" HEIGHT="14"/>
            <SP/>
            <String CONTENT="tuono" HPOS="327" VPOS="707" WIDTH="62" HEIGHT="17"/>
            <SP/>
            <String CONTENT="lontano.)" HPOS="397" VPOS="701" WIDTH="101" HEIGHT="28"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B15" HPOS="156" VPOS="746" WIDTH="361" HEIGHT="30">
          <TextLine HPOS="156" VPOS="746" WIDTH="361" HEIGHT="30">
            <String CONTENT="Ah," HPOS="156" VPOS="746" WIDTH="42" HEIGHT="27"/>
            <SP/>
            <String CONTENT="quel" HPOS="205" VPOS="746" WIDTH="49" HEIGHT="30"/>
            <SP/>
            <String CONTENT="nembo!" HPOS="260" VPOS="746" WIDTH="87" HEIGHT="22"/>
            <SP/>
            <String CONTENT="O" HPOS="356" VPOS="749" WIDTH="19" HEIGHT="19"/>
            <SP/>
            <String CONTENT="ciel" HPOS="382" VPOS="746" WIDTH="40" HEIGHT="22"/>
            <SP/>
            <String CONTENT="pietoso," HPOS="428" VPOS="748" WIDTH="89" HEIGHT="28"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B16" HPOS="156" VPOS="785" WIDTH="289" HEIGHT="30">
          <TextLine HPOS="156" VPOS="785" WIDTH="289" HEIGHT="30">
            <String CONTENT="rendi" HPOS="156" VPOS="785" WIDTH="61" HEIGHT="22"/>
            <SP/>
            <String CONTENT="a" HPOS="224" VPOS="793" WIDTH="12" HEIGHT="14"/>
            <SP/>
            <String CONTENT="me" HPOS="242" VPOS="793" WIDTH="36" HEIGHT="14"/>
            <SP/>
            <String CONTENT="l’amato" HPOS="284" VPOS="785" WIDTH="89" HEIGHT="22"/>
            <SP/>
            <String CONTENT="sposo." HPOS="379" VPOS="793" WIDTH="66" HEIGHT="22"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
