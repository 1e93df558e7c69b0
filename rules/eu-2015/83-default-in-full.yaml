# Counterparty default risk in full, and the expected loss on recoverables.

- counterpart: effect_by_rerun
  title: The non-life module without the treaty
  cite: Art 196
  basis: measured
  from: treaty_volumes
  calculator: standard_formula.mitigation.by_rerun
  parameters: &module
    factors: default_factors
    probabilities: default_probabilities
    volume_factors: premium_reserve_factors
    cover_presumed: non_proportional_cover_presumed
    nodes: scr_tree
    module_correlations: module_correlations
    catastrophe_correlation: catastrophe_correlation
  readings: one_row_at_a_time

- reading: one_row_at_a_time
  title: An error within the default module is measured one row at a time
  cite: Art 88(2), Art 200
  text: >-
    An effect, a collateral value or a loss given default is no charge. Its error is the change in the type 1 charge
    when that one figure is replaced by the full one, while the other counterparties stay as filed.

- counterpart: effect_range
  title: No effect at all, or the whole gross charge
  cite: Art 196
  basis: bounded
  from: covered_gross_charge
  calculator: standard_formula.mitigation.effect_range
  parameters: *module

- counterpart: pool_at_worst
  title: The whole pool at its worst member's probability of default
  cite: Art 194, Art 199
  basis: benchmarked
  from: counterparty
  calculator: standard_formula.mitigation.pool_at_worst
  parameters: *module

- counterpart: pool_effect_range
  title: None of the effect of the pool's reinsurers, or all of it
  cite: Art 195
  basis: bounded
  from: counterparty
  calculator: standard_formula.mitigation.pool_effect_range
  parameters: *module

- counterpart: default_by_name
  title: Each name with its own probability of default
  cite: Art 199 to 201
  basis: measured
  from: counterparties
  calculator: standard_formula.mitigation.by_name
  parameters: *module

- counterpart: collateral_in_full
  title: The collateral less its market risk
  cite: Art 197
  basis: measured
  from: collateral_market_risk
  calculator: standard_formula.mitigation.collateral_in_full
  parameters: *module

- counterpart: collateral_range
  title: The collateral at its full value, and at none
  cite: Art 197
  basis: bounded
  from: counterparties
  calculator: standard_formula.mitigation.collateral_range
  parameters: *module

- counterpart: loss_in_full
  title: Loss given default by the share of the reinsurer's assets that is pledged
  cite: Art 192(2)
  basis: measured
  from: reinsurer_assets_pledged
  calculator: standard_formula.mitigation.loss_in_full
  parameters: *module

- counterpart: loss_range
  title: Loss given default with and without pledged assets
  cite: Art 192(2)
  basis: bounded
  from: counterparties
  calculator: standard_formula.mitigation.loss_range
  parameters: *module

- counterpart: type_1_in_full
  title: The type 1 charge by the standard bands
  cite: Art 200
  basis: measured
  calculator: standard_formula.default.type_1
  parameters: {factors: default_factors}

- counterpart: expected_loss_over_run_off
  title: Expected loss over the whole run-off
  cite: Art 42
  basis: measured
  from: recoverable_flows
  calculator: standard_formula.expected_default.over_run_off
  parameters: {least_loss_rate: least_loss_rate}

- derivation: losses_from_counterparties
  title: Standard deviation and total of the losses on type 1 exposures
  cite: Art 192, Art 199, Art 201
  from: counterparties
  calculator: counterparty.derived_inputs.losses
  parameters: *module
  gives: {default_deviation: deviation, total_loss_given_default: total_loss}

- derivation: recoverables_from_counterparties
  title: Recoverables from all reinsurers
  cite: Art 107
  from: counterparties
  calculator: counterparty.derived_inputs.all_recoverables
  gives: {all_recoverables: result}

- derivation: underwriting_from_treaties
  title: The non-life module with all treaties, and with none
  cite: Art 107, Art 114
  from: gross_catastrophe_charge
  calculator: counterparty.derived_inputs.underwriting
  parameters: *module
  gives: {underwriting_charge: net, underwriting_charge_unmitigated: gross}
  unless_typed: true

- derivation: reinsurer_from_counterparties
  title: One reinsurer's figures
  cite: Art 192
  from: counterparty
  calculator: counterparty.derived_inputs.of_reinsurer
  parameters: *module
  gives:
    counterparty_recoverables: recoverables
    mitigating_effect: effect
    adjusted_collateral: collateral
    collateral_factor: factor
  unless_typed: true

- derivation: treaty_from_volumes
  title: What a treaty takes from its one segment
  cite: Art 111a
  from: treaty_volumes
  calculator: counterparty.derived_inputs.of_treaty
  parameters: *module
  gives: {catastrophe_charge_saved: catastrophe, premium_volume_saved: premium_volume, segment_premium_sigma: deviation}

- derivation: group_from_counterparties
  title: The single names that are grouped
  cite: Art 110
  from: counterparties.group
  calculator: counterparty.derived_inputs.group
  parameters: *module
  gives: {grouped_names: names}
  unless_typed: true

- derivation: reinsurers_from_recoveries
  title: Recoverables and their duration, by reinsurer
  cite: Art 61
  from: recoverable_flows
  calculator: standard_formula.expected_default.by_reinsurer
  gives: {reinsurers: reinsurers}
  unless_typed: true

- parameter: default_factors
  label: Factors for counterparty default risk
  cite: Art 192(2), Art 194, Art 195, Art 197(2), Art 200 to 202
  value:
    lost: 0.5
    lost_if_pledged: 0.9
    effect_share: 0.5
    without_third_party_requirement: 0.9
    bands:
      - {at_most: 0.07, multiple: 3}
      - {at_most: 0.2, multiple: 5}
    between: 1.25
    within: 1.5
    within_divisor: 2.5
    overdue: 0.9
    other_type_2: 0.15

- parameter: default_probabilities
  label: Probabilities of default
  cite: Art 199
  value:
    steps:
      step_0: 0.00002
      step_1: 0.0001
      step_2: 0.0005
      step_3: 0.0024
      step_4: 0.012
      step_5: 0.042
      step_6: 0.042
      unrated_supervised: 0.005
      unrated: 0.042
      exempt: 0
    solvency_ratios:
      - {ratio: 0.75, pd: 0.042}
      - {ratio: 0.95, pd: 0.012}
      - {ratio: 1, pd: 0.005}
      - {ratio: 1.22, pd: 0.0024}
      - {ratio: 1.25, pd: 0.002}
      - {ratio: 1.5, pd: 0.001}
      - {ratio: 1.75, pd: 0.0005}
      - {ratio: 1.96, pd: 0.0001}

- parameter: least_loss_rate
  label: Share of the recoverables that is lost on default, unless there is a reliable basis for another
  cite: Art 42(4)
  unit: rate
  value: 0.5
