"""Draws the three pictures of one orbital the usual way, and prints the seconds that it took."""

import sys
import time
from math import factorial

import matplotlib

matplotlib.use("Agg")
import matplotlib.pyplot as plt
import numpy as np
from scipy.special import genlaguerre, lpmv

N, L, M, EXTENT = 5, 3, 1, 55


def psi(x, y, z):
    r = np.sqrt(x * x + y * y + z * z)
    rho = 2 * r / N
    radial = np.sqrt((2 / N) ** 3 * factorial(N - L - 1) / (2 * N * factorial(N + L)))
    radial = radial * np.exp(-rho / 2) * rho**L * genlaguerre(N - L - 1, 2 * L + 1)(rho)
    polar = np.sqrt((2 * L + 1) * factorial(L - M) / (4 * np.pi * factorial(L + M)))
    return radial * polar * lpmv(M, L, z / r) * np.exp(1j * M * np.arctan2(y, x))


def cross_section(path):
    x, z = np.meshgrid(*2 * [np.linspace(-EXTENT, EXTENT, 400)])
    figure, axes = plt.subplots(figsize=(16, 12), dpi=100)
    box = 2 * [-EXTENT, EXTENT]
    figure.colorbar(axes.imshow(np.abs(psi(x, 0 * x, z)) ** 2, extent=box, origin="lower"))
    figure.savefig(path)


def cloud(path, part):
    x, y, z = (a.ravel() for a in np.meshgrid(*3 * [np.linspace(-EXTENT, EXTENT, 100)]))
    density = part(psi(x, y, z)) ** 2
    colours = np.column_stack([(np.array([x, z, y]).T / EXTENT + 1) / 2, density / density.max()])
    figure = plt.figure(figsize=(16, 12), dpi=100)
    figure.add_subplot(projection="3d").scatter(x, y, z, c=colours, linewidths=0)
    figure.savefig(path)


start = time.perf_counter()
cross_section(f"{sys.argv[1]}/cross.png")
cloud(f"{sys.argv[1]}/real.png", np.real)
cloud(f"{sys.argv[1]}/complex.png", np.abs)
print(time.perf_counter() - start)
