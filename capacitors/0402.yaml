# yaml-language-server: $schema=../schema/capacitors.schema.json
format: 1
title: Murata GRM1555C1H, 0402 C0G 50 V
source: >-
  Values and tolerances are assumed to be those of the 0603 series, which are a second-hand transcription of Murata's
  catalogue. The land is within the reflow ranges of Murata's reference sheets. Stock is the parts of which JLCPCB had
  100 or more, in the copy of its list in stock/jlcpcb.json. Where it lacks one, Murata's automotive part of the same
  size and dielectric, GCM1555C1H, is assumed to be the same. ESL and ESR by value are assumed to be those of Würth's
  models of its 50 V WCAP-CSGP parts of this size (library rev22c); no Murata model was found. Confirm them, and the
  stock of each part, before you order.
manufacturer: Murata
package: '0402'
voltage: 50V
body: { length: 1.0mm, width: 0.5mm, height: 0.5mm }
land: { padLength: 0.45mm, padWidth: 0.55mm, gap: 0.45mm }
esl: 0.4nH
eslTolerance: 0.1nH
esr: 0.3ohm
parasitics:
  - { value: 1pF, esl: 0.34nH, esr: 0.37ohm }
  - { value: 1.5pF, esl: 0.36nH, esr: 0.26ohm }
  - { value: 2.2pF, esl: 0.35nH, esr: 0.37ohm }
  - { value: 3.3pF, esl: 0.39nH, esr: 0.37ohm }
  - { value: 4.7pF, esl: 0.46nH, esr: 0.44ohm }
  - { value: 6.8pF, esl: 0.42nH, esr: 0.40ohm }
  - { value: 10pF, esl: 0.45nH, esr: 0.37ohm }
  - { value: 15pF, esl: 0.44nH, esr: 0.29ohm }
  - { value: 22pF, esl: 0.44nH, esr: 0.19ohm }
  - { value: 33pF, esl: 0.41nH, esr: 0.13ohm }
  - { value: 47pF, esl: 0.44nH, esr: 0.14ohm }
  - { value: 68pF, esl: 0.42nH, esr: 0.10ohm }
  - { value: 100pF, esl: 0.37nH, esr: 0.07ohm }
partNumber: 'GRM1555C1H{code}{grade}A01D'
equivalent: 'GCM1555C1H{code}{grade}A16D'
values:
  - { from: 0.5pF, to: 0.9pF, step: 0.1pF, grades: { W: 0.05pF, B: 0.1pF } }
  - { from: 1pF, to: 9.9pF, step: 0.1pF, grades: { W: 0.05pF, B: 0.1pF, C: 0.25pF } }
  - { from: 10pF, to: 100pF, step: E24, grades: { G: 2%, J: 5% } }
stock: jlcpcb
