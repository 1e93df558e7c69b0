# What decides whether a method may be used at all. A blank blocks Ready, and a contrary answer bars the method.

- question: internal_model
  bears_on: capital
  asks: [uses_standard_formula, uses_internal_model, module_by_standard_formula]
  because: The simplified calculations belong to the standard formula.
  cite: Directive Art 109

- question: guarantees
  methods: own_method
  segments: life
  asks: [options_immaterial, guarantees_valued_over_scenarios]
  because: Material options and guarantees can't be valued on one expected outcome.
  cite: Art 34(5)

- gate: guarantees
  methods: own_method
  each_segment: true
  when: {fact: options_immaterial, is: false}
  needs: {fact: guarantees_valued_over_scenarios, is: true, cite: Art 34(5)}

- question: margin_adjustments
  job: risk_margin
  asks: margin_without_adjustments
  because: The reference undertaking applies none of these measures.
  cite: Art 38, EIOPA Q&A 2350

- gate: margin_adjustments
  job: risk_margin
  when: {fact: margin_without_adjustments, is: false}
  needs: {fact: margin_without_adjustments, is: true, cite: "Art 38, EIOPA Q&A 2350"}

- gate: collateral_factor
  methods: lgd_reinsurance
  when: {fact: adjusted_collateral, more_than: 0}
  needs:
    fact: collateral_factor
    one_of: [0.5, 1]
    says: The factor for the collateral is one of the two that the law gives
    cite: Art 197(7)
