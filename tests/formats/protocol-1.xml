<?xml version="1.0" encoding="UTF-8"?>
<protocol version="1" title="Karten lesen" language="de" design="between">
  <consent>Dies ist ein Beispiel.

  Es nimmt niemand teil.</consent>
  <information>Jede Farbe ist eine Gruppe.</information>
  <debriefing>Danke.</debriefing>
  <condition rendering="points"/>
  <condition rendering="countries" name="roads" links="true"/>
  <task name="bigger" count="1"/>
  <task name="find"/>
  <question id="age" when="before" type="number" min="16" max="120" text="Alter?"/>
  <question id="field" when="before" type="choice" required="true" text="Fach?">
    <option>Physik</option>
    <option>Ein anderes</option>
  </question>
  <question id="ease" when="each" type="scale" min="1" max="7" text="Wie leicht war es?">
    <option>schwer</option>
    <option>leicht</option>
  </question>
  <question id="remarks" when="after" type="text" text="Noch etwas?"/>
  <phrase name="yes">Ja</phrase>
  <phrase name="find">Finden Sie „{term}“.</phrase>
</protocol>
