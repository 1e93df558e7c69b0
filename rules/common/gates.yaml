# Conditions that join those of many methods, where the facts call for them. Every rulebook has these entries.

- gate: life_methods
  business: life
  when: {fact: business, is: non_life}
  needs: {id: business, fact: business, is: life, says: The segment is life business}

- gate: non_life_methods
  business: non_life
  when: {fact: business, is: life}
  needs: {id: business, fact: business, is: non_life, says: The segment is non-life business}

- gate: back_test_deviates
  bears_on: provisions
  each_segment: true
  when: {fact: back_test_failed, is: true}
  needs:
    id: reopened
    fact: reassessed
    is: true
    says: Back-testing shows a deviation that keeps its direction, and the methods were assessed afresh
