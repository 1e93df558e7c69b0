# Chapter 7, parts A to C: reported claims, unreported claims (IBNR) and the expense of settling them.

- method: claims_average_cost
  title: Reported claims by average cost
  cite: 7.A.2
  covers: [7.A.1, 7.A.3]
  topic: Non-life claims
  summary: Values each year's reported claims at the average cost of closed claims, and deducts what is paid.
  business: non_life
  job: reported_claims
  rank: 1
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: proportionate
    - id: average_representative
      says: The average cost is representative
      cite: 7.A.3
      any_of:
        - {fact: claim_size_stable, is: true}
        - {fact: claims_numerous, is: true}
    - id: closed_claims_typical
      says: The closed claims are a fair guide to the open ones
      cite: 7.A.3
      readings: closed_claims_typical
      any_of:
        - id: quick_and_mature
          says: Claims settle quickly, and there are enough years of data
          all_of:
            - {fact: claims_settle_slowly, is: false, says: Claims do not take a medium or long time to settle}
            - {fact: few_claim_years, is: false, says: More than a few years of claims are available}
        - {fact: open_claims_like_closed, is: true}
    - id: frequency_and_severity
      fact: model_error_immaterial
      is: true
      says: The model error in the frequency and severity of claims is immaterial
      cite: 7.A.2
      readings: average_cost_error
  calculator: non_life.claims_components.by_average_cost
  readings: non_life_ranks
  notes: The formula does not discount. It leaves out unreported claims and the expense of settling claims.
  advice:
    - code: slow_settlement
      when: {fact: claims_settle_slowly, is: true}
      message: Claims take a medium or long time to settle, so the average cost is unlikely to be representative.
      fix: Show that the open claims resemble the closed ones, or use another method.
      cite: 7.A.3
    - code: few_claim_years
      when: {fact: few_claim_years, is: true}
      message: With few years of data, the open claims are likely to be more complex and costlier than the closed ones.
      fix: Compare the result with the case estimates, or use another method.
      cite: 7.A.3
  examples:
    - about: 300,000 + 1,225,000 + 3,400,000
      given:
        claim_size_stable: true
        claims_numerous: true
        claims_settle_slowly: false
        few_claim_years: false
        claim_years:
          - {year: 2023, reported_count: 400, average_cost: 12000, paid: 4500000}
          - {year: 2024, reported_count: 450, average_cost: 12500, paid: 4400000}
          - {year: 2025, reported_count: 500, average_cost: 13000, paid: 3100000}
      verdict: permitted
      result: 4925000
      outputs: {reported_claims_provision: 4925000}
      findings: []
    - {given: {claim_size_stable: false}, verdict: permitted}
    - {given: {claims_numerous: false}, verdict: permitted}
    - {given: {claim_size_stable: false, claims_numerous: false}, verdict: refused, fails: average_representative}
    - {given: {claims_settle_slowly: true, open_claims_like_closed: true}, verdict: permitted, findings: slow_settlement}
    - {given: {few_claim_years: true, open_claims_like_closed: true}, verdict: permitted, findings: few_claim_years}
    - {given: {claims_settle_slowly: true, open_claims_like_closed: false}, verdict: refused, fails: closed_claims_typical}
    - {given: {few_claim_years: true, open_claims_like_closed: false}, verdict: refused, fails: closed_claims_typical}
    - {given: {claims_settle_slowly: null}, verdict: undetermined, fails: closed_claims_typical}
    - about: The exception for an unavoidable material error is not open to this method
      given:
        model_error_immaterial: false
        no_better_method: true
        model_error_documented: true
        uncertainty_allowed_for: true
        assumptions_conservative: true
      verdict: refused
      fails: frequency_and_severity

- method: claims_case_by_case
  title: Reported claims case by case
  cite: 7.A.5
  covers: [7.A.4, 7.A.6, 7.A.7]
  topic: Non-life claims
  summary: Adds up an estimate for each reported claim, where data are too scarce for a statistical method.
  business: non_life
  job: reported_claims
  rank: 2
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: proportionate
    - id: suits_case_estimates
      says: The business is of a kind that may be valued case by case
      cite: 7.A.6
      any_of:
        - id: small_with_few_claims
          says: The portfolio is small and well known, with too few claims for patterns
          all_of:
            - {fact: small_portfolio, is: true}
            - {fact: claim_information_sufficient, is: true}
            - {fact: too_few_claims_for_patterns, is: true}
        - {fact: claims_rare_and_severe, is: true, cite: 7.A.6.a}
        - {fact: new_insurer_or_line, is: true, cite: 7.A.6.b}
    - {fact: case_estimates_realistic, is: true, cite: 7.A.5.a}
    - {fact: case_estimates_include_inflation, is: true, cite: 7.A.5.b}
    - {fact: case_inflation_market_consistent, is: true, cite: 7.A.5.c}
    - {fact: case_estimates_revised, is: true, cite: 7.A.5.d}
    - {fact: case_bias_offset, is: true, cite: 7.A.5.e}
    - {fact: initial_estimates_documented, is: true, cite: 7.A.7.a}
    - {fact: case_allowances_documented, is: true, cite: 7.A.7.b}
    - {fact: review_frequency_documented, is: true, cite: 7.A.7.c}
    - {fact: changing_factors_documented, is: true, cite: 7.A.7.d}
    - {fact: claim_closure_documented, is: true, cite: 7.A.7.e}
    - {fact: review_months, at_most: 3, says: Estimates are reviewed at least quarterly, cite: 7.A.7.c}
  calculator: non_life.claims_components.case_by_case
  readings: non_life_ranks
  notes: The sum leaves out unreported claims.
  examples:
    - given:
        small_portfolio: true
        claim_information_sufficient: true
        too_few_claims_for_patterns: true
        claims_rare_and_severe: false
        new_insurer_or_line: false
        case_estimates_realistic: true
        case_estimates_include_inflation: true
        case_inflation_market_consistent: true
        case_estimates_revised: true
        case_bias_offset: true
        initial_estimates_documented: true
        case_allowances_documented: true
        review_frequency_documented: true
        changing_factors_documented: true
        claim_closure_documented: true
        review_months: 3
        open_claims:
          - {id: EX-2024-007, estimate: 850000}
          - {id: EX-2025-002, estimate: 1200000}
          - {id: EX-2025-011, estimate: 315000}
      verdict: permitted
      result: 2365000
      outputs: {reported_claims_provision: 2365000}
    - {given: {small_portfolio: false}, verdict: refused, fails: suits_case_estimates}
    - {given: {claim_information_sufficient: false}, verdict: refused, fails: suits_case_estimates}
    - {given: {too_few_claims_for_patterns: false}, verdict: refused, fails: suits_case_estimates}
    - {given: {small_portfolio: false, claims_rare_and_severe: true}, verdict: permitted}
    - {given: {small_portfolio: false, new_insurer_or_line: true}, verdict: permitted}
    - {given: {case_estimates_realistic: false}, verdict: refused, fails: case_estimates_realistic}
    - given: {case_estimates_include_inflation: false}
      verdict: refused
      fails: case_estimates_include_inflation
    - given: {case_inflation_market_consistent: false}
      verdict: refused
      fails: case_inflation_market_consistent
    - {given: {case_estimates_revised: false}, verdict: refused, fails: case_estimates_revised}
    - {given: {case_bias_offset: false}, verdict: refused, fails: case_bias_offset}
    - {given: {initial_estimates_documented: false}, verdict: refused, fails: initial_estimates_documented}
    - {given: {case_allowances_documented: false}, verdict: refused, fails: case_allowances_documented}
    - {given: {review_frequency_documented: false}, verdict: refused, fails: review_frequency_documented}
    - {given: {changing_factors_documented: false}, verdict: refused, fails: changing_factors_documented}
    - {given: {claim_closure_documented: false}, verdict: refused, fails: claim_closure_documented}
    - {given: {review_months: 2.99}, verdict: permitted}
    - {given: {review_months: 3.01}, verdict: refused, fails: review_months}

- method: ibnr_by_count
  title: IBNR by number and average cost
  cite: 7.B.3
  covers: [7.B.1, 7.B.2, 7.B.4]
  topic: Non-life claims
  summary: >-
    Estimates the number of unreported claims from their ratio to reported claims in the three earlier years, and
    values them at an average cost.
  business: non_life
  job: unreported_claims
  rank: 1
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: proportionate
    - {fact: ibnr_data_reliable, is: true, cite: 7.B.4}
  calculator: non_life.claims_components.ibnr_by_count
  readings: ibnr_counts_observed
  notes: In the formula, a subscript of R or L counts the years before the valuation.
  examples:
    - about: 500 × (50 + 40 + 40) / 1,200 claims, at 13,000 each
      given:
        ibnr_data_reliable: true
        ibnr_average_cost: 13000
        reported_counts: [500, 450, 400, 350]
        ibnr_counts: [30, 36, 40]
        reported_within_one_year: 0.6
        reported_within_two_years: 0.9
      verdict: permitted
      result: 704166.67
      outputs: {ibnr: 704166.67}
    - {given: {ibnr_data_reliable: false}, verdict: refused, fails: ibnr_data_reliable}
    - {given: {reported_counts: [500, 0, 0, 0]}, verdict: undetermined}

- condition: one_line_apart
  fact: several_lines_pooled
  is: false
  if_given: true
  says: The segment is not declared to pool several lines of business
  cite: 7.B.6, 7.C.1, 7.D.2, 7.D.4, 7.D.7

- method: ibnr_by_percentage
  title: IBNR as a percentage of reported claims
  cite: 7.B.6
  covers: [7.B.5]
  topic: Non-life claims
  summary: >-
    Applies the insurer's factor for the line of business to the provision for reported claims. It is open only
    where the number of unreported claims can't be estimated reliably.
  business: non_life
  job: unreported_claims
  rank: 2
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: proportionate
    - fact: ibnr_data_reliable
      is: false
      says: The number of unreported claims can't be estimated reliably
      cite: 7.B.5
    - use: one_line_apart
  calculator: non_life.claims_components.ibnr_by_percentage
  records: [line, ibnr_factor]
  notes: The Prudential Authority must be told each line's factor (footnote 10).
  advice:
    - code: report_ibnr_factor
      severity: note
      when: {fact: ibnr_factor, given: true}
      message: The IBNR factor for this line of business must be reported to the Prudential Authority.
      fix: Report the factor that the pack records for this method.
    - code: ibnr_factor_missing
      unless: {fact: ibnr_factor, given: true}
      message: The IBNR factor must be reported to the Prudential Authority, and it is not recorded.
      fix: Give the IBNR factor, even where the provision is calculated elsewhere.
  examples:
    - given: {ibnr_data_reliable: false, ibnr_factor: 0.15, reported_claims_provision: 2365000}
      verdict: permitted
      result: 354750
      outputs: {ibnr: 354750, factor: 0.15}
      findings: report_ibnr_factor
    - {given: {ibnr_data_reliable: true}, verdict: refused, fails: ibnr_data_reliable}
    - {given: {ibnr_data_reliable: null}, verdict: undetermined, fails: ibnr_data_reliable}
    - given: {ibnr_factor: null, reported_claims_provision: null, amount: 354750}
      verdict: permitted
      findings: ibnr_factor_missing
    - {about: An amount doesn't excuse half a calculation, given: {ibnr_factor: null, amount: 354750}, verdict: undetermined}
    - {given: {several_lines_pooled: true}, verdict: refused, fails: one_line_apart}

- method: settlement_expenses
  title: Claims settlement expenses
  cite: 7.C.1
  covers: [7.C.2]
  topic: Non-life claims
  summary: >-
    Applies the average expense ratio of the last two reserving exercises to the provision for unreported claims
    and to a share of that for reported claims.
  business: non_life
  job: settlement_expenses
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: proportionate
    - {fact: settlement_expenses_proportional, is: true, cite: 7.C.2}
    - {fact: settlement_expenses_stable, is: true, cite: 7.C.2}
    - {fact: settlement_expenses_even, is: true, cite: 7.C.2}
    - use: one_line_apart
  calculator: non_life.claims_components.settlement_expenses
  parameters: {exercises: reserving_exercises, reported_share: reported_claims_share}
  readings: subrogations_added
  notes: The formula applies to each line of business apart.
  counterparts: last_comparison
  examples:
    - about: The mean of 5% and 7%, on 700,000 + 2,462,500
      given:
        settlement_expenses_proportional: true
        settlement_expenses_stable: true
        settlement_expenses_even: true
        expense_history:
          - {expenses: 200000, gross_claims: 3800000, subrogations: 200000}
          - {expenses: 315000, gross_claims: 4400000, subrogations: 100000}
        ibnr_provision: 700000
        reported_claims_provision: 4925000
      verdict: permitted
      result: 189750
      outputs: {expense_ratio: 0.06}
    - given: {settlement_expenses_proportional: false}
      verdict: refused
      fails: settlement_expenses_proportional
    - {given: {settlement_expenses_stable: false}, verdict: refused, fails: settlement_expenses_stable}
    - {given: {settlement_expenses_even: false}, verdict: refused, fails: settlement_expenses_even}

- parameter: reserving_exercises
  label: Past reserving exercises in the average
  cite: 7.C.1
  unit: count
  value: 2

- parameter: reported_claims_share
  label: Share of the reported claims that still bears expenses
  cite: 7.C.1
  unit: rate
  value: 0.50

- reading: closed_claims_typical
  title: Slow settlement or few years call for evidence
  cite: 7.A.3
  text: >-
    The text doubts the average cost where claims settle slowly or few years are available, since the open claims are
    then likely to cost more. It does not forbid it. In either case the method passes only where the insurer has shown
    that its open claims are no more complex or costly than its closed ones.

- reading: average_cost_error
  title: The average cost needs an immaterial error
  cite: 7.A.2
  text: >-
    Footnote 7 allows this method only where it gives no material error in the frequency and severity of claims. So
    the exception of 5.13 and 5.14, for a material error that can't be avoided, is not open to it.

- reading: non_life_ranks
  title: Case estimates are the less refined method
  cite: 7.A.1, 7.A.4
  text: >-
    The text does not rank its two methods for reported claims. It offers case estimates for want of data, so the
    average cost is taken as the more refined where both pass.

- reading: ibnr_counts_observed
  title: Earlier counts of unreported claims are those seen so far
  cite: 7.B.3
  text: >-
    The text divides the last two years' counts by the shares that emerge within one and two years. Those counts are
    therefore read as the claims reported so far, and written L. The third year is taken as complete. The
    period of observation is the three years that the text assumes in footnote 8.

- reading: subrogations_added
  title: Subrogations are added to claims
  cite: 7.C.1
  text: >-
    The text divides expenses by gross claims plus subrogations, and gives no sign for the latter. They are taken as
    a positive amount, since recovering money is work that the expenses pay for.
