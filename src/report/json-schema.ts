type Schema = Record<string, unknown>;

const text = { type: 'string' };
const flag = { type: 'boolean' };
const number = { type: 'number' };
const amount = { type: 'number', minimum: 0 };
const ordinal = { type: 'integer', minimum: 1 };
const time = { type: 'string', format: 'timestamp' };
const status = { enum: ['passed', 'failed', 'skipped'] };

const list = (items: Schema): Schema => ({ type: 'array', items });
const map = (values: Schema): Schema => ({ type: 'object', additionalProperties: values });

/** Other members are let through, since a later release may add some without a new version. */
const object = (required: Schema, optional: Schema = {}): Schema => ({
  type: 'object',
  required: Object.keys(required),
  properties: { ...required, ...optional },
});

const place = { file: text, line: ordinal, column: ordinal };
const excerpt = { length: amount, source: text };
const headers = map({ anyOf: [text, list(text)] });
const content = { body: text, bodyCut: flag, size: amount };
const origins = list(object({ origin: text, count: amount }, { target: flag }));
const steps = list({ $ref: '#/$defs/step' });

const step = object(
  {
    name: text,
    id: text,
    kind: text,
    ...place,
    status,
    durationMs: amount,
    assertions: list(
      object(
        { text, passed: flag, ...place },
        { ...excerpt, warn: flag, notEvaluated: flag, expected: text, actual: text, working: text, message: text },
      ),
    ),
  },
  {
    skipReason: text,
    cleanup: flag,
    startMs: number,
    attempts: amount,
    request: object({ method: text, url: text, headers }, content),
    response: object(
      { status: amount, statusText: text, headers, durationMs: amount },
      {
        ...content,
        url: text,
        httpVersion: text,
        timings: object({ dns: number, connect: number, tls: number, firstByte: number }, { firstMessage: number }),
        failedFields: list(text),
        bodyExcerpt: text,
        bodyEnd: text,
      },
    ),
    origins,
    comparison: object({ compared: flag }, { reason: text }),
    curl: text,
    error: object({ message: text, ...place }, { ...excerpt, hint: text }),
    extracted: map(text),
    logs: list(text),
    appLog: list(text),
    metrics: map(number),
    screenshots: list(object({ name: text, png: text })),
    steps,
  },
);

const flow = object(
  { name: text, file: text, status, durationMs: amount, steps },
  {
    part: ordinal,
    row: ordinal,
    tags: list(text),
    skipReason: text,
    flaky: flag,
    attempts: amount,
    data: object({ file: text, line: ordinal, values: map(text) }),
    failedAttempts: list(object({ attempt: ordinal, steps })),
  },
);

const histogram = object({
  count: amount,
  max: amount,
  buckets: { ...map(amount), propertyNames: { pattern: '^\\d{1,4}$' } },
});
const requests = { requests: amount, failed: amount, histogram };
const percentiles = { p50: amount, p90: amount, p95: amount, p99: amount, max: amount };

const load = object(
  {
    stages: list(object({ durationMs: amount }, { rate: amount, users: amount, ramp: flag })),
    threads: ordinal,
    intervalMs: amount,
    elapsedMs: ordinal,
    rate: amount,
    busy: amount,
    journeys: object({ passed: amount, failed: amount, skipped: amount, dropped: amount, late: amount }),
    total: object(requests, percentiles),
    steps: list(object({ name: text, ...place, ...requests }, percentiles)),
    timeline: list(object({ journeys: amount, failed: amount, histogram }, percentiles)),
    failures: list(object({ kind: text, count: amount, first: flow })),
    idleFlows: list(text),
    problems: list(text),
    thresholds: list(object({ text }, { ...place, ...excerpt, passed: flag })),
  },
  { scenario: text, errorRate: amount },
);

/** What `RunResult` is as JSON, less `history`, which is never read back. */
export const reportSchema: Schema = {
  $defs: { step },
  ...object(
    {
      version: { const: 1 },
      status: { enum: [...status.enum, 'error'] },
      startedAt: time,
      durationMs: amount,
      diagnostics: list(object({ message: text }, { ...place, ...excerpt, hint: text, warn: flag })),
      flows: list(flow),
    },
    {
      message: text,
      interrupted: flag,
      baseUrl: text,
      services: map(text),
      reference: text,
      environment: text,
      location: text,
      shard: object({ index: ordinal, total: { ...ordinal, maximum: 100_000 } }, { suite: text, contents: text }),
      origins,
      load,
      contracts: list(object({ file: text, reached: list(text), unreached: list(text) }, { partial: flag })),
    },
  ),
};
