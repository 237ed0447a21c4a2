# Gates each pull request on its preview. Make the status "stepgate" a required check.
name: API checks

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  deployments: read
  statuses: write
  checks: write
  pull-requests: write # for the comment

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
          # Hosts build the pull request's head. Without this, GitHub checks out a test merge.
          ref: ${{ github.event.pull_request.head.sha }}
      - uses: OWNER/stepgate@v1
        id: stepgate
        with:
          comment: on-failure
          secrets: |
            PASSWORD=${{ secrets.TEST_PASSWORD }}
          # Only for a protected preview on Vercel. A header whose secret is not set is left out.
          preview-headers: |
            x-vercel-protection-bypass: ${{ secrets.VERCEL_AUTOMATION_BYPASS_SECRET }}
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() && steps.stepgate.outputs.report-dir }}
        with:
          name: stepgate-report
          path: ${{ steps.stepgate.outputs.report-dir }}
