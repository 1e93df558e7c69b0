# Chapter 8: reinsurance recoverables.

- condition: suits_cover
  cite: 8.B.9, 8.B.11, 8.B.11.b
  says: The method suits the reinsurance cover
  all_of:
    - {fact: suits_reinsurance_programme, is: true}

- condition: sound_benchmark
  says: The benchmark is fit for use
  cite: EIOPA Technical Annex V(1)
  all_of:
    - {fact: benchmark_similar, is: true}
    - {fact: benchmark_credible, is: true}
    - {fact: benchmark_years, more_than: 2, says: The benchmark rests on more than two years of data}

- condition: step_three
  says: The recoverables are consistent with the principles of valuation
  cite: 8.B.3.c
  all_of:
    - {fact: recoverables_consistent, is: true, cite: "8.B.3.c, 8.B.7"}
    - {fact: default_treated_separately, is: true, cite: 8.B.8}

- method: net_from_triangles
  title: Net claims provision from net triangles
  cite: 8.B.5, 8.B.11.c
  topic: Reinsurance
  summary: >-
    Values the net claims provision directly, from triangles of claims net of reinsurance, in place of a factor on
    the gross provision. The chain ladder is run on the net paid claims, or the insurer gives its own amount.
  business: non_life
  job: net_claims
  rank: 1
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - use: suits_cover
    - {fact: net_triangles_adjusted, is: true, cite: 8.B.11.c}
    - use: step_three
  records: [description]
  advice:
    - &no_default
      code: no_default_adjustment
      unless_method: reinsurer_default_adjustment
      message: The recoverables are before the adjustment for reinsurer default, and this pack has no such adjustment.
      fix: Add the method for reinsurer default to the segment, or show that the adjustment is calculated in full.
      cite: 8.A, 8.B.8
  counterparts: [net_claims_by_quota_share, net_claims_range]
  calculator: reinsurance.treaty_terms.from_net_triangle
  examples:
    - given:
        recoverables_consistent: true
        default_treated_separately: true
        suits_reinsurance_programme: true
        several_lines_pooled: false
        net_triangles_adjusted: true
        description: Chain ladder on net paid claims, with earlier years restated to today's retention.
        spot_rates: [0.21, 0.21]
        net_paid_triangle:
          - {origin: 2023, development: 0, paid: 500000}
          - {origin: 2023, development: 1, paid: 800000}
          - {origin: 2023, development: 2, paid: 1000000}
          - {origin: 2024, development: 0, paid: 1000000}
          - {origin: 2024, development: 1, paid: 1600000}
          - {origin: 2025, development: 0, paid: 2000000}
      about: 1,600,000 / 1.1 + 800,000 / 1.1³
      verdict: permitted
      result: 2055597.30
      findings: [no_default_adjustment]
    - {about: The insurer's own calculation, given: {net_paid_triangle: null, spot_rates: null, amount: 820000}, verdict: permitted}
    - {given: {net_triangles_adjusted: false}, verdict: refused, fails: net_triangles_adjusted}

- method: net_by_split_factors
  title: Net claims provision by factors for groups of claims
  cite: 8.B.16, 8.B.17
  topic: Reinsurance
  summary: >-
    Applies the insurer's own gross-to-net factors to each open year, split into reported and unreported claims,
    into large and small ones, or both.
  covers: [8.B.10.c]
  business: non_life
  job: net_claims
  rank: 2
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - use: suits_cover
    - id: factor_given
      says: Each group of claims in each open year has a factor
      fact: net_claim_groups.factor
      given: true
      cite: 8.B.14
    - id: status_split_informed
      says: Reported claims have a factor of their own only where more is known about them
      cite: 8.B.16
      any_of:
        - {id: no_status_split, fact: net_claim_groups.status, is: all, says: No year is split by status}
        - {fact: reported_claims_better_known, is: true}
    - id: size_split_justified
      says: Large claims have a factor of their own only where their net cost is much the more certain
      cite: 8.B.17
      any_of:
        - {id: no_size_split, fact: net_claim_groups.size, is: all, says: No year is split by size}
        - {fact: large_claims_net_more_certain, is: true}
    - id: no_unexpired_years
      says: No underwriting year that holds unexpired cover is included
      cite: 8.B.13
      readings: unexpired_underwriting_years
      any_of:
        - {fact: kept_by_underwriting_year, is: false, says: The business is kept by accident year}
        - {id: years_expired, fact: net_claim_groups.unexpired_cover, is: false, says: Each year's cover has expired}
    - use: step_three
  calculator: reinsurance.gross_to_net.by_split_factors
  readings: granularity
  advice:
    - *no_default
    - &pooled
      code: lines_pooled
      when: {fact: several_lines_pooled, is: true}
      message: The same factors serve several lines of business, which is unlikely to give a reliable net provision.
      fix: Make each line of business or homogeneous risk group a segment with factors of its own.
      cite: 8.B.10.a
    - &unnamed
      code: line_not_stated
      severity: note
      unless:
        id: line_known
        says: The segment's lines of business are known
        any_of: [{fact: line, given: true}, {fact: several_lines_pooled, given: true}]
      message: Nothing shows that the segment is one line of business or one homogeneous risk group.
      fix: Give its line of business, or say whether it pools several.
      cite: 8.B.10.a
    - &other_gross
      code: gross_provision_differs
      when:
        id: gross_differs
        says: The years' total is more than 1% from the gross claims provision
        any_of:
          - {id: below, says: It is lower, output: gross, less_than: {share: 0.99, of: gross_claims_provision}}
          - {id: above, says: It is higher, output: gross, more_than: {share: 1.01, of: gross_claims_provision}}
      message: The gross provisions by year do not add up to the segment's gross claims provision.
      fix: Add any open year that is missing, or show how the rest is taken to net.
  counterparts: [net_claims_by_quota_share, net_claims_range, net_triangle]
  examples:
    - given:
        recoverables_consistent: true
        default_treated_separately: true
        kept_by_underwriting_year: false
        suits_reinsurance_programme: true
        several_lines_pooled: false
        reported_claims_better_known: true
        large_claims_net_more_certain: true
        net_claim_groups:
          - {year: 2024, status: all, size: all, gross_provision: 300000, factor: 0.8}
          - {year: 2025, status: reported, size: large, gross_provision: 200000, factor: 0.4}
          - {year: 2025, status: reported, size: small, gross_provision: 250000, factor: 0.95}
          - {year: 2025, status: unreported, size: all, gross_provision: 250000, factor: 0.7}
      verdict: permitted
      result: 732500
      outputs: {recoverables: 267500}
      findings: [no_default_adjustment]
    - {given: {reported_claims_better_known: false}, verdict: refused, fails: status_split_informed}
    - {given: {large_claims_net_more_certain: false}, verdict: refused, fails: size_split_justified}
    - {given: {large_claims_net_more_certain: null}, verdict: undetermined, fails: size_split_justified}
    - about: A split by status alone asks nothing of large claims
      given:
        large_claims_net_more_certain: false
        net_claim_groups:
          - {year: 2025, status: reported, size: all, gross_provision: 200000, factor: 0.6}
          - {year: 2025, status: unreported, size: all, gross_provision: 100000, factor: 0.7}
      verdict: permitted
      result: 190000
    - given: {net_claim_groups: [{year: 2025, status: all, size: all, gross_provision: 300000}]}
      verdict: undetermined
      fails: factor_given
    - about: An underwriting year that is still on risk
      given:
        kept_by_underwriting_year: true
        net_claim_groups:
          - {year: 2024, status: all, size: all, gross_provision: 1, factor: 0.8, unexpired_cover: false}
          - {year: 2025, status: all, size: all, gross_provision: 1, factor: 0.8, unexpired_cover: true}
      verdict: refused
      fails: no_unexpired_years
    - given:
        kept_by_underwriting_year: true
        net_claim_groups:
          - {year: 2024, status: all, size: all, gross_provision: 1, factor: 0.8, unexpired_cover: false}
      verdict: permitted
    - {given: {kept_by_underwriting_year: true}, verdict: undetermined, fails: no_unexpired_years}

- method: net_by_year_factors
  title: Net claims provision by a factor for each year
  cite: 8.B.14
  topic: Reinsurance
  summary: >-
    Applies the insurer's own gross-to-net factor to the gross claims provision of each accident or underwriting
    year that is still open.
  covers: [8.B.2, 8.B.3.a, 8.B.10, 8.B.10.c, 8.B.15]
  business: non_life
  job: net_claims
  rank: 3
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - use: suits_cover
    - id: factor_given
      says: Each open year has a factor
      fact: net_years.factor
      given: true
    - &expired_net_years
      id: no_unexpired_years
      says: No underwriting year that holds unexpired cover is included
      cite: 8.B.13
      readings: unexpired_underwriting_years
      any_of:
        - {fact: kept_by_underwriting_year, is: false, says: The business is kept by accident year}
        - {id: years_expired, fact: net_years.unexpired_cover, is: false, says: Each year's cover has expired}
    - use: step_three
  calculator: reinsurance.gross_to_net.by_year_factors
  readings: granularity
  advice:
    - *no_default
    - *pooled
    - *unnamed
    - *other_gross
  counterparts: [net_claims_by_quota_share, net_claims_range, net_triangle]
  examples:
    - given:
        recoverables_consistent: true
        default_treated_separately: true
        kept_by_underwriting_year: false
        suits_reinsurance_programme: true
        several_lines_pooled: false
        net_years:
          - {year: 2023, gross_provision: 100000, factor: 0.7}
          - {year: 2024, gross_provision: 300000, factor: 0.75}
          - {year: 2025, gross_provision: 600000, factor: 0.85}
      verdict: permitted
      result: 805000
      outputs: {recoverables: 195000}
      findings: [no_default_adjustment]
    - {given: {net_years: [{year: 2025, gross_provision: 600000}]}, verdict: undetermined, fails: factor_given}
    - {given: {suits_reinsurance_programme: false}, verdict: refused, fails: suits_reinsurance_programme}
    - {given: {recoverables_consistent: false}, verdict: refused, fails: recoverables_consistent}
    - {given: {default_treated_separately: false}, verdict: refused, fails: default_treated_separately}
    - about: An underwriting year that is still on risk
      given:
        kept_by_underwriting_year: true
        net_years:
          - {year: 2024, gross_provision: 300000, factor: 0.8, unexpired_cover: false}
          - {year: 2025, gross_provision: 300000, factor: 0.8, unexpired_cover: true}
      verdict: refused
      fails: no_unexpired_years
    - given:
        kept_by_underwriting_year: true
        net_years: [{year: 2024, gross_provision: 300000, factor: 0.8, unexpired_cover: false}]
      verdict: permitted
    - {given: {kept_by_underwriting_year: true}, verdict: undetermined, fails: no_unexpired_years}
    - about: A factor above one is kept and flagged
      given: {net_years: [{year: 2025, gross_provision: 600000, factor: 1.1}]}
      result: 660000
      outputs: {recoverables: -60000}
      findings: [no_default_adjustment, unusual_figures]
    - {given: {several_lines_pooled: true}, verdict: permitted, findings: [no_default_adjustment, lines_pooled]}
    - {given: {several_lines_pooled: null}, verdict: permitted, findings: [no_default_adjustment, line_not_stated]}
    - {given: {several_lines_pooled: null, line: Motor}, findings: no_default_adjustment}
    - {given: {gross_claims_provision: 1000000}, findings: no_default_adjustment}
    - {given: {gross_claims_provision: 1200000}, findings: [no_default_adjustment, gross_provision_differs]}
    - {given: {gross_claims_provision: 900000}, findings: [no_default_adjustment, gross_provision_differs]}

- method: net_by_paid_claims
  title: Net claims provision by the ratio of paid claims
  cite: 8.B.14, EIOPA Technical Annex V(2)
  topic: Reinsurance
  summary: >-
    Takes each open year's factor from the claims paid so far, net over gross, and applies it to that year's gross
    claims provision.
  business: non_life
  job: net_claims
  rank: 4
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - use: suits_cover
    - id: gross_paid_given
      says: Gross paid claims are known for each open year
      fact: net_years.gross_paid
      given: true
      cite: EIOPA Technical Annex V(2)
    - id: net_paid_given
      says: Net paid claims are known for each open year
      fact: net_years.net_paid
      given: true
      cite: EIOPA Technical Annex V(2)
    - *expired_net_years
    - use: step_three
  calculator: reinsurance.gross_to_net.by_paid_claims
  readings: sources_of_factors
  bias: >-
    It is likely to overstate the net provision of the newest years, where much of the provision is for claims that
    are not yet reported.
  advice:
    - *no_default
    - *pooled
    - *unnamed
    - *other_gross
  counterparts: [net_claims_by_quota_share, net_claims_range, net_triangle]
  examples:
    - given:
        recoverables_consistent: true
        default_treated_separately: true
        kept_by_underwriting_year: false
        suits_reinsurance_programme: true
        several_lines_pooled: false
        net_years:
          - {year: 2023, gross_paid: 800000, net_paid: 600000, gross_provision: 100000}
          - {year: 2024, gross_paid: 500000, net_paid: 400000, gross_provision: 300000}
          - {year: 2025, gross_paid: 200000, net_paid: 180000, gross_provision: 600000}
      verdict: permitted
      result: 855000
      outputs: {recoverables: 145000}
      findings: [no_default_adjustment]
    - given: {net_years: [{year: 2025, net_paid: 180000, gross_provision: 600000}]}
      verdict: undetermined
      fails: gross_paid_given
    - given: {net_years: [{year: 2025, gross_paid: 200000, gross_provision: 600000}]}
      verdict: undetermined
      fails: net_paid_given
    - about: An open year with nothing paid has no ratio
      given: {net_years: [{year: 2025, gross_paid: 0, net_paid: 0, gross_provision: 600000}]}
      verdict: undetermined

- method: net_by_yearly_benchmark
  title: Net claims provision by a benchmark's ratio for each year
  cite: 8.B.14, EIOPA Technical Annex V(1)
  topic: Reinsurance
  summary: >-
    Takes each open year's factor from a similar portfolio's provisions for that year, net over gross.
  business: non_life
  job: net_claims
  rank: 5
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - use: suits_cover
    - use: sound_benchmark
    - *expired_net_years
    - use: step_three
  calculator: reinsurance.gross_to_net.by_yearly_benchmark
  readings: sources_of_factors
  notes:
    - Under non-proportional cover the ratio depends on which large losses happened to occur, so it is very volatile.
  advice:
    - *no_default
    - *pooled
    - *unnamed
    - *other_gross
  counterparts: [net_claims_by_quota_share, net_claims_range, net_triangle]
  examples:
    - given:
        recoverables_consistent: true
        default_treated_separately: true
        kept_by_underwriting_year: false
        suits_reinsurance_programme: true
        several_lines_pooled: false
        benchmark_similar: true
        benchmark_credible: true
        benchmark_years: 5
        net_years:
          - {year: 2023, benchmark_gross: 2000000, benchmark_net: 1400000, gross_provision: 100000}
          - {year: 2024, benchmark_gross: 3000000, benchmark_net: 2400000, gross_provision: 300000}
          - {year: 2025, benchmark_gross: 5000000, benchmark_net: 4500000, gross_provision: 600000}
      verdict: permitted
      result: 850000
      outputs: {recoverables: 150000}
      findings: [no_default_adjustment]
    - given: {net_years: [{year: 2025, benchmark_gross: 0, benchmark_net: 0, gross_provision: 600000}]}
      verdict: undetermined

- method: net_by_benchmark
  title: Net claims provision by a benchmark's ratio
  cite: 8.B.2, EIOPA Technical Annex V(1)
  topic: Reinsurance
  summary: >-
    Applies one ratio, a similar portfolio's net provisions over its gross ones, to the whole gross claims
    provision. It is open only where that provision holds a single year.
  business: non_life
  job: net_claims
  rank: 6
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - use: suits_cover
    - use: sound_benchmark
    - {fact: one_open_claim_year, is: true, cite: "8.B.10.c, 8.B.14, 8.B.15"}
    - &expired_total
      id: no_unexpired_years
      says: No underwriting year that holds unexpired cover is included
      cite: 8.B.13
      readings: unexpired_underwriting_years
      any_of:
        - {fact: kept_by_underwriting_year, is: false, says: The business is kept by accident year}
        - {fact: unexpired_years_excluded, is: true}
    - use: step_three
  calculator: reinsurance.gross_to_net.by_benchmark
  readings: sources_of_factors
  notes:
    - Under non-proportional cover the ratio depends on which large losses happened to occur, so it is very volatile.
  advice:
    - *no_default
    - *pooled
    - *unnamed
  counterparts: [net_claims_by_quota_share, net_claims_range, net_triangle]
  examples:
    - given:
        recoverables_consistent: true
        default_treated_separately: true
        kept_by_underwriting_year: false
        suits_reinsurance_programme: true
        several_lines_pooled: false
        one_open_claim_year: true
        benchmark_similar: true
        benchmark_credible: true
        benchmark_years: 5
        benchmark_gross: 4000000
        benchmark_net: 3200000
        gross_claims_provision: 1000000
      verdict: permitted
      result: 800000
      outputs: {recoverables: 200000}
      findings: [no_default_adjustment]
    - {given: {one_open_claim_year: false}, verdict: refused, fails: one_open_claim_year}
    - {given: {benchmark_similar: false}, verdict: refused, fails: benchmark_similar}
    - {given: {benchmark_credible: false}, verdict: refused, fails: benchmark_credible}
    - {given: {benchmark_years: 1.99}, verdict: refused, fails: benchmark_years}
    - {given: {benchmark_years: 2}, verdict: refused, fails: benchmark_years}
    - {given: {benchmark_years: 2.01}, verdict: permitted}
    - {given: {benchmark_gross: 0}, verdict: undetermined}
    - {given: {kept_by_underwriting_year: true, unexpired_years_excluded: true}, verdict: permitted}
    - given: {kept_by_underwriting_year: true, unexpired_years_excluded: false}
      verdict: refused
      fails: no_unexpired_years

- method: net_premium_by_components
  title: Net premium provision by factors for claims and premiums
  cite: 8.B.12, EIOPA Guideline 79
  topic: Reinsurance
  summary: >-
    Applies one gross-to-net factor to the future claims in the premium provision and another to its future
    premiums.
  business: non_life
  job: net_premium
  rank: 1
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - use: suits_cover
    - &accident_years
      fact: kept_by_underwriting_year
      is: false
      says: The business is kept by accident year, so its premium provision stands apart from its claims provision
      cite: 8.B.13
      readings: unexpired_underwriting_years
    - use: step_three
  calculator: reinsurance.gross_to_net.premium_by_components
  readings: [sources_of_factors, granularity]
  advice:
    - *no_default
    - *pooled
    - *unnamed
  counterparts: net_premium_by_quota_share
  examples:
    - given:
        recoverables_consistent: true
        default_treated_separately: true
        kept_by_underwriting_year: false
        suits_reinsurance_programme: true
        several_lines_pooled: false
        gross_future_claims: 900000
        gross_future_premiums: 400000
        claims_factor: 0.7
        premiums_factor: 0.8
      verdict: permitted
      result: 310000
      outputs: {recoverables: 190000}
      findings: [no_default_adjustment]
    - about: Profitable cover gives a negative provision
      given: {gross_future_premiums: 1000000}
      verdict: permitted
      result: -170000
      outputs: {recoverables: 70000}
    - {given: {kept_by_underwriting_year: true}, verdict: refused, fails: kept_by_underwriting_year}

- method: net_premium_by_factor
  title: Net premium provision by one factor
  cite: 8.B.12
  topic: Reinsurance
  summary: >-
    Applies the insurer's own gross-to-net factor, which reflects the cover for claims that have not yet occurred,
    to the whole gross premium provision.
  covers: [8.B.10.b]
  business: non_life
  job: net_premium
  rank: 2
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - use: suits_cover
    - *accident_years
    - use: step_three
  calculator: reinsurance.gross_to_net.premium_by_factor
  advice:
    - *no_default
    - *pooled
    - *unnamed
  counterparts: net_premium_by_quota_share
  examples:
    - given:
        recoverables_consistent: true
        default_treated_separately: true
        kept_by_underwriting_year: false
        suits_reinsurance_programme: true
        several_lines_pooled: false
        gross_premium_provision: 500000
        premium_provision_factor: 0.72
      verdict: permitted
      result: 360000
      outputs: {recoverables: 140000}
      findings: [no_default_adjustment]
    - {given: {premium_provision_factor: -0.1}, result: -50000, findings: [no_default_adjustment, unusual_figures]}

- method: net_premium_by_quota
  title: Net premium provision by the share ceded
  cite: 8.B.12, EIOPA Technical Annex V
  topic: Reinsurance
  summary: >-
    Reduces the gross premium provision by the share that is expected to be ceded under proportional cover.
  business: non_life
  job: net_premium
  rank: 3
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - use: suits_cover
    - *accident_years
    - use: step_three
  calculator: reinsurance.gross_to_net.premium_by_quota
  readings: sources_of_factors
  bias: It ignores non-proportional cover, which is prudent for the ceding insurer.
  advice:
    - *no_default
    - *pooled
    - *unnamed
  counterparts: net_premium_by_quota_share
  examples:
    - given:
        recoverables_consistent: true
        default_treated_separately: true
        kept_by_underwriting_year: false
        suits_reinsurance_programme: true
        several_lines_pooled: false
        gross_premium_provision: 500000
        ceded_share: 0.3
      verdict: permitted
      result: 350000
      outputs: {recoverables: 150000}
      findings: [no_default_adjustment]
    - {given: {ceded_share: 0}, verdict: permitted, result: 500000, outputs: {recoverables: 0}}

- method: net_risk_margin
  title: Net risk margin by a gross-to-net factor
  cite: 8.B.4
  topic: Reinsurance
  summary: Scales a line's risk margin gross of reinsurance by the ratio of its net to its gross best estimate.
  business: non_life
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - use: suits_cover
  calculator: reinsurance.net_margin.by_best_estimates
  counterparts: last_comparison
  readings: margin_factor
  bias: >-
    It holds no capital for a reinsurer's default, which lowers the margin. It gives no credit for the greater relief
    of non-proportional cover, which raises it.
  advice:
    - *pooled
  examples:
    - about: 75% of 80,000
      given: {suits_reinsurance_programme: true, gross_risk_margin: 80000, gross_best_estimate: 1000000, net_best_estimate: 750000}
      verdict: permitted
      result: 60000
      outputs: {factor: 0.75}
    - {given: {suits_reinsurance_programme: false}, verdict: refused, fails: suits_reinsurance_programme}
    - {given: {net_best_estimate: -1}, verdict: undetermined}

- method: reinsurance_recoverables
  title: Recoverables as gross less net
  cite: 8.B.6
  relieves: true
  topic: Reinsurance
  summary: >-
    Takes the recoverables of a line of business as the gross best estimate less the net one, over the premium
    provision and the claims provision together.
  covers: [8.B.1, 8.B.3, 8.B.3.b]
  business: non_life
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - use: step_three
  calculator: reinsurance.recoverables.gross_less_net
  notes:
    - >-
      The recoverables are not split into a best estimate and a risk margin. A gross-to-net technique on the risk
      margin (8.B.4) is a method of its own.
    - >-
      A net provision that is entered as a figure, and not taken from another method, is accepted as given. This
      verdict does not cover the way in which it was found.
  advice:
    - *no_default
    - *pooled
  examples:
    - given:
        recoverables_consistent: true
        default_treated_separately: true
        gross_premium_provision: 500000
        net_premium_provision: 350000
        gross_claims_provision: 1000000
        net_claims_provision: 805000
      verdict: permitted
      result: 345000
      outputs: {premium_recoverables: 150000, claims_recoverables: 195000, recoverables: 345000}
      findings: no_default_adjustment
    - {given: {net_claims_provision: 1200000}, result: -50000, findings: [no_default_adjustment, unusual_figures]}

- method: life_recoverables
  title: Life recoverables by a simplified method
  cite: 8.A
  relieves: true
  topic: Reinsurance
  summary: >-
    Values the recoverables, or the net payments to policyholders, by one of the simplified methods for the life
    best estimate. The insurer makes the calculation and gives its amount, before the adjustment for default.
  business: life
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - {fact: default_treated_separately, is: true}
    - {fact: recoverables_methods, given: true, says: The simplified methods used on the recoverables are named}
    - {fact: recoverables_methods_permitted, is: true}
  needs:
    - says: A simplified method for the life best estimate is allowed in the segment
      method:
        - biometric_no_trend
        - biometric_independent
        - biometric_cohort_or_period
        - biometric_table_multiplier
        - surrender_independent_of_economy
        - surrender_independent_of_biometrics
        - surrender_independent_of_management
        - surrender_independent_of_insurer
        - surrender_table
        - surrender_hazard
        - guarantee_black_scholes
        - guarantee_path_independent
        - guarantee_deterministic_outcomes
        - guarantee_deterministic_scenarios
        - guarantee_time_value_formula
        - guarantees_grouped
        - other_guarantees_as_investment
        - bonuses_fixed_economy
        - bonuses_fixed_business_mix
        - extra_benefits_from_assets
        - expenses_from_loadings
        - charges_share_of_extra_benefits
        - charges_share_of_fund
        - premiums_paid_independently
        - cash_flows_once_a_year
        - assets_grouped
        - asset_returns_independent
        - projection_periods
        - own_method
  notes:
    - >-
      The assessment checks only that some simplified life method is allowed in the segment. That those used on the
      recoverables are permitted is the insurer's own statement. Before signing, look up the verdict of each method
      named: if one is not permitted, this verdict does not hold.
  records: [description]
  advice:
    - *no_default
  examples:
    - given:
        default_treated_separately: true
        recoverables_methods: The insurer's own simplified method
        recoverables_methods_permitted: true
        description: The projection of the gross best estimate, run on the ceded share of each sum assured.
        amount: 240000
      submission:
        methods:
          - method: own_method
            facts: &sound
              model_error_immaterial: true
              model_error_assessment: Compared with a full calculation on a sample of the business
              back_test_deviates: false
              risk_profile_changed: false
      verdict: permitted
      findings: no_default_adjustment
    - {given: {default_treated_separately: false}, verdict: refused, fails: default_treated_separately}
    - {given: {recoverables_methods: null}, verdict: undetermined, fails: recoverables_methods}
    - {given: {recoverables_methods_permitted: false}, verdict: refused, fails: recoverables_methods_permitted}
    - about: Another life method that is allowed is not enough
      given: {recoverables_methods_permitted: null}
      verdict: undetermined
      fails: recoverables_methods_permitted
    - {about: Without a life method to rest on, submission: {methods: []}, verdict: refused}

- method: reinsurer_default_adjustment
  title: Adjustment for reinsurer default
  cite: 8.A, 8.B.8
  relieves: true
  topic: Reinsurance
  summary: >-
    Reduces the recoverables from each reinsurer by the loss that the insurer expects from its default, in a step
    apart from their valuation.
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
  calculator: reinsurance.default_adjustment.at_own_rates
  records: [description]
  readings: own_default_rates
  advice:
    - code: default_rates_not_explained
      unless: {fact: description, given: true, says: The method is described}
      message: Nothing says how the rates of expected loss were derived.
      fix: Describe the method, with its probabilities of default, its recovery rates and their sources.
  examples:
    - given:
        description: Cumulative default rates by rating over the run-off, with half of each loss recovered.
        default_losses:
          - {name: Example Re, recoverables: 245000, loss_rate: 0.004}
          - {name: Sample Re, recoverables: 100000, loss_rate: 0.015}
      verdict: permitted
      result: -2480
      outputs: {adjusted_recoverables: 342520}
      findings: []
    - {given: {description: null}, verdict: permitted, findings: default_rates_not_explained}
    - about: A balance owed to a reinsurer gives no gain
      given: {default_losses: [{name: Example Re, recoverables: -50000, loss_rate: 0.004}]}
      result: 0
      findings: unusual_figures
    - about: Gross into net, into the recoverables over both provisions, into the adjustment
      given:
        suits_reinsurance_programme: true
        kept_by_underwriting_year: false
        recoverables_consistent: true
        default_treated_separately: true
        net_years: [{year: 2025, gross_provision: {from: own_method}, factor: 0.8}]
        gross_claims_provision: {from: own_method}
        net_claims_provision: {from: net_by_year_factors}
        gross_premium_provision: 300000
        ceded_share: 0.3
        net_premium_provision: {from: net_premium_by_quota}
        default_losses: [{name: Example Re, recoverables: {from: reinsurance_recoverables}, loss_rate: 0.01}]
      submission:
        methods:
          - {method: own_method, amount: 700000, facts: *sound}
          - {method: net_by_year_factors, facts: *sound}
          - {method: net_premium_by_quota, facts: *sound}
          - {method: reinsurance_recoverables, facts: *sound}
      verdict: permitted
      findings: []

- reading: unexpired_underwriting_years
  title: Underwriting years that are still on risk
  cite: 8.B.13
  text: >-
    Such a year holds both a premium provision and a claims provision, and the text rules out gross-to-net
    techniques for them. So business kept by underwriting year may use no factor on its premium provision, and a
    method for claims is refused while it includes such a year. Earlier years may use one. With multi-year contracts
    several years are affected.

- reading: sources_of_factors
  title: Ways to derive a factor
  cite: 8.B.12, 8.B.14
  text: >-
    The text applies gross-to-net factors and does not say how to derive them. The ratios of paid claims and of a
    benchmark, the share ceded, and separate factors for future claims and premiums come from EIOPA's Guidelines on
    the valuation of technical provisions, with the criteria set there. Those guidelines have no standing in South
    Africa.

- reading: granularity
  title: A finer split is not always needed
  cite: 8.B.11.a
  text: >-
    Methods that go into more detail rank as more refined. The text asks for more detail only where the risks and
    the reinsurance programme call for it, so the absence of such a need is a reason that may be recorded for a
    cruder method.

- reading: own_default_rates
  title: The rates of expected loss are the insurer's own
  cite: 8.A, 8.B.8
  text: >-
    The text asks for a separate adjustment for default and gives no formula or rate. Here it is the insurer's own
    rate of expected loss times the recoverables from each reinsurer, and nothing where the insurer owes on balance.
    Whether those rates meet FSI 2.2 is not tested.

- reading: margin_factor
  title: The risk margin takes the factor of the best estimate
  cite: 8.B.4
  text: >-
    The text lets a gross-to-net technique serve the risk margin, and gives no formula. The factor used is the line's net
    best estimate over its gross one. A premium provision that is estimated directly net (8.B.5), and recoverables by a
    combined ratio (footnote 11), are entered as the insurer's own method.
