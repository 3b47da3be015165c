# Made-up data that uses most of Cantera's format.
units: {length: cm, quantity: mol, activation-energy: cal/mol, energy: kJ}

elements:
- {symbol: Q, atomic-weight: 7.5}

phases:
- name: gas
  thermo: ideal-gas
  elements: [H, Q, Ar]
  species:
  - species: [A, B, C, D]
  - inert: all
  kinetics: gas
  reactions:
  - reactions: all
  - optional: declared-species
  skip-undeclared-third-bodies: true
  rate-multipliers: {1: 2.5}
  state: {T: 1100, P: 2.5 bar, X: "A:1, B:2, C:3, D:0.5, AR:4"}

species:
- name: A
  composition: {H: 1}
  thermo: &light
    model: NASA7
    temperature-ranges: [200, 1000, 4000]
    data:
    - [2.5, 1.0e-3, 0, 0, 0, 900, 1.5]
    - [3.5, 0, 0, 0, 0, 400, -4.408]
- name: B
  composition: {H: 2}
  thermo: {model: constant-cp, T0: 300 K, h0: -12, s0: 0.13, cp0: 7 cal/mol/K}
- name: C
  composition: {Q: 1}
  thermo: *light
- name: D
  composition: {H: 1, Q: 1}
  thermo:
    model: NASA9
    temperature-ranges: [200, 6000]
    data:
    - [1.0e+4, -100, 4, 1.0e-4, 0, 0, 0, -800, 3]

inert:
- {name: AR, composition: {Ar: 1}, thermo: {model: constant-cp, cp0: 0.0208}}

reactions:
- equation: B + C <=> D + A
  rate-constant: {A: 2.0e+6, b: 0.5, Ea: 3000}
- equation: 2 A + M <=> B + M
  rate-constant: [3.0e+13, -1, 0]
  efficiencies: {B: 2.5, XE: 9}
  default-efficiency: 0.8
- equation: A + C + AR <=> D + AR
  type: three-body
  rate-constant: {A: 4.0e+4 m^6/kmol^2/s, b: 0, Ea: 2 kJ/mol}
  efficiencies: {AR: 0.7}
- equation: A + C (+ M) <=> D (+ M)
  type: falloff
  low-P-rate-constant: {A: 1.0e+14, b: -1, Ea: 0}
  high-P-rate-constant: {A: 1.0e+7, b: 0, Ea: 100}
  Troe: {A: 0.6, T3: 100, T1: 2000, T2: 5000}
- equation: 2 A (+D) <=> B (+D)
  type: chemically-activated
  low-P-rate-constant: {A: 1.0e+7, b: 0, Ea: 0}
  high-P-rate-constant: {A: 30, b: 0, Ea: 0}
  SRI: {A: 0.5, B: 200, C: 900, D: 1.1, E: 0.1}
- equation: B (+M) => 2 A (+M)
  type: falloff
  units: {quantity: molec, activation-energy: K}
  low-P-rate-constant: {A: 1.0e-16, b: 0, Ea: 500}
  high-P-rate-constant: {A: 200, b: 0, Ea: 0.05 eV}
  Tsang: {A: 0.9, B: -1.0e-4}
- equation: 2 D <=> B + 2 C
  type: pressure-dependent-Arrhenius
  rate-constants:
  - {P: 10 atm, A: 5.0e+7, b: 0, Ea: 0}
  - {P: 1.0e+5, A: 2.0e+7, b: 0, Ea: 0}
  - {P: 1.0e+5, A: -1.0e+6, b: 0, Ea: 100}
- equation: A + D => B + C
  type: Chebyshev
  temperature-range: [300, 2000]
  pressure-range: [0.1 atm, 10 atm]
  data: [[7, 0.2], [0.5, -0.1], [0.03, 0.01]]
- equation: 2 C + B <=> D + A + C
  type: Blowers-Masel
  rate-constant: {A: 1.0e+12, b: 0, Ea0: 5000, w: 1.0e+5}
- equation: B + D (+M) <=> 3 A + C (+M)
  type: linear-Burke
  colliders:
  - name: M
    type: pressure-dependent-Arrhenius
    rate-constants: [{P: 1 atm, A: 1.0e+6, b: 0, Ea: 0}, {P: 20 atm, A: 9.0e+6, b: 0, Ea: 0}]
  - {name: B, efficiency: {A: 3, b: 0.1, Ea: 200}}

optional:
- units: {length: m, time: min}
- equation: 0.5 B + C => D
  rate-constant: {A: -300, b: 0, Ea: 0}
  negative-A: true
  orders: {B: 0.25, AR: -0.5}
  negative-orders: true
  nonreactant-orders: true
- equation: A + XE => A + XE
  rate-constant: [1, 0, 0]
