description: Hydrogen is made from a finite store, and burnt with an order of 0.25.

phases:
- name: gas
  thermo: ideal-gas
  species: [{laws.yaml/species: [H2, O2, H2O, H2O2, AR]}]
  kinetics: gas
  state: {T: 1000, P: 1e5, X: {H2O2: 1, O2: 2, AR: 97}}

reactions:
- equation: H2O2 => H2 + O2
  rate-constant: {A: 1000, b: 0, Ea: 0}
- equation: 2 H2 + O2 => 2 H2O
  rate-constant: {A: 0.1, b: 0, Ea: 0}
  orders: {H2: 0.25, O2: 0.1}
