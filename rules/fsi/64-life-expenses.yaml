# Chapter 6, part E. A policy may bear both kinds of charge, so they are not alternatives.

- method: expenses_from_loadings
  title: Expenses from loadings and inflation
  cite: 6.E.1
  topic: Life expenses and charges
  summary: Projects future expense loadings from current and past ones, with inflation.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
  calculator: life.cash_flows.expenses
  records: full_calculation
  readings: [loading_per_policy, life_mid_year]
  notes:
    - >-
      In the formula, L is the loading for each policy and w the discount factor to the middle of the year.
  counterparts: [expenses_projected, last_comparison]
  examples:
    - about: (2,100,000 + 2,075,000) / 10,000 is 417.50 for each policy, which then rises by 5% a year
      given:
        expense_loadings:
          - {year: 2024, expenses: 2000000, policy_count: 5100}
          - {year: 2025, expenses: 2075000, policy_count: 4900}
        loading_inflation: 0.05
        projected_policy_counts: [4500, 3000, 1000]
        spot_rates: [0.07, 0.075, 0.08]
      verdict: permitted
      result: 3549453.07
      outputs: {loading: 417.5}
    - {given: {loading_inflation: 0, spot_rates: [0, 0, 0]}, result: 3463750}

- method: charges_share_of_extra_benefits
  title: Charges as a share of extra benefits
  cite: 6.E.2.a
  topic: Life expenses and charges
  summary: Takes other charges as a constant share of the extra benefits.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
  covers: [6.E.2]
  records: description
  calculator: life.cash_flows.charge_on_extra_benefits
  counts: amount_or_segment
  notes: The charges are the insurer's income and lower the best estimate, so the result is negative.
  examples:
    - about: 10% of 5,400,000
      given:
        description: The shareholders' charge is a tenth of each bonus.
        extra_benefits_charge_rate: 0.1
        extra_benefits_value: 5400000
      verdict: permitted
      result: -540000
    - {about: It may be recorded without figures, given: {extra_benefits_charge_rate: null, extra_benefits_value: null}, verdict: permitted}

- method: charges_share_of_fund
  title: Constant charge on the policy fund
  cite: 6.E.2.b
  topic: Life expenses and charges
  summary: Takes other charges as a constant share of the policy fund.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
  calculator: life.cash_flows.constant_charge
  records: full_calculation
  readings: life_mid_year
  notes:
    - The charges are the insurer's income and lower the best estimate, so the result is negative.
  examples:
    - about: Charges of 500,000, 400,000 and 200,000, each discounted from the middle of its year
      given:
        fund_charge_rate: 0.01
        projected_policy_funds: [50000000, 40000000, 20000000]
        spot_rates: [0.07, 0.075, 0.08]
      verdict: permitted
      result: -1008846.50
      outputs: {charges: 1008846.50}
    - {given: {spot_rates: [0, 0, 0]}, result: -1100000}

- reading: loading_per_policy
  title: The loading is an amount for each policy
  cite: 6.E.1
  text: >-
    The text asks for a simple model and prints none. The one used restates each past year's expenses at the latest
    year's prices, divides their sum by the policies in force over those years, and raises that loading by inflation
    in each future year.

- reading: life_mid_year
  title: Cash flows fall in the middle of the year
  cite: 6.F.1.b
  text: >-
    The text allows the middle or the end of the year. Surrenders, expenses and charges are spread over the year, so
    the middle is taken. Its discount factor is the geometric mean of those at the year's start and end.
