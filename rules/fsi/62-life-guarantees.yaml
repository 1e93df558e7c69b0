# Chapter 6, part C. A segment may hold several guarantees, so no approach excludes another.

- method: guarantee_black_scholes
  title: Guarantee by Black–Scholes
  cite: 6.C.1
  topic: Life options and guarantees
  summary: >-
    Values a financial option or guarantee with a model of the Black–Scholes type. The calculator values a
    guaranteed amount at maturity as a put option on the fund.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
    - {fact: black_scholes_assumptions_hold, is: true}
    - use: deterministic_surrenders_allowed
  calculator: life.guarantees.black_scholes
  records: full_calculation
  readings: guarantee_as_put
  notes:
    - >-
      In the formula, K is the discounted guarantee, S the fund after future charges, and a the part of a year by
      which the term exceeds whole years.
    - >-
      The result is the cost of the guarantee, on top of the fund. It has no term for future premiums, or for a
      guarantee on death or surrender.
  examples:
    - about: Worked out by integrating the shortfall over the lognormal density
      given:
        black_scholes_assumptions_hold: true
        surrenders_deterministic: true
        surrender_adjusted_for_economy: true
        discretionary_participation: false
        spot_rates: [0.07, 0.075, 0.08]
        maturity_guarantees:
          - fund_value: 10000000
            guaranteed_amount: 10000000
            term: 3
            volatility: 0.2
            fund_charge: 0.015
            reaches_maturity: 0.85
          - fund_value: 4000000
            guaranteed_amount: 5000000
            term: 2.5
            volatility: 0.15
            fund_charge: 0.01
            reaches_maturity: 0.9
      verdict: permitted
      result: 938165.48
      outputs: {intrinsic_value: 218979.03, time_value: 719186.45}
    - about: The put in Hull's Options, Futures, and Other Derivatives, at 10% compounded continuously
      given:
        spot_rates: [0.105170918]
        maturity_guarantees:
          - {fund_value: 42, guaranteed_amount: 40, term: 0.5, volatility: 0.2, fund_charge: 0, reaches_maturity: 1}
      result: 0.81
    - {given: {black_scholes_assumptions_hold: false}, verdict: refused, fails: black_scholes_assumptions_hold}
    - {given: {surrender_adjusted_for_economy: false}, verdict: refused, fails: deterministic_surrenders_allowed}

- method: guarantee_path_independent
  title: Guarantee without path dependency
  cite: 6.C.2.a
  topic: Life options and guarantees
  summary: >-
    Values an investment guarantee as if management actions, regular premiums and cost deductions did not depend on
    the path taken.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
  covers: [6.C.2]
  records: description
  examples:
    - given:
        description: Premiums and deductions are the same whatever the fund has earned.
      verdict: permitted

- method: guarantee_deterministic_outcomes
  title: Intrinsic value on deterministic assumptions
  cite: 6.C.2.b
  topic: Life options and guarantees
  summary: >-
    Finds the intrinsic value of extra benefits from deterministic assumptions that represent the possible outcomes.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
    - {fact: outcomes_representative, is: true}
  records: description
  notes:
    - This gives the intrinsic value alone, without the time value.
  examples:
    - given:
        outcomes_representative: true
        description: Extra benefits are projected on a low, a central and a high return.
      verdict: permitted
    - {given: {outcomes_representative: false}, verdict: refused, fails: outcomes_representative}

- condition: deterministic_surrenders_allowed
  says: Surrender rates are deterministic only on the conditions for ignoring the economy
  cite: 6.B.2, 6.B.3, 6.C.2.c
  any_of:
    - {fact: surrenders_deterministic, is: false, says: No deterministic scenario sets the surrender rates}
    - id: deterministic_surrenders_adjusted
      says: The valuation allows for what deterministic surrender rates leave out
      all_of:
        - {fact: surrender_adjusted_for_economy, is: true, cite: 6.B.2}
        - use: surrender_allows_for_participation

- method: guarantee_deterministic_scenarios
  title: Guarantee on deterministic scenarios
  cite: 6.C.2.c
  topic: Life options and guarantees
  summary: >-
    Values an investment guarantee on deterministic scenarios for future premiums, mortality, expenses, surrenders
    or other parameters.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
    - use: deterministic_surrenders_allowed
  records: description
  examples:
    - given:
        surrenders_deterministic: true
        surrender_adjusted_for_economy: true
        discretionary_participation: false
        description: Only the fund's return is simulated.
      verdict: permitted
    - {given: {surrender_adjusted_for_economy: false}, verdict: refused, fails: deterministic_surrenders_allowed}
    - {given: {surrenders_deterministic: false, surrender_adjusted_for_economy: false}, verdict: permitted}
    - given: {discretionary_participation: true, surrender_linked_to_guarantees: false}
      verdict: refused
      fails: deterministic_surrenders_allowed

- method: guarantee_time_value_formula
  title: Time value by formula
  cite: 6.C.2.d
  topic: Life options and guarantees
  summary: >-
    Finds the time value of an investment guarantee by a simplified formula, where that value is not material.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
    - {fact: time_value_immaterial, is: true}
  records: description
  examples:
    - given:
        time_value_immaterial: true
        description: The time value is a fixed share of the fund, set by last year's simulation.
      verdict: permitted
    - {given: {time_value_immaterial: false}, verdict: refused, fails: time_value_immaterial}

- method: guarantees_grouped
  title: Guaranteed charges within the investment guarantee
  cite: 6.C.3.a
  topic: Life options and guarantees
  summary: >-
    Groups guaranteed expense or mortality charges with the investment guarantee, and values them as one investment
    guarantee.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
  covers: [6.C.3]
  records: description
  examples:
    - given:
        description: The cap on expense charges is valued as an addition to the maturity guarantee.
      verdict: permitted

- method: other_guarantees_as_investment
  title: Other guarantees valued as investment guarantees
  cite: 6.C.3.b
  topic: Life options and guarantees
  summary: >-
    Applies the simplifications for investment guarantees to other options and guarantees, where no other approach
    is available.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
    - {fact: no_other_guarantee_approach, is: true}
    - {fact: guarantee_approach_appropriate, is: true}
    - id: deterministic_only_if_representative
      says: Deterministic assumptions give the intrinsic value only where they represent the possible outcomes
      cite: 6.C.2.b
      any_of:
        - {fact: intrinsic_value_deterministic, is: false, says: No deterministic assumptions give the intrinsic value}
        - {fact: outcomes_representative, is: true}
    - use: deterministic_surrenders_allowed
    - id: formula_only_if_immaterial
      says: A simplified formula gives the time value only where that value is not material
      cite: 6.C.2.d
      any_of:
        - {fact: time_value_by_formula, is: false, says: No simplified formula is used for the time value}
        - {fact: time_value_immaterial, is: true}
  records: description
  examples:
    - given:
        no_other_guarantee_approach: true
        guarantee_approach_appropriate: true
        intrinsic_value_deterministic: false
        surrenders_deterministic: false
        time_value_by_formula: false
        time_value_immaterial: false
        description: An option to extend the cover is valued on deterministic scenarios.
      verdict: permitted
    - {given: {no_other_guarantee_approach: false}, verdict: refused, fails: no_other_guarantee_approach}
    - {given: {guarantee_approach_appropriate: false}, verdict: refused, fails: guarantee_approach_appropriate}
    - given: {intrinsic_value_deterministic: true, outcomes_representative: false}
      verdict: refused
      fails: deterministic_only_if_representative
    - {given: {intrinsic_value_deterministic: true, outcomes_representative: true}, verdict: permitted}
    - given: {surrenders_deterministic: true, surrender_adjusted_for_economy: false}
      verdict: refused
      fails: deterministic_surrenders_allowed
    - {given: {time_value_by_formula: true}, verdict: refused, fails: formula_only_if_immaterial}
    - {given: {time_value_by_formula: true, time_value_immaterial: true}, verdict: permitted}

- reading: guarantee_as_put
  title: The guarantee is a put option on the fund
  cite: 6.C.1
  text: >-
    The text names the type of model and prints no formula. The one used is that for a European put, with the fund's
    charges as a yield, weighted by the share of policies that reach maturity. Discount factors between whole years
    are interpolated log-linearly.
