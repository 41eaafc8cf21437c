# yaml-language-server: $schema=../schema/capacitors.schema.json
format: 1
title: Murata GRM1555C1H, 0402 C0G 50 V
source: >-
  Values and tolerances are assumed to be those of the 0603 series, which are a second-hand transcription of
  Murata's catalogue. The land, ESL and ESR are assumed, typical figures. Confirm them, and the stock of each
  part, before you order.
manufacturer: Murata
package: '0402'
body: { length: 1.0mm, width: 0.5mm, height: 0.5mm }
land: { padLength: 0.45mm, padWidth: 0.55mm, gap: 0.45mm }
esl: 0.4nH
eslTolerance: 0.1nH
esr: 0.3ohm
partNumber: 'GRM1555C1H{code}{grade}A01D'
values:
  - { from: 0.5pF, to: 0.9pF, step: 0.1pF, grades: { W: 0.05pF, B: 0.1pF } }
  - { from: 1pF, to: 9.9pF, step: 0.1pF, grades: { W: 0.05pF, B: 0.1pF, C: 0.25pF } }
  - { from: 10pF, to: 100pF, step: E24, grades: { G: 2%, J: 5% } }
