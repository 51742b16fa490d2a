<?xml version="1.0" encoding="UTF-8"?>
<substrate version="1" title="Citations among the IEEE VIS conferences" width="1200" height="800">
  <attribute name="Conference" type="string"/>
  <attribute name="year" type="integer"/>
  <size attribute="links_in" diameter="4.5" largest="17" scale="linear"/>

  <region id="vast" label="VAST" attribute="Conference" value="VAST"
          x="0" y="0" width="1200" height="210" placement="GridPlotXJittered"
          colour="#2f8a57" background="#f1f9f3">
    <x attribute="year" min="1990" max="2015" bins="26"/>
  </region>
  <region id="infovis" label="InfoVis" attribute="Conference" value="InfoVis"
          x="0" y="220" width="1200" height="240" placement="GridPlotXJittered"
          colour="#b0612a" background="#fef5ee">
    <x attribute="year" min="1990" max="2015" bins="26"/>
  </region>
  <region id="scivis" label="Vis and SciVis" filter="Conference IN ('Vis', 'SciVis')"
          x="0" y="470" width="1200" height="330" placement="GridPlotXJittered"
          colour="#3a76b0" background="#f0f6fd">
    <x attribute="year" min="1990" max="2015" bins="26"/>
  </region>

  <links from="vast" to="infovis" colour="#1f8a70" on="true"/>
  <links from="scivis" to="infovis" colour="#6a4fc2" on="true"/>
  <links from="vast" to="scivis" on="false"/>
  <links from="infovis" to="vast" on="false"/>
  <links from="infovis" to="scivis" on="false"/>
  <links from="scivis" to="vast" on="false"/>
</substrate>
