<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Which tiling keeps a labelled treemap true?" workflow="treemap" seeds="1"
       page="1400x1050"
       metrics="missing mean-density-difference mean-aspect aspect-deviation
                mean-density density-deviation">
  <description>
    Every leaf is drawn, inside the same headers and borders, as in table 2 of Liu, Cao and Lv
    (2008). Neither tiling uses chance, so one seed is enough.
  </description>

  <set step="layout" param="detail" value="all"/>
  <vary step="layout" param="tiling" values="labelled squarified"/>
</study>
