<?xml version="1.0"?>
<!DOCTYPE dblp SYSTEM "dblp.dtd" [<!ENTITY a "x&auml;"><!ENTITY % p "y">]>
<dblp xmlns:x="u"><article key="j/&a;"><author>M&uuml;ller &a;</author><title>H<sub>2</sub><![CDATA[<O>]]></title><!-- c -->
<ee>https://doi.org/10.1000/a</ee><cite>b</cite></article>
<r><x:book key="b"/></r></dblp>
