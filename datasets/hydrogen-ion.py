"""Computes the ground state of the hydrogen molecular ion, H2+, and prints hydrogen-ion.csv. Needs NumPy and SciPy.

The nuclei are clamped at distance r. In the spheroidal coordinates u = (r1 + r2) / r and v = (r1 - r2) / r, the wave
function is expanded in exp(-p u) times Laguerre polynomials of u times even Legendre polynomials of v. Gauss
quadrature gives the integrals exactly, and the lowest eigenvalue is the electron's energy. Distances are in bohr,
and energies are total ones in hartree, so they tend to -0.5, the energy of a hydrogen atom.

Usage: python3 datasets/hydrogen-ion.py > datasets/hydrogen-ion.csv
"""

import numpy as np
from numpy.polynomial import Laguerre, Legendre, laguerre, legendre
from scipy.linalg import eigh


def gram(functions, weights):
    return (functions * weights) @ functions.T


def total_energy(r, size):
    p = 0.5 * r + 0.5
    x, wx = laguerre.laggauss(2 * size)
    u = 1 + x / (2 * p)
    radial = np.array([Laguerre.basis(i)(x) for i in range(size)])
    radial_slope = p * (2 * np.array([Laguerre.basis(i).deriv()(x) for i in range(size)]) - radial)
    v, wv = legendre.leggauss(2 * size + 2)
    angular = np.array([Legendre.basis(2 * j)(v) for j in range(size)])
    angular_slope = np.array([Legendre.basis(2 * j).deriv()(v) for j in range(size)])

    plain_u, plain_v = gram(radial, wx), gram(angular, wv)
    overlap = np.kron(gram(radial, wx * u**2), plain_v) - np.kron(plain_u, gram(angular, wv * v**2))
    kinetic = np.kron(gram(radial_slope, wx * (u**2 - 1)), plain_v)
    kinetic += np.kron(plain_u, gram(angular_slope, wv * (1 - v**2)))
    attraction = np.kron(gram(radial, wx * u), plain_v)
    return eigh(2 / r**2 * kinetic - 4 / r * attraction, overlap, eigvals_only=True)[0] + 1 / r


print("r,e")
for r in [*np.arange(0.6, 3.9, 0.2), *np.arange(4, 8, 0.5), *range(8, 13)]:
    energy = total_energy(r, 14)
    assert abs(energy - total_energy(r, 12)) < 1e-10, f"the basis is too small at {r}"
    print(f"{r:.1f},{energy:.9f}")
