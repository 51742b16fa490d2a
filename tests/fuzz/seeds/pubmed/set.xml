<?xml version="1.0"?>
<PubmedArticleSet>
<PubmedArticle><MedlineCitation><PMID>1</PMID><Article><ArticleTitle>CO<sub>2</sub></ArticleTitle><Abstract><AbstractText Label="AIM">a</AbstractText></Abstract><AuthorList><Author><LastName>A</LastName></Author></AuthorList></Article><MeshHeadingList><MeshHeading><DescriptorName MajorTopicYN="Y">M</DescriptorName></MeshHeading></MeshHeadingList></MedlineCitation><PubmedData><ReferenceList><Reference><ArticleIdList><ArticleId IdType="pubmed">2</ArticleId></ArticleIdList></Reference></ReferenceList></PubmedData></PubmedArticle>
<PubmedArticle><MedlineCitation><PMID>2</PMID><Article></Article></MedlineCitation><PubmedData></PubmedData></PubmedArticle>
</PubmedArticleSet>
