# Best estimates. The examples of own_method also hold the limit on technical provisions at each threshold.

- method: own_method
  title: Own simplified method
  cite: TS.II.A.38
  topic: Best estimate
  summary: >-
    Any simplified valuation of the best estimate that is not in this catalogue. The undertaking describes
    it. Without an amount, the segment's whole best estimate counts against the limit.
  covers: [TS.II.A.32, TS.II.A.33]
  limit: technical_provisions
  counts: amount_or_segment
  values_best_estimate: true
  fallback: true
  conditions:
    - use: simple_business
  records: [description, full_calculation]
  advice:
    - code: no_description
      message: The method is not described, so a reader can't tell what was simplified.
      fix: Give the fact `description` on this method.
      unless: {fact: description, given: true, says: The method is described}
  examples:
    - given: {business: non_life, gross_best_estimate: 10000000, description: Last year's provision scaled by premium.}
      verdict: permitted
      findings: []
    - {given: {description: null}, verdict: permitted, findings: no_description}
    - {given: {contracts_not_complex: false}, verdict: refused, fails: contracts_not_complex}
    - {given: {risk_simple: false}, verdict: refused, fails: risk_simple}
    - {given: {risk_simple: null}, verdict: undetermined, fails: risk_simple}
    - {given: {gross_best_estimate: 9999999.99}, verdict: permitted}
    - {given: {gross_best_estimate: 10000000.01}, verdict: refused}
    - {given: {gross_best_estimate: -10000000.01}, verdict: refused}
    - {given: {business: life, gross_best_estimate: 49999999.99}, verdict: permitted}
    - {given: {business: life, gross_best_estimate: 50000000}, verdict: permitted}
    - {given: {business: life, gross_best_estimate: 50000000.01}, verdict: refused}
    - about: A cent under 10% of the total
      given: {gross_best_estimate: 200000000, amount: 19999999.99}
      verdict: permitted
    - {given: {gross_best_estimate: 200000000, amount: 20000000}, verdict: permitted}
    - {given: {gross_best_estimate: 200000000, amount: 20000000.01}, verdict: refused}
    - about: A cent under 30% of the total, beside three segments that are in use
      given: {gross_best_estimate: 155000000, amount: 14999999.99}
      submission: &three_in_use
        segments:
          - id: a
            business: non_life
            gross_best_estimate: 15000000
            facts: &simple {contracts_not_complex: true, risk_simple: true}
            methods: &in_use [{method: own_method, in_use: true}]
          - {id: b, business: non_life, gross_best_estimate: 15000000, facts: *simple, methods: *in_use}
          - {id: c, business: non_life, gross_best_estimate: 15000000, facts: *simple, methods: *in_use}
      verdict: permitted
    - {given: {gross_best_estimate: 155000000, amount: 15000000}, submission: *three_in_use, verdict: permitted}
    - {given: {gross_best_estimate: 155000000, amount: 15000000.01}, submission: *three_in_use, verdict: left_out}
    - about: In another currency the threshold is converted
      given: {gross_best_estimate: 110000000, eur_rate: 11}
      submission: &in_kronor {undertaking: {currency: SEK}}
      verdict: permitted
    - {given: {gross_best_estimate: 110000000.01, eur_rate: 11}, submission: *in_kronor, verdict: refused}
    - {submission: *in_kronor, verdict: undetermined}
    - about: A waiver lifts the limit
      given: {gross_best_estimate: 25000000}
      submission: &waived
        waivers:
          - {limit: technical_provisions, reasons: The parent is the only policyholder., criteria: Claims are capped.}
      verdict: claimed
    - about: It lifts no other condition
      given: {gross_best_estimate: 25000000, risk_simple: false}
      submission: *waived
      verdict: refused
      fails: risk_simple

- method: with_profit
  title: With-profit formula
  cite: TS.II.D.76
  topic: Best estimate
  summary: >-
    Values with-profit benefits of the Italian kind without simulation. The sum insured is revalued at
    forward rates, which are raised to allow for the time value of the guarantee.
  business: life
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: simple_business
    - {fact: profit_sharing_by_formula, is: true, readings: discretionary_bonuses}
    - {fact: low_risk_profile, is: true}
    - {fact: equity_share, less_than: 0.20, says: Less than 20% of the fund is invested in equity}
    - {fact: holds_derivatives, is: false, says: The fund holds no financial derivatives}
  calculator: life.with_profit.best_estimate
  parameters: {bond_volatility: bond_volatility, equity_volatility: equity_volatility}
  records: full_calculation
  readings: [forward_rate, fractional_maturity, fund_by_fund, with_profit_complexity]
  notes:
    - >-
      In the formula, f is the forward rate, p the raised projection rate, m the yearly revaluation, a the part
      of a year that falls before maturity, and D the discount factor to maturity.
    - The formula values one payment at maturity. It has no term for deaths, surrenders, premiums or expenses.
  advice:
    - code: profit_sharing_reduction_required
      message: An undertaking that uses this formula must also take the set share of the future discretionary benefits as its reduction for profit sharing.
      fix: Add the method `profit_sharing_reduction` to this segment.
      cite: TS.VIII.C.7
      unless_method: [profit_sharing_reduction, single_equivalent_scenario]
  examples:
    - about: Forward rates of 2% and 4.0098%, raised by 3.75% and 2.6517%, revalue the sum by 3.5644% and 4.2863%
      given:
        profit_sharing_by_formula: true
        low_risk_profile: true
        holds_derivatives: false
        equity_share: 0.10
        spot_rates: [0.02, 0.03, 0.03]
        policy_groups:
          - {sum_insured: 1000000, maturity: 2, technical_rate: 0.01, guaranteed_spread: 0, participation: 0.8}
      verdict: permitted
      result: 1018035.97
      outputs: {guaranteed: 942595.91, intrinsic_value: 968922.88, fdb: 75440.06}
      findings: profit_sharing_reduction_required
    - {submission: {methods: [{method: profit_sharing_reduction}]}, verdict: permitted, findings: []}
    - about: The single equivalent scenario takes the place of the reduction
      submission:
        methods:
          - method: single_equivalent_scenario
            facts:
              scenario_shocks_simultaneous: true
              shock_directions_checked: true
              scenario_risks: [{name: Market, charge: 3000000}, {name: Life, charge: 4000000}]
              scenario_correlations: [{first: Market, second: Life, correlation: 0}]
              scenario_operational_charge: 400000
              scenario_net_loss: 4500000
      verdict: permitted
      findings: []
    - about: The guarantee bites for half a year, so the value is the sum insured times √(1.0404 / 1.02)
      given:
        policy_groups:
          - {sum_insured: 1000000, maturity: 0.5, technical_rate: 0.03, guaranteed_spread: 0.0404, participation: 0.8}
      verdict: permitted
      result: 1009950.49
      outputs: {fdb: 0}
    - {given: {profit_sharing_by_formula: false}, verdict: refused, fails: profit_sharing_by_formula}
    - {given: {low_risk_profile: false}, verdict: refused, fails: low_risk_profile}
    - {given: {holds_derivatives: true}, verdict: refused, fails: holds_derivatives}
    - {given: {equity_share: 0.199999}, verdict: permitted}
    - {given: {equity_share: 0.20}, verdict: refused, fails: equity_share}
    - {given: {equity_share: 0.200001}, verdict: refused, fails: equity_share}

- parameter: bond_volatility
  label: Increment to the forward rate for a fund of bonds
  cite: TS.II.D.76
  unit: rate
  value: 0.025

- parameter: equity_volatility
  label: Increment to the forward rate for a fund of equities
  cite: TS.II.D.76
  unit: rate
  value: 0.15

- method: premium_combined_ratio
  title: Premium provision by combined ratio
  cite: TS.II.E.17
  topic: Best estimate
  summary: >-
    Applies the undertaking's expected combined ratio to unearned and future premiums, in place of a
    projection of the cash flows from unexpired cover.
  business: non_life
  job: premium_provision
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: simple_business
    - {fact: combined_ratio_reliable, is: true, if_given: true, says: The ratio is not declared to lack the undertaking's own data}
  calculator: non_life.premiums.by_combined_ratio
  records: full_calculation
  readings: combined_ratio_formula
  examples:
    - about: 900,000 − 40,000 + 60,000
      given: {combined_ratio: 0.9, unearned_premium: 1000000, future_premiums: 400000, acquisition_ratio: 0.15}
      verdict: permitted
      result: 920000
    - {given: {unearned_premium: 0, acquisition_ratio: 0}, verdict: permitted, result: -40000}
    - {given: {future_premiums: null}, verdict: undetermined}
    - {given: {combined_ratio_reliable: false}, verdict: refused, fails: combined_ratio_reliable}

- method: claims_residual
  title: Claims provision from ultimate cost
  cite: TS.II.E.22, TS.II.E.23
  topic: Best estimate
  summary: >-
    Takes case reserves for reported claims. For each year, unreported claims (IBNR) are what is left of
    the estimated ultimate cost after payments and case reserves.
  business: non_life
  job: claims_provision
  rank: 1
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: simple_business
  calculator: non_life.claims.residual
  records: full_calculation
  readings: claims_alternatives
  notes: The formula does not discount, and adds nothing for the expense of settling claims.
  examples:
    - given:
        claim_years:
          - {year: 2024, paid: 800000, case_reserves: 150000, ultimate: 1000000, ibnr_rate: 0.04}
          - {year: 2025, paid: 400000, case_reserves: 500000, ultimate: 1200000, ibnr_rate: 0.25}
      verdict: permitted
      result: 1000000
      outputs: {ibnr: 350000, provision_2024: 200000, provision_2025: 800000}
    - about: It is preferred to the less refined method
      submission: {methods: [{method: claims_percentage}]}
      verdict: permitted
    - about: A negative IBNR is kept
      given: {claim_years: [{year: 2025, paid: 400000, case_reserves: 500000, ultimate: 850000}]}
      verdict: permitted
      result: 450000
      outputs: {ibnr: -50000}

- method: claims_percentage
  title: Claims provision by IBNR percentage
  cite: TS.II.E.22, TS.II.E.23
  topic: Best estimate
  summary: >-
    Takes case reserves for reported claims. For each year, unreported claims (IBNR) are a set percentage
    of payments plus case reserves.
  business: non_life
  job: claims_provision
  rank: 2
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: simple_business
  calculator: non_life.claims.percentage
  records: full_calculation
  readings: claims_alternatives
  notes: The formula does not discount, and adds nothing for the expense of settling claims.
  examples:
    - about: 4% of 950,000 and 25% of 900,000, on top of case reserves of 650,000
      given:
        claim_years:
          - {year: 2024, paid: 800000, case_reserves: 150000, ultimate: 1000000, ibnr_rate: 0.04}
          - {year: 2025, paid: 400000, case_reserves: 500000, ultimate: 1200000, ibnr_rate: 0.25}
      verdict: permitted
      result: 913000
      outputs: {ibnr: 263000, provision_2024: 188000, provision_2025: 725000}
    - {submission: {methods: [{method: claims_residual}]}, verdict: left_out}

- reading: forward_rate
  title: The forward rate is misprinted
  cite: TS.II.D.76
  text: >-
    The text divides this year's discount factor by last year's, which gives a negative forward rate
    whenever interest is positive. The ratio is taken the other way up.

- reading: fractional_maturity
  title: A maturity between whole years
  cite: TS.II.D.76
  text: >-
    An average maturity is seldom a whole number. The last year's growth is raised to the fraction of that
    year that falls before maturity, and the discount factor is interpolated log-linearly.

- reading: fund_by_fund
  title: Each fund is a segment
  cite: TS.II.D.76
  text: The 20% bound on equity applies to each fund, so each with-profit fund is assessed as its own segment.

- reading: discretionary_bonuses
  title: Bonuses at the insurer's discretion
  cite: TS.II.D.76
  text: >-
    Where the insurer decides the bonuses, the participation coefficient is the mean of the last three
    years. That stands in for a revaluation clause in the contract or in law.

- reading: with_profit_complexity
  title: The guarantee does not make the contract complex
  cite: TS.II.A.38, TS.II.D.76
  text: >-
    The general criteria give a contract without guarantees as their example of a simple one, yet this
    formula is made for contracts with a guarantee. The condition is read as asking about options beyond
    the one that the formula values.

- reading: combined_ratio_formula
  title: The formula comes from later guidance
  cite: TS.II.E.17
  text: >-
    The annex names the expected-loss proxy and refers to TS.IV.F, which it does not reproduce. The formula
    used is the combined-ratio formula of the South African Prudential Authority's Guidance Note FSI GN 2.2, 7.D.6.

- reading: claims_alternatives
  title: Two ways to the same provision
  cite: TS.II.E.22, TS.II.E.23
  text: >-
    The text offers a residual and a percentage for unreported claims, and does not rank them. The residual
    is taken as the more refined, since it rests on an estimate of each year's cost. A negative residual is
    kept and reported.
