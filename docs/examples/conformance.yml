# Copy to .github/workflows/conformance.yml. Set the repository variables SUMRANK_URL (sumrank's git URL) and
# SUMRANK_COMMIT (a full commit hash), and replace the two lines marked "yours".
name: conformance
on: [push, pull_request]
permissions:
  contents: read

jobs:
  conform:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 45
    env:
      DEBIAN_FRONTEND: noninteractive
      SUMRANK_URL: ${{ vars.SUMRANK_URL }}
      SUMRANK_COMMIT: ${{ vars.SUMRANK_COMMIT }}
    steps:
      - run: apt-get update && apt-get install -y ca-certificates git make g++
      - uses: actions/checkout@v4

      - id: cache
        uses: actions/cache@v4
        with:
          path: /opt/sumrank-deb
          key: sumrank-debian-12-${{ vars.SUMRANK_COMMIT }}
      - name: Build the sumrank package
        if: steps.cache.outputs.cache-hit != 'true'
        run: |
          git clone "$SUMRANK_URL" /opt/sumrank
          git -C /opt/sumrank checkout --detach "$SUMRANK_COMMIT"
          /opt/sumrank/run package
          mkdir -p /opt/sumrank-deb
          cp /opt/sumrank/build/sumrank_*.deb /opt/sumrank-deb
      - run: apt-get install -y /opt/sumrank-deb/sumrank_*.deb

      - name: Build the adapter
        run: make adapter # yours
      - name: Check it
        run: sumrank conform --junit conformance.xml --report conformance.json -- ./adapter # yours

      - if: always()
        uses: actions/upload-artifact@v4
        with:
          name: conformance
          path: |
            conformance.xml
            conformance.json
            conform-failures/
