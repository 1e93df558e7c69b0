# Chapter 2, part C: the contract boundary of reinsurance. The table reads as that for products does.

- method: reinsurance_boundary
  title: Contract boundary of reinsurance
  cite: 2.C.1, 2.C.2, 2.C.3
  covers: [2.C.2.a, 2.C.2.b, 2.C.2.c, 2.C.3.a, 2.C.3.b]
  topic: Contract boundaries
  summary: Finds the boundary of reinsurance ceded or accepted from its terms, and holds it against the one used.
  per_row: treaty_boundaries
  conditions:
    - use: boundary_agrees
    - {fact: profit_commission_included, is: true, cite: "2.C.1, 2.C.2.d, 2.C.3.d"}
  calculator: contracts.boundaries.of_treaty
  parameters: {table: treaty_boundary_table}
  readings: treaty_rates_not_raised
  examples:
    - given:
        treaty_boundaries:
          - {treaty: Motor quota share, treaty_type: ceded, underlying_run_off: false, underlying_boundary: 2026-01-31,
             profit_commission_included: true, limitations_considered: true, run_off_used: false,
             boundary_used: 2026-01-31}
      verdict: permitted
      outputs: {boundary: "2026-01-31"}
    - given:
        treaty_boundaries:
          - {treaty: Motor quota share, treaty_type: ceded, underlying_run_off: false,
             underlying_boundary: 2026-01-31, profit_commission_included: true, limitations_considered: true,
             run_off_used: false, boundary_used: 2026-12-31}
      verdict: refused
      fails: boundary
    - given:
        treaty_boundaries:
          - {treaty: Motor quota share, treaty_type: ceded, underlying_run_off: true,
             profit_commission_included: true, limitations_considered: true, run_off_used: false,
             boundary_used: 2026-01-31}
      verdict: refused
      fails: run_off
    - given:
        treaty_boundaries:
          - {treaty: Motor quota share, treaty_type: ceded, underlying_run_off: false,
             underlying_boundary: 2026-01-31, profit_commission_included: false, limitations_considered: true,
             run_off_used: false, boundary_used: 2026-01-31}
      verdict: refused
      fails: profit_commission_included
    - given:
        treaty_boundaries:
          - {treaty: Motor quota share, treaty_type: ceded, underlying_run_off: false,
             underlying_boundary: 2026-01-31, profit_commission_included: true, limitations_considered: false,
             run_off_used: false, boundary_used: 2026-01-31}
      verdict: refused
      fails: limitations_considered
    - given:
        treaty_boundaries:
          - {treaty: Property surplus, treaty_type: non_life_accepted, profit_commission_included: true,
             limitations_considered: true, run_off_used: false, boundary_used: 2026-01-31, can_review: false,
             open_ended: false, contract_end: 2026-01-31, recognised_in_time: false}
      verdict: refused
      fails: duties_done

- parameter: treaty_boundary_table
  label: Contract boundary by type of reinsurance
  cite: 2.C.1, 2.C.2, 2.C.3
  value:
    - cite: 2.C.1
      when: {treaty_type: ceded}
      boundary: underlying_boundary
      because: Recoverables follow the boundary of the underlying insurance contract
    - cite: 2.C.2.b
      when: {treaty_type: life_accepted, cedant_chooses_at_review: true, rate_increase_expected: false}
      boundary: contract_end
      because: The rates are not expected to rise, so it is the contract term
      asks: &shocks {reviewed_for_shocks: The choice of boundary is reviewed under each SCR shock}
    - cite: 2.C.2.b
      when: {treaty_type: life_accepted, cedant_chooses_at_review: true, profitable: true}
      boundary: contract_end
      because: The treaty is profitable to the reinsurer, so it is the term of the underlying contracts
      asks: *shocks
    - cite: 2.C.2.b
      when:
        {treaty_type: life_accepted, cedant_chooses_at_review: true, profitable: false, rate_increase_expected: true}
      boundary: {earlier_of: [review_date, contract_end]}
      because: The treaty is unprofitable and its rates are expected to rise, so it ends at the next review
      asks: *shocks
    - cite: 2.C.2.a
      when: {treaty_type: life_accepted, cedant_chooses_at_review: false, can_compel_premiums: true}
      boundary:
        earlier_of: [{later_of: [{earlier_of: [review_date, termination_date]}, compelled_until]}, contract_end]
      because: It runs past the reinsurer's right to change or end the contract for as long as premiums can be compelled
    - cite: 2.C.2.a
      when: {treaty_type: life_accepted, cedant_chooses_at_review: false, can_compel_premiums: false}
      boundary: {earlier_of: [review_date, termination_date, contract_end]}
      because: It ends when the reinsurer alone can change or end the contract, within the term
    - cite: 2.C.2.c
      when: {treaty_type: group_life_accepted, renews_automatically: true, cancellation_date_passed: true}
      boundary: {months: new_rate_months, after: renewal_date}
      because: The renewal can no longer be cancelled, so it runs on for as long as the new rate is guaranteed
    - cite: 2.C.2.c
      when: {treaty_type: group_life_accepted}
      boundary: renewal_date
      because: Group life reinsurance ends at the next renewal
    - cite: 2.C.3.a, 2.C.3.b
      when: {treaty_type: non_life_accepted}
      boundary: {earlier_of: [review_date, contract_end]}
      because: It ends when the reinsurer alone can change the conditions, within the term
      asks: {recognised_in_time: "The contract is recognised when the risk starts, or on commitment if it is onerous"}

- reading: treaty_rates_not_raised
  title: A life treaty whose rates can be reviewed
  cite: 2.C.2.a, 2.C.2.b
  text: >-
    Our copy speaks of rates that will not be "used". We read "increased", as in the sentence before it. Where the
    cedant may leave or stay after a review, 2.C.2.b decides in place of 2.C.2.a. Where premiums can be compelled, the
    boundary runs for as long as they can be. No review date or compelled premium carries it past the contract term.

- paragraph: 2.C.3.c
  says: It observes that insurer and reinsurer may reach different boundaries. Each is assessed on its own contract.
