# Articles 57 and 61, and Technical Annex V of the Guidelines: amounts recoverable from reinsurers.

- condition: by_risk_group
  says: The net best estimate is derived for one homogeneous risk group
  cite: Art 57(2)
  all_of:
    - {fact: homogeneous_risk_group, is: true}
    - id: treaties
      says: The group has one reinsurance contract or vehicle, or several that transfer homogeneous risks
      any_of:
        - {fact: one_treaty, is: true}
        - {fact: treaties_transfer_homogeneous_risks, is: true}

- condition: suits_cover
  id: suits_reinsurance_programme
  fact: suits_reinsurance_programme
  is: true
  cite: Art 56(1), Technical Annex V

- method: recoverables_gross_to_net
  title: Recoverables as gross less net
  cite: Art 57
  relieves: true
  topic: Reinsurance recoverables
  summary: Takes the recoverables, before the adjustment for default, as the gross less the net best estimate.
  limit: technical_provisions
  conditions:
    - use: proportionate_provisions
    - use: by_risk_group
  calculator: reinsurance.recoverables.by_difference
  counterparts: recoverables_by_quota_share
  examples:
    - given: {homogeneous_risk_group: true, one_treaty: true, gross_best_estimate: 1000000, unadjusted_net_best_estimate: 720000}
      verdict: permitted
      result: 280000
    - {given: {homogeneous_risk_group: false}, verdict: refused, fails: homogeneous_risk_group}
    - {given: {one_treaty: false, treaties_transfer_homogeneous_risks: true}, verdict: permitted}
    - {given: {one_treaty: false, treaties_transfer_homogeneous_risks: false}, verdict: refused, fails: treaties}

- method: net_by_paid_claims
  title: Net claims provision by paid claims
  cite: Technical Annex V(2)
  covers: Guideline 80
  topic: Reinsurance recoverables
  summary: Scales each accident year's gross provision by that year's ratio of net to gross paid claims.
  business: non_life
  job: net_claims
  limit: technical_provisions
  conditions:
    - use: proportionate_provisions
    - use: by_risk_group
    - use: suits_cover
    - use: one_line
  calculator: reinsurance.gross_to_net.by_paid_claims
  benchmarked_by: net_by_year_factors
  bias: For the latest years, where much is unreported, the net provision tends to be too high.
  counterparts: [net_claims_by_quota_share, net_claims_range, net_triangle]
  examples:
    - about: 75% × 100,000 + 80% × 300,000
      given:
        homogeneous_risk_group: true
        one_treaty: true
        suits_reinsurance_programme: true
        several_lines_pooled: false
        net_years:
          - {year: 2024, gross_paid: 800000, net_paid: 600000, gross_provision: 100000}
          - {year: 2025, gross_paid: 500000, net_paid: 400000, gross_provision: 300000}
      verdict: permitted
      result: 315000
    - {given: {several_lines_pooled: true, homogeneous_risk_group: {value: true, reason: Both lines are sold as one cover.}}, verdict: refused, fails: one_line}
    - {given: {homogeneous_risk_group: false}, verdict: refused, fails: homogeneous_risk_group}

- method: net_by_year_factors
  title: Net claims provision by a factor for each year
  cite: Guideline 80
  topic: Reinsurance recoverables
  summary: Applies the undertaking's own factor from gross to net to each open year's gross provision.
  business: non_life
  job: net_claims
  limit: technical_provisions
  conditions:
    - use: proportionate_provisions
    - use: by_risk_group
    - use: suits_cover
    - use: one_line
    - {id: factor_given, fact: net_years.factor, given: true, says: Each open year has a factor}
  calculator: reinsurance.gross_to_net.by_year_factors
  benchmarked_by: net_by_paid_claims
  counterparts: [net_claims_by_quota_share, net_claims_range, net_triangle]
  examples:
    - about: 60% × 100,000 + 90% × 300,000
      given:
        homogeneous_risk_group: true
        one_treaty: true
        suits_reinsurance_programme: true
        several_lines_pooled: false
        net_years: [{year: 2024, gross_provision: 100000, factor: 0.6}, {year: 2025, gross_provision: 300000, factor: 0.9}]
      verdict: permitted
      result: 330000
    - {given: {suits_reinsurance_programme: false}, verdict: refused, fails: suits_reinsurance_programme}
    - {given: {several_lines_pooled: true, homogeneous_risk_group: {value: true, reason: Both lines are sold as one cover.}}, verdict: refused, fails: one_line}
    - {given: {net_years: [{year: 2025, gross_provision: 300000}]}, verdict: undetermined, fails: factor_given}

- method: net_by_yearly_benchmark
  title: Net claims provision by a benchmark for each year
  cite: Technical Annex V(1)
  topic: Reinsurance recoverables
  summary: Scales each accident year's gross provision by another portfolio's ratio of net to gross for that year.
  business: non_life
  job: net_claims
  rank: 2
  limit: technical_provisions
  conditions:
    - use: proportionate_provisions
    - use: by_risk_group
    - use: suits_cover
    - {fact: benchmark_similar, is: true}
    - {fact: benchmark_credible, is: true}
    - {fact: benchmark_years, more_than: 2, says: The benchmark's data cover more than two years}
  calculator: reinsurance.gross_to_net.by_yearly_benchmark
  counterparts: [net_claims_by_quota_share, net_claims_range, net_triangle]
  examples:
    - about: 70% × 100,000 + 80% × 300,000
      given:
        homogeneous_risk_group: true
        one_treaty: true
        suits_reinsurance_programme: true
        benchmark_similar: true
        benchmark_credible: true
        benchmark_years: 3
        net_years:
          - {year: 2024, benchmark_gross: 2000000, benchmark_net: 1400000, gross_provision: 100000}
          - {year: 2025, benchmark_gross: 3000000, benchmark_net: 2400000, gross_provision: 300000}
      verdict: permitted
      result: 310000
    - {given: {benchmark_years: 2}, verdict: refused, fails: benchmark_years}

- method: net_by_benchmark
  title: Net claims provision by a benchmark portfolio
  cite: Technical Annex V(1)
  topic: Reinsurance recoverables
  summary: Scales the gross claims provision by another portfolio's ratio of net to gross provisions.
  business: non_life
  job: net_claims
  rank: 3
  limit: technical_provisions
  conditions:
    - use: proportionate_provisions
    - use: by_risk_group
    - use: suits_cover
    - {fact: benchmark_similar, is: true}
    - {fact: benchmark_credible, is: true}
    - {fact: benchmark_years, more_than: 2, says: The benchmark's data cover more than two years}
    - {fact: one_open_claim_year, is: true, cite: Guideline 80}
  calculator: reinsurance.gross_to_net.by_benchmark
  notes: Under non-proportional cover the ratio turns on a few large losses, and is volatile.
  counterparts: [net_claims_by_quota_share, net_claims_range, net_triangle]
  examples:
    - given:
        homogeneous_risk_group: true
        one_treaty: true
        suits_reinsurance_programme: true
        benchmark_similar: true
        benchmark_credible: true
        benchmark_years: 3
        one_open_claim_year: true
        benchmark_gross: 4000000
        benchmark_net: 3200000
        gross_claims_provision: 1000000
      verdict: permitted
      result: 800000
    - {given: {one_open_claim_year: false}, verdict: refused, fails: one_open_claim_year}
    - {given: {benchmark_years: 2}, verdict: refused, fails: benchmark_years}
    - {given: {benchmark_similar: false}, verdict: refused, fails: benchmark_similar}
    - {given: {benchmark_credible: false}, verdict: refused, fails: benchmark_credible}

- method: net_premium_by_components
  title: Net premium provision by separate factors
  cite: Guideline 79
  topic: Reinsurance recoverables
  summary: Applies one factor from gross to net to the future claims, and another to the future premiums.
  business: non_life
  job: net_premium
  limit: technical_provisions
  conditions:
    - use: proportionate_provisions
    - use: by_risk_group
    - use: suits_cover
    - {fact: factors_from_experience, is: true}
  calculator: reinsurance.gross_to_net.premium_by_components
  counterparts: net_premium_by_quota_share
  examples:
    - about: 70% × 900,000 − 80% × 400,000
      given:
        homogeneous_risk_group: true
        one_treaty: true
        suits_reinsurance_programme: true
        factors_from_experience: true
        gross_future_claims: 900000
        gross_future_premiums: 400000
        claims_factor: 0.7
        premiums_factor: 0.8
      verdict: permitted
      result: 310000
    - {given: {factors_from_experience: false}, verdict: refused, fails: factors_from_experience}

- method: net_premium_by_quota
  title: Net premium provision by the proportional cover
  cite: Technical Annex V
  topic: Reinsurance recoverables
  summary: Deducts from the gross premium provision the share that proportional reinsurance is expected to take.
  business: non_life
  job: net_premium
  rank: 2
  limit: technical_provisions
  conditions:
    - use: proportionate_provisions
    - use: by_risk_group
    - use: suits_cover
    - {fact: one_share_fits, is: true, cite: Guideline 79}
  calculator: reinsurance.gross_to_net.premium_by_quota
  bias: It gives no credit for non-proportional cover, which raises the net provision.
  counterparts: net_premium_by_quota_share
  examples:
    - given: {homogeneous_risk_group: true, one_treaty: true, suits_reinsurance_programme: true, one_share_fits: true, gross_premium_provision: 500000, ceded_share: 0.3}
      verdict: permitted
      result: 350000
    - {given: {one_share_fits: false}, verdict: refused, fails: one_share_fits}
    - {given: {homogeneous_risk_group: false}, verdict: refused, fails: homogeneous_risk_group}

- method: reinsurer_expected_loss
  title: Expected loss from reinsurer default
  cite: Art 61
  relieves: true
  covers: Guideline 81
  topic: Reinsurance recoverables
  summary: Adjusts one reinsurer's recoverables by its probability of default and their duration, with a fixed share lost.
  limit: technical_provisions
  per_row: reinsurers
  counterparts: [expected_loss_over_run_off]
  conditions:
    - use: proportionate_provisions
    - {fact: homogeneous_risk_group, is: true}
    - {fact: constant_pd_realistic, is: true, cite: Guideline 81}
  calculator: reinsurance.default_adjustment.at_fixed_loss
  parameters: {share_lost: reinsurer_loss_given_default}
  notes: >-
    The article fixes the loss given default, so one given in the table is not used. The estimated error is that
    for one reinsurer: each row counts it.
  bias: Where a reinsurer's credit is likely to worsen over the run-off, the loss is understated.
  examples:
    - given:
        homogeneous_risk_group: true
        constant_pd_realistic: true
        reinsurers: [{name: Example Re, recoverables: 1000000, duration: 3, pd: 0.02}]
      verdict: permitted
      result: -30612.24
    - about: The row comes from the recoveries, worth 961.36 with a duration of 1.94
      given:
        reinsurers: null
        spot_rates: [0.02, 0.02, 0.02, 0.02]
        recoverable_flows:
          - {reinsurer: Example Re, due: 1, amount: 400, pd: 0.012}
          - {reinsurer: Example Re, due: 2, amount: 300, pd: 0.012}
          - {reinsurer: Example Re, due: 3, amount: 200, pd: 0.012}
          - {reinsurer: Example Re, due: 4, amount: 100, pd: 0.012}
      result: -11.33
    - about: Negative recoverables give no gain
      given: {reinsurers: [{name: Example Re, recoverables: -1000000, duration: 3, pd: 0.02}]}
      result: 0
    - {given: {constant_pd_realistic: false}, verdict: refused, fails: constant_pd_realistic}
    - {given: {homogeneous_risk_group: false}, verdict: refused, fails: homogeneous_risk_group}

- parameter: reinsurer_loss_given_default
  label: Loss given default
  cite: Art 61
  unit: rate
  value: 0.50
