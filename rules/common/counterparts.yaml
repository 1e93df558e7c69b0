# What methods of several rulebooks are held against. No regulation prescribes these.

- counterpart: last_comparison
  title: The method's miss at the last comparison, scaled to today
  cite: Back-test
  basis: benchmarked
  from: [earlier_simplified, earlier_full]
  calculator: common.experience.last_comparison

- counterpart: expenses_projected
  title: Expenses that the model points project
  cite: Projection in yearly steps
  basis: benchmarked
  from: model_points.expense
  calculator: life.effects.expenses

- counterpart: premium_provision_discounted
  title: The same claims, paid by the pattern and discounted
  cite: Cash flows of the premium provision
  basis: benchmarked
  from: [claims_pattern, past_combined_ratios]
  calculator: non_life.payment_patterns.premium_provision

- counterpart: net_claims_by_quota_share
  title: Net claims provision under the one quota share
  cite: The treaty's terms
  basis: measured
  from: sole_quota_share
  calculator: reinsurance.treaty_terms.net_of_quota_share
  inputs: {gross: gross_claims_provision}

- counterpart: net_premium_by_quota_share
  title: Net premium provision under the one quota share
  cite: The treaty's terms
  basis: measured
  from: sole_quota_share
  calculator: reinsurance.treaty_terms.net_of_quota_share
  inputs: {gross: gross_premium_provision}

- counterpart: recoverables_by_quota_share
  title: Recoverables under the one quota share
  cite: The treaty's terms
  basis: measured
  from: sole_quota_share
  calculator: reinsurance.treaty_terms.ceded_by_quota_share
  inputs: {gross: gross_best_estimate}

- counterpart: net_claims_range
  title: Range of the net claims provision, from known claims to the treaties' limits
  cite: The treaties' terms
  basis: bounded
  from: [large_claim_recoveries, cover_remaining]
  calculator: reinsurance.treaty_terms.net_claims_range

- counterpart: net_triangle
  title: Chain ladder on the net paid claims
  cite: Chain ladder, with no tail
  basis: benchmarked
  calculator: reinsurance.treaty_terms.from_net_triangle
