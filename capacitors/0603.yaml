# yaml-language-server: $schema=../schema/capacitors.schema.json
format: 1
title: Murata GRM1885C1H, 0603 C0G 50 V
source: >-
  Values, tolerances and land are a second-hand transcription of Murata's catalogue. Stock is the parts of which
  JLCPCB had 100 or more, in the copy of its list in stock/jlcpcb.json. Where it lacks one, Murata's automotive part
  of the same size and dielectric, GCM1885C2A, rated 100 V, is assumed to be the same. ESL and ESR by value are
  assumed to be those of Würth's models of its 50 V WCAP-CSGP parts of this size (library rev22c); no Murata model was
  found. Confirm them, and the stock of each part, before you order.
manufacturer: Murata
package: '0603'
voltage: 50V
body: { length: 1.6mm, width: 0.8mm, height: 0.8mm }
land: { padLength: 0.7mm, padWidth: 0.8mm, gap: 0.7mm }
esl: 0.5nH
eslTolerance: 0.1nH
esr: 0.3ohm
parasitics:
  - { value: 3.3pF, esl: 0.49nH, esr: 0.35ohm }
  - { value: 4.7pF, esl: 0.43nH, esr: 0.31ohm }
  - { value: 6.8pF, esl: 0.53nH, esr: 0.32ohm }
  - { value: 10pF, esl: 0.61nH, esr: 0.42ohm }
  - { value: 15pF, esl: 0.61nH, esr: 0.40ohm }
  - { value: 22pF, esl: 0.70nH, esr: 0.39ohm }
  - { value: 33pF, esl: 0.73nH, esr: 0.32ohm }
  - { value: 47pF, esl: 0.40nH, esr: 0.29ohm }
  - { value: 68pF, esl: 0.68nH, esr: 0.19ohm }
  - { value: 100pF, esl: 0.44nH, esr: 0.16ohm }
partNumber: 'GRM1885C1H{code}{grade}A01D'
equivalent: 'GCM1885C2A{code}{grade}A16D'
values:
  - { from: 0.5pF, to: 0.9pF, step: 0.1pF, grades: { W: 0.05pF, B: 0.1pF } }
  - { from: 1pF, to: 9.9pF, step: 0.1pF, grades: { W: 0.05pF, B: 0.1pF, C: 0.25pF } }
  - { from: 10pF, to: 100pF, step: E24, grades: { G: 2%, J: 5% } }
stock: jlcpcb
