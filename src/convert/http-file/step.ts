import type { DataNode } from '../../data/data-node.js';
import { Fault } from '../../source/fault.js';
import type { SourceFile } from '../../source/source-file.js';
import { splitCommands, SHELL_VARIABLE } from '../curl/shell.js';
import { isCurl, stepsOf } from '../curl/step.js';
import { Pairs } from '../draft/fields.js';
import type { DraftFlow } from '../draft/flow.js';
import type { ReadAt } from '../draft/placeholders.js';
import type { ScriptLine as Line } from '../draft/script-lines.js';
import { DraftStep, draftRequest, type Auth, type Request } from '../draft/step.js';
import { Code, Text, text, unescapedUrl } from '../draft/text.js';
import { setByScripts } from '../draft/walk.js';
import type { ReadContext } from '../format.js';
import { startOf } from '../passes/start-of.js';
import { assertionScript, expectedErrors } from './assertions.js';
import { setBody, setGraphql } from './body.js';
import type { HttpRequest, Named } from './parse.js';
import { nameOf, type Listener, type Variables } from './variables.js';

export interface StepContext extends Pick<ReadContext, 'readReferenced'> {
  flow: DraftFlow;
  variables: Variables;
  /** The request's scripts, with those in files read. */
  scripts: Record<'before' | 'after', Line[][]>;
  fillsFiles: boolean;
  needs: Listener['needs'];
}

const NOT_HTTP = /^(WEBSOCKET|WSS?|GRPC|SSE|EVENTSOURCE|MQTTS?|AMQP)$/;

export const sourceOf = (lines: Line[]): string => lines.map((line) => line.text).join('\n');

export function addScript(step: DraftStep, phase: 'before' | 'after', lines: Line[]): void {
  if (sourceOf(lines).trim() === '') return;
  const indent = Math.min(...lines.map((line) => line.text.search(/\S/)).filter((column) => column >= 0));
  step[phase].push(
    sourceOf(
      lines.map((line) => ({ ...line, text: sourceOf(lines).includes('`') ? line.text : line.text.slice(indent) })),
    ),
  );
  (step.scriptLines[phase] ??= []).push(...lines);
}

export async function stepFor(written: HttpRequest, context: StepContext): Promise<DraftStep> {
  const { variables, scripts, readReferenced, needs } = context;
  const step = new DraftStep(written.at, nameOf(written) ?? written.title);
  /** The step fails on that line, and sends nothing. */
  const refuse = (at: DataNode, what: string, phase: 'before' | 'after' = 'before'): void => {
    step.note(at, `${what}, so this step fails`);
    addScript(step, phase, [{ at, text: `throw new Error(${JSON.stringify(`Not imported: ${what}`)});` }]);
  };
  const read = variables.readerAt(written.at.offset, { warn: (at, message) => step.note(at, message), refuse, needs });
  const readFile = async ({ text: file, at }: Line): Promise<SourceFile | undefined> => {
    try {
      return await readReferenced(file, at.file);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      return void refuse(at, error.message);
    }
  };

  for (const { text: what, at } of written.unsupported) refuse(at, what);
  if (written.curl) await readCurl(written.curl, step, read, context, refuse);
  else if (NOT_HTTP.test(written.method)) refuse(written.at, `A ${written.method} request is not run`);
  else step.request = await requestOf(written, step, read, readFile, context);
  step.request ??= draftRequest('GET', read(written.at, written.url.replace(/^(\w+:\/\/)?/, 'http://')));
  for (const directive of written.directives) readDirective(directive, step, refuse);
  for (const { at } of written.outputs) step.note(at, 'The response is not saved to a file');

  for (const lines of scripts.before) addScript(step, 'before', lines);
  for (const lines of scripts.after) addScript(step, 'after', lines);
  const checks = written.assertions.flatMap((line) => {
    const script = assertionScript(line, read);
    if (script === undefined) refuse(line.at, 'This ?? assertion is not understood', 'after');
    return script === undefined ? [] : { ...line, text: script };
  });
  addScript(step, 'after', checks);
  // A variable of one request must not hide the file's or the environment's from the next.
  const own = setByScripts(
    step.before.flatMap((script) => script.match(/(?:request\.variables|variables\.request)\.set\(.*/g) ?? []),
  );
  if (own.some((name) => variables.isDeclared(name) || setByScripts(context.flow.scripts).includes(name)))
    addScript(step, 'after', [{ at: step.at, text: 'request.variables.clearAll();' }]);

  const errors = expectedErrors(written.assertions, step.after);
  if (errors.length > 0) {
    step.keys.allowErrorStatus = true;
    step.assert.push({ that: new Code([`status < 400 or status in [${errors.join(', ')}]`]) });
  }
  return step;
}

async function requestOf(
  written: HttpRequest,
  step: DraftStep,
  read: ReadAt,
  readFile: (line: Line) => Promise<SourceFile | undefined>,
  { flow, variables, fillsFiles }: StepContext,
): Promise<Request> {
  const isGraphqlMark = ({ name, text: value }: Named): boolean =>
    /^x-request-type$/i.test(name) && /^graphql$/i.test(value);
  const headers = new Pairs<Text>();
  const request = draftRequest(
    written.method === 'GRAPHQL' ? 'POST' : written.method,
    read(written.at, written.url),
    headers,
  );
  for (const header of written.headers.filter((each) => !isGraphqlMark(each))) {
    const auth = /^authorization$/i.test(header.name) ? authOf(header, read) : undefined;
    if (auth) request.auth = auth;
    else headers.list.push({ name: read(header.at, header.name), value: read(header.at, header.text) });
  }
  const host = headers.get('host');
  if (host && request.url.start.startsWith('/')) {
    const scheme = /:\/\//.test(startOf(host, [flow.variables]))
      ? ''
      : /:8?443$/.test(host.constant ?? '')
        ? 'https://'
        : 'http://';
    request.url = text(scheme, host, request.url);
    headers.remove('host');
  } else if (request.url.start.startsWith('/') && variables.isDeclared('host')) {
    // httpyac puts this variable before a path.
    request.url = text(read(written.at, '{{host}}'), request.url);
  }
  request.url = unescapedUrl(request.url);
  if (written.version?.startsWith('2')) step.keys.http2 = true;

  const type = headers.get('content-type');
  const bodyContext = { read, readFile, fillsFiles, warn: ({ at }: Line, message: string) => step.note(at, message) };
  if (written.method === 'GRAPHQL' || written.headers.some(isGraphqlMark))
    await setGraphql(request, written.body, bodyContext);
  else {
    await setBody(request, written.body, type ? startOf(type, [flow.variables]) : '', bodyContext);
    if (!type && written.body.length > 0) step.omittedHeaders.push('Content-Type');
  }
  return request;
}

/** The forms of `Authorization` that these tools work out, and do not send as written. */
function authOf({ text: value, at }: Named, read: ReadAt): Auth | undefined {
  const [scheme = '', ...words] = value.match(/(?:\{\{.*?\}\}|\S)+/g) ?? [];
  const [first, ...others] = words.map((word) => read(at, word));
  if (!first) return undefined;
  if (/^(basic|digest)$/i.test(scheme)) {
    const [name, rest] = first.cut(/:/);
    if (/^\w+=./.test(first.start) && /^digest$/i.test(scheme)) return undefined;
    if (others.length > 0)
      return { [scheme.toLowerCase()]: { username: first, password: read(at, words.slice(1).join(' ')) } };
    return rest.constant === '' ? undefined : { [scheme.toLowerCase()]: { username: name, password: rest.after(1) } };
  }
  if (scheme !== 'AWS' || others.length === 0) return undefined;
  const option = (name: string): Text | undefined =>
    others.find(({ start }) => start.startsWith(`${name}:`))?.after(name.length + 1);
  const [region = text('us-east-1'), service = text('execute-api'), sessionToken] = ['region', 'service', 'token'].map(
    option,
  );
  return { aws: { accessKeyId: first, secretAccessKey: others[0], sessionToken, region, service } };
}

async function readCurl(
  { text: source, at }: Line,
  step: DraftStep,
  readPlain: ReadAt,
  { readReferenced }: StepContext,
  refuse: (at: DataNode, what: string) => void,
): Promise<void> {
  // No shell runs here, so `$name` is text.
  const read: ReadAt = (node, word = node.text) =>
    readPlain(node, word.replace(new RegExp(SHELL_VARIABLE, 'g'), '$$$1'));
  // REST Client needs no backslash before a line of options.
  const commands = splitCommands(source.replace(/(?<![\\^]\s*)\n(?=\s*--?[A-Za-z][\w-]*\s)/g, ' '), at);
  const steps = (
    await Promise.all(commands.filter(isCurl).map((command) => stepsOf(command, { read, readReferenced })))
  ).flat();
  const [only] = steps;
  if (!only || steps.length > 1 || commands.length > 1) return refuse(at, 'A request is one curl command with one URL');
  step.request = only.request;
  step.omittedHeaders.push(...only.omittedHeaders);
  step.notes.push(...only.notes);
  Object.assign(step.keys, only.keys, { followRedirects: undefined });
}

function readDirective(
  { name, text: value, at }: Named,
  step: DraftStep,
  refuse: (at: DataNode, what: string) => void,
): void {
  const [, amount, unit] = /^(\d+)\s*(ms|s|m)?$/.exec(value) ?? [];
  if (name === 'no-redirect') step.keys.followRedirects = false;
  else if (name === 'no-cookie-jar') step.keys.cookies = false;
  else if (name === 'no-reject-unauthorized') step.keys.tls = { verify: false };
  // JetBrains counts seconds, and httpyac milliseconds.
  else if (name === 'timeout' && amount) step.keys.timeout = amount + (unit ?? (Number(amount) < 1000 ? 's' : 'ms'));
  else if (name === 'disabled' && /^(true)?$/.test(value)) step.control.skip = true;
  else if (name === 'title') step.name ??= value;
  else if (name === 'description') step.description = value;
  else if (name === 'note') step.note(at, 'This request is sent without the confirmation that @note asks for');
  else if (/^(disabled|loop|import|proxy)$/.test(name) || (name === 'sleep' && !amount))
    refuse(at, `@${name}${/^(disabled|sleep)$/.test(name) ? ' with JavaScript' : ''} is not supported`);
  else if (/^(timeout|connection-timeout|ratelimit|jwt|no-auto-encoding|save)$/.test(name))
    step.note(at, `@${name} is left out`);
}
