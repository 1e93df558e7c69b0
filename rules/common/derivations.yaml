# Facts that are worked out from others in the same way under every rulebook.

- derivation: net_duration_from_run_off
  title: Modified duration of the net run-off
  cite: Definition of modified duration
  from: net_run_off
  calculator: risk_margin.duration.of_run_off
  gives: {net_duration: duration}

- derivation: run_off_left
  title: What is left at the end of the run-off
  cite: Proportia's own test
  from: net_run_off
  calculator: risk_margin.duration.left_at_end
  gives: {run_off_left: share}

- derivation: back_test
  title: Earlier estimates against what was then paid and reserved
  cite: Proportia's own test
  from: back_tests
  calculator: undertaking.back_test.deviations
  parameters: {years_in_a_row: back_test_years, tolerance: back_test_tolerance}
  gives: {back_test_failed: deviates}

- parameter: back_test_years
  label: Years in a row that must miss on the same side
  cite: Proportia's own test
  unit: count
  value: 3

- parameter: back_test_tolerance
  label: Share of the estimate by which a year may miss unnoticed
  cite: Proportia's own test
  unit: rate
  value: 0.01
