# Exits with 3: latency rose six builds ago. Throughput rose too, which is welcome, and the heap grew long ago.
jobs:
  - name: builds
    input: {path: builds.csv, each-column: true, label: commit}
    fail-on: {latency_ms: rise, heap_mb: rise, requests_per_s: fall}
    last: 10
    min-change: 5%
    format: table
    output: {markdown: out/builds.md}
