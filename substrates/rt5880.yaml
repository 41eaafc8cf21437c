# yaml-language-server: $schema=../schema/substrate.schema.json
format: 1
title: Rogers RT/duroid 5880
source: >-
  Second-hand transcription of the Rogers data sheet. Height and copper are those of the boards of Ahn and Nam
  (2013). A special order at most fabs. The height and copper tolerances are assumed. Confirm all of them with
  your fab.
er: 2.2
tanD: 0.0009
height: 0.787mm
copper: 18um # the paper's foil; a board with plated holes is designed for the 35um that plating leaves
stockHeights: [0.127mm, 0.254mm, 0.381mm, 0.508mm, 0.787mm, 1.575mm, 3.175mm]
erTolerance: 0.02
heightTolerance: 4%
copperTolerance: 20%
