<?xml version="1.0" encoding="UTF-8"?>
<protocol version="1" title="Reading maps of research" design="within">
  <consent>
    This is Smap's sample text. Before anyone takes part, put in its place the consent form that
    your ethics board approved.

    You will look at a few maps and answer questions about them. The page notes your answers, how
    long each took and the size of your screen. It keeps them in this browser and sends nothing
    anywhere. At the end you save them as a file, and you decide whether to hand it in.

    You may stop at any time, without giving a reason.
  </consent>

  <question id="age" when="before" type="number" min="16" max="120" text="How old are you?"/>
  <question id="gender" when="before" type="choice" text="What is your gender?">
    <option>Woman</option>
    <option>Man</option>
    <option>Another</option>
  </question>
  <question id="language" when="before" type="text" text="What is your first language?"/>
  <question id="expertise" when="before" type="choice" required="true"
            text="How often do you use maps of science or diagrams of networks?">
    <option>Never</option>
    <option>Now and then</option>
    <option>In my daily work</option>
  </question>

  <information>
    The maps are made from the words of many documents. Things that are often mentioned together lie
    near each other, and a group of them is called a cluster. Each cluster has a colour. The
    directions on a map mean nothing.

    Drag a map to move it. Scroll or pinch to zoom. Answer as quickly as you can without making
    mistakes. The clock runs only while a map or its answers are shown, so rest between questions.
  </information>

  <condition rendering="points"/>
  <condition rendering="node-link"/>
  <condition rendering="countries"/>

  <task name="seen"        count="4"/>
  <task name="where"       count="2"/>
  <task name="find"        count="2"/>
  <task name="most-points" count="2"/>
  <task name="bigger"      count="2"/>
  <task name="tighter"     count="2"/>
  <task name="gateway"     count="2"/>

  <question id="ease" when="each" type="scale" min="1" max="7" required="true"
            text="How easy was this map to read?">
    <option>Very hard</option>
    <option>Very easy</option>
  </question>
  <question id="comments" when="after" type="text" text="Is there anything you would like to add?"/>

  <debriefing>
    Thank you. The maps placed the same things in the same way, and differed only in how they were
    drawn. We want to learn which drawing is read best.
  </debriefing>
</protocol>
