<metadigit>
  <gen><access_rights>1</access_rights></gen>
  <bib level="m"><dc:identifier>PROVA-CONDIZIONI</dc:identifier></bib>
  <img><usage>3</usage><file>1.jpg</file></img>
  <img><usage>3</usage><file>2.jpg</file></img>
  <dis>
    <dis_item><file>1.jpg</file><available>https://example.org/condizioni</available></dis_item>
    <dis_item><file>2.jpg</file><available>javascript:alert(1)</available></dis_item>
  </dis>
</metadigit>
