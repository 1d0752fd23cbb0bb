# Every key and penalty that this release added. What it wrote is in expected/, less what is not promised: the levels
# that the gate estimates by itself, the shape of an explanation, and the fields that an automatic choice may leave out.
plugins: [program.jar]
defaults:
  input: {path: builds.csv, columns: [latency]}
  k: 2
jobs:
  - {name: changes, changes: 1, penalty: l2, season: none, scale: none, explain: true, format: json}
  - {name: prices, change-cost: 20..10000, format: json}
  - {name: effect, at: [2026-03-07], format: json}
  - {name: trials, input: {columns: [sales], trials: visits}, format: json}
  - {name: events, input: {path: events.csv, columns: null, events: true}, format: json}
  - {name: table, input: {path: tables.csv, columns: [load], table: speed, reading: stable}, format: json}
  - {name: reading, input: {path: tables.csv, columns: [load], table: 2, reading: auto}, format: json}
  - name: plugin
    input: {path: numbers.txt, columns: null, format: app-numbers}
    penalty: app-squares
    output: {app-points: out/points.csv}
    format: json
  - {name: recent, fail-on: rise, last: 7d, format: json, output: {json: out/recent.json, report: out/report.html}}
  - {name: accepted, fail-on: rise, accepted: accepted.yaml, output: {json: out/accepted.json}}
  - {name: candidate, fail-on: rise, candidate: run.csv, output: {json: out/candidate.json}}
  - name: creep
    input: {columns: [heap]}
    k: 1
    fail-on: rise
    min-change: 5%
    cumulative: true
    output: {json: out/creep.json}
  - name: benchmarks
    input: {path: data.js, columns: null, format: benchmarks}
    fail-on: regression
    output: {json: out/benchmarks.json}
