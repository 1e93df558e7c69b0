# The run-off of the net best estimate, from whatever the firm has. Of several ways, the first with its inputs is taken.

- derivation: run_off_from_model_points
  title: Run-off of the model points
  cite: Projection in yearly steps
  from: model_points
  level: segment
  business: life
  calculator: risk_margin.run_off.from_model_points
  gives: {net_run_off: net_run_off}

- derivation: run_off_from_payments
  title: Run-off of the net cash flows
  cite: Valuation at forward rates
  from: net_payments
  level: segment
  calculator: risk_margin.run_off.from_payments
  gives: {net_run_off: net_run_off}

- derivation: payments_from_pattern
  title: Net cash flows by the payment pattern
  cite: Scaled to the net best estimate
  from: payment_pattern
  level: segment
  calculator: risk_margin.run_off.payments_by_pattern
  gives: {net_payments: net_payments}

- derivation: run_off_of_firm
  title: Run-off of the whole firm
  cite: Sum over the segments
  from: segments.net_run_off
  level: undertaking
  calculator: risk_margin.run_off.of_firm
  gives: {net_run_off: net_run_off}

- derivation: net_best_estimate_of_firm
  title: Net best estimate of the whole firm
  cite: Sum over the segments
  from: [segments.net_best_estimate, segments.net_run_off]
  level: undertaking
  calculator: risk_margin.run_off.best_estimate_of_firm
  gives: {net_best_estimate: result}
