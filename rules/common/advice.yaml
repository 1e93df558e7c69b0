# Advice for the methods of every rulebook.

- advice: run_off_unfinished
  job: risk_margin
  when: {fact: run_off_left, more_than: 0.2}  # No regulation sets this share.
  message: >-
    In its last year the run-off still holds over a fifth of today's best estimate, and nothing is counted after that.
  fix: Give the best estimate for every year until it has run off.
