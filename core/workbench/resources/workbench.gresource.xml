<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/smap/Smap">
    <file>style.css</file>
    <file>window.ui</file>
  </gresource>
  <gresource prefix="/org/smap/Smap/icons/scalable/actions">
    <file>org.smap.Smap.svg</file>
    <file>smap-filter-symbolic.svg</file>
    <file>smap-groups-symbolic.svg</file>
    <file>smap-metrics-symbolic.svg</file>
    <file>smap-left-side-symbolic.svg</file>
    <file>smap-right-side-symbolic.svg</file>
    <file>smap-table-symbolic.svg</file>
  </gresource>
</gresources>
