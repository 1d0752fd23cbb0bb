# Copy this to .github/workflows. It keeps the history of runs on a branch named "benchmarks", which you create once:
#   git switch --orphan benchmarks && git commit --allow-empty -m "Start the history" && git push -u origin benchmarks
# It expects an unpacked Cleave in tools/cleave, a JMH module in bench, and a file accepted.yaml, which may be empty.
name: Benchmarks
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: write
concurrency: benchmarks-${{ github.ref }}
defaults:
  run:
    shell: bash
env:
  GATE: --fail-on regression --min-change 5% --format markdown
jobs:
  gate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with: {ref: benchmarks, path: history}
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 21}
      - name: Measure
        run: |
          mvn --batch-mode package
          java -jar bench/target/benchmarks.jar -rf json -rff run.json
      - name: Judge the pull request
        # Until main has been measured once, there is no history.
        if: github.event_name == 'pull_request' && hashFiles('history/runs/*') != ''
        run: |
          read -ra gate <<<"$GATE"
          tools/cleave/bin/cleave segment history/runs "${gate[@]}" --candidate run.json | tee -a "$GITHUB_STEP_SUMMARY"
      - name: Add the run to the history
        if: github.event_name == 'push'
        working-directory: history
        run: |
          mkdir -p runs
          cp ../run.json "runs/$GITHUB_RUN_NUMBER-${GITHUB_SHA::7}.json"
          git add runs
          git -c user.name=CI -c user.email=ci@example.com commit -m "Measure $GITHUB_SHA"
          git push
      - name: Judge the history
        if: github.event_name == 'push'
        run: |
          read -ra gate <<<"$GATE"
          tools/cleave/bin/cleave segment history/runs "${gate[@]}" --last 10 --accepted accepted.yaml | tee -a "$GITHUB_STEP_SUMMARY"
