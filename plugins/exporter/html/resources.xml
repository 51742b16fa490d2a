<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/smap">
    <file>about.js</file>
    <file>base.css</file>
    <file>elements.js</file>
    <file>gestures.js</file>
    <file>labelling.js</file>
    <file>legend.js</file>
    <file>lettering.js</file>
    <file>page.css</file>
    <file>page.html</file>
    <file>page.js</file>
    <file>paint.js</file>
    <file>records.js</file>
    <file>renderings.js</file>
    <file>results.js</file>
    <file>scene.js</file>
    <file>stage.js</file>
    <file>stretching.js</file>
    <file>view.js</file>
    <file>wrapping.js</file>
  </gresource>
</gresources>
