# Chapter 5: the three steps that every method must pass, and the firm's own policy on error.

- condition: proportionate
  says: The method is proportionate to the risks
  cite: "5.2"
  all_of:
    - {fact: risks_assessed, is: true, cite: "5.3, 5.4, 5.5, 5.7, 5.8"}
    - id: complexity
      says: No sign of complexity is present, or each one is addressed
      cite: "5.6"
      readings: signs_of_complexity
      any_of:
        - id: no_sign_of_complexity
          says: None of the eight signs of complexity is present
          all_of:
            - fact: path_dependent
              is: false
              says: The cash flows are not highly path dependent
              cite: 5.6.a
            - fact: non_linear_dependencies
              is: false
              says: Drivers of uncertainty have no significant non-linear interaction
              cite: 5.6.b
            - fact: management_actions_material
              is: false
              says: Management actions do not materially affect the cash flows
              cite: 5.6.c
            - fact: asymmetric_risks
              is: false
              says: No risk has a significantly asymmetric effect
              cite: 5.6.d
            - fact: behaviour_affects_options
              is: false
              says: Policyholder behaviour does not affect the value of options and guarantees
              cite: 5.6.e
            - fact: complex_risk_mitigation
              is: false
              says: No complex risk mitigation is used
              cite: 5.6.f
            - fact: bundled_covers
              is: false
              says: The policies do not bundle covers of different natures
              cite: 5.6.g
            - fact: complex_terms
              is: false
              says: The terms of the contracts are not complex
              cite: 5.6.h
        - id: signs_addressed
          says: All eight signs were considered, and those present are addressed
          all_of:
            - {fact: complexity_addressed, is: true}
            - id: path_dependent_answered
              fact: path_dependent
              given: true
              says: The question on path dependency is answered
            - id: non_linear_dependencies_answered
              fact: non_linear_dependencies
              given: true
              says: The question on non-linear interaction is answered
            - id: management_actions_material_answered
              fact: management_actions_material
              given: true
              says: The question on management actions is answered
            - id: asymmetric_risks_answered
              fact: asymmetric_risks
              given: true
              says: The question on asymmetric risks is answered
            - id: behaviour_affects_options_answered
              fact: behaviour_affects_options
              given: true
              says: The question on policyholder behaviour is answered
            - id: complex_risk_mitigation_answered
              fact: complex_risk_mitigation
              given: true
              says: The question on complex risk mitigation is answered
            - id: bundled_covers_answered
              fact: bundled_covers
              given: true
              says: The question on bundled covers is answered
            - id: complex_terms_answered
              fact: complex_terms
              given: true
              says: The question on complex terms is answered
    - id: model_error
      says: The model error is immaterial, or else unavoidable and allowed for
      cite: 5.9, 5.11, 5.12
      any_of:
        - {fact: model_error_immaterial, is: true, cite: "5.11"}
        - use: material_error_managed
    - id: back_testing
      says: Back-testing gives no cause to reassess the method, or it was reassessed
      cite: 5.16, 5.17
      readings: first_valuation
      any_of:
        - id: nothing_to_reassess
          says: Experience bears out past estimates, and the risks are as before
          all_of:
            - {fact: back_test_deviates, is: false, says: Back-testing shows no systematic deviation}
            - {fact: risk_profile_changed, is: false, says: The risk profile has not changed significantly}
        - id: nothing_to_test
          says: There is no past estimate to test
          all_of:
            - {fact: first_valuation, is: true}
            - id: no_deviation_reported
              fact: back_test_deviates
              is: false
              if_given: true
              says: No back-test is reported to deviate
        - {fact: reassessed, is: true}

- condition: material_error_managed
  says: A material model error is unavoidable, documented and allowed for
  cite: 5.13, 5.14
  all_of:
    - id: error_not_immaterial
      fact: model_error_immaterial
      is: false
      if_given: true
      says: The model error is not attested to be immaterial
    - {fact: no_better_method, is: true, cite: "5.12, 5.13"}
    - {fact: model_error_documented, is: true, cite: "5.13"}
    - {fact: uncertainty_allowed_for, is: true, cite: "5.13"}
    - {fact: assumptions_conservative, is: true, cite: "5.14"}

- limit: technical_provisions
  title: Model error in technical provisions
  cite: "5.11"
  bears_on: provisions
  summary: >-
    The Guidance Note sets no threshold. Where the firm has a materiality policy of its own, the errors
    of its simplified methods must together stay within it.
  policy: {relative_to: segments.gross_best_estimate}
  exempt_when: {use: material_error_managed}
  readings: own_policy

- method: own_method
  title: The insurer's own simplified method
  cite: "5.1"
  covers: ["5.2", "5.10", "5.15"]
  topic: Proportionality
  summary: >-
    Any method that gives a market-consistent value and is no more sophisticated than the risks require. The
    insurer describes it and supplies the amount.
  level: either
  limit: technical_provisions
  values_best_estimate: true
  fallback: true
  conditions:
    - use: proportionate
  records: [description]
  advice:
    - code: no_description
      unless: {fact: description, given: true}
      message: The method is not described, so a reader can't tell what was simplified.
      fix: Give a description of the method.
  examples:
    - given:
        amount: 18500000
        description: Expected loss ratios by underwriting year, discounted at risk-free rates
      verdict: permitted
    - {given: {description: null}, verdict: permitted, findings: no_description}
    - {given: {risks_assessed: false}, verdict: refused, fails: risks_assessed}
    - {given: {risks_assessed: null}, verdict: undetermined, fails: risks_assessed}
    - {given: {bundled_covers: true}, verdict: undetermined, fails: complexity}
    - {given: {path_dependent: null, complexity_addressed: true}, verdict: undetermined, fails: complexity}
    - {given: {path_dependent: true, complexity_addressed: false}, verdict: refused, fails: complexity}
    - given: {path_dependent: true, complexity_addressed: true}
      verdict: permitted
      findings: sign_path_dependent
    - {given: {non_linear_dependencies: null, complexity_addressed: true}, verdict: undetermined, fails: complexity}
    - {given: {non_linear_dependencies: true, complexity_addressed: false}, verdict: refused, fails: complexity}
    - given: {non_linear_dependencies: true, complexity_addressed: true}
      verdict: permitted
      findings: sign_non_linear_dependencies
    - {given: {management_actions_material: null, complexity_addressed: true}, verdict: undetermined, fails: complexity}
    - {given: {management_actions_material: true, complexity_addressed: false}, verdict: refused, fails: complexity}
    - given: {management_actions_material: true, complexity_addressed: true}
      verdict: permitted
      findings: sign_management_actions_material
    - {given: {asymmetric_risks: null, complexity_addressed: true}, verdict: undetermined, fails: complexity}
    - {given: {asymmetric_risks: true, complexity_addressed: false}, verdict: refused, fails: complexity}
    - given: {asymmetric_risks: true, complexity_addressed: true}
      verdict: permitted
      findings: sign_asymmetric_risks
    - {given: {behaviour_affects_options: null, complexity_addressed: true}, verdict: undetermined, fails: complexity}
    - {given: {behaviour_affects_options: true, complexity_addressed: false}, verdict: refused, fails: complexity}
    - given: {behaviour_affects_options: true, complexity_addressed: true}
      verdict: permitted
      findings: sign_behaviour_affects_options
    - {given: {complex_risk_mitigation: null, complexity_addressed: true}, verdict: undetermined, fails: complexity}
    - {given: {complex_risk_mitigation: true, complexity_addressed: false}, verdict: refused, fails: complexity}
    - given: {complex_risk_mitigation: true, complexity_addressed: true}
      verdict: permitted
      findings: sign_complex_risk_mitigation
    - {given: {bundled_covers: null, complexity_addressed: true}, verdict: undetermined, fails: complexity}
    - {given: {bundled_covers: true, complexity_addressed: false}, verdict: refused, fails: complexity}
    - given: {bundled_covers: true, complexity_addressed: true}
      verdict: permitted
      findings: sign_bundled_covers
    - {given: {complex_terms: null, complexity_addressed: true}, verdict: undetermined, fails: complexity}
    - {given: {complex_terms: true, complexity_addressed: false}, verdict: refused, fails: complexity}
    - given: {complex_terms: true, complexity_addressed: true}
      verdict: permitted
      findings: sign_complex_terms
    - {given: {model_error_assessment: null}, verdict: permitted, findings: error_assessment_not_recorded}
    - {given: {model_error_immaterial: false}, verdict: undetermined, fails: model_error}
    - about: A material error is allowed only with all four safeguards
      given:
        model_error_immaterial: false
        no_better_method: true
        model_error_documented: true
        uncertainty_allowed_for: true
        assumptions_conservative: true
      verdict: permitted
      findings: material_model_error
    - given:
        model_error_immaterial: false
        no_better_method: false
        model_error_documented: true
        uncertainty_allowed_for: true
        assumptions_conservative: true
      verdict: refused
      fails: model_error
    - given:
        model_error_immaterial: false
        no_better_method: true
        model_error_documented: false
        uncertainty_allowed_for: true
        assumptions_conservative: true
      verdict: refused
      fails: model_error
    - given:
        model_error_immaterial: false
        no_better_method: true
        model_error_documented: true
        uncertainty_allowed_for: false
        assumptions_conservative: true
      verdict: refused
      fails: model_error
    - given:
        model_error_immaterial: false
        no_better_method: true
        model_error_documented: true
        uncertainty_allowed_for: true
        assumptions_conservative: false
      verdict: refused
      fails: model_error
    - given: {back_test_deviates: true, first_valuation: false, reassessed: false}
      verdict: refused
      fails: back_testing
    - given: {risk_profile_changed: true, first_valuation: false, reassessed: false}
      verdict: refused
      fails: back_testing
    - about: Calling the valuation a first one does not excuse a back-test that deviates
      given: {back_test_deviates: true, first_valuation: true, reassessed: false}
      verdict: refused
      fails: back_testing
    - {given: {back_test_deviates: null}, verdict: undetermined, fails: back_testing}
    - {given: {back_test_deviates: true, reassessed: true}, verdict: permitted}
    - {given: {back_test_deviates: null, risk_profile_changed: null, first_valuation: true}, verdict: permitted}
    - about: An error exactly at the firm's own bound
      given: {estimated_error: 250000}
      submission: {materiality: {technical_provisions: {absolute: 250000}}}
      verdict: permitted
    - given: {estimated_error: 249999.99}
      submission: {materiality: {technical_provisions: {absolute: 250000}}}
      verdict: permitted
    - given: {estimated_error: 250000.01}
      submission: {materiality: {technical_provisions: {absolute: 250000}}}
      verdict: refused
    - about: Under a policy, an error that is not estimated permits nothing
      submission: {materiality: {technical_provisions: {absolute: 250000}}}
      verdict: undetermined
    - about: An unavoidable material error stands outside the firm's bound
      given:
        estimated_error: 900000
        model_error_immaterial: false
        no_better_method: true
        model_error_documented: true
        uncertainty_allowed_for: true
        assumptions_conservative: true
      submission: {materiality: {technical_provisions: {absolute: 250000}}}
      verdict: permitted
      findings: material_model_error
    - about: The four safeguards do not lift the bound from an error that is called immaterial
      given:
        estimated_error: 900000
        model_error_immaterial: true
        no_better_method: true
        model_error_documented: true
        uncertainty_allowed_for: true
        assumptions_conservative: true
      submission: {materiality: {technical_provisions: {absolute: 250000}}}
      verdict: refused

- reading: signs_of_complexity
  title: A sign of complexity does not bar a method
  cite: "5.6"
  text: >-
    The text asks the insurer to look for eight signs of complex risks, and does not say what follows from one.
    Here all eight must be answered. A sign that is present is reported, and the method passes only where the
    insurer attests that it is addressed.

- reading: first_valuation
  title: A first valuation needs no back-test
  cite: "5.16"
  text: >-
    Back-testing checks the estimates of past years, and a first valuation has none. In a later one, a back-test
    that is not reported is unknown: the method passes only if the risks and its error were assessed afresh.
    A back-test that is reported to deviate calls for that fresh assessment in any valuation.

- reading: most_appropriate
  title: The most refined method is presumed the most appropriate
  cite: "5.15"
  text: >-
    Of several proportionate methods the insurer must apply the most appropriate, which the text does not define.
    Here that is the most refined one that passes, unless the insurer records why a cruder one suits the risks better.

- reading: own_policy
  title: The firm's own policy only adds to the three steps
  cite: 5.11, 5.13
  text: >-
    The text does not require model error to be quantified, so without a materiality policy no limit applies. With
    one, each method needs an estimate of its error, and the errors are added with no offsetting. Keeping the
    policy replaces none of the three steps. A method whose error is accepted as material and unavoidable stands
    outside the policy, and is reported.
