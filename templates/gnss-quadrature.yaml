# A 90-degree hybrid for every GNSS band, from L5 to L1, such as feeds a circularly polarised antenna.
# One section cannot cover 32%, so the build takes two.
format: 1
topology: branch-line
band: 1164-1610MHz
substrate: ro4350b
height: 0.508mm
fab: jlcpcb
