# What decides whether a method may be used at all, and what the file may show against it.

- question: pooled_lines
  methods: [ibnr_by_percentage, settlement_expenses, premium_combined_ratio, premium_market_pattern, premium_unearned]
  asks: several_lines_pooled
  because: These methods are applied to each line of business apart.
  cite: Chapter 7

- question: one_line
  methods: risk_margin_percentage
  asks: [several_lines_pooled, other_lines_immaterial]
  because: The percentage is for an insurer with one line of business.
  cite: 3.E.3

- derivation: fsi_main_line
  title: Line of business, without its sub-line
  cite: 3.E.4
  from: fsi_line
  calculator: undertaking.lines.main_line
  gives: {fsi_main_line: line}

- derivation: share_outside_main_line
  title: Share of the best estimate outside the largest line
  cite: 3.E.3
  from: segments.fsi_line
  calculator: undertaking.lines.outside_largest
  gives: {share_outside_main_line: share}

# The Guidance Note sets no share for “material”.
- doubt: other_lines_are_large
  attested: {other_lines_immaterial: true}
  when: {fact: share_outside_main_line, at_least: 0.33}
  because: a third or more of the best estimate lies outside the largest line

- doubt: other_lines_are_sizeable
  attested: {other_lines_immaterial: true}
  when: {fact: share_outside_main_line, more_than: 0.1}
  because: more than a tenth of the best estimate lies outside the largest line
  unless_explained: true
