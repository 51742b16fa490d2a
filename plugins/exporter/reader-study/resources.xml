<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/smap">
    <file>base.css</file>
    <file>elements.js</file>
    <file>figure.js</file>
    <file>forms.js</file>
    <file>gestures.js</file>
    <file>labelling.js</file>
    <file>page.css</file>
    <file>page.html</file>
    <file>page.js</file>
    <file>paint.js</file>
    <file>protocol.rng</file>
    <file alias="protocol.xml">samples/protocol.xml</file>
    <file>questionnaire.js</file>
    <file>scene.js</file>
    <file>schedule.js</file>
    <file>sitting.js</file>
    <file>stage.js</file>
    <file>study.js</file>
    <file>trial.js</file>
    <file>wrapping.js</file>
  </gresource>
</gresources>
