#!/usr/bin/env python3
"""Writes the tests' 60-digit reference files again, in about a minute. `git diff` then shows what changed."""

from dataclasses import astuple, fields
from itertools import product
from pathlib import Path

import mpmath as mp
from exact_spectrum import Case, eigenvalue, pencil, spectrum

FOLDER = Path(__file__).resolve().parent.parent / "resources/iga/method"
ORIGIN = "Written by src/test/python/make_references.py, in 60-digit arithmetic that shares no code with the product."
N = "neumann"

CONSTANT_CASES = [
    *(Case(degree, 12) for degree in range(1, 11)),
    Case(3, 1),
    Case(5, 2),
    Case(5, 10, penalty="deng-calo"),
    Case(7, 12, penalty="deng-calo"),
    Case(3, 12, "gauss", "none"),
    Case(4, 12, "lobatto", "none"),
    Case(3, 12, "optimal", "none"),
    Case(5, 12, "gauss"),
    Case(2, 12, lower=N, upper=N),
    Case(5, 12, lower=N, upper=N),
]

VARIABLE_CASES = [
    Case(3, 10, diffusion="(1+x)^2"),
    Case(5, 10, potential="100*x"),
    Case(5, 12, upper=N, diffusion="(1+x)^2", potential="x^2-2", density="exp(x)"),
    Case(4, 12, penalty="deng-calo", lower=N, upper=N, end="pi", potential="2*cos(2*x)"),
    Case(7, 10, "gauss", lower=N, diffusion="(1+x)^2", potential="x^2-2", density="exp(x)"),
    Case(10, 10, "gauss", upper=N, density="1/(1+x)^2"),
    Case(9, 12, "gauss", end="pi", diffusion="2+sin(x)", potential="exp(x)"),
    Case(2, 9, "lobatto", "none", upper=N, diffusion="(1+x)^2", potential="100*x", density="exp(x)"),
]


def digits(value, count=20):
    """The zero eigenvalue of Neumann ends comes out as about 1e-58."""
    return mp.nstr(mp.chop(value, 1e-40), count)


def discrete_spectra():
    for case in CONSTANT_CASES:
        for index, value in enumerate(spectrum(*pencil(case)), 1):
            yield case.degree, case.elements, case.quadrature, case.penalty, case.lower, index, digits(value)


def variable_spectra():
    for case in VARIABLE_CASES:
        for index, value in enumerate(spectrum(*pencil(case)), 1):
            yield *astuple(case), index, digits(value)


def paper_eigenvalues():
    """An eigenvalue of the square or the cube is a sum of those of its axes."""
    for dim, coarsest in ((1, 5), (2, 3), (3, 2)):
        for degree in (3, 4, 5):
            for halvings in range(4 if degree == 3 or dim > 1 else 3):
                elements = coarsest << halvings
                bands = pencil(Case(degree, elements, penalty="deng-calo"))
                axis = [eigenvalue(bands, index) for index in range(1, min(6, len(bands[0])) + 1)]
                sums = sorted(map(sum, product(axis, repeat=dim)))
                for index in (1, 6):
                    yield dim, degree, elements, index, digits(sums[index - 1])


def paper_conditioning():
    """The reduction is that of the condition number, in percent."""
    for (dim, elements), degree in product(((1, 100), (2, 48), (3, 16)), (3, 4, 5)):
        largest, condition = [], []
        for case in Case(degree, elements, "gauss", "none"), Case(degree, elements, penalty="deng-calo"):
            bands = pencil(case)
            top = eigenvalue(bands, len(bands[0]))
            largest.append(digits(dim * top, 18))
            condition.append(top / eigenvalue(bands, 1))
        yield dim, degree, elements, *largest, digits(100 * (1 - condition[1] / condition[0]), 6)


def write(name, columns, rows, *remarks):
    lines = [f"# {remark}" for remark in (ORIGIN, *remarks)] + [columns] + [",".join(map(str, row)) for row in rows]
    (FOLDER / name).write_text("\n".join(lines) + "\n", encoding="utf-8")


def main():
    write("discrete-spectra.csv", "degree,elements,quadrature,penalty,boundary,index,eigenvalue", discrete_spectra())
    write("variable-spectra.csv", ",".join(f.name for f in fields(Case)) + ",index,eigenvalue", variable_spectra())
    write(
        "paper-eigenvalues.csv",
        "dim,degree,elements,index,eigenvalue",
        paper_eigenvalues(),
        "The cases of Deng and Calo's error tables: quadrature optimal, penalty deng-calo.",
    )
    write(
        "paper-conditioning.csv",
        "dim,degree,elements,plain_max,max,reduction",
        paper_conditioning(),
        "The cases of Deng and Calo's conditioning table: the largest eigenvalue of plain IGA and of their method.",
    )


if __name__ == "__main__":
    main()
