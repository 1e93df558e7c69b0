# Cash flows and triangles.

# Undiscounted. The columns of `gross` less those of `recoveries` are the net payments of the lines together. Where just
# one of the lines is a segment they are its own; otherwise each segment is offered their pattern, to be confirmed.
cash_flows:
- template: S.18.01
  years: R0010..R0300
  bands: {R0310: 1}  # All later years.
  business: non_life
  groups:
  - {gross: C0010+C0020-C0030-C0040+C0050+C0060-C0070-C0080, recoveries: C0090}
- template: S.13.01
  years: R0010..R0300
  bands: {R0310: 10, R0320: 10, R0330: 1}  # Years 31 to 40, 41 to 50, and all later.
  business: life
  groups:  # Before taxonomy 2.8 the benefits stood in one column, and the recoveries were not given by line.
  - {lines: With profits, gross: C0010+C0011+C0015+C0020-C0030-C0040, recoveries: C0045}
  - {lines: Unit-linked, gross: C0050+C0051+C0055+C0060-C0070-C0080, recoveries: C0085}
  - {lines: Other life, gross: C0090+C0091+C0095+C0100-C0110-C0120, recoveries: C0125}
  - {lines: [Non-life annuities, Health annuities], gross: C0130+C0131+C0135+C0140-C0150-C0160, recoveries: C0165}
  - {lines: Life reinsurance, gross: C0170+C0171+C0175+C0180-C0190-C0200, recoveries: C0205}
  - {lines: Health, gross: C0210+C0211+C0215+C0220-C0230-C0240, recoveries: C0245}
  - {lines: Health reinsurance, gross: C0250+C0251+C0255+C0260-C0270-C0280, recoveries: C0285}

# Not cumulative, and one to each line. The last row is the reporting year, and the first column its first year.
triangles:
  paid_triangle: {template: S.19.01, origins: R0110..R0250, lags: C0010..C0150}
  net_paid_triangle: {template: S.19.01, origins: R0510..R0650, lags: C1200..C1340}
triangles_of_all_lines: [S.19.01.21]  # The public one.
