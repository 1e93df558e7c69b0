# Conditions that several simplifications of the SCR share.

- condition: eligible_captive
  says: The undertaking is a captive that may use the simplifications for captives
  cite: Art 89
  all_of:
    - {fact: is_captive, is: true}
    - {fact: insureds_all_group_entities, is: true, cite: Art 89(a)}
    - {fact: underlying_insureds_all_group_entities, is: true, cite: Art 89(b)}
    - {fact: no_compulsory_liability, is: true, cite: Art 89(c)}

- condition: sound_grouping
  says: The policies are soundly grouped
  cite: Art 35
  all_of:
    - {fact: group_risks_similar, is: true, cite: Art 35(a)}
    - {fact: grouping_preserves_risk_and_expenses, is: true, cite: Art 35(b)}
    - {fact: grouping_matches_per_policy_result, is: true, cite: Art 35(c)}

- condition: since_2019
  fact: valuation_date
  at_least: 2019-07-08
  says: The amendment that brought in this article is in force
  cite: Regulation 2019/981

- condition: formula_since_2019
  id: since_2019
  fact: valuation_date
  at_least: 2019-07-08
  says: The amendment that gave the formula this form is in force
  cite: Regulation 2019/981
  otherwise_unknown: Before 8 July 2019 the article had another formula, which Proportia doesn't hold.
