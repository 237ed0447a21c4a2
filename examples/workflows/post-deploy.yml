# Smoke-tests production each time that it is deployed, at the URL in the event.
name: Smoke check

on: deployment_status

permissions:
  contents: read
  deployments: read
  statuses: write
  checks: write
  pull-requests: read # in a private repository, to tell that the deployed commit is no fork's

jobs:
  smoke:
    # A failed deployment must reach the Action too, which then sets the status to "error".
    if: contains(fromJSON('["success", "failure", "error"]'), github.event.deployment_status.state)
    runs-on: ubuntu-latest
    timeout-minutes: 15
    # On the job, so that an event which the "if" passes by cancels nothing.
    concurrency:
      group: smoke-${{ github.event.deployment.environment }}-${{ github.sha }}
      cancel-in-progress: true
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/stepgate@v1
        with:
          name: smoke
          preview: production # events of other environments leave the status alone
          tags: smoke
          retries: 1
          secrets: |
            PASSWORD=${{ secrets.TEST_PASSWORD }}
          # Vercel protects the generated URL of a production deployment too.
          preview-headers: |
            x-vercel-protection-bypass: ${{ secrets.VERCEL_AUTOMATION_BYPASS_SECRET }}
