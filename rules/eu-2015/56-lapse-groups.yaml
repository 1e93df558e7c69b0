# Articles 90a, 95a, 96a and 102a: lapse risk on groups of policies.

- condition: non_life_module
  id: health_obligations
  fact: health_obligations
  is: false
  says: The obligations are not health insurance or reinsurance
  cite: Art 113(a)
  readings: module_of_the_obligations

- method: non_life_lapse_grouping
  title: Non-life lapse risk by groups of policies
  cite: Art 90a
  topic: Non-life underwriting risk
  summary: >-
    Picks by group, in place of one by one, the policies whose discontinuance would raise the technical provisions
    without the risk margin. The undertaking calculates the charge on that basis and gives its amount.
  business: non_life
  limit: scr
  risk: non_life_lapse
  counterparts: [non_life_lapse_by_policy, non_life_lapse_by_premiums]
  conditions:
    - use: proportionate_charge
    - use: non_life_module
    - use: sound_grouping
    - use: since_2019
  records: [description, full_calculation]
  readings: lapse_groups
  notes: >-
    Only the choice of policies is simplified. The loss still rests on the type of discontinuance that is worst for each
    policy (Art 118(3)).
  bias: Gains and losses on lapse offset each other within a group, which tends to lower the charge.
  examples:
    - given:
        health_obligations: false
        group_risks_similar: true
        grouping_preserves_risk_and_expenses: true
        grouping_matches_per_policy_result: true
        amount: 250000
        description: Household policies are grouped by product and month of renewal.
      verdict: permitted
    - {given: {group_risks_similar: false}, verdict: refused, fails: group_risks_similar}
    - {given: {grouping_preserves_risk_and_expenses: false}, verdict: refused, fails: grouping_preserves_risk_and_expenses}
    - {given: {grouping_matches_per_policy_result: false}, verdict: refused, fails: grouping_matches_per_policy_result}
    - {given: {grouping_matches_per_policy_result: null}, verdict: undetermined, fails: grouping_matches_per_policy_result}
    - {given: {health_obligations: true}, verdict: refused, fails: health_obligations}
    - {given: {error_material: true, scr_exceeds_standard: false}, verdict: refused, fails: error}

- method: life_lapse_grouping
  title: Life lapse risk by groups of policies
  cite: Art 95a
  topic: Life underwriting risk
  summary: >-
    Calculates any of the charges for a lasting rise in lapses, a lasting fall and a mass lapse on groups of policies,
    in place of single ones. The undertaking calculates the charge on that basis and gives its amount.
  business: life
  limit: scr
  risk: lapse
  conditions:
    - use: proportionate_charge
    - use: life_module
    - use: sound_grouping
    - use: since_2019
  records: [description, full_calculation]
  readings: lapse_groups
  notes: Art 142(1) and (7) say which of the three charges is the charge for lapse risk.
  bias: Gains and losses on lapse offset each other within a group, which tends to lower the charge.
  counterparts: [lapse_by_policy, mass_lapse_range, last_comparison]
  examples:
    - given:
        health_obligations: false
        group_risks_similar: true
        grouping_preserves_risk_and_expenses: true
        grouping_matches_per_policy_result: true
        amount: 250000
        description: Endowments are grouped by product, technical rate and year of maturity.
      verdict: permitted
    - {given: {group_risks_similar: false}, verdict: refused, fails: group_risks_similar}
    - {given: {grouping_preserves_risk_and_expenses: false}, verdict: refused, fails: grouping_preserves_risk_and_expenses}
    - {given: {grouping_matches_per_policy_result: false}, verdict: refused, fails: grouping_matches_per_policy_result}
    - {given: {grouping_matches_per_policy_result: null}, verdict: undetermined, fails: grouping_matches_per_policy_result}
    - {given: {health_obligations: true}, verdict: refused, fails: health_obligations}
    - {given: {error_material: true, scr_exceeds_standard: false}, verdict: refused, fails: error}

- method: health_nslt_lapse_grouping
  title: NSLT health lapse risk by groups of policies
  cite: Art 96a
  topic: Health underwriting risk
  summary: >-
    Picks by group, in place of one by one, the policies whose discontinuance would raise the technical provisions
    without the risk margin. The undertaking calculates the charge on that basis and gives its amount.
  business: non_life
  limit: scr
  risk: health_nslt_lapse
  counterparts: [non_life_lapse_by_policy, non_life_lapse_by_premiums]
  conditions:
    - use: proportionate_charge
    - use: health_module
    - use: sound_grouping
    - use: since_2019
  records: [description, full_calculation]
  readings: lapse_groups
  notes: >-
    Only the choice of policies is simplified. The loss still rests on the type of discontinuance that is worst for each
    policy (Art 150(3)).
  bias: Gains and losses on lapse offset each other within a group, which tends to lower the charge.
  examples:
    - given:
        health_obligations: true
        group_risks_similar: true
        grouping_preserves_risk_and_expenses: true
        grouping_matches_per_policy_result: true
        amount: 250000
        description: Annual medical policies are grouped by tariff and month of renewal.
      verdict: permitted
    - {given: {group_risks_similar: false}, verdict: refused, fails: group_risks_similar}
    - {given: {grouping_preserves_risk_and_expenses: false}, verdict: refused, fails: grouping_preserves_risk_and_expenses}
    - {given: {grouping_matches_per_policy_result: false}, verdict: refused, fails: grouping_matches_per_policy_result}
    - {given: {grouping_matches_per_policy_result: null}, verdict: undetermined, fails: grouping_matches_per_policy_result}
    - {given: {health_obligations: false}, verdict: refused, fails: health_obligations}
    - {given: {error_material: true, scr_exceeds_standard: false}, verdict: refused, fails: error}

- method: health_slt_lapse_grouping
  title: SLT health lapse risk by groups of policies
  cite: Art 102a
  topic: Health underwriting risk
  summary: >-
    Calculates any of the charges for a lasting rise in lapses, a lasting fall and a mass lapse on groups of policies,
    in place of single ones. The undertaking calculates the charge on that basis and gives its amount.
  business: life
  limit: scr
  risk: health_lapse
  conditions:
    - use: proportionate_charge
    - use: health_module
    - use: sound_grouping
    - use: since_2019
  records: [description, full_calculation]
  readings: lapse_groups
  notes: Art 159(1) and (7) say which of the three charges is the charge for lapse risk.
  bias: Gains and losses on lapse offset each other within a group, which tends to lower the charge.
  counterparts: [lapse_by_policy, health_mass_lapse_range, last_comparison]
  examples:
    - given:
        health_obligations: true
        group_risks_similar: true
        grouping_preserves_risk_and_expenses: true
        grouping_matches_per_policy_result: true
        amount: 250000
        description: Income protection policies are grouped by age, deferred period and term.
      verdict: permitted
    - {given: {group_risks_similar: false}, verdict: refused, fails: group_risks_similar}
    - {given: {grouping_preserves_risk_and_expenses: false}, verdict: refused, fails: grouping_preserves_risk_and_expenses}
    - {given: {grouping_matches_per_policy_result: false}, verdict: refused, fails: grouping_matches_per_policy_result}
    - {given: {grouping_matches_per_policy_result: null}, verdict: undetermined, fails: grouping_matches_per_policy_result}
    - {given: {health_obligations: false}, verdict: refused, fails: health_obligations}
    - {given: {error_material: true, scr_exceeds_standard: false}, verdict: refused, fails: error}

- reading: lapse_groups
  title: The groups need only the three points of Article 35
  cite: Art 90a, Art 95a, Art 96a, Art 102a
  text: >-
    These articles call up points (a) to (c) of Art 35 and not its opening words. So the undertaking need not show that
    a calculation by policy would be an undue burden, and the points apply to non-life policies too.

- counterpart: mass_lapse_range
  title: Range of the mass lapse charge by policy
  cite: Art 142(6)
  basis: bounded
  from: total_surrender_values
  calculator: life.grouping.mass_lapse_range
  parameters: {mass_lapse: mass_lapse_stress, mass_lapse_pensions: pension_mass_lapse_stress}

- counterpart: health_mass_lapse_range
  title: Range of the SLT health mass lapse charge by policy
  cite: Art 159(6)
  basis: bounded
  from: total_surrender_values
  calculator: life.grouping.mass_lapse_range
  parameters: {mass_lapse: mass_lapse_stress, mass_lapse_pensions: mass_lapse_stress}
