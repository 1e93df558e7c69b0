# Risk margins from future SCRs that are projected risk by risk. A premise is asked only where its approximation is used.

- method: risk_margin_projected
  title: Risk margin by projected SCRs
  cite: TS.II.C.19, TS.II.C.20, TS.II.C.21, TS.II.C.22, TS.II.C.23
  topic: Risk margin
  summary: >-
    Builds each future SCR from projected volumes: default risk from the reinsurers' share, non-life and short-term
    health risk from premiums and claims provisions, and life risk from the simplified formulas. The cost of holding
    each year's SCR is discounted from the end of that year.
  job: risk_margin
  rank: 1
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - id: default_over_time
      says: Default risk is calculated directly, or the exposure to it does not vary considerably
      cite: TS.II.C.19
      any_of:
        - {output: default_scaled, is: false, says: Default risk is not approximated from the reinsurers' share}
        - {fact: default_exposure_stable, is: true}
    - id: default_by_segment
      says: The default charge is the segment's own, or its default risk is like the total or negligible
      cite: TS.II.C.19
      any_of:
        - {output: default_shared, is: false, says: The default charge is not a share of the total}
        - {fact: default_risk_similar, is: true}
        - {fact: default_risk_negligible, is: true}
    - id: catastrophe_over_time
      says: Catastrophe risk follows the earned premium only where no better estimate is accessible
      cite: TS.II.C.20
      any_of:
        - {output: cat_scaled, is: false, says: Catastrophe risk is not approximated from the earned premium}
        - {fact: no_better_catastrophe_estimate, is: true}
    - id: catastrophe_by_segment
      says: The catastrophe charge is shared by premium only where it can't be told apart by segment
      cite: TS.II.C.20
      any_of:
        - {output: cat_shared, is: false, says: The catastrophe charge is not a share of the total}
        - {fact: catastrophe_charge_indivisible, is: true}
    - id: at_risk_formulas
      says: The mortality and disability formulas are used only where the capital at risk is stable
      cite: TS.II.C.22, TS.XI.B.10, TS.XI.D.8
      any_of:
        - {output: uses_at_risk, is: false, says: Neither formula is used}
        - {fact: capital_at_risk_stable, is: true}
    - id: longevity_formula
      says: The longevity formula is used only where policyholders are 60 or older on average
      cite: TS.II.C.22, TS.XI.C.9
      any_of:
        - {output: uses_longevity, is: false, says: The longevity formula is not used}
        - {fact: average_age, at_least: 60, says: Policyholders are 60 or older on average}
    - id: lapse_formula
      says: The lapse formula is used only where it is proportionate, and the undertaking or the charge is small
      cite: TS.II.C.22, TS.XI.E.10
      any_of:
        - {output: uses_lapse, is: false, says: The lapse formula is not used}
        - id: lapse_formula_allowed
          says: The lapse formula meets its own conditions
          all_of:
            - {fact: approximation_proportionate, is: true}
            - id: small_or_minor
              says: The undertaking is small, or the lapse charge is less than 5% of its SCR
              any_of:
                - {fact: small_undertaking, is: true}
                - output: lapse_today
                  says: Today's lapse charges in all projections sum to less than 5% of the SCR before the adjustment
                  across: segments
                  less_than: {share: 0.05, of: scr_before_adjustment}
    - id: profit_sharing
      says: Profit sharing is absent, is allowed for, or results largely from risks that are left out
      cite: TS.II.C.23
      any_of:
        - id: no_non_life_sharing
          says: The business is non-life, and no profit sharing is declared for it
          all_of:
            - {fact: business, is: non_life, says: The business is non-life}
            - {id: none_declared, fact: profit_sharing_basis, is: none, if_given: true, says: No profit sharing is declared}
        - fact: profit_sharing_basis
          one_of: [none, net]
          says: There is no profit sharing, or the charges are net of it
        - {output: uses_ratio, is: true, says: Today's ratio of the net to the gross SCR is applied}
        - {fact: profit_sharing_from_excluded_risks, is: true}
  calculator: risk_margin.projection.from_volumes
  parameters:
    deviations: non_life_deviations
    premium_reserve_correlation: premium_reserve_correlation
    mortality_stress: mortality_stress
    longevity_stress: longevity_stress
    disability_stress: disability_stress
    ageing: ageing_factor
    lapse_down_stress: lapse_down_stress
    lapse_up_stress: lapse_up_stress
    expense_stress: expense_stress
    yearly_expense_stress: yearly_expense_stress
    revision_stress: revision_stress
    catastrophe_stress: life_catastrophe_stress
  records: full_calculation
  readings: [projected_scr, projected_premises]
  notes: The standard deviations stay the same in every year, and only contracts that exist today are projected.
  examples:
    - about: Premium and reserve risk 420,000 then 150,000; catastrophe 100,000 then 0; default 20,000 then 10,000
      given:
        default_exposure_stable: true
        no_better_catastrophe_estimate: true
        cost_of_capital: 0.06
        spot_rates: [0.02, 0.03]
        capital_run_off:
          - year: 0
            operational_charge: 30000
            ceded_best_estimate: 500000
            net_claims_provision: 1000000
            net_earned_premium: 600000
          - year: 1
            operational_charge: 15000
            ceded_best_estimate: 250000
            net_claims_provision: 500000
            net_earned_premium: 0
        reserve_sigma: 0.10
        premium_sigma: 0.10
        segment_catastrophe_charge: 100000
        reinsurer_default_charge: 20000
        catastrophe_correlation: 0
        margin_module_correlations: [{first: non_life, second: default, correlation: 0.5}]
      verdict: permitted
      result: 37397.57
    - {given: {default_exposure_stable: false}, verdict: refused, fails: default_over_time}
    - given:
        reinsurer_default_charge: null
        total_reinsurer_default_charge: 80000
        total_ceded_best_estimate: 2000000
        default_risk_similar: false
        default_risk_negligible: false
      verdict: refused
      fails: default_by_segment
      result: 37397.57
    - given: {reinsurer_default_charge: null, total_reinsurer_default_charge: 80000, total_ceded_best_estimate: 2000000, default_risk_similar: true}
      verdict: permitted
    - {given: {no_better_catastrophe_estimate: false}, verdict: refused, fails: catastrophe_over_time}
    - given:
        segment_catastrophe_charge: null
        total_catastrophe_charge: 500000
        total_existing_premium: 3000000
        catastrophe_charge_indivisible: false
      verdict: refused
      fails: catastrophe_by_segment
      result: 37397.57
    - about: Mortality risk alone, 6% of (66,000 + 4,000) / 1.02
      given:
        business: life
        profit_sharing_basis: none
        reinsurer_default_charge: null
        segment_catastrophe_charge: null
        capital_run_off: [{year: 0, operational_charge: 4000, ceded_best_estimate: 0}]
        life_run_off: [{year: 0, capital_at_risk: 100000000, mortality_rate: 0.002, liability_duration: 3}]
        capital_at_risk_stable: false
      verdict: refused
      fails: at_risk_formulas
      result: 4117.65
    - about: Longevity risk alone, 6% of (16,500 + 4,000) / 1.02
      given:
        business: life
        profit_sharing_basis: none
        reinsurer_default_charge: null
        segment_catastrophe_charge: null
        capital_run_off: [{year: 0, operational_charge: 4000, ceded_best_estimate: 0}]
        life_run_off: [{year: 0, longevity_provisions: 1000000, annuitant_mortality_rate: 0.02, longevity_duration: 3}]
        average_age: 60
      verdict: permitted
      result: 1205.88
    - about: Too young for the longevity formula
      given:
        business: life
        profit_sharing_basis: none
        reinsurer_default_charge: null
        segment_catastrophe_charge: null
        capital_run_off: [{year: 0, operational_charge: 4000, ceded_best_estimate: 0}]
        life_run_off: [{year: 0, longevity_provisions: 1000000, annuitant_mortality_rate: 0.02, longevity_duration: 3}]
        average_age: 59.99
      verdict: refused
      fails: longevity_formula
    - about: Old enough for the longevity formula
      given:
        business: life
        profit_sharing_basis: none
        reinsurer_default_charge: null
        segment_catastrophe_charge: null
        capital_run_off: [{year: 0, operational_charge: 4000, ceded_best_estimate: 0}]
        life_run_off: [{year: 0, longevity_provisions: 1000000, annuitant_mortality_rate: 0.02, longevity_duration: 3}]
        average_age: 60.01
      verdict: permitted
    - about: A lapse charge of 60,000 is exactly 5%
      given:
        business: life
        profit_sharing_basis: none
        reinsurer_default_charge: null
        segment_catastrophe_charge: null
        capital_run_off: [{year: 0, operational_charge: 4000, ceded_best_estimate: 0}]
        life_run_off:
          - year: 0
            strain_down: 0
            lapse_rate_down: 0
            lapse_years_down: 0
            strain_up: 100000
            lapse_rate_up: 0.1
            lapse_years_up: 4
        approximation_proportionate: true
        small_undertaking: false
        scr_before_adjustment: 1200000
      verdict: refused
      fails: lapse_formula
    - about: Just over 5%
      given:
        business: life
        profit_sharing_basis: none
        reinsurer_default_charge: null
        segment_catastrophe_charge: null
        capital_run_off: [{year: 0, operational_charge: 4000, ceded_best_estimate: 0}]
        life_run_off:
          - year: 0
            strain_down: 0
            lapse_rate_down: 0
            lapse_years_down: 0
            strain_up: 100000
            lapse_rate_up: 0.1
            lapse_years_up: 4
        approximation_proportionate: true
        small_undertaking: false
        scr_before_adjustment: 1199999
      verdict: refused
      fails: lapse_formula
    - about: Just under 5%
      given:
        business: life
        profit_sharing_basis: none
        reinsurer_default_charge: null
        segment_catastrophe_charge: null
        capital_run_off: [{year: 0, operational_charge: 4000, ceded_best_estimate: 0}]
        life_run_off:
          - year: 0
            strain_down: 0
            lapse_rate_down: 0
            lapse_years_down: 0
            strain_up: 100000
            lapse_rate_up: 0.1
            lapse_years_up: 4
        approximation_proportionate: true
        small_undertaking: false
        scr_before_adjustment: 1200001
      verdict: permitted
      result: 3764.71
    - about: Gross of profit sharing, with nothing said of its source
      given:
        business: life
        profit_sharing_basis: gross
        profit_sharing_from_excluded_risks: false
      verdict: refused
      fails: profit_sharing
    - about: Three quarters of the first example
      given: {business: life, scr_net_of_profit_sharing: 300000, scr_gross_of_profit_sharing: 400000}
      verdict: permitted
      result: 28048.18

- method: risk_margin_by_module
  title: Risk margin by run-off of each module
  cite: TS.II.C.28
  topic: Risk margin
  summary: >-
    Keeps the ratio of each module's or sub-module's charge to its own exposure constant over the run-off, combines
    the charges year by year, and discounts the cost of holding each SCR from the end of its year.
  job: risk_margin
  rank: 2
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: closed_form_allowed
  calculator: risk_margin.modules.by_module
  records: full_calculation
  readings: projected_scr
  examples:
    - about: 6% of (500,000 + 10,000) / 1.02 + (200,000 + 5,000) / 1.03²
      given:
        uses_standard_formula: true
        cannot_project_scr: true
        business: life
        cost_of_capital: 0.06
        spot_rates: [0.02, 0.03]
        current_module_charges:
          - {risk: mortality, charge: 300000}
          - {risk: expense, charge: 400000}
          - {risk: operational, charge: 10000}
        module_exposures:
          - {risk: mortality, year: 0, exposure: 90000000}
          - {risk: expense, year: 0, exposure: 800000}
          - {risk: expense, year: 1, exposure: 400000}
          - {risk: operational, year: 0, exposure: 1000000}
          - {risk: operational, year: 1, exposure: 500000}
        life_risk_correlations: [{first: mortality, second: expense, correlation: 0}]
      verdict: permitted
      result: 41593.93

- reading: projected_scr
  title: How future charges become an SCR
  cite: TS.II.C.20, TS.II.C.21, TS.II.C.22, TS.II.C.28
  text: >-
    The annex leaves this to the standard formula, which it does not print. Sub-modules and then modules are combined
    by the correlations that the undertaking gives, and operational risk is added in full. Where premium and reserve
    risk is approximated, it is by the formula of TS.II.C.25, which without premium is a constant times the net claims
    provision. Short-term health and general workers' compensation are treated as non-life, and annuities as life.

- reading: projected_premises
  title: Each approximation brings its own premise
  cite: TS.II.C.19, TS.II.C.22
  text: >-
    A premise is a condition only where its approximation is used. A share of the total default charge is carried over
    the years as the segment's own would be, so it too needs a stable exposure. A life formula keeps the conditions
    that it has in the SCR, tested on today's facts.
