title: Power supplies in the field (simulated data)
notes: >
  **These data are simulated.** Four hundred units from two suppliers fail early at solder joints, or late as a
  capacitor wears out.
datasets:
  - id: power-supply
    file: ../data/power_supply_simulated.csv
    unit: hours
    source: Simulated
    groupBy: supplier
    burnIn:
      mission: 8760
      cost: { setup: 1, perTime: 0.02, shopFailure: 20, fieldFailure: 600, warranty: 8760 }
      maxDuration: 168
    requirements:
      - { name: First year, reliabilityAt: 8760, atLeast: 0.7, pooled: true }
      - { name: Either supplier, reliabilityAt: 8760, atLeast: 0.65, group: each }
    maintenance:
      replacement: { plannedCost: 1, failureCost: 5 }
      forecast: { horizon: 4380 }
