<workflow version="1">
  <description>For `smap check --plugin`: a network</description>
  <step id="load" plugin="synthetic">
    <param name="count" value="70"/>
    <param name="topics" value="3"/>
  </step>
  <step id="x" plugin="derive">
    <param name="name" value="x"/>
    <param name="expression" value="amount%97"/>
  </step>
  <step id="y" plugin="derive">
    <param name="name" value="y"/>
    <param name="expression" value="amount%89"/>
  </step>
  <step id="width" plugin="derive">
    <param name="name" value="width"/>
    <param name="expression" value="9"/>
  </step>
  <step id="height" plugin="derive">
    <param name="name" value="height"/>
    <param name="expression" value="3"/>
  </step>
  <step id="class" plugin="derive">
    <param name="name" value="cluster"/>
    <param name="expression" value="topic"/>
  </step>
  <step id="keywords" plugin="derive">
    <param name="name" value="keywords"/>
    <param name="expression" value="program"/>
  </step>
  <step id="terms" plugin="noun-phrases"/>
  <step id="items" plugin="nodes"/>
  <step id="similarity" plugin="links"/>
  <step id="cluster" plugin="leiden"/>
  <step id="reduce" plugin="force-directed"/>
  <step id="labels" plugin="labels"/>
  <step id="layout" plugin="node-link"/>
</workflow>
