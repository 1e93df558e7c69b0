# Chapter 2, parts A and B: the contract boundary of a product. The first row that fits decides.
# A date that the contract lacks (its end, if it is open-ended; a review, if there is no such right) never comes,
# and a boundary that never comes is the long one.

- condition: boundary_agrees
  all_of:
    - output: run_off
      is: {of: run_off_used}
      says: A long boundary is used where the guidance calls for one, and only there
    - id: boundary
      says: The boundary used ends when the guidance says
      any_of:
        - {output: boundary, is: {of: boundary_used}, says: The boundary used has the guidance's date}
        - {output: run_off, is: true, says: The boundary is long and has no date}
    - {output: duties_done, is: true, says: The valuation does what else the paragraph asks}
    - {fact: limitations_considered, is: true, cite: 2.A.2}

- method: contract_boundary
  title: Contract boundary
  cite: 2.B.1
  covers:
    [2.A.1, 2.B.1.a, 2.B.1.a.i, 2.B.1.b, 2.B.1.b.i, 2.B.1.b.ii, 2.B.1.c, 2.B.1.d, 2.B.1.d.i, 2.B.1.d.ii, 2.B.1.d.iii,
     2.B.1.e, 2.B.1.e.i, 2.B.1.e.ii, 2.B.1.e.iii, 2.B.1.f, 2.B.1.f.i, 2.B.1.g, 2.B.1.g.i, 2.B.1.h, 2.B.1.h.i,
     2.B.1.i, 2.B.1.i.i]
  topic: Contract boundaries
  summary: Finds the contract boundary from the product's type and terms, and holds it against the one used.
  per_row: product_boundaries
  conditions:
    - use: boundary_agrees
  calculator: contracts.boundaries.of_product
  parameters: {table: product_boundary_table}
  readings: boundary_gaps
  examples:
    - given:
        product_boundaries:
          - {product: Monthly motor, product_type: non_life, one_month_notice: true, open_ended: true,
             all_cover_included: true, limitations_considered: true, run_off_used: false, boundary_used: 2026-01-31}
      verdict: permitted
      outputs: {boundary: "2026-01-31", run_off: false}
    - given:
        product_boundaries:
          - {product: Monthly motor, product_type: non_life, one_month_notice: true, open_ended: true,
             all_cover_included: true, limitations_considered: true, run_off_used: false, boundary_used: 2026-02-01}
      verdict: refused
      fails: boundary
    - given:
        product_boundaries:
          - {product: Whole life, product_type: individual_risk, reprices_as_new: false, open_ended: true,
             actions_allowed_for: true, limitations_considered: true, run_off_used: false, boundary_used: 2035-12-31}
      verdict: refused
      fails: run_off
    - given:
        product_boundaries:
          - {product: Whole life, product_type: individual_risk, reprices_as_new: false, open_ended: true,
             actions_allowed_for: true, limitations_considered: true, run_off_used: true}
      verdict: permitted
    - given:
        product_boundaries:
          - {product: Unit plan, product_type: linked, valued_at_unit_price: false,
             limitations_considered: true, run_off_used: false, boundary_used: 2025-12-31}
      verdict: refused
      fails: duties_done
    - given:
        product_boundaries:
          - {product: Unit plan, product_type: linked, valued_at_unit_price: true,
             limitations_considered: false, run_off_used: false, boundary_used: 2025-12-31}
      verdict: refused
      fails: limitations_considered
    - given:
        product_boundaries:
          - {product: Monthly motor, product_type: non_life, open_ended: true,
             all_cover_included: true, limitations_considered: true, run_off_used: false, boundary_used: 2026-01-31}
      verdict: undetermined
      fails: [run_off, boundary, duties_done]

- parameter: product_boundary_table
  label: Contract boundary by type of product
  cite: 2.B.1
  value:
    - cite: 2.B.1.a.i
      when: {product_type: linked}
      boundary: valuation_date
      because: A linked policy has a zero boundary
      asks: {valued_at_unit_price: The value is the number of units times the unit price at the valuation date}
    - cite: 2.B.1.b.ii
      when: {product_type: investment, open_ended: true, can_review: false, can_terminate: false}
      boundary: never
      because: The insurer can neither change nor end this open-ended contract
      asks: &persistency {persistency_drives_run_off: Persistency assumptions drive the run-off}
    - cite: 2.B.1.b.ii
      when: {product_type: investment, open_ended: true, can_review: false, can_terminate: true}
      boundary: termination_date
      because: The insurer can't change this open-ended contract, but can end it
      asks: &balance {account_balance_paid: The full projected account balance is paid out at the boundary}
    - cite: 2.B.1.b.i
      when: {product_type: investment}
      boundary: {earlier_of: [review_date, contract_end]}
      because: It ends when the insurer alone can change the conditions, and no later than the contract
      asks: *balance
    - cite: 2.B.1.c
      when: {product_type: annuity_option}
      boundary: underlying_boundary
      because: A guaranteed annuity option doesn't extend the retirement annuity's boundary
      asks: {option_valued: The best estimate holds the option's value during the term}
    - cite: 2.B.1.d.iii
      when: {product_type: guaranteed_investment, open_ended: true, can_review: false, can_terminate: false}
      boundary: never
      because: The insurer can neither change nor end this open-ended policy
      asks: *persistency
    - cite: 2.B.1.d.iii
      when: {product_type: guaranteed_investment, open_ended: true, can_review: false, can_terminate: true}
      boundary: {later_of: [termination_date, guarantee_end]}
      because: It ends when the insurer can end the policy or, if later, with the guarantee
      asks: *balance
    - cite: 2.B.1.d.i
      when: {product_type: guaranteed_investment, guarantee_open_ended: true}
      boundary: contract_end
      because: The guarantee lasts as long as the policy
      asks: *balance
    - cite: 2.B.1.d.i, 2.B.1.d.ii
      when: {product_type: guaranteed_investment}
      boundary: {later_of: [{earlier_of: [review_date, contract_end]}, guarantee_end]}
      because: It ends when the insurer alone can change the conditions within the term or, if later, with the guarantee
      asks: *balance
    - cite: 2.B.1.e.ii, 2.B.1.e.iii
      when: {product_type: individual_risk, reprices_as_new: true, can_reunderwrite: true}
      boundary: {earlier_of: [review_date, contract_end]}
      because: Each policy can be repriced and underwritten as a new one, so it ends at that review, within the term
      asks: &actions {actions_allowed_for: Likely management actions and policyholder behaviour are allowed for}
    - cite: 2.B.1.e.i, 2.B.1.e.ii
      when: {product_type: individual_risk}
      boundary: contract_end
      because: Without the right both to reprice and to underwrite each policy again, it is the contract term
      asks: *actions
    - cite: 2.B.1.f.i, 2.B.1.g.i
      when: {product_type: [grouped_individual_risk, group_life], rates_guaranteed_longer: true}
      boundary: {earlier_of: [{later_of: [review_date, rate_guarantee_end]}, contract_end]}
      because: The rates are guaranteed beyond the next review, so it ends with that guarantee, within the term
    - cite: 2.B.1.f.i
      when: {product_type: grouped_individual_risk, rates_guaranteed_longer: false}
      boundary: {earlier_of: [review_date, contract_end]}
      because: As for group life, it ends at the next review, within the term
    - cite: 2.B.1.g.i
      when: {product_type: group_life, rates_guaranteed_longer: false}
      boundary: {earlier_of: [review_date, contract_end]}
      because: It ends at the scheme's next review, within the term
    - cite: 2.B.1.h.i
      when: {product_type: non_life, one_month_notice: true}
      boundary: {earlier_of: [{months: 1, after: valuation_date}, contract_end]}
      because: The insurer can reprice on one month's notice, so it is one month, within the term
      asks: &cover {all_cover_included: All cash flows from cover within the boundary are included}
    - cite: 2.B.1.h.i
      when: {product_type: non_life, one_month_notice: false}
      boundary: {earlier_of: [review_date, contract_end]}
      because: It ends when the rates can next be reviewed, within the term
      asks: *cover
    - cite: 2.B.1.i.i
      when: {product_type: loyalty_benefit, follows_main_policy: true}
      boundary: underlying_boundary
      because: The benefit is repriced and ended as the main policy is, so it shares that boundary
      asks: &apart {valued_separately: The benefit is valued apart from the main benefit}
    - cite: 2.B.1.i.i, 2.A.1
      when: {product_type: loyalty_benefit, follows_main_policy: false}
      boundary: {earlier_of: [review_date, contract_end]}
      because: The benefit has a boundary of its own, when its conditions can be changed, within its term
      asks: *apart

- reading: boundary_gaps
  title: Contract boundaries where the guidance is silent
  cite: 2.B.1
  text: >-
    The contractual end caps a review date for every product, though the text says so only for some. An open-ended
    investment policy that the insurer can end but not change has its boundary when it can be ended. An individual risk
    policy has a boundary shorter than its term only with both rights of 2.B.1.e.ii, however its premiums are set.
    A month runs from the valuation date, and from the last day of one month to the last day of the next.
