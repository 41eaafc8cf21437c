# yaml-language-server: $schema=../schema/substrate.schema.json
format: 1
title: Rogers RO4350B
source: >-
  Second-hand transcription of the Rogers data sheet. The height and copper tolerances are assumed. Confirm all
  of them with your fab.
er: 3.66 # the design value; the process value is 3.48
tanD: 0.0037
height: 0.762mm
copper: 35um # finished: half-ounce foil, thickened when the vias are plated
stockHeights: [0.254mm, 0.508mm, 0.762mm, 1.524mm]
erTolerance: 0.05
heightTolerance: 7%
copperTolerance: 20%
