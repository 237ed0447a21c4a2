import { runSteps, type Step } from '../http/steps.js';
import type { Files } from '../support/project.js';
import { serve } from '../support/server.js';

export interface Case {
  /** Such as `GET /pets`. */
  request: string;
  status?: number;
  /** Null for none. */
  type?: string | null;
  headers?: Record<string, string>;
  /** Text is sent as it is, and anything else as JSON. */
  body?: unknown;
  step?: Step;
}

/** Sends each case's request to a server that gives the case's answer, under the contract `api.yaml`. */
export async function runCases(files: Files, cases: Record<string, Case>, basePath = '') {
  const server = await serve(({ headers: sent, query }, response) => {
    const {
      status = 200,
      type = 'application/json',
      headers,
      body = '',
    } = cases[query.get('as') ?? String(sent['x-case'])];
    response.writeHead(status, { ...(type && { 'content-type': type }), ...headers });
    return response.end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  const steps = Object.entries(cases).map(([name, { request, step }]) => {
    const [method, url] = request.replace('PORT', String(server.port)).split(' ');
    return [name, { method, url, headers: { 'X-Case': name }, allowErrorStatus: true, ...step }];
  });
  const flow = { contract: 'api.yaml' };
  const outcome = await runSteps(Object.fromEntries(steps), { baseUrl: server.url + basePath, files, flow });
  const faults = outcome.steps.map(({ name, error, assertions }) => {
    const failed = [...(error ? [error] : []), ...assertions.filter(({ passed }) => !passed)];
    return [name, failed.map(({ message }) => message?.replace(/\nThe rule is at \S+:\d+:\d+: /, ' @ '))] as const;
  });
  return {
    ...outcome,
    /** Of each case that has any: `message @ the line of the rule that it names`. */
    faults: Object.fromEntries(faults.filter(([, list]) => list.length > 0)),
    /** Which operation each case was checked against. */
    operations: Object.fromEntries(
      outcome.steps.map(({ name, assertions }) => [name, assertions[0]?.text.replace('contract: ', '')]),
    ),
  };
}
