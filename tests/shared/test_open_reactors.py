"""Stirred reactors and histories against Cantera's."""

import io
import subprocess

import cantera
import numpy as np
import pytest
from corpus import CORPUS

HYDROGEN = ("h2o2", "H2:2,O2:1,N2:3.76")
METHANE = ("gri30", "CH4:1,O2:2,N2:7.52")
HEPTANE = ("nc7_ver3.1_mech", "NC7H16:1,O2:11,N2:41.36")
DILUTE_HEPTANE = ("nc7_ver3.1_mech", "NC7H16:0.1,O2:1.1,N2:98.8")


def decader(build, command, case, temperature, pressure, *options):
    words = [build / "decader", command, CORPUS / "cantera" / f"{case[0]}.yaml", *options]
    words += ["--temperature", temperature, "--composition", case[1]]
    words += ["--pressure", pressure, "--rtol", 1e-8, "--atol", 1e-16]
    done = subprocess.run(list(map(str, words)), capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return np.genfromtxt(io.StringIO(done.stdout), delimiter=",", skip_header=1, ndmin=2)


def gas_at(oracle, case, temperature, pressure):
    gas = oracle(CORPUS / "cantera" / f"{case[0]}.yaml")
    gas.TPX = temperature, pressure, case[1]
    return gas


def network_of(reactor, iterative=False):
    net = cantera.ReactorNet([reactor])
    net.rtol, net.atol, net.max_steps = 1e-10, 1e-24, 1_000_000
    if iterative:
        net.preconditioner = cantera.AdaptivePreconditioner()
    return net


def state_of(reactor):
    return pytest.approx([reactor.T, reactor.phase.P, *reactor.phase.Y], rel=1e-5, abs=1e-11)


def stirred(gas, kind, residence_time, preheat=None):
    """Equal flows in and out keep the mass."""
    outside = cantera.Reservoir(gas, clone=True)
    gas.TP = preheat or gas.T, gas.P
    energy = "on" if kind == "stirred" else "off"
    reactor = cantera.IdealGasConstPressureMoleReactor(gas, energy=energy, clone=False)
    for ends in (outside, reactor), (reactor, outside):
        cantera.MassFlowController(*ends, mdot=reactor.mass / residence_time)
    return reactor, network_of(reactor, iterative=gas.n_species > 200)


@pytest.mark.parametrize(
    ("case", "kind", "temperature", "residence_time"),
    [
        (HYDROGEN, "stirred", 1000, 1e-3),
        (METHANE, "stirred", 1500, 5e-3),
        (METHANE, "stirred-isothermal", 1250, 0.1),
    ],
)
def test_a_stirred_reactor_in_time(build, oracle, case, kind, temperature, residence_time):
    options = ["--reactor", kind, "--residence-time", residence_time]
    options += ["--every", residence_time, "--to", 3 * residence_time]
    rows = decader(build, "run", case, temperature, 101325, *options)
    reactor, net = stirred(gas_at(oracle, case, temperature, 101325), kind, residence_time)
    assert len(rows) == 4
    for row in rows[1:]:
        net.advance(row[0])
        assert row[1:] == state_of(reactor)


@pytest.mark.parametrize(
    ("case", "kind", "temperatures", "pressure", "residence_time", "preheat"),
    [
        (HYDROGEN, "stirred", "300:700:3", 101325, 1e-3, 2000),
        (METHANE, "stirred", "400,600", 101325, 1e-2, 2200),
        (("gri30", "CH4:0.1,O2:0.4,N2:99.5"), "stirred-isothermal", "1100:1400:3", 1e6, 0.25, None),
        (DILUTE_HEPTANE, "stirred-isothermal", 640, 1e6, 1, None),
    ],
)
def test_steady_states(build, oracle, case, kind, temperatures, pressure, residence_time, preheat):
    options = ["--reactor", kind, "--residence-time", residence_time]
    options += ["--preheat", preheat] if preheat else []
    for row in decader(build, "steady", case, temperatures, pressure, *options):
        gas = gas_at(oracle, case, row[0], pressure)
        reactor, net = stirred(gas, kind, residence_time, preheat)
        net.advance(40 * residence_time)
        assert row[2:] == state_of(reactor)
        assert reactor.phase["H2O"].Y[0] > 1e-5


def write_history(folder, quantity, times, values):
    file = folder / "history.csv"
    np.savetxt(file, np.c_[times, values], delimiter=",", header=f"time,{quantity}", comments="")
    return file


@pytest.mark.parametrize(
    ("case", "ratio", "points"), [(HYDROGEN, 16, 5), (METHANE, 45, 5), (HEPTANE, 11, 4)]
)
def test_a_compression_machine(build, oracle, tmp_path, case, ratio, points):
    """A stroke, then a slow expansion that stands for the loss of heat.

    Heptane ends in its first stage, which magnifies every error, so Cantera runs more tightly.
    """
    times = np.array([0, 5e-3, 1e-2, 1.2e-2, 4e-2])[:points]
    volumes = np.array([ratio, 0.6 * ratio, 2, 1, 1.1])[:points]
    file = write_history(tmp_path, "volume", times, 30 * volumes)
    rows = decader(build, "run", case, 380, 1e5, "--input", file, "--at", "5e-3,1e-2,1.2e-2")
    gas = gas_at(oracle, case, 380, 1e5)
    reactor = cantera.IdealGasMoleReactor(gas, volume=volumes[0], clone=False)
    piston = cantera.Wall(reactor, cantera.Reservoir(gas, clone=True), A=1)
    net = network_of(reactor)
    net.rtol = 1e-12
    for row, speed in zip(rows[1:], np.diff(volumes) / np.diff(times), strict=True):
        piston.velocity = speed
        net.reinitialize()
        net.advance(row[0])
        assert row[1:] == state_of(reactor)
    assert reactor.phase["H2O"].Y[0] > 1e-4


def test_a_pressure_history(build, oracle, tmp_path):
    """Cantera has no such reactor, so this integrates its kinetics and thermodynamics."""
    rise = 3e7  # Pa/s
    file = write_history(tmp_path, "pressure", [0, 1e-2], [2e5, 2e5 + 1e-2 * rise])
    last = decader(build, "run", HYDROGEN, 950, 2e5, "--input", file)[-1]
    gas = gas_at(oracle, HYDROGEN, 950, 2e5)

    class Compressed(cantera.ExtensibleIdealGasConstPressureReactor):
        """The pressure is one more unknown."""

        def after_initialize(self, _):
            self.n_vars += 1

        def after_get_state(self, y):
            y[-1] = gas.P

        def replace_update_state(self, y):
            gas.set_unnormalized_mass_fractions(y[2:-1])
            gas.TP = y[1], y[-1]

        def replace_eval(self, _, left, right):
            release = -gas.partial_molar_enthalpies @ gas.net_production_rates
            right[0], right[-1] = 0, rise
            right[1] = (release + rise) / (gas.density * gas.cp_mass)
            right[2:-1] = gas.net_production_rates * gas.molecular_weights / gas.density

    reactor = Compressed(gas, clone=False)
    network_of(reactor).advance(1e-2)
    assert gas.T > 2500
    assert last[1:] == pytest.approx([gas.T, gas.P, *gas.Y], rel=1e-5, abs=1e-11)
