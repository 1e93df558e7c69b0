# Chapter 6, part A. The approaches may be combined, so none has a job.

- paragraph: [6.A.1]
  says: Defines biometric risk factors as mortality, longevity, disability, morbidity and the like.

- method: biometric_no_trend
  title: No future change in biometric rates
  cite: 6.A.2.a
  topic: Life biometric risk
  summary: >-
    Leaves out expected changes in mortality, longevity, disability or morbidity, for short-term policies.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
    - {fact: short_term_policies, is: true}
  covers: [6.A.2]
  records: description
  counterparts: trend_projected
  examples:
    - given:
        short_term_policies: true
        description: One-year group life cover is valued on today's mortality.
      verdict: permitted
    - {given: {short_term_policies: false}, verdict: refused, fails: short_term_policies}
    - {given: {short_term_policies: null}, verdict: undetermined, fails: short_term_policies}

- counterpart: trend_projected
  title: The model points projected with and without the trend in mortality
  cite: 6.A.2.a
  basis: measured
  from: mortality_improvement
  calculator: life.effects.without_trend
  readings: plain_projection

- reading: plain_projection
  title: The projection measures an effect for plain products only
  cite: "5.10"
  text: >-
    The note gives no model. The one used runs in yearly steps with level benefits and premiums, and knows no profit
    sharing, no option but surrender, and no change of premiums. So an effect counts as measured only where the model
    points' best estimate agrees with the booked one, within the insurer's materiality and within 5%, and nothing says
    that the products have those features. Otherwise it is a benchmark.

- method: biometric_independent
  title: Independent biometric rates
  cite: 6.A.2.b
  topic: Life biometric risk
  summary: Takes the biometric risk factors as independent of every other variable.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
  records: description
  examples:
    - given:
        description: Mortality is the same in every economic and lapse scenario.
      verdict: permitted

- method: biometric_cohort_or_period
  title: Cohort or period data
  cite: 6.A.2.c
  topic: Life biometric risk
  summary: Analyses the biometric risk factors on cohort data or on period data.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
  records: [biometric_data_basis, description]
  examples:
    - given:
        biometric_data_basis: period
        description: Rates come from the claims of the last five calendar years.
      verdict: permitted

- method: biometric_table_multiplier
  title: Standard table with a multiplier
  cite: 6.A.2.d
  topic: Life biometric risk
  summary: >-
    Multiplies a standard table of mortality, morbidity or disability by a factor, which may vary by age.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
    - {fact: multiplier_suitable, is: true}
  calculator: life.assumptions.scaled_table
  records: description
  readings: multiplier_function
  notes:
    - The working gives rates and next year's expected claims. It does not give a provision.
  examples:
    - about: 160,000 + 240,000 + 240,000, on a sum assured of 250 million
      given:
        multiplier_suitable: true
        description: An invented table, scaled to five years of the insurer's claims.
        table_multiplier: 0.8
        standard_table:
          - {age: 40, rate: 0.002, sum_assured: 100000000}
          - {age: 41, rate: 0.003, sum_assured: 100000000}
          - {age: 42, rate: 0.004, sum_assured: 50000000, multiplier: 1.2}
      verdict: permitted
      outputs: {expected_claims: 640000, average_rate: 0.00256}
    - {given: {multiplier_suitable: false}, verdict: refused, fails: multiplier_suitable}
    - about: A rate stops at 100%, and the table's last age stays at 100%
      given:
        standard_table:
          - {age: 109, rate: 0.6, sum_assured: 1000, multiplier: 2}
          - {age: 110, rate: 1, sum_assured: 1000}
      outputs: {expected_claims: 2000, average_rate: 1}

- reading: multiplier_function
  title: The multiplier function
  cite: 6.A.2.d
  text: >-
    The text prints no table and no multiplier, so both are the insurer's. The function is one factor, which any age
    may replace with its own. An adjusted rate stops at 100%, and a standard rate of 100%, which closes a table, is
    left as it is.
