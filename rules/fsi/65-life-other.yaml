# Chapter 6, part F.

- method: premiums_paid_independently
  title: Premiums paid independently of markets
  cite: 6.F.1.a
  topic: Other life simplifications
  summary: >-
    For policies that allow lapses or waivers of premium, takes the payment of future premiums as independent of the
    financial markets and of information specific to the insurer.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
    - {fact: allows_lapse_or_waiver, is: true}
  covers: [6.F.1]
  records: description
  examples:
    - given:
        allows_lapse_or_waiver: true
        description: Premiums stop at the same rate in every scenario.
      verdict: permitted
    - {given: {allows_lapse_or_waiver: false}, verdict: refused, fails: allows_lapse_or_waiver}

- method: cash_flows_once_a_year
  title: Cash flows at mid-year or year-end
  cite: 6.F.1.b
  topic: Other life simplifications
  summary: Takes the cash flows to and from policyholders to fall in the middle of the year or at its end.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
    - {fact: policy_cash_flow_timing, given: true, says: The cash flows are placed at mid-year or at year-end}
  records: description
  counterparts: flows_when_due
  examples:
    - given:
        policy_cash_flow_timing: mid_year
        description: Monthly premiums and claims are added up by year.
      verdict: permitted
    - {given: {policy_cash_flow_timing: null}, verdict: undetermined, fails: policy_cash_flow_timing}

- method: assets_grouped
  title: Grouped or representative assets
  cite: 6.F.1.c
  topic: Other life simplifications
  summary: Projects asset values for groups of similar assets, or for representative assets or indices.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
    - {fact: grouped_assets_representative, is: true}
  records: description
  examples:
    - given:
        grouped_assets_representative: true
        description: Listed shares are projected as one broad index.
      verdict: permitted
    - {given: {grouped_assets_representative: false}, verdict: refused, fails: grouped_assets_representative}

- method: asset_returns_independent
  title: Independent returns on asset classes
  cite: 6.F.1.d
  topic: Other life simplifications
  summary: Takes the returns on different classes of asset as independent of each other.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
  records: description
  examples:
    - given:
        description: Returns on property and on bonds are simulated apart.
      verdict: permitted

- method: projection_periods
  title: Different projection periods
  cite: 6.F.1.e
  topic: Other life simplifications
  summary: Applies different projection periods in projecting the cash flows.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
  records: description
  counterparts: yearly_periods
  examples:
    - given:
        description: The projection is monthly for five years and yearly after that.
      verdict: permitted

- counterpart: flows_when_due
  title: The model points' cash flows on one date a year, and when they are due
  cite: 6.F.1.b
  basis: measured
  from: model_points
  calculator: life.effects.once_a_year
  readings: plain_projection

- counterpart: yearly_periods
  title: The model points' cash flows in longer periods, and year by year
  cite: 6.F.1.e
  basis: measured
  from: projection_step
  calculator: life.effects.in_longer_periods
  readings: plain_projection
