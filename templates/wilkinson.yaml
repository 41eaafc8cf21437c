# A compact Wilkinson divider for the 915 MHz band. Port 1 is the common one, and 2 and 3 are the outputs.
format: 1
topology: wilkinson
band: 902-928MHz
substrate: fr4
fab: jlcpcb

# These are examples. Remove the # from a line to use it.
# split: 3dB # how much more power reaches port 2 than port 3, -6 to 6
# power: 1W # chooses parts that are rated for it
# resistors: '0805' # or a file; the capacitors' package by default

# Half as much area again as the least buys 5 dB of isolation. These values apply only to the job under "for":
# change any of that above, or by a flag, and they give way to automatic choices.
prefer:
  for: { topology: wilkinson, band: 902-928MHz, substrate: fr4, z0: 50ohm, split: 0dB, optimize: size }
  maxSize: 11mm x 9mm
  arms: { circuit: smpi, cells: 1, track: 0.26mm, lead: 0deg, load: capacitor }
