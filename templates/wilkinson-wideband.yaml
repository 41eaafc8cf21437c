# A compact Wilkinson divider for the octave from 1 to 2 GHz. The band decides the number of sections.
format: 1
topology: wilkinson
band: 1-2GHz
substrate: fr4
height: 0.71mm
fab: jlcpcb
