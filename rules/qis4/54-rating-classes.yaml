# Capital charges for spread risk and counterparty default risk.

- method: market_spread
  title: Spread risk by portfolio
  cite: TS.X.A.22
  topic: Market and default risk
  summary: >-
    Replaces the charge on each holding with one duration and an average rating factor for the bonds, and the
    same for structured credit. Credit derivatives and the loss on unit-linked guarantees are added.
  level: either
  limit: scr
  risk: spread
  conditions:
    - use: simple_business_for_scr
    - fact: long_bond_rating_gap
      at_most: 1
      says: Bonds of 10 years or more are rated, on average, at most one class below those of 5 years or less
  calculator: market.rating_classes.spread
  records: full_calculation
  readings: [spread_rating_gap, spread_terms]
  examples:
    - about: 8,000,000 × 4 × (75% × 0.25% + 25% × 1%), plus 5,000, 1,000,000 × 3 × 2% and 100,000 × 5 × 3%
      given:
        long_bond_rating_gap: 1
        non_government_bond_value: 8000000
        non_government_bond_duration: 4
        bond_ratings:
          - {rating: AA, share: 0.75, factor: 0.0025}
          - {rating: A, share: 0.25, factor: 0.01}
        unit_linked_spread_loss: 5000
        structured_credit_value: 1000000
        structured_credit_duration: 3
        structured_credit_ratings: [{rating: AAA, share: 1, factor: 0.02}]
        credit_derivative_value: -100000
        credit_derivative_duration: 5
        credit_derivative_spread_change: 0.03
      verdict: permitted
      result: 220000
      outputs: {bonds: 145000, structured: 60000, derivatives: 15000}
    - {given: {unit_linked_spread_loss: -5000}, verdict: permitted, result: 215000}
    - about: Bonds alone
      given:
        structured_credit_value: 0
        structured_credit_duration: null
        structured_credit_ratings: null
        credit_derivative_value: 0
        credit_derivative_duration: null
        credit_derivative_spread_change: null
      verdict: permitted
      result: 145000
    - {given: {long_bond_rating_gap: 0.99}, verdict: permitted}
    - {given: {long_bond_rating_gap: 1.01}, verdict: refused, fails: long_bond_rating_gap}
    - {given: {structured_credit_value: null}, verdict: undetermined}
    - {given: {structured_credit_ratings: null}, verdict: undetermined}
    - {given: {credit_derivative_spread_change: null}, verdict: undetermined}

- method: default_by_rating
  title: Counterparty default risk by rating class
  cite: TS.X.A.23
  topic: Market and default risk
  summary: Works out the loss given default and the charge for each rating class, in place of each counterparty.
  level: either
  limit: scr
  risk: counterparty_default
  conditions:
    - use: simple_business_for_scr
    - {fact: approximation_proportionate, is: true}
  calculator: counterparty.rating_classes.default
  records: full_calculation
  notes: The annex does not print the charge for a rating class, so the charge rates are the undertaking's own input.
  examples:
    - about: 1% of 2,000,000 and 5% of 400,000
      given:
        approximation_proportionate: true
        default_exposures:
          - {name: Example Re, rating: AA, loss_given_default: 1500000}
          - {name: Sample Re, rating: A, loss_given_default: 400000}
          - {name: Specimen Re, rating: AA, loss_given_default: 500000}
        default_charge_rates:
          - {rating: AA, charge_rate: 0.01}
          - {rating: A, charge_rate: 0.05}
      verdict: permitted
      result: 40000
      outputs: {loss_given_default: 2400000}
    - {given: {approximation_proportionate: false}, verdict: refused, fails: approximation_proportionate}

- reading: spread_rating_gap
  title: Long bonds may be rated one class lower
  cite: TS.X.A.22
  text: >-
    "Not less than one rating below" is read as a floor on the rating of the long bonds: it may be one class
    below that of the short bonds, and no lower.

- reading: spread_terms
  title: Two terms of the spread formula are completed
  cite: TS.X.A.22
  text: >-
    The term for structured credit is printed with the market value of the bonds; it takes its own market
    value here. The term for credit derivatives is printed as value times duration, without a change in
    spread. The undertaking gives that change, and the value counts by its size.
