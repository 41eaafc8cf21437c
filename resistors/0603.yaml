# yaml-language-server: $schema=../schema/resistors.schema.json
format: 1
title: Yageo RC0603, 0603 thick film 1%
source: >-
  Part numbers and body are from second-hand copies of Yageo's sheets for the RC series. The ratings, at 70 °C, and
  the stock are from the jlcparts project's copy of JLCPCB's list for May 2026: a value is stocked if it had 100 or
  more. The land is IPC-7351's nominal one, as KiCad's library has it. The ESL is assumed; no Yageo model was found.
  Confirm them, and the stock of each part, before you order.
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
stock:
  [10, 10.7, 11.3, 11.8, 12, 12.1, 12.4, 12.7, 13.7, 15, 16.2, 17.4, 18, 18.7, 20, 20.5, 21.5, 22, 22.1, 22.6, 23.2,
   23.7, 24, 24.3, 24.9, 25.5, 27, 27.4, 28.7, 30, 30.9, 32.4, 33, 34, 36, 36.5, 37.4, 39, 39.2, 40.2, 43, 47, 47.5,
   49.9, 51, 51.1, 53.6, 54.9, 56, 56.2, 60.4, 61.9, 62, 63.4, 66.5, 68, 68.1, 69.8, 73.2, 75, 76.8, 80.6, 82, 82.5,
   84.5, 88.7, 91, 93.1, 97.6, 100, 107, 110, 115, 120, 121, 130, 137, 140, 143, 147, 150, 154, 160, 165, 169, 178,
   180, 187, 200, 205, 220, 221, 226, 240, 243, 255, 280, 300, 301, 309, 324, 330, 348, 357, 360, 365, 374, 422, 430,
   442, 470, 475, 499, 510, 511, 536, 549, 560, 562, 576, 590, 604, 620, 634, 665, 680, 698, 750, 787, 806, 820, 825,
   845, 866, 887, 910, 953, 1000, 1050, 1130, 1150, 1200, 1210, 1240, 1270, 1300, 1470, 1500, 1540, 1600, 1650, 1690,
   1740, 1780, 1800, 1820, 1870, 1910, 2000]
