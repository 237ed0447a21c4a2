import type { DataNode } from '../../data/data-node.js';
import { Pairs } from '../draft/fields.js';
import { setPastedBody } from '../draft/media.js';
import { draftRequest, DraftStep, type Request } from '../draft/step.js';
import { Text, text, unescapedUrl } from '../draft/text.js';
import { noteLeftovers } from '../monitors/leftovers.js';
import { durationOf, pairsIn } from '../monitors/request.js';
import { hasSlots, scriptsOf, vaultSecret, withoutSlots, type Read } from './placeholders.js';
import { addRules } from './rules.js';

const KEYS = `id entityId sequenceNumber name description url method requestBody requestTimeout configuration authentication
  validation constraints preProcessingScript postProcessingScript preScript postScript`;
const CONFIGURATION_KEYS = `requestHeaders headers userAgent acceptAnyCertificate followRedirects certStoreId
  shouldNotPersistSensitiveData doNotPersistSensitiveData`;

/** What a monitor's requests have in common. */
interface Monitor {
  /** Its own `configuration`. */
  shared: DataNode;
  cookies: DataNode[];
  read: Read;
}

export function stepOf(node: DataNode, monitor: Monitor): DraftStep {
  const { read } = monitor;
  const step = new DraftStep(node.get('url'), withoutSlots(node.either('description', 'name').text));
  const configuration = node.get('configuration');
  const method = node.get('method');
  if (hasSlots(method.text)) step.lose(method, 'Its method is left to Monaco');
  const url = unescapedUrl(read(node.get('url').text.trim()));
  const request = (step.request = draftRequest(
    hasSlots(method.text) ? '' : method.text,
    url,
    headersOf(configuration, url, monitor),
  ));
  // Dynatrace sends no body with these.
  if (!/^(GET|HEAD|OPTIONS)$/.test(request.method)) setPastedBody(request, read(node.get('requestBody').text, true));
  addAuthentication(step, request, node.get('authentication'));

  step.keys.timeout = durationOf((node.get('requestTimeout').number ?? 0) * 1000);
  // Absent means false. A Monaco slot is not known yet, and counts as a flow's default.
  const follows = configuration.get('followRedirects');
  if (!follows.flag && !hasSlots(follows.text)) step.keys.followRedirects = false;
  if (configuration.get('acceptAnyCertificate').flag) step.keys.tls = { verify: false };
  const certificate = configuration.get('certStoreId');
  if (certificate.filled) step.note(certificate, 'Its client certificate stays in the vault: set "tls"');

  const [before, after] = scriptsOf(node);
  if (before.trim()) step.before.push(before);
  if (after.trim()) step.after.push(after);
  addRules(step, node, read);
  noteLeftovers(step, node, KEYS);
  noteLeftovers(step, configuration, CONFIGURATION_KEYS);
  return step;
}

function headersOf(own: DataNode, url: Text, { shared, cookies, read }: Monitor): Pairs<Text> {
  const headers = new Pairs<Text>();
  for (const configuration of [shared, own]) {
    const written = configuration.either('requestHeaders', 'headers');
    const layer = pairsIn(written.has('headers') ? written.get('headers') : written, read);
    const agent = configuration.get('userAgent');
    if (agent.filled && !layer.get('user-agent')) layer.add('User-Agent', read(agent.text));
    for (const { name } of layer.list) headers.remove(name.start);
    headers.list.push(...layer.list);
  }
  const [, host, path = '/'] = /^\w+:\/\/([^/:?#]+)[^/?#]*(\/.*)?/.exec(url.start) ?? [];
  const applies = (cookie: DataNode): boolean =>
    !host ||
    (`.${host}`.endsWith(cookie.get('domain').text.replace(/^\.?(?=.)/, '.')) &&
      path.startsWith(cookie.get('path').text));
  const pairs = cookies.filter(applies).map((cookie) => read(`${cookie.get('name').text}=${cookie.get('value').text}`));
  if (pairs.length > 0) headers.add('Cookie', new Text(pairs.flatMap((pair) => ['; ', pair]).slice(1)));
  return headers;
}

function addAuthentication(step: DraftStep, request: Request, authentication: DataNode): void {
  if (!authentication.filled) return;
  const type = authentication.get('type').text;
  const id = withoutSlots(authentication.either('credentials', 'credentialId').text);
  if (!/^BASIC/i.test(type))
    return step.note(authentication, `${type} authentication is not supported, and is left out`);
  const part = (name: string): Text => text(id ? vaultSecret(id, name) : authentication.get(name).text);
  request.auth = { basic: { username: part('username'), password: part('password') } };
}
