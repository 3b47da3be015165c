"""Usage: hosts.py cantera|sundae|roadrunner record|check

Ordinary uses of Python packages that carry CVODE. `record` runs them on the package's own CVODE,
and saves the results at tight tolerances. `check` runs them with the stand-in preloaded, and holds
them to those results, or to the exact one. Both print their times.
"""

import json
import math
import os
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

RTOL = 1e-7
HELD = 1.6  # kg, about what a fed reactor starts with: rtol applies to the whole mass


def network(reactors, rtol):
    import cantera as ct

    net = ct.ReactorNet(reactors)
    net.rtol, net.atol = rtol, 1e-8 * rtol
    return net


def methane(kind="IdealGasConstPressureReactor"):
    import cantera as ct

    gas = ct.Solution("gri30.yaml")
    gas.TPX = 1300, ct.one_atm, "CH4:1, O2:2, N2:7.52"
    return getattr(ct, kind)(gas, clone=True)


def ignition(rtol):
    reactor = methane()
    net = network([reactor], rtol)
    temperatures = []
    for t in (0.005, 0.01, 0.1):
        net.advance(t)
        temperatures.append(reactor.T)
    return temperatures


def single_steps(rtol):
    reactor = methane("Reactor")
    net = network([reactor], rtol)
    for _ in range(20000):
        if net.step() > 1e3:
            return [reactor.T]
    raise AssertionError(f"the steps have only reached {net.time}")


def piston(rtol):
    import cantera as ct

    fuel, driver = methane("IdealGasReactor"), ct.Solution("air.yaml")
    driver.TPX = 600, 5 * ct.one_atm, "N2:1"
    driver = ct.IdealGasReactor(driver, clone=True)
    ct.Wall(fuel, driver, A=1, K=1e-4, U=50)
    net = network([fuel, driver], rtol)
    for k in range(1, 51):
        net.advance(1e-3 * k)
    return [fuel.T, fuel.volume]


def fed_reactor(flow, rtol):
    import cantera as ct

    argon = ct.Solution("h2o2.yaml")
    argon.TPX = 300, ct.one_atm, "AR:1"
    reactor = ct.IdealGasReactor(argon, clone=True)
    valve = ct.MassFlowController(ct.Reservoir(argon, clone=True), reactor, mdot=flow)
    return reactor, valve, network([reactor], rtol)


def pulsed_inflow(rtol):
    reactor, _, net = fed_reactor(lambda t: max(0, math.sin(2 * math.pi * t) - 0.8), rtol)
    before = reactor.mass
    for k in range(1, 501):
        net.advance(0.01 * k)
    return [reactor.mass - before + HELD]


def changed_inflow(rtol):
    reactor, valve, net = fed_reactor(0.1, rtol)
    before = reactor.mass
    for k in range(1, 101):
        valve.mass_flow_rate = 0.1 + 0.001 * k
        net.advance(0.1 * k)
    return [reactor.mass - before + HELD]


def sensitivity(rtol):
    reactor = methane()
    net = network([reactor], rtol)
    reactor.add_sensitivity_reaction(0)
    net.advance(1e-5)
    return [reactor.T]


def preconditioner(rtol):
    import cantera as ct

    reactor = methane("IdealGasConstPressureMoleReactor")
    net = network([reactor], rtol)
    net.preconditioner = ct.AdaptivePreconditioner()
    net.advance(1e-5)
    return [reactor.T]


def robertson(rtol, **options):
    from sksundae.cvode import CVODE

    def rhs(t, y, f):
        f[0] = -0.04 * y[0] + 1e4 * y[1] * y[2]
        f[2] = 3e7 * y[1] ** 2
        f[1] = -f[0] - f[2]

    solver = CVODE(rhs, rtol=rtol, atol=1e-9 * rtol, max_num_steps=20000, **options)
    result = solver.solve(np.array([0, 1, 1e2, 1e5]), np.array([1.0, 0, 0]))
    if not result.success:
        raise RuntimeError(result.message)
    return [result.t[-1], *result.y[-1]]


def robertson_with_jacobian(rtol):
    def jacobian(t, y, f, rows):
        rows[0] = -0.04, 1e4 * y[2], 1e4 * y[1]
        rows[2] = 0, 6e7 * y[1], 0
        rows[1] = -rows[0] - rows[2]

    return robertson(rtol, jacfn=jacobian)


def robertson_banded(rtol):
    return robertson(rtol, linsolver="band", lband=2, uband=2)


def robertson_to_event(rtol):
    def events(t, y, g):
        g[0] = y[0] - 0.5

    return robertson(rtol, eventsfn=events, num_events=1)


def robertson_iterative(rtol):
    return robertson(rtol, linsolver="gmres")


def sbml(with_event):
    """A -> B at the rate A, and B -> C at the rate 1000 B^2. The event refills A."""
    math_of = '<math xmlns="http://www.w3.org/1998/Math/MathML">{}</math>'.format
    species = "".join(
        f'<species id="{name}" compartment="cell" initialConcentration="{start}"/>'
        for name, start in (("A", 1), ("B", 0), ("C", 0))
    )
    reactions = "".join(
        f'<reaction id="r{a}"><listOfReactants><speciesReference species="{a}"/></listOfReactants>'
        f'<listOfProducts><speciesReference species="{b}"/></listOfProducts>'
        f"<kineticLaw>{math_of(rate)}</kineticLaw></reaction>"
        for a, b, rate in (
            ("A", "B", "<ci>A</ci>"),
            ("B", "C", "<apply><times/><cn>1000</cn><ci>B</ci><ci>B</ci></apply>"),
        )
    )
    event = (
        "<listOfEvents><event><trigger>"
        + math_of("<apply><lt/><ci>A</ci><cn>0.2</cn></apply>")
        + '</trigger><listOfEventAssignments><eventAssignment variable="A">'
        + math_of("<cn>1</cn>")
        + "</eventAssignment></listOfEventAssignments></event></listOfEvents>"
    )
    return (
        '<?xml version="1.0" encoding="UTF-8"?>'
        '<sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4"><model>'
        '<listOfCompartments><compartment id="cell" size="1"/></listOfCompartments>'
        f"<listOfSpecies>{species}</listOfSpecies><listOfReactions>{reactions}</listOfReactions>"
        f"{event if with_event else ''}</model></sbml>"
    )


def load(with_event, rtol):
    import roadrunner

    model = roadrunner.RoadRunner(sbml(with_event))
    model.integrator.relative_tolerance = rtol
    model.integrator.absolute_tolerance = 1e-6 * rtol
    return model


def chain(rtol):
    return list(load(False, rtol).simulate(0, 5, 51)[-1])


def refilled_chain(rtol):
    return list(load(True, rtol).simulate(0, 10, 51)[-1])


def chain_sensitivities(rtol):
    model = load(False, rtol)
    model.addParameter("k", 1.0, True)
    return [model.timeSeriesSensitivities(0, 1, 3)[0][-1]]


# A case has an exact result, the words of its refusal, or None.
pulse = (1.2 - 0.8 * (math.pi - 2 * math.asin(0.8))) / (2 * math.pi)
HOSTS = {
    "cantera": {
        ignition: None,
        single_steps: None,
        piston: None,
        pulsed_inflow: [HELD + 5 * pulse],
        changed_inflow: [HELD + 1.505],
        sensitivity: "sensitivities",
        preconditioner: "iterative",
    },
    "sundae": {
        robertson: None,
        robertson_with_jacobian: None,
        robertson_banded: None,
        robertson_to_event: None,
        robertson_iterative: "iterative",
    },
    "roadrunner": {chain: None, refilled_chain: None, chain_sensitivities: "sensitivities"},
}


def check_refusal(case, words):
    """The host raises an error, and the cause is on the error stream."""
    stream = os.dup(2)
    with tempfile.TemporaryFile("w+") as log:
        os.dup2(log.fileno(), 2)
        try:
            case(RTOL)
        except RuntimeError:
            log.seek(0)
            assert words in log.read(), case.__name__
        else:
            raise AssertionError(f"{case.__name__} was not refused")
        finally:
            os.dup2(stream, 2)


def main(host, action):
    saved = Path(f"{host}.json")
    known = json.loads(saved.read_text()) if action == "check" else {}
    for case, expected in HOSTS[host].items():
        name = case.__name__
        if isinstance(expected, str):
            if action == "check":
                check_refusal(case, expected)
            continue
        if action == "record":
            known[name] = expected or case(1e-12)
        else:
            case(1e-3)  # loads what the first run would
        start = time.process_time()
        values = case(RTOL)
        seconds = time.process_time() - start
        error = np.max(np.abs(np.divide(values, known[name]) - 1))
        solver = "CVODE" if action == "record" else "decader"
        print(f"{host} {name:24} {solver:8} {1e3 * seconds:6.1f} ms, error {error:.1e}", flush=True)
        assert action == "record" or error < 10 * RTOL, name
    saved.write_text(json.dumps(known))


main(*sys.argv[1:])
