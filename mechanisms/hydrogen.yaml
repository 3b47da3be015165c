# Hydrogen in air. The rate constants, and the thermodynamic fits that go with them, are those of
#   J. Li, Z. Zhao, A. Kazakov and F. L. Dryer, An updated comprehensive kinetic model of hydrogen
#   combustion, International Journal of Chemical Kinetics 36 (2004) 566-575,
# with nitrogen as the bath gas. The start is a stoichiometric mixture, which soon ignites.
units: {length: cm, quantity: mol, activation-energy: cal/mol}

phases:
- name: hydrogen
  thermo: ideal-gas
  kinetics: gas
  state: {T: 1000, P: 1 atm, X: {H2: 2, O2: 1, N2: 3.76}}
  end-time: 1 ms

reactions:
# The chain
- equation: H + O2 <=> O + OH
  rate-constant: {A: 3.547e+15, b: -0.406, Ea: 16599}
- equation: O + H2 <=> H + OH
  rate-constant: {A: 5.08e+4, b: 2.67, Ea: 6290}
- equation: H2 + OH <=> H2O + H
  rate-constant: {A: 2.16e+8, b: 1.51, Ea: 3430}
- equation: O + H2O <=> 2 OH
  rate-constant: {A: 2.97e+6, b: 2.02, Ea: 13400}

# Recombination
- equation: H2 + M <=> 2 H + M
  rate-constant: {A: 4.577e+19, b: -1.4, Ea: 104380}
  efficiencies: {H2: 2.5, H2O: 12}
- equation: 2 O + M <=> O2 + M
  rate-constant: {A: 6.165e+15, b: -0.5, Ea: 0}
  efficiencies: {H2: 2.5, H2O: 12}
- equation: O + H + M <=> OH + M
  rate-constant: {A: 4.714e+18, b: -1, Ea: 0}
  efficiencies: {H2: 2.5, H2O: 12}
- equation: H + OH + M <=> H2O + M
  rate-constant: {A: 3.8e+22, b: -2, Ea: 0}
  efficiencies: {H2: 2.5, H2O: 12}

# Hydroperoxyl
- equation: H + O2 (+M) <=> HO2 (+M)
  type: falloff
  high-P-rate-constant: {A: 1.475e+12, b: 0.6, Ea: 0}
  low-P-rate-constant: {A: 6.366e+20, b: -1.72, Ea: 524.8}
  Troe: {A: 0.8, T3: 1.0e-30, T1: 1.0e+30}
  efficiencies: {H2: 2, H2O: 11, O2: 0.78}
- equation: HO2 + H <=> H2 + O2
  rate-constant: {A: 1.66e+13, b: 0, Ea: 823}
- equation: HO2 + H <=> 2 OH
  rate-constant: {A: 7.079e+13, b: 0, Ea: 295}
- equation: HO2 + O <=> O2 + OH
  rate-constant: {A: 3.25e+13, b: 0, Ea: 0}
- equation: HO2 + OH <=> H2O + O2
  rate-constant: {A: 2.89e+13, b: 0, Ea: -497}

# Peroxide
- equation: 2 HO2 <=> H2O2 + O2
  rate-constant: {A: 4.2e+14, b: 0, Ea: 11982}
  duplicate: true
- equation: 2 HO2 <=> H2O2 + O2
  rate-constant: {A: 1.3e+11, b: 0, Ea: -1629.3}
  duplicate: true
- equation: H2O2 (+M) <=> 2 OH (+M)
  type: falloff
  high-P-rate-constant: {A: 2.951e+14, b: 0, Ea: 48430}
  low-P-rate-constant: {A: 1.202e+17, b: 0, Ea: 45500}
  Troe: {A: 0.5, T3: 1.0e-30, T1: 1.0e+30}
  efficiencies: {H2: 2.5, H2O: 12}
- equation: H2O2 + H <=> H2O + OH
  rate-constant: {A: 2.41e+13, b: 0, Ea: 3970}
- equation: H2O2 + H <=> HO2 + H2
  rate-constant: {A: 4.82e+13, b: 0, Ea: 7950}
- equation: H2O2 + O <=> OH + HO2
  rate-constant: {A: 9.55e+6, b: 2, Ea: 3970}
- equation: H2O2 + OH <=> HO2 + H2O
  rate-constant: {A: 1.0e+12, b: 0, Ea: 0}
  duplicate: true
- equation: H2O2 + OH <=> HO2 + H2O
  rate-constant: {A: 5.8e+14, b: 0, Ea: 9557}
  duplicate: true

species:
- name: H2
  composition: {H: 2}
  thermo:
    model: NASA7
    temperature-ranges: [300, 1000, 5000]
    data:
    - [3.298124, 8.249442e-4, -8.143015e-7, -9.475434e-11, 4.134872e-13,
       -1012.521, -3.294094]
    - [2.991423, 7.000644e-4, -5.633829e-8, -9.231578e-12, 1.582752e-15,
       -835.034, -1.35511]
- name: O2
  composition: {O: 2}
  thermo:
    model: NASA7
    temperature-ranges: [300, 1000, 5000]
    data:
    - [3.212936, 1.127486e-3, -5.75615e-7, 1.313877e-9, -8.768554e-13,
       -1005.249, 6.034738]
    - [3.697578, 6.135197e-4, -1.258842e-7, 1.775281e-11, -1.136435e-15,
       -1233.93, 3.189166]
- name: H2O
  composition: {H: 2, O: 1}
  thermo:
    model: NASA7
    temperature-ranges: [300, 1000, 5000]
    data:
    - [3.386842, 3.474982e-3, -6.354696e-6, 6.968581e-9, -2.506588e-12,
       -3.020811e+4, 2.590233]
    - [2.672146, 3.056293e-3, -8.73026e-7, 1.200996e-10, -6.391618e-15,
       -2.989921e+4, 6.862817]
- name: H
  composition: {H: 1}
  thermo:
    model: NASA7
    temperature-ranges: [300, 5000, 5000]
    data:
    - [2.5, 0, 0, 0, 0,
       2.547163e+4, -0.4601176]
    - [2.5, 0, 0, 0, 0,
       2.547163e+4, -0.4601176]
- name: O
  composition: {O: 1}
  thermo:
    model: NASA7
    temperature-ranges: [300, 1000, 5000]
    data:
    - [2.946429, -1.638166e-3, 2.421032e-6, -1.602843e-9, 3.890696e-13,
       2.914764e+4, 2.963995]
    - [2.54206, -2.755062e-5, -3.102803e-9, 4.551067e-12, -4.368052e-16,
       2.92308e+4, 4.920308]
- name: OH
  composition: {H: 1, O: 1}
  thermo:
    model: NASA7
    temperature-ranges: [200, 1000, 6000]
    data:
    - [4.12530561, -3.22544939e-3, 6.52764691e-6, -5.79853643e-9, 2.06237379e-12,
       3346.30913, -0.69043296]
    - [2.86472886, 1.05650448e-3, -2.59082758e-7, 3.05218674e-11, -1.33195876e-15,
       3683.62875, 5.70164073]
- name: HO2
  composition: {H: 1, O: 2}
  thermo:
    model: NASA7
    temperature-ranges: [200, 1000, 3500]
    data:
    - [4.30179801, -4.74912051e-3, 2.11582891e-5, -2.42763894e-8, 9.29225124e-12,
       294.80804, 3.71666245]
    - [4.0172109, 2.23982013e-3, -6.3365815e-7, 1.1424637e-10, -1.07908535e-14,
       111.856713, 3.78510215]
- name: H2O2
  composition: {H: 2, O: 2}
  thermo:
    model: NASA7
    temperature-ranges: [300, 1000, 5000]
    data:
    - [3.388754, 6.569226e-3, -1.485013e-7, -4.625806e-9, 2.471515e-12,
       -1.766315e+4, 6.785363]
    - [4.573167, 4.336136e-3, -1.474689e-6, 2.348904e-10, -1.431654e-14,
       -1.800696e+4, 0.501137]
- name: N2
  composition: {N: 2}
  thermo:
    model: NASA7
    temperature-ranges: [300, 1000, 5000]
    data:
    - [3.298677, 1.40824e-3, -3.963222e-6, 5.641515e-9, -2.444855e-12,
       -1020.9, 3.950372]
    - [2.92664, 1.487977e-3, -5.684761e-7, 1.009704e-10, -6.753351e-15,
       -922.7977, 5.980528]
