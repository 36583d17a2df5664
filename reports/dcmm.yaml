title: DC micro-motors under high voltage
notes: >
  Thirty-six motors at 15, 18 and 21 V: the first case study of the APTW-IPL paper. Its tables 3, 4 and 5 are under
  [Published fits](#published-fits), where every model's scale is read as 1 / (ω v^γ), the paper's equation 4.
models: [standard, APTW-IPL, BGWD-IPL, BW-IPL, GED-IPL, EXW-IPL, AWD-IPL]
datasets:
  - id: dcmm
    file: ../data/dcmm.csv
    unit: hours
    source: &paper "Méndez-González et al., The alpha power Weibull transformation distribution applied to describe the behavior of electronic devices under voltage stress profile"
    caveats:
      - >-
          The times at each voltage are almost exactly those at the others, multiplied by a constant. The 36 units are
          then hardly independent, and every interval here is too narrow, above all that of the exponent.
    stresses:
      voltage: { relation: inverse-power, unit: V }
    use:
      - { name: rated voltage, levels: { voltage: 3.3 } }
    properties: [conditionalMoment, meanWaitingTime, renyiEntropy]
    published:
      - source: *paper
        model: APTW-IPL
        claim: >-
          APTW-IPL fits these motors better than five rivals, gives them a bathtub-shaped failure rate, and puts their
          MTTF at 3.3 V at 230,478 hours.
        bathtub: true
        symbols:
          α: { is: alpha, value: 10.5782, standardError: 0.01478 }
          β: { is: shape, value: 0.9547, standardError: 0.0451 }
          ω: { is: omega, value: 1.7894e-6, standardError: 1.0247e-3 }
          γ: { is: voltage, value: 2.7147, standardError: 0.1478 }
        printed:
          aic: 206.4451
          bic: 209.3214
          ks: 0.1065
          cramerVonMises: 0.1314
          andersonDarling: 0.2014
          ksP: 0.9017
          mttf: 230478
      - source: *paper
        model: BGWD-IPL
        symbols:
          α: { is: a, value: 19.2891, standardError: 0.3784 }
          β: { is: b, value: 0.9747, standardError: 0.0677 }
          ω: { is: omega, value: 2.2344e-6, standardError: 3.5591e-3 }
          γ: { is: voltage, value: 2.3714, standardError: 0.2259 }
          a: { is: power, value: 0.5582, standardError: 1.447e-3 }
          c: { is: shape, value: 2.9097, standardError: 0.3347 }
        printed:
          aic: 225.3647
          bic: 223.4782
          ks: 0.2514
          cramerVonMises: 0.2767
          andersonDarling: 0.3547
          ksP: 0.7314
          mttf: 242001
      - source: *paper
        model: BW-IPL
        symbols:
          α: { is: a, value: 22.7819, standardError: 0.5579 }
          β: { is: b, value: 0.55748, standardError: 0.0447 }
          ω: { is: omega, value: 9.1014e-6, standardError: 2.2547e-4 }
          γ: { is: voltage, value: 2.4149, standardError: 0.3547 }
          c: { is: shape, value: 2.2478, standardError: 0.4271 }
        printed:
          aic: 213.7789
          bic: 216.3657
          ks: 0.1647
          cramerVonMises: 0.1836
          andersonDarling: 0.2647
          ksP: 0.8136
          mttf: 238365
      - source: *paper
        model: GED-IPL
        symbols:
          α: { is: power, value: 12.2593, standardError: 0.7789 }
          ω: { is: omega, value: 1.1478e-5, standardError: 3.6657e-3 }
          γ: { is: voltage, value: 2.5478, standardError: 0.1147 }
        printed:
          aic: 209.7891
          bic: 212.3354
          ks: 0.1433
          cramerVonMises: 0.1512
          andersonDarling: 0.2347
          ksP: 0.8560
          mttf: 234987
      - source: *paper
        model: EXW-IPL
        symbols:
          α: { is: shape, value: 4.9954, standardError: 0.6578 }
          β: { is: power, value: 0.9948, standardError: 0.1147 }
          ω: { is: omega, value: 3.5760e-7, standardError: 3.336e-4 }
          γ: { is: voltage, value: 2.2145, standardError: 0.2598 }
        printed:
          aic: 229.1472
          bic: 227.3577
          ks: 0.2714
          cramerVonMises: 0.2914
          andersonDarling: 0.3965
          ksP: 0.6914
          mttf: 244960
      - source: *paper
        model: AWD-IPL
        note: >-
          The paper gives its two terms one scale, where the additive Weibull has two.
        symbols:
          α: { value: 2.4898, standardError: 0.1489 }
          β: { value: 5.0784, standardError: 0.3547 }
          ω: { value: 4.5979e-8, standardError: 4.7781e-3 }
          γ: { is: voltage, value: 2.4389, standardError: 0.3353 }
        printed:
          aic: 217.9871
          bic: 220.3312
          ks: 0.2014
          cramerVonMises: 0.2165
          andersonDarling: 0.3047
          ksP: 0.7914
          mttf: 240114
