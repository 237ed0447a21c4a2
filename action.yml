name: Stepgate
description: Run multi-step API checks against a commit's preview, and gate the pull request on the result
branding:
  icon: check-circle
  color: green

inputs:
  flows:
    description: Files, folders or globs, one a line. By default the config's `flows`, or every flow.
  tags:
    description: Run only flows with one of these tags, given with commas or one a line.
  environment:
    description: One of the `environments` in `stepgate.yaml`.
  working-directory:
    description: Where paths start and `stepgate.yaml` is looked for.
    default: .
  config:
    description: The config's file, in place of `stepgate.yaml` in the working directory.
  variables:
    description: "`NAME=value` lines, or a YAML or JSON map."
  secrets:
    description: "`NAME=value` lines, or a YAML or JSON map for values of several lines."
  concurrency:
    description: How many flows run side by side; 8 unless set.
  retries:
    description: How often to rerun a failed flow. One that then passes is marked flaky.
  browser:
    description: The Chrome or Chromium for browser steps. By default `CHROME_BIN`, or one that is installed.
  base-url:
    description: Test this URL, and look for no preview.
  services:
    description: "`NAME=URL` lines: test these `services` at these URLs, and look for no preview of them."
  start:
    description: Commands that start the app in this job, one a line. No preview is looked for.
  stop:
    description: "With `start`: a command that runs after the app has ended, such as `docker compose down`."
  wait-for:
    description: "`auto`; `deployment`, `status` or `check` for one source of previews; `url` for readiness only; or `none`."
    default: auto
  preview:
    description: "Which deployment environment, status context or check run: a glob that ignores case and the kind of dash."
  preview-headers:
    description: "`Name: value` lines that get past deployment protection. They are secret, and go to the previews' origins only."
  ready-path:
    description: Polled until the app itself answers.
    default: /
  wait-timeout:
    description: "How long to wait for the preview and its readiness together: 10m, or 2m with `start`, unless set."
  poll-interval:
    description: The shortest time between two looks.
    default: 5s
  on-skipped-preview:
    description: "`pass` or `fail`, when the host chose not to build."
    default: pass
  github-token:
    description: The token that reads previews and publishes results.
    default: ${{ github.token }}
  sha:
    description: The commit to check. By default the event's.
  name:
    description: The commit status's context. The check run is `NAME report`.
    default: stepgate
  commit-status:
    description: "`true`, `false`, or `per-flow` for one more status for each flow."
    default: "true"
  check-run:
    description: Whether a check run carries the annotations. Otherwise workflow commands do.
    default: "true"
  comment:
    description: "`true` or `on-failure`: one pull request comment, edited in place."
    default: "false"
  allow-fork-secrets:
    description: Whether flows checked out from a fork's commit get `secrets`, `env` and `preview-headers`.
    default: "false"
  fail-job:
    description: Whether `failed` and `error` fail the step.
    default: "true"
  alert-issue:
    description: Keep one issue open for each failing flow, and close it on recovery.
    default: "false"
  alerts:
    description: Whether to send the config's `alerts`. By default only on `schedule`.
  compare:
    description: A URL or an environment, such as production. The reads also go there, and the shapes of the responses are compared.
  load:
    description: Make this a load run, with this scenario from `load` in stepgate.yaml.
  allow-origin:
    description: In a load run, the origins besides the target that may get load.
  history:
    description: A file to read baselines and uptime from, and to add this run to.
  shard:
    description: Run only this part of the flows, such as `1/4`, and publish nothing.
  merge-reports:
    description: "Run nothing: publish these shards' JSON reports as one result. Files, folders or globs, one a line."
  location:
    description: "Names the place that this run is made from, such as `eu-west`."
  locations:
    description: "With `merge-reports`: the locations that must have reported, given with commas or one a line."
  quorum:
    description: "With `merge-reports`: in how many locations a flow must fail to count as failed; 1 unless set."
  bail:
    description: "Start no more flows after one has failed, and stop a Postman collection at its first failure."
    default: "false"
  postman-environment:
    description: "For a Postman collection: an environment file, as Newman's `-e`."
  globals:
    description: "For a Postman collection: a file of globals."
  iteration-data:
    description: "For a Postman collection: a CSV or JSON file with a row for each iteration."
  iteration-count:
    description: "For a Postman collection: how many iterations to run."
  folder:
    description: "For a Postman collection: the folders or requests to run, one a line."
  env-var:
    description: "For a Postman collection: `NAME=value` lines for its environment."
  global-var:
    description: "For a Postman collection: `NAME=value` lines for its globals."
  insecure:
    description: "For a Postman collection: do not verify servers' certificates."
    default: "false"
  timeout-request:
    description: "For a Postman collection: how many milliseconds a request may take."
  delay-request:
    description: "For a Postman collection: how many milliseconds to wait before each request."
  ssl-client-cert:
    description: "For a Postman collection: a client certificate's PEM file."
  ssl-client-key:
    description: "For a Postman collection: the PEM file of that certificate's key."
  ssl-client-passphrase:
    description: "For a Postman collection: that key's passphrase."
  ssl-client-cert-list:
    description: "For a Postman collection: a JSON file that lists client certificates by URL."
  ssl-extra-ca-certs:
    description: "For a Postman collection: a PEM file of further authorities to trust."

outputs:
  result:
    description: "`passed`, `failed`, `skipped` or `error`."
  url:
    description: The base URL that was tested.
  passed:
    description: How many flows passed.
  failed:
    description: How many flows failed.
  skipped:
    description: How many flows were skipped.
  report-dir:
    description: A folder that holds `report.json`, `junit.xml`, `report.html` and, with `start`, `app.log`.

runs:
  using: node24
  main: dist/action.js
  post: dist/post.js
