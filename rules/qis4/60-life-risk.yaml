# Capital charges for life underwriting risk.

- method: life_mortality
  title: Mortality risk by duration
  cite: TS.XI.B.10
  topic: Life underwriting risk
  summary: Replaces the mortality stress with a share of next year's expected cost of deaths, carried over the duration.
  business: life
  limit: scr
  risk: mortality
  conditions:
    - use: simple_business_for_scr
    - {fact: capital_at_risk_stable, is: true}
  calculator: life.mortality.by_duration
  parameters: {stress: mortality_stress, ageing: ageing_factor}
  records: full_calculation
  examples:
    - about: 200,000 × 3 × 10% × 1.1
      given: {capital_at_risk_stable: true, capital_at_risk: 100000000, mortality_rate: 0.002, liability_duration: 3}
      verdict: permitted
      result: 66000
    - {given: {capital_at_risk_stable: false}, verdict: refused, fails: capital_at_risk_stable}

- parameter: mortality_stress
  label: Rise in mortality rates
  cite: TS.XI.B.10
  unit: rate
  value: 0.10

- parameter: ageing_factor
  label: Yearly growth factor of the rates, for ageing
  cite: TS.XI.B.10, TS.XI.C.9, TS.XI.D.8
  unit: number
  value: 1.1

- method: life_longevity
  title: Longevity risk by duration
  cite: TS.XI.C.9
  topic: Life underwriting risk
  summary: Replaces the longevity stress with a factor on the provisions that are exposed.
  business: life
  limit: scr
  risk: longevity
  conditions:
    - use: simple_business_for_scr
    - {fact: average_age, at_least: 60, says: Policyholders are 60 or older on average}
  calculator: life.longevity.on_provisions
  parameters: {stress: longevity_stress, ageing: ageing_factor}
  records: full_calculation
  examples:
    - about: 25% × 20,000 × 1.1 × 3
      given: {average_age: 60, longevity_provisions: 1000000, mortality_rate: 0.02, liability_duration: 3}
      verdict: permitted
      result: 16500
    - {given: {average_age: 59.99}, verdict: refused, fails: average_age}
    - {given: {average_age: 60.01}, verdict: permitted}

- parameter: longevity_stress
  label: Fall in mortality rates
  cite: TS.XI.C.9
  unit: rate
  value: 0.25

- method: life_disability
  title: Disability risk by duration
  cite: TS.XI.D.8
  topic: Life underwriting risk
  summary: Replaces the disability stress with a share of next year's expected cost of new claims, carried over the duration.
  business: life
  limit: scr
  risk: disability
  conditions:
    - use: simple_business_for_scr
    - {fact: capital_at_risk_stable, is: true}
  calculator: life.disability.by_duration
  parameters: {stress: disability_stress, ageing: ageing_factor}
  records: full_calculation
  examples:
    - about: 100,000 × 35% × 1.21 × 5
      given: {capital_at_risk_stable: true, disability_sum_at_risk: 20000000, disability_rate: 0.005, liability_duration: 5}
      verdict: permitted
      result: 211750
    - {given: {capital_at_risk_stable: false}, verdict: refused, fails: capital_at_risk_stable}

- parameter: disability_stress
  label: Rise in disability rates
  cite: TS.XI.D.8
  unit: rate
  value: 0.35

- method: life_lapse
  title: Lapse risk by surrender strain
  cite: TS.XI.E.10
  topic: Life underwriting risk
  summary: >-
    Replaces the stresses for a lasting fall and a lasting rise in lapses with factors on the surrender
    strains. The charge is the largest of those two and the charge for a mass lapse.
  business: life
  limit: scr
  risk: lapse
  conditions:
    - use: simple_business_for_scr
    - {fact: approximation_proportionate, is: true}
    - id: small_or_minor
      says: The undertaking is small, or its simplified lapse charge is less than 5% of its SCR
      any_of:
        - {fact: small_undertaking, is: true}
        - id: lapse_charge_minor
          says: The simplified lapse charges of all segments sum to less than 5% of the SCR before the adjustment for loss absorption
          output: result
          across: segments
          less_than: {share: 0.05, of: scr_before_adjustment}
  calculator: life.lapse.worst_of_three
  parameters: {down_stress: lapse_down_stress, up_stress: lapse_up_stress}
  restates: mass_lapse_charge
  records: full_calculation
  readings: [lapse_factors, lapse_charge]
  advice:
    - code: no_mass_lapse
      message: No charge for a mass lapse is given. The text does not simplify it, and the lapse charge is too low if it is the largest.
      fix: Calculate it in full and give it as `mass_lapse_charge`.
      unless: {fact: mass_lapse_charge, given: true, says: The charge for a mass lapse is given}
  examples:
    - about: Down 0.5 × 4% × 5 × 600,000; up 1.5 × 5% × 4 × 400,000
      given:
        approximation_proportionate: true
        small_undertaking: false
        scr_before_adjustment: 4000000
        lapse_rate_down: 0.04
        lapse_years_down: 5
        strain_down: -600000
        lapse_rate_up: 0.05
        lapse_years_up: 4
        strain_up: 400000
      verdict: permitted
      result: 120000
      outputs: {down: 60000, up: 120000}
      findings: no_mass_lapse
    - {given: {strain_up: 0}, verdict: permitted, result: 60000}
    - {given: {approximation_proportionate: false}, verdict: refused, fails: approximation_proportionate}
    - {given: {mass_lapse_charge: 199999.99}, verdict: permitted, result: 199999.99, findings: []}
    - {given: {mass_lapse_charge: 200000}, verdict: refused, fails: small_or_minor}
    - {given: {mass_lapse_charge: 200000.01}, verdict: refused, fails: small_or_minor}
    - {given: {mass_lapse_charge: 200000, small_undertaking: true, scr_before_adjustment: null}, verdict: permitted}
    - {given: {scr_before_adjustment: null}, verdict: undetermined, fails: small_or_minor}
    - about: Another segment's charge brings the sum to 5%
      submission:
        segments:
          - {id: other, business: life, gross_best_estimate: 1000000, methods: [{method: life_lapse, amount: 80000}]}
      verdict: refused
      fails: small_or_minor

- parameter: lapse_down_stress
  label: Factor on the lapse rate, for a fall in lapses
  cite: TS.XI.E.10
  unit: number
  value: 0.5

- parameter: lapse_up_stress
  label: Factor on the lapse rate, for a rise in lapses
  cite: TS.XI.E.10
  unit: number
  value: 1.5

- method: life_lapse_by_risk_group
  title: Lapse risk by risk group
  cite: TS.XI.E.10
  topic: Life underwriting risk
  summary: >-
    Compares surrender values with best estimates for each homogeneous risk group, in place of each policy.
    The undertaking calculates the lapse charge on that basis and gives its amount.
  business: life
  limit: scr
  risk: lapse
  conditions:
    - use: simple_business_for_scr
    - {fact: approximation_proportionate, is: true}
    - {fact: amount, given: true, says: The amount of the charge is given}
  records: [description, full_calculation]
  readings: lapse_by_group
  bias: Positive and negative surrender strains offset each other within a group, which tends to lower the charge.
  examples:
    - given:
        approximation_proportionate: true
        amount: 250000
        description: Endowments are grouped by product, technical rate and year of maturity.
      verdict: permitted
    - {given: {approximation_proportionate: false}, verdict: refused, fails: approximation_proportionate}
    - {given: {amount: null}, verdict: undetermined, fails: amount}
    - {given: {amount: 50000000.01, total_scr: 100000000}, verdict: refused}
    - about: A mass lapse charge that the lapse formula takes from this method counts once
      given: {amount: 30000000, total_scr: 100000000, small_undertaking: true}
      submission:
        methods:
          - method: life_lapse
            in_use: true
            facts:
              approximation_proportionate: true
              lapse_rate_down: 0.04
              lapse_years_down: 5
              strain_down: -600000
              lapse_rate_up: 0.05
              lapse_years_up: 4
              strain_up: 400000
              mass_lapse_charge: {from: life_lapse_by_risk_group}
      verdict: permitted

- method: life_expense
  title: Expense risk by run-off period
  cite: TS.XI.F.6
  topic: Life underwriting risk
  summary: Replaces the expense stress with a factor on last year's renewal expenses that grows with the run-off period.
  business: life
  limit: scr
  risk: expense
  conditions:
    - use: simple_business_for_scr
  calculator: life.expense_risk.renewal
  parameters: {stress: expense_stress, yearly_stress: yearly_expense_stress}
  records: full_calculation
  examples:
    - about: 2,000,000 × 15%
      given: {renewal_expenses: 200000, expense_years: 10}
      verdict: permitted
      result: 300000

- parameter: expense_stress
  label: Rise in expenses
  cite: TS.XI.F.6
  unit: rate
  value: 0.10

- parameter: yearly_expense_stress
  label: Further rise in expenses for each year of the run-off
  cite: TS.XI.F.6
  unit: rate
  value: 0.005

- method: life_revision
  title: Revision risk by factor
  cite: TS.XI.H.5
  topic: Life underwriting risk
  summary: Replaces the revision stress with a share of the net provisions for the annuities that are exposed.
  business: life
  limit: scr
  risk: revision
  conditions:
    - use: simple_business_for_scr
  calculator: life.revision.on_annuities
  parameters: {stress: revision_stress}
  records: full_calculation
  examples:
    - {given: {revision_provisions: 2000000}, verdict: permitted, result: 60000}

- parameter: revision_stress
  label: Rise in the annuities that can be revised
  cite: TS.XI.H.5
  unit: rate
  value: 0.03

- method: life_catastrophe
  title: Life catastrophe risk by factor
  cite: TS.XI.H.6
  topic: Life underwriting risk
  summary: Replaces the catastrophe stress with a share of the net capital at risk on death or disability.
  business: life
  limit: scr
  risk: life_catastrophe
  conditions:
    - use: simple_business_for_scr
  calculator: life.catastrophe.all_policies
  parameters: {stress: life_catastrophe_stress}
  records: full_calculation
  readings: life_catastrophe_scope
  examples:
    - about: 0.15% of 480,000 + 220,000
      given:
        annuity_factor: 12
        policies:
          - {sum_assured: 500000, annual_benefit: 0, provision: 20000}
          - {sum_assured: 0, annual_benefit: 20000, provision: 20000}
      verdict: permitted
      result: 1050
      outputs: {capital_at_risk: 700000}
    - about: A policy with a negative capital at risk lowers the charge
      given: {annuity_factor: 0}
      verdict: permitted
      result: 690

- parameter: life_catastrophe_stress
  label: Share of the capital at risk that a catastrophe costs
  cite: TS.XI.H.6
  unit: rate
  value: 0.0015

- reading: lapse_factors
  title: The lapse factors are taken as printed
  cite: TS.XI.E.10
  text: >-
    The factor for a rise in lapses is 1.5 as printed, although later law has 0.5. The negative surrender
    strains count by their size, so that a fall in lapses gives a positive charge.

- reading: lapse_charge
  title: The lapse charge and its 5% test
  cite: TS.XI.E.10
  text: >-
    The text simplifies a fall and a rise in lapses, but not a mass lapse. The charge is the largest of the
    three, with the mass lapse as the undertaking gives it. The 5% test is on the simplified lapse charges of
    all segments together.

- reading: lapse_by_group
  title: A lapse charge by risk group is a simplified charge
  cite: TS.XI.E.10
  text: >-
    The whole charge counts against the limit of TS.VI.G.3. The test of a small undertaking or 5% of the SCR
    belongs to the lapse formula, and does not apply. Where that formula takes its charge for a mass lapse
    from this method, the amount counts once.

- reading: life_catastrophe_scope
  title: The catastrophe formula is for life business
  cite: TS.XI.H.6
  text: >-
    The annex's heading says non-life, but the paragraph and its formula are about life catastrophe risk.
    The formula sets no floor, so a policy with a negative capital at risk is kept in the sum, and reported.
