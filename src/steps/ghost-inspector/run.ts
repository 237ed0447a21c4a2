import { textOf } from '../../expression/json.js';
import type { ValueObject } from '../../expression/value.js';
import type { StepOf } from '../../flow/steps/step.js';
import type { Header } from '../../http/exchange.js';
import { percentEncode } from '../../http/request-url.js';
import { now } from '../../source/clock.js';
import { formatDuration } from '../../source/duration.js';
import { Fault } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import type { FlowContext } from '../../run/context.js';
import { ask, objectsIn } from './api.js';
import { pause } from '../../run/pause.js';
import type { StepRecord } from '../../run/step-record.js';
import { pairsOf } from '../request/parameters.js';
import { encodePairs, urlOf } from '../request/url.js';
import { scopeOf } from '../../run/scope.js';
import { responseSubjects } from '../request/subjects.js';
import { addProblems } from '../../run/verify.js';
import { writtenText } from '../../run/written.js';
import { verifyWithScripts } from '../script/checks.js';

const API_URL = 'https://api.ghostinspector.com/v1';
const TEST_TIMEOUT_MS = 10 * 60_000;
const POLL_MS = 5000;
/** One bad answer in minutes of polling is no verdict on the test. */
const MOST_FAILED_POLLS = 3;

type GhostStep = StepOf<'ghostInspector'>;

export async function runGhostInspector(step: GhostStep, record: StepRecord, context: FlowContext): Promise<void> {
  const { test, apiKey, apiUrl, startUrl, parameters, every = POLL_MS } = step.ghostInspector;
  const { timeout = TEST_TIMEOUT_MS } = step;
  const deadline = now() + timeout;
  const scope = scopeOf(context);
  const key: Header = ['apiKey', await writtenText(apiKey, scope)];
  context.run.secrets.declare(...key);
  const api = apiUrl ? `${(await writtenText(apiUrl, scope)).replace(/(\/v1)?\/*$/, '')}/v1` : API_URL;

  const form = [
    key,
    ...(await pairsOf(parameters, scope)).filter(([name]) => name !== 'immediate'),
    ['immediate', '1'],
  ] as Header[];
  if (startUrl) form.push(['startUrl', await urlOf(startUrl, scope)]);
  let reply = await ask(
    `${api}/tests/${percentEncode(await writtenText(test, scope))}/execute/`,
    form,
    record,
    context,
  );

  const results = [...reply.results];
  for (let index = 0, failedPolls = 0; index < results.length;) {
    const { _id: id = '', passing } = results[index] ?? {};
    if (typeof passing === 'boolean') {
      index++;
      continue;
    }
    if (now() >= deadline) {
      throw new Fault(`The test has not finished after ${formatDuration(timeout)}; its result is ${textOf(id)}`);
    }
    await pause(Math.min(every, deadline - now()), context.signal);
    try {
      reply = await ask(
        `${api}/results/${percentEncode(textOf(id))}/?${encodePairs([key])}`,
        undefined,
        record,
        context,
      );
      results[index] = { _id: id, ...reply.results[0] };
      failedPolls = 0;
    } catch (error) {
      if (!(error instanceof Fault) || context.signal?.aborted || ++failedPolls === MOST_FAILED_POLLS) throw error;
    }
  }

  const failures = results.filter(({ passing }) => !passing);
  addProblems(
    record,
    failures.map((result) => ({ ...locate(test.at), text: 'the test passes', message: failureOf(result) })),
  );
  // Runscope's steps read a result's members at the top, and its scripts find them in the request's body.
  const [only] = results.length === 1 ? results : [];
  const json = textOf({ ...only, code: 'SUCCESS', data: only ?? results });
  const response = { ...reply.response, bytes: Buffer.from(json), text: () => json };
  const sent = { method: response.method, url: api, headers: [], body: response.bytes };
  const resultScope = scopeOf(context, responseSubjects(response, record.id, context));
  await verifyWithScripts(step, resultScope, { sent, response }, record, context);
}

function failureOf({ name, steps }: ValueObject): string {
  const lead = `The Ghost Inspector test ${name ? `"${textOf(name)}" ` : ''}failed`;
  const all = objectsIn(steps);
  const index = all.findIndex(({ passing, optional }) => passing === false && !optional);
  if (index < 0) return lead;
  const { command, target, error } = all[index] ?? {};
  const action = [command, target].flatMap((part) => (part ? [textOf(part)] : [])).join(' ');
  return `${lead} at its step ${index + 1}, ${action}${error ? `: ${textOf(error)}` : ''}`;
}
