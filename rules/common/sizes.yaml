# Figures that can hardly both be right, most often because one is in another unit. No regulation sets these ratios.

- implausible: segment_scr_is_tiny
  level: segment
  says: The segment's SCR is under a thousandth of its best estimate
  when:
    all_of:
      - {fact: segment_scr, more_than: 0}
      - {fact: segment_scr, less_than: {share: 0.001, of: gross_best_estimate}}

- implausible: segment_scr_is_huge
  level: segment
  says: The segment's SCR is more than five times that of the whole undertaking
  when: {fact: segment_scr, more_than: {share: 5, of: total_scr}}

- implausible: net_estimate_is_huge
  level: segment
  says: The net best estimate is more than a hundred times the gross one
  when:
    all_of:
      - {fact: gross_best_estimate, more_than: 0}
      - {fact: net_best_estimate, more_than: {share: 100, of: gross_best_estimate}}

- implausible: net_estimate_is_tiny
  level: segment
  says: The net best estimate is under a three-hundredth of the gross one
  when:
    all_of:
      - {fact: net_best_estimate, more_than: 0}
      - {fact: net_best_estimate, less_than: {share: 0.0033, of: gross_best_estimate}}

- implausible: basic_scr_does_not_fit
  level: undertaking
  says: The Basic SCR is more than ten times the SCR, or less than a third of it
  when:
    any_of:
      - {fact: basic_scr, more_than: {share: 10, of: total_scr}}
      - {fact: basic_scr, less_than: {share: 0.333, of: total_scr}}

- implausible: scr_before_adjustment_does_not_fit
  level: undertaking
  says: The SCR before the adjustment is less than the SCR, or more than ten times it
  when:
    any_of:
      - {fact: scr_before_adjustment, more_than: {share: 10, of: total_scr}}
      - {fact: scr_before_adjustment, less_than: {share: 0.995, of: total_scr}}

- implausible: reference_scr_does_not_fit
  level: undertaking
  says: The reference undertaking's SCR is more than ten times the SCR, or under a three-hundredth of it
  when:
    any_of:
      - {fact: reference_scr, more_than: {share: 10, of: total_scr}}
      - {fact: reference_scr, less_than: {share: 0.0033, of: total_scr}}
