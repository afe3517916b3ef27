"""Every eigenvalue of the unit cube at degree 5: eigh on one axis, outer sums, a sort. Arguments: elements, output."""

import sys

import numpy as np
from scipy.linalg import eigh
from splines import pencil

bands = pencil(5, int(sys.argv[1]), 1)
size = bands[0].shape[1]
axis = eigh(*(sum(np.diag(row[: size - d], -d) for d, row in enumerate(band)) for band in bands), eigvals_only=True)
values = (axis[:, None, None] + (axis[:, None] + axis)).ravel()
values.sort()
if sys.argv[2].endswith(".npy"):
    np.save(sys.argv[2], values)
else:
    with open(sys.argv[2], "w") as file:
        file.write("index,eigenvalue\n")
        file.writelines(f"{j},{value!r}\n" for j, value in enumerate(values.tolist(), 1))
