title: Displacement transformers under high voltage
notes: >
  Thirty-six transformers at 18, 21 and 23 V: the second case study of the APTW-IPL paper. Its tables 7, 8 and 9 are under
  [Published fits](#published-fits), where every model's scale is read as 1 / (ω v^γ), the paper's equation 4.
  The second use condition is our illustration of a supply with harmonics, which the paper leaves to future work. AEXP
  is fitted too, to show it under a stress that varies, by cumulative exposure.
models: [standard, APTW-IPL, BGWD-IPL, BW-IPL, GED-IPL, EXW-IPL, AWD-IPL, AEXP]
datasets:
  - id: lvdt
    file: ../data/lvdt.csv
    unit: hours
    source: &paper "Méndez-González et al., The alpha power Weibull transformation distribution applied to describe the behavior of electronic devices under voltage stress profile"
    caveats:
      - >-
          The times at each voltage are almost exactly those at the others, multiplied by a constant. The 36 units are
          then hardly independent, and every interval here is too narrow, above all that of the exponent.
    stresses:
      voltage: { relation: inverse-power, unit: V }
    use:
      - { name: rated voltage, levels: { voltage: 5 } }
      # An assumed supply: 5 V with a 60 Hz ripple and its third and fifth harmonics.
      - name: rippled supply
        levels:
          voltage:
            fourier:
              dc: 5
              frequency: 60
              harmonics: [{ order: 1, amplitude: 1.5 }, { order: 3, amplitude: 0.5 }, { order: 5, amplitude: 0.3 }]
    show: [APTW-IPL, BGWD-IPL, BW-IPL, GED-IPL, EXW-IPL, AWD-IPL, AEXP]
    published:
      - source: *paper
        model: APTW-IPL
        claim: >-
          APTW-IPL fits these transformers better than five rivals, gives them a bathtub-shaped failure rate, and puts
          their MTTF at 5 V at 123,478 hours.
        bathtub: true
        symbols:
          α: { is: alpha, value: 15.7891, standardError: 0.1369 }
          β: { is: shape, value: 0.9817, standardError: 0.0578 }
          ω: { is: omega, value: 9.6781e-8, standardError: 1.4521e-2 }
          γ: { is: voltage, value: 3.5793, standardError: 0.2245 }
        printed:
          aic: 250.1147
          bic: 252.3014
          ks: 0.1145
          cramerVonMises: 0.1488
          andersonDarling: 0.1874
          ksP: 0.9120
          mttf: 123478
      - source: *paper
        model: BGWD-IPL
        symbols:
          α: { is: a, value: 21.9784, standardError: 0.3657 }
          β: { is: b, value: 0.9293, standardError: 0.0657 }
          ω: { is: omega, value: 1.1234e-10, standardError: 6.4789e-2 }
          γ: { is: voltage, value: 2.8987, standardError: 0.3014 }
          a: { is: power, value: 0.9582, standardError: 0.0147 }
          c: { is: shape, value: 3.9790, standardError: 0.2978 }
        printed:
          aic: 263.9324
          bic: 265.6567
          ks: 0.2587
          cramerVonMises: 0.2767
          andersonDarling: 0.3214
          ksP: 0.7877
          mttf: 138201
      - source: *paper
        model: BW-IPL
        symbols:
          α: { is: a, value: 18.9732, standardError: 0.1478 }
          β: { is: b, value: 0.8914, standardError: 0.0101 }
          ω: { is: omega, value: 9.4789e-9, standardError: 3.3241e-3 }
          γ: { is: voltage, value: 2.9930, standardError: 0.4547 }
          c: { is: shape, value: 3.6578, standardError: 0.5478 }
        printed:
          aic: 259.8932
          bic: 262.1467
          ks: 0.2044
          cramerVonMises: 0.2241
          andersonDarling: 0.2799
          ksP: 0.8036
          mttf: 135112
      - source: *paper
        model: GED-IPL
        symbols:
          α: { is: power, value: 1.2593, standardError: 0.4781 }
          ω: { is: omega, value: 8.1478e-9, standardError: 2.5971e-3 }
          γ: { is: voltage, value: 2.6890, standardError: 0.3524 }
        printed:
          aic: 263.1798
          bic: 270.3478
          ks: 0.3147
          cramerVonMises: 0.3398
          andersonDarling: 0.3677
          ksP: 0.6514
          mttf: 141114
      - source: *paper
        model: EXW-IPL
        symbols:
          α: { is: shape, value: 2.0224, standardError: 0.2987 }
          β: { is: power, value: 0.9023, standardError: 0.2047 }
          ω: { is: omega, value: 6.6242e-8, standardError: 3.9871e-4 }
          γ: { is: voltage, value: 3.1981, standardError: 0.3596 }
        printed:
          aic: 256.2571
          bic: 259.9855
          ks: 0.1719
          cramerVonMises: 0.1944
          andersonDarling: 0.2442
          ksP: 0.8454
          mttf: 132014
      - source: *paper
        model: AWD-IPL
        note: >-
          The paper gives its two terms one scale, where the additive Weibull has two.
        symbols:
          α: { value: 5.4898, standardError: 0.2499 }
          β: { value: 6.0784, standardError: 0.1547 }
          ω: { value: 4.5979e-8, standardError: 4.7781e-3 }
          γ: { is: voltage, value: 3.3765, standardError: 0.2547 }
        printed:
          aic: 253.9871
          bic: 255.3312
          ks: 0.1414
          cramerVonMises: 0.1644
          andersonDarling: 0.2114
          ksP: 0.8825
          mttf: 129657
