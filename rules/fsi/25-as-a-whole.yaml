# Chapter 4: technical provisions as a whole. The first row that fits decides.

- method: provisions_as_a_whole
  title: As a whole, or best estimate plus risk margin
  cite: "4.1"
  covers: [4.1.a, 4.1.b, "4.2", 4.2.a, 4.2.b, 4.2.c, "4.3"]
  topic: Technical provisions as a whole
  summary: Decides whether financial instruments replicate a cash flow reliably, and holds that against the basis used.
  per_row: obligation_parts
  conditions:
    - {output: basis, is: {of: basis_used}, says: The basis that the guidance gives is the one used}
  calculator: contracts.classification.as_a_whole
  parameters: {table: as_a_whole_table}
  examples:
    - about: First example of 4.3, the market value of an equity portfolio
      given:
        obligation_parts:
          - {part: Equity portfolio, replication: portfolio_value, servicing_expense: false,
             depends_on_behaviour: false, depends_on_biometrics: false, market_values_observable: true,
             basis_used: whole}
      verdict: permitted
      outputs: {basis: whole}
    - about: First example, where the portfolio is delivered
      given:
        obligation_parts:
          - {part: Equity portfolio, replication: portfolio_delivered, servicing_expense: false,
             depends_on_behaviour: false, depends_on_biometrics: false, market_values_observable: true,
             basis_used: whole}
      verdict: permitted
      outputs: {basis: whole}
    - about: First example, where one asset has no reliable market value
      given:
        obligation_parts:
          - {part: Equity portfolio, replication: portfolio_value, servicing_expense: false,
             depends_on_behaviour: false, depends_on_biometrics: false, market_values_observable: false,
             basis_used: whole}
      verdict: refused
      fails: basis
    - about: First example, its fixed expenses
      given:
        obligation_parts:
          - {part: Fixed expenses, servicing_expense: true, basis_used: separately}
      verdict: permitted
      outputs: {basis: separately}
    - about: Second example, replicating assets from a third party
      given:
        obligation_parts:
          - {part: Structured benefit, replication: third_party, servicing_expense: false,
             depends_on_behaviour: false, depends_on_biometrics: false, market_values_observable: true,
             basis_used: separately}
      verdict: permitted
      outputs: {basis: separately}
    - about: Third example, term assurance
      given:
        obligation_parts:
          - {part: Term assurance, depends_on_biometrics: true, basis_used: separately}
      verdict: permitted
      outputs: {basis: separately}
    - about: Third example, discretionary participation
      given:
        obligation_parts:
          - {part: With-profit benefits, depends_on_behaviour: true, basis_used: separately}
      verdict: permitted
      outputs: {basis: separately}
    - about: Fourth example, replication by a reinsurer
      given:
        obligation_parts:
          - {part: Reinsured benefit, replication: reinsurance, basis_used: separately}
      verdict: permitted
      outputs: {basis: separately}
    - about: Fifth example, the units of a linked policy
      given:
        obligation_parts:
          - {part: Unit fund, replication: portfolio_value, servicing_expense: false, depends_on_behaviour: false,
             depends_on_biometrics: false, market_values_observable: true, basis_used: whole}
      verdict: permitted
      outputs: {basis: whole}
    - about: Fifth example, its expenses
      given:
        obligation_parts:
          - {part: Policy expenses, replication: portfolio_value, servicing_expense: true,
             depends_on_behaviour: false, depends_on_biometrics: false, market_values_observable: true,
             basis_used: whole}
      verdict: refused
      fails: basis
    - about: An unanswered bar doesn't permit
      given:
        obligation_parts:
          - {part: Equity portfolio, replication: portfolio_value, servicing_expense: false,
             depends_on_biometrics: false, market_values_observable: true, basis_used: whole}
      verdict: undetermined
      fails: basis
    - about: The guidance has no test for other cases
      given:
        obligation_parts:
          - {part: Equity portfolio, replication: other_instruments, servicing_expense: false,
             depends_on_behaviour: false, depends_on_biometrics: false, market_values_observable: true,
             basis_used: whole}
      verdict: undetermined
      fails: basis

- parameter: as_a_whole_table
  label: What can be calculated as a whole
  cite: 4.1, 4.2, 4.3
  value:
    - cite: 4.2.c
      when: {servicing_expense: true}
      basis: separately
      because: Servicing expenses can't be replicated reliably
    - cite: 4.2.b
      when: {depends_on_biometrics: true}
      basis: separately
      because: Cash flows that depend on mortality, sickness, disability or morbidity can't be replicated reliably
    - cite: 4.2.a
      when: {depends_on_behaviour: true}
      basis: separately
      because: Cash flows that depend on policyholders' use of options can't be replicated reliably
    - cite: "4.3"
      when: {replication: third_party}
      basis: separately
      because: Assets that a third party provides bring default and concentration risk
    - cite: "4.3"
      when: {replication: reinsurance}
      basis: separately
      because: Reinsurance is not a financial instrument, and brings default and concentration risk
    - cite: "4.1"
      when: {replication: not_replicated}
      basis: separately
      because: No financial instruments replicate the cash flows
    - cite: 4.1, 4.3
      when: {market_values_observable: false}
      basis: separately
      because: Not every asset has a reliable, observable market value
    - cite: 4.1.a
      when: {replication: portfolio_delivered, market_values_observable: true}
      basis: whole
      because: The benefit is the delivery of instruments that have reliable market values
    - cite: 4.1.b
      when: {replication: portfolio_value, market_values_observable: true}
      basis: whole
      because: The benefit depends only on the reliable market value of a portfolio when it is paid
    - cite: "4.1"
      when: {replication: other_instruments}
      undecided: true
      because: The guidance leaves room for very few other cases and gives no test for them; see section 15 of FSI 2.2
