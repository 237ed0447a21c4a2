import type { IncomingMessage } from 'node:http';
import type { MockRoute } from '../../flow/mock/mock-file.js';
import type { Call } from './inbox.js';
import { bestRoute, type Trial } from './match.js';
import { subjectsOf, type Incoming } from './request.js';
import type { MockResponse } from './server.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { diagnosticOf } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import type { FlowState } from '../../run/context.js';
import { scopeOf } from '../../run/scope.js';
import { placesInSource } from '../../secrets/places.js';
import { redactText } from '../../secrets/redact.js';
import type { Secrets } from '../../secrets/secrets.js';
import { readRequest } from './decode.js';
import { recordIncoming } from './record.js';
import { answerOf } from './reply.js';
import { withRow } from './rows.js';
import { blazeMeterTemplates, ownTemplates } from './templates.js';

/** Answers one request from the routes. If no route can answer, the response says why. */
export async function answerRequest(
  routes: MockRoute[],
  message: IncomingMessage,
  body: Buffer | undefined,
  served: FlowState,
): Promise<{ answer: MockResponse; call: Call }> {
  // A schema's path is relative to the file with the routes.
  const context = { ...served, flow: { ...served.flow, file: routes[0]?.at.file ?? served.flow.file } };
  const { secrets } = context.run;
  const { request, refusal } = await readRequest(message, body);
  const refuse = (status: number, problem: Diagnostic, params = {}): { answer: MockResponse; call: Call } => {
    // The explanation may quote the request's credentials.
    recordIncoming(request, secrets);
    const error = redactText(problem.message, secrets);
    const at = problem.file && `${problem.file}:${problem.line}`;
    const json = Buffer.from(`${JSON.stringify({ error, at }, undefined, 2)}\n`);
    const answer: MockResponse = { status, headers: [['Content-Type', 'application/json']], body: json };
    return { answer, call: { request, params, status, problem, isRefused: refusal !== undefined } };
  };
  if (refusal) return refuse(refusal.status, { message: refusal.problem });

  let trial: Trial | undefined;
  try {
    trial = await bestRoute(routes, request, scopeOf(context));
    if (!trial)
      return {
        answer: { status: 200, headers: [], body: Buffer.alloc(0) },
        call: { request, params: {}, status: 200 },
      };
    const { route, params } = trial;
    if (trial.miss) return refuse(404, explainMiss(trial, trial.miss, request, secrets), params);

    const scope = withRow(scopeOf(context, subjectsOf(request, params)), trial.row);
    const templates = route.reply.template
      ? await blazeMeterTemplates(request, scope, context, trial.row)
      : ownTemplates(scope, context);
    const answer = await answerOf(route.reply, templates);
    return { answer, call: { request, params, status: answer.status, route } };
  } catch (error) {
    const problem = diagnosticOf(error, trial && locate(trial.route.reply.at));
    const what = trial ? `The reply of "${trial.route.label}"` : 'Matching';
    return refuse(500, { ...problem, message: `${what} failed: ${problem.message}` }, trial?.params);
  }
}

function explainMiss(
  { route }: Trial,
  miss: NonNullable<Trial['miss']>,
  { method, path }: Incoming,
  secrets: Secrets,
): Diagnostic {
  const lead = `No route matches ${method} ${path}. The nearest is "${route.label}"`;
  if (miss === 'row') return { ...locate(route.at), message: `${lead}, for which no row of "data" fits` };
  if (typeof miss === 'string') return { ...locate(route.at), message: `${lead}, whose ${miss} differs` };
  const { text, condition } = miss.condition;
  const written = secrets.redact(text, placesInSource(text));
  return {
    ...locate(condition.at),
    message: `${lead}, whose condition ${written} fails${miss.found ? `: ${miss.found}` : ''}`,
  };
}
