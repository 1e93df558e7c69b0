# New simplifications whose wording in the Regulation could not be read. None can be better than undetermined.

- method: prudent_deterministic_valuation
  title: Prudent deterministic valuation
  cite: Directive Art 77(8)
  topic: Best estimate
  summary: Values life obligations whose options and guarantees are immaterial without a stochastic model.
  business: life
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: proportionate_provisions
    - {fact: options_immaterial, is: true}
    - id: entitled
      says: The undertaking is small and non-complex, or has its supervisor's approval
      any_of:
        - use: classified
        - {fact: prior_approval, is: true}
    - id: regulation
      says: The conditions of the Regulation are met
      cite: Regulation 2026/269
      unread: The Regulation's test of materiality, and its addition to the best estimate, could not be read.
  examples:
    - {given: {options_immaterial: true, prior_approval: true, amount: 900000}, verdict: undetermined, fails: regulation}
    - {given: {options_immaterial: false}, verdict: refused, fails: [options_immaterial, regulation]}
    - {given: {prior_approval: false, snc_classified: false}, verdict: refused, fails: [entitled, regulation]}

- method: immaterial_module_scaling
  title: Immaterial modules carried forward
  cite: Directive Art 109(2)
  topic: Small and non-complex undertakings
  summary: Carries an immaterial module forward from its last full calculation, as the Regulation prescribes.
  level: undertaking
  conditions:
    - id: regulation
      says: The conditions of the Regulation are met
      cite: Regulation 2026/269
      unread: The Regulation's calculation for immaterial modules, and its conditions, could not be read.
  needs:
    - {method: immaterial_module_route, says: The modules are within the Directive's limits}
  examples:
    - given: {immaterial_modules: [{module: health, calculated_on: 2027-12-31, charge: 1, basic_scr: 100}]}
      submission: {undertaking: {valuation_date: 2028-12-31}, methods: [{method: immaterial_module_route}]}
      verdict: undetermined
      fails: regulation
    - given: {immaterial_modules: [{module: health, calculated_on: 2027-12-31, charge: 6, basic_scr: 100}]}
      verdict: refused
      fails: [regulation, needs_immaterial_module_route]

- method: rme_total_allocation
  title: Risk-mitigating effect shared from the total
  cite: Regulation 2026/269, recital 18
  topic: Counterparty default risk
  summary: A further shortcut to the risk-mitigating effect of derivatives, reinsurance and securitisations.
  level: undertaking
  limit: scr
  risk: default_type_1
  part_of_charge: true
  counterparts: [effect_by_rerun, effect_range]
  conditions:
    - use: proportionate_charge
    - id: regulation
      says: The conditions of the Regulation are met
      unread: The article that the recital announces could not be read.
  examples:
    - {given: {amount: 300000}, verdict: undetermined, fails: regulation}
    - {given: {standard_disproportionate: false}, verdict: refused, fails: [general_route, regulation]}
    - {given: {simplification_justified: false}, verdict: refused, fails: [general_route, regulation]}
