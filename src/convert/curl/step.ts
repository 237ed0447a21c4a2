import path from 'node:path';
import { Pairs, type Field } from '../draft/fields.js';
import { DraftStep, draftRequest, type Request } from '../draft/step.js';
import { text, unescapedUrl, type Text } from '../draft/text.js';
import { DATA_OPTIONS, fileAt, joinedData, setData, setForm, type CurlContext } from './body.js';
import { Options, readOptions, type Option } from './options.js';
import { faultAt, type Command } from './shell.js';

export const isCurl = ({ words }: Command): boolean => /^curl(\.exe)?$/i.test(words[0]?.text ?? '');

/** One step for each URL of a curl command. */
export async function stepsOf({ words: [curl, ...words] }: Command, context: CurlContext): Promise<DraftStep[]> {
  const steps: DraftStep[] = [];
  if (!curl) return steps;
  for (const list of readOptions(words)) {
    const urls = list.filter(({ name }) => name === 'url');
    if (urls.length === 0) throw faultAt(curl.at, 'The curl command has no URL');
    for (const url of urls) {
      const options = new Options(list.filter(({ name }) => name !== 'url'));
      const step = new DraftStep(url.at);
      step.request = await requestOf(url, options, step, context);
      readAuth(step.request, options, step, context);
      readConnection(options, step, context);
      for (const { at, name } of options.unasked) step.note(at, `curl's --${name} is left out`);
      steps.push(step);
    }
  }
  return steps;
}

async function requestOf(url: Option, options: Options, step: DraftStep, context: CurlContext): Promise<Request> {
  const data = options.all(...DATA_OPTIONS);
  const form = options.last('form', 'form-string');
  const upload = options.last('upload-file');
  const isGet = options.last('get') !== undefined;
  const hasData = data.length > 0 && !isGet;
  if (form && hasData) throw faultAt(form.at, 'curl takes --form or --data, not both');
  const implied = options.last('head') ? 'HEAD' : upload ? 'PUT' : form || hasData ? 'POST' : 'GET';

  let address = addressOf(url, options, step);
  if (upload && /^[^?]*\/$/.test(address)) address += encodeURIComponent(path.basename(upload.text));
  const parameters = [...(isGet ? data : []), ...options.all('url-query')];
  const query = parameters.length > 0 ? [address.includes('?') ? '&' : '?', await joinedData(parameters, context)] : [];
  const target = unescapedUrl(text(context.read(url.at, address), ...query));
  const request = draftRequest(options.last('request')?.text ?? implied, target);

  const addUnlessWritten = readHeaders(request, options, step, context);
  if (options.last('json'))
    for (const name of ['Content-Type', 'Accept']) addUnlessWritten(name, text('application/json'));
  if (hasData) {
    addUnlessWritten('Content-Type', text('application/x-www-form-urlencoded'));
    await setData(request, data, context);
  } else if (form) await setForm(request, options, step, context);
  else if (upload) {
    request.body = { bodyFile: fileAt(upload.at, upload.text) };
    addUnlessWritten('Content-Type', text());
  }
  return request;
}

/** The URL as curl sends it. */
function addressOf({ text: written, at }: Option, options: Options, step: DraftStep): string {
  const [, scheme = 'http'] = /^([a-z][a-z\d+]*):\/\//i.exec(written) ?? [];
  if (!/^https?$/i.test(scheme)) throw faultAt(at, `A step sends HTTP, not ${scheme}`);
  if (!/:\/\/|[./:\uFDD0]|\{\{|^localhost\b/.test(written) || /^[^/]*\s/.test(written.replace(/\{\{.*?\}\}/g, '')))
    throw faultAt(at, 'This is neither a URL nor the value of an option that curl has');
  let address = written.replace(/#[^]*/, '');
  if (!options.last('globoff')) {
    if (/(?<![\\{])\{[^{}]*,[^{}]*\}|(?<!\\)\[\w+-\w+(:\d+)?\]/.test(address))
      step.note(at, 'curl makes several URLs of a list or a range in brackets. This step sends the one, as written');
    address = address.replace(/\\([[\]{}])/g, '$1');
  }
  if (options.last('path-as-is')) return address;
  return address.replace(
    /^((?:\w+:\/\/)?[^/?]*)(\/[^?]*)/,
    (_, origin: string, route: string) => origin + withoutDots(route),
  );
}

function withoutDots(route: string): string {
  const kept: string[] = [];
  for (const segment of route.split('/').slice(1)) {
    if (segment === '..') kept.pop();
    else if (segment !== '.') kept.push(segment);
  }
  return `/${[...kept, ...(/\/\.\.?$/.test(route) ? [''] : [])].join('/')}`;
}

/** Gives a function that adds a header which no `-H` names. An empty value there leaves the header out. */
function readHeaders(
  request: Request,
  options: Options,
  step: DraftStep,
  { read }: CurlContext,
): (name: string, value: Text) => void {
  const written = new Set<string>();
  const add = (name: string, value: Text): void => {
    if (value.constant === '') step.omittedHeaders.push(name);
    else request.headers.add(name, value);
  };
  for (const { text: line, at } of options.all('header')) {
    const [, name = '', sign, value = ''] = /^([^:;@\s]+)\s*(:|;$)([^]*)$/.exec(line) ?? [];
    written.add(name.toLowerCase());
    if (sign === ';') request.headers.add(name, text());
    else if (!sign) step.note(at, 'A header that is not written as "Name: value" is left out');
    else if (/^accept-encoding$/i.test(name) && /\b(zstd|dc[bz])\b/.test(value)) {
      step.note(at, 'Accept-Encoding is cut down to gzip, deflate and br, which every version of Node decodes');
      add(name, text(value.match(/\b(gzip|deflate|br)\b[^,]*/g)?.join(', ') ?? ''));
    } else add(name, read(at, value.trim()));
  }
  const addUnlessWritten = (name: string, value: Text): void => {
    if (!written.has(name.toLowerCase())) add(name, value);
    written.add(name.toLowerCase());
  };
  const [agent, referer, range] = ['user-agent', 'referer', 'range'].map((name) => options.last(name));
  if (agent) addUnlessWritten('User-Agent', read(agent.at, agent.text));
  if (referer) addUnlessWritten('Referer', read(referer.at, referer.text.replace(/;auto$/, '')));
  if (range) addUnlessWritten('Range', read(range.at, `bytes=${range.text}`));
  if (options.last('compressed')) addUnlessWritten('Accept-Encoding', text('deflate, gzip, br'));
  const cookies = options.all('cookie').filter(({ text: value, at }) => {
    const isInline = /[=\uFDD0]|\{\{/.test(value);
    if (value && !isInline)
      step.note(at, 'The file of cookies is not read. A flow keeps the cookies that its own steps get');
    return isInline;
  });
  if (cookies[0]) addUnlessWritten('Cookie', read(cookies[0].at, cookies.map((cookie) => cookie.text).join(';')));
  return addUnlessWritten;
}

function readAuth(request: Request, options: Options, step: DraftStep, { read }: CurlContext): void {
  const bearer = options.last('oauth2-bearer');
  if (bearer) request.auth = { bearer: read(bearer.at, bearer.text) };
  const user = options.last('user');
  if (!user) return;
  const [username, rest] = read(user.at, user.text).cut(/:/);
  const password = rest.after(1);
  if (rest.constant === '') step.note(user.at, '--user has no ":" and password, so the password is empty');
  const aws = options.last('aws-sigv4');
  const [, , region, service] = aws?.text.split(':') ?? [];
  if (region && service) {
    request.auth = {
      aws: { accessKeyId: username, secretAccessKey: password, region: text(region), service: text(service) },
    };
  } else if (aws) step.note(aws.at, "curl's --aws-sigv4 is left out, since it names no region and service");
  else request.auth = { [options.last('digest') ? 'digest' : 'basic']: { username, password } };
}

function readConnection(options: Options, { keys }: DraftStep, { read }: CurlContext): void {
  if (!options.last('location')) keys.followRedirects = false;
  if (options.last('http2')) keys.http2 = true;
  // The flow's own jar does that file's job.
  options.last('cookie-jar');
  const seconds = Number(options.last('max-time')?.text);
  if (seconds > 0) keys.timeout = `${Math.ceil(seconds * 1000)}ms`;
  const proxy = options.last('proxy');
  if (proxy) keys.proxy = proxy.text !== '' && read(proxy.at, proxy.text.replace(/^(?!\w+:\/\/|\uFDD0)/, 'http://'));
  const [ca, cert, key, pass] = ['cacert', 'cert', 'key', 'pass'].map((name) => options.last(name));
  const [, certFile = '', password = pass?.text] = /^((?:[A-Z]:[\\/])?[^:]*)(?::(.*))?$/.exec(cert?.text ?? '') ?? [];
  const tls = {
    verify: options.last('insecure') && false,
    ca: ca && fileAt(ca.at, ca.text),
    cert: cert && fileAt(cert.at, certFile),
    key: key && fileAt(key.at, key.text),
  };
  const passphrase =
    cert && password ? [{ name: text('passphrase'), value: read(cert.at, password), credential: true }] : [];
  const settings = Object.entries(tls).flatMap(([name, value]) =>
    value === undefined ? [] : { name: text(name), value },
  );
  if (settings.length > 0) keys.tls = new Pairs<Field>([...settings, ...passphrase]);
}
