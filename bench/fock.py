"""The yardstick for bench/fock.ts: the plain recurrence for Fock states, compiled by Numba."""

import json
import sys
import time

import numba
import numpy as np


@numba.njit(fastmath=True)
def fill(x, psi):
    for i in range(x.size):
        psi[0, i] = np.pi**-0.25 * np.exp(-x[i] * x[i] / 2)
        psi[1, i] = np.sqrt(2.0) * x[i] * psi[0, i]
    for k in range(1, psi.shape[0] - 1):
        rise, fall = np.sqrt(2 / (k + 1)), np.sqrt(k / (k + 1))
        for i in range(x.size):
            psi[k + 1, i] = rise * x[i] * psi[k, i] - fall * psi[k - 1, i]
    return psi


@numba.njit
def states(highest, x):
    return fill(x, np.empty((highest + 1, x.size)))


def median_milliseconds(work, runs):
    times = []
    for _ in range(2 * runs):
        start = time.perf_counter()
        work()
        times.append(1000 * (time.perf_counter() - start))
    return float(np.median(times[runs:]))


highest, count, reach, runs = map(int, sys.argv[1:])
x = np.linspace(-reach, reach, count)
psi = states(highest, x)
print(json.dumps({
    "fresh": median_milliseconds(lambda: states(highest, x), runs),
    "reused": median_milliseconds(lambda: fill(x, psi), runs),
    "top": psi[highest].tolist(),
    "far": states(1000, np.array([40.0]))[1000, 0],
}))
