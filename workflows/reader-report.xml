<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Reader study: results" seed="1">
  <description>Accuracy and time by condition and task, from a folder of participants' responses</description>

  <step id="load"    plugin="responses"/>
  <step id="report"  plugin="reader-report"/>
  <step id="records" plugin="records"/>
</workflow>
