"""Ignition delays by each criterion, and mixtures, against Cantera."""

import csv
import functools
import json
import subprocess

import cantera
import numpy as np
import pytest
from corpus import CORPUS

# The mechanism, the fuel, the pressure in atm, and temperatures.
CASES = {
    "hydrogen": ("h2o2", "H2:1", 2, (950, 1100, 1600)),
    "methane": ("gri30", "CH4:1", 10, (1000, 1400, 2000)),
    "heptane": ("nc7_ver3.1_mech", "NC7H16:1", 20, (700, 820, 1200)),
}
AIR = "O2:1,N2:3.76"


def decader(build, *arguments, given=None):
    command = list(map(str, [build / "decader", *arguments]))
    done = subprocess.run(command, input=given, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done


def rows(done):
    return list(csv.DictReader(done.stdout.splitlines()))


def peak_time(t, values):
    k = np.argmax(values)
    a, b, _ = np.polyfit(t[k - 1 : k + 2] - t[k], values[k - 1 : k + 2], 2)
    return t[k] - b / (2 * a)


@functools.cache
def delays(gas, temperature, pressure, mixture, end):
    """At constant volume, with dT/dt from the heat release at each step."""
    gas.TPX = temperature, pressure, mixture
    reactor = cantera.IdealGasMoleReactor(gas, clone=False)
    net = cantera.ReactorNet([reactor])
    net.rtol, net.atol, net.max_steps = 1e-7, 1e-18, 1_000_000
    if gas.n_species > 200:
        net.derivative_settings = {"skip-third-bodies": True, "skip-falloff": True}
        net.preconditioner = cantera.AdaptivePreconditioner()
    path, hydroxyl = [], gas.species_index("OH")
    while net.time < end:
        t, phase = net.step(), reactor.phase
        heat = -phase.partial_molar_int_energies @ phase.net_production_rates
        path.append((t, phase.T, heat / (phase.density * phase.cv), phase.Y[hydroxyl]))
    t, temperatures, slopes, fractions = np.transpose(path)
    k = np.argmax(temperatures > temperature + 400)
    near = slice(k - 2, k + 1)
    cool = temperatures < 1000
    two_stages = cool.any() and slopes[cool].max() > 1.5 * abs(slopes[cool][-1])
    return {
        "rise:400": np.polyfit(temperatures[near] - temperature - 400, t[near], 2)[-1]
        if k
        else None,
        "steepest": peak_time(t, slopes),
        "peak:OH": peak_time(t, fractions),
        "first": peak_time(t[cool], slopes[cool]) if two_stages else np.nan,
    }


@pytest.mark.parametrize("case", CASES)
def test_each_criterion_matches_cantera_in_a_sweep(build, oracle, case):
    name, fuel, atmospheres, temperatures = CASES[case]
    file = CORPUS / "cantera" / f"{name}.yaml"
    gas = oracle(file)
    gas.set_equivalence_ratio(0.8, fuel, AIR)
    mixture = tuple(gas.X)
    options = [file, "--fuel", fuel, "--phi", 0.8, "--pressure", f"{atmospheres}atm"]
    options += ["--temperature", ",".join(map(str, temperatures)), "--evaluation", "tables"]
    ends = {}
    for criterion in ("peak:OH", "steepest", "rise:400"):
        found = rows(decader(build, "ignition", *options, "--ignition", criterion))
        for row, temperature in zip(found, temperatures, strict=True):
            delay = float(row["ignition_delay"])
            end = ends.setdefault(temperature, 1.5 * delay)
            wanted = delays(gas, temperature, atmospheres * cantera.one_atm, mixture, end)
            first = float(row["first_stage_delay"] or "nan")
            assert delay == pytest.approx(wanted[criterion], rel=2e-4), (criterion, temperature)
            assert first == pytest.approx(wanted["first"], rel=2e-4, nan_ok=True), temperature
            assert np.isfinite(first) == (case == "heptane" and temperature < 900)


def test_a_dilute_mixture_ignites_in_a_run_a_batch_and_a_sweep(build, oracle, tmp_path):
    file, mixture = CORPUS / "cantera" / "gri30.yaml", "CH4:0.5,O2:1,AR:98.5"
    options = ["--temperature", 1600, "--composition", mixture, "--reactor", "constant-volume"]
    said = decader(build, "run", file, *options, "--to", 0.1).stderr
    assert "no ignition" not in said
    assert "the steepest rise is at 0.0049" in said
    wanted = delays(oracle(file), 1600, cantera.one_atm, mixture, 0.1)
    for criterion in ("steepest", "peak:OH"):
        asked, stats = [*options, "--ignition", criterion], tmp_path / "stats.json"
        decader(build, "run", file, *asked, "--to", 0.1, "--stats", stats)
        found = [
            json.loads(stats.read_text()),
            *rows(decader(build, "batch", file, "-", *asked, "--to", 0.1, given="time\n0\n")),
            *rows(decader(build, "ignition", file, *asked)),
        ]
        values = [float(each["ignition_delay"]) for each in found]
        assert values == pytest.approx([wanted[criterion]] * 3, rel=2e-4)


@pytest.mark.parametrize(
    ("fuel", "oxidizer"),
    [("CH4:1", AIR), ("CH3OH:2,CO:1,NH3:1,CO2:1", "O2:1,N2O:1,AR:5,H2O:1,H2:0.1")],
)
def test_the_equivalence_ratio_is_canteras(build, oracle, fuel, oxidizer):
    file = CORPUS / "cantera" / "gri30.yaml"
    gas = oracle(file)
    gas.set_equivalence_ratio(0.7, fuel, oxidizer)
    options = ["--phi", 0.7, "--fuel", fuel, "--oxidizer", oxidizer, "--basis", "mole"]
    start = rows(decader(build, "run", file, *options, "--temperature", 300, "--to", 1e-9))[0]
    assert [float(start[name]) for name in gas.species_names] == pytest.approx(gas.X, rel=1e-12)
