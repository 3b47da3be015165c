"""The cases of AtChem2 and MusicBox, as they stand, against those programs' results."""

import io
import subprocess

import numpy as np
import pandas as pd
import pytest
from acom_music_box import MusicBox
from binding import Reactor
from corpus import CORPUS
from musica.micm.solver_parameters import RosenbrockSolverParameters

# With the relative difference that AtChem2's own tolerances allow.
FOLDERS = {
    "env_model_1": 1e-2,
    "env_model_2": 1e-2,
    "short_ext1": 1e-3,
    "spec_model_1": 1e-2,
    "spec_yes_env_no_with_jfac": 1e-2,
    "spec_yes_env_yes": 1e-3,
}


def run(build, *arguments):
    command = [str(item) for item in (build / "decader", "run", *arguments)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return pd.read_csv(io.StringIO(done.stdout), index_col="time")


def output(folder, name, **options):
    path = folder / "output" / f"{name}.output.cmp"
    return pd.read_csv(path, sep=r"\s+", keep_default_na=False, **options)


def rates_of(folder, name, side):
    """The file has each rate times the species' coefficient on that side."""
    table = output(folder, name)
    sides = [[part.split("+") for part in text.split("=")] for text in table.reaction]
    table["reactants"] = [each[0] for each in sides]
    table["rate"] /= [
        each[side].count(species) for each, species in zip(sides, table.speciesName, strict=True)
    ]
    return table


def expect_close(found, wanted, rtol, atol):
    assert list(found.index) == list(wanted.index)
    for name in wanted.columns:
        np.testing.assert_allclose(found[name], wanted[name], rtol, atol, err_msg=name)


@pytest.mark.parametrize("name", FOLDERS)
def test_concentrations_are_atchem2s(build, name):
    folder = CORPUS / "atchem2" / name
    found = run(build, folder)
    expect_close(found, output(folder, "speciesConcentrations", index_col="t"), FOLDERS[name], 1)
    final = output(folder, "finalModelState", header=None, index_col=0)[1].astype(float)
    np.testing.assert_allclose(found.iloc[-1][final.index], final, FOLDERS[name], 1)


# spec_yes_env_yes ends before its first output of rates.
@pytest.mark.parametrize("name", [name for name in FOLDERS if name != "spec_yes_env_yes"])
def test_rates_are_atchem2s(build, name):
    """AtChem2 prints the rates of CVODE's last evaluation, up to 100 s after the printed time.

    So one instant in that span must fit all. Its RMS norm lets one of n species be off by sqrt(n)
    atol, which matters for the rarest radicals: their reactions get up to a tenth more.
    """
    folder = CORPUS / "atchem2" / name
    atol = float(next(folder.rglob("solver.parameters")).read_text().split()[0])
    wanted = pd.concat([rates_of(folder, "lossRates", 0), rates_of(folder, "productionRates", 1)])
    times = [time + delay for time in sorted(set(wanted.time)) for delay in range(101)]
    states = run(build, folder, "--at", ",".join(map(str, times)), "--to", times[-1])
    reactor = Reactor(build / "lib" / ".libs" / "libdecader.so", folder)
    for time, rows in wanted.groupby("time"):
        reactions, rates = rows.reactionNumber.to_numpy() - 1, rows.rate.to_numpy()
        rarest = np.array([states.loc[time, names].min() for names in rows.reactants])
        noise = np.sqrt(len(states.columns)) * atol
        allowed = (1e-2 + noise / np.maximum(rarest, 10 * noise)) * (abs(rates) + 1)
        errors = [
            np.max(abs(reactor.reaction_rates(t, np.array(y))[reactions] - rates) / allowed)
            for t, y in states.loc[time : time + 100].iterrows()
        ]
        assert min(errors) < 1, time
    reactor.close()


def plain_names(table):
    amounts = table.set_index("time.s").filter(like="CONC.")
    return amounts.rename(columns=lambda name: name.split(".")[1])


@pytest.mark.parametrize(("name", "atol"), [("analytical", 1e-9), ("carbon_bond_5", 1e-19)])
def test_concentrations_are_musicboxs(build, name, atol):
    """Its default atol of 1e-3 mol/m3 is above nearly all concentrations, and is tightened."""
    file = CORPUS / "musicbox" / name / "my_config.json"
    found = run(build, file)
    box = MusicBox()
    box.loadJson(str(file))
    tolerances = RosenbrockSolverParameters(1e-7, [atol] * len(found.columns))
    box.solver.set_solver_parameters(tolerances)
    box.state = box.solver.create_state(1)
    wanted = plain_names(box.solve())
    assert set(found.columns) == set(wanted.columns)
    expect_close(found, wanted, 1e-4, 100 * atol)


def test_three_days_of_evolving_conditions_are_musicboxs(build):
    folder = CORPUS / "musicbox" / "chapman"
    wanted = plain_names(pd.read_csv(folder / "expected.csv"))
    expect_close(run(build, folder), wanted, 1e-4, 1e-15)
