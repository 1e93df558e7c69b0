# Catastrophe and lapse risk of non-life business in full.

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
