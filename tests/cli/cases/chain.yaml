# A chain with a tiny seed: R' = 1e-20 F + 1000 R F in kmol/m^3, beside a quick reaction that has
# nothing to do with it. No heat is set free.
phases:
- name: chain
  thermo: ideal-gas
  kinetics: gas
  state: {T: 1000, P: 8314462.61815324, Y: {F: 1}}
species:
- {name: F, composition: {Ar: 1}, thermo: {model: constant-cp, cp0: 20786}}
- {name: R, composition: {Ar: 1}, thermo: {model: constant-cp, cp0: 20786}}
- {name: A, composition: {Ar: 1}, thermo: {model: constant-cp, cp0: 20786}}
- {name: B, composition: {Ar: 1}, thermo: {model: constant-cp, cp0: 20786}}
reactions:
- {equation: F => R, rate-constant: {A: 1.0e-20, b: 0, Ea: 0}}
- {equation: F + R => 2 R, rate-constant: {A: 1000, b: 0, Ea: 0}}
- {equation: A => B, rate-constant: {A: 1, b: 0, Ea: 0}}
