<?xml version="1.0" encoding="UTF-8"?>
<!-- The regions share the axis of mass. Each has its own stretch of the axis of abundance. -->
<substrate version="1" title="Who is eaten by whom in Tuesday Lake" width="1200" height="800">
  <attribute name="category" type="string"/>
  <attribute name="M" type="double"/>
  <attribute name="N" type="double"/>
  <size attribute="degree" diameter="7" largest="15"/>

  <region id="producers" label="Producers" attribute="category" value="producer"
          x="0" y="0" width="1200" height="330" placement="GridPlotXY"
          colour="#2f8a57" background="#f1f9f3">
    <x attribute="M" label="Body mass, kg" scale="log" min="1e-14" max="1e-2" bins="48"/>
    <y attribute="N" label="Individuals per m³" scale="log" min="1e6" max="1e10" bins="8"/>
  </region>
  <region id="invertebrates" label="Invertebrates" attribute="category" value="invertebrate"
          x="0" y="340" width="1200" height="300" placement="GridPlotXY"
          colour="#b0612a" background="#fef5ee">
    <x attribute="M" label="Body mass, kg" scale="log" min="1e-14" max="1e-2" bins="48"/>
    <y attribute="N" label="Individuals per m³" scale="log" min="1e2" max="1e6" bins="8"/>
  </region>
  <region id="fish" label="Fish" attribute="category" value="vert.ecto"
          x="0" y="650" width="1200" height="150" placement="GridPlotXY"
          colour="#3a76b0" background="#f0f6fd">
    <x attribute="M" label="Body mass, kg" scale="log" min="1e-14" max="1e-2" bins="48"/>
    <y attribute="N" label="per m³" scale="log" min="0.1" max="10" bins="4"/>
  </region>

  <links from="producers" to="invertebrates" colour="#5fae7c"/>
  <links from="invertebrates" to="invertebrates" colour="#d9822b"/>
  <links from="invertebrates" to="fish" colour="#4f8fd0"/>
  <links from="fish" to="fish" colour="#7a3fb0"/>
</substrate>
