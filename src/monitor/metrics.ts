import { flowKey, type FlowResult, type StepResult } from '../run/result.js';

/** A script may make up a new name at every run, so only this many of a flow's metrics are served. */
const SCRIPT_METRICS_LIMIT = 100;

type Labels = Record<string, string>;
type Sample = [value: number, labels?: Labels];

/** The numbers of a flow's last run, and its totals. No part of the result itself is kept. */
interface FlowMetrics {
  isUp: boolean;
  durationMs: number;
  startedAt: number;
  passed: number;
  failed: number;
  steps: Map<string, number>;
  own: Map<string, number>;
}

interface Family {
  name: string;
  type: 'gauge' | 'counter';
  help: string;
  samples: (flow: FlowMetrics) => Sample[];
}

const seconds = (milliseconds: number): number => Math.round(milliseconds * 1000) / 1e6;

const families: Family[] = [
  {
    name: 'stepgate_flow_up',
    type: 'gauge',
    help: "1 if the flow's last run passed, and 0 if it failed.",
    samples: ({ isUp }) => [[Number(isUp)]],
  },
  {
    name: 'stepgate_flow_duration_seconds',
    type: 'gauge',
    help: "How long the flow's last run took.",
    samples: ({ durationMs }) => [[seconds(durationMs)]],
  },
  {
    name: 'stepgate_flow_last_run_timestamp_seconds',
    type: 'gauge',
    help: "When the flow's last finished run started, in Unix time.",
    samples: ({ startedAt }) => [[startedAt / 1000]],
  },
  {
    name: 'stepgate_flow_runs_total',
    type: 'counter',
    help: "The flow's runs since the monitor started.",
    samples: ({ passed, failed }) => [
      [passed, { status: 'passed' }],
      [failed, { status: 'failed' }],
    ],
  },
  {
    name: 'stepgate_step_duration_seconds',
    type: 'gauge',
    help: "How long each top-level step of the flow's last run took, by its place in the flow.",
    samples: ({ steps }) => Array.from(steps, ([step, milliseconds]) => [seconds(milliseconds), { step }]),
  },
  {
    name: 'stepgate_script_metric',
    type: 'gauge',
    help: "What the flow's scripts set with metrics.set in its last run.",
    samples: ({ own }) => Array.from(own, ([name, value]) => [value, { name }]),
  },
];

const quoted = (text: string): string => `"${text.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n')}"`;

function lineOf(name: string, value: number, labels: Labels): string {
  const pairs = Object.entries(labels).map(([label, text]) => `${label}=${quoted(text)}`);
  return `${name}{${pairs.join(',')}} ${value}\n`;
}

const headOf = ({ name, type, help }: Omit<Family, 'samples'>): string =>
  `# HELP ${name} ${help}\n# TYPE ${name} ${type}\n`;

const scriptMetricsIn = (steps: StepResult[]): [string, number][] =>
  steps.flatMap((step) => [...Object.entries(step.metrics ?? {}), ...scriptMetricsIn(step.steps ?? [])]);

/** A monitor's metrics, in Prometheus's text format. */
export class Metrics {
  location = '';
  filesAreValid = true;
  readonly #flows = new Map<string, FlowMetrics>();

  #watched = new Set<string>();

  /** `runningSince` gives the start of a flow's run that is under way, in Unix time. */
  constructor(private readonly runningSince: (key: string) => number | undefined) {}

  /** A skipped flow stays as it was. */
  add(flow: FlowResult, startedAt: string): void {
    if (flow.status === 'skipped') return;
    const isUp = flow.status === 'passed';
    const { passed = 0, failed = 0 } = this.#flows.get(flowKey(flow)) ?? {};
    // A step is known by its number, because one without a name is called after its URL.
    const steps = flow.steps
      .filter(({ kind }) => kind !== 'init' && kind !== 'start')
      .flatMap(({ status, response, durationMs }, index): [string, number][] =>
        status === 'skipped' ? [] : [[String(index + 1), response?.durationMs ?? durationMs]],
      );
    const own = new Map(scriptMetricsIn(flow.steps).filter(([, value]) => Number.isFinite(value)));
    this.#flows.set(flowKey(flow), {
      isUp,
      durationMs: flow.durationMs,
      startedAt: Date.parse(startedAt),
      passed: passed + Number(isUp),
      failed: failed + Number(!isUp),
      steps: new Map(steps),
      own: new Map([...own].slice(0, SCRIPT_METRICS_LIMIT)),
    });
  }

  /** Names the flows that run, and forgets the others. */
  watch(keys: Set<string>): void {
    this.#watched = keys;
    for (const key of this.#flows.keys()) if (!keys.has(key)) this.#flows.delete(key);
  }

  render(): string {
    const { location } = this;
    const ofFlows = families.flatMap((family) => [
      headOf(family),
      ...[...this.#flows].flatMap(([flow, numbers]) =>
        family.samples(numbers).map(([value, labels]) => lineOf(family.name, value, { flow, location, ...labels })),
      ),
    ]);
    const name = 'stepgate_files_valid';
    const running = 'stepgate_flow_running_seconds';
    const now = Date.now();
    return [
      ...ofFlows,
      headOf({ name: running, type: 'gauge', help: "How long the flow's current run has lasted, or 0 between runs." }),
      ...Array.from(this.#watched, (flow) =>
        lineOf(running, seconds(now - (this.runningSince(flow) ?? now)), { flow, location }),
      ),
      headOf({ name, type: 'gauge', help: '0 while an edit is invalid and the last good version runs, or else 1.' }),
      lineOf(name, Number(this.filesAreValid), { location }),
    ].join('');
  }
}
