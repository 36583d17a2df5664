title: Valves
notes: The data are *simulated*.
document:
  part: V-1
  revision: B
  author: Reliability
  date: "2026-01-02"
  signOff: [{ role: Quality, name: Quality office, date: "2026-01-03" }]
models: [weibull, { model: weibull, id: known-shape, fixed: { shape: 2 } }, exponential]
confidence: 0.9
intervals: corrected-profile
resamples: 20
seed: 7
datasets:
  - id: valves
    title: Field returns
    notes: Two lots.
    source: Simulated
    caveats: [One site only.]
    unit: hours
    file: ../data/valves.csv
    groupBy: lot
    modeModels: [weibull]
    bLives: [5]
    missions: [100]
    requirements:
      - { name: Early life, bLife: 10, atLeast: 20, confidence: 0.8 }
      - { mttf: true, atLeast: 5000 }
      - { reliabilityAt: 50, atLeast: 0.5 }
      - { hazardAt: 500, atMost: 0.1 }
    maintenance:
      replacement: { plannedCost: 1, failureCost: 20 }
      warranty: { returnRate: 0.1 }
      forecast: { horizon: 200 }
    redundancy: [{ name: Pair, k: 1, n: 2 }]
    published:
      - source: An invented example
        model: weibull
        parameters: { scale: 850, shape: 2 }
        printed:
          logLikelihood: -75
          aic: 154
          mttf: 750
          ks: 0.1
          burnInTime: 0
          meanResidualLife: 750
          barlowProschanP: 0.1
        note: Rounded.
  - id: bathtub
    unit: hours
    data: [0.2, 0.6, 1, 2, 4, 7, 12, 25, 48, 70, 78, 81, 83, 84, 85, 86, 87, 88, 89, 91]
    models: [additive-weibull]
    burnIn:
      mission: 10
      hazardBelow: 0.02
      cost: { setup: 0.5, perTime: 1, shopFailure: 20, fieldFailure: 500, warranty: 10 }
      criterion: mission
      maxDuration: 30
      maxFallout: 0.5
      minGain: 0.1
