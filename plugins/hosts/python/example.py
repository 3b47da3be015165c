"""Hydrogen in air: one ignition and the reactions that decide it, then many cells at once."""

import numpy as np

import decader

mechanism = decader.Mechanism("hydrogen")  # or the path of a Cantera, CHEMKIN or KPP file
reactor = decader.Reactor(
    mechanism, temperature=1000, pressure=101325, composition="H2:2,O2:1,N2:3.76"
)
solver = decader.Solver(reactor, rtol=1e-6, atol=1e-15)

solver.set_events(lambda t, y: reactor.temperature(y) - 1400)
found = solver.sensitivities(0, 1e-3)
print(f"ignition after {found.event_time:.4e} s; d ln(delay) / d ln(k):")
for i in np.argsort(-np.abs(found.event))[:3]:
    print(f"{found.event[i] / found.event_time:8.3f}  {mechanism.reactions[i].equation}")

temperature = np.linspace(900, 1100, 1000)
state = np.tile(reactor.start_state[: mechanism.species_count], (len(temperature), 1))
solver.batch(0, 3e-4, state, temperature=temperature)
print(f"{np.sum(temperature > 1500)} of {len(temperature)} cells have ignited after 0.3 ms")
