name: Billing is up
service: billing
steps:
  - get: /health
    assert:
      - $.ok == true
