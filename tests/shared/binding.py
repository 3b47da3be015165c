"""The few calls of the C library that the comparisons with other programs need."""

import ctypes
from ctypes import POINTER, byref, c_bool, c_char_p, c_double, c_int, c_size_t, c_void_p

import numpy as np

Vector = np.ctypeslib.ndpointer(np.float64, flags="C")
Callback = ctypes.CFUNCTYPE(c_int, c_void_p, c_double, c_void_p, c_void_p)


class Source(ctypes.Structure):
    _fields_ = [
        ("size", c_size_t),
        *[(name, c_char_p) for name in ("file", "thermo", "phase", "state")],
        *[(name, c_void_p) for name in ("definitions", "inputs")],
        *[(name, c_bool) for name in ("host_rates", "thorough")],
    ]


class Problem(ctypes.Structure):
    """The first fields of decader_problem."""

    _fields_ = [
        ("size", c_size_t),
        ("unknowns", c_int),
        ("user", c_void_p),
        ("rhs", Callback),
        ("jacobian", Callback),
        ("layout", c_int),
        ("index_base", c_int),
        ("pattern_starts", POINTER(c_int)),
        ("pattern_indices", POINTER(c_int)),
    ]


def encoded(text):
    return str(text).encode() if text else None


class Reactor:
    def __init__(self, library, file, thermo=None, phase=None):
        self.c = ctypes.CDLL(str(library))
        self.c.decader_mechanism_diagnostic.restype = c_char_p
        self.c.decader_mechanism_species_name.restype = c_char_p
        self.c.decader_reactor_message.restype = c_char_p
        self.c.decader_reactor_start_state.restype = POINTER(c_double)
        self.c.decader_reactor_set_start_state.argtypes = [c_void_p, Vector]
        self.c.decader_reactor_production.argtypes = [c_void_p, c_double, Vector, Vector]
        self.c.decader_reactor_reaction_rates.argtypes = [c_void_p, c_double, Vector, Vector]
        self.mechanism, self.handle = c_void_p(), c_void_p()
        source = Source(ctypes.sizeof(Source), encoded(file), encoded(thermo), encoded(phase))
        status = self.c.decader_mechanism_create_from(byref(self.mechanism), byref(source))
        assert status == 0, self.c.decader_mechanism_diagnostic(self.mechanism, 0, None)
        self.check(self.c.decader_reactor_create(byref(self.handle), self.mechanism))
        self.names = [
            self.c.decader_mechanism_species_name(self.mechanism, i).decode()
            for i in range(self.c.decader_mechanism_species_count(self.mechanism))
        ]
        self.problem = None

    def close(self):
        self.c.decader_reactor_destroy(self.handle)
        self.c.decader_mechanism_destroy(self.mechanism)

    def check(self, status):
        assert status == 0, self.c.decader_reactor_message(self.handle)

    def start(self, kind, temperature, pressure, fractions):
        """Sets the conditions, and gives the problem's state."""
        self.check(self.c.decader_reactor_set_type(self.handle, kind.encode()))
        self.check(self.c.decader_reactor_set_temperature(self.handle, c_double(temperature)))
        self.check(self.c.decader_reactor_set_pressure(self.handle, c_double(pressure)))
        self.check(self.c.decader_reactor_set_start_state(self.handle, fractions))
        problem = POINTER(Problem)()
        self.check(self.c.decader_reactor_problem(self.handle, byref(problem)))
        self.problem = problem.contents
        return np.array(self.c.decader_reactor_start_state(self.handle)[: self.problem.unknowns])

    def production(self, y):
        rates = np.empty(len(self.names))
        self.check(self.c.decader_reactor_production(self.handle, 0, y, rates))
        return rates

    def reaction_rates(self, t, y):
        rates = np.empty(self.c.decader_mechanism_reaction_count(self.mechanism))
        self.check(self.c.decader_reactor_problem(self.handle, byref(POINTER(Problem)())))
        self.check(self.c.decader_reactor_reaction_rates(self.handle, t, y, rates))
        return rates

    def call(self, callback, y, size):
        out = np.zeros(size)
        assert callback(self.problem.user, 0, y.ctypes.data, out.ctypes.data) == 0
        return out

    def rhs(self, y):
        return self.call(self.problem.rhs, y, len(y))

    def jacobian(self, y):
        """The row, the column and the value of each entry."""
        starts = np.array(self.problem.pattern_starts[: len(y) + 1])
        rows = np.repeat(np.arange(len(y)), np.diff(starts))
        columns = np.array(self.problem.pattern_indices[: starts[-1]])
        return rows, columns, self.call(self.problem.jacobian, y, starts[-1])
