# yaml-language-server: $schema=../schema/fab.schema.json
format: 1
title: PCBWay
source: >-
  Second-hand transcription of PCBWay's two-layer capabilities, without surcharges. The etch tolerance is
  assumed. Confirm them on the fab's page before you order.
track: 0.127mm
gap: 0.127mm
drill: 0.3mm
annularRing: 0.15mm
edge: 0.3mm
maskSliver: 0.152mm
etchTolerance: 0.025mm
