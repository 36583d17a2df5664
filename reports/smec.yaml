title: Surface-mount electrolytic capacitors
notes: >
  Twenty-four capacitors at 80, 100 and 120 V: the case study of the exponentiated Weibull paper. Its tables 2 to 5 are
  under [Published fits](#published-fits), and our counterpart of its equation 20 is under
  [Parameters](#parameters). AEXP is fitted too, in two ways: with the voltage rescaling time, and as the
  AEXP-IPL of its own paper, in which the voltage sets the odds and the power.
models: [standard, IPLEWD, AEXP, AEXP-IPL]
datasets:
  - id: smec
    file: ../data/smec.csv
    unit: hours
    source: Yang (2007), Life Cycle Reliability Engineering
    stresses:
      voltage: { relation: inverse-power, unit: V }
    use:
      - { name: rated voltage, levels: { voltage: 50 } }
    show: [IPLEWD, IPLW, AEXP-IPL]
    properties: [rawMoment]
    published:
      - source: &paper "Méndez-González et al., Reliability analysis using exponentiated Weibull distribution and inverse power law"
        model: IPLEWD
        claim: >-
          The exponentiated Weibull fits these capacitors better than the Weibull, gives them a bathtub-shaped failure
          rate, and shortens their MTTF at 50 V from 16,485 to 14,881 hours.
        bathtub: true
        note: >-
          The AIC is that of the paper's text: its table 5 has −65,147.11. With α below 1 and αθ above 1, the printed
          failure rate rises and then falls, so it is no bathtub.
        symbols:
          α: { is: shape, value: 0.53, interval: [0.290, 0.769] }
          θ: { is: power, value: 42.8, interval: [36.414, 49.185] }
          k: { is: omega, value: 1.09e-5, interval: [1.088e-5, 1.091e-5] }
          n: { is: voltage, value: 1.38, interval: [1.211, 1.548] }
        printed: { aic: 404.15, ks: 0.11, mttf: 14881 }
      - source: *paper
        model: IPLW
        note: "The AIC is that of the paper's text: its table 5 has −31,476.47."
        symbols:
          α: { is: shape, value: 2.68 }
          k: { is: omega, value: 9.95e-10 }
          n: { is: voltage, value: 2.78 }
        printed: { aic: 423.04, ks: 0.12, mttf: 16485 }
