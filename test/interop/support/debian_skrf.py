"""Imports Debian's scikit-rf 0.15, which uses aliases that NumPy 1.24 dropped, and may print as it loads."""
import contextlib
import sys

import numpy

for alias in (bool, complex, float, int):
    if alias.__name__ not in vars(numpy):
        setattr(numpy, alias.__name__, alias)
with contextlib.redirect_stdout(sys.stderr):
    import skrf
