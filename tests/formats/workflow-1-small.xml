<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="A few terms">
  <step id="load" plugin="loader/csv"/>
  <step id="terms" plugin="preprocessor/words"/>
  <step id="rank" plugin="preprocessor/tf"><param name="count" value="12"/></step>
  <step id="reduce" plugin="reduction/pca"/>
</workflow>
