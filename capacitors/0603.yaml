# yaml-language-server: $schema=../schema/capacitors.schema.json
format: 1
title: Murata GRM1885C1H, 0603 C0G 50 V
source: >-
  Values, tolerances and land are a second-hand transcription of Murata's catalogue. ESL and ESR are assumed
  from another maker's 0603 C0G parts of 3 to 7 pF, which have 0.43 to 0.53 nH and 0.31 to 0.35 ohm. Confirm
  them, and the stock of each part, before you order.
manufacturer: Murata
package: '0603'
body: { length: 1.6mm, width: 0.8mm, height: 0.8mm }
land: { padLength: 0.7mm, padWidth: 0.8mm, gap: 0.7mm }
esl: 0.5nH
eslTolerance: 0.1nH
esr: 0.3ohm
partNumber: 'GRM1885C1H{code}{grade}A01D'
values:
  - { from: 0.5pF, to: 0.9pF, step: 0.1pF, grades: { W: 0.05pF, B: 0.1pF } }
  - { from: 1pF, to: 9.9pF, step: 0.1pF, grades: { W: 0.05pF, B: 0.1pF, C: 0.25pF } }
  - { from: 10pF, to: 100pF, step: E24, grades: { G: 2%, J: 5% } }
