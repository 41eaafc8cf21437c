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
