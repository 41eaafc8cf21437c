# yaml-language-server: $schema=../schema/fab.schema.json
format: 1
title: OSH Park
source: >-
  Second-hand transcription of OSH Park's two-layer capabilities, without surcharges. The etch tolerance is
  assumed. Confirm them on the fab's page before you order.
track: 0.152mm
gap: 0.152mm
drill: 0.254mm
annularRing: 0.127mm
edge: 0.381mm
maskSliver: 0.102mm
etchTolerance: 0.025mm
