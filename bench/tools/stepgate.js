import path from 'node:path';
import { CONCURRENCY, range } from '../workloads.js';

const cli = path.join(import.meta.dirname, '../../dist/cli.js');

const declared = (secret) => `
    extract:
      chain: ${secret ? '{ from: $.next, secret: true }' : '$.next'}
    assert:
      - status == 200
      - $.ok == true
      - $.count == 3`;

const script = `
    after: |
      const body = response.json();
      test('status', () => expect(response.status).to.equal(200));
      test('ok', () => expect(body.ok).to.equal(true));
      test('count', () => expect(body.count).to.equal(3));
      variables.set('chain', body.next);`;

const oneStep = (url, assertions) => ({
  'bench.flow.yaml': `steps:\n  - get: ${url}\n    assert:\n${assertions.map((text) => `      - ${text}\n`).join('')}`,
});

export const stepgate = {
  name: 'Stepgate',
  setUp({ flows, steps, scripted, secret, grows, users, seconds, assertions }, url) {
    if (users) {
      const args = [cli, 'load', '--base-url', url, '--users', users, '--duration', `${seconds}s`];
      return { files: oneStep('/load', ['status == 200', '$.ok == true']), args };
    }
    if (assertions) return { files: oneStep('/large', assertions), args: [cli, 'run', '--base-url', url] };
    const stepText = (flow, step) => `
  - name: Step ${step}
    get: /${flow}/${step}
    headers:
      X-Chain: "{{chain}}"${scripted ? script : declared(secret)}`;
    const flowText = (flow) =>
      `variables:\n  chain: start\nsteps:${range(steps)
        .map((step) => stepText(flow, step))
        .join('')}\n`;
    return {
      files: Object.fromEntries(range(flows).map((flow) => [`${flow}.flow.yaml`, flowText(flow)])),
      args: [cli, 'run', '--base-url', url, '--concurrency', CONCURRENCY, ...(grows ? ['--json', 'report.json'] : [])],
    };
  },
};
