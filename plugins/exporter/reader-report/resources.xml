<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/smap">
    <file>base.css</file>
    <file>methods.html</file>
    <file>page.css</file>
  </gresource>
</gresources>
