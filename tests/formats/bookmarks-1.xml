<?xml version="1.0" encoding="UTF-8"?>
<bookmarks version="1" iteration="2024-03-01T08:00:00Z">
  <folder id="7d1f0c52-3a0e-4b7e-9d55-0c1a5b2f6e01" name="States">
    <bookmark id="7d1f0c52-3a0e-4b7e-9d55-0c1a5b2f6e02" name="California &amp; its &lt;physics&gt;" made="2024-02-20T09:30:00Z" used="2024-03-01T12:00:00Z" period="14400" uses="3" earlier-weight="0.4">
      <workflow path="/projects/awards.xml">&lt;workflow version="1"&gt;
  &lt;step id="load" plugin="auto"/&gt;
  &lt;step id="layout" plugin="treemap"/&gt;
&lt;/workflow&gt;
</workflow>
      <view select="state = 'CA'">
        <pane step="layout" focus="Physics"/>
        <limit column="start" min="2020-01-01"/>
      </view>
    </bookmark>
    <folder id="7d1f0c52-3a0e-4b7e-9d55-0c1a5b2f6e03" name="Empty"/>
  </folder>
  <bookmark id="7d1f0c52-3a0e-4b7e-9d55-0c1a5b2f6e04" name="Two awards" made="2024-02-29T16:00:00Z" period="86400" uses="0" earlier-weight="0">
    <workflow path="/projects/awards.xml">&lt;workflow version="1"&gt;&lt;step id="load" plugin="auto"/&gt;&lt;/workflow&gt;</workflow>
    <view>
      <picked>a1 a2#2</picked>
    </view>
  </bookmark>
</bookmarks>
