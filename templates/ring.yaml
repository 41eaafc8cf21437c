# The compact ring of Ahn and Nam (2013), with 183 degrees of line in place of 540.
# Port 1 is the sum port, port 3 the difference port, and 2 and 4 are the outputs.
format: 1
topology: ring
frequency: 1GHz
substrate: rt5880 # "stripsmith list" shows the others; or give the path of your own file

# These are the defaults. Remove the # from a line to change it.
# fab: generic # or jlcpcb, pcbway, oshpark, or a file; a fab brings its own stack-up
# z0: 50ohm # 25 to 100
# split: 0dB # how much more power reaches port 2 than the other output, -6 to 6
# connectors: sma # or none
# mountingHoles: false
# optimize: size # or bandwidth, loss, yield
# capacitors: '0603' # or '0402', '0805', or a file
# solderedParts: true # false uses stubs in place of capacitors

# These are examples. What you pin here is kept, or the design is refused with the reason.
# band: 980-1020MHz # where the spec holds; the frequency must lie in it, or be left out
# height: 0.508mm # of the dielectric alone
# copper: 1oz # finished; plating the holes leaves this much
# maxSize: 60mm x 60mm # without feeds and connectors
# spec: { match: 22dB, isolation: 22dB, imbalance: 0.4dB, phase: 3deg }
# arms: { cells: 2 }

# The paper's values. They apply only to the job under "for", and to the stack-up that the build suggests ordering
# for it. Change any of that above, or by a flag, and they give way to automatic choices.
prefer:
  for: { topology: ring, frequency: 1GHz, substrate: rt5880, z0: 50ohm, split: 0dB, optimize: size }
  # The aim of the nominal board. The verdict and the yield go by the default limits, as for any board.
  spec: { match: 25dB, isolation: 25dB, imbalance: 0.3dB, phase: 2deg }
  maxSize: 40mm x 40mm
  arms: # 1-2, 1-4 and 2-3 each stand for 90 degrees of 70.71 ohms
    circuit: smt
    cells: 3 # N
    lead: 0deg
    series: 127ohm
    load: stub
    stalk: 120ohm 1.95deg
    patch: 18ohm
    loadSide: both
  cross: { folds: 0 } # 1-4 and 2-3 stay straight; 1-2 folds to the pair's span
  pair: # 4-3 stands for 270 degrees
    lead: 120ohm 5deg
    coupling: -8.3dB
    angle: 20deg
    load: capacitor
    capacitor: 5pF
    stalk: 120ohm
