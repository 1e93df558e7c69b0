"""The standard formula worked a second time, from the law and without the product's code or parameters.

Each module holds one risk in plain loops, with its own tables. The tests draw random submissions and hold
`proportia.assess` against it. To compare more of them than the usual few:

    SECOND_CALCULATION_CASES=300 pytest tests/second_calculation

"Art" is an article of Delegated Regulation (EU) 2015/35. It was read in two public copies, not in the Official Journal:
"the text of 2015" is a transcription of the Regulation and the Directive as first published, and "the amended text" is
a consolidation with the changes of 2019, which has the tables but lacks the formulas and many paragraphs. "A choice"
marks what the law leaves open; there this package follows the product's stated design, so it is no independent check.

Keep it independent: import nothing from the product but `proportia.assess`, and copy no figure from a rulebook.
"""
