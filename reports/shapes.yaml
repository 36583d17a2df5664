title: The shapes that the papers' families can take
notes: >
  Each of the five papers opens with a gallery of its family's densities or hazards. Their text does not give the
  parameters of those curves, so the values here were chosen to show the range of shapes, and the curves are not the
  papers' own. Each is named by the shape of its hazard, and by its parameters in the paper's symbols. Time has no unit.
analyses:
  - id: aexp
    kind: distribution
    title: AEXP
    notes: >
      Figures 1 and 2 of the AEXP paper. Its α, β, λ and θ are `alpha`, `odds`, `rate` and `power`.
    upTo: 3
    curves:
      - name: "Bathtub: α = 2, β = 0.5, λ = 1, θ = 0.5"
        model: aexp
        parameters: { alpha: 2, odds: 0.5, rate: 1, power: 0.5 }
      - name: "Bathtub: α = 8, β = 0.05, λ = 2, θ = 0.3"
        model: aexp
        parameters: { alpha: 8, odds: 0.05, rate: 2, power: 0.3 }
      - name: "Increasing: α = 3, β = 0.2, λ = 2, θ = 2"
        model: aexp
        parameters: { alpha: 3, odds: 0.2, rate: 2, power: 2 }
      - name: "Decreasing: α = 0.3, β = 2, λ = 1, θ = 0.5"
        model: aexp
        parameters: { alpha: 0.3, odds: 2, rate: 1, power: 0.5 }
      - name: "Unimodal: α = 0.02, β = 1, λ = 1.5, θ = 2"
        model: aexp
        parameters: { alpha: 0.02, odds: 1, rate: 1.5, power: 2 }
  - id: aptw
    kind: distribution
    title: APTW
    notes: >
      Figures 1 and 2 of the APTW paper. Its α, β and λ are `alpha`, `shape` and `scale`.
    upTo: 3
    curves:
      - name: "Increasing: α = 3, β = 2.5, λ = 1.5"
        model: aptw
        parameters: { alpha: 3, shape: 2.5, scale: 1.5 }
      - name: "Decreasing: α = 0.5, β = 0.6, λ = 1"
        model: aptw
        parameters: { alpha: 0.5, shape: 0.6, scale: 1 }
      - name: "Up, down, up: α = 0.02, β = 1.5, λ = 1"
        model: aptw
        parameters: { alpha: 0.02, shape: 1.5, scale: 1 }
      - name: "Down, up, down: α = 30, β = 0.7, λ = 0.1"
        model: aptw
        parameters: { alpha: 30, shape: 0.7, scale: 0.1 }
  - id: exponentiated-weibull
    kind: distribution
    title: Exponentiated Weibull
    notes: >
      Figure 1 of the exponentiated Weibull paper. Its α, θ and λ are `shape`, `power` and `scale`. The hazard is a
      bathtub if α > 1 and αθ < 1, and unimodal if α < 1 and αθ > 1.
    upTo: 3
    curves:
      - name: "Bathtub: α = 4, θ = 0.12, λ = 2.5"
        model: exponentiated-weibull
        parameters: { shape: 4, power: 0.12, scale: 2.5 }
      - name: "Increasing: α = 2, θ = 1.5, λ = 1"
        model: exponentiated-weibull
        parameters: { shape: 2, power: 1.5, scale: 1 }
      - name: "Decreasing: α = 0.6, θ = 0.8, λ = 1"
        model: exponentiated-weibull
        parameters: { shape: 0.6, power: 0.8, scale: 1 }
      - name: "Unimodal: α = 0.6, θ = 6, λ = 0.15"
        model: exponentiated-weibull
        parameters: { shape: 0.6, power: 6, scale: 0.15 }
      - name: "Constant: α = 1, θ = 1, λ = 1"
        model: exponentiated-weibull
        parameters: { shape: 1, power: 1, scale: 1 }
  - id: chen-perks
    kind: distribution
    title: Chen-Perks
    notes: >
      Figures 1 and 2 of the Chen-Perks paper. Its α, β, λ and θ are `odds`, `weight`, `rate` and `exponent`.
    upTo: 3
    curves:
      - name: "Bathtub: α = 0.05, β = 0.3, λ = 1.5, θ = 0.5"
        model: chen-perks
        parameters: { odds: 0.05, weight: 0.3, rate: 1.5, exponent: 0.5 }
      - name: "Bathtub: α = 0.002, β = 0.3, λ = 4, θ = 0.4"
        model: chen-perks
        parameters: { odds: 0.002, weight: 0.3, rate: 4, exponent: 0.4 }
      - name: "Bathtub: α = 0.0001, β = 0.8, λ = 3.5, θ = 0.4"
        model: chen-perks
        parameters: { odds: 0.0001, weight: 0.8, rate: 3.5, exponent: 0.4 }
      - name: "Increasing: α = 0.5, β = 0.2, λ = 1, θ = 1.2"
        model: chen-perks
        parameters: { odds: 0.5, weight: 0.2, rate: 1, exponent: 1.2 }
  - id: bewp
    kind: distribution
    title: BEWP
    notes: >
      Figures 1 and 2 of the BEWP paper, which also draw reliability and mean residual life. Its α, β and λ are `power`,
      `shape` and `lambda`, and its θ is 1 / `scale`. The bathtub is the paper's own fit to Wang's devices, with a θ of
      0.4 for its 0.0029, so that it shares the axis.
    upTo: 3
    curves:
      - name: "Bathtub: α = 1.61, β = 4.06, θ = 0.4, λ = 3.59, a = 0.109, b = 1.99"
        model: bewp
        parameters: { power: 1.6053, shape: 4.0597, scale: 2.5, lambda: 3.5905, a: 0.1093, b: 1.9903 }
      - name: "Increasing: α = 1.5, β = 2, θ = 0.8, λ = 1, a = 1.5, b = 1"
        model: bewp
        parameters: { power: 1.5, shape: 2, scale: 1.25, lambda: 1, a: 1.5, b: 1 }
      - name: "Decreasing: α = 0.8, β = 0.6, θ = 1, λ = 0.5, a = 0.8, b = 1.2"
        model: bewp
        parameters: { power: 0.8, shape: 0.6, scale: 1, lambda: 0.5, a: 0.8, b: 1.2 }
      - name: "Unimodal: α = 4, β = 0.6, θ = 8, λ = 1, a = 1.5, b = 1"
        model: bewp
        parameters: { power: 4, shape: 0.6, scale: 0.125, lambda: 1, a: 1.5, b: 1 }
    properties: [varianceResidualLife, glaserEta]
