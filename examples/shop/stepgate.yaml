# yaml-language-server: $schema=../../schema/config.json
flows: checks
defaults:
  timeout: 5s
environments:
  local:
    baseUrl: http://127.0.0.1:4000
# Try one with: stepgate load --scenario baseline --env local
load:
  baseline: # the times of an app that is at rest, to compare the others with
    flows: checks/health.flow.yaml
    stages:
      - { users: 1, for: 30s }
    thresholds: [p95 < 100]
  load: # the traffic of a busy day
    flows: checks/health.flow.yaml
    stages:
      - { rate: 50/s, for: 30s, ramp: true }
      - { rate: 50/s, for: 5m }
    thresholds: [p95 < 200, errorRate < 0.001, 'steps["Catalogue"].p99 < 500']
  stress: # well past that, and back, to see whether the app recovers
    flows: checks/health.flow.yaml
    stages:
      - { rate: 10/s, for: 30s }
      - { rate: 200/s, for: 2m, ramp: true }
      - { rate: 10/s, for: 1m }
    thresholds: [p95 < 300, errorRate < 0.01]
  soak: # an ordinary load for a long time, to find leaks
    flows: checks/health.flow.yaml
    stages:
      - { rate: 20/s, for: 2h }
    thresholds: [p99 < 500, errorRate < 0.001]
