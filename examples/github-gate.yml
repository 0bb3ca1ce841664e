# Gates each pull request on a provider. It assumes a checkout of Pencilmark in tools/pencilmark, such as a submodule.
name: conformance
on: [pull_request]
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with: {submodules: true}
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: python3 -m pip install numpy
      - run: tools/pencilmark/pencilmark check --provider 'exec:python3 provider.py' --baseline known-failures.csv
      - if: always()
        run: cat pencilmark-out/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: always()
        uses: actions/upload-artifact@v4
        with: {name: pencilmark, path: pencilmark-out}
