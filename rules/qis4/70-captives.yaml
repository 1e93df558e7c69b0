# Capital charges for captives.

- method: captive_premium_reserve
  title: Captive premium and reserve risk
  cite: TS.XIII.B.39
  topic: Captives
  summary: >-
    Replaces a captive's charge for premium and reserve risk with a share of the amount by which its maximum
    annual claims exceed next year's premium, both net of reinsurance.
  business: non_life
  limit: scr
  risk: premium_reserve
  conditions:
    - use: simple_business_for_scr
    - fact: owner_type
      one_of: [non_financial, financial_non_insurance]
      says: The owner is neither an insurer, a reinsurer nor an insurance group
    - {fact: covers_only_group_risks, is: true}
  calculator: non_life.premium_reserve.captive_by_limits
  parameters: {factor: captive_factor}
  records: full_calculation
  readings: captive_general_criteria
  notes: A captive that exceeds the limit and relies on a waiver is expected to do the full calculation too.
  examples:
    - given: {owner_type: non_financial, covers_only_group_risks: true, max_annual_claims: 5000000, earned_premium: 1000000}
      verdict: permitted
      result: 1800000
    - {given: {owner_type: financial_non_insurance}, verdict: permitted}
    - {given: {owner_type: insurer}, verdict: refused, fails: owner_type}
    - {given: {owner_type: insurance_group}, verdict: refused, fails: owner_type}
    - {given: {covers_only_group_risks: false}, verdict: refused, fails: covers_only_group_risks}
    - {given: {earned_premium: 6000000}, verdict: permitted, result: -450000}

- parameter: captive_factor
  label: Share of the claims above the premium that is charged
  cite: TS.XIII.B.39
  unit: rate
  value: 0.45

- reading: captive_general_criteria
  title: A captive must meet the general criteria
  cite: TS.XIII.B.39
  text: >-
    The text asks for the general criteria and points to TS.VI.G.6, which only allows for additional ones. The
    general criteria are those of TS.VI.G.3. They are applied here, with their limit and its waiver.
