# The eight classes of proxy for non-life best estimates, and discounting on top of them.
# The examples of the first also hold the gate.

- method: proxy_market_pattern
  title: Proxy by market development pattern
  cite: TS.IV.A.1
  topic: Proxies
  summary: >-
    Divides each year's payments by the share that the market, or another reference portfolio, has paid at
    the same age. The provision is that ultimate cost less the payments.
  business: non_life
  job: claims_provision
  rank: 3
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: simple_business
    - use: proxy_gate
    - {fact: reference_portfolio_fits, is: true}
  calculator: non_life.proxies.market_pattern
  covers: &covers [TS.II.A.44, TS.II.A.46, TS.II.A.47]
  records: &records [actuarial_expertise, proxy_comment, full_calculation]
  readings: &readings [textbook_proxies, range_of_proxies]
  advice: &advice
    - &no_expertise
      code: no_actuarial_expertise
      message: A proxy needs sufficient actuarial expertise, and none is recorded.
      fix: Say what actuarial expertise went into choosing and applying it.
      cite: TS.II.A.44
      unless: {fact: actuarial_expertise, given: true, says: The actuarial expertise is recorded}
    - &no_comment
      code: no_proxy_comment
      message: The undertaking is asked to comment on each proxy that it uses, and has not.
      fix: Say how appropriate and suitable the proxy is, and how far it is consistent with Solvency II.
      cite: TS.II.A.47
      unless: {fact: proxy_comment, given: true, says: The undertaking has commented on the proxy}
    - code: lone_proxy
      message: >-
        This provision rests on a single proxy: no other approach to it has a result. As far as is practicable,
        a range of approaches should be considered before one is chosen.
      fix: Give the figures for another method that values the same provision, or explain why you can't.
      cite: TS.II.A.46
      unless_alternative: true
  notes:
    - The result is not discounted, and adds nothing for the expense of settling claims.
  examples:
    - about: Ultimate costs of 500,000 and 750,000
      given:
        data_shortage: new_to_insurer
        proxy_compatible: true
        approximation_proportionate: true
        actuarial_expertise: Chosen and reviewed by the actuarial function.
        reference_portfolio_fits: true
        proxy_comment: The cover and the handling of claims follow the market's, so its pattern fits.
        proxy_years:
          - {year: 2024, paid: 400000, share_paid: 0.8}
          - {year: 2025, paid: 300000, share_paid: 0.4}
      verdict: permitted
      result: 550000
      outputs: {ultimate: 1250000, provision_2024: 100000, provision_2025: 450000}
      findings: lone_proxy
    - about: A second approach to the same provision makes a range
      given: {own_volume: 900000, benchmark_provision: 30000000, benchmark_volume: 50000000}
      verdict: permitted
      findings: []
    - about: A proxy for another provision does not
      given: {unearned_premium: 450000, unexpired_risk_provision: 0}
      verdict: permitted
      findings: lone_proxy
    - {given: {actuarial_expertise: null}, verdict: permitted, findings: [lone_proxy, no_actuarial_expertise]}
    - {given: {proxy_comment: null}, verdict: permitted, findings: [lone_proxy, no_proxy_comment]}
    - {given: {data_shortage: new_insurance_type}, verdict: permitted}
    - {given: {data_shortage: history_obsolete}, verdict: permitted}
    - {given: {data_shortage: too_small}, verdict: permitted}
    - {given: {data_shortage: other, data_shortage_explanation: A seller kept the history.}, verdict: permitted}
    - {given: {data_shortage: other}, verdict: undetermined, fails: data_shortage}
    - {given: {data_shortage: null}, verdict: undetermined, fails: data_shortage}
    - {given: {data_shortage: none, data_shortage_explanation: It is quick.}, verdict: refused, fails: data_shortage}
    - {given: {proxy_compatible: false}, verdict: refused, fails: proxy_compatible}
    - {given: {approximation_proportionate: false}, verdict: refused, fails: approximation_proportionate}
    - {given: {reference_portfolio_fits: false}, verdict: refused, fails: reference_portfolio_fits}
    - {given: {reference_portfolio_fits: null}, verdict: undetermined, fails: reference_portfolio_fits}
    - {given: {risk_simple: false}, verdict: refused, fails: risk_simple}
    - about: The limit applies to a proxy
      given: {proxy_years: [{year: 2025, paid: 10000000.01, share_paid: 0.5}]}
      verdict: refused

- method: proxy_frequency_severity
  title: Proxy by frequency and severity
  cite: TS.IV.A.1
  topic: Proxies
  summary: >-
    Takes each year's number of claims from its exposure and a benchmark frequency, and their cost from a
    benchmark average claim. The provision is that ultimate cost less the payments.
  business: non_life
  job: claims_provision
  rank: 3
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: simple_business
    - use: proxy_gate
    - {fact: reference_portfolio_fits, is: true}
  calculator: non_life.proxies.frequency_severity
  covers: *covers
  records: *records
  readings: *readings
  advice: *advice
  notes:
    - The result is not discounted, and adds nothing for the expense of settling claims.
  examples:
    - about: 200 claims of 2,500 and 300 claims of 2,600, less 700,000 paid
      given:
        data_shortage: too_small
        proxy_compatible: true
        approximation_proportionate: true
        actuarial_expertise: Chosen and reviewed by the actuarial function.
        reference_portfolio_fits: true
        proxy_comment: Claims are many and alike, so the market's averages fit.
        proxy_years:
          - {year: 2024, paid: 400000, exposure: 4000, claim_frequency: 0.05, average_claim: 2500}
          - {year: 2025, paid: 300000, exposure: 6000, claim_frequency: 0.05, average_claim: 2600}
      verdict: permitted
      result: 580000
      outputs: {provision_2024: 100000, provision_2025: 480000}
      findings: lone_proxy
    - {given: {reference_portfolio_fits: false}, verdict: refused, fails: reference_portfolio_fits}

- method: proxy_benchmark
  title: Proxy by benchmark portfolio
  cite: TS.IV.A.1
  topic: Proxies
  summary: >-
    Takes the ratio of claims provision to volume from a similar portfolio, the market's or the undertaking's
    own, and applies it to the segment's volume.
  business: non_life
  job: claims_provision
  rank: 3
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: simple_business
    - use: proxy_gate
    - {fact: reference_portfolio_fits, is: true}
  calculator: non_life.proxies.benchmark
  covers: *covers
  records: *records
  readings: *readings
  advice: *advice
  notes:
    - The result is on the benchmark's basis. Discount it only if the benchmark's provision is undiscounted.
    - The text says that such benchmarks normally complete an actuarial method.
  examples:
    - about: 60% of 900,000
      given:
        data_shortage: new_to_insurer
        proxy_compatible: true
        approximation_proportionate: true
        actuarial_expertise: Chosen and reviewed by the actuarial function.
        reference_portfolio_fits: true
        proxy_comment: The benchmark has the same cover and the same age of business.
        own_volume: 900000
        benchmark_provision: 30000000
        benchmark_volume: 50000000
      verdict: permitted
      result: 540000
    - {given: {reference_portfolio_fits: false}, verdict: refused, fails: reference_portfolio_fits}

- method: proxy_case_by_case
  title: Proxy by case estimates
  cite: TS.IV.A.1
  topic: Proxies
  summary: >-
    Adds up the estimates for each reported claim, and an allowance for the claims that are not yet reported.
  business: non_life
  job: claims_provision
  rank: 3
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: simple_business
    - use: proxy_gate
  calculator: non_life.proxies.case_by_case
  covers: *covers
  records: *records
  readings: *readings
  advice: *advice
  notes:
    - The result is not discounted, and adds nothing for the expense of settling claims.
    - The text asks that case estimates be supplemented for unreported claims, year by year (TS.II.E.22).
  examples:
    - about: Case reserves of 430,000 and allowances of 130,000
      given:
        data_shortage: too_small
        proxy_compatible: true
        approximation_proportionate: true
        actuarial_expertise: Chosen and reviewed by the actuarial function.
        proxy_comment: There are few claims, and each is assessed on its own file.
        proxy_years:
          - {year: 2024, case_reserves: 90000, ibnr_allowance: 10000}
          - {year: 2025, case_reserves: 340000, ibnr_allowance: 120000}
      verdict: permitted
      result: 560000
      outputs: {ibnr: 130000, provision_2024: 100000, provision_2025: 460000}

- method: proxy_expected_loss
  title: Proxy by expected loss ratio
  cite: TS.IV.A.1
  topic: Proxies
  summary: >-
    Applies the loss ratio that pricing or the business plan assumed to each year's earned premium. The
    provision is that ultimate cost less the payments.
  business: non_life
  job: claims_provision
  rank: 3
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: simple_business
    - use: proxy_gate
  calculator: non_life.proxies.expected_loss
  covers: *covers
  records: *records
  readings: *readings
  advice: *advice
  notes:
    - The result is not discounted, and adds nothing for the expense of settling claims.
    - The ultimate cost does not respond to experience, so higher payments lower the provision.
  examples:
    - about: 70% of 700,000 and 72% of 1,100,000, less 700,000 paid
      given:
        data_shortage: new_insurance_type
        proxy_compatible: true
        approximation_proportionate: true
        actuarial_expertise: Chosen and reviewed by the actuarial function.
        proxy_comment: Pricing is the best evidence until claims have developed.
        proxy_years:
          - {year: 2024, paid: 400000, earned_premium: 700000, expected_loss_ratio: 0.70}
          - {year: 2025, paid: 300000, earned_premium: 1100000, expected_loss_ratio: 0.72}
      verdict: permitted
      result: 582000
      outputs: {provision_2024: 90000, provision_2025: 492000}
    - about: Payments beyond the expected cost give a negative provision, which is kept
      given: {proxy_years: [{year: 2025, paid: 800000, earned_premium: 1000000, expected_loss_ratio: 0.7}]}
      verdict: permitted
      result: -100000

- method: proxy_scaling
  title: Proxy by scaling to completion
  cite: TS.IV.A.1
  topic: Proxies
  summary: >-
    Scales the claims provision for the modelled part of the segment up to the whole of it, by volume.
  business: non_life
  job: claims_provision
  rank: 3
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: simple_business
    - use: proxy_gate
  calculator: non_life.proxies.scaling
  covers: *covers
  records: *records
  readings: [textbook_proxies, range_of_proxies, scaling_counts_whole]
  advice: *advice
  notes:
    - The result is on the basis of the modelled part. Discount it only if that part is undiscounted.
  examples:
    - about: 480,000 for four fifths of the volume
      given:
        data_shortage: history_obsolete
        proxy_compatible: true
        approximation_proportionate: true
        actuarial_expertise: Chosen and reviewed by the actuarial function.
        proxy_comment: The part that is not modelled has the same cover as the rest.
        modelled_provision: 480000
        modelled_volume: 800000
        unmodelled_volume: 200000
      verdict: permitted
      result: 600000
      outputs: {unmodelled: 120000}

- method: proxy_chain_ladder
  title: Proxy by plain chain ladder
  cite: TS.IV.A.1
  topic: Proxies
  summary: >-
    Projects each year's payments with development factors from the segment's own triangle, without the
    checks of a full actuarial analysis.
  business: non_life
  job: claims_provision
  rank: 3
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: simple_business
    - use: proxy_gate
  calculator: non_life.chain_ladder.reserve
  covers: *covers
  records: *records
  readings: *readings
  advice: *advice
  bias: There is no tail factor, so the provision is too low if the oldest year's claims are still being paid.
  notes:
    - Each factor is the ratio of two sums of cumulative payments. The origin year is development year 1.
    - The result is not discounted, and adds nothing for the expense of settling claims.
  examples:
    - about: Factors of 1,100 / 550 = 2 and 550 / 500 = 1.1
      given:
        data_shortage: too_small
        proxy_compatible: true
        approximation_proportionate: true
        actuarial_expertise: Chosen and reviewed by the actuarial function.
        proxy_comment: Claims settle within three years, so no tail is needed.
        paid_triangle:
          - {origin: 2023, development: 2023, paid: 240000}
          - {origin: 2023, development: 2024, paid: 500000}
          - {origin: 2023, development: 2025, paid: 550000}
          - {origin: 2024, development: 2024, paid: 310000}
          - {origin: 2024, development: 2025, paid: 600000}
          - {origin: 2025, development: 2025, paid: 400000}
      verdict: permitted
      result: 540000
      outputs: {provision_2023: 0, provision_2024: 60000, provision_2025: 480000}
    - about: One year gives no factor
      given: {paid_triangle: [{origin: 2025, development: 0, paid: 400000}]}
      verdict: undetermined

- method: proxy_premium_based
  title: Proxy by unearned premium
  cite: TS.IV.A.1
  topic: Proxies
  summary: >-
    Takes the premium provision from the local accounts: the unearned premium, plus any provision for
    unexpired risks.
  business: non_life
  job: premium_provision
  rank: 2
  limit: technical_provisions
  values_best_estimate: true
  conditions:
    - use: simple_business
    - use: proxy_gate
  calculator: non_life.proxies.premium_based
  covers: *covers
  records: *records
  readings: *readings
  advice: *advice
  bias: Unearned premium includes the expected profit, so the provision is too high for profitable business.
  notes:
    - The result is not discounted, and has no term for premiums that are still to come.
  examples:
    - about: 450,000 + 20,000
      given:
        data_shortage: new_to_insurer
        proxy_compatible: true
        approximation_proportionate: true
        actuarial_expertise: Chosen and reviewed by the actuarial function.
        proxy_comment: Policies run for a year and are paid in advance.
        unearned_premium: 450000
        unexpired_risk_provision: 20000
      verdict: permitted
      result: 470000
      findings: lone_proxy
    - about: The combined ratio is a second approach
      given: {combined_ratio: 0.9, future_premiums: 0, acquisition_ratio: 0}
      verdict: permitted
      findings: []

- method: proxy_discounting
  title: Discounting proxy
  cite: TS.IV.A.2
  topic: Proxies
  summary: >-
    Turns an undiscounted claims or premium provision into a discounted one, as if all of it were paid at
    its mean term.
  business: non_life
  limit: technical_provisions
  values_best_estimate: true
  restates: undiscounted_provision
  conditions:
    - use: simple_business
    - use: proxy_gate
  calculator: non_life.proxies.discounting
  covers: [TS.II.A.44, TS.II.A.47]
  records: *records
  readings: [textbook_proxies, discounting_counts_once]
  advice: [*no_expertise, *no_comment]
  notes: Between whole years the discount factor is interpolated log-linearly; a is the part of a year.
  examples:
    - about: 550,000 / √(1.02 × 1.025²)
      given:
        data_shortage: new_to_insurer
        proxy_compatible: true
        approximation_proportionate: true
        actuarial_expertise: Chosen and reviewed by the actuarial function.
        proxy_comment: Payments fall close to their mean term, which comes from the market's pattern.
        undiscounted_provision: 550000
        mean_payment_term: 1.5
        spot_rates: [0.02, 0.025, 0.03]
      verdict: permitted
      result: 531298.68
      findings: []
    - {given: {mean_payment_term: 1}, verdict: permitted, result: 539215.69}
    - {given: {mean_payment_term: 0.5}, verdict: permitted, result: 544581.15}
    - {given: {mean_payment_term: 0}, verdict: permitted, result: 550000}

- reading: textbook_proxies
  title: The proxies' formulas are the textbook ones
  cite: TS.IV.A.1, TS.IV.A.2
  text: >-
    The annex describes each class of proxy in words. It leaves the formulas, and the criteria for each
    technique, to pages 68 to 92 of the QIS4 specifications, which it does not reproduce. Each class is
    calculated in its usual textbook form, and only the criteria in the annex are tested. The three benchmark
    classes are described as drawing on a similar, appropriate or representative portfolio, so that is a condition.

- reading: range_of_proxies
  title: A range of approaches
  cite: TS.II.A.41, TS.II.A.46
  text: >-
    The text advises against relying on one proxy, as far as is practicable, and does not forbid it. So a
    lone proxy is a finding and keeps its verdict. Any other method for the same provision that gives a
    result counts as a second approach, and is shown. Proxies rank below the other simplified methods and
    equal among themselves, so the undertaking makes the choice by marking one as in use or giving it priority.
    Failing that, the one that counts least against the limit is taken, which does not make it the best estimate.

- reading: scaling_counts_whole
  title: The whole scaled provision counts
  cite: TS.II.A.38, TS.IV.A.1
  text: >-
    This proxy gives the best estimate of the whole portfolio, so all of its result counts against the limit,
    including the part that is modelled.

- reading: discounting_counts_once
  title: A discounted provision counts once
  cite: TS.II.A.38, TS.IV.A.2
  text: >-
    Where the undiscounted provision is taken from another method of the segment, the two count together as
    the larger of their results. Discounting is a step on top of a proxy, and is not a second approach.
