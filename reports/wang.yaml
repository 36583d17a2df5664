title: Wang's electronic devices
notes: >
  Eighteen devices run to failure: the first case study of the Chen–Perks paper. Its table 3 is under
  [Published fits](#published-fits). The paper prints one time as 196 hours, where these data have 195.
models: [standard, CPD, AWD, MWE-Xie, MWE-Lai, Perks4, APW, APD, AEXP, CWD]
datasets:
  - id: wang
    file: ../data/wang.csv
    unit: hours
    source: Wang (2000), as given by Insuk, Bodhisuwan and Jaroengeratikun (2016)
    properties: [lorenzCurve, bonferroniCurve, millsRatio, failureOdds]
    published:
      - source: &paper "Méndez-González et al., The Chen–Perks Distribution: Properties and Reliability Applications"
        model: CPD
        claim: >-
          These devices have a bathtub-shaped failure rate, and Chen-Perks has a lower AIC and BIC than seven rivals.
        bathtub: true
        symbols:
          α: { is: odds, value: 2.606e-5, standardError: 1.874e-4 }
          β: { is: weight, value: 8.692e-3, standardError: 1.08e-2 }
          λ: { is: rate, value: 3.068e-2, standardError: 1.956e-2 }
          θ: { is: exponent, value: 0.874, standardError: 0.237 }
        printed:
          logLikelihood: -107.441
          aic: 222.882
          bic: 226.443
          ks: 0.044
          ksP: 0.975
          andersonDarling: 0.068
          andersonDarlingP: 0.983
          cramerVonMises: 0.024
          cramerVonMisesP: 0.965
      - source: *paper
        model: AWD
        symbols:
          α: { is: scale2^-shape2, value: 4.366e-7, standardError: 4.147e-6 }
          β: { is: scale1^-shape1, value: 1.521e-2, standardError: 1.745e-2 }
          λ: { is: shape2, value: 2.578, standardError: 1.457 }
          θ: { is: shape1, value: 0.714, standardError: 0.301 }
        printed:
          logLikelihood: -109.451
          aic: 226.902
          bic: 230.463
          ks: 0.101
          ksP: 0.801
          andersonDarling: 0.257
          andersonDarlingP: 0.811
          cramerVonMises: 0.0336
          cramerVonMisesP: 0.800
      - source: *paper
        model: MWE-Xie
        note: >-
          Read as Xie's model, which the paper cites. Its table 1 gives Lai's hazard.
        symbols:
          α: { is: scale, value: 13.472, standardError: 9.124 }
          β: { is: shape, value: 0.745, standardError: 0.145 }
          λ: { is: weight/scale, value: 2.541e-3, standardError: 7.114e-4 }
        printed:
          logLikelihood: -111.478
          aic: 228.956
          bic: 231.627
          ks: 0.161
          ksP: 0.672
          andersonDarling: 0.411
          andersonDarlingP: 0.655
          cramerVonMises: 0.062
          cramerVonMisesP: 0.682
      - source: *paper
        model: PERKS4
        symbols:
          α: { is: alpha, value: -9.282, standardError: 2.225 }
          β: { is: beta, value: 1.441e-2, standardError: 2.225e-3 }
          λ: { is: lambda, value: -0.422, standardError: 1.022e-2 }
          θ: { is: theta, value: 2.821e-3, standardError: 3.221e-5 }
        printed:
          logLikelihood: -108.125
          aic: 224.250
          bic: 227.811
          ks: 0.095
          ksP: 0.945
          andersonDarling: 0.117
          andersonDarlingP: 0.951
          cramerVonMises: 0.011
          cramerVonMisesP: 0.942
      - source: *paper
        model: APW
        symbols:
          α: { is: odds, value: 1.012e-4, standardError: 2.014e-3 }
          β: { is: shape, value: 0.799, standardError: 0.325 }
          λ: { is: rate, value: 2.722e-2, standardError: 4.321e-2 }
          θ: { is: scale^-shape, value: 1.322e-2, standardError: 1.722 }
        printed:
          logLikelihood: -108.201
          aic: 224.402
          bic: 227.963
          ks: 0.059
          ksP: 0.950
          andersonDarling: 0.075
          andersonDarlingP: 0.960
          cramerVonMises: 0.035
          cramerVonMisesP: 0.946
      - source: *paper
        model: APD
        symbols:
          α: { is: odds, value: 0.170, standardError: 3.868e-2 }
          β: { is: earlyOdds, value: 0.221, standardError: 6.144e-2 }
          λ: { is: rate, value: 7.362e-3, standardError: 5.172e-3 }
          θ: { is: earlyRate, value: 5.532e-2, standardError: 2.962e-2 }
        printed:
          logLikelihood: -108.373
          aic: 224.746
          bic: 228.308
          ks: 0.081
          ksP: 0.948
          andersonDarling: 0.119
          andersonDarlingP: 0.953
          cramerVonMises: 0.0113
          cramerVonMisesP: 0.939
      - source: *paper
        model: AEXP
        symbols:
          α: { is: alpha, value: 2.627, standardError: 0.614 }
          β: { is: odds, value: 0.990, standardError: 0.114 }
          λ: { is: rate, value: 8.623e-3, standardError: 1.772e-3 }
          θ: { is: power, value: 0.807, standardError: 0.409 }
        printed:
          logLikelihood: -109.963
          aic: 227.925
          bic: 231.488
          ks: 0.401
          ksP: 0.324
          andersonDarling: 0.511
          andersonDarlingP: 0.344
          cramerVonMises: 0.381
          cramerVonMisesP: 0.301
      - source: *paper
        model: CWD
        note: >-
          Read in the form of the paper's table 1.
        symbols:
          α: { is: weight, value: 6.884e-2, standardError: 4.25e-3 }
          β: { is: exponent, value: 0.228, standardError: 1.242e-3 }
          λ: { is: scale^-shape, value: 0.224, standardError: 2.335e-2 }
          θ: { is: shape, value: 4.638e-2, standardError: 4.221e-5 }
        printed:
          logLikelihood: -110.544
          aic: 229.088
          bic: 232.650
          ks: 0.131
          ksP: 0.825
          andersonDarling: 0.354
          andersonDarlingP: 0.876
          cramerVonMises: 0.052
          cramerVonMisesP: 0.866
