# The data are simulated.
models: [weibull]
intervals: wald
resamples: 0
datasets:
  - id: oven
    unit: hours
    file: ../data/oven.csv
    stresses:
      temp: { relation: arrhenius, unit: C }
      volts: { relation: inverse-power, unit: V }
    interactions: [[temp, volts]]
    use:
      - { name: field, levels: { temp: 55, volts: 5 } }
      - { name: duty, levels: { temp: 55, volts: { table: { file: ../data/duty.csv, between: linear }, period: 100 } } }
      - name: ripple
        levels:
          temp: 55
          volts:
            fourier: { dc: 5, frequency: 50, harmonics: [{ order: 1, amplitude: 1, phase: 90 }] }
            magnitude: true
    requirements: [{ bLife: 10, atLeast: 10, use: field }]
    burnIn: { stress: { temp: 110, volts: 10 } }
  - id: levels
    unit: hours
    layout: column-per-level
    data: { "10": [900, 1500, 2300, 1900], "15": [420, 700, 1150, 560], "20": [150, 260, 410, 330] }
    models: [weibull, { model: weibull, id: on-scale, actsOn: { volts: scale } }]
    stresses: { volts: { relation: inverse-power } }
    use: [{ name: rated, levels: { volts: 5 } }]
    published:
      - {
          source: An invented example,
          model: weibull,
          parameters: { scale: 10000, shape: 3 },
          coefficients: { volts: 2.5 },
        }
  - id: profiles
    unit: hours
    data: [[time, volts], [150, step], [210, step], [240, step], [280, step], [90, rise], [130, rise], [170, rise]]
    stresses:
      volts:
        relation: exponential
        coefficient: 0.2
        profiles:
          step: { steps: [{ from: 0, level: 10 }, { from: 200, level: 15 }] }
          rise: { ramp: { from: 10, to: 20, over: 200 } }
    use: [{ name: rated, levels: { volts: 8 } }]
  - id: profile
    unit: hours
    data: [150, 210, 240, 280, 330]
    stresses:
      temp:
        relation: eyring
        unit: K
        coefficient: 0.5
        profile: { points: [{ time: 0, level: 350 }, { time: 300, level: 400 }] }
    use: [{ name: rated, levels: { temp: 330 } }]
