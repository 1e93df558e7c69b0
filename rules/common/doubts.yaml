# Answers that the rest of the file contradicts. Every rulebook has these entries. No regulation sets their ratios.
# Where both could be true after all, `unless_explained` lets the answer stand once the firm records why.

# The error, and other methods

- doubt: error_is_large
  attested: {error_material: false, model_error_immaterial: true, approximation_proportionate: true, time_value_immaterial: true}
  when:
    all_of:
      - {fact: materiality_policy, is: false}  # With one, the firm's own bound decides.
      - {output: error_share, more_than: 0.1}
  because: the method's own error is more than a tenth of the whole best estimate or SCR

- doubt: it_understates
  attested: {tp_underestimate_unlikely: true, be_not_underestimated: true, assumptions_conservative: true}
  when:
    all_of:
      - {output: understatement, more_than: 0}
      - {output: full_method_run, is: true}
  because: the method understates

- doubt: it_may_understate
  attested:
    {tp_underestimate_unlikely: true, be_not_underestimated: true, assumptions_conservative: true, underestimation_indicated: false}
  when: {output: understatement, more_than: 0}
  because: a comparison shows that the method understates
  unless_explained: true

- doubt: full_calculation_exists
  attested: {no_better_method: true, no_more_accurate_method: true}
  when: {output: full_method_run, is: true}
  because: the full calculation has been made

- doubt: refined_method_passes
  attested: {no_better_method: true, no_more_accurate_method: true, higher_levels_inapplicable: true}
  when: {output: refined_method_passes, is: true}
  because: a more refined method meets its conditions

- doubt: capital_is_projected
  attested: {cannot_project_scr: true, higher_levels_inapplicable: true}
  when: {fact: capital_run_off, take: count, more_than: 0}
  because: a projection of the segment's risks is given, for this many years
  unless_explained: true

- doubt: duration_method_has_its_inputs
  attested: {higher_levels_inapplicable: true}
  when:
    all_of:
      - {fact: segment_scr, given: true}
      - {fact: duration_meaningful, is: true}
      - {fact: net_duration, given: true}
  because: the segment's SCR and a meaningful duration are given
  unless_explained: true

- doubt: back_test_fails
  attested: {back_test_deviates: false, first_valuation: true}
  when: {fact: back_test_failed, is: true}
  because: the back-test in the file shows estimates that keep missing on one side
  unless_explained: true

# The provisions

- doubt: best_estimate_is_negative
  attested: {best_estimate_never_negative: true}
  when:
    any_of:
      - {fact: net_run_off, take: lowest, less_than: 0}
      - {fact: net_best_estimate, less_than: 0}
  because: a net best estimate is negative

- doubt: run_off_changes_sign
  attested: {duration_meaningful: true}
  when: {fact: net_run_off, take: lowest, less_than: 0}
  because: the net best estimate by year turns negative
  unless_explained: true

- doubt: several_open_years
  attested: {one_open_claim_year: true}
  when: {fact: net_years, take: count, more_than: 1}
  because: provisions are given for several accident years

- doubt: history_is_long
  attested: {data_shortage: [new_insurance_type, new_to_insurer], new_insurer_or_line: true}
  when: {fact: paid_triangle.origin, take: distinct, at_least: 10}
  because: its triangle has ten years of claims or more
  unless_explained: true

- doubt: lines_are_pooled
  attested: {homogeneous_risk_group: true}
  when: {fact: several_lines_pooled, is: true}
  because: the segment is said to pool several lines of business
  unless_explained: true

- doubt: longer_contracts_are_allowed_for
  attested: {multi_year_contracts: false}
  when: {fact: multi_year_amendment, take: size, more_than: 0}
  because: the risk margin is amended for multi-year contracts

- doubt: contracts_run_for_years
  attested: {annually_renewable: true}
  when: {fact: multi_year_contracts, is: true}
  because: the segment is said to have multi-year contracts
  unless_explained: true

- doubt: bonuses_are_provided_for
  attested: {discretionary_participation: false}
  when: {fact: fdb, more_than: 0}
  because: future discretionary benefits are given

# The nature and the complexity of the business

- doubt: guarantees_are_valued
  attested: {contracts_not_complex: true}
  when: {fact: maturity_guarantees, take: count, more_than: 0}
  because: the segment lists guarantees that need an option formula

- doubt: signs_of_complexity
  attested: {contracts_not_complex: true}
  when:
    any_of:
      - {fact: path_dependent, is: true}
      - {fact: non_linear_dependencies, is: true}
      - {fact: behaviour_affects_options, is: true}
      - {fact: complex_terms, is: true}
      - {fact: options_immaterial, is: false}
  because: it is also said to have path dependency, interacting risks, complex terms or material options
  unless_explained: true

- doubt: risks_are_erratic
  attested: {risk_simple: true}
  when:
    any_of:
      - {fact: claims_rare_and_severe, is: true}
      - {fact: asymmetric_risks, is: true}
  because: its claims are also said to be rare and severe, or its risks to be asymmetric
  unless_explained: true

- doubt: line_is_health
  attested: {health_obligations: false, health_on_life_basis: false}
  when: {use: line_is_health}
  because: the segment's line of business is health
  unless_explained: true

- condition: line_is_health
  fact: line
  begins_with: [health, SLT health, medical expense, income protection]

- doubt: derivatives_are_held
  attested: {holds_derivatives: false}
  when:
    any_of:
      - {fact: credit_derivative_value, take: size, more_than: 0}
      - {fact: equities.hedge_gain, take: highest_given, more_than: 0}
      - {fact: equity_hedge_value, take: size, more_than: 0}
      - {fact: global_index_hedge_gain, more_than: 0}
      - {fact: other_index_hedge_gain, more_than: 0}
      - {fact: overall_equity_hedge_gain, more_than: 0}
  because: the segment lists credit derivatives or hedges

# The undertaking

- doubt: not_the_standard_formula
  attested: {uses_internal_model: false}
  when: {fact: uses_standard_formula, is: false}
  because: the undertaking says that it doesn't use the standard formula

- doubt: has_an_internal_model
  attested: {uses_standard_formula: true}
  when: {fact: uses_internal_model, is: true}
  because: the undertaking says that it uses an internal model
  unless_explained: true

- doubt: undertaking_is_large
  attested: {small_undertaking: true}
  when: {fact: segments.gross_best_estimate, take: sum, more_than: 1000000000}
  because: its best estimates come to more than a billion
  unless_explained: true

- doubt: owned_by_an_insurer
  attested: {is_captive: true}
  when: {fact: owner_type, one_of: [insurer, insurance_group]}
  because: its owner is an insurer or an insurance group

- doubt: covers_outside_risks
  attested: {is_captive: true, insureds_all_group_entities: true, insureds_within_group: true}
  when: {fact: covers_only_group_risks, is: false}
  because: it is said to cover risks outside its group

- doubt: insures_outsiders
  attested: {insureds_all_group_entities: true, covers_only_group_risks: true}
  when: {fact: insureds_within_group, is: false}
  because: it is also said to insure persons outside its group
  unless_explained: true

- doubt: insures_natural_persons
  attested: {insureds_all_group_entities: true}
  when: {fact: natural_persons_share, more_than: 0}
  because: a share of its provisions covers natural persons
  unless_explained: true

- doubt: is_no_captive
  attested: {covers_only_group_risks: true}
  when:
    any_of:
      - {fact: is_captive, is: false}
      - {fact: insureds_all_group_entities, is: false}
      - {fact: underlying_insureds_all_group_entities, is: false}
  because: it is also said to be no captive, or to insure others than the entities of its group
  unless_explained: true

- doubt: writes_motor_liability
  attested: {no_compulsory_liability: true}
  each_segment: true
  when: {fact: line, begins_with: [motor vehicle liability, motor liability, motor third party]}
  because: it writes motor liability, which is compulsory
  unless_explained: true
