"""Problems whose eigenvalues are known without iga: published values, closed forms, and roots of Bessel functions."""

from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from itertools import product
from math import log, pi, sqrt

import numpy as np
from scipy.linalg import eigvalsh_tridiagonal
from scipy.optimize import brentq
from scipy.special import jn_zeros, jv, spherical_jn, yv

ROUNDING = 1e-13  # the relative error of a value that is computed here, and the least of any
NEAR_ZERO = 1e-2  # as in iga, an error is relative to at least this share of the distance to the nearest other value


@dataclass
class Problem:
    name: str
    options: str  # of `iga solve`, as a shell would split them
    known: list  # ascending; a string is a printed value, good to one unit in its last place
    source: str
    first: int = 1  # the index of the first known value
    accuracy: float = ROUNDING  # the relative error of the known values, apart from their printing

    @property
    def values(self):
        return np.array(self.known, dtype=float)

    @property
    def modes(self):
        return f"{self.first}..{self.first + len(self.known) - 1}"

    @property
    def scales(self):
        values = self.values
        gaps = [min(abs(values[values != value] - value), default=0) for value in values]
        return np.maximum(abs(values), NEAR_ZERO * np.array(gaps))

    def errors(self, found):
        return abs(found - self.values) / self.scales

    def uncertainties(self):
        """The errors that the known values may have themselves."""
        units = [10.0 ** int(Decimal(v).as_tuple().exponent) if isinstance(v, str) else 0 for v in self.known]
        return self.accuracy + np.array(units) / self.scales


def roots(function, end):
    """The roots between 1 and `end` of a function whose roots lie more than 0.1 apart."""
    grid = np.arange(1, end, 0.1)
    signs = np.sign(function(grid))
    return [brentq(function, grid[i], grid[i + 1], xtol=1e-15) for i in np.flatnonzero(signs[:-1] * signs[1:] < 0)]


def disk(count):
    orders = range(int(3 * sqrt(count)) + 1)
    return sorted(zero**2 for m in orders for zero in jn_zeros(m, len(orders)) for _ in range(2 if m else 1))[:count]


def ball():
    """All 20 below 50."""
    return sorted(k**2 for n in range(4) for k in roots(partial(spherical_jn, n), sqrt(50)) for _ in range(2 * n + 1))


def quarter_ring():
    """All below 100, between radii 1 and 2."""

    def cross_product(order, k):
        return jv(order, k) * yv(order, 2 * k) - jv(order, 2 * k) * yv(order, k)

    return sorted(k**2 for order in range(2, 20, 2) for k in roots(partial(cross_product, order), 10))


def extruded(section, count):
    """A prism of height 1. The section's values must reach the last result less pi^2."""
    return sorted(value + (k * pi) ** 2 for value in section for k in range(1, count + 1))[:count]


def mathieu(count):
    """In the basis sin(kx) on [0, pi], 2 cos(2x) couples k with k + 2: Hill's matrix, one for each parity."""
    values = []
    for first in (1, 2):
        diagonal = np.arange(first, count + 40, 2.0) ** 2
        diagonal[0] -= first == 1
        # Bisection keeps the relative accuracy of the low values.
        values += list(eigvalsh_tridiagonal(diagonal, np.ones(len(diagonal) - 1), lapack_driver="stebz", tol=1e-300))
    return sorted(values)[:count]


def quartic(count):
    """(1+x^2)(1+y^2) on [-5.5, 5.5]^2, in 80 Legendre polynomials on each axis."""
    from peers import spectral

    return np.sort(np.linalg.eigvalsh(spectral.quartic(40)), axis=None)[:count].tolist()


def lowest(formula, count=10):
    return [formula(k) for k in range(1, count + 1)]


MATSLISE = "the tests of Matslise"
MATSLISE_2 = "output of MATSLISE 2, in vitprusa/eigenvalues-line-matlab"
CLOSED = "closed form"
BESSEL = "roots of Bessel functions"
DAUGE = "Dauge's benchmarks"
FREQUENCY = "roots of the frequency equation"
MATHIEU = "--domain 0:pi --potential 2*cos(2*x)"
PAINE = "--domain 0:pi --potential exp(x)"
QUARTIC = "--dim 2 --domain -5.5:5.5 --potential (1+x^2)*(1+y^2)"
CHEBYSHEV = "--domain -1:1 --diffusion sqrt(1-x^2) --density 1/sqrt(1-x^2)"
BENDING = "--equation bending"
BUCKLING = "--equation buckling"
CLAMPED_BEAM = ["500.5639017404326", "3803.537080497866", "14617.63013112234"]
L_SHAPE = [9.639723844021946, 15.197251926454308, 2 * pi**2, 29.521481114144848, 31.912635957137752]
L_SHAPE += [41.47450989021491, 44.94848778135119, 5 * pi**2, 5 * pi**2, 56.70960988738507]

# fmt: off
REGULAR = [
    Problem("mathieu", MATHIEU,
            ["-0.110248816992", "3.917024772998", "9.047739259809", "16.032970081406", "25.020840823290"], MATSLISE),
    Problem("mathieu-20th", MATHIEU, ["400.001253135325"], MATSLISE, first=20),
    Problem("mathieu-1000", MATHIEU, mathieu(1000), "Hill's matrix"),
    Problem("coffey-evans", "--domain -pi/2:pi/2 --potential -40*cos(2*x)+400*sin(2*x)^2",
            [0, 77.91619567714397, 151.46277834645664, 151.46322365765860, 151.46366898835166, 220.15422983525997],
            MATSLISE),
    Problem("paine", PAINE, ["4.89666937996706", "10.0451898932525", "16.0192672504925"], MATSLISE_2, accuracy=1e-11),
    Problem("paine-50th", PAINE, ["2507.0504344089"], MATSLISE_2, first=50, accuracy=1e-11),
    Problem("paine-500th", PAINE, ["250007.047629702"], MATSLISE_2, first=500, accuracy=1e-11),
    Problem("marletta", "--domain 0:12 --potential 3*(x-31)/(4*(x+1)*(x+4)^2) --boundary x0=robin:-5/8",
            ["-1.185214104750602", "0.044824295667483", "0.272327486048728"], MATSLISE),
    Problem("three-coefficients", "--diffusion (1+x)^2 --potential x^2-2 --density exp(x) --boundary x1=neumann",
            ["1.1704927599022", "26.8633676464100", "78.5490452641401"], MATSLISE, accuracy=5e-12),
    Problem("varying-density", "--density 1/(1+x)^2", lowest(lambda k: 1 / 4 + (k * pi / log(2)) ** 2), CLOSED),
    Problem("oscillator", "--domain -15:15 --potential x^2", lowest(lambda k: 2 * k - 1, 50), CLOSED),
    Problem("periodic-mathieu", "--domain 0:2*pi --potential 4*cos(2*x) --boundary periodic",
            [-1.513956885056520, -1.390676501225323, 2.379199880488686, 3.672232706497191, 5.172665133358294],
            "the tests of Chebfun"),
]

SINGULAR = [
    *(Problem(f"secant-well-{name}", f"--domain -pi/2:pi/2 --potential {c}/cos(x)^2",
              lowest(lambda k: (k - 1 / 2 + sqrt(c + 1 / 4)) ** 2), CLOSED)
      for name, c in (("critical", -0.25), ("attractive", -0.125), ("weak", 0.25), ("strong", 2))),
    Problem("legendre", "--domain -1:1 --diffusion 1-x^2", lowest(lambda k: k * (k - 1)), CLOSED),
    Problem("bessel", "--diffusion x --density x", list(jn_zeros(0, 10) ** 2), BESSEL),
    Problem("chebyshev", CHEBYSHEV, lowest(lambda k: k**2), CLOSED),
    Problem("chebyshev-neumann", f"{CHEBYSHEV} --boundary neumann", lowest(lambda k: (k - 1) ** 2), CLOSED),
    Problem("plane-hydrogen", "--domain 0:inf --diffusion 1/2 --potential -1/x-1/(8*x^2)",
            lowest(lambda k: -2 / (2 * k - 1) ** 2), CLOSED),
    Problem("hydrogen", "--domain 0:inf --potential -1/x", lowest(lambda k: -1 / (4 * k**2)), CLOSED),
    Problem("airy", "--domain 0:inf --potential x", ["2.33810741045977", "4.08794944413097", "5.52055982809555"],
            "zeros of Airy's function"),
    Problem("poeschl-teller", "--domain -inf:inf --potential -30/cosh(x)^2", [-25, -16, -9, -4, -1], CLOSED),
    Problem("hulthen", "--domain 0:100 --potential -2.5*exp(-x/40)/(1-exp(-x/40))", [-2498.75015625], CLOSED),
    Problem("half-weight", "--potential 1 --density step(x-0.5)", ["17.8979313754176"],
            "problem 54 of Pryce's SLTSTPAK, ACM TOMS algorithm 789"),
]

DOMAINS = [
    Problem("quartic", QUARTIC,
            ["3.1959181", *["5.5267439"] * 2, "7.5578033", "8.0312723", "8.4445814", *["9.9280611"] * 2],
            "Ixaru's problem, in the tests of Matslise 2D"),
    Problem("quartic-100", QUARTIC, quartic(100), "a Legendre-Galerkin method", accuracy=1e-11),
    Problem("disk", "--shape disk", disk(10), BESSEL),
    Problem("disk-100", "--geometry examples/geometry/disk.txt", disk(100), BESSEL),
    Problem("quarter-ring", "--geometry examples/geometry/quarter-ring.txt", quarter_ring()[:10], BESSEL),
    Problem("pinhole", "--shape annulus:inner=5e-7,outer=1", ["6.33539496815"], BESSEL),
    Problem("l-shape", "--shape l-shape", L_SHAPE, "Betcke and Trefethen's problem, as quoted in public test files"),
    Problem("l-shape-neumann", "--shape l-shape --boundary neumann", [0, "1.47562182408", "3.53403136678"], DAUGE),
    Problem("curved-l-neumann", "--geometry bench/geometry/curved-l.txt --boundary neumann",
            [0, "1.81857115231", "3.49057623279"], DAUGE),
    Problem("drum", "--polygon '-1,-1 1,-1 1,-3 3,-1 3,1 -1,1 -1,3 -3,1'",
            ["2.53794399980", "3.65550971352", "5.17555935622", "6.53755744376", "7.24807786256", "9.20929499840",
             "10.5969856913", "11.5413953956", "12.3370055014", "13.0536540557"], "Driscoll, SIAM Review 39 (1997)"),
    Problem("sphere", "--shape sphere", [n * (n + 1) for n in range(4) for _ in range(2 * n + 1)], CLOSED),
    Problem("ball", "--shape ball", ball()[:10], BESSEL),
    Problem("cylinder", "--shape cylinder:radius=1,height=1", extruded(disk(10), 10), BESSEL),
    Problem("thick-ring", "--geometry examples/geometry/thick-ring.txt", extruded(quarter_ring(), 10), BESSEL),
    Problem("thick-l", "--geometry bench/geometry/thick-l.txt", extruded(L_SHAPE, 3), "the L-shape's, plus pi^2"),
]

FOURTH_ORDER = [
    Problem("clamped-beam", BENDING, CLAMPED_BEAM, FREQUENCY),
    Problem("free-beam", f"{BENDING} --boundary free", [0, 0, *CLAMPED_BEAM], FREQUENCY),
    Problem("cantilever", f"{BENDING} --boundary x1=free",
            ["12.36236336832619", "485.518818513371", "3806.546266391451"], FREQUENCY),
    Problem("supported-beam", f"{BENDING} --boundary simply-supported", lowest(lambda k: (k * pi) ** 4), CLOSED),
    Problem("supported-column", f"{BUCKLING} --boundary simply-supported", lowest(lambda k: (k * pi) ** 2), CLOSED),
    Problem("clamped-column", BUCKLING, [4 * pi**2], CLOSED),
    Problem("supported-plate", f"{BENDING} --dim 2 --boundary simply-supported",
            sorted((j**2 + k**2) ** 2 * pi**4 for j, k in product(range(1, 6), repeat=2))[:10], CLOSED),
    Problem("clamped-plate", f"{BENDING} --dim 2", ["1294.93397959", *["5386.65656078"] * 2, "11710.8112382"],
            "a Legendre-Ritz method, 64 x 64"),
    Problem("clamped-plate-buckling", f"{BUCKLING} --dim 2", ["52.3446911684165"], "a published value"),
    Problem("free-plate", f"{BENDING} --dim 2 --boundary free",
            [0, 0, 0, "181.39234", "384.008599", "589.042651", *["1211.10202"] * 2], "a Legendre-Ritz method, 40 x 40"),
    Problem("clamped-disk", f"{BENDING} --shape disk", ["104.363105558844", *["452.004510133174"] * 2], FREQUENCY),
]
# fmt: on

GROUPS = {"regular": REGULAR, "singular": SINGULAR, "domains": DOMAINS, "fourth-order": FOURTH_ORDER}
PROBLEMS = {problem.name: problem for group in GROUPS.values() for problem in group}
