# Capital charges for interest rate risk and equity risk.

- method: market_interest
  title: Interest rate risk by duration
  cite: TS.IX.B.9
  topic: Market and default risk
  summary: >-
    Replaces the revaluation of each asset and liability with its modified duration times the change in its
    rate. The charge is the worse of a rise and a fall. Life provisions are calculated in full.
  level: either
  limit: scr
  risk: interest_rate
  conditions:
    - use: simple_business_for_scr
    - {fact: cash_flows_fixed, is: true}
    - {fact: convexity_immaterial, is: true, cite: TS.VI.G.6}
    - {id: no_options, fact: rate_items.has_options, is: false, says: No item has embedded options}
    - id: no_life_provisions
      fact: rate_items.kind
      one_of: [asset, non_life_provisions, other_liability]
      says: No life provisions are valued by duration
    - id: life_provisions_in_full
      says: The undertaking has no life business, or the change in its life provisions is calculated in full
      any_of:
        - {id: no_life_business, fact: segments.business, is: non_life, says: Every segment is non-life}
        - id: life_changes_given
          says: The change in the life provisions is given for both shocks
          all_of:
            - {fact: life_provisions_change_up, given: true, says: The change if rates rise is given}
            - {fact: life_provisions_change_down, given: true, says: The change if rates fall is given}
  calculator: market.interest_rate.by_duration
  parameters: {rise: interest_rate_rise, fall: interest_rate_fall}
  records: full_calculation
  readings: [interest_shocks, interest_items]
  examples:
    - about: 55% of 1,200,000 less 300,000
      given:
        cash_flows_fixed: true
        convexity_immaterial: true
        rate_items:
          - {name: Bonds, kind: asset, value: 10000000, duration: 4, rate: 0.03, has_options: false}
          - {name: Claims, kind: non_life_provisions, value: 6000000, duration: 2, rate: 0.025, has_options: false}
      verdict: permitted
      result: 495000
      outputs: {up: 495000, down: -360000}
    - about: A liability alone loses when rates fall, by 40% of 150,000
      given: {rate_items: [{name: Loan, kind: other_liability, value: 1000000, duration: 5, rate: 0.03, has_options: false}]}
      verdict: permitted
      result: 60000
    - {given: {cash_flows_fixed: false}, verdict: refused, fails: cash_flows_fixed}
    - {given: {convexity_immaterial: false}, verdict: refused, fails: convexity_immaterial}
    - given: {rate_items: [{name: Callable bond, kind: asset, value: 1000000, duration: 5, rate: 0.03, has_options: true}]}
      verdict: refused
      fails: no_options
    - given: {rate_items: [{name: Bonds, kind: asset, value: 1000000, duration: 5, rate: 0.03}]}
      verdict: undetermined
      fails: no_options
    - given: {rate_items: [{name: Annuities, kind: life_provisions, value: 1000000, duration: 9, rate: 0.03, has_options: false}]}
      verdict: refused
      fails: no_life_provisions
    - {given: {business: life}, verdict: undetermined, fails: life_provisions_in_full}
    - {given: {business: life, life_provisions_change_up: -700000}, verdict: undetermined, fails: life_provisions_in_full}
    - about: The life provisions rise by 600,000 where the other items gain 360,000
      given: {business: life, life_provisions_change_up: -700000, life_provisions_change_down: 600000}
      verdict: permitted
      result: 240000
    - about: A gain under both shocks gives no charge
      given: {business: life, life_provisions_change_up: -700000, life_provisions_change_down: 300000}
      verdict: permitted
      result: 0

- parameter: interest_rate_rise
  label: Rise in interest rates, as a share of their level
  cite: TS.IX.B.9
  unit: rate
  value: 0.55

- parameter: interest_rate_fall
  label: Fall in interest rates, as a share of their level
  cite: TS.IX.B.9
  unit: rate
  value: 0.40

- method: market_equity
  title: Equity risk by factor
  cite: TS.IX.C.20
  topic: Market and default risk
  summary: >-
    Takes one share off global equities and another off the rest, allows for hedges, and combines the two losses. The
    charge is that loss less the fall in the liabilities that follows from it.
  level: either
  limit: scr
  risk: equity
  conditions:
    - use: simple_business_for_scr
  calculator: market.equity.by_index
  parameters: {global_stress: global_equity_stress, other_stress: other_equity_stress}
  records: full_calculation
  readings: [equity_last_step, equity_hedges]
  examples:
    - about: Losses of 600,000 and 180,000; the root of 600,000² + 180,000² + 1.5 × 600,000 × 180,000
      given:
        equity_correlation: 0.75
        equities:
          - {name: Listed shares, index: global, value: 2000000, hedge_gain: 40000}
          - {name: Private equity fund, index: other, value: 400000, hedge_gain: 0}
      verdict: permitted
      result: 744580.42
      outputs: {global: 600000, other: 180000, revised_stress: 0.6897582}
    - {given: {liability_relief: 200000}, verdict: permitted, result: 544580.42}
    - {given: {liability_relief: 800000}, verdict: permitted, result: 0}
    - about: The overall hedge is shared 3 to 1, leaving out the fund; 480 − 30 − 150 and 675 − 225 − 50 thousand
      given:
        equity_correlation: 0
        global_index_hedge_gain: 30000
        other_index_hedge_gain: 225000
        overall_equity_hedge_gain: 200000
        equity_hedge_value: 125000
        equities:
          - {name: Listed shares, index: global, value: 1500000}
          - {name: Emerging markets, index: other, value: 500000, alternative: false}
          - {name: Hedge fund, index: other, value: 1000000, alternative: true}
      verdict: permitted
      result: 500000
      outputs: {global: 300000, other: 400000, fall: 0.16, revised_stress: 0.84}
    - about: A gain on one index does not offset the other
      given: {other_index_hedge_gain: 300000}
      verdict: permitted
      result: 600000

- parameter: global_equity_stress
  label: Fall in global equities
  cite: TS.IX.C.20
  unit: rate
  value: 0.32

- parameter: other_equity_stress
  label: Fall in other equities
  cite: TS.IX.C.20
  unit: rate
  value: 0.45

- method: dampener_duration
  title: Liability duration for the equity dampener
  cite: TS.IX.F.13
  topic: Market and default risk
  summary: >-
    Replaces the duration of the undertaking's own liabilities, in the equity dampener, with the market's
    average duration for each line of business, weighted by the undertaking's provisions.
  level: either
  conditions:
    - {fact: durations_from_national_guidance, is: true}
    - {id: duration_calculated, output: duration, given: true, says: The provisions and durations by line give an average}
  calculator: market.equity.dampener_duration
  readings: dampener_outside_limit
  examples:
    - about: Three quarters at 2 years and a quarter at 6
      given:
        durations_from_national_guidance: true
        market_durations:
          - {line: Motor, provisions: 6000000, duration: 2}
          - {line: Liability, provisions: 2000000, duration: 6}
      verdict: permitted
      outputs: {duration: 3}
    - {given: {durations_from_national_guidance: false}, verdict: refused, fails: durations_from_national_guidance}
    - {given: {market_durations: null}, verdict: undetermined, fails: duration_calculated}

- reading: interest_shocks
  title: The interest rate shocks are shares of the rate
  cite: TS.IX.B.9
  text: >-
    The shocks are shares of each item's rate, and not percentage points. The change in
    life provisions, calculated in full, is added under each shock. The charge is the larger loss, and not
    less than zero.

- reading: interest_items
  title: Non-life provisions may be valued by duration
  cite: TS.IX.B.9, TS.VI.G.6
  text: >-
    The example in TS.VI.G.6 leaves out all technical provisions, while TS.IX.B.9 admits non-life provisions.
    The specific paragraph prevails. The example's condition on convexity is kept.

- reading: equity_last_step
  title: The equity charge is the loss less the relief
  cite: TS.IX.C.20
  text: >-
    As printed, the last step takes the loss on the equities from the change in the liabilities, so that a
    larger loss would lower the charge. The two are reversed here. The printed revised stress is the share of
    value that is left, so the fall to apply to the liabilities is shown beside it.

- reading: equity_hedges
  title: Hedges reduce an index's loss to zero at most
  cite: TS.IX.C.20
  text: >-
    The text does not provide for hedges that gain more than their index loses. That index then has no loss,
    and its gain does not offset the other. A hedge or a relief that is not given is not counted.

- reading: dampener_outside_limit
  title: The dampener's duration is not a charge
  cite: TS.IX.F.13
  text: >-
    The approximation gives a duration and no capital charge of its own. The general criteria of TS.VI.G.3 and
    their limit are not applied to it.
