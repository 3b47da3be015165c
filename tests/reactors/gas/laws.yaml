description: >-
  One reaction for each rate law, and a species for each form of thermodynamic data. The numbers are
  made up, and only roughly those of hydrogen and oxygen.

units: {length: cm, quantity: mol, activation-energy: cal/mol}

phases:
- name: gas
  thermo: ideal-gas
  species: [H2, O2, H2O, H, O, OH, HO2, H2O2, AR]
  kinetics: gas
  state: {T: 1200, P: 2e5, X: {H2: 2, O2: 1, AR: 4}}

species:
- name: H2
  composition: {H: 2}
  thermo:
    model: NASA7
    temperature-ranges: [200, 1000, 3500]
    data:
    - [3.4, 2.0e-4, 1.0e-7, -2.0e-11, 3.0e-15, -1020, -3.7]
    - [3.1, 6.0e-4, -2.0e-8, 2.0e-12, -1.0e-15, -885, -1.9]
- name: O2
  composition: {O: 2}
  thermo:
    model: NASA7
    temperature-ranges: [200, 1300, 3500]
    data:
    - [3.2, 1.1e-3, -1.0e-7, 0, 0, -1000, 6.1]
    - [4.2, 2.0e-4, 0, 0, 0, -1610, 0.02]
- name: H2O
  composition: {H: 2, O: 1}
  thermo:
    model: NASA9
    temperature-ranges: [200, 1000, 2000, 6000]
    data:
    - [-4.0e+3, 60, 3.4, 1.4e-3, 1.0e-7, 0, 0, -30500, 3.1]
    - [1.0e+4, -200, 3.7, 1.5e-3, -5.0e-8, 0, 0, -29000, 0.8]
    - [0, -900, 6.5, 1.5e-4, 0, 1.0e-13, -1.0e-17, -26700, -18.2]
- name: H
  composition: {H: 1}
  thermo: {model: constant-cp, T0: 298.15, h0: 218 kJ/mol, s0: 115 J/mol/K, cp0: 20.8 J/mol/K}
- name: O
  composition: {O: 1}
  thermo: {model: constant-cp, T0: 298.15, h0: 249 kJ/mol, s0: 161 J/mol/K, cp0: 21 J/mol/K}
- name: OH
  composition: {O: 1, H: 1}
  thermo: {model: constant-cp, T0: 298.15, h0: 37 kJ/mol, s0: 184 J/mol/K, cp0: 31 J/mol/K}
- name: HO2
  composition: {O: 2, H: 1}
  thermo: {model: constant-cp, T0: 298.15, h0: 12 kJ/mol, s0: 229 J/mol/K, cp0: 44 J/mol/K}
- name: H2O2
  composition: {O: 2, H: 2}
  thermo: {model: constant-cp, T0: 298.15, h0: -136 kJ/mol, s0: 234 J/mol/K, cp0: 58 J/mol/K}
- name: AR
  composition: {Ar: 1}
  thermo: {model: constant-cp, T0: 298.15, h0: 0, s0: 155 J/mol/K, cp0: 20.8 J/mol/K}

reactions:
- equation: H + O2 <=> O + OH
  rate-constant: {A: 3.0e+15, b: -0.4, Ea: 16500}
- equation: O + H2 <=> H + OH
  rate-constant: {A: 5.0e+4, b: 2.7, Ea: 6300}
  duplicate: true
- equation: O + H2 <=> H + OH
  rate-constant: {A: -1.0e+3, b: 2.7, Ea: 6300}
  negative-A: true
  duplicate: true
- equation: H2 + OH => H2O + H
  rate-constant: {A: 2.0e+8, b: 1.5, Ea: 3400}
- equation: H2O + H => H2 + OH
  rate-constant: {A: 9.0e+8, b: 1.5, Ea: 18500}
- equation: HO2 + H => 2 OH
  rate-constant: {A: 7.0e+13, b: 0, Ea: 0}
- equation: 2 H + M <=> H2 + M
  type: three-body
  rate-constant: {A: 1.0e+18, b: -1, Ea: 0}
  efficiencies: {H2: 2.5, H2O: 12, AR: 0}
- equation: 2 O + AR <=> O2 + AR
  rate-constant: {A: 2.0e+13, b: 0, Ea: -1800}
- equation: H + O2 (+M) <=> HO2 (+M)
  type: falloff
  low-P-rate-constant: {A: 6.0e+20, b: -1.7, Ea: 500}
  high-P-rate-constant: {A: 1.5e+12, b: 0.6, Ea: 0}
  Troe: {A: 0.7, T3: 100, T1: 1800, T2: 5000}
  default-efficiency: 0.8
  efficiencies: {H2O: 11, O2: 0.5}
- equation: H + OH (+H2O) <=> H2O (+H2O)
  type: falloff
  low-P-rate-constant: {A: 4.0e+23, b: -2, Ea: 0}
  high-P-rate-constant: {A: 2.0e+13, b: 0.2, Ea: -100}
- equation: H + O (+M) <=> OH (+M)
  type: falloff
  low-P-rate-constant: {A: 5.0e+18, b: -1, Ea: 0}
  high-P-rate-constant: {A: 1.0e+12, b: 0, Ea: 0}
  SRI: {A: 0.5, B: 200, C: 1000, D: 1.2, E: 0.1}
  efficiencies: {H2O: 5}
- equation: O + OH (+M) <=> HO2 (+M)
  type: falloff
  low-P-rate-constant: {A: 1.0e+17, b: 0, Ea: 0}
  high-P-rate-constant: {A: 1.0e+12, b: 0.1, Ea: 0}
  Tsang: {A: 0.9, B: -1.0e-4}
- equation: HO2 + O (+M) <=> O2 + OH (+M)
  type: chemically-activated
  low-P-rate-constant: {A: 3.0e+13, b: 0, Ea: 0}
  high-P-rate-constant: {A: 1.0e+8, b: 0.3, Ea: 400}
  Troe: {A: 0.6, T3: 1.0e-30, T1: 1.0e+30}
  efficiencies: {H2: 2}
- equation: H2O2 <=> 2 OH
  type: pressure-dependent-Arrhenius
  rate-constants:
  - {P: 0.1 atm, A: 1.0e+18, b: -2.3, Ea: 48000}
  - {P: 1 atm, A: 3.0e+18, b: -2.1, Ea: 48500}
  - {P: 30 atm, A: 1.0e+17, b: -1.3, Ea: 49000}
- equation: H2O2 + OH <=> HO2 + H2O
  type: pressure-dependent-Arrhenius
  rate-constants:
  - {P: 0.5 atm, A: 2.0e+12, b: 0, Ea: 300}
  - {P: 0.5 atm, A: 7.0e+13, b: 0, Ea: 7300}
  - {P: 5 atm, A: 8.0e+12, b: 0.1, Ea: 300}
  - {P: 5 atm, A: -1.0e+12, b: 0, Ea: 1000}
  - {P: 20 atm, A: 3.0e+13, b: 0, Ea: 500}
- equation: 2 HO2 <=> H2O2 + O2
  type: Chebyshev
  temperature-range: [250, 3000]
  pressure-range: [0.01 atm, 100 atm]
  data:
  - [11.8, 0.3, -0.05, 0.01]
  - [0.6, 0.1, 0.02, -0.004]
  - [-0.1, 0.03, 0.01, 0.002]
- equation: H2O2 + H <=> HO2 + H2
  type: Blowers-Masel
  rate-constant: {A: 4.0e+13, b: 0.1, Ea0: 14000, w: 100000}
- equation: H2O + O (+M) <=> H2O2 (+M)
  type: linear-Burke
  colliders:
  - name: M
    type: falloff
    low-P-rate-constant: {A: 1.0e+19, b: -1, Ea: 20000}
    high-P-rate-constant: {A: 1.0e+12, b: 0, Ea: 21000}
    Troe: {A: 0.5, T3: 300, T1: 2500}
  - name: H2O
    efficiency: {A: 0.9, b: 0.3, Ea: -200}
    type: pressure-dependent-Arrhenius
    rate-constants:
    - {P: 0.01 atm, A: 1.0e+9, b: 0, Ea: 20000}
    - {P: 100 atm, A: 1.0e+12, b: 0, Ea: 20500}
  - name: AR
    efficiency: {A: 0.2, b: 0.1, Ea: 50}
- equation: H2 + 0.5 O2 => H2O
  rate-constant: {A: 1.0e+10, b: 0, Ea: 35000}
  orders: {H2: 0.25, O2: 1.5}
- equation: H2O2 + H2 => 2 H2O
  rate-constant: {A: 1.0e+3, b: 0, Ea: 30000}
  orders: {H2O2: 0, H2: -0.3, OH: 0.5}
  negative-orders: true
  nonreactant-orders: true
- equation: 2 H2O2 <=> 2 H2O + 2 O
  rate-constant: {A: 1.0e+12, b: 0, Ea: 60000}
- equation: HO2 + OH <=> O2 + H + OH
  rate-constant: {A: 1.0e+14, b: 0, Ea: 47000}
