# Loss absorption by future profit sharing and deferred taxes.

- method: single_equivalent_scenario
  title: Single equivalent scenario
  cite: TS.VIII.C.8
  bears_on: capital
  topic: Capital charges
  summary: >-
    Turns the charges into one scenario in which every risk takes a share of its shock at once. The adjustment
    for loss absorption is the basic SCR plus the operational charge, less the net loss in that scenario.
  level: either
  conditions:
    - {fact: scenario_net_loss, given: true, says: The net loss in the scenario is calculated}
    - {fact: scenario_shocks_simultaneous, is: true}
    - {fact: shock_directions_checked, is: true}
    - id: weights
      says: Only the default weights are used, or own weights are justified and disclosed beside them
      any_of:
        - {output: own_weights, is: false, says: Only the default weights are used}
        - id: own_weights_disclosed
          says: The own weights are justified and disclosed
          all_of:
            - {fact: own_weights_justification, given: true, says: The choice and derivation of the weights are explained}
            - {fact: own_scenario_net_loss, given: true, says: The net loss under the own weights is calculated}
            - {fact: fdb, given: true, says: The value of the future discretionary benefits is disclosed}
  calculator: undertaking.equivalent_scenario.adjustment
  readings: [scenario_shares, scenario_outside_limit]
  notes:
    - The text asks for this method where loss absorption is suspected not to be linear across the risks.
    - The adjustment covers future profit sharing, so no other reduction for profit sharing is taken beside it.
  advice:
    - code: no_lower_boundary
      message: The net loss at the lower boundary, where benefits are cut as far as possible, is requested and not given.
      fix: Calculate it in the same scenario, and give it as the net loss at the lower boundary.
      unless: {fact: lower_boundary_net_loss, given: true, says: The net loss at the lower boundary is given}
  examples:
    - about: Market risk is 5 million; the basic SCR is the root of 25 + 4 + 2 × 0.25 × 5 × 2, in millions
      given:
        scenario_shocks_simultaneous: true
        shock_directions_checked: true
        scenario_risks:
          - {name: Market}
          - {name: Interest rate, part_of: Market, charge: 3000000, shock: -0.40}
          - {name: Equity, part_of: Market, charge: 4000000, shock: -0.32}
          - {name: Life, charge: 2000000}
        scenario_correlations:
          - {first: Market, second: Life, correlation: 0.25}
          - {first: Interest rate, second: Equity, correlation: 0}
        scenario_operational_charge: 400000
        scenario_net_loss: 4500000
        lower_boundary_net_loss: 3800000
      verdict: permitted
      result: 1730951.89
      outputs: {bscr: 5830951.89, lower_boundary_adjustment: 2430951.89}
      findings: []
    - {given: {lower_boundary_net_loss: null}, verdict: permitted, findings: no_lower_boundary}
    - about: The scenario is worked out before there is a net loss
      given: {scenario_net_loss: null}
      verdict: undetermined
      fails: scenario_net_loss
      outputs: {bscr: 5830951.89}
    - {given: {scenario_shocks_simultaneous: false}, verdict: refused, fails: scenario_shocks_simultaneous}
    - {given: {shock_directions_checked: false}, verdict: refused, fails: shock_directions_checked}
    - {given: {scenario_operational_charge: null}, verdict: undetermined, fails: weights}
    - given:
        scenario_risks: &own_weights
          - {name: Market}
          - {name: Interest rate, part_of: Market, charge: 3000000, own_weight: 2000000}
          - {name: Equity, part_of: Market, charge: 4000000, own_weight: 1500000}
          - {name: Life, charge: 2000000, own_weight: 1800000}
      verdict: undetermined
      fails: weights
    - given:
        scenario_risks: *own_weights
        own_weights_justification: The charges after changes to bonuses, as bonuses absorb most of the equity risk.
        own_scenario_net_loss: 4700000
        fdb: 6000000
      verdict: permitted
      result: 1730951.89
      outputs: {own_adjustment: 1530951.89}

- reading: scenario_shares
  title: How the scenario is derived
  cite: TS.VIII.C.8
  text: >-
    The text leaves the scenario to a spreadsheet that is not part of the annex, and describes it as a linear
    approximation of the basic SCR. Here a risk's share of its shock is the sum of all charges, each times its
    correlation with that risk, over their diversified total. A sub-risk's share is found in the same way
    within its risk, and multiplied by that risk's share. Own weights change the scenario but not the basic
    SCR. The result is the default calculation, and the one from own weights is shown beside it.

- reading: scenario_outside_limit
  title: The adjustment is not a charge
  cite: TS.VIII.C.8
  text: >-
    The scenario is an alternative way to the adjustment for loss absorption, and gives no capital charge of
    its own. The general criteria of TS.VI.G.3 and their limit are not applied to it.
