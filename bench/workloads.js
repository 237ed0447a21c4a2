/** `target` is the most that Stepgate may take, in times the floor. */
export const workloads = [
  { id: 'start', title: '1 flow, 3 steps', flows: 1, steps: 3, target: 1.5 },
  { id: 'long', title: '1 flow, 1,000 steps', flows: 1, steps: 1000, target: 1.75 },
  { id: 'wide', title: '50 flows of 10 steps, 50 ms latency', flows: 50, steps: 10, latencyMs: 50, target: 1.25 },
  { id: 'scripts', title: '200 steps, each with a script', flows: 1, steps: 200, scripted: true, target: 3 },
];

/** `target` is the fewest requests per CPU-second that Stepgate may make, in times k6's. */
export const loads = [8, 30].map((seconds) => ({
  id: 'load',
  title: `50 users, two assertions, for ${seconds} s`,
  users: 50,
  seconds,
  target: 1.25,
  megabytes: 200,
}));

/** `target` is the most CPU time that reading the whole list may take, in times that for single values. */
export const large = { id: 'large', title: 'A 20 MB JSON answer, 20 assertions', flows: 1, steps: 1, target: 2 };

export const CONCURRENCY = 50;

/** Each runs at this size and at ten times the member that `grows` names, writing a JSON report. */
export const scalings = [
  { id: 'steps', flows: 1, steps: 1000, grows: 'steps' },
  { id: 'flows', flows: 50, steps: 10, latencyMs: 50, grows: 'flows' },
  { id: 'secrets', flows: 1, steps: 100, secret: true, grows: 'steps' },
];

export const range = (length) => Array.from({ length }, (_, index) => index);
