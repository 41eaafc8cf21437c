# yaml-language-server: $schema=../schema/fab.schema.json
format: 1
title: JLCPCB
source: >-
  Second-hand transcription of JLCPCB's two-layer capabilities, without surcharges. The etch tolerance is
  assumed. Confirm them on the fab's page before you order.
track: 0.1mm
gap: 0.1mm
drill: 0.3mm
annularRing: 0.18mm
edge: 0.3mm
maskSliver: 0.13mm
etchTolerance: 0.025mm
