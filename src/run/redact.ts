import { redactAndCut, redactPart, REPORTED_BODY_LIMIT } from '../secrets/cut.js';
import { mentionsSecret, nameRead } from '../secrets/names.js';
import { placesInHeader } from '../secrets/places.js';
import {
  fromMembers,
  maskedUnder,
  redactDiagnostic,
  redactLocation,
  redactText,
  type EveryMember,
} from '../secrets/redact.js';
import { withoutRemoved } from '../secrets/removed-words.js';
import type { Secrets } from '../secrets/secrets.js';
import type { BodyEvidence } from './body-evidence.js';
import type {
  AssertionResult,
  DataRow,
  FailedAttempt,
  FlowResult,
  MessageRecord,
  OriginCount,
  RequestRecord,
  ResponseRecord,
  Screenshot,
  StepComparison,
  StepError,
  StepResult,
  Timings,
} from './result.js';
import type { FlowRecord, StepRecord } from './step-record.js';
import type { Answer } from './answers.js';

// Records become results here. Every member is listed, and no record is spread into a result, so a member that is added
// to a result does not compile until this file says whether it can hold a secret.

export function redactFlow(flow: FlowRecord, secrets: Secrets): FlowResult {
  return fromMembers<FlowResult>({
    name: secrets.redactName(flow.name),
    file: flow.file,
    part: flow.part,
    row: flow.row,
    collection: flow.collection,
    data: flow.data && redactRow(flow.data, secrets),
    tags: flow.tags?.map((tag) => secrets.redact(tag)),
    status: flow.status,
    skipReason: flow.skipReason && redactText(flow.skipReason, secrets),
    flaky: flow.flaky,
    failedAttempts: flow.failedAttempts?.map(({ attempt, steps }) =>
      fromMembers<FailedAttempt>({ attempt, steps: steps.map((step) => redactStep(step, secrets)) }),
    ),
    attempts: flow.attempts,
    durationMs: flow.durationMs,
    steps: flow.steps.map((step) => redactStep(step, secrets)),
  });
}

function redactRow({ file, line, values }: DataRow, secrets: Secrets): DataRow {
  // A file without a header has its first row's values for names.
  const named = Object.entries(redactExtracted(values, secrets)).map(
    ([name, json]) => [secrets.redact(name), json] as const,
  );
  return fromMembers<DataRow>({ file, line, values: Object.fromEntries(named) });
}

function redactStep(step: StepRecord, secrets: Secrets): StepResult {
  return fromMembers<StepResult>({
    name: redactStepName(step, secrets),
    id: step.id,
    kind: step.kind,
    file: step.file,
    line: step.line,
    column: step.column,
    status: step.status,
    skipReason: step.skipReason && redactText(step.skipReason, secrets),
    cleanup: step.cleanup,
    startMs: step.startMs,
    durationMs: step.durationMs,
    attempts: step.attempts,
    request: step.request && redactRequest(step.request, secrets),
    response: step.response && redactResponse(step.response, secrets, step.bodyEvidence),
    origins: step.answers && redactOrigins(step.answers, secrets),
    comparison:
      step.comparison &&
      fromMembers<StepComparison>({
        compared: step.comparison.compared,
        reason: step.comparison.reason && redactText(step.comparison.reason, secrets),
      }),
    curl: step.replay?.command(secrets),
    error: step.error && withoutRemoved(redactError(step.error, secrets), step.removed),
    assertions: step.assertions.map((assertion) => withoutRemoved(redactAssertion(assertion, secrets), step.removed)),
    extracted: step.extracted && redactExtracted(step.extracted, secrets, step.readFrom),
    logs: step.logs?.map((line) => redactText(line, secrets)),
    appLog: step.appLog?.lines().map((line) => redactText(line, secrets)),
    metrics: step.metrics && redactNames(step.metrics, secrets),
    screenshots: step.screenshots?.map((screenshot) => redactScreenshot(screenshot, secrets)),
    steps: step.steps?.map((inner) => redactStep(inner, secrets)),
  });
}

function redactOrigins(answers: Answer[], secrets: Secrets): OriginCount[] {
  const counts = new Map<string, OriginCount>();
  for (const { url, target } of answers) {
    // The whole URL may be a secret, as a webhook's is, and its origin alone would then not be recognised.
    const hidden = secrets.redact(url);
    const origin = secrets.redact(hidden.replace(/^([^/]*\/\/)?(?:[^/?#]*@)?([^/?#]*).*$/s, '$1$2'));
    const count = (counts.get(origin)?.count ?? 0) + 1;
    counts.set(origin, fromMembers<OriginCount>({ origin, count, target: target && true }));
  }
  return [...counts.values()];
}

function redactStepName({ name, nameAsWritten }: StepRecord, secrets: Secrets): string {
  // A template can make a name of any length, and a long one has to be cut.
  const isPlain = nameAsWritten !== undefined && name.length <= 1000;
  return isPlain ? secrets.redactName(name, nameAsWritten) : redactText(name, secrets);
}

function redactRequest(request: RequestRecord, secrets: Secrets): RequestRecord {
  return fromMembers<RequestRecord>({
    method: redactText(request.method, secrets),
    url: redactText(request.url, secrets),
    ...redactMessage(request, secrets),
  });
}

function redactResponse(response: ResponseRecord, secrets: Secrets, evidence: BodyEvidence = {}): ResponseRecord {
  return fromMembers<ResponseRecord>({
    status: response.status,
    statusText: redactText(response.statusText, secrets),
    url: response.url && redactText(response.url, secrets),
    httpVersion: response.httpVersion,
    durationMs: response.durationMs,
    // The type stops compiling if a timing is ever anything but a number.
    timings: response.timings satisfies { [Phase in keyof Timings]: number } | undefined,
    ...redactMessage(response, secrets),
    failedFields: evidence.fields?.map((field) => redactText(field, secrets)),
    bodyExcerpt: evidence.excerpt && redactPart(evidence.excerpt, secrets),
    bodyEnd: evidence.end && redactPart(evidence.end, secrets),
  });
}

function redactMessage(message: MessageRecord, secrets: Secrets): EveryMember<MessageRecord> {
  const headers = Object.entries(message.headers).map(([name, values]) => {
    const hide = (value: string): string => secrets.redact(value, placesInHeader(name, value));
    return [secrets.redact(name), Array.isArray(values) ? values.map(hide) : hide(values)] as const;
  });
  const body = message.body === undefined ? undefined : redactAndCut(message.body, REPORTED_BODY_LIMIT, secrets);
  return {
    headers: Object.fromEntries(headers),
    body: body?.text,
    bodyCut: body?.isCut || message.bodyCut,
    size: message.size,
  };
}

function redactError(error: StepError, secrets: Secrets): StepError {
  const { file, line, column, length, source, message, hint } = redactDiagnostic(error, secrets);
  return fromMembers<StepError>({ file, line, column, length, source, message, hint });
}

function redactAssertion(assertion: AssertionResult, secrets: Secrets): AssertionResult {
  const isAboutSecret = !assertion.passed && mentionsSecret(assertion.text);
  const hide = (text: string | undefined): string | undefined => {
    const redacted = text && redactText(text, secrets);
    return redacted && isAboutSecret ? secrets.redactQuoted(redacted) : redacted;
  };
  const actual = hide(assertion.actual);
  return fromMembers<AssertionResult>({
    text: redactText(assertion.text, secrets),
    ...redactLocation(assertion, secrets),
    passed: assertion.passed,
    warn: assertion.warn,
    notEvaluated: assertion.notEvaluated,
    expected: hide(assertion.expected),
    actual: actual && isAboutSecret ? maskedUnder(subjectName(assertion.text), actual, secrets) : actual,
    working: hide(assertion.working),
    message: hide(assertion.message?.replace(/^.+$/gm, (line) => withoutSecretField(line, secrets))),
  });
}

/** A difference such as `$.user.password is the text "abc"` shows a field that the assertion itself does not name. */
function withoutSecretField(line: string, secrets: Secrets): string {
  if (!/^\S+[.[]\S+ (is|lacks) /.test(line)) return line;
  const name = subjectName(line);
  return line.replace(/(?<=the (?:text|number) )(?:"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*)/g, (json) =>
    maskedUnder(name, json, secrets),
  );
}

/** The name of the value that an assertion tests. `$.errors.password` has none, since it holds a message about a password. */
function subjectName(assertion: string): string {
  const [subject = ''] = assertion.split(' ');
  return /errors?\b/i.test(subject) ? '' : nameRead(subject);
}

function redactExtracted(
  values: Record<string, string>,
  secrets: Secrets,
  readFrom?: Map<string, string>,
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(values).map(([name, json]) => [
      name,
      redactText(maskedUnder(readFrom?.get(name) ?? '', maskedUnder(name, json, secrets), secrets), secrets),
    ]),
  );
}

function redactNames(metrics: Record<string, number>, secrets: Secrets): Record<string, number> {
  return Object.fromEntries(Object.entries(metrics).map(([name, value]) => [secrets.redact(name), value]));
}

/** Secrets on the page were masked before the picture was taken. */
function redactScreenshot({ name, png }: Screenshot, secrets: Secrets): Screenshot {
  return fromMembers<Screenshot>({ name: redactText(name, secrets), png });
}
