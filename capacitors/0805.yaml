# yaml-language-server: $schema=../schema/capacitors.schema.json
format: 1
title: Murata GQM2195C2E, 0805 C0G 250 V
source: >-
  The body and voltage are from a second-hand copy of Murata's sheet for GQM2195C2E560JB12, and the land is the one
  that its sheets give for reflow of a GRM part of this size and tolerance. Values and tolerances are assumed to be
  those of the 0603 series. Stock is the parts of which JLCPCB had 100 or more, in the copy of its list in
  stock/jlcpcb.json. ESL and ESR by value are assumed to be those of Würth's models of its 50 V WCAP-CSGP parts of
  this size (library rev22c); no Murata model was found, and this high-Q series should have less ESR. Confirm them,
  and the stock of each part, before you order.
manufacturer: Murata
package: '0805'
voltage: 250V
body: { length: 2.0mm, width: 1.25mm, height: 0.85mm }
land: { padLength: 0.7mm, padWidth: 1.3mm, gap: 1.2mm }
esl: 0.5nH
eslTolerance: 0.1nH
esr: 0.45ohm
parasitics:
  - { value: 1.5pF, esl: 0.45nH, esr: 0.50ohm }
  - { value: 2.2pF, esl: 0.42nH, esr: 0.46ohm }
  - { value: 3.3pF, esl: 0.46nH, esr: 0.48ohm }
  - { value: 4.7pF, esl: 0.50nH, esr: 0.50ohm }
  - { value: 6.8pF, esl: 0.54nH, esr: 0.44ohm }
  - { value: 10pF, esl: 0.53nH, esr: 0.37ohm }
  - { value: 15pF, esl: 0.54nH, esr: 0.35ohm }
  - { value: 22pF, esl: 0.60nH, esr: 0.32ohm }
  - { value: 33pF, esl: 0.57nH, esr: 0.25ohm }
  - { value: 47pF, esl: 0.52nH, esr: 0.22ohm }
  - { value: 68pF, esl: 0.44nH, esr: 0.17ohm }
  - { value: 100pF, esl: 0.32nH, esr: 0.11ohm }
partNumber: 'GQM2195C2E{code}{grade}B12D'
values:
  - { from: 0.5pF, to: 0.9pF, step: 0.1pF, grades: { W: 0.05pF, B: 0.1pF } }
  - { from: 1pF, to: 9.9pF, step: 0.1pF, grades: { W: 0.05pF, B: 0.1pF, C: 0.25pF } }
  - { from: 10pF, to: 100pF, step: E24, grades: { G: 2%, J: 5% } }
stock: jlcpcb
