/** Physical constants, CODATA 2022, in SI units unless the name says otherwise. */
export const CODATA = {
  speedOfLight: 299_792_458,
  planck: 6.62607015e-34,
  elementaryCharge: 1.602176634e-19,
  avogadro: 6.02214076e23,
  bohrRadius: 5.29177210544e-11,
  hartree: 4.359744722206e-18,
  hartreeInElectronVolts: 27.211386245981,
  atomicTime: 2.4188843265864e-17,
  electronMass: 9.1093837139e-31,
  atomicMassUnit: 1.66053906892e-27,
  protonElectronMassRatio: 1836.152673426,
  deuteronElectronMassRatio: 3670.482967655,
  tritonElectronMassRatio: 5496.92153551,
  alphaElectronMassRatio: 7294.29954171,
  muonElectronMassRatio: 206.7682827,
  fineStructure: 7.2973525643e-3,
  /** Sizes of g-factors: a nucleus's in nuclear magnetons, a lepton's in its own magneton. */
  gFactor: {
    electron: 2.00231930436092,
    muon: 2.00233184123,
    proton: 5.5856946893,
    deuteron: 0.8574382335,
    triton: 5.95792493,
  },
} as const;
