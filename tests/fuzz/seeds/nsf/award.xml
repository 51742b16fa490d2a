<?xml version="1.0" encoding="UTF-8"?>
<rootTag><Award><AwardTitle><![CDATA[R&D]]></AwardTitle>
<AwardEffectiveDate>03/04/2020</AwardEffectiveDate>
<AwardExpirationDate>05/06/2021</AwardExpirationDate><AwardAmount>1234</AwardAmount>
<Organization><Directorate><Abbreviation>MPS</Abbreviation></Directorate>
<Division><Abbreviation>DMS</Abbreviation></Division></Organization>
<AbstractNarration>One.&lt;br/&gt;Two.</AbstractNarration><AwardID>0100001</AwardID>
<Investigator><FirstName>Author</FirstName><LastName>A</LastName></Investigator>
<Institution><Name>A College</Name><ZipCode>02139</ZipCode><StateCode>MA</StateCode></Institution>
<ProgramElement><Text>ALGEBRA</Text></ProgramElement>
<ProgramElement><Text>TOPOLOGY</Text></ProgramElement></Award></rootTag>
