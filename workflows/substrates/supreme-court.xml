<?xml version="1.0" encoding="UTF-8"?>
<substrate version="1" title="Citations of the US Supreme Court" width="1200" height="800">
  <attribute name="year" type="integer"/>
  <attribute name="oxford" type="integer"/>
  <size diameter="6"/>

  <region id="landmarks" label="Landmarks" attribute="oxford" value="1"
          x="0" y="0" width="1200" height="330" placement="GridPlotXJittered"
          colour="#b0612a" background="#fef5ee">
    <x attribute="year" min="1790" max="2009" bins="22"/>
  </region>
  <region id="others" label="Other cases"
          x="0" y="340" width="1200" height="460" placement="GridPlotXY"
          colour="#3a76b0" background="#f0f6fd">
    <x attribute="year" min="1790" max="2009" bins="22"/>
    <y attribute="links_in" label="Times cited" scale="sqrt" min="0" max="195" bins="7"/>
  </region>

  <links from="landmarks" to="landmarks" colour="#c8402f" on="true"/>
  <links from="landmarks" to="others" colour="#e0a030" on="true"/>
  <links from="others" to="landmarks" colour="#7a55c8" on="true"/>
  <links from="others" to="others" colour="#4f8fd0" on="true"/>
</substrate>
