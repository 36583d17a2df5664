title: Aarset's devices
notes: >
  The classic bathtub, and the second case study of the Chen–Perks paper: fifty devices run to failure, here under every
  model in the catalogue. The paper's table 5 is under [Published fits](#published-fits). The source states no unit of time.
models: [all]
datasets:
  - id: aarset
    file: ../data/aarset.csv
    source: Aarset (1987), IEEE Transactions on Reliability 36
    published:
      - source: &paper "Méndez-González et al., The Chen–Perks Distribution: Properties and Reliability Applications"
        model: CPD
        claim: >-
          These devices have a bathtub-shaped failure rate, and Chen-Perks has a lower AIC and BIC than seven rivals.
        bathtub: true
        symbols:
          α: { is: odds, value: 1.214e-16, standardError: 1.874e-4 }
          β: { is: weight, value: 4.895e-2, standardError: 1.08e-2 }
          λ: { is: rate, value: 0.436, standardError: 1.956e-2 }
          θ: { is: exponent, value: 0.258, standardError: 0.101 }
        printed:
          logLikelihood: -201.222
          aic: 410.444
          bic: 418.092
          ks: 0.055
          ksP: 0.978
          andersonDarling: 0.065
          andersonDarlingP: 0.988
          cramerVonMises: 0.030
          cramerVonMisesP: 0.960
      - source: *paper
        model: AWD
        symbols:
          α: { is: scale2^-shape2, value: 8.451e-9, standardError: 1.498e-9 }
          β: { is: scale1^-shape1, value: 9.121e-2, standardError: 3.821e-2 }
          λ: { is: shape2, value: 4.279, standardError: 4.912e-2 }
          θ: { is: shape1, value: 0.456, standardError: 9.831e-2 }
        printed:
          logLikelihood: -221.441
          aic: 450.874
          bic: 458.974
          ks: 0.112
          ksP: 0.451
          andersonDarling: 0.571
          andersonDarlingP: 0.466
          cramerVonMises: 0.271
          cramerVonMisesP: 0.449
      - source: *paper
        model: MWE-Xie
        note: >-
          These estimates are for Xie's model, though the paper's table 1 gives Lai's hazard.
        symbols:
          α: { is: scale, value: 13.736, standardError: 5.088 }
          β: { is: shape, value: 0.588, standardError: 7.814e-2 }
          λ: { is: weight/scale, value: 9.014e-3, standardError: 3.141e-2 }
        printed:
          logLikelihood: -231.657
          aic: 469.296
          bic: 475.032
          ks: 0.155
          ksP: 0.175
          andersonDarling: 1.424
          andersonDarlingP: 0.165
          cramerVonMises: 0.491
          cramerVonMisesP: 0.170
      - source: *paper
        model: PERKS4
        symbols:
          α: { is: alpha, value: -71.432, standardError: 9.124 }
          β: { is: beta, value: 0.839, standardError: 0.111 }
          λ: { is: lambda, value: -6.211e-2, standardError: 1.321e-4 }
          θ: { is: theta, value: 1.534e-2, standardError: 1.194e-3 }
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
          α: { is: odds, value: 7.158e-17, standardError: 1.112e-19 }
          β: { is: shape, value: 0.688, standardError: 1.025e-2 }
          λ: { is: rate, value: 0.443, standardError: 1.921e-2 }
          θ: { is: scale^-shape, value: 5.320e-2, standardError: 4.221e-4 }
        printed:
          logLikelihood: -212.870
          aic: 433.750
          bic: 441.440
          ks: 0.091
          ksP: 0.804
          andersonDarling: 0.095
          andersonDarlingP: 0.824
          cramerVonMises: 0.086
          cramerVonMisesP: 0.782
      - source: *paper
        model: APD
        symbols:
          α: { is: odds, value: 1.748e-3, standardError: 6.538e-4 }
          β: { is: earlyOdds, value: 0.695, standardError: 0.242 }
          λ: { is: rate, value: 9.049e-2, standardError: 4.294e-3 }
          θ: { is: earlyRate, value: 9.683e-2, standardError: 3.609e-2 }
        printed:
          logLikelihood: -219.224
          aic: 446.449
          bic: 454.096
          ks: 0.080
          ksP: 0.832
          andersonDarling: 0.221
          andersonDarlingP: 0.855
          cramerVonMises: 0.088
          cramerVonMisesP: 0.824
      - source: *paper
        model: AEXP
        symbols:
          α: { is: alpha, value: 2.652, standardError: 0.335 }
          β: { is: odds, value: 1.162e-3, standardError: 4.057e-3 }
          λ: { is: rate, value: 8.751e-2, standardError: 3.645e-2 }
          θ: { is: power, value: 0.221, standardError: 0.107 }
        printed:
          logLikelihood: -227.040
          aic: 462.081
          bic: 469.728
          ks: 0.089
          ksP: 0.753
          andersonDarling: 0.095
          andersonDarlingP: 0.791
          cramerVonMises: 0.081
          cramerVonMisesP: 0.725
      - source: *paper
        model: CWD
        note: >-
          Read with the Weibull part (λx)^θ, as the estimates of the paper's table 7 need.
        symbols:
          α: { is: weight, value: 4.215e-2, standardError: 1.021e-5 }
          β: { is: exponent, value: 0.278, standardError: 2.224e-2 }
          λ: { is: 1/scale, value: 1.1183e-2, standardError: 3.995e-4 }
          θ: { is: shape, value: 86.231, standardError: 2.414 }
        printed:
          logLikelihood: -205.350
          aic: 418.710
          bic: 426.360
          ks: 0.070
          ksP: 0.955
          andersonDarling: 0.077
          andersonDarlingP: 0.971
          cramerVonMises: 0.067
          cramerVonMisesP: 0.940
