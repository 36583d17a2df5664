title: Wang's electronic devices, under BEWP and its sub-models
notes: >
  The case study of the BEWP paper, with every sub-model of its table 2. Six parameters from eighteen failures: the
  likelihood-ratio tests show how many of them the data support.
models: [bewp-family]
datasets:
  - id: wang
    file: ../data/wang.csv
    unit: hours
    source: Wang (2000), as given by Insuk, Bodhisuwan and Jaroengeratikun (2016)
    properties: [varianceResidualLife, glaserEta]
    published:
      - source: Insuk, Bodhisuwan and Jaroengeratikun, Reliability Analysis of the Beta Exponentiated Weibull Poisson Distribution, Thailand Statistician 14(2), 2016
        model: BEWP
        claim: >-
          These devices have a bathtub-shaped failure rate, BEWP fits them, and a burn-in of 11 hours gives them their
          longest mean residual life, 177.3 hours.
        bathtub: true
        figure: mean-residual-life
        symbols:
          α: { is: power, value: 1.6053 }
          β: { is: shape, value: 4.0597 }
          θ: { is: 1/scale, value: 0.0029 }
          λ: { is: lambda, value: 3.5905 }
          a: { is: a, value: 0.1093 }
          b: { is: b, value: 1.9903 }
        printed: { ks: 0.0708, ksP: 0.9999, burnInTime: 11, meanResidualLife: 177.3229, barlowProschanP: 0.32 }
