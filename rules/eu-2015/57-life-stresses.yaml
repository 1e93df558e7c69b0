# The figures of the life and SLT health stresses that no simplification shares. The rest stand beside Articles 91 to 102.

- parameter: lapse_down_cap
  label: Greatest fall in a lapse rate, in points
  cite: Art 142(3), Art 159(3)
  unit: rate
  value: 0.20

- parameter: mass_lapse_stress
  label: Share of the policies that leaves in a mass lapse
  cite: Art 142(6)(b), Art 159(6)(a)
  unit: rate
  value: 0.40

- parameter: pension_mass_lapse_stress
  label: Share of group pension policies that leaves in a mass lapse
  cite: Art 142(6)(a)
  unit: rate
  value: 0.70

- parameter: persistency_stress
  label: Rise in the share of income protection claims that go on
  cite: Art 156(d)
  unit: rate
  value: 0.20

- parameter: persistency_threshold
  label: Highest persistency rate that is raised, in place of a fall in recoveries
  cite: Art 156(c), Art 156(d)
  unit: rate
  value: 0.50
