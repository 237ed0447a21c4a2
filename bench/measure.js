import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cpuSecondsOfChildren, watchPeak } from './usage.js';

const probe = path.join(import.meta.dirname, 'peak-memory.cjs');

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Writes a tool's files for a workload. Gives a function that runs it once, and throws unless the run was sound. */
export function prepare(tool, workload, { server, folder }) {
  const { files, args } = tool.setUp(workload, server.url);
  const cwd = mkdtempSync(path.join(folder, 'run-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    writeFileSync(path.join(cwd, name), text);
  }
  const peakFile = `${cwd}.peak`;
  const env = { PATH: process.env.PATH, HOME: folder, BENCH_PEAK: peakFile, STEPCI_DISABLE_ANALYTICS: '1' };

  return async ({ wrong = false } = {}) => {
    const seen = server.reset(workload, wrong);
    writeFileSync(peakFile, '');
    const startedAt = performance.now();
    const cpuBefore = cpuSecondsOfChildren();
    const [command, ...first] = tool.command ? [tool.command] : [process.execPath, '--require', probe];
    const child = spawn(command, [...first, ...args], { cwd, env, stdio: 'ignore' });
    const watched = tool.command && watchPeak(child.pid);
    const [code] = await once(child, 'exit');
    const seconds = (performance.now() - startedAt) / 1000;
    const cpuSeconds = cpuSecondsOfChildren() - cpuBefore;
    const kilobytes = watched ? watched() : Math.max(...readFileSync(peakFile, 'utf8').split('\n').map(Number));
    const isComplete = workload.users ? seen.linked > 0 : seen.linked === workload.flows * workload.steps;
    if (seen.broken > 0 || !isComplete) {
      throw new Error(`${tool.name} made ${seen.linked} linked requests and ${seen.broken} others, in ${cwd}`);
    }
    if ((code !== 0) !== wrong)
      throw new Error(`${tool.name} exited ${code} on ${wrong ? 'a wrong answer' : 'right answers'}, in ${cwd}`);
    return { seconds, cpuSeconds, perCpuSecond: seen.linked / cpuSeconds, megabytes: kilobytes / 1024 };
  };
}

/** The runs take turns, so that a slow moment of the machine falls on all alike. The first round only warms up. */
export async function interleave(runs, rounds) {
  const samples = runs.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, run] of runs.entries()) samples[index].push(await run());
  }
  return samples.map(([, ...kept]) => ({
    seconds: median(kept.map(({ seconds }) => seconds)),
    cpuSeconds: median(kept.map(({ cpuSeconds }) => cpuSeconds)),
    perCpuSecond: median(kept.map(({ perCpuSecond }) => perCpuSecond)),
    megabytes: Math.max(...kept.map(({ megabytes }) => megabytes)),
  }));
}
