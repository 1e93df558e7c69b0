# What Regulation 2026/269 changes in the standard formula, so far as the measuring of errors rests on it.

- parameter: interest_rate_correlations
  unconfirmed: >-
    The correlation of 0.25 between a fall in interest rates and spread risk is taken from the library solvency2 0.5.0,
    and not from the Official Journal.
  value:
    interest_rate_up: {equity: 0, property: 0, spread: 0, concentration: 0, currency: 0.25}
    interest_rate_down: {equity: 0.5, property: 0.5, spread: 0.25, concentration: 0, currency: 0.25}

- parameter: mcr_factors
  unconfirmed: The factors of Annex XIX are taken from the library solvency2 0.5.0, and not from the Official Journal.
  value:
    medical_expense: {amount: 0.054, premium: 0.047}
    income_protection: {amount: 0.131, premium: 0.08}
    workers_compensation: {amount: 0.103, premium: 0.09}
    motor_liability: {amount: 0.085, premium: 0.094}
    other_motor: {amount: 0.075, premium: 0.075}
    marine: {amount: 0.103, premium: 0.14}
    property: {amount: 0.094, premium: 0.075}
    general_liability: {amount: 0.103, premium: 0.131}
    credit: {amount: 0.16, premium: 0.177}
    legal_expenses: {amount: 0.052, premium: 0.078}
    assistance: {amount: 0.203, premium: 0.06}
    miscellaneous: {amount: 0.186, premium: 0.122}
    health_reinsurance: {amount: 0.159, premium: 0.159}
    casualty_reinsurance: {amount: 0.186, premium: 0.159}
    marine_reinsurance: {amount: 0.186, premium: 0.159}
    property_reinsurance: {amount: 0.186, premium: 0.159}
    guaranteed_benefits: {amount: 0.037}
    discretionary_benefits: {amount: -0.052}
    unit_linked: {amount: 0.007}
    other_life: {amount: 0.021}
    capital_at_risk: {amount: 0.0007}

- parameter: non_proportional_cover_presumed
  unconfirmed: >-
    That the factor needs such cover is taken from a quotation of the new Art 117, and not from the Official Journal.
    Its relief for adverse development covers, and the changes to Annex III, could not be read and are not applied.
  value: false
