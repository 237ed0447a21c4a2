# Checks production from three places, and raises an alert when a flow fails in two of them.
name: Monitor from several locations

on:
  schedule:
    - cron: "*/15 * * * *"
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: monitor-locations

jobs:
  check:
    strategy:
      fail-fast: false
      matrix:
        # The labels of your own runners, one in each place.
        location: [eu-west, us-east, ap-south]
    runs-on: ${{ matrix.location }}
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/stepgate@v1
        id: stepgate
        with:
          environment: production
          location: ${{ matrix.location }}
          # The merge decides, so one location alone tells nobody.
          alerts: false
          commit-status: false
          check-run: false
          fail-job: false
          secrets: |
            PASSWORD=${{ secrets.TEST_PASSWORD }}
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() && steps.stepgate.outputs.report-dir }}
        with:
          name: stepgate-location-${{ matrix.location }}
          path: ${{ steps.stepgate.outputs.report-dir }}/report.json
          overwrite: true # when a job is run again

  merge:
    needs: check
    # Also after a job has died. A report that is missing makes the result "error".
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      issues: write
    steps:
      # The alerts are in stepgate.yaml.
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          pattern: stepgate-location-*
          path: locations
      - uses: OWNER/stepgate@v1
        if: ${{ !cancelled() }}
        with:
          merge-reports: locations
          locations: eu-west, us-east, ap-south
          quorum: 2
          alert-issue: true
          secrets: |
            SMTP_URL=${{ secrets.SMTP_URL }}
