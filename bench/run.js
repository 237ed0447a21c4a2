// Usage: npm run bench -- [--no-peers | --peer NAME...] [--rounds N] [ID...]. docs/performance.md has the method.
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { interleave, prepare } from './measure.js';
import { startServer } from './server.js';
import { bruno } from './tools/bruno.js';
import { floor } from './tools/floor.js';
import { k6 } from './tools/k6.js';
import { newman } from './tools/newman.js';
import { stepci } from './tools/stepci.js';
import { stepgate } from './tools/stepgate.js';
import { large, loads, range, scalings, workloads } from './workloads.js';

const MEMORY_TARGET_MB = 150;
const SCALED_MEMORY_TARGET_MB = 500;
const MOST_LOAD_ROUNDS = 3;

const options = {
  'no-peers': { type: 'boolean' },
  peer: { type: 'string', multiple: true },
  rounds: { type: 'string', default: '5' },
};
const { values: flags, positionals: ids } = parseArgs({ options, allowPositionals: true });
const rounds = Number(flags.rounds);
const PEERS = { k6, newman, stepci, bruno };
const peers = (flags['no-peers'] ? [] : (flags.peer ?? Object.keys(PEERS))).map((name) => {
  if (!Object.hasOwn(PEERS, name)) throw new Error(`--peer takes ${Object.keys(PEERS).join(', ')}, and not ${name}`);
  return PEERS[name];
});
if (peers.includes(k6) && !k6.command) {
  throw new Error('k6 was not found. Put it on the PATH, name it in STEPGATE_K6, or choose other tools with --peer.');
}
const tools = [floor, stepgate, ...peers];
const bench = { server: await startServer(), folder: mkdtempSync(path.join(os.tmpdir(), 'stepgate-bench-')) };

const isWanted = ({ id }) => ids.length === 0 || ids.includes(id);
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const describe = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;

function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}

function judged(text, isMet) {
  if (!isMet) process.exitCode = 1;
  return isMet ? text : `${text} MISSED`;
}

async function compare(workload) {
  const able = tools.filter((tool) => !(workload.scripted && tool.lacksScripts));
  for (const tool of able) await prepare(tool, { ...workload, flows: 1, steps: 3 }, bench)({ wrong: true });
  const results = await interleave(
    able.map((tool) => prepare(tool, workload, bench)),
    rounds,
  );
  const [least, ours] = results;
  const ratio = ours.seconds / least.seconds;
  const cells = tools.map((tool) => (able.includes(tool) ? describe(results[able.indexOf(tool)]) : 'no scripts'));
  row(
    workload.title,
    ...cells,
    judged(`${ratio.toFixed(2)} (${workload.target})`, ratio <= workload.target && ours.megabytes < MEMORY_TARGET_MB),
  );
}

async function compareLoad(load, able) {
  for (const tool of able) await prepare(tool, { ...load, users: 1, seconds: 1 }, bench)({ wrong: true });
  const results = await interleave(
    able.map((tool) => prepare(tool, load, bench)),
    Math.min(rounds, MOST_LOAD_ROUNDS),
  );
  const [ours, theirs] = results;
  const ratio = ours.perCpuSecond / theirs?.perCpuSecond;
  const isMet = (!theirs || ratio >= load.target) && ours.megabytes < load.megabytes;
  row(
    load.title,
    ...results.map(
      ({ perCpuSecond, megabytes }) => `${Math.round(perCpuSecond).toLocaleString('en')}, ${Math.round(megabytes)} MB`,
    ),
    judged(theirs ? `${ratio.toFixed(2)} (${load.target})` : 'k6 was not run', isMet),
  );
}

async function compareLarge() {
  const runs = [(index) => `$.items[${index}].id == ${index}`, () => '$.items is array'].map((assertion) =>
    prepare(stepgate, { ...large, assertions: range(20).map(assertion) }, bench),
  );
  for (const run of runs) await run({ wrong: true });
  const results = await interleave(runs, rounds);
  const [single, whole] = results;
  const ratio = whole.cpuSeconds / single.cpuSeconds;
  heading('CPU time', 'Single values', 'The whole list', 'Times single values (target)');
  row(
    large.title,
    ...results.map(({ cpuSeconds, megabytes }) => describe({ seconds: cpuSeconds, megabytes })),
    judged(`${ratio.toFixed(2)} (${large.target})`, ratio <= large.target),
  );
}

async function scale(workload) {
  const { id, grows } = workload;
  const sizes = [workload, { ...workload, [grows]: workload[grows] * 10 }];
  const [small, large] = await interleave(
    sizes.map((size) => prepare(stepgate, size, bench)),
    rounds,
  );
  const growth = large.seconds / small.seconds;
  const isMet = growth <= 10 && large.megabytes < SCALED_MEMORY_TARGET_MB;
  row(
    `${sizes.map((size) => size[grows].toLocaleString('en')).join(' → ')} ${id}`,
    describe(small),
    describe(large),
    judged(growth.toFixed(1), isMet),
  );
}

console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}; medians of ${rounds}`,
);
if (workloads.some(isWanted)) heading('Workload', ...tools.map(({ name }) => name), 'Times the floor (target)');
for (const workload of workloads.filter(isWanted)) await compare(workload);
if (loads.some(isWanted)) {
  const able = [stepgate, ...peers.filter((peer) => peer === k6)];
  heading('Requests per CPU-second', ...able.map(({ name }) => name), 'Times k6 (target)');
  for (const load of loads) await compareLoad(load, able);
}
if (isWanted(large)) await compareLarge();
if (scalings.some(isWanted)) heading('Size', 'Small', 'Ten times', 'Growth in time');
for (const workload of scalings.filter(isWanted)) await scale(workload);
bench.server.close();
rmSync(bench.folder, { recursive: true });
