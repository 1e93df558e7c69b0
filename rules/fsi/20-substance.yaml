# Chapter 1: substance over form. In each table the first row that fits decides.

- method: valuation_technique
  title: Life or non-life techniques
  cite: 1.A.1
  covers: [1.A.2, 1.A.3, 1.B.1]
  topic: Substance over form
  summary: Holds the techniques used against the nature of the segment's risks, whatever the form of its contracts.
  conditions:
    - {output: technique, is: {of: technique_used}, says: The technique that the substance calls for is the one used}
    - {output: side, is: {of: business}, says: The segment is classed as life or non-life by its substance}
  calculator: contracts.classification.technique
  parameters: {table: technique_table}
  examples:
    - given: {liability_nature: claims_experience, gives_rise_to_annuities: false, technique_used: non_life}
      verdict: permitted
      outputs: {technique: non_life}
    - {given: {technique_used: life}, verdict: refused, fails: technique}
    - {given: {business: life}, verdict: refused, fails: side}
    - {given: {gives_rise_to_annuities: true}, verdict: refused, fails: technique, outputs: {technique: both}}
    - {given: {gives_rise_to_annuities: true, technique_used: both}, verdict: permitted}
    - {given: {gives_rise_to_annuities: null}, verdict: undetermined, fails: [technique, side]}
    - {given: {liability_nature: life_risks, business: life, technique_used: life}, verdict: permitted}
    - {given: {liability_nature: non_life_annuities, business: life}, verdict: refused, fails: technique}

- parameter: technique_table
  label: Technique by the nature of the liability
  cite: 1.A.1
  value:
    - cite: 1.A.2
      when: {liability_nature: life_risks}
      technique: life
      side: life
      because: Risks such as mortality, survival and health call for life techniques
    - cite: 1.B.1
      when: {liability_nature: non_life_annuities}
      technique: life
      side: life
      because: Annuities take life techniques even where they arose from non-life policies
    - cite: 1.B.1
      when: {liability_nature: claims_experience, gives_rise_to_annuities: true}
      technique: both
      side: non_life
      because: The annuities are valued apart with life techniques, and the rest with non-life techniques
    - cite: 1.A.2
      when: {liability_nature: claims_experience, gives_rise_to_annuities: false}
      technique: non_life
      side: non_life
      because: A liability that follows the number and size of claims calls for non-life techniques

- method: non_life_annuities
  title: Annuities from non-life policies
  cite: 1.B.3
  covers: [1.B.3.a, 1.B.3.b]
  topic: Substance over form
  summary: Checks that annuities are valued apart, and that the run-off triangle follows one of two approaches.
  business: non_life
  conditions:
    - {fact: annuities_valued_apart, is: true, cite: 1.B.1}
    - {fact: annuities_valued_as_life, is: true, cite: 1.B.2}
    - {output: approach, is: {of: annuity_approach_used}, says: The triangle is built as the approach used requires}
    - {output: duties_done, is: true, says: The adjustments that go with the approach are made}
  calculator: contracts.classification.annuity_approach
  parameters: {table: annuity_approach_table}
  readings: payments_before_annuitisation
  examples:
    - given:
        annuities_valued_apart: true
        annuities_valued_as_life: true
        annuity_approach_used: lump_sum
        triangle_holds_annuity_payments: false
        triangle_holds_lump_sums: true
        triangle_holds_earlier_payments: true
        triangle_of_incurred_claims: true
        lump_sums_at_best_estimate: true
        lump_sums_reduce_case_reserves: true
      verdict: permitted
      outputs: {approach: lump_sum}
    - {given: {annuities_valued_apart: false}, verdict: refused, fails: annuities_valued_apart}
    - {given: {annuities_valued_as_life: false}, verdict: refused, fails: annuities_valued_as_life}
    - {given: {triangle_holds_annuity_payments: true}, verdict: refused, fails: approach, outputs: {approach: neither}}
    - {given: {triangle_holds_earlier_payments: false}, verdict: refused, fails: approach}
    - {given: {lump_sums_reduce_case_reserves: false}, verdict: refused, fails: duties_done}
    - {given: {lump_sums_reduce_case_reserves: null}, verdict: undetermined, fails: [approach, duties_done]}
    - {given: {lump_sums_reduce_case_reserves: null, triangle_of_incurred_claims: false}, verdict: permitted}
    - given:
        annuity_approach_used: excluded
        triangle_holds_lump_sums: false
        triangle_holds_earlier_payments: false
        unagreed_annuities_added: true
      verdict: permitted
      outputs: {approach: excluded}
    - given:
        annuity_approach_used: excluded
        triangle_holds_lump_sums: false
        triangle_holds_earlier_payments: false
        unagreed_annuities_added: false
      verdict: refused
      fails: duties_done
    - about: A triangle that keeps the earlier payments and has no lump sums follows neither approach
      given: {annuity_approach_used: excluded, triangle_holds_lump_sums: false, unagreed_annuities_added: true}
      verdict: refused
      fails: approach
      outputs: {approach: neither}

- reading: payments_before_annuitisation
  title: Payments made before a claim became an annuity
  cite: 1.B.3.a, 1.B.3.b
  text: >-
    The first approach keeps every cash flow that relates to the annuities out of the triangle. We count payments
    made before and at annuitisation among them, since the text names keeping them as what sets the second apart.

- parameter: annuity_approach_table
  label: Approach to annuities by what the triangle holds
  cite: 1.B.3
  value:
    - cite: 1.B.3
      when: {triangle_holds_annuity_payments: true}
      approach: neither
      because: Both approaches keep the instalments of annuities in payment out of the triangle
    - cite: 1.B.3.a
      when: {triangle_holds_lump_sums: false, triangle_holds_earlier_payments: true}
      approach: neither
      because: Without lump sums, the payments before and at annuitisation must leave the triangle too
    - cite: 1.B.3.a
      when: {triangle_holds_lump_sums: false, triangle_holds_earlier_payments: false}
      approach: excluded
      because: The triangle holds no payment of any kind on claims that became annuities
      asks: {unagreed_annuities_added: An estimate is added for annuities not yet reported or not yet agreed}
    - cite: 1.B.3.b
      when: {triangle_holds_lump_sums: true, triangle_holds_earlier_payments: false}
      approach: neither
      because: With lump sums, the payments before and at annuitisation must stay in the triangle
    - cite: 1.B.3.b
      when: {triangle_holds_lump_sums: true, triangle_holds_earlier_payments: true, triangle_of_incurred_claims: true}
      approach: lump_sum
      because: Each agreed annuity enters a triangle of incurred claims as one payment
      asks:
        lump_sums_at_best_estimate: Each lump sum is the annuity's best estimate at annuitisation
        lump_sums_reduce_case_reserves: Each lump sum reduces the case reserves at that date
    - cite: 1.B.3.b
      when: {triangle_holds_lump_sums: true, triangle_holds_earlier_payments: true, triangle_of_incurred_claims: false}
      approach: lump_sum
      because: Each agreed annuity enters a triangle of paid claims as one payment
      asks: {lump_sums_at_best_estimate: Each lump sum is the annuity's best estimate at annuitisation}
