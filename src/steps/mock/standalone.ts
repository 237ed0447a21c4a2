import type { MockRoute } from '../../flow/mock/mock-file.js';
import { assembleFlow } from '../../flow/flow.js';
import type { Call } from './inbox.js';
import { MockServer } from './server.js';
import type { SourceFile } from '../../source/source-file.js';
import type { RunContext } from '../../run/context.js';
import { jobsOf, type Job } from '../../run/plan.js';
import { redactText } from '../../secrets/redact.js';
import { startJob } from '../../run/start.js';
import { answerRequest } from './answer.js';

/** A server for routes that no flow serves. It keeps no requests; `log` hears a redacted line for each. */
export async function serverFor(
  routes: MockRoute[],
  file: SourceFile,
  run: RunContext,
  log: (line: string) => void,
): Promise<MockServer> {
  const [job] = jobsOf([assembleFlow({ steps: [] }, file, { base: {}, environment: {} })]);
  const context = await startJob(job as Job, run);
  return new MockServer(async (message, body) => {
    const { answer, call } = await answerRequest(routes, message, body, context);
    log(redactText(describe(call), run.secrets));
    return answer;
  });
}

function describe({ request, status, route, problem }: Call): string {
  const place = problem?.file ? ` (${problem.file}:${problem.line})` : '';
  return `${request.method} ${request.target} → ${status}  ${problem?.message ?? route?.label ?? ''}${place}`.trim();
}
