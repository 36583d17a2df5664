# The data are simulated. Every life is a fixed multiple of the mean time, so a baseline has a known change.
models: [exponential]
resamples: 0
datasets:
  - { id: plain, unit: hours, file: ../data/times.csv }
  - { id: judged, unit: hours, file: ../data/times.csv, requirements: [{ mttf: true, atLeast: 1000 }] }
