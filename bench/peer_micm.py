"""MICM's vectorised Rosenbrock solvers. They are handed each cell's rate constants for nothing."""

import re
from collections.abc import Mapping, Sequence
from ctypes import c_double
from typing import Any

import numpy as np
from binding import Model, Numbers
from contender import Choice, Contender, TooSlow, clock
from workloads import Work, peer_module

TERM = re.compile(r"([+-]?)\s*([\d.]*)\s*([A-Za-z_]\w*)")


def terms(side: str, species: list[str]) -> list[tuple[str, float]]:
    return [
        (name, float(sign + (amount or "1")))
        for sign, amount, name in TERM.findall(side)
        if name in species
    ]


def equations(model: Model) -> list[list[list[tuple[str, float]]]]:
    """The variable reactants and products of each reaction."""
    texts = (model.mechanism.text("reaction_equation", i) for i in range(model.reaction_count))
    return [[terms(side, model.species) for side in text.split("=")] for text in texts]


def effective_constants(work: Work) -> Numbers:
    """Each cell's rate constants, times the fixed reactants.

    Where all concentrations are 1, a reaction's share of a species' rate is that product times the
    species' net change."""
    model = work.model()
    ones = np.ones(len(model.species))
    weights = np.random.default_rng(0).uniform(1, 2, len(ones))
    weight = dict(zip(model.species, weights, strict=True))
    changes = np.array(
        [
            sum(weight[name] * amount for name, amount in products)
            - sum(weight[name] * amount for name, amount in reactants)
            for reactants, products in equations(model)
        ]
    )
    shares = np.empty((work.count, model.reaction_count))
    for cell, row in enumerate(shares):
        model.reactor.call("set_temperature", float(work.cells["temperature"][cell]))
        model.problem()
        model.reactor.call("shares", c_double(work.cells["frozen_time"][cell]), ones, weights, row)
    return np.asarray(shares / np.where(changes != 0, changes, np.inf))


def configuration(model: Model) -> Any:
    parts = peer_module("musica.mechanism_configuration")
    species = {name: parts.Species(name=name) for name in model.species}
    gas = parts.Phase(name="gas", species=list(species.values()))
    reactions = [
        parts.UserDefined(
            name=f"R{index}",
            reactants=[(species[name], amount) for name, amount in reactants],
            products=[(species[name], amount) for name, amount in products],
            gas_phase=gas,
        )
        for index, (reactants, products) in enumerate(equations(model))
    ]
    return parts.Mechanism(
        name="m", species=list(species.values()), phases=[gas], reactions=reactions
    )


class Micm(Contender):
    most_cells = 1024

    @staticmethod
    def choices(work: Work) -> Mapping[str, Sequence[str]]:
        """The cells of one call share their steps, so fewer of them can be faster."""
        return {
            "method": ["rosenbrock", "rosenbrock_dae4", "rosenbrock_dae6"],
            "cells_per_call": ["4", "16", "128"],
            "first_step": ["0", "0.1", "10", "100"],
        }

    def __init__(self, work: Work, choice: Choice) -> None:
        super().__init__(work, choice)
        self.musica = peer_module("musica")
        self.model = work.model()
        method = getattr(self.musica.SolverType, choice["method"])
        self.solver = self.musica.MICM(mechanism=configuration(self.model), solver_type=method)
        self.width = int(self.musica.micm.micm.vector_size(method))
        self.constants: Numbers | None = None

    def interleaved(self, rows: Numbers, order: list[int]) -> Any:
        """MICM keeps `width` cells side by side."""
        table = np.empty_like(rows)
        table[:, order] = rows
        blocks = table.reshape(-1, self.width, len(order)).transpose(0, 2, 1)
        return self.musica.backend.get_backend().VectorDouble(blocks.ravel().tolist())

    def new_state(self, rtol: float, size: int) -> Any:
        self.solver.set_solver_parameters(
            self.musica.micm.RosenbrockSolverParameters(
                relative_tolerance=rtol,
                absolute_tolerances=[rtol * self.work.scale] * len(self.model.species),
                h_start=float(self.choice["first_step"]),
                max_number_of_steps=10**6,
            )
        )
        state = self.solver.create_state(size)
        state.set_conditions([300.0] * size, [1e5] * size)
        return state

    def run(self, rtol: float) -> tuple[Numbers, float]:
        work = self.work
        if self.constants is None:
            self.constants = effective_constants(work)
        size = min(int(self.choice["cells_per_call"]), work.count)
        state = self.new_state(rtol, size)
        inner = state.get_internal_state()
        species = [state.get_species_ordering()[name] for name in self.model.species]
        places = state.get_user_defined_rate_parameters_ordering()
        reactions = [places[f"USER.R{index}"] for index in range(self.model.reaction_count)]
        values = np.full_like(work.cells["state"], np.nan)
        spent = 0.0
        for first in range(0, work.count, size):
            cells = slice(first, first + size)
            inner.concentrations[:] = self.interleaved(work.cells["state"][cells], species)
            inner.user_defined_rate_parameters[:] = self.interleaved(
                self.constants[cells], reactions
            )
            began = clock()
            result = self.solver.solve(state, work.interval)
            spent += clock() - began
            if spent > self.allowance:
                raise TooSlow
            if result.state.name == "Converged":
                blocks = np.array(list(inner.concentrations)).reshape(-1, len(species), self.width)
                values[cells] = blocks.transpose(0, 2, 1).reshape(size, -1)[:, species]
        return values, spent

    def remark(self) -> str:
        return f"musica {self.musica.__version__}"
