"""The lowest eigenvalues of Mathieu's problem by ARPACK with shift-invert. Arguments: elements, modes, output.npy.

A banded Cholesky factor serves as the inverse, which is faster than the sparse LU that eigsh would make.
"""

import sys

import numpy as np
from scipy.linalg import cho_solve_banded, cholesky_banded
from scipy.sparse import diags
from scipy.sparse.linalg import LinearOperator, eigsh
from splines import mathieu

SHIFT = -1

stiffness, mass = mathieu(int(sys.argv[1]))
rows, size = mass.shape
offsets = range(1 - rows, rows)
k, m = (diags([band[abs(d), : size - abs(d)] for d in offsets], list(offsets)) for band in (stiffness, mass))
factor = cholesky_banded(stiffness - SHIFT * mass, lower=True, check_finite=False)
inverse = LinearOperator((size, size), lambda b: cho_solve_banded((factor, True), b, check_finite=False), dtype=float)
values = eigsh(k, int(sys.argv[2]), m, sigma=SHIFT, OPinv=inverse, return_eigenvectors=False)
np.save(sys.argv[3], np.sort(values))
