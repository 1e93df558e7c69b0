# The simplifications that a return declares. Each becomes a row of `declared_simplifications`, used or not.
#
# A cell says 1 for used, unless it lists several: then `options` are this one's numbers. Under the rulebooks of `family`,
# its `methods` start as in use. Each has its `charge` as the amount booked, and its `inputs` as its own facts. A method
# of a segment starts on the largest of the segments in `lines`, since the return gives one figure for them all.

simplifications:
  family: eu
  used: [x33, x57, x58, x59, x60, "Yes", Simplifications used, Simplification used]
  not_used: [x34, "No", Simplifications not used, Simplification not used]
  lines:
    life: [With profits, Unit-linked, Other life, Non-life annuities, Life reinsurance]
    health: [Health, Health annuities, Health reinsurance]
    other_health: [Medical expense, Income protection, Workers' compensation, Non-proportional health]
    non_life: [Motor liability, Other motor, Marine and transport, Fire and property, General liability,
      Credit and suretyship, Legal expenses, Assistance, Financial loss, Non-proportional casualty,
      Non-proportional marine, Non-proportional property]
  flags:
  - title: Spread risk on bonds and loans
    cell: S.26.01 R0012 C0010
    options: [1]
    methods:
      spread_bonds: {charge: S.26.01 R0412 C0080}
  - title: Unrated bonds at step 3, for spread risk
    cell: S.26.01 R0012 C0010
    options: [2]
    methods:
      unrated_bonds_cqs3: {}
  - title: Unrated bonds at step 3, for concentration risk
    cell: S.26.01 R0014 C0010
    methods:
      unrated_bonds_cqs3: {}
  - title: A captive's interest rate risk
    cell: S.26.01 R0020 C0010
    methods:
      captive_interest_rate: {charge: S.26.01 R0100 C0080}
  - title: A captive's spread risk
    cell: S.26.01 R0030 C0010
    methods:
      captive_spread: {charge: S.26.01 R0412 C0080}
  - title: A captive's concentration risk
    cell: S.26.01 R0040 C0010
    methods:
      captive_concentration: {charge: S.26.01 R0500 C0080}
  - title: Pooling arrangements
    cell: S.26.02 R0010 C0010
    options: [3]
    starts: false  # It doesn't say which.
    methods:
      pooling: {}
      pooling_external: {}
  - title: Grouping of single name exposures
    cell: S.26.02 R0010 C0010
    options: [4]
    methods:
      single_name_grouping: {}
  - title: Loss-given-default on reinsurance
    cell: S.26.02 R0010 C0010
    options: [5]
    methods:
      lgd_reinsurance: {}
  - title: Type 1 exposures
    cell: S.26.02 R0010 C0010
    options: [6]
    methods:
      default_type_1: {charge: S.26.02 R0100 C0080}
  - title: Risk-mitigating effect
    cell: S.26.02 R0010 C0010
    options: [7]
    methods:
      rme_submodule_sum: {}
  - title: Life mortality risk
    cell: S.26.03 R0010 C0010
    lines: life
    methods:
      life_mortality:
        charge: S.26.03 R0100 C0080
        inputs:
          lifetime_mortality_rate: S.26.07 R0100 C0160
          death_payment_duration: S.26.07 R0100 C0180
  - title: Life longevity risk
    cell: S.26.03 R0020 C0010
    lines: life
    methods:
      life_longevity:
        charge: S.26.03 R0200 C0080
        inputs:
          longevity_best_estimate: S.26.07 R0110 C0150
          mortality_rate: S.26.07 R0110 C0160
          beneficiary_payment_duration: S.26.07 R0110 C0180
  - title: Life disability risk
    cell: S.26.03 R0030 C0010
    lines: life
    methods:
      life_disability:
        charge: S.26.03 R0300 C0080
        inputs:
          disability_capital_at_risk: S.26.07 R0120 C0120
          disability_capital_at_risk_next: S.26.07 R0120 C0130
          disability_best_estimate: S.26.07 R0120 C0150
          disability_rate: S.26.07 R0120 C0160
          disability_rate_next: S.26.07 R0120 C0170
          disability_payment_duration: S.26.07 R0120 C0180
          termination_rate: S.26.07 R0120 C0200
  - title: Life lapse risk
    cell: S.26.03 R0040 C0010
    options: [1]
    lines: life
    methods:
      life_lapse_up:
        charge: S.26.03 R0410 C0080
        inputs:
          discontinuance_strain_up: S.26.07 R0130 C0140
          lapse_rate_up: S.26.07 R0130 C0160
          lapse_years_up: S.26.07 R0130 C0190
      life_lapse_down:
        charge: S.26.03 R0420 C0080
        inputs:
          discontinuance_strain_down: S.26.07 R0140 C0140
          lapse_rate_down: S.26.07 R0140 C0160
          lapse_years_down: S.26.07 R0140 C0190
  - title: Life lapse risk by groups of policies
    cell: S.26.03 R0040 C0010
    options: [2]
    lines: life
    methods:
      life_lapse_grouping: {}
  - title: Life expense risk
    cell: S.26.03 R0050 C0010
    lines: life
    methods:
      life_expense:
        charge: S.26.03 R0500 C0080
        inputs:
          liability_duration: S.26.07 R0150 C0180
          servicing_expenses: S.26.07 R0150 C0210
          expense_inflation: S.26.07 R0150 C0220
  - title: Life catastrophe risk
    cell: S.26.03 R0060 C0010
    lines: life
    methods:
      life_catastrophe: {charge: S.26.03 R0700 C0080}
  - title: Health mortality risk
    cell: S.26.04 R0010 C0010
    lines: health
    methods:
      health_mortality:
        charge: S.26.04 R0100 C0080
        inputs:
          lifetime_mortality_rate: S.26.07 R0200 C0160
          death_payment_duration: S.26.07 R0200 C0180
  - title: Health longevity risk
    cell: S.26.04 R0020 C0010
    lines: health
    methods:
      health_longevity:
        charge: S.26.04 R0200 C0080
        inputs:
          longevity_best_estimate: S.26.07 R0210 C0150
          mortality_rate: S.26.07 R0210 C0160
          beneficiary_payment_duration: S.26.07 R0210 C0180
  - title: Health medical expense risk
    cell: S.26.04 R0030 C0010
    lines: health
    methods:
      health_medical_expense:
        charge: S.26.04 R0310 C0080
        inputs:
          liability_duration: S.26.07 R0220 C0180
          medical_payments: S.26.07 R0220 C0210
          medical_inflation: S.26.07 R0220 C0220
  - title: Health income protection risk
    cell: S.26.04 R0040 C0010
    lines: health
    methods:
      health_income_protection:
        charge: S.26.04 R0340 C0080
        inputs:
          disability_capital_at_risk: S.26.07 R0230 C0120
          disability_capital_at_risk_next: S.26.07 R0230 C0130
          disability_best_estimate: S.26.07 R0230 C0150
          disability_rate: S.26.07 R0230 C0160
          disability_rate_next: S.26.07 R0230 C0170
          disability_payment_duration: S.26.07 R0230 C0180
          termination_rate: S.26.07 R0230 C0200
  - title: SLT health lapse risk
    cell: S.26.04 R0050 C0010
    options: [1]
    lines: health
    methods:
      health_lapse_up:
        charge: S.26.04 R0410 C0080
        inputs:
          discontinuance_strain_up: S.26.07 R0240 C0140
          lapse_rate_up: S.26.07 R0240 C0160
          lapse_years_up: S.26.07 R0240 C0190
      health_lapse_down:
        charge: S.26.04 R0420 C0080
        inputs:
          discontinuance_strain_down: S.26.07 R0250 C0140
          lapse_rate_down: S.26.07 R0250 C0160
          lapse_years_down: S.26.07 R0250 C0190
  - title: SLT health lapse risk by groups of policies
    cell: S.26.04 R0050 C0010
    options: [2]
    lines: health
    methods:
      health_slt_lapse_grouping: {}
  - title: NSLT health lapse risk by groups of policies
    cell: S.26.04 R0051 C0010
    lines: other_health
    methods:
      health_nslt_lapse_grouping: {charge: S.26.04 R1200 C0230}
  - title: Health expense risk
    cell: S.26.04 R0060 C0010
    lines: health
    methods:
      health_expense:
        charge: S.26.04 R0500 C0080
        inputs:
          liability_duration: S.26.07 R0260 C0180
          servicing_expenses: S.26.07 R0260 C0210
          expense_inflation: S.26.07 R0260 C0220
  - title: A captive's premium and reserve risk
    cell: S.26.05 R0010 C0010
    methods:
      captive_premium_reserve: {charge: S.26.05 R0300 C0100}
  - title: Non-life lapse risk by groups of policies
    cell: S.26.05 R0011 C0010
    lines: non_life
    methods:
      non_life_lapse_grouping: {charge: S.26.05 R0400 C0150}
  - title: Fire risk
    cell: S.27.01 R0001 C0001
    methods:
      fire_concentration: {}
  - title: Natural catastrophe risk by groups of zones
    cell: S.27.01 R0002 C0001
    options: [1, 2, 3, 4, 5]
    methods:
      natcat_zone_grouping: {}
  # New in taxonomy 2.10. The flag doesn't say by which route the volume measure is used, so no method starts.
  - {title: A volume measure for counterparty default risk, cell: S.26.02 R0020 C0010}
  - {title: A volume measure for life underwriting risk, cell: S.26.03 R0070 C0010}
  - {title: A volume measure for life mortality risk, cell: S.26.03 R0071 C0010}
  - {title: A volume measure for life longevity risk, cell: S.26.03 R0072 C0010}
  - {title: A volume measure for life disability risk, cell: S.26.03 R0073 C0010}
  - {title: A volume measure for life expense risk, cell: S.26.03 R0074 C0010}
  - {title: A volume measure for life revision risk, cell: S.26.03 R0075 C0010}
  - {title: A volume measure for life lapse risk, cell: S.26.03 R0076 C0010}
  - {title: A volume measure for life catastrophe risk, cell: S.26.03 R0077 C0010}
  - {title: A volume measure for health underwriting risk, cell: S.26.04 R0070 C0010}
  - {title: A volume measure for NSLT health risk, cell: S.26.04 R0071 C0010}
  - {title: A volume measure for SLT health risk, cell: S.26.04 R0072 C0010}
  - {title: A volume measure for health catastrophe risk, cell: S.26.04 R0073 C0010}
  - {title: A volume measure for NSLT health premium and reserve risk, cell: S.26.04 R0074 C0010}
  - {title: A volume measure for NSLT health lapse risk, cell: S.26.04 R0075 C0010}
  - {title: A volume measure for health mortality risk, cell: S.26.04 R0076 C0010}
  - {title: A volume measure for health longevity risk, cell: S.26.04 R0077 C0010}
  - {title: A volume measure for health disability risk, cell: S.26.04 R0078 C0010}
  - {title: A volume measure for health expense risk, cell: S.26.04 R0079 C0010}
  - {title: A volume measure for health revision risk, cell: S.26.04 R0080 C0010}
  - {title: A volume measure for SLT health lapse risk, cell: S.26.04 R0081 C0010}
  - {title: A volume measure for non-life underwriting risk, cell: S.26.05 R0020 C0010}
  - {title: A volume measure for non-life premium and reserve risk, cell: S.26.05 R0021 C0010}
  - {title: A volume measure for non-life catastrophe risk, cell: S.26.05 R0022 C0010}
  - {title: A volume measure for non-life lapse risk, cell: S.26.05 R0023 C0010}
  - {title: A volume measure for operational risk, cell: S.26.06 R0010 C0020}
