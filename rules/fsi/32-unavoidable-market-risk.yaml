# Chapter 3: what market risk that can't be avoided adds to a risk margin of level 1, 2 or 3.

- method: unavoidable_market_risk
  title: Unavoidable market risk in the risk margin
  cite: 3.B.8
  covers: [3.B.6, 3.B.7, 3.B.9, 3.B.10, 3.B.11]
  topic: Risk margin
  summary: >-
    Adds to a risk margin of level 1, 2 or 3 the cost of capital for a fall in interest rates, in each currency whose
    liabilities run longer than the longest risk-free instrument.
  level: either
  limit: technical_provisions
  conditions:
    - use: proportionate
    - id: formula_fits
      says: A risk that is declared significant is one that the formula captures
      cite: 3.B.6, 3.B.7
      any_of:
        - {output: result, more_than: 0, says: The formula adds something for it}
        - {fact: unavoidable_market_risk_significant, is: false, if_given: true, says: The risk is not declared significant}
  calculator: risk_margin.market_risk.unavoidable
  records: full_calculation
  readings: [market_risk_product, wide_duration_gap]
  notes: Leave this risk out of the SCR that the risk margin itself rests on, or it counts twice.
  advice:
    - code: wide_duration_gap
      when: {output: lowest_cover, less_than: 0.75, says: The longest asset covers less than 75% of a duration}
      message: >-
        The longest risk-free instrument is short against the liabilities' duration, so unavoidable market risk may
        weigh heavily in the risk margin.
      fix: Consider a more accurate calculation of this risk.
      cite: 3.B.11
  examples:
    - about: 6% of 0.5 × 1,000,000 × 4 × 5 × 2%, and nothing for the dollar
      given:
        business: life
        cost_of_capital: 0.06
        currencies:
          - {currency: ZAR, net_best_estimate: 1000000, duration: 34, longest_asset: 30, rate_drop: 0.02}
          - {currency: USD, net_best_estimate: 400000, duration: 12, longest_asset: 30, rate_drop: 0.01}
      verdict: permitted
      result: 12000
      outputs: {as_printed: 480}
      findings: []
    - given: {currencies: [{currency: ZAR, net_best_estimate: 1000000, duration: 40, longest_asset: 30, rate_drop: 0.02}]}
      result: 66000
      findings: []
    - given: {currencies: [{currency: ZAR, net_best_estimate: 1000000, duration: 41, longest_asset: 30, rate_drop: 0.02}]}
      result: 79200
      findings: wide_duration_gap
    - given: &matched {currencies: [{currency: ZAR, net_best_estimate: 1000000, duration: 5, longest_asset: 20, rate_drop: 0.02}]}
      verdict: permitted
      result: 0
    - {given: {<<: *matched, unavoidable_market_risk_significant: true}, verdict: refused, fails: formula_fits}

- reading: market_risk_product
  title: The two brackets are multiplied
  cite: 3.B.8
  text: >-
    The copy of the note that these rules follow prints a division between the two brackets. A sum of charges over the
    years of run-off is their product, which is also the larger figure, so the product is the result and the printed
    form is shown beside it. A currency whose duration does not exceed that of the longest asset adds nothing.

- reading: wide_duration_gap
  title: When the longest asset is short
  cite: 3.B.11
  text: >-
    The note sets no measure. A finding is raised where the longest asset covers less than 75% of the liabilities'
    duration. That figure is not the Authority's, and it changes no verdict.
