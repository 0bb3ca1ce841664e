# Splits a long check over four jobs, and merges their results. The merge fails if a shard is missing.
name: sharded conformance
on: [pull_request]
jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix: {shard: [0, 1, 2, 3]}
    steps:
      - uses: actions/checkout@v4
        with: {submodules: true}
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: python3 -m pip install numpy
      - run: tools/pencilmark/pencilmark check --provider 'exec:python3 provider.py' --tries 1000 --shard ${{ matrix.shard }}/4 --out shards/${{ matrix.shard }}
      - if: always()
        uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: shards
  merge:
    needs: shard
    if: always()
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with: {submodules: true}
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - uses: actions/download-artifact@v4
        with: {pattern: shard-*, path: shards, merge-multiple: true}
      - run: tools/pencilmark/pencilmark report shards/*/results.jsonl
      - if: always()
        run: cat pencilmark-out/summary.md >> "$GITHUB_STEP_SUMMARY"
