# Chapter 3, levels 1 to 3: risk margins from future SCRs. They are alternatives, ranked by their level.

- paragraph: [3.A.1, 3.A.2]
  says: >-
    These set out the four levels, which are the ranks of the methods. The undertaking takes one level for all its
    business, or each segment takes its own. One that is cruder than another that passes needs a recorded reason.

- condition: proportional_assumptions
  says: The risks keep their proportion to the net best estimate
  cite: 3.C.4, 3.C.5
  all_of:
    - {fact: risk_mix_stable, is: true, cite: 3.C.4.a}
    - {fact: reinsurer_credit_stable, is: true, cite: 3.C.4.b}
    - {fact: unavoidable_market_risk_stable, is: true, cite: 3.C.4.c}
    - {fact: reinsurer_share_stable, is: true, cite: 3.C.4.d}

- method: risk_margin_projected
  title: Risk margin by projected SCRs (level 1)
  cite: 3.B.1
  covers: [3.B.2, 3.B.3, 3.B.4, 3.B.5]
  topic: Risk margin
  summary: >-
    Builds each future SCR risk by risk. Reserve risk is a multiple of the standard deviation of the net claims provision, and
    default risk follows the reinsurers' share. The other charges are given for each year.
  level: either
  job: risk_margin
  rank: 1
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - id: premium_left_out
      says: A year's premium is taken as zero only where it is small against the reserves
      cite: 3.B.3
      any_of:
        - {output: premium_ignored, is: false, says: No premium is taken as zero}
        - {fact: run_off_premium_small, is: true}
    - id: default_over_time
      says: Default risk is calculated directly, or the exposure to it does not vary considerably
      cite: 3.B.5
      any_of:
        - {output: default_scaled, is: false, says: Default risk is not approximated from the reinsurers' share}
        - {fact: default_exposure_stable, is: true}
    - id: default_by_segment
      says: The default charge is the segment's own, or its default risk is like the total or immaterial
      cite: 3.B.5
      any_of:
        - {output: default_shared, is: false, says: The default charge is not a share of the total}
        - {fact: default_risk_similar, is: true}
        - {fact: default_risk_negligible, is: true}
  needs: &market_risk
    - method: unavoidable_market_risk
      says: Unavoidable market risk is added where it is significant
      cite: 3.B.6, 3.B.10
      unless: {fact: unavoidable_market_risk_significant, is: false, says: Unavoidable market risk is not significant}
  calculator: risk_margin.levels.projected
  parameters: {deviations: non_life_deviations}
  records: full_calculation
  readings: projected_scr
  notes: The insurer's own parameters may stay the same in every year, and catastrophe risk covers today's policies only.
  undertaking_inputs: {segment_scr: reference_scr}
  examples:
    - about: Reserve risk 300,000 then 150,000; catastrophe 40,000 then 0; default 20,000 then 10,000
      given:
        unavoidable_market_risk_significant: false
        run_off_premium_small: true
        default_exposure_stable: true
        cost_of_capital: 0.06
        spot_rates: [0.07, 0.08]
        capital_run_off:
          - year: 0
            operational_charge: 30000
            ceded_best_estimate: 500000
            net_claims_provision: 1000000
            net_earned_premium: 20000
            catastrophe_charge: 40000
          - year: 1
            operational_charge: 15000
            ceded_best_estimate: 250000
            net_claims_provision: 500000
            net_earned_premium: 0
            catastrophe_charge: 0
        reserve_sigma: 0.10
        reinsurer_default_charge: 20000
        catastrophe_correlation: 0.25
        margin_module_correlations: [{first: non_life, second: default, correlation: 0.5}]
      verdict: permitted
      result: 28544.67
    - {given: {run_off_premium_small: false}, verdict: refused, fails: premium_left_out}
    - {given: {default_exposure_stable: false}, verdict: refused, fails: default_over_time}
    - given:
        reinsurer_default_charge: null
        total_reinsurer_default_charge: 80000
        total_ceded_best_estimate: 2000000
        default_risk_similar: false
        default_risk_negligible: false
      verdict: refused
      fails: default_by_segment
      result: 28544.67
    - about: Life charges are given, and no premise is asked. 6% of 107,000 / 1.07
      given:
        business: life
        capital_run_off: [{year: 0, operational_charge: 7000, ceded_best_estimate: 0, life_charge: 100000}]
        reinsurer_default_charge: null
        run_off_premium_small: null
        default_exposure_stable: null
      verdict: permitted
      result: 6000

- parameter: non_life_deviations
  label: Standard deviations in the charge for reserve risk
  cite: 3.B.3.b
  unit: number
  value: 3

- method: risk_margin_proportional
  title: Risk margin by run-off (level 2)
  cite: 3.C.3
  covers: [3.C.1, 3.C.2, 3.C.4, 3.C.5, 3.C.7, 3.C.8]
  topic: Risk margin
  summary: >-
    Keeps the ratio of the SCR, with operational risk, to the net best estimate constant over the run-off, and
    discounts the cost of holding each year's SCR from the end of that year.
  level: either
  job: risk_margin
  rank: 2
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - use: proportional_assumptions
  needs: *market_risk
  calculator: risk_margin.levels.proportional
  records: &records [full_calculation, net_run_off_checked, operational_bias_assessed]
  advice: &bias_checks
    - code: net_run_off_not_checked
      unless: {fact: net_run_off_checked, is: true}
      message: A net best estimate that is reasonable today need not be so in later years, and no check is recorded.
      fix: Check the later net best estimates, and adjust the method or take another if they are not reliable.
      cite: 3.C.7
    - code: operational_bias_not_assessed
      unless: {fact: operational_bias_assessed, is: true}
      message: Operational risk follows gross figures. The bias from running it off with net ones is not assessed.
      fix: Assess how far this biases the risk margin, and record what you find.
      cite: 3.C.8
  undertaking_inputs: {segment_scr: reference_scr}
  examples:
    - about: 6% of 107,000 / 1.07 + 53,500 / 1.08²
      given:
        unavoidable_market_risk_significant: false
        risk_mix_stable: true
        reinsurer_credit_stable: true
        unavoidable_market_risk_stable: true
        reinsurer_share_stable: true
        net_run_off_checked: true
        operational_bias_assessed: true
        cost_of_capital: 0.06
        segment_scr: 107000
        net_run_off: [1000000, 500000]
        spot_rates: [0.07, 0.08]
      verdict: permitted
      result: 8752.06
      findings: []
    - {given: {risk_mix_stable: false}, verdict: refused, fails: risk_mix_stable}
    - {given: {reinsurer_credit_stable: false}, verdict: refused, fails: reinsurer_credit_stable}
    - {given: {unavoidable_market_risk_stable: false}, verdict: refused, fails: unavoidable_market_risk_stable}
    - {given: {reinsurer_share_stable: false}, verdict: refused, fails: reinsurer_share_stable}
    - {given: {net_run_off_checked: null}, verdict: permitted, findings: net_run_off_not_checked}
    - {given: {operational_bias_assessed: false}, verdict: permitted, findings: operational_bias_not_assessed}
    - {given: {unavoidable_market_risk_significant: null}, verdict: undetermined}
    - {given: {unavoidable_market_risk_significant: true}, verdict: refused}
    - given:
        unavoidable_market_risk_significant: true
        currencies: [{currency: ZAR, net_best_estimate: 1000000, duration: 34, longest_asset: 30, rate_drop: 0.02}]
      submission:
        methods:
          - method: unavoidable_market_risk
            facts: {model_error_immaterial: true, back_test_deviates: false}
      verdict: permitted

- method: risk_margin_by_period
  title: Risk margin by run-off in periods (level 2)
  cite: 3.C.6
  topic: Risk margin
  summary: >-
    Divides the run-off into periods of consecutive years. Within each, the SCR keeps the ratio to the net best
    estimate that it has when the period starts.
  level: either
  job: risk_margin
  rank: 2
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - use: proportional_assumptions
  needs: *market_risk
  calculator: risk_margin.levels.by_period
  records: *records
  advice: *bias_checks
  readings: piecewise_assumptions
  undertaking_inputs: {segment_scr: reference_scr}
  examples:
    - about: SCRs of 100,000 and 60,000, then 45,000 and 15,000
      given:
        unavoidable_market_risk_significant: false
        risk_mix_stable: true
        reinsurer_credit_stable: true
        unavoidable_market_risk_stable: true
        reinsurer_share_stable: true
        net_run_off_checked: true
        operational_bias_assessed: true
        cost_of_capital: 0.06
        segment_scr: 100000
        scr_periods: [{year: 2, scr: 45000}]
        net_run_off: [1000000, 600000, 300000, 100000]
        spot_rates: [0.07, 0.08, 0.08, 0.09]
      verdict: permitted
      result: 11474.83

- method: risk_margin_by_module
  title: Risk margin by run-off of each module (level 2)
  cite: 3.C.6
  topic: Risk margin
  summary: >-
    Keeps the ratio of each module's or sub-module's charge to its own exposure constant over the run-off, and
    combines the charges year by year.
  job: risk_margin
  rank: 2
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - use: proportional_assumptions
  needs: *market_risk
  calculator: risk_margin.modules.by_module
  records: *records
  advice: *bias_checks
  readings: [piecewise_assumptions, projected_scr]
  examples:
    - about: 6% of (500,000 + 10,000) / 1.02 + (200,000 + 5,000) / 1.03²
      given:
        unavoidable_market_risk_significant: false
        risk_mix_stable: true
        reinsurer_credit_stable: true
        unavoidable_market_risk_stable: true
        reinsurer_share_stable: true
        net_run_off_checked: true
        operational_bias_assessed: true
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

- method: risk_margin_duration
  title: Risk margin by duration (level 3)
  cite: 3.D.1
  covers: [3.D.2, 3.D.3, 3.D.4]
  topic: Risk margin
  summary: Charges the cost of capital on today's SCR, with operational risk, for the net modified duration.
  level: either
  job: risk_margin
  rank: 3
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - id: assumptions_or_immaterial
      says: The four assumptions hold, or the departures from them are not material
      cite: 3.D.3, 3.D.4
      any_of:
        - id: duration_assumptions
          says: The four assumptions hold
          all_of:
            - {fact: risk_mix_stable, is: true, cite: 3.D.3.a}
            - {fact: reinsurer_credit_stable, is: true, cite: 3.D.3.b}
            - {fact: durations_equal, is: true, cite: 3.D.3.c}
            - {fact: unavoidable_market_risk_stable, is: true, cite: 3.D.3.d}
        - {fact: deviation_immaterial, is: true, cite: 3.D.4}
  needs: *market_risk
  calculator: risk_margin.levels.duration
  records: full_calculation
  undertaking_inputs: {segment_scr: reference_scr}
  examples:
    - about: 6% of 4 × 107,000 / 1.07
      given:
        unavoidable_market_risk_significant: false
        risk_mix_stable: true
        reinsurer_credit_stable: true
        durations_equal: true
        unavoidable_market_risk_stable: true
        cost_of_capital: 0.06
        segment_scr: 107000
        net_duration: 4
        spot_rates: [0.07, 0.08]
      verdict: permitted
      result: 24000
    - {given: {durations_equal: false, deviation_immaterial: false}, verdict: refused, fails: assumptions_or_immaterial}
    - {given: {risk_mix_stable: false}, verdict: undetermined, fails: assumptions_or_immaterial}
    - {given: {durations_equal: false, deviation_immaterial: true}, verdict: permitted}
    - {given: {unavoidable_market_risk_significant: true}, verdict: refused}

- derivation: reference_scr_from_charges
  title: SCR of the reference insurer, from the filed modules
  cite: 3.C.3
  from: scr_charges
  calculator: risk_margin.reference.from_filed_modules
  gives: {reference_scr: result}

- derivation: margin_shares_by_run_off
  title: Each segment's share of the discounted run-off
  cite: 3.A.2
  from: spot_rates
  level: undertaking
  calculator: risk_margin.allocation.by_run_off
  gives: {risk_margin_shares: risk_margin_shares}

- reading: projected_scr
  title: How future charges become an SCR
  cite: 3.B.2, 3.B.3, 3.B.5, 3.C.6
  text: >-
    The note leaves this to the Standards. Charges are combined by the correlations that the insurer gives, and
    operational risk is added in full. Life and catastrophe charges are given for each year, and so is premium and
    reserve risk in a year whose premium is not small. A share of the total default charge is carried over the years
    as the segment's own would be, so it too needs a stable exposure.

- reading: piecewise_assumptions
  title: The four assumptions hold piece by piece
  cite: 3.C.4, 3.C.6
  text: >-
    Where the proportional approach is applied by period or by module, the four assumptions are still asked, and are
    answered within each period or module.
