# Spreads the flows over four jobs, and publishes them as one status and one check run.
name: API checks in shards

on: pull_request

permissions:
  contents: read
  deployments: read
  statuses: write
  checks: write

concurrency:
  group: api-shards-${{ github.ref }}
  cancel-in-progress: true

jobs:
  shard:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
        with:
          # Hosts build the pull request's head. Without this, GitHub checks out a test merge.
          ref: ${{ github.event.pull_request.head.sha }}
      - uses: OWNER/stepgate@v1
        id: stepgate
        with:
          shard: ${{ matrix.shard }}/${{ strategy.job-total }}
          secrets: |
            PASSWORD=${{ secrets.TEST_PASSWORD }}
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() && steps.stepgate.outputs.report-dir }}
        with:
          name: stepgate-shard-${{ matrix.shard }}
          path: ${{ steps.stepgate.outputs.report-dir }}/report.json
          overwrite: true # when a shard is run again

  gate:
    needs: shard
    # Also after a shard has failed or died. A report that is missing makes the status "error".
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: stepgate-shard-*
          path: shards
      - uses: OWNER/stepgate@v1
        if: ${{ !cancelled() }}
        with:
          merge-reports: shards
