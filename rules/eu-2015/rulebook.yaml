rulebook: eu-2015
title: Solvency II, to 29 January 2027
status: law
source: >-
  Directive 2009/138/EC; Commission Delegated Regulation (EU) 2015/35, with the changes of Regulation (EU) 2019/981; and
  EIOPA's Guidelines on the valuation of technical provisions
notice: >-
  The Regulation is law in the EU; EIOPA's Guidelines are guidance. Neither sets a threshold for simplified methods: each
  method's error is held against the firm's own view of what is material. A method that passes is not thereby approved
  by a supervisor.
audience: Insurers and reinsurers in the EU, for valuation dates to 29 January 2027.
currency: EUR
exchange_rate: eur_rate
jurisdiction: eu
cites: {scr_not_covered: Directive Art 138, default: "Art 56, Art 88", back_test_deviates: Directive Art 83, best_estimate_differs: Art 264, register_incomplete: Art 265}
family: eu
applies_from: 2016-01-01
applies_to: 2027-01-29
links:
  - cites: 'Art (\d+[a-z]?)\b.*'
    url: 'https://eur-lex.europa.eu/legal-content/EN/TXT/HTML/?uri=CELEX:02015R0035-20241114#art_\1'
  - cites: 'Annex [IVX]+'
    url: 'https://eur-lex.europa.eu/legal-content/EN/TXT/HTML/?uri=CELEX:02015R0035-20241114'
  - cites: 'Directive Art (\d+[a-z]?)\b.*'
    url: 'https://eur-lex.europa.eu/legal-content/EN/TXT/HTML/?uri=CELEX:02009L0138-20250117#art_\1'
  - cites: 'Directive Annex [IVX]+'
    url: 'https://eur-lex.europa.eu/legal-content/EN/TXT/HTML/?uri=CELEX:02009L0138-20250117'
  - cites: '(Guideline \d+|Technical Annex [IVX]+)\b.*'
    url: 'https://www.eiopa.europa.eu/publications/guidelines-valuation-technical-provisions_en'
example: eu-insurer.yaml
every_method:
  advice:
    - code: no_materiality_policy
      when: {use: judged_without_policy}
      message: >-
        The firm has set no materiality policy, so its attestation alone decides that the error is immaterial, and
        nothing bounds the errors of its methods together.
      fix: Set a materiality policy, and estimate each method's error.
      cite: Art 56(4), Art 88(2)
    - code: material_error_not_weighed
      limit: technical_provisions
      when:
        all_of:
          - {fact: error_material, is: true}
          - {fact: no_more_accurate_method, is: true}
      unless:
        all_of:
          - {fact: model_error_documented, is: true}
          - {fact: uncertainty_allowed_for, is: true}
      message: >-
        A material error is called unavoidable, and nothing shows that it is documented and allowed for in the SCR and
        the risk margin.
      fix: Document the error and its effect on solvency, and attest both.
      cite: Guideline 49
example_facts:
  risks_assessed: true
  error_evaluated: true
  error_material: false
