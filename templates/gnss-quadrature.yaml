# A 90-degree hybrid for every GNSS band, from L5 to L1, as a feed for a circularly polarised antenna.
# One section cannot cover 32%, so the build takes two or three.
format: 1
topology: branch-line
band: 1164-1610MHz
substrate: ro4350b
height: 0.762mm
fab: jlcpcb
