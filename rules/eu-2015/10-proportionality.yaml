# Articles 56 and 88: the test that every simplified method must pass, and the firm's own policy on error.

- condition: error_evaluated
  says: The method's error was evaluated
  any_of:
    - {output: error_worked_out, is: true, says: The error is measured or bounded against the full method}
    - {fact: error_evaluated, is: true}

- condition: error_immaterial
  says: The error is not material
  readings: own_policy
  any_of:
    - id: error_under_policy
      says: The error is held against the firm's materiality policy
      all_of:
        - {fact: materiality_policy, is: true, says: "The firm has a materiality policy that bounds its errors together"}
        - {id: error_not_called_material, fact: error_material, is: false, if_given: true, says: The error is not attested to be material}
    - {fact: error_material, is: false, says: The error is attested not to be material}

- condition: prudent_provisions
  says: The method errs on the side of prudence
  cite: Art 56(4)
  any_of:
    - id: best_available
      says: No method is more accurate, and this one is unlikely to understate the provisions
      cite: Art 56(4)(a)
      all_of:
        - {fact: no_more_accurate_method, is: true}
        - {fact: tp_underestimate_unlikely, is: true}
    - id: higher_provisions
      says: It gives higher provisions than a proportionate method, and does not understate the risk
      cite: Art 56(4)(b)
      all_of:
        - {fact: tp_above_proportionate_method, is: true}
        - {output: prudence, more_than: 0, says: "No comparison with another figure tells against that"}
        - {fact: risk_not_underestimated, is: true}

- condition: proportionate_provisions
  says: The method is proportionate to the risks
  cite: Art 56
  all_of:
    - {fact: risks_assessed, is: true, cite: "Art 56(2)(a), Art 56(3)"}
    - {use: error_evaluated, cite: Art 56(2)(b)}
    - id: error
      says: The error is not material, or the method errs on the side of prudence
      cite: Art 56(4)
      any_of:
        - use: error_immaterial
        - use: prudent_provisions

- condition: higher_charge
  says: The SCR comes out higher than by the standard calculation
  cite: Art 88(2)
  all_of:
    - id: scr_is_higher
      says: The SCR is shown or attested to be higher
      any_of:
        - {output: scr_shown_higher, is: true, says: The full method gives a lower SCR}
        - {fact: scr_exceeds_standard, is: true}
    - {output: prudence, more_than: 0, says: "No comparison with another figure tells against that"}

- condition: charge_error
  id: error
  says: The error is not material, or the SCR comes out higher than by the standard calculation
  cite: Art 88(2)
  any_of:
    - use: error_immaterial
    - use: higher_charge

- condition: in_standard_formula
  says: The charge is not declared to come from an internal model
  cite: Directive Art 109
  any_of:
    - id: no_internal_model
      says: The undertaking declares no internal model
      all_of:
        - {fact: uses_standard_formula, is: true, if_given: true}
        - {fact: uses_internal_model, is: false, if_given: true, says: It uses no internal model}
    - {fact: module_by_standard_formula, is: true}

- condition: proportionate_charge
  says: The simplified calculation is proportionate to the risks
  cite: Art 88
  all_of:
    - {fact: risks_assessed, is: true, cite: Art 88(1)(a)}
    - {use: error_evaluated, cite: Art 88(1)(b)}
    - use: charge_error
    - use: in_standard_formula
    - id: general_route
      says: The undertaking does not deny that the risks justify it, or that the standard calculation is disproportionate
      cite: Directive Art 109
      readings: directive_through_regulation
      all_of:
        - {fact: simplification_justified, is: true, if_given: true}
        - {fact: standard_disproportionate, is: true, if_given: true}

- reading: directive_through_regulation
  title: Article 88 is the test of the Directive's conditions
  cite: Art 88(1), Directive Art 109
  text: >-
    Article 88 says how an undertaking shows that it meets Article 109 of the Directive. So the Directive's two
    conditions need no attestation of their own, but a no to either refuses the method.

- condition: judged_without_policy
  says: The attestation alone decides that the error is immaterial
  all_of:
    - {fact: materiality_policy, is: false}
    - {fact: error_material, is: false}

- limit: technical_provisions
  title: Error in the technical provisions
  cite: Art 56(4)
  bears_on: provisions
  summary: >-
    The law sets no threshold. Where the firm has a materiality policy, the errors of its simplified methods
    must together stay within it. A method that errs on the side of prudence stands outside that sum.
  policy: {relative_to: segments.gross_best_estimate}
  exempt_when: {use: prudent_provisions}
  readings: own_policy

- limit: scr
  title: Error in the SCR
  cite: Art 88(2)
  bears_on: capital
  summary: >-
    The law sets no threshold. Where the firm has a materiality policy, the errors of its simplified
    calculations must together stay within it. One that gives a higher SCR than the standard calculation stands outside
    that sum.
  policy: {relative_to: total_scr}
  exempt_when: {use: higher_charge}
  readings: own_policy

- reading: own_policy
  title: The firm's own policy says what is material
  cite: Art 56(4), Art 88(2)
  text: >-
    An error is material where it could sway a user's decision or judgement, and the law gives no figure for that. Where
    the firm has a materiality policy, each method's error must be measured, bounded or estimated, and the errors are
    added by size, with no offsetting. The largest that any comparison shows counts, whatever the estimate. An error that the firm
    itself calls material stays material, however small. Without a policy, the firm's attestation decides.

- method: own_method
  title: The insurer's own simplified method
  cite: Art 56
  covers: [Guideline 44, Guideline 45, Guideline 46, Guideline 47, Guideline 48, Guideline 49]
  topic: Proportionality
  summary: >-
    Any method for a part of the technical provisions that is proportionate to the risks. The insurer describes it and
    supplies the amount.
  level: either
  limit: technical_provisions
  values_best_estimate: true
  fallback: true
  conditions:
    - use: proportionate_provisions
    - {fact: listed_method_applies, is: false, if_given: true, says: It is not declared to be a method with conditions of its own}
  records: [description]
  notes: >-
    This verdict rests on Article 56 alone. It does not cover a risk margin, grouped policies, a step from gross to net or
    another method for which the Regulation or the Guidelines set further conditions.
  advice:
    - code: no_description
      unless: {fact: description, given: true}
      message: The method is not described, so a reader can't tell what was simplified.
      fix: Give a description of the method.
      cite: Guideline 44
  examples:
    - given: {amount: 3900000, description: Expected loss ratios by accident year}
      verdict: permitted
      findings: no_materiality_policy
    - {given: {description: null}, verdict: permitted, findings: [no_description, no_materiality_policy]}
    - {given: {listed_method_applies: true}, verdict: refused, fails: listed_method_applies}
    - {given: {risks_assessed: false}, verdict: refused, fails: risks_assessed}
    - {given: {risks_assessed: null}, verdict: undetermined, fails: risks_assessed}
    - {given: {error_evaluated: false}, verdict: refused, fails: error_evaluated}
    - {given: {error_material: null}, verdict: undetermined, fails: error}
    - about: A material error, with the routes of prudence unanswered
      given: {error_material: true}
      verdict: undetermined
      fails: error
    - given: {error_material: true, no_more_accurate_method: false, tp_above_proportionate_method: false}
      verdict: refused
      fails: error
    - given: &unavoidable {error_material: true, no_more_accurate_method: true, tp_underestimate_unlikely: true}
      verdict: permitted
      findings: material_error_not_weighed
    - {given: {<<: *unavoidable, model_error_documented: true, uncertainty_allowed_for: true}, verdict: permitted, findings: []}
    - given: {error_material: true, tp_above_proportionate_method: true, risk_not_underestimated: true}
      verdict: permitted
    - about: Half of each route is neither
      given:
        error_material: true
        no_more_accurate_method: true
        tp_underestimate_unlikely: false
        tp_above_proportionate_method: true
        risk_not_underestimated: false
      verdict: refused
      fails: error
    - about: An error exactly at the firm's own bound, with no attestation beside it
      given: {error_material: null, estimated_error: 250000}
      submission: {materiality: {technical_provisions: {absolute: 250000}}}
      verdict: permitted
      findings: []
    - given: {estimated_error: 249999.99}
      submission: {materiality: {technical_provisions: {absolute: 250000}}}
      verdict: permitted
    - given: {estimated_error: 250000.01}
      submission: {materiality: {technical_provisions: {absolute: 250000}}}
      verdict: refused
    - about: Both bounds must hold at once; 2% of the best estimate is 20,000
      given: {estimated_error: 20000}
      submission: {materiality: {technical_provisions: {absolute: 250000, relative: 0.02}}}
      verdict: permitted
    - given: {estimated_error: 20000.01}
      submission: {materiality: {technical_provisions: {absolute: 250000, relative: 0.02}}}
      verdict: refused
    - about: Under a policy, an error that is not estimated permits nothing
      submission: {materiality: {technical_provisions: {absolute: 250000}}}
      verdict: undetermined
    - about: A policy for the SCR says nothing of the provisions
      given: {error_material: null, estimated_error: 1}
      submission: {materiality: {scr: {absolute: 250000}}}
      verdict: undetermined
      fails: error
    - about: An error that the firm calls material is not excused by being small
      given: {error_material: true, estimated_error: 1, no_more_accurate_method: false, tp_above_proportionate_method: false}
      submission: {materiality: {technical_provisions: {absolute: 250000}}}
      verdict: refused
      fails: error
    - about: A full calculation shows an error above the bound, whatever the estimate
      given: {estimated_error: 1000, full_calculation: 4150000.01}
      submission: {materiality: {technical_provisions: {absolute: 250000}}}
      verdict: refused
    - about: Without an amount, nobody knows how far the full calculation is off
      given: {amount: null, estimated_error: 1, full_calculation: 20000000}
      submission: {materiality: {technical_provisions: {absolute: 100}}}
      verdict: undetermined
    - given: {amount: null, error_material: true, no_more_accurate_method: false, tp_above_proportionate_method: true, risk_not_underestimated: true, full_calculation: 20000000}
      verdict: undetermined
      fails: error
    - about: An error counts by its size
      given: {estimated_error: -250000.01}
      submission: {materiality: {technical_provisions: {absolute: 250000}}}
      verdict: refused
    - about: A full calculation that is higher belies the claim to prudence
      given: {error_material: true, no_more_accurate_method: false, tp_above_proportionate_method: true, risk_not_underestimated: true, full_calculation: 3900000}
      verdict: refused
      fails: error
    - about: A prudent method stands outside the firm's bound
      given: {estimated_error: 900000, tp_above_proportionate_method: true, risk_not_underestimated: true}
      submission: {materiality: {technical_provisions: {absolute: 250000}}}
      verdict: permitted
