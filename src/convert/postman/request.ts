import type { DataNode } from '../../data/data-node.js';
import { Pairs } from '../draft/fields.js';
import { mapNode } from '../draft/map-node.js';
import { draftRequest, type DraftStep } from '../draft/step.js';
import { unescapedUrl } from '../draft/text.js';
import { readAuth } from './auth.js';
import { readBody } from './body.js';
import { readerFor } from './placeholders.js';
import { unsentBodies } from './script-fixes.js';
import { urlOf } from './url.js';
import { isEnabled } from './variables.js';

/** What a request takes from the folders and the collection around it. */
export interface Inherited {
  auth?: DataNode;
  /** Each `protocolProfileBehavior`, the outermost first. */
  behaviours: DataNode[];
  /** The pre-request scripts. */
  scripts: string[];
}

const BODILESS = ['GET', 'HEAD', 'COPY', 'PURGE', 'UNLOCK'];

/** Settings that change what is sent once they are turned on, and that a flow does not have. */
const UNMATCHED = [
  'followOriginalHttpMethod',
  'followAuthorizationHeader',
  'maxRedirects',
  'disableUrlEncoding',
  'insecureHTTPParser',
];

export function readRequest(node: DataNode, url: DataNode, step: DraftStep, { auth, behaviours }: Inherited): void {
  const read = readerFor((at, message) => step.note(at, message));
  const behaviour = (key: string): DataNode | undefined =>
    behaviours.map((each) => each.get(key)).findLast(({ exists }) => exists);
  const headers = headersIn(node.either('header', 'headers'));
  const sent = headers.filter((header) => isEnabled(header) && header.get('key').text.trim() !== '');
  const pairs = sent.map((header) => ({
    name: read(header, header.get('key').text.trim()),
    value: read(header.get('value')),
  }));
  const request = draftRequest(node.get('method').text, unescapedUrl(read(url, urlOf(url))), new Pairs(pairs));
  step.request = request;
  if (request.url.constant === '') {
    step.request = undefined;
    return;
  }

  const body = node.get('body');
  const isPruned = BODILESS.includes(request.method) && !behaviour('disableBodyPruning')?.flag;
  if (isEnabled(body) && !isPruned) readBody(body, request, step, read);
  else if (body.get(body.get('mode').text).filled)
    step.remarks.push('Postman does not send the body that this request has.');
  if (body.kind === 'map' && Object.keys(request.body).length === 0) unsentBodies.add(step);
  if (auth) readAuth(auth, request, step, read);

  if (behaviour('followRedirects')?.flag === false) step.keys.followRedirects = false;
  if (behaviour('strictSSL')?.flag === false) step.keys.tls = { verify: false };
  if (behaviour('disableCookies')?.flag) step.keys.cookies = false;
  for (const name of ['accept', 'user-agent']) {
    if (behaviour('disabledSystemHeaders')?.get(name).flag && !request.headers.get(name))
      step.omittedHeaders.push(name);
  }
  for (const setting of [...UNMATCHED.map(behaviour), node.get('proxy'), node.get('certificate')]) {
    if (setting?.filled && setting.flag !== false) step.note(setting, `The setting "${setting.key}" is left out`);
  }
  const fields = [...headers, ...url.get('query').items, ...body.get(body.get('mode').text).items];
  const disabled = fields
    .filter((field) => !isEnabled(field))
    .map((field) => field.get('key').text)
    .filter(Boolean);
  if (disabled.length > 0) step.remarks.push(`Turned off in Postman: ${[...new Set(disabled)].join(', ')}`);
}

/** A list, a map, or lines of text in which `//` turns a header off. */
function headersIn(node: DataNode): DataNode[] {
  const fromLine = (at: DataNode, line: string): DataNode[] => {
    const [, off, key, value] = /^\s*(\/\/)?([^:]+):(.*)$/.exec(line) ?? [];
    return key ? [mapNode(at, { key: key.trim(), value: value?.trim(), disabled: off && 'true' })] : [];
  };
  if (node.kind === 'map') return node.members.map((value) => mapNode(value, { key: value.key, value }));
  return node.oneOrMany.flatMap((item) =>
    item.kind === 'map' ? [item] : item.text.split(/\r?\n/).flatMap((line) => fromLine(item, line)),
  );
}
