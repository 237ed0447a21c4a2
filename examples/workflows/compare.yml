# Gates each pull request on its preview, and fails it when a response has lost a field that production's has.
name: API checks

on:
  pull_request:

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

permissions:
  contents: read
  deployments: read
  statuses: write
  checks: write

jobs:
  api:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.pull_request.head.sha }}
      - uses: OWNER/stepgate@v1
        with:
          # A URL, or an environment in stepgate.yaml. Only reads and steps marked "safe" are sent there.
          compare: https://api.example.com
          # These go to production too, so use an account that may do little there.
          secrets: |
            PASSWORD=${{ secrets.TEST_PASSWORD }}
