import { existsSync } from 'node:fs';
import path from 'node:path';

function findK6() {
  const onPath = (process.env.PATH ?? '').split(path.delimiter).map((folder) => path.join(folder, 'k6'));
  const { STEPGATE_K6: named } = process.env;
  if (named && !existsSync(named)) throw new Error(`STEPGATE_K6 names ${named}, which does not exist`);
  return named ? path.resolve(named) : onPath.find((file) => existsSync(file));
}

const chained = (steps, url) => `
  let chain = 'start';
  for (let step = 0; step < ${steps}; step++) {
    const response = http.get(\`${url}/\${__VU - 1}/\${step}\`, { headers: { 'X-Chain': chain }, tags: { name: 'step' } });
    const body = response.json();
    check(response, { status: () => response.status === 200, ok: () => body.ok === true, count: () => body.count === 3 });
    chain = body.next;
  }`;

const journey = (url) => `
  const response = http.get('${url}/load');
  check(response, { status: () => response.status === 200, ok: () => response.json().ok === true });`;

/** It checks only through scripts. A failed check fails its run only through a threshold. */
export const k6 = {
  name: 'k6',
  command: findK6(),
  setUp({ flows, steps, users, seconds }, url) {
    const scenario = users
      ? { executor: 'constant-vus', vus: users, duration: `${seconds}s` }
      : { executor: 'per-vu-iterations', vus: flows, iterations: 1 };
    const script = `import { check } from 'k6';
import http from 'k6/http';
export const options = ${JSON.stringify({ scenarios: { scenario }, thresholds: { checks: ['rate==1'] } })};
export default function () {${users ? journey(url) : chained(steps, url)}
}
`;
    return {
      files: { 'bench.js': script },
      args: ['run', '--no-usage-report', '--quiet', '--address', '', 'bench.js'],
    };
  },
};
