# Twelve made-up pumps. Finds each one's changes, and ranks the pumps by their strongest.
jobs:
  - name: pumps
    input: {path: pumps.csv, group-by: pump, time: day, columns: vibration, missing-value: -999}
    output:
      csv: out/segments.csv
      summary: out/ranking.csv
      report: out/fleet.html
