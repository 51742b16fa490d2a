# a comment
Creator "by hand"
graph [ directed 1
  node [ id 1 label "Z&#252;rich &amp; \"more\"" graphics [ x 1.5 y -2 fill "#ff0000" ] ]
  node [ id "b" gid 1 place [ city "Bern" ] LabelGraphics [ text "B" ] ]
  node [ id 3 name "C" ]
  edge [ source 1 target "b" value 2e1 label "x" ]
  edge [ source 1 target 3 ]
]
