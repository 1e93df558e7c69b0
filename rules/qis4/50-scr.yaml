# Capital charges in general. The examples of own_scr_method also hold the limit on the SCR at each threshold.

- method: own_scr_method
  title: Own simplified charge
  cite: TS.VI.G.3
  topic: Capital charges
  summary: >-
    Any simplified capital charge that is not in this catalogue. The undertaking describes it, names its
    risk and gives its amount before diversification.
  covers: TS.VI.G.1
  level: either
  limit: scr
  risk_from: risk
  conditions:
    - use: simple_business_for_scr
    - {fact: risk, given: true, says: The risk that the charge covers is named}
    - {fact: amount, given: true, says: The amount of the charge is given}
  records: [description, full_calculation]
  advice:
    - code: no_description
      message: The method is not described, so a reader can't tell what was simplified.
      fix: Give the fact `description` on this method.
      unless: {fact: description, given: true, says: The method is described}
  examples:
    - given:
        business: non_life
        risk: non_life_catastrophe
        amount: 10000000
        total_scr: 20000000
        description: The net retention on the largest event.
      verdict: permitted
      findings: []
    - {given: {description: null}, verdict: permitted, findings: no_description}
    - {given: {contracts_not_complex: false}, verdict: refused, fails: contracts_not_complex}
    - {given: {risk_simple: false}, verdict: refused, fails: risk_simple}
    - {given: {risk: null}, verdict: undetermined, fails: risk}
    - {given: {amount: null}, verdict: undetermined, fails: amount}
    - {given: {amount: 9999999.99}, verdict: permitted}
    - {given: {amount: 10000000.01}, verdict: refused}
    - {given: {total_scr: null}, verdict: permitted}
    - {given: {amount: 10000000.01, total_scr: null}, verdict: undetermined}
    - {given: {business: life, risk: lapse, amount: 49999999.99}, verdict: permitted}
    - {given: {business: life, risk: lapse, amount: 50000000}, verdict: permitted}
    - {given: {business: life, risk: lapse, amount: 50000000.01}, verdict: refused}
    - {given: {total_scr: 200000000, amount: 19999999.99}, verdict: permitted}
    - {given: {total_scr: 200000000, amount: 20000000}, verdict: permitted}
    - {given: {total_scr: 200000000, amount: 20000000.01}, verdict: refused}
    - about: A cent under 30% of the SCR, beside three charges that are in use
      given: {total_scr: 200000000, amount: 14999999.99}
      submission: &three_in_use
        methods:
          - {method: own_scr_method, id: a, in_use: true, amount: 15000000, facts: {risk: premium_reserve}}
          - {method: own_scr_method, id: b, in_use: true, amount: 15000000, facts: {risk: property}}
          - {method: own_scr_method, id: c, in_use: true, amount: 15000000, facts: {risk: currency}}
      verdict: permitted
    - {given: {total_scr: 200000000, amount: 15000000}, submission: *three_in_use, verdict: permitted}
    - {given: {total_scr: 200000000, amount: 15000000.01}, submission: *three_in_use, verdict: left_out}
    - about: Two charges for one risk are added in the 10% test
      given: {total_scr: 200000000, amount: 5000000.01, risk: property}
      submission: *three_in_use
      verdict: left_out
    - given: {amount: 15000000}
      submission:
        waivers: [{limit: scr, reasons: The parent is the only policyholder., criteria: Claims are capped.}]
      verdict: claimed

- method: profit_sharing_reduction
  title: Reduction for profit sharing
  cite: TS.VIII.C.7
  bears_on: capital
  relieves: true
  topic: Capital charges
  summary: >-
    Takes a share of the future discretionary benefits off the basic SCR. It goes with the with-profit formula,
    and only with it.
  business: life
  needs:
    - {method: with_profit, says: The best estimate is calculated with the with-profit formula}
  calculator: life.with_profit.profit_sharing_reduction
  parameters: {share: profit_sharing_share}
  takes: {fdb: with_profit.fdb}
  readings: reduction_outside_limit
  advice:
    - code: profit_sharing_taken_twice
      message: >-
        The single equivalent scenario is used too, and its adjustment already covers future profit sharing.
        Taking both counts that relief twice, and understates the SCR.
      fix: Keep either the reduction for profit sharing or the single equivalent scenario.
      cite: TS.VIII.C.7, TS.VIII.C.8
      when_method: single_equivalent_scenario
  examples:
    - about: A tenth of the 75,440.06 that the with-profit formula gives
      given:
        profit_sharing_by_formula: true
        low_risk_profile: true
        holds_derivatives: false
        equity_share: 0.10
        spot_rates: [0.02, 0.03]
        policy_groups:
          - {sum_insured: 1000000, maturity: 2, technical_rate: 0.01, guaranteed_spread: 0, participation: 0.8}
      submission: {methods: [{method: with_profit}]}
      verdict: permitted
      result: 7544.01
      findings: []
    - about: Beside the single equivalent scenario in the segment
      submission:
        methods:
          - {method: with_profit}
          - &scenario
            method: single_equivalent_scenario
            facts:
              scenario_shocks_simultaneous: true
              shock_directions_checked: true
              scenario_risks: [{name: Market, charge: 3000000}, {name: Life, charge: 4000000}]
              scenario_correlations: [{first: Market, second: Life, correlation: 0}]
              scenario_operational_charge: 400000
              scenario_net_loss: 4500000
      verdict: permitted
      findings: profit_sharing_taken_twice
    - about: Beside the single equivalent scenario of the undertaking
      submission: {methods: [{method: with_profit}], undertaking: {methods: [*scenario]}}
      verdict: permitted
      findings: profit_sharing_taken_twice
    - {given: {holds_derivatives: true}, verdict: refused}
    - {given: {low_risk_profile: null}, verdict: undetermined}
    - {given: {fdb: 50000}, submission: {methods: []}, verdict: refused, result: 5000}

- parameter: profit_sharing_share
  label: Share of the future discretionary benefits that absorbs losses
  cite: TS.VIII.C.7
  unit: rate
  value: 0.10

- reading: reduction_outside_limit
  title: The reduction follows the with-profit formula
  cite: TS.VIII.C.7
  text: >-
    The reduction is not a capital charge, so it does not count against the limit of TS.VI.G.3. The text
    prescribes it for those who use the with-profit formula: it is allowed exactly where that formula is.
    The single equivalent scenario of TS.VIII.C.8 is another way to the same relief, so it takes the
    reduction's place, and using both is a finding.

- paragraph: TS.VI.G.5
  says: It invites comments on the level of the threshold, and sets no condition.
