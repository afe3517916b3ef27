"""Every eigenvalue of Mathieu's problem by LAPACK's dsbgv. Arguments: elements, output.npy."""

import ctypes
import sys

import numpy as np
from scipy.linalg import cython_lapack
from splines import mathieu


def lapack(name, arguments):
    """A routine that SciPy ships but does not wrap for Python."""
    capsule, api = cython_lapack.__pyx_capi__[name], ctypes.pythonapi
    api.PyCapsule_GetName.restype, api.PyCapsule_GetName.argtypes = ctypes.c_char_p, [ctypes.py_object]
    api.PyCapsule_GetPointer.restype = ctypes.c_void_p
    api.PyCapsule_GetPointer.argtypes = [ctypes.py_object, ctypes.c_char_p]
    address = api.PyCapsule_GetPointer(capsule, api.PyCapsule_GetName(capsule))
    return ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * arguments)(address)


def integer(value):
    return ctypes.byref(ctypes.c_int(value))


stiffness, mass = (np.asfortranarray(band) for band in mathieu(int(sys.argv[1])))
rows, size = mass.shape
values, work, info = np.empty(size), np.empty(3 * size), ctypes.c_int()
lapack("dsbgv", 14)(
    b"N", b"L", integer(size), integer(rows - 1), integer(rows - 1),
    stiffness.ctypes.data, integer(rows), mass.ctypes.data, integer(rows),
    values.ctypes.data, None, integer(1), work.ctypes.data, ctypes.byref(info),
)
if info.value:
    sys.exit(f"dsbgv failed with info = {info.value}")
np.save(sys.argv[2], values)
