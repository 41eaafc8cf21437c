# The textbook Wilkinson divider, of plain quarter-wave lines. Port 1 is the common one.
format: 1
topology: conventional-wilkinson
frequency: 1GHz
substrate: rt5880
