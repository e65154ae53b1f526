<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName>../web/0001.jpg</fileName>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="P1" PHYSICAL_IMG_NR="1" WIDTH="700" HEIGHT="1060">
      <PrintSpace HPOS="0" VPOS="0" WIDTH="700" HEIGHT="1060">
        <TextBlock ID="B1" HPOS="134" VPOS="145" WIDTH="425" HEIGHT="57">
          <TextLine HPOS="134" VPOS="145" WIDTH="425" HEIGHT="57">
            <String CONTENT="LA" HPOS="134" VPOS="145" WIDTH="111" HEIGHT="56"/>
            <SP/>
            <String CONTENT="SPOSA" HPOS="284" VPOS="145" WIDTH="275" HEIGHT="57"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B2" HPOS="175" VPOS="243" WIDTH="341" HEIGHT="43">
          <TextLine HPOS="175" VPOS="243" WIDTH="341" HEIGHT="43">
            <String CONTENT="DEL" HPOS="175" VPOS="245" WIDTH="127" HEIGHT="41"/>
            <SP/>
            <String CONTENT="LAGO" HPOS="330" VPOS="243" WIDTH="186" HEIGHT="43"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B3" HPOS="217" VPOS="329" WIDTH="268" HEIGHT="22">
          <TextLine HPOS="217" VPOS="329" WIDTH="268" HEIGHT="22">
            <String CONTENT="melodramma" HPOS="217" VPOS="329" WIDTH="145" HEIGHT="22"/>
            <SP/>
            <String CONTENT="in" HPOS="370" VPOS="332" WIDTH="22" HEIGHT="19"/>
            <SP/>
            <String CONTENT="due" HPOS="399" VPOS="329" WIDTH="41" HEIGHT="22"/>
            <SP/>
            <String CONTENT="atti" HPOS="446" VPOS="332" WIDTH="39" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B4" HPOS="203" VPOS="393" WIDTH="290" HEIGHT="18">
          <TextLine HPOS="203" VPOS="393" WIDTH="290" HEIGHT="18">
            <String CONTENT="DI" HPOS="203" VPOS="394" WIDTH="31" HEIGHT="17"/>
            <SP/>
            <String CONTENT="FULVIO" HPOS="246" VPOS="394" WIDTH="102" HEIGHT="17"/>
            <SP/>
            <String CONTENT="MARENZI" HPOS="361" VPOS="393" WIDTH="132" HEIGHT="18"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B5" HPOS="224" VPOS="738" WIDTH="249" HEIGHT="24">
          <TextLine HPOS="224" VPOS="738" WIDTH="249" HEIGHT="24">
            <String CONTENT="posto" HPOS="224" VPOS="742" WIDTH="47" HEIGHT="20"/>
            <SP/>
            <String CONTENT="in" HPOS="277" VPOS="740" WIDTH="18" HEIGHT="16"/>
            <SP/>
            <String CONTENT="musica" HPOS="302" VPOS="740" WIDTH="62" HEIGHT="16"/>
            <SP/>
            <String CONTENT="dal" HPOS="369" VPOS="738" WIDTH="31" HEIGHT="18"/>
            <SP/>
            <String CONTENT="maestro" HPOS="405" VPOS="742" WIDTH="68" HEIGHT="14"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B6" HPOS="175" VPOS="782" WIDTH="347" HEIGHT="19">
          <TextLine HPOS="175" VPOS="782" WIDTH="347" HEIGHT="19">
            <String CONTENT="OTTORINO" HPOS="175" VPOS="782" WIDTH="164" HEIGHT="19"/>
            <SP/>
            <String CONTENT="BELCASTRI" HPOS="353" VPOS="782" WIDTH="169" HEIGHT="19"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B7" HPOS="208" VPOS="899" WIDTH="284" HEIGHT="22">
          <TextLine HPOS="208" VPOS="899" WIDTH="284" HEIGHT="22">
            <String CONTENT="Montelume," HPOS="208" VPOS="900" WIDTH="104" HEIGHT="19"/>
            <SP/>
            <String CONTENT="Tipografia" HPOS="317" VPOS="899" WIDTH="88" HEIGHT="22"/>
            <SP/>
            <String CONTENT="Berlenghi" HPOS="409" VPOS="900" WIDTH="83" HEIGHT="21"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="B8" HPOS="328" VPOS="942" WIDTH="40" HEIGHT="17">
          <TextLine HPOS="328" VPOS="942" WIDTH="40" HEIGHT="17">
            <String CONTENT="1858" HPOS="328" VPOS="942" WIDTH="40" HEIGHT="17"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
