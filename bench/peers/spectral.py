"""Spectral Galerkin methods in NumPy alone. Arguments: disk, quartic, ring or mathieu; modes; tolerance.

Each basis is orthonormal and made for its domain. The disk and the ring go to one dense eigensolve, as if they did not
separate; the quartic potential uses its parity. The basis grows until two results in a row agree to the tolerance, so
the time includes a check of the error, as iga's does.
"""

import sys

import numpy as np
from numpy.polynomial import legendre


def gram(functions, weights):
    return functions.T @ (weights[:, None] * functions)


def axis(size, start, end, points, weight=np.ones_like):
    """Polynomials that vanish at both ends, orthonormal under a weight: Gauss points and weights, values, slopes."""
    t, w = legendre.leggauss(points)
    half = (end - start) / 2
    x = start + half * (t + 1)
    w = half * w * weight(x)
    # Shen's basis: differences of Legendre polynomials two degrees apart, scaled to orthonormal slopes.
    polynomials, k = legendre.legvander(t, size + 1), np.arange(size)
    values = (polynomials[:, :size] - polynomials[:, 2:]) / np.sqrt(4 * k + 6)
    slopes = -polynomials[:, 1:-1] * (2 * k + 3) / np.sqrt(4 * k + 6) / half
    orthonormalise = np.linalg.inv(np.linalg.cholesky(gram(values, w))).T
    return x, w, values @ orthonormalise, slopes @ orthonormalise


def quartic(n):
    """(1+x^2)(1+y^2) on [-5.5, 5.5]^2, with 2n polynomials on an axis: one matrix for each class of parity."""
    x, w, values, slopes = axis(2 * n, -5.5, 5.5, 2 * n + 6)
    stiffness, potential, identity = gram(slopes, w), gram(values, w * (1 + x * x)), np.eye(n)
    parities = [(stiffness[p::2, p::2], potential[p::2, p::2]) for p in (0, 1)]
    return [
        np.kron(kx, identity) + np.kron(identity, ky) + np.kron(vx, vy) for kx, vx in parities for ky, vy in parities
    ]


def jacobi(count, m, z):
    """Values and slopes of the first Jacobi polynomials with the parameters (2, m)."""
    values, slopes = [np.ones_like(z), 3 + (m + 4) * (z - 1) / 2], [np.zeros_like(z), np.full_like(z, (m + 4) / 2)]
    for k in range(2, count):
        s = 2 * k + 2 + m
        divisor = 2 * k * (k + 2 + m) * (s - 2)
        a, b, c = np.array([(s - 1) * s * (s - 2), (s - 1) * (4 - m * m), 2 * (k + 1) * (k + m - 1) * s]) / divisor
        slopes.append((a * z + b) * slopes[-1] + a * values[-1] - c * slopes[-2])
        values.append((a * z + b) * values[-1] - c * values[-2])
    return np.array(values[:count]).T, np.array(slopes[:count]).T


def disk(n):
    """(1 - r^2) times the polynomials of degree up to n, in a basis like Zernike's with m waves around the disk."""
    t, w = legendre.leggauss(n + 4)
    w, r = w * (t + 1) / 4, (t[:, None] + 1) / 2
    blocks = []
    for m in range(n + 1):
        radial, radial_slopes = jacobi((n - m) // 2 + 1, m, 2 * r.ravel() ** 2 - 1)
        factor = (1 - r * r) * r**m
        values = factor * radial
        slopes = (m * factor / r - 2 * r ** (m + 1)) * radial + 4 * r * factor * radial_slopes
        norms = np.sqrt(w @ values**2)
        blocks += [gram(slopes / norms, w) + m * m * gram(values / norms / r, w)] * (2 if m else 1)
    ends = np.cumsum([len(block) for block in blocks])
    matrix = np.zeros((ends[-1], ends[-1]))
    for block, end in zip(blocks, ends):
        matrix[end - len(block) : end, end - len(block) : end] = block
    # A random reflection fills the matrix, so that LAPACK gains nothing from its zeros.
    normal = np.linalg.qr(np.random.default_rng(0).normal(size=(len(matrix), 1)))[0]
    matrix -= 2 * normal @ (normal.T @ matrix)
    return matrix - 2 * (matrix @ normal) @ normal.T


def ring(n):
    """A quarter of the ring between radii 1 and 2, of height 1: polynomials in the radius, the angle and the height."""
    r, w, values, slopes = axis(n, 1, 2, n + 8, lambda r: r)
    _, angle_weights, _, angle_slopes = axis(3 * n // 2, 0, np.pi / 2, 2 * n + 2)
    _, height_weights, _, height_slopes = axis(n, 0, 1, n + 3)
    section = np.kron(gram(slopes, w), np.eye(3 * n // 2))
    section += np.kron(gram(values, w / r**2), gram(angle_slopes, angle_weights))
    return np.kron(section, np.eye(n)) + np.kron(np.eye(len(section)), gram(height_slopes, height_weights))


def mathieu(n):
    """2 cos(2x) on [0, pi] in n sines. The potential's matrix comes from its cosine series, as any other's would."""
    k = np.arange(1, n + 1)
    cosines = np.fft.rfft(2 * np.cos(2 * np.linspace(0, 2 * np.pi, 4 * n, endpoint=False))).real / (4 * n)
    return np.diag(k * k) + cosines[abs(k[:, None] - k)] - cosines[k[:, None] + k]


def main():
    name, modes, tolerance = sys.argv[1], int(sys.argv[2]), float(sys.argv[3])
    matrices = {"disk": disk, "quartic": quartic, "ring": ring, "mathieu": mathieu}[name]
    n = {"ring": 6, "mathieu": modes + 10}.get(name, int(2 * modes**0.5) + 4)
    last = np.array(np.inf)
    while True:
        values = np.sort(np.linalg.eigvalsh(matrices(n)), axis=None)[:modes]
        if abs(values / last - 1).max() < tolerance:
            break
        last = values
        n += {"ring": 1, "mathieu": 10}.get(name, max(2, n // 6))
    print(*values.tolist(), sep="\n")


if __name__ == "__main__":
    main()
