# Chapter 6, part B. The assumptions of independence may be combined. A table and a hazard set the same rates.

- condition: surrender_allows_for_economy
  says: Surrenders vary with the economy in the model, or the valuation is adjusted for that
  cite: 6.B.2
  any_of:
    - {fact: surrender_ignores_economy, is: false, says: The modelled surrenders depend on economic factors}
    - {fact: surrender_adjusted_for_economy, is: true}

- condition: surrender_allows_for_participation
  says: For participating policies, surrenders are modelled with the guarantees and with management actions
  cite: 6.B.3
  any_of:
    - {fact: discretionary_participation, is: false, says: No policy has discretionary participation features}
    - id: participation_modelled
      says: The valuation allows for both the guarantees and management actions
      all_of:
        - {fact: surrender_linked_to_guarantees, is: true}
        - {fact: surrender_reflects_management, is: true}

- method: surrender_independent_of_economy
  title: Surrenders independent of the economy
  cite: 6.B.1.a
  topic: Life surrenders
  summary: >-
    Takes surrenders as independent of financial and economic factors, with an adjustment for what that leaves out.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
    - {fact: surrender_adjusted_for_economy, is: true, cite: 6.B.2}
    - use: surrender_allows_for_participation
  covers: [6.B.1]
  records: description
  examples:
    - given:
        surrender_adjusted_for_economy: true
        discretionary_participation: false
        description: One set of rates serves all scenarios, with a loading for lapses in a recession.
      verdict: permitted
    - {given: {surrender_adjusted_for_economy: false}, verdict: refused, fails: surrender_adjusted_for_economy}
    - given:
        discretionary_participation: true
        surrender_linked_to_guarantees: true
        surrender_reflects_management: true
      verdict: permitted
    - given:
        discretionary_participation: true
        surrender_linked_to_guarantees: false
        surrender_reflects_management: true
      verdict: refused
      fails: surrender_allows_for_participation
    - given:
        discretionary_participation: true
        surrender_linked_to_guarantees: true
        surrender_reflects_management: false
      verdict: refused
      fails: surrender_allows_for_participation

- method: surrender_independent_of_biometrics
  title: Surrenders independent of biometric risk
  cite: 6.B.1.b
  topic: Life surrenders
  summary: Takes surrenders as independent of mortality, disability and the other biometric risk factors.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
    - use: surrender_allows_for_economy
    - use: surrender_allows_for_participation
  records: description
  examples:
    - given:
        surrender_ignores_economy: true
        surrender_adjusted_for_economy: true
        discretionary_participation: false
        description: Those who surrender are taken to be as healthy as those who stay.
      verdict: permitted
    - {given: {surrender_adjusted_for_economy: false}, verdict: refused, fails: surrender_allows_for_economy}
    - {given: {discretionary_participation: true}, verdict: undetermined, fails: surrender_allows_for_participation}
    - {given: {surrender_ignores_economy: false, surrender_adjusted_for_economy: false}, verdict: permitted}

- method: surrender_independent_of_management
  title: Surrenders independent of management actions
  cite: 6.B.1.c
  topic: Life surrenders
  summary: Takes surrender rates as independent of future management actions.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
    - use: surrender_allows_for_economy
    - fact: discretionary_participation
      is: false
      says: No policy has discretionary participation features
      cite: 6.B.3
      readings: surrender_and_management
  records: description
  examples:
    - given:
        surrender_ignores_economy: true
        surrender_adjusted_for_economy: true
        discretionary_participation: false
        description: Surrender rates do not respond to a review of the charges.
      verdict: permitted
    - {given: {surrender_adjusted_for_economy: false}, verdict: refused, fails: surrender_allows_for_economy}
    - {given: {discretionary_participation: true}, verdict: refused, fails: discretionary_participation}

- method: surrender_independent_of_insurer
  title: Surrenders independent of the insurer's own position
  cite: 6.B.1.d
  topic: Life surrenders
  summary: Takes surrenders as independent of information that is specific to the insurer.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
    - use: surrender_allows_for_economy
    - use: surrender_allows_for_participation
  records: description
  examples:
    - given:
        surrender_ignores_economy: true
        surrender_adjusted_for_economy: true
        discretionary_participation: false
        description: Surrender rates do not respond to the insurer's solvency or rating.
      verdict: permitted
    - {given: {surrender_adjusted_for_economy: false}, verdict: refused, fails: surrender_allows_for_economy}
    - {given: {discretionary_participation: true}, verdict: undetermined, fails: surrender_allows_for_participation}

- method: surrender_table
  title: Table of surrender rates
  cite: 6.B.1.e
  topic: Life surrenders
  summary: >-
    Takes surrender rates from a table by age, time since the policy began, type of product or other factors.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
    - use: surrender_allows_for_economy
    - use: surrender_allows_for_participation
  job: surrender_rates
  records: [surrender_table_factors, description]
  readings: surrender_alternatives
  examples:
    - given:
        surrender_ignores_economy: true
        surrender_adjusted_for_economy: true
        discretionary_participation: false
        surrender_table_factors: Type of product and years since the policy began
        description: The table is fitted to the last four years' surrenders.
      verdict: permitted
    - {given: {surrender_adjusted_for_economy: false}, verdict: refused, fails: surrender_allows_for_economy}
    - {given: {discretionary_participation: true}, verdict: undetermined, fails: surrender_allows_for_participation}

- method: surrender_hazard
  title: Surrender as a hazard
  cite: 6.B.1.f
  topic: Life surrenders
  summary: >-
    Models surrender as a hazard process, with an intensity that is constant or that changes from year to year.
  business: life
  limit: technical_provisions
  conditions:
    - use: proportionate
    - use: surrender_allows_for_economy
    - id: fixed_intensities_adjusted
      says: Intensities that are fixed for each year come with an adjustment for the economy
      cite: 6.B.2
      any_of:
        - {fact: surrender_adjusted_for_economy, is: true}
        - fact: surrender_intensities
          take: count
          at_most: 0
          if_given: true
          says: No fixed intensities are given, since the insurer's own model gives the amount
    - use: surrender_allows_for_participation
  job: surrender_rates
  calculator: life.assumptions.surrender_hazard
  records: full_calculation
  readings: [surrender_alternatives, life_mid_year]
  notes:
    - >-
      In the formula, p is the share that has not surrendered and w the discount factor to the middle of the year.
    - >-
      The result is the value of the surrender payments alone, at intensities that do not move with the economy. It
      leaves out the effect of surrenders on the other cash flows.
  examples:
    - about: Shares of 1 − exp(−0.12), exp(−0.12) − exp(−0.20) and exp(−0.20) − exp(−0.25) surrender
      given:
        surrender_ignores_economy: true
        surrender_adjusted_for_economy: true
        discretionary_participation: false
        surrender_intensities: [0.12, 0.08, 0.05]
        surrender_values: [20000000, 21000000, 22000000]
        spot_rates: [0.07, 0.075, 0.08]
      verdict: permitted
      result: 4202208.19
      outputs: {first_year_rate: 0.113080, persistency: 0.778801}
    - {about: A constant intensity, given: {surrender_intensities: [0.1]}, result: 4886720.59}
    - about: Fixed intensities ignore the economy, whatever is said of the segment
      given: {surrender_ignores_economy: false, surrender_adjusted_for_economy: false}
      verdict: refused
      fails: fixed_intensities_adjusted
    - about: The insurer's own hazard model, which moves with the economy
      given:
        surrender_ignores_economy: false
        surrender_adjusted_for_economy: false
        surrender_intensities: null
        surrender_values: null
        spot_rates: null
        amount: 4000000
      verdict: permitted
    - given: {surrender_adjusted_for_economy: false, surrender_intensities: null, amount: 4000000}
      verdict: refused
      fails: surrender_allows_for_economy
    - {given: {discretionary_participation: true}, verdict: undetermined, fails: surrender_allows_for_participation}

- reading: surrender_and_management
  title: Participating policies and management actions
  cite: 6.B.1.c, 6.B.3
  text: >-
    The text offers independence from management actions as a simplification, yet asks that they be taken into
    account for policies with discretionary participation features. The simplification is read as closed to those
    policies.

- reading: surrender_alternatives
  title: A table or a hazard
  cite: 6.B.1.e, 6.B.1.f
  text: >-
    Both set the same surrender rates, so a segment takes one of them. The text does not rank them, and neither is
    taken as the more refined.
