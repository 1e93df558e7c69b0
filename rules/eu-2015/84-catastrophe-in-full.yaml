# Catastrophe and lapse risk of non-life business in full.

- counterpart: peril_by_zone
  title: The region's gross loss, zone by zone
  cite: Art 121 to 125
  basis: measured
  from: zone_correlations
  calculator: standard_formula.catastrophe.by_zone
  readings: gross_losses

- counterpart: peril_as_one_group
  title: The least and the greatest gross loss of the region's zones
  cite: Art 121 to 125
  basis: bounded
  from: region_sum_insured
  calculator: standard_formula.catastrophe.one_group
  readings: gross_losses

- reading: gross_losses
  title: Groups of zones are compared by their gross loss
  cite: Art 90b, Art 121 to 125
  text: >-
    A group's sum insured is placed in its zone of highest weight. The error is the difference in the region's specified
    loss, before the scenarios, reinsurance and the joining of regions, and is carried into the peril's charge as it is.

- counterpart: fire_by_building
  title: The largest fire concentration among all buildings
  cite: Art 132
  basis: measured
  from: buildings
  calculator: standard_formula.catastrophe.fire_by_building
  parameters: {radius: fire_radius}

- counterpart: fire_by_square
  title: The fire concentration within nine map squares
  cite: Art 132
  basis: bounded
  from: densest_square_sum
  calculator: standard_formula.catastrophe.fire_by_square

- derivation: fire_exposures_from_buildings
  title: Exposures around the largest buildings
  cite: Art 90c
  from: buildings
  calculator: standard_formula.catastrophe.around_largest
  parameters: {radius: fire_radius, count: fire_buildings}
  gives: {fire_exposures: exposures}
  unless_typed: true

- counterpart: non_life_lapse_by_policy
  title: Lapse risk, policy by policy
  cite: Art 118, Art 150
  basis: measured
  from: lapse_strains
  calculator: standard_formula.non_life_lapse.by_policy
  parameters: {share: non_life_lapse_share}

- counterpart: non_life_lapse_by_premiums
  title: Lapse risk at most on all refunds and future premiums
  cite: Art 118, Art 150
  basis: bounded
  from: lapse_refunds
  calculator: standard_formula.non_life_lapse.by_premiums
  parameters: {share: non_life_lapse_share}

- parameter: fire_radius
  label: Radius of a fire concentration, in metres
  cite: Art 90c, Art 132(2)
  value: 200

- parameter: fire_buildings
  label: Largest buildings of each kind that are looked at
  cite: Art 90c
  unit: count
  value: 5

- parameter: non_life_lapse_share
  label: Share of the policies that are discontinued
  cite: Art 118(1), Art 150(1)
  unit: rate
  value: 0.4
