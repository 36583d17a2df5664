title: Digital radiology panels
notes: >
  Twenty-four panels run to failure: the second case study of the AEXP paper. Its table 5 is under
  [Published fits](#published-fits).
models: [standard, AEXP, Perks4, APW, AWD, EXP, SZMW, BW, APTW]
datasets:
  - id: drp
    file: ../data/drp.csv
    unit: hours
    source: &paper "Méndez-González et al., A reliability analysis for electronic devices under an extension of exponentiated perks distribution"
    published:
      - source: *paper
        model: AEXP
        claim: >-
          These panels have a bathtub-shaped failure rate, and AEXP has a lower AIC and BIC than seven rivals.
        bathtub: true
        symbols:
          α: { is: alpha, value: 1.315e-5, standardError: 2.114e-6 }
          β: { is: odds, value: 1.725e-2, standardError: 6.998e-14 }
          λ: { is: rate, value: 2.359, standardError: 0.332 }
          θ: { is: power, value: 2.257e-15, standardError: 9.411e-17 }
        printed: { logLikelihood: -117.843, aic: 243.686, bic: 248.398, ks: 0.105, ksP: 0.921 }
      - source: *paper
        model: Perks4
        symbols:
          α: { is: alpha, value: -13.113, standardError: 0.547 }
          β: { is: beta, value: 0.425, standardError: 0.224 }
          λ: { is: lambda, value: -0.456, standardError: 2.265e-2 }
          θ: { is: theta, value: 1.914e-2, standardError: 2.114e-4 }
        printed: { logLikelihood: -119.331, aic: 246.662, bic: 251.774, ks: 0.195, ksP: 0.864 }
      - source: *paper
        model: APW
        symbols:
          α: { is: odds, value: 0.460, standardError: 0.101 }
          β: { is: shape, value: 0.905, standardError: 0.211 }
          λ: { is: rate, value: 8.892e-3, standardError: 3.997e-4 }
          θ: { is: scale^-shape, value: 9.644e-3, standardError: 1.114e-5 }
        printed: { logLikelihood: -122.635, aic: 253.271, bic: 257.983, ks: 0.541, ksP: 0.701 }
      - source: *paper
        model: AWD
        symbols:
          α: { is: scale1^-shape1, value: 1.024e-2, standardError: 3.141e-3 }
          β: { is: scale2^-shape2, value: 0.144, standardError: 3.5543e-2 }
          λ: { is: shape1, value: 0.319, standardError: 0.191 }
          θ: { is: shape2, value: 0.489, standardError: 0.114 }
        printed: { logLikelihood: -128.279, aic: 264.559, bic: 269.271, ks: 0.551, ksP: 0.671 }
      - source: *paper
        model: EXP
        symbols:
          β: { is: odds, value: 1.887e-2, standardError: 1.998e-6 }
          λ: { is: rate, value: 2.351e-2, standardError: 4.981e-6 }
          θ: { is: power, value: 0.964, standardError: 0.297 }
        printed: { logLikelihood: -122.527, aic: 251.054, bic: 254.588, ks: 0.496, ksP: 0.734 }
      - source: *paper
        model: SZMW
        symbols:
          α: { is: rate, value: 4.017e-2, standardError: 1.114e-3 }
          β: { is: scale^-shape, value: 0.917, standardError: 0.101 }
          λ: { is: shape, value: 0.255, standardError: 6.447e-2 }
        printed: { logLikelihood: -170.157, aic: 346.314, bic: 349.848, ks: 0.721, ksP: 0.541 }
      - source: *paper
        model: BW
        symbols:
          α: { is: a, value: 0.414, standardError: 1.021e-2 }
          β: { is: b, value: 0.224, standardError: 3.141e-2 }
          λ: { is: 1/scale, value: 0.321, standardError: 1.114e-2 }
          θ: { is: shape, value: 0.914, standardError: 0.214 }
        printed: { logLikelihood: -122.148, aic: 252.296, bic: 257.008, ks: 0.765, ksP: 0.514 }
      - source: *paper
        model: APTW
        symbols:
          α: { is: alpha, value: 5.123e-2, standardError: 3.014e-3 }
          β: { is: shape, value: 0.547, standardError: 0.143 }
          λ: { is: scale^-shape, value: 0.241, standardError: 1.031e-4 }
        printed: { logLikelihood: -133.147, aic: 272.274, bic: 275.828, ks: 0.792, ksP: 0.494 }
