# yaml-language-server: $schema=../schema/jack.schema.json
format: 1
title: SMA jack, edge launch, for 1.2 mm boards
source: >-
  Made for 1.19 mm boards, which is second-hand. The slot is assumed to clear that by 0.15 mm, as that of 142-0701-801
  does. The other sizes are assumed to be those of that jack: Eagle's library gives both the same outline and ground
  lands. Confirm them all before you order.
manufacturer: Cinch
partNumber: 142-0711-871
slot: 1.34mm
pin: 0.76mm
pinLength: 1.9mm
legLength: 4.75mm
legWidth: 1.02mm
flange: 9.52mm
overhang: 9.52mm
