# Articles 103 to 106: interest rate, spread and concentration risk.

- method: captive_interest_rate
  title: Interest rate risk of a captive
  cite: Art 103
  topic: Market risk
  summary: Takes the loss from each stress by durations, with the net assets in five bands of maturity.
  level: undertaking
  limit: scr
  risk: interest_rate
  counterparts: [interest_by_cash_flow]
  conditions:
    - use: proportionate_charge
    - use: eligible_captive
  calculator: market.interest_rate.of_captive
  parameters: {band_durations: band_durations, stresses: interest_rate_stresses, least_rise: least_interest_rate_rise}
  readings: captive_rate_stresses
  examples:
    - about: 10m × 4 × 3% × 59% less 6m × 2.5 × 3% × 67%; a fall gives a gain
      given:
        is_captive: true
        insureds_all_group_entities: true
        underlying_insureds_all_group_entities: true
        no_compulsory_liability: true
        maturity_bands: [{currency: EUR, band: 3_to_5, value: 10000000, rate: 0.03}]
        line_durations: [{currency: EUR, line: Property, best_estimate: 6000000, duration: 2.5, rate: 0.03}]
      verdict: permitted
      result: 406500
      outputs: {up: 406500, down: 0}
    - about: A gain in one currency does not offset a loss in another; 6m × 2.5 × 3% × 60.5% on a fall
      given: {line_durations: [{currency: USD, line: Property, best_estimate: 6000000, duration: 2.5, rate: 0.03}]}
      result: 708000
      outputs: {up: 708000, down: 272250}
    - about: Both tables come from the cash flows
      given:
        maturity_bands: null
        line_durations: null
        spot_rates: [0.03, 0.03, 0.03, 0.03, 0.03, 0.03]
        rate_cash_flows:
          - {item: Short bond, kind: asset, currency: EUR, time: 2, amount: 500}
          - {item: Long bond, kind: asset, currency: EUR, time: 6, amount: 700}
          - {item: Property, kind: best_estimate, currency: EUR, time: 1, amount: 400}
          - {item: Property, kind: best_estimate, currency: EUR, time: 3, amount: 400}
      result: 49.81
    - {given: {is_captive: false}, verdict: refused, fails: is_captive}

- parameter: band_durations
  label: Simplified duration of each band
  cite: Art 103(4)
  unit: years
  value: {up_to_1: 0.5, 1_to_3: 2, 3_to_5: 4, 5_to_10: 7, from_10: 12}

- parameter: interest_rate_stresses
  label: Relative stresses of the interest rate
  cite: Art 166(1), Art 167(1)
  value:
    - {maturity: 1, up: 0.7, down: 0.75}
    - {maturity: 2, up: 0.7, down: 0.65}
    - {maturity: 3, up: 0.64, down: 0.56}
    - {maturity: 4, up: 0.59, down: 0.5}
    - {maturity: 5, up: 0.55, down: 0.46}
    - {maturity: 6, up: 0.52, down: 0.42}
    - {maturity: 7, up: 0.49, down: 0.39}
    - {maturity: 8, up: 0.47, down: 0.36}
    - {maturity: 9, up: 0.44, down: 0.33}
    - {maturity: 10, up: 0.42, down: 0.31}
    - {maturity: 11, up: 0.39, down: 0.3}
    - {maturity: 12, up: 0.37, down: 0.29}
    - {maturity: 13, up: 0.35, down: 0.28}
    - {maturity: 14, up: 0.34, down: 0.28}
    - {maturity: 15, up: 0.33, down: 0.27}
    - {maturity: 16, up: 0.31, down: 0.28}
    - {maturity: 17, up: 0.3, down: 0.28}
    - {maturity: 18, up: 0.29, down: 0.28}
    - {maturity: 19, up: 0.27, down: 0.29}
    - {maturity: 20, up: 0.26, down: 0.29}
    - {maturity: 90, up: 0.2, down: 0.2}

- parameter: least_interest_rate_rise
  label: Least rise of a rate in the standard calculation
  cite: Art 166(2)
  unit: rate
  value: 0.01

- reading: captive_rate_stresses
  title: The relative stresses alone, and no offset between currencies
  cite: Art 103
  text: >-
    The article uses the relative stresses. It does not say that the least rise, or the nil fall of a
    negative rate, carry over, so neither is applied; a warning says where the first would have mattered. A fall counts
    with a negative sign. A currency that gains has a charge of zero, and the result is the larger of the two sums.

- method: spread_bonds
  title: Spread risk on bonds and loans by credit quality step
  cite: Art 104
  topic: Market risk
  summary: Applies one factor for each year of duration to the bonds and loans of each credit quality step.
  level: undertaking
  job: spread
  limit: scr
  risk: spread
  raises_scr: true
  counterparts: [spread_by_bond, spread_by_step_average]
  conditions:
    - use: proportionate_charge
  calculator: market.spread.by_step
  parameters: {factors: spread_factors, least_duration: least_spread_duration}
  bias: The factor does not taper after five years as the standard one does, which raises the charge on long bonds.
  notes: A step's stress is its factor times its duration, which has a floor. That of unrated bonds is capped at 100%.
  examples:
    - about: 50m × 5 × 1.4% + 30m × 1 × 2.5% + 20m × 4 × 3%
      given:
        unit_linked_provisions_rise: 0
        bonds_by_step:
          - {step: step_2, value: 50000000, duration: 5}
          - {step: step_3, value: 30000000, duration: 0.5}
          - {step: unrated, value: 20000000, duration: 4}
      verdict: permitted
      result: 6650000
    - about: An unrated bond loses at most its value
      given: {unit_linked_provisions_rise: 50, bonds_by_step: [{step: unrated, value: 1000, duration: 40}]}
      result: 1050
    - {given: {error_material: true, scr_exceeds_standard: true, full_calculation: 6649999.99}, verdict: permitted}
    - {given: {error_material: true, scr_exceeds_standard: true, full_calculation: 6650000}, verdict: refused, fails: error}
    - {given: {error_material: true, scr_exceeds_standard: false}, verdict: refused, fails: error}

- parameter: spread_factors
  label: Stress for each year of duration
  cite: Art 104(1) and (2)
  unit: rate
  value: {step_0: 0.009, step_1: 0.011, step_2: 0.014, step_3: 0.025, step_4: 0.045, step_5: 0.075, step_6: 0.075, unrated: 0.03}

- parameter: least_spread_duration
  label: Floor on the duration
  cite: Art 104, Art 176(2)
  unit: years
  value: 1

- method: captive_spread
  title: Spread risk of a captive at credit quality step 3
  cite: Art 105
  topic: Market risk
  summary: Stresses every bond and loan as if it were of credit quality step 3.
  level: undertaking
  job: spread
  rank: 2
  limit: scr
  risk: spread
  raises_scr: true
  counterparts: [captive_spread_by_bond, spread_within_mandate]
  conditions:
    - use: proportionate_charge
    - use: eligible_captive
  calculator: market.spread.at_step_three
  parameters: {bands: step_three_stresses, least_duration: least_spread_duration}
  bias: It raises the charge on bonds of better quality than step 3, and lowers it on worse ones.
  examples:
    - about: 2.5% of 1m, 15.5% of 2m and 32.5% of 400,000
      given:
        is_captive: true
        insureds_all_group_entities: true
        underlying_insureds_all_group_entities: true
        no_compulsory_liability: true
        bond_holdings:
          - {name: Short, value: 1000000, duration: 0.4}
          - {name: Medium, value: 2000000, duration: 7}
          - {name: Long, value: 400000, duration: 25}
      verdict: permitted
      result: 465000
    - {given: {no_compulsory_liability: false}, verdict: refused, fails: no_compulsory_liability}
    - about: The holdings come from the list of bonds, without the exempt one. 7.5% of 400, 22% of 300, 14% of 200, 17% of 100
      given:
        bond_holdings: null
        bonds: &bonds
          - {name: Short, value: 400, step: step_2, duration: 3}
          - {name: Long, value: 300, step: step_2, duration: 12}
          - {name: Weak, value: 200, step: step_4, duration: 6}
          - {name: Private, value: 100, step: unrated, duration: 8}
          - {name: State, value: 500, step: step_0, duration: 8, kind: exempt}
      result: 141

- method: unrated_bonds_cqs3
  title: Unrated bonds at credit quality step 3
  cite: Art 105a
  topic: Market risk
  summary: >-
    Treats plain unrated bonds as of credit quality step 3, for spread risk and for concentration. The result is their
    loss under spread risk.
  level: undertaking
  limit: scr
  risk: spread
  counterparts: [bonds_as_unrated]
  conditions:
    - use: proportionate_charge
    - {fact: bonds_outside_special_treatment, is: true}
    - {fact: rated_bond_value, at_least: {share: 0.8, of: total_bond_value}, says: "At least 80% of the bonds, by value, are rated", cite: Art 105a(a)}
    - {fact: bonds_unrated, is: true, cite: Art 105a(b)}
    - {fact: bonds_plain, is: true, cite: Art 105a(c)}
    - {fact: bonds_not_structured, is: true, cite: Art 105a(d)}
    - {fact: bonds_back_plain_liabilities, is: true, cite: Art 105a(e)}
    - use: since_2019
  calculator: market.spread.unrated_at_step_three
  parameters: {bands: step_three_stresses, least_duration: least_spread_duration}
  bias: Step 3 is stressed less than an unrated bond without collateral, which lowers the charge.
  examples:
    - given:
        bonds_outside_special_treatment: true
        bonds_unrated: true
        bonds_plain: true
        bonds_not_structured: true
        bonds_back_plain_liabilities: true
        total_bond_value: 10000000
        rated_bond_value: 8000000
        bond_holdings: [{name: Example Utility 2030, value: 1000000, duration: 4}]
      verdict: permitted
      result: 100000
    - about: From the list of bonds, only the unrated one
      given: {bond_holdings: null, total_bond_value: null, rated_bond_value: null, bonds: *bonds}
      result: 17
    - {given: {rated_bond_value: 7999999.99}, verdict: refused, fails: rated_bond_value}
    - {given: {bonds_outside_special_treatment: false}, verdict: refused, fails: bonds_outside_special_treatment}
    - {given: {bonds_unrated: false}, verdict: refused, fails: bonds_unrated}
    - {given: {bonds_plain: false}, verdict: refused, fails: bonds_plain}
    - {given: {bonds_not_structured: false}, verdict: refused, fails: bonds_not_structured}
    - {given: {bonds_back_plain_liabilities: false}, verdict: refused, fails: bonds_back_plain_liabilities}

- method: captive_concentration
  title: Market risk concentration of a captive
  cite: Art 106
  topic: Market risk
  summary: >-
    Leaves assets that are pooled within the group out of the base, and raises the threshold to 15% for some exposures.
    The undertaking calculates the charge on that basis and gives its amount.
  level: undertaking
  limit: scr
  risk: concentration
  raises_scr: true
  counterparts: [concentration_by_name]
  conditions:
    - use: proportionate_charge
    - use: eligible_captive
    - id: pooled_assets
      says: Pooled assets are left out only so far as set-off is enforceable
      cite: Art 106(1)
      any_of:
        - {fact: pooled_assets_left_out, is: false, says: No pooled assets are left out}
        - {fact: set_off_enforceable, is: true}
    - {fact: higher_threshold_confined, is: true, cite: Art 106(2)}
  records: description
  bias: The higher threshold lowers the charge. A smaller base lowers every other name's threshold, and may raise it.
  examples:
    - given:
        is_captive: true
        insureds_all_group_entities: true
        underlying_insureds_all_group_entities: true
        no_compulsory_liability: true
        pooled_assets_left_out: true
        set_off_enforceable: true
        higher_threshold_confined: true
        amount: 120000
      verdict: permitted
    - {given: {set_off_enforceable: false}, verdict: refused, fails: pooled_assets}
    - {given: {set_off_enforceable: false, pooled_assets_left_out: false}, verdict: permitted}
    - {given: {higher_threshold_confined: false}, verdict: refused, fails: higher_threshold_confined}
    - {given: {is_captive: false}, verdict: refused, fails: is_captive}

- derivation: bonds_by_step_from_bonds
  title: Bonds and loans totalled by credit quality step
  cite: Art 104(1), Art 180(2)
  from: bonds
  calculator: market.bond_totals.by_step
  gives: {bonds_by_step: by_step}
