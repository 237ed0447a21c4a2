import path from 'node:path';
import type { DataNode } from '../../data/data-node.js';
import type { ValueObject } from '../../expression/value.js';
import { Pairs } from '../draft/fields.js';
import { draftRequest, DraftStep } from '../draft/step.js';
import type { Text } from '../draft/text.js';
import type { ReadContext } from '../format.js';
import { readAuth } from './auth.js';
import { readBody } from './body.js';
import { readerFor } from './placeholders.js';
import { namedIn, type Item } from './tree.js';
import { urlOf } from './url.js';

const PROMPT = /\{\{\?[^{}\s][^{}]*\}\}/;

export const docsOf = (node: DataNode): string => node.get('docs').text || node.get('docs', 'content').text;

/** `outer` are the request settings of the collection and the folders, the outermost first. */
export function readRequest(
  { node, path: file }: Item,
  outer: DataNode[],
  root: string,
  { files }: ReadContext,
): DraftStep {
  const http = node.either('http', 'graphql');
  const settings = node.get('settings');
  const step = new DraftStep(http.get('url'), node.get('info', 'name').text || path.parse(file).name);
  step.description = docsOf(node);
  const read = readerFor((at, message) => step.note(at, message));

  const headers = new Pairs<Text>();
  for (const header of [...outer, http].flatMap((level) => namedIn(level.get('headers')))) {
    headers.remove(header.get('name').text);
    headers.list.push({ name: read(header.get('name')), value: read(header.get('value')) });
  }
  const url = urlOf(http, settings.exists && settings.get('encodeUrl').flag !== false, read);
  const method = http.get('method').text || (node.has('graphql') ? 'POST' : 'GET');
  const request = (step.request = draftRequest(method, url, headers));
  const check = readBody(http.get('body'), request, read, root, (name) => files.exists(name));
  if (check) step.before.push(check);

  readAuth(authIn(http, outer), request, step, read);

  const timeout = settings.get('timeout').number;
  if (timeout && timeout > 0) step.keys.timeout = `${timeout}ms`;
  if (settings.get('followRedirects').flag === false || settings.get('maxRedirects').number === 0)
    step.keys.followRedirects = false;
  for (const { text: name } of settings.get('omitHeaders').items)
    if (!headers.get(name)) step.omittedHeaders.push(name);
  if (PROMPT.test(JSON.stringify([http.value, node.get('runtime').value]))) {
    step.control.skip = "It asks a person for a value, so Bruno's CLI skips it too";
  }
  return step;
}

function authIn(http: DataNode, outer: DataNode[]): DataNode {
  const own = http.get('auth');
  const inherited = outer
    .map((level) => level.get('auth'))
    .findLast((auth) => !/^(none)?$/.test(auth.get('type').text));
  return (own.text === 'inherit' && inherited) || own;
}

/** What a request's scripts ask about it, and a step does not say. */
export function factsFor({ node }: Item, outer: DataNode[], scripts: string): ValueObject {
  const http = node.either('http', 'graphql');
  const parameters = namedIn(http.get('params')).filter((each) => each.get('type').text === 'path');
  return {
    tags: scripts.includes('getTags')
      ? [...node.get('tags').items, ...node.get('info', 'tags').items].map(({ text }) => text)
      : [],
    auth: scripts.includes('getAuthMode') ? authIn(http, outer).get('type').text : '',
    pathParams: scripts.includes('getPathParams')
      ? Object.fromEntries(parameters.map((each) => [each.get('name').text, each.get('value').text]))
      : {},
  };
}
