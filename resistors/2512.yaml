# yaml-language-server: $schema=../schema/resistors.schema.json
format: 1
title: Yageo RC2512, 2512 thick film 1%
source: >-
  Part numbers and body are from second-hand copies of Yageo's sheets for the RC series. The ratings, at 70 °C, are
  from JLCPCB's list. Stock is the parts of which JLCPCB had 100 or more, in the copy of its list in
  stock/jlcpcb.json. The land is IPC-7351's nominal one, as KiCad's library has it. The ESL is assumed; no Yageo model
  was found. Confirm them, and the stock of each part, before you order.
manufacturer: Yageo
package: '2512'
power: 1W
voltage: 200V
tolerance: 1%
body: { length: 6.35mm, width: 3.2mm, height: 0.55mm }
land: { padLength: 1.35mm, padWidth: 3.35mm, gap: 4.45mm }
esl: 1.5nH
partNumber: 'RC2512FK-07{code}L'
values:
  - { from: 10ohm, to: 2kohm, step: E24 }
  - { from: 10ohm, to: 2kohm, step: E96 }
stock: jlcpcb
