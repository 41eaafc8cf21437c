# yaml-language-server: $schema=../schema/resistors.schema.json
format: 1
title: Yageo RC0805, 0805 thick film 1%
source: >-
  Part numbers and body are from second-hand copies of Yageo's sheets for the RC series. The ratings, at 70 °C, and
  the stock are from the jlcparts project's copy of JLCPCB's list for May 2026: a value is stocked if it had 100 or
  more. The land is IPC-7351's nominal one, as KiCad's library has it. The ESL is assumed; no Yageo model was found.
  Confirm them, and the stock of each part, before you order.
manufacturer: Yageo
package: '0805'
power: 125mW
voltage: 150V
tolerance: 1%
body: { length: 2.0mm, width: 1.25mm, height: 0.5mm }
land: { padLength: 1.025mm, padWidth: 1.4mm, gap: 0.8mm }
esl: 0.6nH
partNumber: 'RC0805FR-07{code}L'
values:
  - { from: 10ohm, to: 2kohm, step: E24 }
  - { from: 10ohm, to: 2kohm, step: E96 }
stock:
  [10, 10.2, 11.3, 11.5, 11.8, 12, 12.7, 13.3, 14, 14.7, 15, 15.4, 16.5, 16.9, 17.4, 17.8, 20, 22, 22.1, 24.3, 24.9,
   27, 28, 30, 31.6, 33, 33.2, 34, 34.8, 36, 39, 39.2, 44.2, 45.3, 47, 47.5, 48.7, 49.9, 51, 52.3, 56, 56.2, 57.6,
   60.4, 61.9, 62, 68, 75, 82, 84.5, 91, 100, 107, 110, 118, 140, 150, 154, 158, 160, 169, 178, 180, 200, 205, 220,
   221, 232, 240, 243, 267, 280, 300, 301, 330, 332, 340, 348, 360, 365, 374, 390, 412, 422, 430, 432, 464, 470, 487,
   499, 510, 523, 549, 560, 576, 604, 620, 649, 665, 680, 681, 698, 750, 768, 825, 866, 887, 910, 1020, 1070, 1100,
   1150, 1200, 1300, 1370, 1400, 1430, 1500, 1600, 1650, 1740, 1800, 1820, 1960, 2000]
