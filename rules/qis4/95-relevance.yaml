# Whom each method concerns, and what money it bears on. The screen reads this, and no verdict depends on it.

- relevance: own_methods
  methods: [own_method, own_scr_method]
  only_for: a method that the rulebook doesn't name

- relevance: premium_provision
  job: premium_provision
  weighed_by: gross_premium_provision

- relevance: claims_provision
  job: claims_provision
  weighed_by: gross_claims_provision

- relevance: risk_margin
  topics: Risk margin
  weighed_by: reported_risk_margin

- relevance: parts_of_a_margin
  methods: [risk_margin_premium_reserve, risk_margin_life_shares, risk_margin_non_life_part, risk_margin_life_part,
    risk_margin_health_part]
  only_for: a part of a risk margin that another method completes

- relevance: recoverables
  topics: Reinsurance
  of_undertaking: true
  not_when: {fact: all_recoverables, at_most: 0, take: size}
  because: The undertaking has no reinsurance recoverables.

- relevance: segment_recoverables
  topics: Reinsurance
  not_when: {fact: net_best_estimate, is: {of: gross_best_estimate}}
  because: The segment has no reinsurance recoverables.
  weighed_by: gross_best_estimate
  less: net_best_estimate

- relevance: bonds
  methods: market_spread
  of_undertaking: true
  not_when: {fact: balance_sheet_bonds, at_most: 0}
  because: The undertaking holds no bonds.

- relevance: captives
  topics: Captives
  not_when: {fact: is_captive, is: false}
  because: The undertaking is not a captive.
  only_if: {any_of: [{fact: is_captive, is: true}, {fact: covers_only_group_risks, is: true}]}
  only_for: a captive

- relevance: life_risks
  methods: risk_margin_mixed
  only_if: {fact: business, is: life}
  only_for: business with life or health risks

- relevance: loss_absorbency
  methods: single_equivalent_scenario
  only_if: {fact: fdb, more_than: 0}
  only_for: business with discretionary benefits

- relevance: dampener
  methods: dampener_duration
  only_for: an undertaking that tests the equity dampener
