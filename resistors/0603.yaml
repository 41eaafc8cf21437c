# yaml-language-server: $schema=../schema/resistors.schema.json
format: 1
title: Yageo RC0603, 0603 thick film 1%
source: >-
  Part numbers and body are from second-hand copies of Yageo's sheets for the RC series. The ratings, at 70 °C, are
  from JLCPCB's list. Stock is the parts of which JLCPCB had 100 or more, in the copy of its list in
  stock/jlcpcb.json. The land is IPC-7351's nominal one, as KiCad's library has it. The ESL is assumed; no Yageo model
  was found. Confirm them, and the stock of each part, before you order.
manufacturer: Yageo
package: '0603'
power: 100mW
voltage: 75V
tolerance: 1%
body: { length: 1.6mm, width: 0.8mm, height: 0.45mm }
land: { padLength: 0.8mm, padWidth: 0.95mm, gap: 0.85mm }
esl: 0.5nH
partNumber: 'RC0603FR-07{code}L'
values:
  - { from: 10ohm, to: 2kohm, step: E24 }
  - { from: 10ohm, to: 2kohm, step: E96 }
stock: jlcpcb
