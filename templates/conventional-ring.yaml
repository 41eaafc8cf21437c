# The textbook ring of uniform lines: three arms of 90 degrees and one of 270.
# Port 1 is the sum port, port 3 the difference port, and 2 and 4 are the outputs.
format: 1
topology: conventional-ring
frequency: 1GHz
substrate: rt5880 # "stripsmith list" shows the others; or give the path of your own file

# These are the defaults. Remove the # from a line to change it.
# fab: generic # or jlcpcb, pcbway, oshpark, or a file; a fab brings its own stack-up
# z0: 50ohm # 25 to 100
# split: 0dB # how much more power reaches port 2 than the other output, -6 to 6
# connectors: sma # or none
# mountingHoles: false

# These are examples. What you pin here is kept, or the design is refused with the reason.
# band: 980-1020MHz # where the spec holds; the frequency must lie in it, or be left out
# height: 0.508mm # of the dielectric alone
# copper: 1oz # finished; plating the holes leaves this much
# maxSize: 150mm x 150mm # without feeds and connectors
# spec: { match: 22dB, isolation: 22dB, imbalance: 0.4dB, phase: 3deg }
