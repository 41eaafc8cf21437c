"""Prints, as JSON, what scikit-rf reads from each Touchstone file named on the command line."""
import json
import sys

sys.dont_write_bytecode = True
from debian_skrf import skrf


def read(path):
    network = skrf.Network(path)
    return {
        "frequenciesHz": network.f.tolist(),
        "referenceOhms": sorted(set(network.z0.real.ravel().tolist())),
        "re": network.s.real.ravel().tolist(),
        "im": network.s.imag.ravel().tolist(),
        "comments": network.comments,
    }


json.dump([read(path) for path in sys.argv[1:]], sys.stdout)
