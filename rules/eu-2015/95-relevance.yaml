# Whom each method concerns, and what money it bears on. The screen reads this, and no verdict depends on it.

- relevance: own_method
  methods: own_method
  only_for: a method that the rulebook doesn't name

- relevance: within_the_year
  methods: [risk_margin_quarterly, best_estimate_roll_forward]
  only_if: {fact: quarterly_calculation, is: true}
  only_for: a quarterly calculation

- relevance: premium_provision
  methods: premium_combined_ratio
  weighed_by: gross_premium_provision

- relevance: claims_provision
  methods: settlement_expenses
  weighed_by: gross_claims_provision

- relevance: risk_margin
  job: risk_margin
  reported_as: reported_risk_margin

- relevance: risk_margin_in_the_year
  methods: risk_margin_quarterly
  weighed_by: reported_risk_margin

- relevance: recoverables
  topics: Reinsurance recoverables
  of_undertaking: true
  not_when: &no_recoverables {fact: all_recoverables, at_most: 0, take: size}
  because: The undertaking has no reinsurance recoverables.

- relevance: segment_recoverables
  topics: Reinsurance recoverables
  not_when: {fact: net_best_estimate, is: {of: gross_best_estimate}}
  because: The segment has no reinsurance recoverables.
  weighed_by: gross_best_estimate
  less: net_best_estimate

- relevance: reinsurers
  methods: [rme_reinsurance, rme_proportional, rme_single_segment, lgd_reinsurance, pooling, pooling_external]
  not_when: *no_recoverables
  because: The undertaking has no reinsurance recoverables.

- relevance: pools
  methods: [pooling, pooling_external]
  only_if: {fact: own_pool_share, given: true}
  only_for: a member of a pool

- relevance: collateral
  methods: collateral_value
  only_if: {fact: collateral_assets, given: true}
  only_for: an undertaking that holds collateral

- relevance: default_risk
  topics: Counterparty default risk
  charges: counterparty_default

- relevance: captives
  methods: [captive_premium_reserve, captive_interest_rate, captive_spread, captive_concentration]
  only_if: {fact: is_captive, is: true}
  only_for: a captive

- relevance: bonds
  methods: [spread_bonds, captive_spread, unrated_bonds_cqs3]
  not_when: {fact: balance_sheet_bonds, at_most: 0}
  because: The undertaking holds no bonds.

- relevance: market_risk
  topics: Market risk
  charges: market

- relevance: non_life_risk
  topics: Non-life underwriting risk
  of_undertaking: true
  not_when: {fact: segments.business, is: life}
  because: The undertaking writes no non-life business.
  charges: non_life

- relevance: non_life_lines
  methods: non_life_lapse_grouping
  not_when: &health_line
    fact: standard_segment
    one_of: [medical_expense, income_protection, workers_compensation, health_reinsurance]
  because: The segment is health business.

- relevance: health_lines
  methods: health_nslt_lapse_grouping
  not_when:
    fact: standard_segment
    one_of: [motor_liability, other_motor, marine, property, general_liability, credit, legal_expenses, assistance,
      miscellaneous, casualty_reinsurance, marine_reinsurance, property_reinsurance]
  because: The segment is not health business.
  only_if: *health_line
  only_for: health business

- relevance: life_risk
  topics: Life underwriting risk
  not_when: &health_obligations
    any_of:
      - {fact: health_obligations, is: true}
      - {fact: line, begins_with: [health, annuities stemming from non-life insurance contracts (health)]}
  because: The segment is health business.
  charges: life

- relevance: health_similar_to_life
  topics: Health underwriting risk
  business: life
  not_when:
    any_of:
      - {fact: health_obligations, is: false}
      - {fact: line, begins_with: [insurance with profit, index-linked, other life, life reinsurance]}
      - {fact: line, is: Annuities stemming from non-life insurance contracts (other than health)}
  because: The segment is not health business.
  only_if: *health_obligations
  only_for: health business

- relevance: health_risk
  topics: Health underwriting risk
  charges: health
