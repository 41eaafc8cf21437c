# yaml-language-server: $schema=../schema/substrate.schema.json
format: 1
title: Rogers RO4003C
source: >-
  Second-hand transcription of the Rogers data sheet. The height and copper tolerances are assumed. Confirm all
  of them with your fab.
er: 3.55 # the design value; the process value is 3.38
tanD: 0.0027
height: 0.813mm
copper: 35um # finished: half-ounce foil, thickened when the vias are plated
stockHeights: [0.203mm, 0.305mm, 0.406mm, 0.508mm, 0.813mm, 1.524mm]
erTolerance: 0.05
heightTolerance: 7%
copperTolerance: 20%
