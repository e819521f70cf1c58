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
      # Add what your own build needs here: the steps that build sumrank are skipped once it is cached.
      - name: Install the build tools
        run: |
          apt-get update
          apt-get install -y ca-certificates git build-essential cmake ninja-build python3
      - uses: actions/checkout@v6

      - id: cache
        uses: actions/cache/restore@v5
        with:
          path: ~/sumrank-archive
          key: sumrank-archive-debian-12-${{ vars.SUMRANK_COMMIT }}
      - name: Build sumrank
        if: steps.cache.outputs.cache-hit != 'true'
        run: |
          git clone "$SUMRANK_URL" ~/sumrank
          cd ~/sumrank
          git checkout --detach "$SUMRANK_COMMIT"
          ./run archive
          mkdir -p ~/sumrank-archive
          cp build/sumrank-*.tar.gz ~/sumrank-archive
      # Saved now, so that a failing adapter does not cost the next run a build.
      - if: steps.cache.outputs.cache-hit != 'true'
        uses: actions/cache/save@v5
        with:
          path: ~/sumrank-archive
          key: sumrank-archive-debian-12-${{ vars.SUMRANK_COMMIT }}
      - name: Unpack sumrank, with its header for C and its Python package
        run: |
          mkdir ~/tools
          tar -xzf ~/sumrank-archive/sumrank-*.tar.gz -C ~/tools --strip-components 1
          echo "$HOME/tools/bin" >> "$GITHUB_PATH"
          echo "CPATH=$HOME/tools/include" >> "$GITHUB_ENV"
          echo "PYTHONPATH=$HOME/tools/lib/python3/dist-packages" >> "$GITHUB_ENV"

      - name: Build the adapter
        run: make adapter # yours
      - name: Check it
        run: sumrank conform --junit conformance.xml --report conformance.json -- ./adapter # yours

      - if: always()
        uses: actions/upload-artifact@v7
        with:
          name: conformance
          path: |
            conformance.xml
            conformance.json
            conform-failures/
