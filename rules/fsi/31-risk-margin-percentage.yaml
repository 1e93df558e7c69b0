# Chapter 3, level 4: the risk margin as a percentage of the net best estimate.

- method: risk_margin_percentage
  title: Risk margin as a percentage (level 4)
  cite: 3.E.2
  covers: [3.E.1, 3.E.3, 3.E.4]
  topic: Risk margin
  summary: Takes the percentage that the note fixes for the line of business, of the net best estimate.
  business: non_life
  level: either
  job: risk_margin
  rank: 4
  limit: technical_provisions
  counts: segment
  conditions:
    - use: proportionate
    - id: non_life_insurer
      fact: segments.business
      is: non_life
      says: The insurer writes non-life business only
      cite: 3.E.1
    - id: one_line
      says: The insurer writes one line of business, or its other lines are not material
      cite: 3.E.3
      any_of:
        - id: single_line
          says: The insurer writes one line of business
          all_of:
            - {id: same_line, fact: segments.fsi_main_line, take: distinct, at_most: 1, says: All segments are of one line}
            - {id: not_pooled, fact: segments.several_lines_pooled, is: false, if_given: true, says: No segment is declared to pool several lines}
            - id: same_line_reinsured
              says: Any inwards reinsurance covers one line
              any_of:
                - {output: inwards, is: false, says: The business is not inwards reinsurance}
                - id: same_direct_line
                  says: All segments reinsure one line
                  fact: segments.fsi_direct_line
                  take: distinct
                  at_most: 1
        - {fact: other_lines_immaterial, is: true}
  calculator: risk_margin.levels.percentage
  parameters: {percentages: risk_margin_percentages, inwards_line: inwards_reinsurance_line}
  records: full_calculation
  readings: line_codes
  undertaking_inputs: {segment_scr: reference_scr}
  examples:
    - {about: "6.9% of 800,000", given: {net_best_estimate: 800000, fsi_line: 1a}, verdict: permitted, result: 55200}
    - {given: {fsi_line: 5bii}, verdict: permitted, result: 137600}
    - {given: {fsi_line: 12}, verdict: permitted, result: 88000}
    - {given: {fsi_line: 18b, fsi_direct_line: 2b}, verdict: permitted, result: 222400}
    - {given: {fsi_line: 18a, fsi_direct_line: 2b}, verdict: permitted, result: 72800}
    - {given: {fsi_line: 18d, other_lines_immaterial: true}, verdict: undetermined}
    - {given: {net_best_estimate: -1, other_lines_immaterial: true}, verdict: undetermined}
    - given: {other_lines_immaterial: true}
      submission: {segments: [{id: funeral, business: life, gross_best_estimate: 1000, methods: []}]}
      verdict: refused
      fails: non_life_insurer
    - about: Sub-lines of one line are one line
      submission: {segments: [{id: fleet, business: non_life, gross_best_estimate: 1000000, facts: {fsi_line: 1b}, methods: []}]}
      verdict: permitted
    - given: {other_lines_immaterial: false}
      submission: &fleet
        segments: [{id: fleet, business: non_life, gross_best_estimate: 1000, facts: {fsi_line: 2b}, methods: []}]
      verdict: refused
      fails: one_line
    - {given: {other_lines_immaterial: true}, submission: *fleet, verdict: permitted}
    - {given: {several_lines_pooled: true, other_lines_immaterial: false}, verdict: refused, fails: one_line}
    - about: Reinsurance of two lines is two lines
      given: {fsi_line: 18a, fsi_direct_line: 2b, other_lines_immaterial: false}
      submission:
        segments:
          - {id: motor, business: non_life, gross_best_estimate: 1000, facts: {fsi_line: 18a, fsi_direct_line: 1a}, methods: []}
      verdict: refused
      fails: one_line

- parameter: inwards_reinsurance_line
  label: Line of business that is inwards reinsurance
  cite: 3.E.4
  unit: text
  value: "18"

- reading: line_codes
  title: What counts as one line
  cite: 3.E.3, 3.E.4
  text: >-
    The first level of the table is the line, so sub-lines of one line are one line, each with its own percentage. Inwards reinsurance is divided
    further by the line that it reinsures, and proportional reinsurance takes that line's percentage. Letters that the
    copy of the table prints as look-alikes are read from their place in the sequence.

- parameter: risk_margin_percentages
  label: Risk margin as a percentage of the net best estimate, by line
  cite: 3.E.4
  unit: rate
  value:  # Proportional reinsurance, 18a and 18d, has no percentage of its own.
    1a: 0.069  # Motor, personal lines
    1b: 0.075  # Motor, commercial lines
    2a: 0.054  # Property, personal lines
    2b: 0.091  # Property, commercial lines
    3ai: 0.135  # Agriculture, personal lines, crop
    3aii: 0.135  # Agriculture, personal lines, equipment
    3aiii: 0.135  # Agriculture, personal lines, other
    3bi: 0.135  # Agriculture, commercial lines, crop
    3bii: 0.135  # Agriculture, commercial lines, equipment
    3biii: 0.135  # Agriculture, commercial lines, other
    4i: 0.172  # Engineering, liability
    4ii: 0.095  # Engineering, other
    5ai: 0.129  # Marine, personal lines, property
    5aii: 0.172  # Marine, personal lines, liability
    5bi: 0.129  # Marine, commercial lines, property
    5bii: 0.172  # Marine, commercial lines, liability
    6ai: 0.152  # Aviation, personal lines, property
    6aii: 0.172  # Aviation, personal lines, liability
    6bi: 0.152  # Aviation, commercial lines, property
    6bii: 0.172  # Aviation, commercial lines, liability
    7ai: 0.147  # Transport, personal lines, property
    7aii: 0.172  # Transport, personal lines, liability
    7bi: 0.147  # Transport, commercial lines, property
    7bii: 0.172  # Transport, commercial lines, liability
    8i: 0.147  # Rail, property
    8ii: 0.172  # Rail, liability
    9a: 0.301  # Legal expense, personal lines
    9b: 0.301  # Legal expense, commercial lines
    10i: 0.172  # Liability, directors and officers
    10ii: 0.172  # Liability, employer
    10iii: 0.172  # Liability, fidelity guarantee
    10iv: 0.172  # Liability, product
    10v: 0.172  # Liability, professional indemnity
    10vi: 0.172  # Liability, public
    10vii: 0.172  # Liability, other
    11a: 0.110  # Consumer credit, personal lines
    11b: 0.110  # Consumer credit, commercial lines
    "12": 0.110  # Trade credit
    13a: 0.110  # Guarantee, personal lines
    13b: 0.110  # Guarantee, commercial lines
    14ai: 0.145  # Accident and health, personal lines, individual
    14bi: 0.145  # Accident and health, commercial lines, individual
    14bii: 0.145  # Accident and health, commercial lines, group
    15ai: 0.121  # Travel, personal lines, individual
    15bi: 0.121  # Travel, commercial lines, individual
    15bii: 0.121  # Travel, commercial lines, group
    16ai: 0.326  # Miscellaneous, personal lines, warranty
    16aii: 0.326  # Miscellaneous, personal lines, pet insurance
    16aiii: 0.326  # Miscellaneous, personal lines, other
    16b: 0.326  # Miscellaneous, commercial lines
    17i: 0.175  # Terrorism, motor
    17ii: 0.175  # Terrorism, property
    17iii: 0.175  # Terrorism, engineering
    17iv: 0.175  # Terrorism, other
    18b: 0.278  # Reinsurance, non-proportional treaty
    18c: 0.278  # Reinsurance, other risk mitigation by treaty
    18e: 0.278  # Reinsurance, non-proportional facultative
    18f: 0.278  # Reinsurance, other facultative risk mitigation
