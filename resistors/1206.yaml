# yaml-language-server: $schema=../schema/resistors.schema.json
format: 1
title: Yageo RC1206, 1206 thick film 1%
source: >-
  Part numbers and body are from second-hand copies of Yageo's sheets for the RC series. The ratings, at 70 °C, and
  the stock are from the jlcparts project's copy of JLCPCB's list for May 2026: a value is stocked if it had 100 or
  more. The land is IPC-7351's nominal one, as KiCad's library has it. The ESL is assumed; no Yageo model was found.
  Confirm them, and the stock of each part, before you order.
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
stock:
  [10, 10.2, 10.7, 11, 12, 14.3, 15, 15.4, 16, 18, 18.7, 19.1, 19.6, 20, 20.5, 22, 22.1, 23.2, 24, 27, 27.4, 28.7, 30,
   32.4, 33, 33.2, 34.8, 35.7, 36, 36.5, 38.3, 39, 39.2, 40.2, 46.4, 47, 47.5, 49.9, 51, 51.1, 53.6, 54.9, 56, 57.6,
   59, 60.4, 62, 68, 68.1, 75, 82, 88.7, 93.1, 95.3, 97.6, 100, 102, 113, 115, 118, 130, 150, 160, 169, 178, 180, 182,
   187, 200, 210, 220, 226, 240, 243, 249, 255, 267, 270, 274, 280, 287, 300, 324, 330, 340, 360, 390, 402, 430, 442,
   470, 487, 499, 510, 549, 560, 604, 619, 620, 680, 698, 715, 750, 768, 820, 825, 845, 910, 953, 976, 1000, 1020,
   1100, 1150, 1200, 1270, 1300, 1370, 1500, 1650, 1690, 1740, 1780, 1800, 1820, 1910, 2000]
