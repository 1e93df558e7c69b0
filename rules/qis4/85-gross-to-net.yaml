# From gross to net. The annex names these proxies, and EIOPA's later guidelines give their formulas.

- condition: suits_cover
  cite: TS.IV.A.2, TS.II.A.43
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

- method: net_from_triangles
  title: Net claims provision from net triangles
  cite: TS.IV.A.2
  topic: Reinsurance
  summary: >-
    Values the net claims provision directly, from triangles of claims net of reinsurance, in place of a factor on
    the gross provision. The insurer makes the calculation and gives its amount.
  business: non_life
  job: net_claims
  rank: 1
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: proxy_gate
    - use: suits_cover
  readings: gross_to_net_formulas
  records: [description, actuarial_expertise, proxy_comment]
  advice:
    - &no_default
      code: no_default_adjustment
      unless_method: reinsurer_expected_loss
      message: The recoverables are before the adjustment for reinsurer default, and this pack has no such adjustment.
      fix: Add the method for reinsurer default to the segment, or show that the adjustment is calculated in full.
      cite: TS.II.B.31
    - &no_expertise
      code: no_actuarial_expertise
      message: A proxy needs sufficient actuarial expertise, and none is recorded.
      fix: Say what actuarial expertise went into choosing and applying it.
      cite: TS.II.A.44
      unless: {fact: actuarial_expertise, given: true, says: The actuarial expertise is recorded}
    - &no_comment
      code: no_proxy_comment
      message: The undertaking is asked to comment on each proxy that it uses, and has not.
      fix: Say how appropriate and suitable the proxy is, and how far it is consistent with Solvency II.
      cite: TS.II.A.47
      unless: {fact: proxy_comment, given: true, says: The undertaking has commented on the proxy}
    - code: triangles_not_adjusted
      unless: {fact: net_triangles_adjusted, is: true}
      message: Nothing shows that the net triangles allow for changes in the reinsurance programme.
      fix: Restate earlier years for those changes, or confirm that there were none.
  counterparts: [net_claims_by_quota_share, net_claims_range, net_triangle]
  examples:
    - given:
        data_shortage: too_small
        proxy_compatible: true
        actuarial_expertise: The actuarial function chose the method and reviewed the treaties.
        proxy_comment: The cover is mostly proportional, so the result should be close to a full valuation.
        approximation_proportionate: true
        suits_reinsurance_programme: true
        several_lines_pooled: false
        net_triangles_adjusted: true
        description: Chain ladder on net paid claims, with earlier years restated to today's retention.
        amount: 820000
      verdict: permitted
      findings: [no_default_adjustment]
    - given: {net_triangles_adjusted: false}
      verdict: permitted
      findings: [no_default_adjustment, triangles_not_adjusted]
    - {given: {actuarial_expertise: null}, verdict: permitted, findings: [no_default_adjustment, no_actuarial_expertise]}
    - {given: {proxy_comment: null}, verdict: permitted, findings: [no_default_adjustment, no_proxy_comment]}

- method: net_by_split_factors
  title: Net claims provision by factors for groups of claims
  cite: TS.IV.A.2, EIOPA Guideline 80
  topic: Reinsurance
  summary: >-
    Applies the insurer's own gross-to-net factors to each open year, split into reported and unreported claims,
    into large and small ones, or both.
  business: non_life
  job: net_claims
  rank: 2
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: proxy_gate
    - use: suits_cover
    - id: factor_given
      says: Each group of claims in each open year has a factor
      fact: net_claim_groups.factor
      given: true
  calculator: reinsurance.gross_to_net.by_split_factors
  readings: gross_to_net_formulas
  records: [actuarial_expertise, proxy_comment]
  advice:
    - *no_default
    - *no_expertise
    - *no_comment
    - &pooled
      code: lines_pooled
      when: {fact: several_lines_pooled, is: true}
      message: The same factors serve several lines of business, which is unlikely to give a reliable net provision.
      fix: Make each line of business or homogeneous risk group a segment with factors of its own.
      cite: EIOPA Guideline 80
    - &unnamed
      code: line_not_stated
      severity: note
      unless:
        id: line_known
        says: The segment's lines of business are known
        any_of: [{fact: line, given: true}, {fact: several_lines_pooled, given: true}]
      message: Nothing shows that the segment is one line of business or one homogeneous risk group.
      fix: Give its line of business, or say whether it pools several.
      cite: EIOPA Guideline 80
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
        data_shortage: too_small
        proxy_compatible: true
        actuarial_expertise: The actuarial function chose the method and reviewed the treaties.
        proxy_comment: The cover is mostly proportional, so the result should be close to a full valuation.
        approximation_proportionate: true
        suits_reinsurance_programme: true
        several_lines_pooled: false
        net_claim_groups:
          - {year: 2024, status: all, size: all, gross_provision: 300000, factor: 0.8}
          - {year: 2025, status: reported, size: large, gross_provision: 200000, factor: 0.4}
          - {year: 2025, status: reported, size: small, gross_provision: 250000, factor: 0.95}
          - {year: 2025, status: unreported, size: all, gross_provision: 250000, factor: 0.7}
      verdict: permitted
      result: 732500
      outputs: {recoverables: 267500}
      findings: [no_default_adjustment]
    - given: {net_claim_groups: [{year: 2025, status: all, size: all, gross_provision: 300000}]}
      verdict: undetermined
      fails: factor_given

- method: net_by_year_factors
  title: Net claims provision by a factor for each year
  cite: TS.IV.A.2, EIOPA Guideline 80
  topic: Reinsurance
  summary: >-
    Applies the insurer's own gross-to-net factor to the gross claims provision of each accident or underwriting
    year that is still open.
  covers: [EIOPA explanatory text 197]
  business: non_life
  job: net_claims
  rank: 3
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: proxy_gate
    - use: suits_cover
    - id: factor_given
      says: Each open year has a factor
      fact: net_years.factor
      given: true
  calculator: reinsurance.gross_to_net.by_year_factors
  readings: gross_to_net_formulas
  records: [actuarial_expertise, proxy_comment]
  advice:
    - *no_default
    - *no_expertise
    - *no_comment
    - *pooled
    - *unnamed
    - *other_gross
  counterparts: [net_claims_by_quota_share, net_claims_range, net_triangle]
  examples:
    - given:
        data_shortage: too_small
        proxy_compatible: true
        actuarial_expertise: The actuarial function chose the method and reviewed the treaties.
        proxy_comment: The cover is mostly proportional, so the result should be close to a full valuation.
        approximation_proportionate: true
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
    - {given: {proxy_compatible: false}, verdict: refused, fails: proxy_compatible}
    - given: {actuarial_expertise: null, proxy_comment: null}
      verdict: permitted
      findings: [no_default_adjustment, no_actuarial_expertise, no_proxy_comment]
    - {given: {risk_simple: false}, verdict: refused, fails: risk_simple}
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
    - about: The whole segment counts against the limit, however small the net provision
      given: {gross_best_estimate: 10000000.01}
      verdict: refused
    - {given: {gross_best_estimate: 10000000}, verdict: permitted}

- method: net_by_paid_claims
  title: Net claims provision by the ratio of paid claims
  cite: TS.IV.A.2, EIOPA Technical Annex V(2)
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
    - use: simple_business
    - use: proxy_gate
    - use: suits_cover
    - id: gross_paid_given
      says: Gross paid claims are known for each open year
      fact: net_years.gross_paid
      given: true
    - id: net_paid_given
      says: Net paid claims are known for each open year
      fact: net_years.net_paid
      given: true
  calculator: reinsurance.gross_to_net.by_paid_claims
  readings: gross_to_net_formulas
  bias: >-
    It is likely to overstate the net provision of the newest years, where much of the provision is for claims that
    are not yet reported.
  records: [actuarial_expertise, proxy_comment]
  advice:
    - *no_default
    - *no_expertise
    - *no_comment
    - *pooled
    - *unnamed
    - *other_gross
  counterparts: [net_claims_by_quota_share, net_claims_range, net_triangle]
  examples:
    - given:
        data_shortage: too_small
        proxy_compatible: true
        actuarial_expertise: The actuarial function chose the method and reviewed the treaties.
        proxy_comment: The cover is mostly proportional, so the result should be close to a full valuation.
        approximation_proportionate: true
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
  cite: TS.IV.A.2, EIOPA Guideline 80, EIOPA Technical Annex V(1)
  topic: Reinsurance
  summary: >-
    Takes each open year's factor from a similar portfolio's provisions for that year, net over gross.
  business: non_life
  job: net_claims
  rank: 5
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: proxy_gate
    - use: suits_cover
    - use: sound_benchmark
  calculator: reinsurance.gross_to_net.by_yearly_benchmark
  readings: gross_to_net_formulas
  notes:
    - Under non-proportional cover the ratio depends on which large losses happened to occur, so it is very volatile.
  records: [actuarial_expertise, proxy_comment]
  advice:
    - *no_default
    - *no_expertise
    - *no_comment
    - *pooled
    - *unnamed
    - *other_gross
  counterparts: [net_claims_by_quota_share, net_claims_range, net_triangle]
  examples:
    - given:
        data_shortage: too_small
        proxy_compatible: true
        actuarial_expertise: The actuarial function chose the method and reviewed the treaties.
        proxy_comment: The cover is mostly proportional, so the result should be close to a full valuation.
        approximation_proportionate: true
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
  cite: TS.IV.A.2, EIOPA Technical Annex V(1)
  topic: Reinsurance
  summary: >-
    Applies one ratio, a similar portfolio's net provisions over its gross ones, to the whole gross claims
    provision.
  business: non_life
  job: net_claims
  rank: 6
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: proxy_gate
    - use: suits_cover
    - use: sound_benchmark
  calculator: reinsurance.gross_to_net.by_benchmark
  readings: gross_to_net_formulas
  notes:
    - Under non-proportional cover the ratio depends on which large losses happened to occur, so it is very volatile.
  records: [actuarial_expertise, proxy_comment]
  advice:
    - *no_default
    - *no_expertise
    - *no_comment
    - *pooled
    - *unnamed
  counterparts: [net_claims_by_quota_share, net_claims_range, net_triangle]
  examples:
    - given:
        data_shortage: too_small
        proxy_compatible: true
        actuarial_expertise: The actuarial function chose the method and reviewed the treaties.
        proxy_comment: The cover is mostly proportional, so the result should be close to a full valuation.
        approximation_proportionate: true
        suits_reinsurance_programme: true
        several_lines_pooled: false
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
    - {given: {benchmark_similar: false}, verdict: refused, fails: benchmark_similar}
    - {given: {benchmark_credible: false}, verdict: refused, fails: benchmark_credible}
    - {given: {benchmark_years: 1.99}, verdict: refused, fails: benchmark_years}
    - {given: {benchmark_years: 2}, verdict: refused, fails: benchmark_years}
    - {given: {benchmark_years: 2.01}, verdict: permitted}
    - {given: {benchmark_gross: 0}, verdict: undetermined}
    - about: Gross into net into the adjustment for default
      given:
        claim_years: [{year: 2025, paid: 400000, case_reserves: 700000, ultimate: 1650000}]
        gross_best_estimate: 1250000
        gross_claims_provision: {from: claims_residual}
        reinsurers: [{name: Example Re, recoverables: {from: net_by_benchmark.recoverables}, duration: 2, pd: 0.005}]
      submission:
        methods:
          - {method: claims_residual}
          - method: reinsurer_expected_loss
            facts: {approximation_proportionate: true, underestimation_indicated: false}
      verdict: permitted
      findings: []

- method: net_premium_by_components
  title: Net premium provision by factors for claims and premiums
  cite: TS.IV.A.2, EIOPA Guideline 79
  topic: Reinsurance
  summary: >-
    Applies one gross-to-net factor to the future claims in the premium provision and another to its future
    premiums.
  covers: [EIOPA explanatory text 192, EIOPA explanatory text 193, EIOPA explanatory text 194,
    EIOPA explanatory text 195, EIOPA explanatory text 196]
  business: non_life
  job: net_premium
  rank: 1
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: proxy_gate
    - use: suits_cover
  calculator: reinsurance.gross_to_net.premium_by_components
  readings: gross_to_net_formulas
  records: [actuarial_expertise, proxy_comment]
  advice:
    - *no_default
    - *no_expertise
    - *no_comment
    - *pooled
    - *unnamed
  counterparts: net_premium_by_quota_share
  examples:
    - given:
        data_shortage: too_small
        proxy_compatible: true
        actuarial_expertise: The actuarial function chose the method and reviewed the treaties.
        proxy_comment: The cover is mostly proportional, so the result should be close to a full valuation.
        approximation_proportionate: true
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

- method: net_premium_by_factor
  title: Net premium provision by one factor
  cite: TS.IV.A.2
  topic: Reinsurance
  summary: >-
    Applies the insurer's own gross-to-net factor, which reflects the cover for claims that have not yet occurred,
    to the whole gross premium provision.
  business: non_life
  job: net_premium
  rank: 2
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: proxy_gate
    - use: suits_cover
  calculator: reinsurance.gross_to_net.premium_by_factor
  readings: gross_to_net_formulas
  records: [actuarial_expertise, proxy_comment]
  advice:
    - *no_default
    - *no_expertise
    - *no_comment
    - *pooled
    - *unnamed
  counterparts: net_premium_by_quota_share
  examples:
    - given:
        data_shortage: too_small
        proxy_compatible: true
        actuarial_expertise: The actuarial function chose the method and reviewed the treaties.
        proxy_comment: The cover is mostly proportional, so the result should be close to a full valuation.
        approximation_proportionate: true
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
  cite: TS.IV.A.2, EIOPA Technical Annex V
  topic: Reinsurance
  summary: >-
    Reduces the gross premium provision by the share that is expected to be ceded under proportional cover.
  business: non_life
  job: net_premium
  rank: 3
  limit: technical_provisions
  counts: segment
  conditions:
    - use: simple_business
    - use: proxy_gate
    - use: suits_cover
  calculator: reinsurance.gross_to_net.premium_by_quota
  readings: gross_to_net_formulas
  bias: It ignores non-proportional cover, which is prudent for the ceding insurer.
  records: [actuarial_expertise, proxy_comment]
  advice:
    - *no_default
    - *no_expertise
    - *no_comment
    - *pooled
    - *unnamed
  counterparts: net_premium_by_quota_share
  examples:
    - given:
        data_shortage: too_small
        proxy_compatible: true
        actuarial_expertise: The actuarial function chose the method and reviewed the treaties.
        proxy_comment: The cover is mostly proportional, so the result should be close to a full valuation.
        approximation_proportionate: true
        suits_reinsurance_programme: true
        several_lines_pooled: false
        gross_premium_provision: 500000
        ceded_share: 0.3
      verdict: permitted
      result: 350000
      outputs: {recoverables: 150000}
      findings: [no_default_adjustment]
    - {given: {ceded_share: 0}, verdict: permitted, result: 500000, outputs: {recoverables: 0}}

- reading: gross_to_net_formulas
  title: The gross-to-net formulas come from later guidelines
  cite: TS.IV.A.2
  text: >-
    The annex names gross-to-net proxies and prints no formula. The formulas and the criteria for a benchmark are
    those of EIOPA's later Guidelines on the valuation of technical provisions, 79 and 80 and Technical Annex V. Our
    copy of that annex has garbled formulas, which were read from the words around them. The splits within a year,
    one factor for the whole premium provision, and working from net triangles come from South Africa's FSI GN 2.2,
    without that text's own conditions, which are no part of QIS4. Each is treated as a proxy, and needs to suit the
    reinsurance cover.
