# The data are simulated.
intervals: bayes
resamples: 0
datasets:
  - id: priors
    data: [310, 480, 590, 720, 860, 1040]
    models:
      - { model: weibull, priors: { shape: { between: [0.8, 4] }, scale: { inverseGamma: { shape: 2, scale: 700 } } } }
      - lognormal
    priors:
      sigma: { gamma: { shape: 2, rate: 4 } }
      scale: { normal: { mean: 700, sd: 300 } }
