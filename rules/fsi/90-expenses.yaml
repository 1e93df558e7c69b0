# Chapter 9: expenses. The first row that fits decides.

- method: expense_bucket
  title: Bucket and projection of an expense
  cite: "9.5"
  covers: ["9.1", 9.5.a, 9.5.b, 9.5.c, 9.6.a, 9.6.b, 9.6.c, 9.6.d, 9.7.a, 9.7.b, 9.7.c]
  topic: Expenses
  summary: Puts an expense into one of three buckets, says whether it must be projected, and checks its treatment.
  level: undertaking
  per_row: expense_items
  conditions:
    - {output: bucket, is: {of: bucket_used}, says: The bucket that the guidance gives is the one used}
    - {fact: bucket_reason, given: true, cite: "9.8", says: The insurer gives its reason for the bucket}
    - id: projected
      says: The expense is projected where it must be
      cite: 9.6, 9.7, 9.9, 9.10
      any_of:
        - {fact: in_projection, is: true}
        - {output: must_project, is: false, says: The guidance doesn't require it there}
        - id: exclusion_justified
          says: It is a maintenance expense, and the insurer justifies leaving it out
          cite: "9.10"
          all_of:
            - {id: is_maintenance, fact: bucket_used, is: maintenance, says: It is a maintenance expense}
            - {fact: exclusion_reason, given: true, says: The insurer says why leaving it out serves its policyholders}
    - {output: duties_done, is: true, cite: 9.7.c, says: A once-off cost that must be projected has a fitting duration}
    - id: allocated
      says: The expense reaches the segments on a sound basis
      cite: 9.1, 9.2
      any_of:
        - id: direct_expense
          says: It is a direct expense
          all_of:
            - {fact: direct, is: true}
            - fact: nature
              one_of: [outset, administration, investment_management, claims_management, future_acquisition, other_servicing]
              says: It is not a once-off cost
              cite: 9.1.b
        - {fact: allocated_economically, is: true}
  calculator: contracts.expense_analysis.bucket
  parameters: {table: expense_bucket_table}
  readings: [expense_buckets, maintenance_left_out]
  advice:
    - code: maintenance_left_out
      message: A maintenance expense is left out of the projection, on the insurer's own justification.
      fix: Be ready to show the supervisor that this serves the policyholders.
      cite: "9.10"
      when: {all_of: [{fact: in_projection, is: false}, {fact: exclusion_reason, given: true}]}
    - code: depreciation_not_projected
      message: A capitalised project is left out of the projection.
      fix: Consider whether its future depreciation charges belong there.
      cite: 9.7.b
      when:
        all_of:
          - {fact: capitalised, is: true}
          - {fact: in_projection, is: false}
          - {fact: future_initiative_only, is: false}
  examples:
    - given:
        expense_items:
          - {expense: Policy administration, cost: 4200000, nature: administration, bucket_used: maintenance,
             bucket_reason: It services policies in force, in_projection: true, direct: true}
      verdict: permitted
      outputs: {bucket: maintenance, must_project: true}
    - given:
        expense_items:
          - {expense: Policy administration, cost: 4200000, nature: administration, bucket_used: once_off,
             bucket_reason: It services policies in force, in_projection: true, direct: true}
      verdict: refused
      fails: bucket
    - given:
        expense_items:
          - {expense: Policy administration, cost: 4200000, nature: administration, bucket_used: maintenance,
             in_projection: true, direct: true}
      verdict: undetermined
      fails: bucket_reason
    - given:
        expense_items:
          - {expense: Policy administration, cost: 4200000, nature: administration, bucket_used: maintenance,
             bucket_reason: It services policies in force, in_projection: false, direct: true}
      verdict: undetermined
      fails: projected
    - given:
        expense_items:
          - {expense: Policy administration, cost: 4200000, nature: administration, bucket_used: maintenance,
             bucket_reason: It services policies in force, in_projection: false, direct: true,
             exclusion_reason: The parent bears it under a binding agreement}
      verdict: permitted
      findings: maintenance_left_out
    - given:
        expense_items:
          - {expense: Policy administration, cost: 4200000, nature: administration, bucket_used: maintenance,
             bucket_reason: It services policies in force, in_projection: true, direct: false,
             allocated_economically: false}
      verdict: refused
      fails: allocated
    - given:
        expense_items:
          - {expense: New claims system, cost: 4200000, nature: once_off, bucket_used: once_off,
             bucket_reason: A single project, in_projection: true, allocated_economically: true, future_initiative_only: false,
             capitalised: false, duration_assigned: false}
      verdict: refused
      fails: duties_done
    - given:
        expense_items:
          - {expense: New claims system, cost: 4200000, nature: once_off, bucket_used: once_off,
             bucket_reason: A single project, in_projection: false, allocated_economically: true, future_initiative_only: false,
             capitalised: true}
      verdict: permitted
      findings: depreciation_not_projected
    - given:
        expense_items:
          - {expense: New claims system, cost: 4200000, nature: once_off, bucket_used: once_off,
             bucket_reason: A single project, in_projection: false, allocated_economically: true, future_initiative_only: true,
             capitalised: false}
      verdict: permitted
      findings: []
    - about: A once-off cost is never direct
      given:
        expense_items:
          - {expense: New system, cost: 900000, nature: once_off, bucket_used: once_off, bucket_reason: It will not recur,
             in_projection: false, future_initiative_only: true, capitalised: false, direct: true, allocated_economically: false}
      verdict: refused
      fails: allocated

- parameter: expense_bucket_table
  label: Bucket and projection by the nature of the expense
  cite: 9.5, 9.6, 9.7
  value:
    - cite: 9.5.a, 9.6.d
      when: {nature: outset, still_to_pay: true}
      bucket: initial
      must_project: true
      because: It belongs to the outset of the contract, and some of it is still to be incurred
    - cite: 9.5.a
      when: {nature: outset, still_to_pay: false}
      bucket: initial
      must_project: false
      because: It was incurred at the outset of the contract
    - cite: 9.5.b, 9.6.a
      when: {nature: administration}
      bucket: maintenance
      must_project: true
      because: Administration is ongoing maintenance
    - cite: 9.5.b, 9.6.b
      when: {nature: investment_management}
      bucket: maintenance
      must_project: true
      because: Investment management is ongoing maintenance, even where the policyholder is charged directly
    - cite: 9.5.b, 9.6.c
      when: {nature: claims_management}
      bucket: maintenance
      must_project: true
      because: Claims management is ongoing maintenance
    - cite: 9.5.b, 9.6.d
      when: {nature: future_acquisition}
      bucket: maintenance
      must_project: true
      because: Acquisition costs that fall later in the contract are ongoing maintenance
    - cite: 9.5.b, 9.9
      when: {nature: other_servicing}
      bucket: maintenance
      must_project: true
      because: It services the liabilities to policyholders
    - cite: 9.5.c, 9.7.a
      when: {nature: once_off, future_initiative_only: true}
      bucket: once_off
      must_project: false
      because: It serves a future initiative and brings no benefit to the business in force
    - cite: 9.5.c, 9.7.b
      when: {nature: once_off, capitalised: true}
      bucket: once_off
      must_project: false
      because: It is capitalised, and it may be fitting to project its future depreciation
    - cite: 9.5.c, 9.7.c
      when: {nature: once_off, future_initiative_only: false, capitalised: false}
      bucket: once_off
      must_project: true
      because: It is not capitalised and doesn't serve a future initiative alone
      asks: {duration_assigned: The projection gives the cost a fitting duration}

- reading: expense_buckets
  title: Commission, and projects that are not capitalised
  cite: 9.5.a, 9.6.d, 9.7.a, 9.7.c
  text: >-
    Expected commission appears under both initial and maintenance expenses. We class what belongs to the outset as
    initial and what falls later as maintenance, and require whatever is still to be incurred to be projected.
    We read 9.7.a as an exception to 9.7.c, and apply 9.7.c to every once-off cost, whether or not it is a project.

- reading: maintenance_left_out
  title: A maintenance expense may be left out with a justification
  cite: 9.9, 9.10
  text: >-
    One paragraph asks for all maintenance expenses to be projected. The next expects an insurer that leaves one out
    to justify that by its purpose of providing benefits to policyholders, and gives no test for the justification.
    So one may be left out where the insurer gives its reason, which the pack prints for the supervisor to weigh.

- method: expense_reconciliation
  title: Completeness of the expenses
  cite: 9.3, 9.4
  topic: Expenses
  summary: Reconciles the expenses analysed to the financial statements, and checks for costs borne in a group.
  level: undertaking
  conditions:
    - id: group_costs
      says: Costs that arise elsewhere in a group are included
      cite: "9.3"
      any_of:
        - {fact: member_of_group, is: false, says: The insurer belongs to no group}
        - id: group_costs_held
          says: The insurer bears its part of the group's costs
          all_of:
            - {fact: group_services_projected, is: true}
            - id: group_overheads
              says: Group overheads are allocated where they must be
              any_of:
                - {fact: large_part_of_group, is: false, says: The insurer is not a large part of its group}
                - {fact: group_costs_allocated, is: true}
  calculator: contracts.expense_analysis.reconciliation
  notes: The guidance encourages this reconciliation without requiring it, and sets no tolerance.
  advice:
    - code: expenses_not_reconciled
      message: The analysis of expenses differs from the accounts, and not all of the difference is explained.
      fix: Explain the difference. The guidance encourages that, and doesn't require it.
      cite: "9.4"
      when: {output: unexplained, take: size, more_than: 0}
    - code: group_accounts_not_reconciled
      message: Nothing shows that the expenses are reconciled to the group's financial statements.
      fix: Reconcile them to the group's statements too, and record that.
      cite: "9.4"
      when: {fact: member_of_group, is: true}
      unless: {fact: group_accounts_reconciled, is: true}
  examples:
    - given:
        expense_items: [{expense: Policy administration, cost: 4200000}, {expense: Initial commission, cost: 1750000}]
        expenses_in_accounts: 6000000
        expenses_reconciling_items: 50000
        member_of_group: false
      verdict: permitted
      outputs: {analysed: 5950000, unexplained: 0}
      findings: []
    - {given: {expenses_in_accounts: 6000000.01}, verdict: permitted, findings: expenses_not_reconciled, outputs: {unexplained: 0.01}}
    - {given: {expenses_in_accounts: 5999999.99}, verdict: permitted, findings: expenses_not_reconciled, outputs: {unexplained: -0.01}}
    - {given: {member_of_group: true, group_services_projected: false}, verdict: refused, fails: group_costs}
    - given:
        {member_of_group: true, group_services_projected: true, large_part_of_group: true, group_costs_allocated: false}
      verdict: refused
      fails: group_costs
    - given: {member_of_group: true, group_services_projected: true, large_part_of_group: false}
      verdict: permitted
      findings: group_accounts_not_reconciled
