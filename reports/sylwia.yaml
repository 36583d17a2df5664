title: Sylwia's devices
notes: >
  Thirty devices run to failure: the third case study of the Chen–Perks paper. Its table 7 is under
  [Published fits](#published-fits). The source states no unit of time.
models: [standard, CPD, AWD, MWE-Xie, MWE-Lai, Perks4, APW, APD, AEXP, CWD]
datasets:
  - id: sylwia
    file: ../data/sylwia.csv
    source: Makeham's generalised distribution, CMST 13 (2007), as given in the Chen–Perks paper
    published:
      - source: &paper "Méndez-González et al., The Chen–Perks Distribution: Properties and Reliability Applications"
        model: CPD
        claim: >-
          Eight models fit these devices about equally well, and Chen-Perks has a slight lead by AIC and BIC.
        symbols:
          α: { is: odds, value: 2.701e-5, standardError: 1.601e-4 }
          β: { is: weight, value: 4.780e-2, standardError: 3.057e-2 }
          λ: { is: rate, value: 0.949, standardError: 0.460 }
          θ: { is: exponent, value: 0.311, standardError: 0.217 }
        printed:
          logLikelihood: -68.801
          aic: 145.602
          bic: 151.206
          ks: 0.069
          ksP: 0.989
          andersonDarling: 0.024
          andersonDarlingP: 0.938
          cramerVonMises: 0.160
          cramerVonMisesP: 0.942
      - source: *paper
        model: AWD
        symbols:
          α: { is: scale1^-shape1, value: 0.345, standardError: 1.313e-2 }
          β: { is: scale2^-shape2, value: 3.932e-2, standardError: 2.336e-2 }
          λ: { is: shape1, value: 0.519, standardError: 0.223 }
          θ: { is: shape2, value: 0.717, standardError: 0.200 }
        printed:
          logLikelihood: -75.335
          aic: 158.670
          bic: 164.274
          ks: 0.125
          ksP: 0.725
          andersonDarling: 0.092
          andersonDarlingP: 0.425
          cramerVonMises: 0.442
          cramerVonMisesP: 0.436
      - source: *paper
        model: MWE-Lai
        note: >-
          These estimates are for Lai's model, though the paper cites Xie's.
        symbols:
          α: { is: scale^-shape, value: 1.947e-2, standardError: 1.401e-2 }
          β: { is: shape, value: 0.247, standardError: 0.164 }
          λ: { is: rate, value: 0.317, standardError: 6.035e-2 }
        printed:
          logLikelihood: -73.221
          aic: 152.442
          bic: 156.646
          ks: 0.109
          ksP: 0.865
          andersonDarling: 0.040
          andersonDarlingP: 0.785
          cramerVonMises: 0.301
          cramerVonMisesP: 0.701
      - source: *paper
        model: PERKS4
        note: >-
          The printed statistics are those of the same model in the paper's table 5, on Aarset's data.
        symbols:
          α: { is: alpha, value: -4.994, standardError: 0.776 }
          β: { is: beta, value: 0.357, standardError: 7.838e-2 }
          λ: { is: lambda, value: 5.787, standardError: 1.015e-2 }
          θ: { is: theta, value: -0.193, standardError: 8.645e-2 }
        printed:
          logLikelihood: -205.610
          aic: 419.112
          bic: 424.824
          ks: 0.079
          ksP: 0.901
          andersonDarling: 0.083
          andersonDarlingP: 0.912
          cramerVonMises: 0.075
          cramerVonMisesP: 0.881
      - source: *paper
        model: APW
        symbols:
          α: { is: odds, value: 3.535e-4, standardError: 7.264e-4 }
          β: { is: shape, value: 0.311, standardError: 0.188 }
          λ: { is: rate, value: 0.753, standardError: 0.171 }
          θ: { is: scale^-shape, value: 8.760e-2, standardError: 5.089e-2 }
        printed:
          logLikelihood: -71.715
          aic: 151.430
          bic: 157.034
          ks: 0.106
          ksP: 0.872
          andersonDarling: 0.045
          andersonDarlingP: 0.655
          cramerVonMises: 0.232
          cramerVonMisesP: 0.725
      - source: *paper
        model: APD
        symbols:
          α: { is: odds, value: 9.704e-4, standardError: 3.278e-4 }
          β: { is: earlyOdds, value: 0.110, standardError: 6.757e-2 }
          λ: { is: rate, value: 0.677, standardError: 3.076e-2 }
          θ: { is: earlyRate, value: 6.494, standardError: 3.791 }
        printed:
          logLikelihood: -70.994
          aic: 149.989
          bic: 155.592
          ks: 0.090
          ksP: 0.893
          andersonDarling: 0.030
          andersonDarlingP: 0.711
          cramerVonMises: 0.221
          cramerVonMisesP: 0.745
      - source: *paper
        model: AEXP
        symbols:
          α: { is: alpha, value: 1.901, standardError: 0.223 }
          β: { is: odds, value: 2.259e-9, standardError: 4.236e-10 }
          λ: { is: rate, value: 1.572, standardError: 0.654 }
          θ: { is: power, value: 0.137, standardError: 1.063e-3 }
        printed:
          logLikelihood: -70.609
          aic: 149.218
          bic: 154.882
          ks: 0.092
          ksP: 0.914
          andersonDarling: 0.033
          andersonDarlingP: 0.731
          cramerVonMises: 0.225
          cramerVonMisesP: 0.756
      - source: *paper
        model: CWD
        note: >-
          These estimates are for the Weibull part (λx)^θ, not the λx^θ of the paper's table 1.
        symbols:
          α: { is: weight, value: 4.861e-2, standardError: 1.020e-2 }
          β: { is: exponent, value: 0.197, standardError: 0.100 }
          λ: { is: 1/scale, value: 8.890e-2, standardError: 3.142e-3 }
          θ: { is: shape, value: 5.6345, standardError: 2.336 }
        printed:
          logLikelihood: -70.561
          aic: 149.122
          bic: 154.726
          ks: 0.095
          ksP: 0.925
          andersonDarling: 0.035
          andersonDarlingP: 0.755
          cramerVonMises: 0.228
          cramerVonMisesP: 0.794
