# Simplified charges that Regulation 2026/269 changes in words that could not be read.

- method: natcat_zone_grouping
  conditions:
    - use: proportionate_charge
    - id: one_region
      says: Each group lies within one region, unless the peril is subsidence
      any_of:
        - {output: regions, at_most: 1, says: No group spans several regions}
        - {fact: catastrophe_peril, is: subsidence, says: The peril is subsidence}
    - id: paragraph_6
      says: The new paragraph 6 is complied with
      cite: Art 90b(6)
      unread: Art 90b gains a paragraph that applies Art 120(1a), which could not be read.
  examples:
    - given: {catastrophe_peril: flood, grouped_zones: [{group: North, zone: "1", region: Region A, weight: 0.9}]}
      verdict: undetermined
      fails: paragraph_6
      outputs: {regions: 1}
    - {given: {risks_assessed: false}, verdict: refused, fails: [risks_assessed, paragraph_6]}

- method: captive_interest_rate
  summary: >-
    Takes the loss from each stress by durations. The stresses are recalibrated from 2027 and could not be read, so
    nothing is calculated.
  calculator: null
  parameters: {}
  readings: []
  conditions:
    - use: proportionate_charge
    - use: eligible_captive
    - id: new_stresses
      says: The calculation follows Art 103 with the recalibrated stresses
      cite: Regulation 2026/269, recitals 22 to 24
      unread: The recalibrated interest rate stresses, and any change to Art 103, could not be read.
  examples:
    - given: {is_captive: true, insureds_all_group_entities: true, underlying_insureds_all_group_entities: true, no_compulsory_liability: true, amount: 400000}
      verdict: undetermined
      fails: new_stresses
    - {given: {is_captive: false}, verdict: refused, fails: [is_captive, new_stresses]}

- {reading: captive_rate_stresses, withdrawn: true}
