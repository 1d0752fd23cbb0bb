# Every key and penalty that this release added. What it wrote is in expected/, less what is not promised: the figures
# that rest on an estimate of a season or of shapes, and the order of the changes that fail the gate.
plugins: [program.jar]
defaults:
  input:
    path: builds.csv
    skip-lines: 1
    time: day
    order: time
    group-by: none
    missing-value: [-999]
    columns: [latency]
  k: 2
  format: json
jobs:
  - name: gate
    input: {columns: [latency, heap], each-column: true, label: commit}
    fail-on: {latency: rise, "*": fall}
    last: 10
    min-change: 5%
    fdr: 0.05
    output: {json: out/gate.json, markdown: out/gate.md, report: out/report.html}
  - {name: since, input: {label: commit}, fail-on: any, since: 2026-03-10, min-change: 2}
  - name: joined
    input: {columns: [backlog]}
    joined: true
    output: {rows: out/rows.csv}
  - {name: own, at: [10]}
  - {name: file-order, input: {order: file}}
  - {name: partial, input: {columns: [latency, queue]}, missing: partial}
  - {name: log, scale: log}
  - {name: season, input: {columns: [visits]}, season: [1w]}
  - {name: no-season, input: {columns: [visits]}, season: none}
  - {name: limited, time-limit: 600}
  - {name: gaussian-linear, input: {columns: [backlog]}, penalty: {name: gaussian-linear, min-variance: 0.01}, min-length: 5}
  - {name: plugin, input: {columns: [latency, queue]}, missing: partial, penalty: app-range}
  - name: shape
    input: {path: motor.csv, skip-lines: 0, time: none, order: file, columns: [current]}
    penalty: {name: shape, window: 16, seed: 2}
  - name: chosen
    input: {path: spiky.csv, skip-lines: 0, time: none, order: file, columns: [load]}
    rule: robust
    penalty: l2
    season: auto
  - name: jmh
    input: {path: jmh, format: jmh, skip-lines: null, time: null, order: null, group-by: null, missing-value: null, columns: null}
    fail-on: regression
    output: {json: out/jmh.json}
