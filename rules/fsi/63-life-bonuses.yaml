# Chapter 6, part D.

- method: bonuses_fixed_economy
  title: Bonuses on a fixed economic pattern
  cite: 6.D.1.a
  topic: Life discretionary bonuses
  summary: >-
    Determines future discretionary bonuses on economic conditions that follow a set pattern and are not simulated.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
  covers: [6.D.1]
  records: description
  examples:
    - given:
        description: Bonuses are projected on returns that follow the forward curve.
      verdict: permitted

- method: bonuses_fixed_business_mix
  title: Bonuses on a fixed pattern of business mix
  cite: 6.D.1.b
  topic: Life discretionary bonuses
  summary: >-
    Determines future discretionary bonuses on a mix of business that follows a set pattern and is not simulated.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
  records: description
  examples:
    - given:
        description: The mix of endowments and annuities follows the business plan.
      verdict: permitted

- method: extra_benefits_from_assets
  title: Extra benefits from assets less provisions
  cite: 6.D.2
  topic: Life discretionary bonuses
  summary: >-
    Takes the extra benefits available to policyholders as all or part of the difference between the backing assets
    and the technical provisions without future discretionary bonuses.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
    - {fact: extra_benefits_appropriate, is: true}
    - {fact: constant_distribution_rate, is: true}
  calculator: life.guarantees.extra_benefits
  records: full_calculation
  readings: extra_benefits_floor
  examples:
    - about: 90% of 6 million, which is 10.8% of the provisions
      given:
        extra_benefits_appropriate: true
        constant_distribution_rate: true
        backing_assets: 56000000
        provisions_without_bonuses: 50000000
        extra_benefits_share: 0.9
      verdict: permitted
      result: 5400000
      outputs: {surplus: 6000000, distribution_rate: 0.108}
    - {given: {backing_assets: 49000000}, result: 0, outputs: {surplus: -1000000, distribution_rate: 0}}
    - {given: {extra_benefits_appropriate: false}, verdict: refused, fails: extra_benefits_appropriate}
    - {given: {constant_distribution_rate: false}, verdict: refused, fails: constant_distribution_rate}

- reading: extra_benefits_floor
  title: A shortfall, and the rate of distribution
  cite: 6.D.2
  text: >-
    Where the assets are less than the provisions, the extra benefits are zero: a shortfall does not reduce what is
    guaranteed. The text gives no base for the constant distribution rate, which is shown as a share of the
    provisions without future bonuses.
