#!/usr/bin/env python3
"""Eigenvalues of the discrete 1D problem in 60-digit arithmetic, as docs/method.md defines it.

The equation is -(diffusion u')' + potential u = lambda density u, on uniform B-splines of maximal continuity. The code
is slow and plain on purpose, and shares nothing with the Java code that it judges. It needs mpmath and SymPy.

    exact_spectrum.py --degree 5 --elements 10 --penalty deng-calo --modes 1 6
"""

import argparse
from dataclasses import dataclass, fields
from fractions import Fraction
from functools import cache
from itertools import zip_longest
from math import factorial

import mpmath as mp
import sympy as sp

mp.mp.dps = 60
X = sp.Symbol("x")


@dataclass(frozen=True)
class Case:
    """A problem and its discretisation. Formulas and the ends of the interval are text, so that they stay exact."""

    degree: int
    elements: int
    quadrature: str = "optimal"  # or gauss, lobatto, or the blend's eta as a fraction
    penalty: str = "scale-free"  # or deng-calo, none
    lower: str = "dirichlet"  # or neumann
    upper: str = "dirichlet"
    start: str = "0"
    end: str = "1"
    diffusion: str = "1"
    potential: str = "0"
    density: str = "1"


def real(exact):
    return mp.mpf(str(sp.N(exact, mp.mp.dps)))


def eta(quadrature, p):
    """The weight of Gauss in the blend of Gauss and Lobatto."""
    if quadrature == "optimal":
        ratio = sp.Rational((2 * p + 1) * factorial(2 * p) * factorial(p) ** 2, (p + 1) * p**3 * factorial(p - 1) ** 4)
        return 1 - abs(sp.bernoulli(2 * p)) * ratio
    return sp.Rational({"gauss": 1, "lobatto": 0}.get(quadrature, quadrature))


def roots(polynomial):
    coefficients = [real(c) for c in sp.Poly(polynomial, X).all_coeffs()]
    return [mp.re(root) for root in mp.polyroots(coefficients, maxsteps=500, extraprec=400)]


@cache
def blended_rule(quadrature, p):
    """Nodes and weights on [0, 1] of eta * Gauss + (1 - eta) * Lobatto, each with p + 1 points."""
    m, share = p + 1, real(eta(quadrature, p))
    gauss = [(x, share * (1 - x * x) / (m * mp.legendre(p, x)) ** 2) for x in roots(sp.legendre(m, X))]
    inner = roots(sp.diff(sp.legendre(p, X), X)) if p > 1 else []
    lobatto = [(x, (1 - share) / (m * p * mp.legendre(p, x) ** 2)) for x in [mp.mpf(-1), *inner, mp.mpf(1)]]
    return [((x + 1) / 2, weight) for x, weight in gauss + lobatto if weight]


@cache
def spline_pieces(p, before, after):
    """The B-splines on the element [0, 1], with so many elements before and after it, as monomial coefficients.

    This is the recursion of Cox and de Boor, on polynomials with rational coefficients.
    """
    knots = [max(-before, min(i, after + 1)) for i in range(-p, p + 2)]
    splines = {p: [Fraction(1)]}
    for q in range(1, p + 1):
        raised = {}
        for j in range(p - q, p + 1):
            total: list[Fraction] = []
            rising = j, knots[j], knots[j + q] - knots[j]
            falling = j + 1, knots[j + q + 1], knots[j + 1] - knots[j + q + 1]
            for source, root, width in (rising, falling):
                if source in splines and width:
                    c = splines[source]
                    pairs = zip([Fraction(0), *c], [*c, Fraction(0)])
                    term = [(shifted - root * plain) / width for shifted, plain in pairs]
                    total = [a + b for a, b in zip_longest(total, term, fillvalue=Fraction(0))]
            raised[j] = total
        splines = raised
    return [[mp.mpf(c.numerator) / c.denominator for c in splines[j]] for j in range(p + 1)]


@cache
def spline_derivatives(p, before, after, order, t):
    return [
        sum(c * mp.ff(power, order) * t ** (power - order) for power, c in enumerate(piece) if power >= order)
        for piece in spline_pieces(p, before, after)
    ]


def end_conditions(p, formulas, dirichlet):
    """What the equation forces to vanish at an end, each as coefficients of u, u', u'', ...

    With L the operator, these are L u, L^2 u, ... at a Dirichlet end, and u', (L u)', ... at a Neumann end.
    """
    diffusion, potential, density = formulas

    def derivative(c):
        return [sp.diff(a, X) + b for a, b in zip([*c, 0], [0, *c])]

    def operator(c):
        flux_derivative = derivative([diffusion * a for a in derivative(c)])
        return [(potential * b - a) / density for a, b in zip(flux_derivative, [*c, 0, 0])]

    power = operator([sp.S.One]) if dirichlet else [sp.S.One]
    while len(condition := power if dirichlet else derivative(power)) <= p:
        yield condition
        power = operator(power)


def pencil(case):
    """K and M as lower bands: row i holds columns i, i - 1, ..., i - p."""
    p, n = case.degree, case.elements
    formulas = [sp.sympify(text, rational=True) for text in (case.diffusion, case.potential, case.density)]
    coefficients = sp.lambdify(X, formulas, "mpmath")
    ends = [sp.sympify(text, rational=True) for text in (case.start, case.end)]
    dirichlet = case.lower == "dirichlet", case.upper == "dirichlet"
    start, h = real(ends[0]), real((ends[1] - ends[0]) / n)
    stiffness = [[mp.mpf(0)] * (p + 1) for _ in range(n + p)]
    mass = [[mp.mpf(0)] * (p + 1) for _ in range(n + p)]

    def basis(element, order, t):
        """Derivatives with respect to t, which runs from 0 to 1 over the element."""
        return spline_derivatives(p, min(element, p), min(n - 1 - element, p), order, t)

    def add_square(band, element, weight, v):
        for i in range(p + 1):
            for j in range(i + 1):
                band[element + i][i - j] += weight * v[i] * v[j]

    for element in range(n):
        for t, weight in blended_rule(case.quadrature, p):
            kappa, potential, rho = coefficients(start + (element + t) * h)
            add_square(stiffness, element, weight * kappa / h, basis(element, 1, t))
            add_square(stiffness, element, weight * potential * h, basis(element, 0, t))
            add_square(mass, element, weight * rho * h, basis(element, 0, t))

    for side, element in ((0, 0), (1, n - 1)) if case.penalty != "none" else ():
        kappa, potential, rho = coefficients(real(ends[side]))
        for term, condition in enumerate(end_conditions(p, formulas, dirichlet[side])):
            top = len(condition) - 1
            factors = [
                real(sp.S(c / condition[top]).subs(X, ends[side])) * h ** (top - order)
                for order, c in enumerate(condition)
            ]
            functional = [
                sum(factor * basis(element, order, mp.mpf(side))[i] for order, factor in enumerate(factors))
                for i in range(p + 1)
            ]
            fading = mp.mpf(n) ** (-2 * term) if case.penalty == "deng-calo" else 1
            add_square(stiffness, element, fading * (mp.pi**2 * kappa / h + potential * h), functional)
            add_square(mass, element, fading * rho * h, functional)

    unknowns = slice(dirichlet[0], n + p - dirichlet[1])
    return stiffness[unknowns], mass[unknowns]


def count_below(stiffness, mass, shift):
    """The number of eigenvalues below a shift: by Sylvester's law, the negative pivots of K - shift M = L D L'."""
    lower: list[list[mp.mpf]] = []
    pivots: list[mp.mpf] = []
    for i, (stiffness_row, mass_row) in enumerate(zip(stiffness, mass)):
        width = min(len(mass_row) - 1, i)
        row = [k - shift * m for k, m in zip(stiffness_row, mass_row)]
        multipliers = [0] * (width + 1)
        for d in range(width, 0, -1):
            row[d] -= sum(row[far] * lower[i - d][far - d] for far in range(d + 1, width + 1))
            multipliers[d] = row[d] / pivots[i - d]
        pivots.append(row[0] - sum(row[d] * multipliers[d] for d in range(1, width + 1)))
        lower.append(multipliers)
    return sum(pivot < 0 for pivot in pivots)


def eigenvalue(bands, index):
    """One eigenvalue, counted from 1, to 24 digits by bisection. Multiples of e never make a pivot zero."""
    stiffness, mass = bands
    low, high = -mp.e, +mp.e
    while count_below(stiffness, mass, low) >= index:
        low *= 16
    while count_below(stiffness, mass, high) < index:
        high *= 16
    while high - low > mp.mpf(10) ** -24 * max(1, abs(high)):
        middle = (low + high) / 2
        low, high = (low, middle) if count_below(stiffness, mass, middle) >= index else (middle, high)
    return (low + high) / 2


def spectrum(stiffness, mass):
    """All eigenvalues, ascending, from dense matrices. It is slow past 80 elements."""

    def dense(band):
        matrix = mp.zeros(len(band))
        for i, row in enumerate(band):
            for d, entry in enumerate(row[: i + 1]):
                matrix[i, i - d] = matrix[i - d, i] = entry
        return matrix

    inverse = mp.inverse(mp.cholesky(dense(mass)))
    reduced = inverse * dense(stiffness) * inverse.T
    return sorted(mp.eigsy((reduced + reduced.T) / 2, eigvals_only=True))


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    choices = {"penalty": ["scale-free", "deng-calo", "none"], "lower": ["dirichlet", "neumann"]}
    choices["upper"] = choices["lower"]
    for field in fields(Case):
        if field.type is int:
            parser.add_argument(f"--{field.name}", type=int, required=True)
        else:
            parser.add_argument(
                f"--{field.name}", default=field.default, choices=choices.get(field.name), help="default: %(default)s"
            )
    parser.add_argument("--modes", type=int, nargs="+", help="counted from 1; default: all")
    options = vars(parser.parse_args())
    modes = options.pop("modes")
    bands = pencil(Case(**options))
    if modes and not 1 <= min(modes) <= max(modes) <= len(bands[0]):
        parser.error(f"modes must lie between 1 and {len(bands[0])}")
    print("index,eigenvalue")
    for index, value in [(j, eigenvalue(bands, j)) for j in modes] if modes else enumerate(spectrum(*bands), 1):
        print(f"{index},{mp.nstr(value, 22)}")


if __name__ == "__main__":
    main()
