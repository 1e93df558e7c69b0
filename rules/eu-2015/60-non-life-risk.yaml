# Articles 90, 90b and 90c: non-life underwriting risk other than lapses.

- method: captive_premium_reserve
  title: Premium and reserve risk of a captive
  cite: Art 90
  topic: Non-life underwriting risk
  summary: Applies one standard deviation to every segment's volumes, and one correlation between the segments.
  level: undertaking
  limit: scr
  risk: premium_reserve
  raises_scr: true
  counterparts: [premium_reserve_by_segment]
  conditions:
    - use: proportionate_charge
    - use: eligible_captive
  calculator: non_life.premium_reserve.captive_by_volumes
  parameters:
    factor: captive_volume_factor
    premium_reserve_correlation: premium_reserve_correlation
    segment_correlation: captive_segment_correlation
  notes: The article prints the products of the correlations as single figures.
  bias: The deviation that the factor implies is at least that of nearly every segment, which tends to raise the charge.
  advice:
    - code: motor_liability_written
      unless:
        fact: segment_volumes.segment
        one_of: [other_motor, marine, property, general_liability, credit, legal_expenses, assistance, miscellaneous,
          casualty_reinsurance, marine_reinsurance, property_reinsurance]
      when: {fact: segment_volumes, take: count, more_than: 0}
      message: The volumes include motor vehicle liability, which is as a rule compulsory cover and bars this method.
      fix: Show that none of it is compulsory, or give up the method.
      cite: Art 89(c)
  examples:
    - given:
        is_captive: true
        insureds_all_group_entities: true
        underlying_insureds_all_group_entities: true
        no_compulsory_liability: true
        segment_volumes:
          - {segment: property, premium_volume: 300, reserve_volume: 500}
          - {segment: marine, premium_volume: 100, reserve_volume: 0}
      verdict: permitted
      result: 444.57
    - {given: {is_captive: false}, verdict: refused, fails: is_captive}
    - {given: {insureds_all_group_entities: false}, verdict: refused, fails: insureds_all_group_entities}
    - {given: {underlying_insureds_all_group_entities: false}, verdict: refused, fails: underlying_insureds_all_group_entities}
    - {given: {no_compulsory_liability: false}, verdict: refused, fails: no_compulsory_liability}
    - {given: {standard_disproportionate: false}, verdict: refused, fails: general_route}
    - {given: {simplification_justified: false}, verdict: refused, fails: general_route}
    - {given: {uses_internal_model: true}, verdict: undetermined, fails: in_standard_formula}
    - {given: {uses_standard_formula: false, module_by_standard_formula: false}, verdict: refused, fails: in_standard_formula}
    - {given: {uses_internal_model: true, module_by_standard_formula: true}, verdict: permitted}
    - {given: {owner_type: insurer}, verdict: refused, fails: is_captive}
    - {given: {covers_only_group_risks: false}, verdict: refused, fails: [is_captive, insureds_all_group_entities]}
    - given: {segment_volumes: [{segment: motor_liability, premium_volume: 300, reserve_volume: 500}]}
      findings: [motor_liability_written, no_materiality_policy]

- parameter: captive_volume_factor
  label: Factor on a segment's volumes
  cite: Art 90
  unit: number
  value: 0.6

- parameter: premium_reserve_correlation
  label: Correlation of premium risk with reserve risk
  cite: Art 90, Art 117(2)
  unit: number
  value: 0.5

- parameter: captive_segment_correlation
  label: Correlation between a captive's segments
  cite: Art 90
  unit: number
  value: 0.35

- method: natcat_zone_grouping
  title: Natural catastrophe risk by groups of zones
  cite: Art 90b
  topic: Non-life underwriting risk
  summary: Takes the sums insured for groups of risk zones, each at the highest weight in the group.
  level: undertaking
  limit: scr
  risk: natural_catastrophe
  part_of_charge: true
  counterparts: [peril_by_zone, peril_as_one_group]
  conditions:
    - use: proportionate_charge
    - id: one_region
      says: Each group lies within one region, unless the peril is subsidence
      any_of:
        - {output: regions, at_most: 1, says: No group spans several regions}
        - {fact: catastrophe_peril, is: subsidence, says: The peril is subsidence}
    - use: since_2019
  calculator: non_life.catastrophe.zone_groups
  records: catastrophe_peril
  notes: The zones' weights are those that the undertaking took from Annex X. It calculates the charge itself.
  bias: The highest weight raises the weighted sums insured.
  examples:
    - given:
        catastrophe_peril: windstorm
        grouped_zones:
          - {group: North, zone: "1", region: Region A, weight: 0.9}
          - {group: North, zone: "2", region: Region A, weight: 1.3}
      verdict: permitted
      outputs: {regions: 1}
    - given:
        grouped_zones: &two_regions
          - {group: North, zone: "1", region: Region A, weight: 0.9}
          - {group: North, zone: "2", region: Region B, weight: 1.3}
      verdict: refused
      fails: one_region
    - {given: {grouped_zones: *two_regions, catastrophe_peril: subsidence}, verdict: permitted}

- method: fire_concentration
  title: Fire risk by the largest buildings
  cite: Art 90c
  topic: Non-life underwriting risk
  summary: >-
    Looks for the largest fire concentration only around the five largest industrial, commercial and residential
    buildings, with a floor for residential property.
  level: undertaking
  limit: scr
  risk: fire
  raises_scr: true
  counterparts: [fire_by_building, fire_by_square]
  conditions:
    - use: proportionate_charge
    - {fact: fire_exposures_complete, is: true}
    - use: since_2019
  calculator: non_life.catastrophe.fire
  parameters: {dwellings: fire_dwellings, least_share: least_residential_share}
  bias: A cluster of smaller buildings can be missed, which lowers the charge.
  examples:
    - about: The floor is 500 × 200,000 × 5%
      given:
        fire_exposures_complete: true
        average_residential_sum: 200000
        residential_market_share: 0.01
        fire_exposures:
          - {kind: industrial, building: Mill, exposure: 7000000}
          - {kind: commercial, building: Market hall, exposure: 4000000}
      verdict: permitted
      result: 7000000
      outputs: {residential_floor: 5000000}
    - about: The exposures come from the buildings, of which only the first two are within the radius
      given:
        fire_exposures: null
        buildings:
          - {name: Mill, kind: industrial, east: 0, north: 0, sum_insured: 5000000}
          - {name: Store, kind: industrial, east: 120, north: 160, sum_insured: 4000000}
          - {name: Market hall, kind: commercial, east: 2000, north: 0, sum_insured: 7000000}
      result: 9000000
    - {given: {residential_market_share: 0.08}, result: 8000000}
    - {given: {fire_exposures_complete: false}, verdict: refused, fails: fire_exposures_complete}

- parameter: fire_dwellings
  label: Multiple of the average residential sum insured
  cite: Art 90c
  unit: number
  value: 500

- parameter: least_residential_share
  label: Floor on the residential market share
  cite: Art 90c
  unit: rate
  value: 0.05
