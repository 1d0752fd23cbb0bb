# Exits with 3: decoding large inputs lost throughput. That encoding takes less time does not fail the gate.
jobs:
  - name: jmh
    input: jmh
    fail-on: regression
    last: 10
    format: markdown
