# Payment patterns for the run-off of the risk margin, and for discounting the premium provision.

- derivation: patterns_from_triangle
  title: Payment patterns from the triangle of paid claims
  cite: Chain ladder, with no tail
  from: paid_triangle
  level: segment
  business: non_life
  calculator: non_life.payment_patterns.from_triangle
  gives: {payment_pattern: payment_pattern, claims_pattern: claims_pattern}
