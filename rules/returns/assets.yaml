# The list of assets, from which the table `bonds` is made. Its two tables are joined on the asset's code.

assets:
  template: S.06.02
  columns: {code: C0040, unit_linked: C0090, value: C0170, title: C0190, country: C0270, currency: C0280, cic: C0290,
    step: C0340, duration: C0360}
  # In XBRL the code is a typed dimension, and the other columns are metrics.
  xbrl:
    member: SU=x168
    code: UI
    metrics: {ei1070: C0090, mi1131: C0170, si1338: C0190, ei1062: C0270, ei1024: C0280, si1554: C0290, ei2522: C0340,
      ri2266: C0360}
  unit_linked: [1, x119, "Yes", Unit-linked or index-linked]
  # Step 3a is the simplification of Art 105a, so such a bond is unrated. 2a and 3b are assessments under Art 176a.
  steps:
    step_0: [0, x22, Credit quality step 0]
    step_1: [1, x23, Credit quality step 1]
    step_2: [2, 2a, x24, x30, Credit quality step 2]
    step_3: [3, 3b, x25, x32, Credit quality step 3]
    step_4: [4, x26, Credit quality step 4]
    step_5: [5, x27, Credit quality step 5]
    step_6: [6, x28, Credit quality step 6]
    unrated: [9, 3a, x29, x31, No rating available]

  # The list is whole where the assets of these categories add up to the balance sheet's bonds.
  balance_sheet: {categories: [1, 2, 5, 6], cells: S.02.01 R0130 C0010}

  # By the last two characters of the CIC, or the first of them. An asset of any other category bears no spread risk.
  # With a `kind` it is listed, and with a `doubt` the list is left to be confirmed.
  categories:
    "11": &government {kind: ordinary, at_home: exempt, doubt: bonds of other governments are listed as ordinary}
    "15": *government
    "1": {kind: ordinary, doubt: "bonds of public bodies are listed as ordinary, and some may be exempt"}
    "27": {kind: covered}
    "2": {kind: ordinary}
    "41": {}
    "45": {}
    "4": {doubt: funds are not looked through}
    "5": {doubt: structured notes are left out}
    "6": {doubt: securitisations are left out}
    "73": &deposit {doubt: term deposits are left out}
    "74": *deposit
    "84": {}
    "86": {}
    "8": {kind: ordinary}

  # A Member State's central government is `at_home` in its own currency: Delegated Regulation 2015/35, Art 180(2)(b).
  home_currencies:
    EUR: [AT, BE, CY, DE, EE, ES, FI, FR, GR, HR, IE, IT, LT, LU, LV, MT, NL, PT, SI, SK]
    BGN: [BG]
    CZK: [CZ]
    DKK: [DK]
    HUF: [HU]
    PLN: [PL]
    RON: [RO]
    SEK: [SE]
