# What the file may show against the study's own criteria.

- doubt: equities_are_listed
  attested: {equity_share: any}
  when: {fact: equities.value, take: sum, at_least: {share: 0.2, of: gross_best_estimate}}
  because: the equities that the segment lists are a fifth of its best estimate or more
  unless_explained: true

- gate: health_has_its_own_formula
  methods: risk_margin_life
  when: {use: line_is_health}
  needs:
    id: not_health
    fact: health_on_life_basis
    is: false
    says: Although its line is health, the business is not health insurance on a life basis
    cite: TS.II.C.27

- question: annuities
  methods: risk_margin_non_life
  asks: gives_rise_to_annuities
  because: The formula for non-life business doesn't cover claims that are paid as annuities.
  cite: TS.II.C.25

- advice: no_ibnr
  methods: [claims_percentage, claims_residual]
  when: {output: ibnr, one_of: [0]}
  message: The case reserves have no allowance at all for claims that are not yet reported.
  fix: Add one, or show that no claim can still be reported.
  cite: TS.II.E.22
