import { parseJson, toJson } from '../../expression/json.js';
import { references } from '../../expression/references.js';
import { isObject, memberOf, type Value } from '../../expression/value.js';
import type { StepOf } from '../../flow/steps/step.js';
import type { HttpResponse } from '../../http/exchange.js';
import { hostPageOf } from '../../http/host-pages.js';
import { Fault } from '../../source/fault.js';
import { locate, type Span } from '../../source/source-file.js';
import type { CheckedAssertion, Problem } from '../../run/verify.js';

type Asked = Pick<StepOf<'request'>, 'allowErrorStatus' | 'graphql'> & { target: { at: Span } };

/** What fails a request that no assertion asks about: a host's own page, an error status, and GraphQL's `errors`. */
export function hiddenFailures(step: Asked, response: HttpResponse, judged: CheckedAssertion[]): Problem[] {
  const ofHost = hostPageProblem(response, step.target.at);
  if (ofHost) return [ofHost];
  if (response.status < 400 && !step.graphql) return [];
  const binding = judged.filter(({ assertion, verdict }) => !assertion.warn && !verdict.notEvaluated);
  const problems: Omit<Problem, 'file' | 'line' | 'column'>[] = [];
  const { status, statusText } = response;
  if (status >= 400 && !step.allowErrorStatus && !binding.some(settlesStatus)) {
    problems.push({
      text: 'status < 400',
      message: `The server answered ${`${status} ${statusText}`.trim()}`,
      hint:
        response.leftOrigin && (status === 401 || status === 403)
          ? `The request was redirected to ${new URL(response.url).origin}, and credentials do not follow to another origin.`
          : `If that is expected, assert "status == ${status}", or set "allowErrorStatus: true".`,
    });
  }
  if (step.graphql && hasNoResult(response)) {
    const hint = 'Is this the URL of the GraphQL endpoint? To expect another answer, send the query with "json".';
    problems.push({
      text: '$.data exists',
      message: 'The answer to a GraphQL request has neither data nor errors',
      hint,
    });
  }
  const message = step.graphql && graphqlProblem(response, binding);
  if (message) {
    const hint = /^text\/event-stream/i.test(response.headers.get('content-type')?.at(-1) ?? '')
      ? 'The answer is a stream of events. Add "stream: true" to read it.'
      : 'If that is expected, assert on $.errors.';
    problems.push({ text: '$.errors not exists', message, hint });
  }
  return problems.map((problem) => ({ ...locate(step.target.at), ...problem }));
}

/** What a host answers in the app's place says nothing about the app, so no assertion can accept it. */
export function hostPageProblem(response: HttpResponse, at: Span): Problem | undefined {
  const page = hostPageOf(response);
  if (!page) return undefined;
  return {
    ...locate(at),
    text: 'the app answers',
    message: `The answer is ${page.name} (${response.status}), and not the app`,
    hint:
      page.kind === 'login'
        ? "Give the host's bypass header in the Action's preview-headers, or in --preview-header."
        : 'Nothing is deployed at this URL yet. Check the URL, or wait for the app with --wait.',
  };
}

/** Whether the assertion expects this status, or has failed on the status and so already reports it. */
function settlesStatus({ assertion, verdict }: CheckedAssertion): boolean {
  if (verdict.passed) return Boolean(verdict.expectsStatus);
  return references(assertion.condition.parsed).some(({ kind, name }) => kind === 'name' && name === 'status');
}

/** A success in JSON that no GraphQL server gave, such as a router's `{"message":"no such route"}`. */
function hasNoResult(response: HttpResponse): boolean {
  if (response.status >= 300) return false;
  try {
    const answer = parseJson(response.text());
    if (!isObject(answer)) return true;
    const errors = memberOf(answer, 'errors') ?? [];
    return (memberOf(answer, 'data') ?? null) === null && Array.isArray(errors) && errors.length === 0;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return false;
  }
}

function graphqlProblem(response: HttpResponse, binding: CheckedAssertion[]): string | undefined {
  if (binding.some(({ verdict }) => verdict.passed && verdict.readsErrors)) return undefined;
  let answer: Value;
  try {
    answer = parseJson(response.text());
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return response.status < 300 ? 'The answer to a GraphQL request is not JSON, so it may hide errors' : undefined;
  }
  const errors = (isObject(answer) && memberOf(answer, 'errors')) || [];
  return Array.isArray(errors) && errors.length === 0 ? undefined : `GraphQL reported errors: ${toJson(errors)}`;
}
