# A 90-degree hybrid for every GNSS band, from L5 to L1, such as feeds a circularly polarised antenna.
# One section cannot cover 32%, so the build takes two.
format: 1
topology: branch-line
band: 1164-1610MHz
substrate: ro4350b
height: 0.508mm
fab: jlcpcb

# These values apply only to the job under "for": change any of that above, or by a flag, and they give way
# to automatic choices.
prefer:
  for: { topology: branch-line, band: 1164-1610MHz, z0: 50ohm, split: 0dB, optimize: size }
  maxSize: 26.4mm x 34mm # 898 square millimetres
  arms: { circuit: smt, cells: 1, track: 1.6mm, lead: 0deg, load: stub, loadSide: both }
