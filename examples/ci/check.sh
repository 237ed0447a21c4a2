#!/bin/sh
# A job for any CI system: it starts the app, runs the flows, and leaves the reports in stepgate/.
# Run it after "npm ci". The exit code is 0 if the flows passed, 1 if one failed, and 2 if they could not run.
set -eu

export PORT="${PORT:-3000}"

# With exec, the signal that cancels the job reaches Stepgate, which then runs cleanup and ends the app.
exec node_modules/.bin/stepgate run \
  --start "npm start" \
  --base-url "http://localhost:$PORT" \
  --junit stepgate/junit.xml \
  --html stepgate/report.html \
  --app-log stepgate/app.log \
  "$@"
