# Counterparty default risk in full, and the expected loss on recoverables.

- parameter: default_factors
  label: Factors for counterparty default risk
  cite: Art 192(2), Art 194, Art 195, Art 197(2), Art 200 to 202
  value:
    lost: 0.5
    lost_if_pledged: 0.9
    effect_share: 0.5
    without_third_party_requirement: 0.9
    bands:
      - {at_most: 0.07, multiple: 3}
      - {at_most: 0.2, multiple: 5}
    between: 1.25
    within: 1.5
    within_divisor: 2.5
    overdue: 0.9
    other_type_2: 0.15

- parameter: default_probabilities
  label: Probabilities of default
  cite: Art 199
  value:
    steps:
      step_0: 0.00002
      step_1: 0.0001
      step_2: 0.0005
      step_3: 0.0024
      step_4: 0.012
      step_5: 0.042
      step_6: 0.042
      unrated_supervised: 0.005
      unrated: 0.042
      exempt: 0
    solvency_ratios:
      - {ratio: 0.75, pd: 0.042}
      - {ratio: 0.95, pd: 0.012}
      - {ratio: 1, pd: 0.005}
      - {ratio: 1.22, pd: 0.0024}
      - {ratio: 1.25, pd: 0.002}
      - {ratio: 1.5, pd: 0.001}
      - {ratio: 1.75, pd: 0.0005}
      - {ratio: 1.96, pd: 0.0001}

- parameter: least_loss_rate
  label: Share of the recoverables that is lost on default, unless there is a reliable basis for another
  cite: Art 42(4)
  unit: rate
  value: 0.5
