"""Whole runs of the program against Cantera's reactors."""

import io
import subprocess

import cantera
import numpy as np
import pytest
from corpus import CORPUS

REACTORS = {
    "constant-pressure": cantera.IdealGasConstPressureMoleReactor,
    "constant-volume": cantera.IdealGasMoleReactor,
    "isothermal": cantera.IdealGasConstPressureMoleReactor,
}
RISE = 400


def run(build, file, phase, kind, state, *options):
    """The rows of `decader run`: time, temperature, pressure and the mass fractions."""
    command = [build / "decader", "run", file, "--reactor", kind, *options]
    command += ["--phase", phase] if phase else []
    for option, value in zip(("--temperature", "--pressure", "--composition"), state, strict=True):
        command += [option, value]
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return np.loadtxt(io.StringIO(done.stdout), delimiter=",", skiprows=1)


def network(gas, kind, state):
    gas.TPX = state
    reactor = REACTORS[kind](gas, energy="off" if kind == "isothermal" else "on", clone=False)
    net = cantera.ReactorNet([reactor])
    net.rtol, net.atol, net.max_steps = 1e-9, 1e-18, 1_000_000
    if gas.n_species > 200:
        net.preconditioner = cantera.AdaptivePreconditioner()
    return reactor, net


def delay_of(reactor, net):
    """Interpolates the time as a parabola in the temperature, through the last three steps."""
    goal = reactor.T + RISE
    path = [(0, reactor.T)]
    while reactor.T < goal:
        path.append((net.step(), reactor.T))
    times, temperatures = np.transpose(path[-3:])
    return np.polyfit(temperatures - goal, times, 2)[-1]


def elements_of(gas, fractions):
    atoms = [[gas.n_atoms(k, e) for e in gas.element_names] for k in gas.species_names]
    return fractions / gas.molecular_weights @ np.array(atoms)


@pytest.mark.parametrize(
    ("name", "phase", "kind", "state", "end"),
    [
        ("h2o2", None, "constant-pressure", (1100, 101325, "H2:2,O2:1,N2:3.76"), 1e-3),
        ("h2o2", None, "constant-volume", (1000, 2e5, "H2:2,O2:1,AR:4"), 1e-2),
        ("gri30", None, "constant-pressure", (1400, 101325, "CH4:1,O2:2,N2:7.52"), 5e-3),
        ("hashemi2016_methane", None, "constant-volume", (1200, 2e6, "CH4:1,O2:2,N2:7.52"), 1e-2),
        (
            "nDodecane_Reitz",
            "nDodecane_IG",
            "constant-pressure",
            (900, 2e6, "c12h26:1,o2:18.5,n2:69.56"),
            1e-2,
        ),
        ("nc7_ver3.1_mech", None, "constant-volume", (800, 2e6, "NC7H16:1,O2:11,N2:41.36"), 5e-3),
        (
            "n-hexane-NUIG-2015",
            None,
            "constant-pressure",
            (1100, 2e6, "NC6H14:1,O2:9.5,N2:35.72"),
            2e-3,
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_ignition_matches_cantera(build, oracle, name, phase, kind, state, end):
    file = CORPUS / "cantera" / f"{name}.yaml"
    reactor, net = network(oracle(file, None, phase), kind, state)
    delay = delay_of(reactor, net)
    assert delay < end
    net.advance(end)
    options = [file, phase, kind, state, "--to", end, "--rtol", 1e-7, "--atol", 1e-15]
    event = f"temperature>{state[0] + RISE}"
    assert run(build, *options, "--stop-when", event)[-1, 0] == pytest.approx(delay, rel=1e-5)
    assert run(build, *options)[-1, 1:3] == pytest.approx([reactor.T, reactor.phase.P], rel=1e-5)


@pytest.mark.parametrize("solver", ["imader", "imdec"])
@pytest.mark.parametrize("kind", REACTORS)
def test_a_start_on_the_joint_of_the_fits_matches_cantera(build, oracle, kind, solver):
    file = CORPUS / "cantera" / "gri30.yaml"
    state = (1000, 101325, "H2:2,O2:1,AR:7")
    reactor, net = network(oracle(file), kind, state)
    net.advance(1)
    last = run(build, file, None, kind, state, "--to", 1, "--solver", solver)[-1]
    wanted = [1, reactor.T, reactor.phase.P, *reactor.phase.Y]
    assert last == pytest.approx(wanted, rel=1e-5, abs=1e-9)


@pytest.mark.parametrize("solver", ["imader", "imdec"])
@pytest.mark.parametrize("methane", [0.6, 1, 1.4])
def test_fractional_orders_run_through_burn_out(build, oracle, methane, solver):
    file = CORPUS / "cantera" / "JL4.yaml"
    state = (1500, 101325, f"CH4:{methane},O2:2,N2:7.52")
    rows = run(build, file, None, "constant-pressure", state, "--to", 1, "--solver", solver)
    gas = oracle(file)
    gas.TPX = state
    enthalpy, elements = gas.h, elements_of(gas, gas.Y)
    assert rows[-1, 0] == 1
    assert np.all(rows >= 0)
    assert elements_of(gas, rows[-1, 3:]) == pytest.approx(elements, rel=1e-11)
    gas.HPY = enthalpy, state[1], rows[-1, 3:]
    assert rows[-1, 1] == pytest.approx(gas.T, rel=1e-5)
    assert min(gas["CH4"].Y[0], gas["O2"].Y[0]) < 1e-6
    assert gas.T > 2500
