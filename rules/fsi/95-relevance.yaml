# Whom each method concerns, and what money it bears on. The screen reads this, and no verdict depends on it.

- relevance: own_method
  methods: own_method
  only_for: a method that the rulebook doesn't name

- relevance: premium_provision
  job: premium_provision
  weighed_by: gross_premium_provision

- relevance: claims_provision
  methods: [claims_average_cost, claims_case_by_case, ibnr_by_count, ibnr_by_percentage, settlement_expenses]
  weighed_by: gross_claims_provision

- relevance: risk_margin
  topics: Risk margin
  weighed_by: reported_risk_margin

- relevance: parts_of_a_margin
  methods: [unavoidable_market_risk]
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
