# Gates each pull request on the previews of all the services that the flows use, with one status.
# The services are listed in stepgate.yaml, as in examples/monorepo.
name: API checks

on:
  pull_request:

permissions:
  contents: read
  deployments: read
  statuses: write
  checks: write

concurrency:
  group: api-checks-${{ github.ref }}
  cancel-in-progress: true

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
          secrets: |
            PASSWORD=${{ secrets.TEST_PASSWORD }}
