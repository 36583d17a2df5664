title: Data-acquisition cards
notes: >
  Thirty cards run to failure: the first case study of the AEXP paper. Its table 3 is under
  [Published fits](#published-fits).
models: [standard, AEXP, Perks4, APW, AWD, EXP, SZMW, BW, APTW]
datasets:
  - id: daq
    file: ../data/daq.csv
    unit: days
    source: &paper "Méndez-González et al., A reliability analysis for electronic devices under an extension of exponentiated perks distribution"
    properties: [residualSurvival, reversedSurvival]
    published:
      - source: *paper
        model: AEXP
        claim: >-
          These cards have a bathtub-shaped failure rate, and AEXP describes them better than seven rivals.
        bathtub: true
        symbols:
          α: { is: alpha, value: 1.254e-2, standardError: 1.778e-4 }
          β: { is: odds, value: 2.741e-7, standardError: 3.557e-11 }
          λ: { is: rate, value: 1.985, standardError: 0.145 }
          θ: { is: power, value: 1.471e-10, standardError: 3.771e-14 }
        printed: { logLikelihood: -79.910, aic: 167.820, bic: 173.425, ks: 9.741e-3, ksP: 0.991 }
      - source: *paper
        model: Perks4
        note: >-
          Our copy of the table is garbled at the K-S distance, which we read as 0.06512.
        symbols:
          α: { is: alpha, value: -10.414, standardError: 1.665 }
          β: { is: beta, value: 0.587, standardError: 0.144 }
          λ: { is: lambda, value: -0.114, standardError: 2.265e-2 }
          θ: { is: theta, value: 9.712e-2, standardError: 1.974e-3 }
        printed: { logLikelihood: -80.449, aic: 168.898, bic: 174.503, ks: 6.512e-2, ksP: 0.894 }
      - source: *paper
        model: APW
        symbols:
          α: { is: odds, value: 0.718, standardError: 1.445e-2 }
          β: { is: shape, value: 0.679, standardError: 3.225e-4 }
          λ: { is: rate, value: 0.238, standardError: 1.422e-2 }
          θ: { is: scale^-shape, value: 6.822e-2, standardError: 5.774e-5 }
        printed: { logLikelihood: -80.011, aic: 168.022, bic: 173.626, ks: 1.459e-3, ksP: 0.923 }
      - source: *paper
        model: AWD
        symbols:
          α: { is: scale2^-shape2, value: 9.788e-2, standardError: 3.547e-5 }
          β: { is: scale1^-shape1, value: 0.259, standardError: 1.997e-2 }
          λ: { is: shape2, value: 0.797, standardError: 0.191 }
          θ: { is: shape1, value: 0.791, standardError: 0.244 }
        printed: { logLikelihood: -83.09, aic: 174.197, bic: 179.802, ks: 0.260, ksP: 0.801 }
      - source: *paper
        model: EXP
        symbols:
          β: { is: odds, value: 0.154, standardError: 6.774e-3 }
          λ: { is: rate, value: 0.741, standardError: 0.314 }
          θ: { is: power, value: 1.1285, standardError: 0.114 }
        printed: { logLikelihood: -80.757, aic: 167.514, bic: 171.717, ks: 0.355, ksP: 0.654 }
      - source: *paper
        model: SZMW
        symbols:
          α: { is: rate, value: 0.119, standardError: 3.569e-2 }
          β: { is: scale^-shape, value: 9.088e-2, standardError: 2.147e-4 }
          λ: { is: shape, value: 0.662, standardError: 0.211 }
        printed: { logLikelihood: -81.175, aic: 168.350, bic: 172.553, ks: 0.113, ksP: 0.789 }
      - source: *paper
        model: BW
        symbols:
          α: { is: a, value: 0.593, standardError: 0.241 }
          β: { is: b, value: 0.142, standardError: 1.99e-2 }
          λ: { is: 1/scale, value: 1.107, standardError: 0.335 }
          θ: { is: shape, value: 0.974, standardError: 0.112 }
        printed: { logLikelihood: -80.368, aic: 168.737, bic: 174.342, ks: 0.442, ksP: 0.561 }
      - source: *paper
        model: APTW
        symbols:
          α: { is: alpha, value: 7.307e-2, standardError: 6.114e-4 }
          β: { is: shape, value: 0.694, standardError: 0.332 }
          λ: { is: scale^-shape, value: 0.719, standardError: 0.114 }
        printed: { logLikelihood: -81.566, aic: 169.132, bic: 173.335, ks: 0.301, ksP: 0.692 }
