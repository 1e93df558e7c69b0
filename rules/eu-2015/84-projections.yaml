# The life and SLT health charges and the risk margin in full, and the simplifications' inputs from the same data.

- derivation: life_inputs_from_model_points
  title: Inputs of the simplified life and health charges, from the model points
  cite: Art 91 to 102
  from: model_points
  level: segment
  business: life
  calculator: life.formula_inputs.for_charges
  readings: inputs_from_model_points
  parameters: &stresses
    mortality: mortality_stress
    longevity: longevity_stress
    catastrophe: life_catastrophe_stress
    expense: expense_stress
    medical: medical_payment_stress
    inflation: inflation_stress
    lapse_up: lapse_up_stress
    lapse_down: lapse_down_stress
    lapse_down_cap: lapse_down_cap
    mass_lapse: mass_lapse_stress
    mass_lapse_pensions: pension_mass_lapse_stress
    first_inception: disability_first_year_stress
    later_inception: disability_later_stress
    recovery: termination_stress
    persistency: persistency_stress
    persistency_up_to: persistency_threshold
  gives:
    capital_at_risk_by_year: capital_at_risk_by_year
    lifetime_mortality_rate: lifetime_mortality_rate
    death_payment_duration: death_payment_duration
    death_benefits: death_benefits
    longevity_best_estimate: longevity_best_estimate
    mortality_rate: mortality_rate
    beneficiary_payment_duration: beneficiary_payment_duration
    servicing_expenses: servicing_expenses
    medical_payments: medical_payments
    liability_duration: liability_duration
    discontinuance_strain_up: discontinuance_strain_up
    discontinuance_strain_down: discontinuance_strain_down
    lapse_rate_up: lapse_rate_up
    lapse_rate_down: lapse_rate_down
    lapse_years_up: lapse_years_up
    lapse_years_down: lapse_years_down
    disability_capital_at_risk: disability_capital_at_risk
    disability_capital_at_risk_next: disability_capital_at_risk_next
    disability_rate: disability_rate
    disability_rate_next: disability_rate_next
    disability_payment_duration: disability_payment_duration
    disability_best_estimate: disability_best_estimate
    termination_rate: termination_rate

- counterpart: mortality_projected
  title: Mortality stress on the model points
  cite: Art 137, Art 152
  basis: measured
  from: model_points.death_benefit
  calculator: standard_formula.life.mortality
  parameters: *stresses
  readings: plain_projection

- counterpart: longevity_projected
  title: Longevity stress on the model points
  cite: Art 138, Art 153
  basis: measured
  from: model_points
  calculator: standard_formula.life.longevity
  parameters: *stresses
  readings: plain_projection

- counterpart: disability_projected
  title: Disability stress on the model points
  cite: Art 139, Art 156
  basis: measured
  from: model_points.disability_benefit
  calculator: standard_formula.life.disability
  parameters: *stresses
  readings: plain_projection

- counterpart: expense_projected
  title: Expense stress on the model points
  cite: Art 140, Art 157
  basis: measured
  from: model_points.expense
  calculator: standard_formula.life.expense
  parameters: *stresses
  readings: plain_projection

- counterpart: medical_expense_projected
  title: Stress of medical payments on the model points
  cite: Art 155
  basis: measured
  from: model_points.medical_payment
  calculator: standard_formula.life.medical_expense
  parameters: *stresses
  readings: plain_projection

- counterpart: catastrophe_projected
  title: Catastrophe stress on the model points
  cite: Art 143
  basis: measured
  from: model_points.death_benefit
  calculator: standard_formula.life.catastrophe
  parameters: *stresses
  readings: plain_projection

- counterpart: lapse_up_projected
  title: Lasting rise in lapses on the model points
  cite: Art 142(2), Art 159(2)
  basis: measured
  from: model_points
  calculator: standard_formula.life.lapse_up
  parameters: *stresses
  readings: plain_projection

- counterpart: lapse_down_projected
  title: Lasting fall in lapses on the model points
  cite: Art 142(3), Art 159(3)
  basis: measured
  from: model_points
  calculator: standard_formula.life.lapse_down
  parameters: *stresses
  readings: plain_projection

- counterpart: lapse_by_policy
  title: Lapse stresses on each policy
  cite: Art 142, Art 159
  basis: measured
  from: model_points
  calculator: standard_formula.life.lapse_by_policy
  parameters: *stresses
  readings: plain_projection

- counterpart: risk_margin_in_full
  title: Risk margin by a full projection of the SCR
  cite: Art 37 to 39
  basis: measured
  level: undertaking
  from: [segments.model_points, segments.standard_segment, segments.bound_premiums]
  calculator: standard_formula.risk_margin.in_full
  readings: full_margin
  parameters: &margin
    <<: *stresses
    nodes: scr_tree
    module_correlations: module_correlations
    catastrophe_correlation: catastrophe_correlation
    scenarios: interest_rate_correlations
    cost_of_capital: cost_of_capital
    yearly_factor: yearly_factor
    factor_floor: factor_floor
    non_life_factors: premium_reserve_factors
    health_factors: health_premium_reserve_factors
    cover_presumed: non_proportional_cover_presumed
    default_factors: default_factors
    operational_factors: operational_factors

- counterpart: risk_margin_data  # It only says which segments' data would let the entry above run.
  title: Risk margin by a full projection of the SCR
  cite: Art 37 to 39
  basis: measured
  level: undertaking
  calculator: standard_formula.risk_margin.segments_to_add

- derivation: margin_shares_by_contribution
  title: Each segment's contribution to the future SCRs
  cite: Art 37(3)
  from: [segments.standard_segment, segments.model_points]
  level: undertaking
  calculator: standard_formula.risk_margin.shares
  parameters: *margin
  gives: {risk_margin_shares: risk_margin_shares}

- derivation: margin_shares_by_run_off
  title: Each segment's share of the discounted run-off, as a simplified key
  cite: Guideline 63
  from: spot_rates
  level: undertaking
  calculator: risk_margin.allocation.by_run_off
  gives: {risk_margin_shares: risk_margin_shares}

- derivation: reference_scr_from_charges
  title: SCR of the reference undertaking, from the filed charges
  cite: Art 38
  from: scr_charges
  calculator: risk_margin.reference.from_filed_tree
  readings: reference_from_filing
  parameters:
    nodes: scr_tree
    module_correlations: module_correlations
    catastrophe_correlation: catastrophe_correlation
    scenarios: interest_rate_correlations
    intangibles_factor: intangibles_factor
    operational_factors: operational_factors
  gives: {reference_scr: result}

- reading: plain_projection
  title: The projection is the full method for plain products only
  cite: Art 137 to 143, Art 152 to 159
  text: >-
    The law gives the stresses, and no model. The one used runs in yearly steps with level benefits and premiums, and
    expenses for each policy. It knows no profit sharing, no option but surrender, and no change of premiums. So it counts
    as the standard calculation only where its best estimate agrees with the booked one, within the firm's materiality
    and within 5%, and nothing says that the products have those features. Otherwise it is a benchmark.

- reading: inputs_from_model_points
  title: How the formulas' averages are taken from model points
  cite: Art 91 to 102
  text: >-
    The capital at risk of later years allows for lapses, and the formula allows for deaths. The duration for expense and
    medical risk is that of the expenses and medical payments, since that of net cash flows which change sign has no
    meaning. Next year's expenses stand for last year's. Lapse years are the expected years in force, weighted by strain.

- reading: reference_from_filing
  title: The reference undertaking's SCR starts from the filed charges
  cite: Art 38(1)
  text: >-
    Market risk, intangible assets, deferred taxes and any capital add-on are left out. The charges for underwriting,
    default and operational risk stay as filed, although they cover new business and cash at bank, which raises the
    margin. Loss absorption by the provisions is scaled to the smaller Basic SCR. Where life and non-life business are
    taken over separately, they share default risk in proportion to their underwriting charges.

- reading: full_margin
  title: What the full projection of the risk margin works anew
  cite: Art 37, Art 38
  text: >-
    At each date, the remaining cash flows are valued at forward rates. Premium and reserve risk, the life and health
    stresses, the reinsurers' default and operational risk are then worked on them. Filed charges for catastrophe,
    non-life lapse and receivables run off with the cover, and those for revision with the best estimate. Claims on
    premium that is still to be earned count in the reserve from the start.
