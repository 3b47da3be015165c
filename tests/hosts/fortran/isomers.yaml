# A => B at 2/s releases 1e7 J/kmol, and cp is 4e4 J/kmol/K, so T = T0 + 250 K * Y_B.
phases:
- name: isomers
  thermo: ideal-gas
  elements: [Ar]
  species: [A, B]
  kinetics: gas
  state: {T: 1000, P: 1e5, Y: {A: 1}}
species:
- name: A
  composition: {Ar: 1}
  thermo: {model: constant-cp, T0: 300, h0: 1e7, s0: 0, cp0: 4e4}
- name: B
  composition: {Ar: 1}
  thermo: {model: constant-cp, T0: 300, h0: 0, s0: 0, cp0: 4e4}
reactions:
- equation: A => B
  rate-constant: {A: 2, b: 0, Ea: 0}
