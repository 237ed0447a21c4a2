# Gates each pull request without a preview host: the app is started in the job.
name: API checks against the started app

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  statuses: write
  checks: write

concurrency:
  group: api-started-${{ github.ref }}
  cancel-in-progress: true

jobs:
  api:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          # The status is set on the pull request's head. Without this, GitHub checks out a test merge.
          ref: ${{ github.event.pull_request.head.sha }}
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm ci
      - uses: OWNER/stepgate@v1
        id: stepgate
        env:
          # The app gets the step's environment, but not its inputs.
          DATABASE_URL: postgres://localhost/test
        with:
          start: docker compose up --detach --wait db && npm run dev
          stop: docker compose down
          base-url: http://localhost:3000
          ready-path: /health
      # The folder holds the reports, and the app's whole log as app.log.
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() && steps.stepgate.outputs.report-dir }}
        with:
          name: stepgate-report
          path: ${{ steps.stepgate.outputs.report-dir }}
