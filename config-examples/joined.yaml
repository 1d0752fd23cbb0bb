# A reservoir that fills, holds, drains and recovers, read on irregular days.
# Its level never jumps, so one unbroken line is fitted. With no k, the number of bends is chosen too.
jobs:
  - name: reservoir
    input: {path: reservoir.csv}
    joined: true
    output: {report: out/reservoir.html}
