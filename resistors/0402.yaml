# yaml-language-server: $schema=../schema/resistors.schema.json
format: 1
title: Yageo RC0402, 0402 thick film 1%
source: >-
  Part numbers and body are from second-hand copies of Yageo's sheets for the RC series. The ratings, at 70 °C, and
  the stock are from the jlcparts project's copy of JLCPCB's list for May 2026: a value is stocked if it had 100 or
  more. The land is IPC-7351's nominal one, as KiCad's library has it. The ESL is assumed; no Yageo model was found.
  Confirm them, and the stock of each part, before you order.
manufacturer: Yageo
package: '0402'
power: 62.5mW
voltage: 50V
tolerance: 1%
body: { length: 1.0mm, width: 0.5mm, height: 0.35mm }
land: { padLength: 0.54mm, padWidth: 0.64mm, gap: 0.48mm }
esl: 0.4nH
partNumber: 'RC0402FR-07{code}L'
values:
  - { from: 10ohm, to: 2kohm, step: E24 }
  - { from: 10ohm, to: 2kohm, step: E96 }
stock:
  [10, 10.5, 10.7, 11, 11.3, 12, 12.4, 13.7, 14, 14.3, 14.7, 15, 16, 16.5, 16.9, 17.4, 17.8, 18.2, 19.1, 20, 21.5, 22,
   22.1, 22.6, 23.2, 24, 24.9, 25.5, 26.7, 27, 27.4, 28, 28.7, 30.1, 33, 33.2, 35.7, 36, 38.3, 39, 39.2, 40.2, 41.2,
   43, 45.3, 46.4, 47, 49.9, 51, 51.1, 52.3, 54.9, 56, 57.6, 59, 60.4, 61.9, 62, 68.1, 69.8, 75, 80.6, 82, 90.9, 91,
   93.1, 100, 110, 113, 115, 120, 130, 133, 140, 143, 147, 150, 154, 160, 165, 178, 180, 187, 200, 210, 220, 221, 226,
   237, 240, 249, 261, 270, 280, 287, 294, 300, 301, 309, 330, 332, 340, 348, 357, 360, 365, 383, 390, 392, 412, 430,
   432, 442, 464, 470, 475, 487, 499, 510, 511, 523, 549, 560, 604, 619, 620, 634, 649, 665, 680, 681, 698, 715, 732,
   750, 768, 787, 806, 820, 845, 866, 909, 953, 1000, 1020, 1050, 1100, 1130, 1150, 1180, 1200, 1210, 1240, 1270,
   1300, 1330, 1370, 1400, 1500, 1540, 1600, 1620, 1650, 1800, 1820, 1870, 1910, 2000]
