<?xml version="1.0" encoding="UTF-8"?>
<visits version="1">
  <source inputs="/projects/awards.csv">
    <record id="a%201" count="2"/>
    <record id="b#2" count="5"/>
  </source>
  <source inputs="sample:treemap">
    <record id="b" count="9"/>
  </source>
</visits>
