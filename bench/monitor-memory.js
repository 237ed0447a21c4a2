// Usage: node bench/monitor-memory.js [RUNS] [FLOWS]. Linux only, since it reads /proc.
// Compares a monitor's memory, open files and threads after RUNS runs with those after a tenth of them.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';

const [runs = 10_000, flows = 100] = process.argv.slice(2).map(Number);
const ALLOWED_GROWTH = 1.2;
/** Each figure is the median over this many runs, so that it does not hang on when garbage was last collected. */
const WINDOW = Math.ceil(runs / 50);

const flowText = (index) => `steps:
  - post: /login
    extract: { token: $.token }
  - get: /orders/${index}
    headers: { Authorization: "Bearer {{token}}" }
    assert: ["status == 200"]
${index % 10 === 0 ? '  - script: metrics.set("queue", 3)\n' : ''}`;

function usageOf(pid) {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  const field = (name) => Number(new RegExp(`${name}:\\s*(\\d+)`).exec(status)[1]);
  return {
    'memory (MB)': Math.round(field('VmRSS') / 1024),
    'open files': readdirSync(`/proc/${pid}/fd`).length,
    threads: field('Threads'),
  };
}

function medianOf(samples) {
  const median = (name) => samples.map((sample) => sample[name]).sort((a, b) => a - b)[samples.length >> 1];
  return Object.fromEntries(Object.keys(samples[0]).map((name) => [name, median(name)]));
}

const figures = new Map();
let samples = [];
let count = 0;
let alerts = 0;
const server = createServer((request, response) => {
  request.resume();
  response.setHeader('content-type', 'application/json');
  if (request.url === '/hook') alerts++;
  // Every login gives a new secret, and about one run in a hundred fails.
  if (!request.url.startsWith('/orders')) return response.end(JSON.stringify({ token: randomUUID() }));
  response.statusCode = ++count % 97 === 0 ? 500 : 200;
  response.end(JSON.stringify({ note: 'x'.repeat(2000) }));
  if (count > runs) return;
  const tenth = Math.ceil(runs / 10);
  if (count % tenth > tenth - WINDOW || count % tenth === 0 || count === runs) samples.push(usageOf(child.pid));
  if (count % tenth === 0 || count === runs) {
    figures.set(count, medianOf(samples));
    console.log(`${count} runs`, JSON.stringify(figures.get(count)));
    samples = [];
  }
  if (count === runs) child.kill('SIGTERM');
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const url = `http://127.0.0.1:${server.address().port}`;

const cwd = mkdtempSync(path.join(tmpdir(), 'stepgate-bench-'));
writeFileSync(path.join(cwd, 'stepgate.yaml'), `alerts:\n  - webhook: ${url}/hook\n`);
for (let index = 0; index < flows; index++) writeFileSync(path.join(cwd, `${index}.flow.yaml`), flowText(index));
const cli = path.resolve(import.meta.dirname, '../dist/cli.js');
const flags = ['--every', '1s', '--base-url', url, '--history', 'history.jsonl', '--listen', '0'];
const child = spawn(process.execPath, [cli, 'monitor', ...flags], { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
process.on('SIGTERM', () => child.kill('SIGTERM'));
const [code] = await once(child, 'exit');
server.close().closeAllConnections();
rmSync(cwd, { recursive: true });

if (code !== 0 || !figures.has(runs)) throw new Error(`The monitor ended after ${count} runs, with the code ${code}`);
const [first] = figures.values();
const growth = figures.get(runs)['memory (MB)'] / first['memory (MB)'];
console.log(`Memory ended at ${growth.toFixed(2)} times the first figure. ${alerts} alerts were sent.`);
process.exitCode = growth <= ALLOWED_GROWTH ? 0 : 1;
