<?xml version="1.0" encoding="UTF-8"?>
<snapshot version="1" name="By jobs" made="2024-03-01T12:00:00Z">
  <workflow path="/projects/awards.xml">&lt;workflow version="1"&gt;&lt;step id="load" plugin="auto"/&gt;&lt;/workflow&gt;</workflow>
  <view search="bridges"/>
  <setting name="Data" value="awards.csv"/>
  <setting name="layout.size" value="jobs"/>
  <thumbnail>iVBORw0KGgoAAAANSUhEUgAAAAMAAAACCAIAAAASFvFNAAAAFUlEQVQI12M0TpvJwMDAwMDAxAADABVaATa39w9MAAAAAElFTkSuQmCC</thumbnail>
</snapshot>
