# Risk margins in closed form. They are alternatives; rank 1 is a projection of the SCR risk by risk (the next file).

- condition: closed_form_allowed
  says: A risk margin in closed form may be used
  cite: TS.II.C.24
  all_of:
    - {fact: uses_standard_formula, is: true}
    - {fact: cannot_project_scr, is: true}

- condition: loss_absorbency
  says: The relative loss-absorbing capacity is constant, or the result is amended for its change
  any_of:
    - {fact: loss_absorbency_constant, is: true}
    - {fact: loss_absorbency_amendment, given: true, says: An amendment is given and added to the result}

- condition: multi_year
  says: No contract runs beyond the following year, or the result is amended for those that do
  any_of:
    - {fact: multi_year_contracts, is: false, says: No contract runs beyond the following year}
    - {fact: multi_year_amendment, given: true, says: An amendment is given and added to the result}

- method: risk_margin_proportional
  title: Risk margin by run-off
  cite: TS.II.C.28
  topic: Risk margin
  summary: >-
    Keeps the ratio of the segment's SCR to its net best estimate constant over the run-off, and discounts
    the cost of holding each year's SCR from the end of that year.
  job: risk_margin
  rank: 2
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: closed_form_allowed
  calculator: risk_margin.closed_forms.proportional
  records: full_calculation
  notes: The formula has no result unless today's net best estimate is above zero and no later one is negative.
  examples:
    - about: 6% of 102,000 / 1.02 + 51,000 / 1.03²
      given:
        uses_standard_formula: true
        cannot_project_scr: true
        cost_of_capital: 0.06
        segment_scr: 102000
        net_run_off: [1000000, 500000]
        spot_rates: [0.02, 0.03]
      verdict: permitted
      result: 8884.34
    - {given: {uses_standard_formula: false}, verdict: refused, fails: uses_standard_formula}
    - {given: {cannot_project_scr: false}, verdict: refused, fails: cannot_project_scr}
    - {given: {net_run_off: [0, 500000]}, verdict: undetermined}
    - {given: {net_run_off: [1000000, -0.01]}, verdict: undetermined}
    - {given: {net_run_off: [1000000, 0]}, verdict: permitted, result: 6000}
    - about: The segment's best estimate counts against the limit, not the margin
      given: {gross_best_estimate: 10000000.01}
      verdict: refused

- method: risk_margin_non_life
  title: Non-life risk margin by duration
  cite: TS.II.C.25
  topic: Risk margin
  summary: >-
    Charges the cost of capital on today's SCR for the first year, and on reserve, operational and
    reinsurer default risk for the rest of the duration of the net claims provision.
  business: non_life
  job: risk_margin
  rank: 3
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: closed_form_allowed
    - use: multi_year
    - fact: gives_rise_to_annuities
      is: false
      if_given: true
      says: The segment is not declared to hold annuities, which take the life formula
      cite: TS.II.C.24, TS.II.C.27
  calculator: risk_margin.closed_forms.non_life
  parameters: {deviations: non_life_deviations, operational_factor: operational_factor}
  records: full_calculation
  readings: non_life_margin_formula
  examples:
    - about: 6% of 500,000 + 2 × (300,000 + 30,000 + 20,000)
      given:
        uses_standard_formula: true
        cannot_project_scr: true
        multi_year_contracts: false
        cost_of_capital: 0.06
        segment_scr: 500000
        net_duration: 3
        reserve_sigma: 0.10
        net_claims_provision: 1000000
        gross_claims_provision: 1500000
        reinsurer_default_charge: 20000
      verdict: permitted
      result: 72000
    - {given: {multi_year_contracts: true}, verdict: undetermined, fails: multi_year}
    - {given: {multi_year_contracts: true, multi_year_amendment: 5000}, verdict: permitted, result: 77000}
    - {given: {net_duration: 0.5}, verdict: permitted, result: 19500}
    - {given: {gives_rise_to_annuities: true}, verdict: refused, fails: gives_rise_to_annuities}

- parameter: non_life_deviations
  label: Standard deviations in the charge for premium and reserve risk
  cite: TS.II.C.25
  unit: number
  value: 3

- parameter: premium_reserve_correlation
  label: Correlation of premium risk with reserve risk
  cite: TS.II.C.25
  unit: number
  value: 0.5

- parameter: operational_factor
  label: Operational risk as a share of the gross claims provision
  cite: TS.II.C.25
  unit: rate
  value: 0.02

- method: risk_margin_life
  title: Life risk margin by duration
  cite: TS.II.C.26
  topic: Risk margin
  summary: Charges the cost of capital on today's SCR for the modified duration of the net best estimate.
  business: life
  job: risk_margin
  rank: 4
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: closed_form_allowed
    - fact: health_on_life_basis
      is: false
      if_given: true
      says: The business is not declared to be health insurance, which has its own formula
      cite: TS.II.C.27
    - use: loss_absorbency
  calculator: risk_margin.closed_forms.life
  records: full_calculation
  examples:
    - given:
        uses_standard_formula: true
        cannot_project_scr: true
        loss_absorbency_constant: true
        cost_of_capital: 0.06
        segment_scr: 500000
        net_duration: 8
      verdict: permitted
      result: 240000
    - {given: {health_on_life_basis: false}, verdict: permitted}
    - {given: {health_on_life_basis: true}, verdict: refused, fails: health_on_life_basis}
    - {given: {loss_absorbency_constant: false}, verdict: undetermined, fails: loss_absorbency}
    - {given: {loss_absorbency_constant: false, loss_absorbency_amendment: 15000}, verdict: permitted, result: 255000}

- method: risk_margin_health
  title: Health risk margin by benefits
  cite: TS.II.C.27
  topic: Risk margin
  summary: >-
    For health insurance on a technical basis like that of life assurance. Runs today's SCR off in
    proportion to the expected benefits, and discounts each year's cost from the start of that year.
  business: life
  job: risk_margin
  rank: 5
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: closed_form_allowed
    - {fact: health_on_life_basis, is: true}
    - use: loss_absorbency
  calculator: risk_margin.closed_forms.health
  records: full_calculation
  notes: Short-term health and general workers' compensation take the non-life formula, and workers' compensation annuities the life one.
  examples:
    - about: 6% of 100,000 + 51,000 / 1.02 + 10,609 / 1.03²
      given:
        uses_standard_formula: true
        cannot_project_scr: true
        health_on_life_basis: true
        loss_absorbency_constant: true
        cost_of_capital: 0.06
        segment_scr: 100000
        expected_benefits: [1000000, 510000, 106090]
        spot_rates: [0.02, 0.03]
      verdict: permitted
      result: 9600
    - {given: {health_on_life_basis: false}, verdict: refused, fails: health_on_life_basis}
    - {given: {health_on_life_basis: null}, verdict: undetermined, fails: health_on_life_basis}
    - {given: {loss_absorbency_constant: false}, verdict: undetermined, fails: loss_absorbency}
    - {given: {loss_absorbency_constant: false, loss_absorbency_amendment: 400}, verdict: permitted, result: 10000}
    - {given: {expected_benefits: [0, 510000]}, verdict: undetermined}

- reading: non_life_margin_formula
  title: The non-life formula is misprinted
  cite: TS.II.C.25
  text: >-
    The formula is printed as an expression divided by itself, which would make every margin equal to the
    cost-of-capital rate. The expression is taken once. A duration under one year is computed as printed,
    and reported.

# The non-life formula wants the duration of the claims provision alone, which the whole run-off doesn't give.
- derivation: net_duration_from_run_off
  business: life
