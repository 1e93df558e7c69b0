# Articles 95 and 102: capital charges for a lasting change in lapse rates.

- method: life_lapse_up
  title: Life lapse risk of a lasting rise, by surrender strain
  cite: Art 95(1)
  covers: Art 95(3)
  topic: Life underwriting risk
  summary: >-
    Replaces the stress for a lasting rise in lapses with a share of the lapse rate, times the run-off period, times the
    positive surrender strains. The lapse rate has a floor.
  business: life
  limit: scr
  risk: lapse_up
  conditions:
    - use: proportionate_charge
    - use: life_module
  calculator: life.lapse.up
  parameters: {floor: life_lapse_up_floor, stress: lapse_up_stress}
  records: full_calculation
  readings: lapse_floors
  notes: >-
    This is one of three charges, beside those for a fall in lapses and a mass lapse. Art 142(1) and (7) say which of
    them is the charge for lapse risk.
  bias: Where lapses are well below the floor, the formula stresses far more of them than are expected. That tends to raise the charge.
  counterparts: [lapse_up_projected, last_comparison]
  examples:
    - about: 0.5 × 67% × 5 × 1,000,000
      given: {health_obligations: false, lapse_rate_up: 0.1, lapse_years_up: 5, discontinuance_strain_up: 1000000}
      verdict: permitted
      result: 1675000
      outputs: {lapse_rate: 0.67}
    - {given: {lapse_rate_up: 0.6699}, result: 1675000}
    - {given: {lapse_rate_up: 0.67}, result: 1675000}
    - {given: {lapse_rate_up: 0.6701}, result: 1675250}
    - {given: {health_obligations: true}, verdict: refused, fails: health_obligations}
    - {given: {error_material: true, scr_exceeds_standard: false}, verdict: refused, fails: error}

- parameter: lapse_up_stress
  label: Rise in the lapse rate, as a share of it
  cite: Art 95(1), Art 102(1)
  unit: rate
  value: 0.50

- parameter: life_lapse_up_floor
  label: Floor on the lapse rate
  cite: Art 95(1)(a)
  unit: rate
  value: 0.67

- method: life_lapse_down
  title: Life lapse risk of a lasting fall, by surrender strain
  cite: Art 95(2)
  covers: Art 95(3)
  topic: Life underwriting risk
  summary: >-
    Replaces the stress for a lasting fall in lapses with a share of the lapse rate, times the run-off period, times the
    negative surrender strains. The lapse rate has a floor.
  business: life
  limit: scr
  risk: lapse_down
  conditions:
    - use: proportionate_charge
    - use: life_module
  calculator: life.lapse.down
  parameters: {floor: life_lapse_down_floor, stress: lapse_down_stress}
  records: full_calculation
  readings: [lapse_floors, negative_strain]
  notes: >-
    This is one of three charges, beside those for a rise in lapses and a mass lapse. Art 142(1) and (7) say which of
    them is the charge for lapse risk.
  bias: Where lapses are well below the floor, the formula stresses far more of them than are expected. That tends to raise the charge.
  counterparts: [lapse_down_projected, last_comparison]
  examples:
    - about: 0.5 × 40% × 4 × 500,000
      given: {health_obligations: false, lapse_rate_down: 0.05, lapse_years_down: 4, discontinuance_strain_down: -500000}
      verdict: permitted
      result: 400000
      outputs: {lapse_rate: 0.4}
    - {given: {lapse_rate_down: 0.3999}, result: 400000}
    - {given: {lapse_rate_down: 0.4}, result: 400000}
    - {given: {lapse_rate_down: 0.4001}, result: 400100}
    - {about: The strain counts by its size, given: {discontinuance_strain_down: 500000}, result: 400000}
    - {given: {health_obligations: true}, verdict: refused, fails: health_obligations}
    - {given: {error_material: true, scr_exceeds_standard: false}, verdict: refused, fails: error}

- parameter: lapse_down_stress
  label: Fall in the lapse rate, as a share of it
  cite: Art 95(2), Art 102(2)
  unit: rate
  value: 0.50

- parameter: life_lapse_down_floor
  label: Floor on the lapse rate
  cite: Art 95(2)(a)
  unit: rate
  value: 0.40

- method: health_lapse_up
  title: SLT health lapse risk of a lasting rise, by surrender strain
  cite: Art 102(1)
  covers: Art 102(3)
  topic: Health underwriting risk
  summary: >-
    Replaces the stress for a lasting rise in lapses with a share of the lapse rate, times the run-off period, times the
    positive surrender strains. The lapse rate has a floor.
  business: life
  limit: scr
  risk: health_lapse_up
  conditions:
    - use: proportionate_charge
    - use: health_module
  calculator: life.lapse.up
  parameters: {floor: health_lapse_up_floor, stress: lapse_up_stress}
  records: full_calculation
  readings: lapse_floors
  notes: >-
    This is one of three charges, beside those for a fall in lapses and a mass lapse. Art 159(1) and (7) say which of
    them is the charge for lapse risk.
  bias: Where lapses are well below the floor, the formula stresses far more of them than are expected. That tends to raise the charge.
  counterparts: [lapse_up_projected, last_comparison]
  examples:
    - about: 0.5 × 83% × 5 × 1,000,000
      given: {health_obligations: true, lapse_rate_up: 0.1, lapse_years_up: 5, discontinuance_strain_up: 1000000}
      verdict: permitted
      result: 2075000
      outputs: {lapse_rate: 0.83}
    - {given: {lapse_rate_up: 0.8299}, result: 2075000}
    - {given: {lapse_rate_up: 0.83}, result: 2075000}
    - {given: {lapse_rate_up: 0.8301}, result: 2075250}
    - {given: {health_obligations: false}, verdict: refused, fails: health_obligations}
    - {given: {error_material: true, scr_exceeds_standard: false}, verdict: refused, fails: error}

- parameter: health_lapse_up_floor
  label: Floor on the lapse rate
  cite: Art 102(1)(a)
  unit: rate
  value: 0.83

- method: health_lapse_down
  title: SLT health lapse risk of a lasting fall, by surrender strain
  cite: Art 102(2)
  covers: Art 102(3)
  topic: Health underwriting risk
  summary: >-
    Replaces the stress for a lasting fall in lapses with a share of the lapse rate, times the run-off period, times the
    negative surrender strains. The lapse rate has no floor.
  business: life
  limit: scr
  risk: health_lapse_down
  conditions:
    - use: proportionate_charge
    - use: health_module
  calculator: life.lapse.down_without_floor
  parameters: {stress: lapse_down_stress}
  records: full_calculation
  readings: negative_strain
  notes: >-
    This is one of three charges, beside those for a rise in lapses and a mass lapse. Art 159(1) and (7) say which of
    them is the charge for lapse risk.
  counterparts: [lapse_down_projected, last_comparison]
  examples:
    - about: 0.5 × 5% × 4 × 500,000
      given: {health_obligations: true, lapse_rate_down: 0.05, lapse_years_down: 4, discontinuance_strain_down: -500000}
      verdict: permitted
      result: 50000
      outputs: {lapse_rate: 0.05}
    - {given: {lapse_rate_down: 0.6}, result: 600000}
    - {given: {health_obligations: false}, verdict: refused, fails: health_obligations}
    - {given: {error_material: true, scr_exceeds_standard: false}, verdict: refused, fails: error}

- reading: lapse_floors
  title: The floors on the lapse rate are taken as printed
  cite: Art 95, Art 102(1)
  text: >-
    The text takes the higher of the average lapse rate and a fixed percentage. That percentage is applied as a floor,
    although it lies far above the lapse rate of most portfolios, and the standard calculation has no such floor.

- reading: negative_strain
  title: Negative surrender strains count by their size
  cite: Art 95(2), Art 102(2)
  text: >-
    As printed, the formula multiplies by a negative sum and so gives a negative charge. A fall in the lapses of these
    policies is a loss, so the size of the sum is used.
