# Reinsurance recoverables.

- method: reinsurer_expected_loss
  title: Expected loss from reinsurer default
  cite: TS.II.B.31
  bears_on: provisions
  relieves: true
  topic: Reinsurance
  summary: >-
    Adjusts the recoverables from each reinsurer for its default, from their duration and a one-year
    probability of default, in place of a projection year by year.
  per_row: reinsurers
  conditions:
    - id: expected_loss_small
      says: The expected loss is less than 5% of the recoverables before the adjustment
      any_of:
        - id: expected_loss_share
          says: The expected loss is less than 5% of the recoverables
          output: result
          take: size
          less_than: {share: 0.05, of: recoverables}
        - {id: nothing_recoverable, fact: recoverables, one_of: [0], says: Nothing is recoverable from this reinsurer}
    - {fact: approximation_proportionate, is: true}
    - fact: underestimation_indicated
      is: false
      says: Nothing indicates that the formula significantly underestimates the expected loss
  calculator: reinsurance.default_adjustment.by_duration
  parameters: {lgd_if_blank: reinsurer_loss_given_default}
  readings: expected_loss_own_test
  examples:
    - about: Without a loss given default, 50% is used
      given:
        approximation_proportionate: true
        underestimation_indicated: false
        reinsurers: [{name: Example Re, recoverables: 980000, duration: 3, pd: 0.02}]
      verdict: permitted
      result: -30000
    - given: {reinsurers: [{name: Example Re, recoverables: 980000, duration: 3, pd: 0.02, lgd: 0.4}]}
      verdict: permitted
      result: -24000
    - given: {reinsurers: [{name: Example Re, recoverables: 980000, duration: -1, pd: 0.02}]}
      verdict: permitted
      result: 0
    - about: The general criteria don't apply
      given: {contracts_not_complex: false, gross_best_estimate: 900000000}
      verdict: permitted
    - {given: {approximation_proportionate: false}, verdict: refused, fails: approximation_proportionate}
    - {given: {underestimation_indicated: true}, verdict: refused, fails: underestimation_indicated}
    - given: {reinsurers: [{name: Example Re, recoverables: 1000000, duration: 4.899999, pd: 0.02}]}
      verdict: permitted
      result: -49999.99
    - given: {reinsurers: [{name: Example Re, recoverables: 1000000, duration: 4.9, pd: 0.02}]}
      verdict: refused
      fails: expected_loss_small
      result: -50000
    - given: {reinsurers: [{name: Example Re, recoverables: 1000000, duration: 4.900001, pd: 0.02}]}
      verdict: refused
      fails: expected_loss_small
      result: -50000.01

- parameter: reinsurer_loss_given_default
  label: Loss given default where the insurer gives none
  cite: TS.II.B.31
  unit: rate
  value: 0.50

- reading: expected_loss_own_test
  title: The expected loss has its own test of size
  cite: TS.II.B.31
  text: >-
    This paragraph sets its own conditions and its own threshold, so the general criteria of TS.II.A.38 and
    their limit are not applied to it. The formula gives a negative adjustment; its size is held against
    the 5%, for each counterparty apart.
