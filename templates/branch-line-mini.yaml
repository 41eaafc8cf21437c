# A branch-line that takes less room, capacitors and vias included, than the arms of the paper's.
# Without leads, the two loads at each corner merge, so four capacitors do the work of eight.
format: 1
topology: branch-line
frequency: 1GHz
substrate: rt5880
capacitors: '0402' # near 6 pF, JLCPCB stocks this size in tight grades, and 0603 only in ±0.25 pF

# These values apply only to the job under "for": change any of that above, or by a flag, and they give way
# to automatic choices.
prefer:
  for: { topology: branch-line, frequency: 1GHz, substrate: rt5880, z0: 50ohm, split: 0dB, optimize: size }
  maxSize: 10.38mm x 9.02mm # 93.6 square millimetres
  arms:
    circuit: smpi
    cells: 1
    lead: 0deg
    series: 135ohm
    load: capacitor
