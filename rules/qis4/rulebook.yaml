rulebook: qis4
title: QIS4 simplifications and proxies
status: study
source: >-
  CEIOPS, Annex to the draft advice on proportionality (2008), which compiles the simplifications of the
  QIS4 technical specifications of 31 March 2008 (MARKT/2505/08)
notice: >-
  These criteria and thresholds were guidance for QIS4, a 2008 impact study for Solvency II. They never
  became law. A method that passes them is not thereby approved by a supervisor or allowed under the law in force.
audience: Insurers and captives that want a published, numeric benchmark for their use of simplified methods.
currency: EUR
exchange_rate: eur_rate
cites: {default: "TS.II.A.38, TS.VI.G.3"}
example_facts: {contracts_not_complex: true, risk_simple: true}
links:
  - cites: 'EIOPA (Guideline \d+|Technical Annex [IVX]+)\b.*'
    url: 'https://www.eiopa.europa.eu/publications/guidelines-valuation-technical-provisions_en'
example: demo.yaml
