# yaml-language-server: $schema=../schema/resistors.schema.json
format: 1
title: Yageo RC1206, 1206 thick film 1%
source: >-
  Part numbers and body are from second-hand copies of Yageo's sheets for the RC series. The ratings, at 70 °C, are
  from JLCPCB's list. Stock is the parts of which JLCPCB had 100 or more, in the copy of its list in
  stock/jlcpcb.json. The land is IPC-7351's nominal one, as KiCad's library has it. The ESL is assumed; no Yageo model
  was found. Confirm them, and the stock of each part, before you order.
manufacturer: Yageo
package: '1206'
power: 250mW
voltage: 200V
tolerance: 1%
body: { length: 3.1mm, width: 1.6mm, height: 0.55mm }
land: { padLength: 1.125mm, padWidth: 1.75mm, gap: 1.8mm }
esl: 0.9nH
partNumber: 'RC1206FR-07{code}L'
values:
  - { from: 10ohm, to: 2kohm, step: E24 }
  - { from: 10ohm, to: 2kohm, step: E96 }
stock: jlcpcb
