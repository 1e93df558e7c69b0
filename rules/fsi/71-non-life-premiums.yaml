# Chapter 7, part D: premium provisions.

- method: premium_combined_ratio
  title: Premium provision by combined ratio
  cite: 7.D.6
  covers: [7.D.1, 7.D.4, 7.D.5]
  topic: Non-life premiums
  summary: >-
    Applies the insurer's expected combined ratio to unearned and future premiums, in place of a projection of the
    cash flows from unexpired cover.
  business: non_life
  job: premium_provision
  rank: 1
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: proportionate
    - {fact: cannot_project_premium_cash_flows, is: true, cite: 7.D.1}
    - {fact: combined_ratio_stable, is: true, cite: 7.D.8.a, readings: combined_ratio_conditions}
    - {fact: combined_ratio_reliable, is: true, cite: 7.D.8.b}
    - {fact: unearned_premium_measures_exposure, is: true, cite: 7.D.8.c}
    - use: one_line_apart
  calculator: non_life.premiums.by_combined_ratio
  readings: premium_ranks
  notes:
    - >-
      The combined ratio is an accident year's expenses and incurred claims over its earned premiums. Premiums leave
      out adjustments for prior years, and claims leave out the run-off result. Expenses are those attributable to
      the earned premiums, other than claims expenses (7.D.5). Acquisition costs have their own ratio.
    - The result is gross of reinsurance. With adjustments, the approach may also serve for recoverables (footnote 11).
  counterparts: premium_provision_discounted
  examples:
    - about: 7,360,000 − 240,000 + 375,000
      given:
        cannot_project_premium_cash_flows: true
        combined_ratio_stable: true
        combined_ratio_reliable: true
        unearned_premium_measures_exposure: true
        combined_ratio: 0.92
        unearned_premium: 8000000
        future_premiums: 3000000
        acquisition_ratio: 0.125
      verdict: permitted
      result: 7495000
    - given: {cannot_project_premium_cash_flows: false}
      verdict: refused
      fails: cannot_project_premium_cash_flows
    - {given: {combined_ratio_stable: false}, verdict: refused, fails: combined_ratio_stable}
    - {given: {combined_ratio_reliable: false}, verdict: refused, fails: combined_ratio_reliable}
    - given: {unearned_premium_measures_exposure: false}
      verdict: refused
      fails: unearned_premium_measures_exposure

- method: premium_market_pattern
  title: Premium provision by market pattern
  cite: 7.D.7
  covers: [7.D.8]
  topic: Non-life premiums
  summary: >-
    Where the insurer has no reliable combined ratio of its own, takes next year's claims at the market's ratio,
    spreads them by the market's pattern and discounts them. It adds expenses and deducts future premiums.
  business: non_life
  job: premium_provision
  rank: 2
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: proportionate
    - {fact: cannot_project_premium_cash_flows, is: true, cite: 7.D.1}
    - fact: combined_ratio_reliable
      is: false
      says: The insurer lacks the information for a reliable combined ratio of its own
    - {fact: market_pattern_available, is: true}
    - {fact: combined_ratio_stable, is: true, cite: 7.D.8.a}
    - {fact: market_ratio_reliable, is: true, cite: 7.D.8.b, readings: combined_ratio_conditions}
    - {fact: unearned_premium_measures_exposure, is: true, cite: 7.D.8.c}
    - use: one_line_apart
  calculator: non_life.premiums.by_market_pattern
  readings: [market_pattern_timing, premium_ranks]
  notes: The method values the cover of the coming 12 months, and none after it.
  examples:
    - about: Claims of 780,000, 390,000 and 130,000 and expenses of 400,000, each discounted from mid-year
      given:
        combined_ratio_reliable: false
        cannot_project_premium_cash_flows: true
        market_pattern_available: true
        combined_ratio_stable: true
        market_ratio_reliable: true
        unearned_premium_measures_exposure: true
        market_claims_ratio: 0.65
        premium_earned_next_year: 2000000
        market_payment_shares: [0.6, 0.3, 0.1]
        spot_rates: [0.075, 0.08, 0.085]
        future_expense_ratio: 0.2
        future_premiums: 500000
      verdict: permitted
      result: 1091587.80
    - about: Without interest, 1,300,000 + 400,000 − 500,000
      given: {spot_rates: [0, 0, 0]}
      verdict: permitted
      result: 1200000
      outputs: {claims: 1300000, expenses: 400000}
    - {given: {combined_ratio_reliable: true}, verdict: refused, fails: combined_ratio_reliable}
    - given: {cannot_project_premium_cash_flows: false}
      verdict: refused
      fails: cannot_project_premium_cash_flows
    - {given: {market_pattern_available: false}, verdict: refused, fails: market_pattern_available}
    - {given: {combined_ratio_stable: false}, verdict: refused, fails: combined_ratio_stable}
    - {given: {market_ratio_reliable: false}, verdict: refused, fails: market_ratio_reliable}
    - given: {unearned_premium_measures_exposure: false}
      verdict: refused
      fails: unearned_premium_measures_exposure

- method: premium_unearned
  title: Premium provision from unearned premium
  cite: 7.D.2
  covers: [7.D.3]
  topic: Non-life premiums
  summary: >-
    Takes the unearned premium, adds any expected shortfall against claims and expenses, and discounts the sum for
    part of a year.
  business: non_life
  job: premium_provision
  rank: 3
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: proportionate
    - {fact: cannot_project_premium_cash_flows, is: true, cite: 7.D.1}
    - {fact: even_run_off, is: true, cite: 7.D.3}
    - use: one_line_apart
  calculator: non_life.premiums.by_unearned_premium
  parameters: {rate_divisor: unearned_premium_rate_divisor}
  readings: premium_ranks
  notes: The formula applies to each line of business apart. It has no term for future premiums.
  examples:
    - about: 6,150,000 / 1.025
      given:
        cannot_project_premium_cash_flows: true
        even_run_off: true
        unearned_premium: 6000000
        premium_insufficiency: 150000
        spot_rates: [0.075, 0.08, 0.085]
      verdict: permitted
      result: 6000000
    - given: {cannot_project_premium_cash_flows: false}
      verdict: refused
      fails: cannot_project_premium_cash_flows
    - {given: {even_run_off: false}, verdict: refused, fails: even_run_off}

- parameter: unearned_premium_rate_divisor
  label: Divisor of the one-year rate, to discount for part of a year
  cite: 7.D.2
  unit: number
  value: 3

- reading: combined_ratio_conditions
  title: The three conditions govern both uses of a combined ratio
  cite: 7.D.8
  text: >-
    The text attaches its three conditions to the market pattern, yet they speak of the combined ratio and the
    unearned premium, on which 7.D.6 rests. They are applied to both methods. The ratio that must be reliable is the
    insurer's own in 7.D.6, and the market's in 7.D.7.

- reading: market_pattern_timing
  title: Payments fall in the middle of each year
  cite: 7.D.7
  text: >-
    The text does not say when in a year payments fall. Each development year's claims are paid at its midpoint, and
    discounted at the spot rate for that year. Expenses are the expense ratio times the premium to be earned, paid
    in the middle of the first year.

- reading: premium_ranks
  title: The order of the three premium methods
  cite: 7.D.1, 7.D.7
  text: >-
    The text does not rank them. The insurer's own combined ratio is taken as the most refined, then the market's
    ratio and pattern. Unearned premium comes last, since it makes no estimate of claims unless the premium falls short.
