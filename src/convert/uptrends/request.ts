import type { DataNode } from '../../data/data-node.js';
import { wordsOf } from '../../secrets/names.js';
import { Pairs, type Field } from '../draft/fields.js';
import { contentTypeOf, isFormType, setPastedBody } from '../draft/media.js';
import { draftRequest, type Auth, type Request } from '../draft/step.js';
import { secret, text, unescapedUrl, Variable, type Text } from '../draft/text.js';
import { camelCase, constantCase } from '../names.js';
import type { StepReader } from './sources.js';

export function requestOf(node: DataNode, reader: StepReader): Request {
  const { read, step } = reader;
  const headers = node.get('RequestHeaders').items.filter((pair) => pair.get('Key').filled);
  const request = draftRequest(
    node.get('Method').text,
    unescapedUrl(read(node.get('Url'), node.get('Url').text.trim())),
    new Pairs(headers.map((pair) => ({ name: read(pair.get('Key')), value: read(pair.get('Value')) }))),
  );
  request.auth = authOf(node.get('Authentication'), reader);
  const encoding = node.get('Encoding');
  if (!/^(utf-?8|)$/i.test(encoding.text)) step.note(encoding, `The body is sent as UTF-8, not as ${encoding.text}`);

  const kind = node.get('BodyType').text;
  const body = read(node.get('Body'));
  if (kind === 'MultiPartForm') {
    const parts = node.get('MultiPartForm').items;
    request.headers.remove('content-type');
    request.body = {
      multipart: new Pairs(parts.map((part) => ({ name: read(part.get('Key')), value: partOf(part, reader) }))),
    };
  } else if (kind.startsWith('Vault')) request.body = { bodyFile: vaultFile(node.get('BodyType'), 'body', reader) };
  // Only in a form does Uptrends encode what it fills in.
  else if (isFormType(contentTypeOf(request)) && body.constant !== '') request.body = { body };
  else setPastedBody(request, body, node.get('CalculatedContentType').text);
  return request;
}

function partOf(part: DataNode, reader: StepReader): Field {
  const isFile = /vault|file/i.test(part.get('Type').text);
  return isFile ? { file: vaultFile(part, part.get('Key').text, reader) } : reader.read(part.get('Value'));
}

function vaultFile(at: DataNode, name: string, { step }: StepReader): Text {
  const variable = camelCase([...wordsOf(name), 'path']);
  step.note(at, `Its file stays in the vault: put it into the repository, and give its path as ${variable}`);
  return text(new Variable(variable));
}

function authOf(authentication: DataNode, { read, step }: StepReader): Auth | undefined {
  const kind = authentication.get('AuthenticationType').text;
  if (kind === '' || kind === 'None') return undefined;
  if (kind !== 'Basic' && kind !== 'Digest') {
    step.note(authentication, `${kind} authentication is not supported, and is left out`);
    return undefined;
  }
  const [name, written] = [authentication.get('UserName'), authentication.get('Password')];
  // An export says that there is a password, and leaves it out.
  const isWithheld = !written.exists || (!written.filled && authentication.get('PasswordSpecified').flag);
  const password = isWithheld ? text(secret(constantCase(`${name.text} password`))) : read(written);
  return { [kind.toLowerCase()]: { username: read(name), password } };
}
