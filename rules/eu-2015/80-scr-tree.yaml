# The standard formula's tree of risks, operational risk and the MCR: what carries an error through to the ratio.

- aggregation: scr
  title: The SCR by the standard formula
  cite: Directive Art 103, Art 87, Art 204, Art 248
  calculator: standard_formula.tree.scr
  parameters:
    nodes: scr_tree
    module_correlations: module_correlations
    catastrophe_correlation: catastrophe_correlation
    scenarios: interest_rate_correlations
    intangibles_factor: intangibles_factor
    operational_factors: operational_factors
    mcr_factors: mcr_factors
    mcr_corridor: mcr_corridor
  readings: what_stays_as_filed

- reading: what_stays_as_filed
  title: What stays as filed when an error is carried through
  cite: Art 88(2), Art 204 to 207
  text: >-
    Both adjustments for loss absorption stay as filed, so no relief is claimed on an error. So does operational risk,
    unless its premiums and provisions are given. An error within a module that is given only as a total is added to
    that module by its size. A change in the provisions is shared among the lines by their size. The limits on the tiers
    of own funds are not modelled.

- parameter: scr_tree
  label: The risks of the Basic SCR, and how they are joined
  cite: Art 87, 114, 119, 120, 128, 136, 142, 144, 145, 151, 154, 159, 160, 164, 165, 189
  # Under `correlations`, a part's row holds those with the parts before it. A pair with none has 0, unless it stands
  # in module_correlations, catastrophe_correlation or interest_rate_correlations.
  value:
    basic_scr: {parts: [modules, intangibles], join: sum}
    modules: {parts: [market, counterparty_default, life, health, non_life]}

    market:
      label: Market risk
      parts: [equity, property, spread, concentration, currency, interest_rate]
      correlations:
        property: [0.75]
        spread: [0.75, 0.5]
        concentration: [0, 0, 0]
        currency: [0.25, 0.25, 0.25, 0]
    interest_rate: {parts: [interest_rate_down, interest_rate_up], join: largest}

    counterparty_default:
      label: Counterparty default risk
      parts: [default_type_1, default_type_2]
      correlations: {default_type_2: [0.75]}

    life:
      label: Life underwriting risk
      parts: [mortality, longevity, disability, expense, revision, lapse, life_catastrophe]
      correlations:
        longevity: [-0.25]
        disability: [0.25, 0]
        expense: [0.25, 0.25, 0.5]
        revision: [0, 0.25, 0, 0.5]
        lapse: [0, 0.25, 0, 0.5, 0]
        life_catastrophe: [0.25, 0, 0.25, 0.25, 0, 0.25]
    lapse: {parts: [lapse_up, lapse_down, lapse_mass], join: largest}

    health:
      label: Health underwriting risk
      parts: [health_nslt, health_slt, health_catastrophe]
      correlations:
        health_slt: [0.5]
        health_catastrophe: [0.25, 0.25]
    health_nslt: {parts: [health_premium_reserve, health_nslt_lapse]}
    health_slt:
      parts: [health_mortality, health_longevity, health_disability, health_expense, health_revision, health_lapse]
      correlations:
        health_longevity: [-0.25]
        health_disability: [0.25, 0]
        health_expense: [0.25, 0.25, 0.5]
        health_revision: [0, 0.25, 0, 0.5]
        health_lapse: [0, 0.25, 0, 0.5, 0]
    health_disability: {parts: [health_medical_expense, health_income_protection], join: sum}
    health_lapse: {parts: [health_lapse_up, health_lapse_down, health_lapse_mass], join: largest}
    health_catastrophe: {parts: [mass_accident, accident_concentration, pandemic]}

    non_life:
      label: Non-life underwriting risk
      parts: [premium_reserve, non_life_catastrophe, non_life_lapse]
    non_life_catastrophe: {parts: [property_catastrophe, man_made_catastrophe, other_catastrophe]}
    property_catastrophe: {parts: [natural_catastrophe, non_proportional_catastrophe], join: sum}
    natural_catastrophe: {parts: [windstorm, earthquake, flood, hail, subsidence]}
    man_made_catastrophe:
      parts: [motor_catastrophe, marine_catastrophe, aviation_catastrophe, fire, liability_catastrophe, credit_catastrophe]

- parameter: interest_rate_correlations
  label: Correlations of interest rate risk, by the scenario that counts
  cite: Art 164(3)
  value:
    interest_rate_up: {equity: 0, property: 0, spread: 0, concentration: 0, currency: 0.25}
    interest_rate_down: {equity: 0.5, property: 0.5, spread: 0.5, concentration: 0, currency: 0.25}

- parameter: intangibles_factor
  label: Charge on intangible assets
  cite: Art 203
  unit: rate
  value: 0.8

- parameter: operational_factors
  label: Factors for operational risk
  cite: Art 204
  value:
    life: {premium: 0.04, provisions: 0.0045}
    non_life: {premium: 0.03, provisions: 0.03}
    growth: 1.2
    cap: 0.3
    unit_linked_expenses: 0.25

- parameter: mcr_factors
  label: Factors of the linear MCR
  cite: Art 250, Art 251, Annex XIX
  value:
    medical_expense: {amount: 0.047, premium: 0.047}
    income_protection: {amount: 0.131, premium: 0.085}
    workers_compensation: {amount: 0.107, premium: 0.075}
    motor_liability: {amount: 0.085, premium: 0.094}
    other_motor: {amount: 0.075, premium: 0.075}
    marine: {amount: 0.103, premium: 0.14}
    property: {amount: 0.094, premium: 0.075}
    general_liability: {amount: 0.103, premium: 0.131}
    credit: {amount: 0.177, premium: 0.113}
    legal_expenses: {amount: 0.113, premium: 0.066}
    assistance: {amount: 0.186, premium: 0.085}
    miscellaneous: {amount: 0.186, premium: 0.122}
    health_reinsurance: {amount: 0.186, premium: 0.159}
    casualty_reinsurance: {amount: 0.186, premium: 0.159}
    marine_reinsurance: {amount: 0.186, premium: 0.159}
    property_reinsurance: {amount: 0.186, premium: 0.159}
    guaranteed_benefits: {amount: 0.037}
    discretionary_benefits: {amount: -0.052}
    unit_linked: {amount: 0.007}
    other_life: {amount: 0.021}
    capital_at_risk: {amount: 0.0007}

- parameter: mcr_corridor
  label: Least and greatest share of the SCR that the MCR may be
  cite: Art 248(2)
  unit: rate
  value: {floor: 0.25, cap: 0.45}
