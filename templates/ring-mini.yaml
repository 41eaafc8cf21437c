# The smallest ring that the search finds with 90% of yield: about a fifth of the area of the paper's.
# Nothing is pinned, so any flag gives the smallest ring for that job.
format: 1
topology: ring
frequency: 1GHz
substrate: rt5880
optimize: size
