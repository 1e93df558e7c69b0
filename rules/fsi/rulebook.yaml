rulebook: fsi
title: South African guidance on technical provisions
status: guidance
source: Prudential Authority of South Africa, Guidance Note FSI GN 2.2, Valuation of Technical Provisions
notice: >-
  The Financial Soundness Standards for Insurers have the force of law. This Guidance Note does not: an insurer may
  show in other ways that it meets them. The Standards themselves are not tested here, and a method that passes is
  not thereby approved by the Prudential Authority.
audience: South African insurers that value technical provisions by simplified methods under FSI 2.2.
currency: ZAR
jurisdiction: south_africa
cites: {default: Chapter 5, back_test_deviates: "5.16", error_not_assessed: "5.9, 5.10", error_over_policy: "5.11"}
links:
  - cites: 'EIOPA (Guideline \d+|Technical Annex [IVX]+)\b.*'
    url: 'https://www.eiopa.europa.eu/publications/guidelines-valuation-technical-provisions_en'
example: south-african-insurer.yaml
cruder_needs:
  fact: cruder_method_reason
  given: true
  says: A reason is recorded for preferring this method to a more refined one
  cite: "5.15"
  readings: most_appropriate
every_method:
  advice:
    - code: material_model_error
      when: {use: material_error_managed}
      message: >-
        The model error is not attested to be immaterial. The method rests on the exception for cases where no
        better method can be applied.
      fix: Keep the alternatives under review, and adopt a better method once it is practical.
      cite: 5.13, 5.14
    - code: error_assessment_not_recorded
      unless: {fact: model_error_assessment, given: true}
      message: How the model error was assessed is not recorded.
      fix: Say whether it was by expert judgement, sensitivity analysis, comparison, statistics or back-testing.
      cite: "5.10"
    - code: sign_path_dependent
      when: {fact: path_dependent, is: true}
      message: "A sign of complexity is present: the cash flows are highly path dependent."
      fix: Check that the evidence shows how the method allows for it.
      cite: 5.6.a
    - code: sign_non_linear_dependencies
      when: {fact: non_linear_dependencies, is: true}
      message: "A sign of complexity is present: drivers of uncertainty interact in a significant, non-linear way."
      fix: Check that the evidence shows how the method allows for it.
      cite: 5.6.b
    - code: sign_management_actions_material
      when: {fact: management_actions_material, is: true}
      message: "A sign of complexity is present: future management actions materially affect the cash flows."
      fix: Check that the evidence shows how the method allows for it.
      cite: 5.6.c
    - code: sign_asymmetric_risks
      when: {fact: asymmetric_risks, is: true}
      message: "A sign of complexity is present: risks have a significantly asymmetric effect on the cash flows."
      fix: Check that the evidence shows how the method allows for it.
      cite: 5.6.d
    - code: sign_behaviour_affects_options
      when: {fact: behaviour_affects_options, is: true}
      message: "A sign of complexity is present: policyholder behaviour affects the value of options and guarantees."
      fix: Check that the evidence shows how the method allows for it.
      cite: 5.6.e
    - code: sign_complex_risk_mitigation
      when: {fact: complex_risk_mitigation, is: true}
      message: "A sign of complexity is present: a complex risk mitigation instrument is used."
      fix: Check that the evidence shows how the method allows for it.
      cite: 5.6.f
    - code: sign_bundled_covers
      when: {fact: bundled_covers, is: true}
      message: "A sign of complexity is present: the policies bundle covers of different natures."
      fix: Check that the evidence shows how the method allows for it.
      cite: 5.6.g
    - code: sign_complex_terms
      when: {fact: complex_terms, is: true}
      message: "A sign of complexity is present: the terms of the contracts are complex."
      fix: Check that the evidence shows how the method allows for it.
      cite: 5.6.h
example_facts:
  risks_assessed: true
  path_dependent: false
  non_linear_dependencies: false
  management_actions_material: false
  asymmetric_risks: false
  behaviour_affects_options: false
  complex_risk_mitigation: false
  bundled_covers: false
  complex_terms: false
  model_error_immaterial: true
  model_error_assessment: Compared with a full calculation on a sample of the business
  back_test_deviates: false
  risk_profile_changed: false
