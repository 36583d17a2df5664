title: A bolted joint under its peak load
analyses:
  - id: joint
    kind: stress-strength
    notes: The load and the bolts' strength are illustrations. The joint holds while three of its four bolts do.
    unit: kN
    stress: { model: normal, parameters: { location: 40, scale: 4 } }
    strength: { model: weibull, parameters: { scale: 62, shape: 14 } }
    k: 3
    n: 4
    requirements:
      - { failureProbability: true, atMost: 0.005 }
