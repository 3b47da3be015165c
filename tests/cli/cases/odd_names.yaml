description: Isomers with awkward names and equal thermo data. The first decays at the rate 1/s.
phases:
- name: gas
  thermo: ideal-gas
  elements: [C]
  species: ['C3-1,2', '=A1', 'say"x"', '[b](s)', '-neg', '@at', '+p']
  kinetics: gas
  state: {T: 500, P: 1e5, X: {'C3-1,2': 1}}
species:
- {name: 'C3-1,2', composition: {C: 3}, thermo: &flat {model: constant-cp, cp0: 3.0e4}}
- {name: '=A1', composition: {C: 3}, thermo: *flat}
- {name: 'say"x"', composition: {C: 3}, thermo: *flat}
- {name: '[b](s)', composition: {C: 3}, thermo: *flat}
- {name: '-neg', composition: {C: 3}, thermo: *flat}
- {name: '@at', composition: {C: 3}, thermo: *flat}
- {name: '+p', composition: {C: 3}, thermo: *flat}
reactions:
- {equation: 'C3-1,2 => =A1', rate-constant: {A: 1, b: 0, Ea: 0}}
