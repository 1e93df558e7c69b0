# Estimates that feed a risk margin in closed form, and the margin of a segment that mixes kinds of risk.
# The estimates and the parts have no job, so that they can stand beside the margin that they feed.

- method: risk_margin_premium_reserve
  title: Premium and reserve risk for the risk margin
  cite: TS.II.C.25
  topic: Risk margin
  summary: >-
    Estimates today's charge for premium and reserve risk on existing contracts as a multiple of its standard deviation. With
    what the other risks add, it gives the segment's SCR for a risk margin.
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: closed_form_allowed
  calculator: risk_margin.modules.premium_reserve
  parameters: {deviations: non_life_deviations, correlation: premium_reserve_correlation}
  notes: The estimate serves the risk margin only. It is not a charge of the undertaking's SCR.
  examples:
    - about: 3 × √(60,000² + 100,000² + 60,000 × 100,000)
      given:
        uses_standard_formula: true
        cannot_project_scr: true
        premium_sigma: 0.10
        existing_premium: 600000
        reserve_sigma: 0.10
        net_claims_provision: 1000000
        scr_of_other_risks: 80000
      verdict: permitted
      result: 420000
      outputs: {segment_scr: 500000}
    - {given: {existing_premium: 0}, verdict: permitted, result: 300000}

- method: risk_margin_life_shares
  title: Life charges shared among segments
  cite: TS.II.C.26
  topic: Risk margin
  summary: >-
    Gives the segment its part of each life charge of the whole portfolio, in proportion to that risk's measure of
    exposure, and combines the parts. With what the other risks add, it gives the segment's SCR for a risk margin.
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: closed_form_allowed
  calculator: risk_margin.modules.life_shares
  notes: The estimate serves the risk margin only. It is not a charge of the undertaking's SCR.
  examples:
    - about: A quarter of 1,200,000 and half of 800,000, which are independent
      given:
        uses_standard_formula: true
        cannot_project_scr: true
        business: life
        life_charge_shares:
          - {risk: mortality, portfolio_charge: 1200000, portfolio_measure: 2000000000, volume: 100000000, duration: 5}
          - risk: lapse
            portfolio_charge: 800000
            portfolio_measure: -400000
            volume: 1000000
            surrender_values: 1200000
        life_risk_correlations: [{first: mortality, second: lapse, correlation: 0}]
        scr_of_other_risks: 20000
      verdict: permitted
      result: 500000
      outputs: {mortality: 300000, lapse: 400000, segment_scr: 520000}

- method: risk_margin_non_life_part
  title: Non-life part of a mixed risk margin
  cite: TS.II.C.24, TS.II.C.25
  topic: Risk margin
  summary: Applies the non-life formula to the non-life risks of a segment that bears life or health risks too.
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: closed_form_allowed
    - use: multi_year
  calculator: risk_margin.closed_forms.non_life
  parameters: {deviations: non_life_deviations, operational_factor: operational_factor}
  inputs: {segment_scr: non_life_part_scr, net_duration: non_life_part_duration}
  readings: non_life_margin_formula
  examples:
    - about: 6% of 300,000 + 1 × (150,000 + 20,000 + 30,000)
      given:
        uses_standard_formula: true
        cannot_project_scr: true
        multi_year_contracts: false
        cost_of_capital: 0.06
        non_life_part_scr: 300000
        non_life_part_duration: 2
        reserve_sigma: 0.10
        net_claims_provision: 500000
        gross_claims_provision: 1000000
        reinsurer_default_charge: 30000
      verdict: permitted
      result: 30000
    - {given: {multi_year_contracts: true}, verdict: undetermined, fails: multi_year}

- method: risk_margin_life_part
  title: Life part of a mixed risk margin
  cite: TS.II.C.24, TS.II.C.26
  topic: Risk margin
  summary: Applies the life formula to the life risks of a mixed segment, such as annuities that stem from claims.
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: closed_form_allowed
    - use: loss_absorbency
  calculator: risk_margin.closed_forms.life
  inputs: {segment_scr: life_part_scr, net_duration: life_part_duration}
  examples:
    - about: 6% of 7.5 × 50,000
      given:
        uses_standard_formula: true
        cannot_project_scr: true
        loss_absorbency_constant: true
        cost_of_capital: 0.06
        life_part_scr: 50000
        life_part_duration: 7.5
      verdict: permitted
      result: 22500
    - {given: {loss_absorbency_constant: false}, verdict: undetermined, fails: loss_absorbency}

- method: risk_margin_health_part
  title: Health part of a mixed risk margin
  cite: TS.II.C.24, TS.II.C.27
  topic: Risk margin
  summary: Applies the health formula to the part of a mixed segment that is health insurance on a life basis.
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: closed_form_allowed
    - {fact: health_on_life_basis, is: true}
    - id: loss_absorbency
      says: The relative loss-absorbing capacity is constant, or the result is amended for its change
      any_of:
        - {fact: loss_absorbency_constant, is: true}
        - {fact: health_part_amendment, given: true, says: An amendment is given and added to the result}
  calculator: risk_margin.closed_forms.health
  inputs: {segment_scr: health_part_scr, loss_absorbency_amendment: health_part_amendment}
  examples:
    - about: 6% of 100,000 + 51,000 / 1.02
      given:
        uses_standard_formula: true
        cannot_project_scr: true
        health_on_life_basis: true
        loss_absorbency_constant: true
        cost_of_capital: 0.06
        health_part_scr: 100000
        expected_benefits: [1000000, 510000]
        spot_rates: [0.02, 0.03]
      verdict: permitted
      result: 9000
    - {given: {health_on_life_basis: false}, verdict: refused, fails: health_on_life_basis}
    - {given: {health_on_life_basis: null}, verdict: undetermined, fails: health_on_life_basis}
    - {given: {loss_absorbency_constant: false}, verdict: undetermined, fails: loss_absorbency}
    - {given: {loss_absorbency_constant: false, health_part_amendment: 400}, verdict: permitted, result: 9400}

- method: risk_margin_mixed
  title: Risk margin of a mixed segment
  cite: TS.II.C.24
  topic: Risk margin
  summary: Combines the margins of a segment's non-life, life and health parts as the standard formula combines modules.
  job: risk_margin
  rank: 3
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: closed_form_allowed
  needs:
    - method: risk_margin_non_life_part
      says: The non-life part is allowed
      unless: {output: has_non_life, is: false, says: There is no non-life part}
    - method: risk_margin_life_part
      says: The life part is allowed
      unless: {output: has_life, is: false, says: There is no life part}
    - method: risk_margin_health_part
      says: The health part is allowed
      unless: {output: has_health, is: false, says: There is no health part}
  calculator: risk_margin.modules.mixed
  takes:
    non_life_margin: risk_margin_non_life_part
    life_margin: risk_margin_life_part
    health_margin: risk_margin_health_part
  records: full_calculation
  examples:
    - about: √(30,000² + 22,500²)
      given:
        uses_standard_formula: true
        cannot_project_scr: true
        multi_year_contracts: false
        cost_of_capital: 0.06
        non_life_part_scr: 300000
        non_life_part_duration: 2
        reserve_sigma: 0.10
        net_claims_provision: 500000
        gross_claims_provision: 1000000
        reinsurer_default_charge: 30000
        loss_absorbency_constant: true
        life_part_scr: 50000
        life_part_duration: 7.5
        health_margin: 0
        margin_correlations:
          - {first: life, second: non_life, correlation: 0}
          - {first: life, second: health, correlation: 0}
          - {first: non_life, second: health, correlation: 0}
      submission: {methods: [{method: risk_margin_non_life_part}, {method: risk_margin_life_part}]}
      verdict: permitted
      result: 37500
    - about: Parts that move as one are added
      given:
        margin_correlations:
          - {first: life, second: non_life, correlation: 1}
          - {first: life, second: health, correlation: 1}
          - {first: non_life, second: health, correlation: 1}
      result: 52500
    - {about: A part that is not allowed holds the whole back, given: {loss_absorbency_constant: false}, verdict: undetermined}
    - {about: A part that is not mentioned is not taken for zero, given: {health_margin: null}, verdict: undetermined}
