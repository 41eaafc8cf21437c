"""Solves a network of ideal lines, pairs and capacitors with scikit-rf's Circuit.

Reads {network, frequenciesHz, runs} as JSON on stdin. Prints {re, im, milliseconds}: the S-parameters in the order of
our own arrays, and the best time of Circuit alone, without making its elements.
"""
import json
import sys
import time

import numpy as np

sys.dont_write_bytecode = True
from debian_skrf import skrf

job = json.load(sys.stdin)
network, hz = job["network"], np.array(job["frequenciesHz"], dtype=float)
z0 = network["referenceOhms"]
frequency = skrf.Frequency.from_f(hz, unit="hz")


def line(ohms, element):
    gamma = 1j * np.radians(element["deg"]) * hz / element["atHz"]
    return skrf.media.DefinedGammaZ0(frequency, z0=z0, Z0=ohms, gamma=gamma).line(1, "m", z0=ohms, embed=True).s


def scattering(element):
    if element["kind"] == "line":
        return line(element["ohms"], element)
    if element["kind"] == "capacitor":
        return skrf.media.DefinedGammaZ0(frequency, z0=z0).capacitor(element["farads"]).s
    even, odd = line(element["evenOhms"], element), line(element["oddOhms"], element)
    return np.block([[even + odd, even - odd], [even - odd, even + odd]]) / 2


def one_port(name, reflection):
    return skrf.Network(frequency=frequency, s=np.full((len(hz), 1, 1), reflection, dtype=complex), z0=z0, name=name)


nodes = {name: [(one_port(f"port{index}", 0), 0)] for index, name in enumerate(network["ports"])}
grounds = []
for index, element in enumerate(network["elements"]):
    s, ends = scattering(element), element["nodes"]
    part = skrf.Network(frequency=frequency, s=s, z0=z0, name=f"part{index}")
    if element["kind"] == "capacitor" and ends[1] == "ground":
        # As a one-port it makes Circuit's matrix smaller, which is fairer to it.
        part, ends = part ** one_port("short", -1), ends[:1]
        part.name = f"part{index}"
    for port, name in enumerate(ends):
        if name == "ground":
            grounds.append([(part, port), (one_port(f"short{len(grounds)}", -1), 0)])
        else:
            nodes.setdefault(name, []).append((part, port))

times = []
for _ in range(job["runs"]):
    start = time.perf_counter()
    s = skrf.Circuit(list(nodes.values()) + grounds).s_external
    times.append(1e3 * (time.perf_counter() - start))
json.dump({"re": s.real.ravel().tolist(), "im": s.imag.ravel().tolist(), "milliseconds": min(times)}, sys.stdout)
