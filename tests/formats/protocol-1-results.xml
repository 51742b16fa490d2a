<?xml version="1.0" encoding="UTF-8"?>
<protocol version="1" title="A condition from a result's folder">
  <consent>This is a sample. Nobody takes part.</consent>
  <condition name="own" rendering="points"/>
  <condition name="stored" rendering="points" result="result-1-terms"/>
</protocol>
