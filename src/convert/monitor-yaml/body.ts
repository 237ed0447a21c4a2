import path from 'node:path';
import type { DataNode } from '../../data/data-node.js';
import { wordsOf } from '../../secrets/names.js';
import { fileBeside } from '../draft/beside.js';
import { Pairs, type Field } from '../draft/fields.js';
import { setPastedBody } from '../draft/media.js';
import type { DraftStep, Request } from '../draft/step.js';
import { text, Variable } from '../draft/text.js';
import { setPlainBody } from '../monitors/request.js';
import type { Read } from '../monitors/templates.js';
import { camelCase } from '../names.js';

const TYPES = new Map([
  ['json', 'application/json'],
  ['form', 'application/x-www-form-urlencoded'],
]);

/** A body is `{ type, content }`, or else the JSON itself. */
export function setBody(step: DraftStep, request: Request, body: DataNode, read: Read): void {
  const [kind, content] = [body.get('type').text, body.get('content')];
  const isWrapped = /^(json|form|raw|multipart)$/.test(kind) && body.has('content') && body.members.length === 2;
  if (!isWrapped) return setPlainBody(request, body, read);
  if (kind === 'multipart') {
    request.headers.remove('content-type');
    request.body = {
      multipart: new Pairs(content.members.map((part) => ({ name: read(part.key), value: partOf(part, step, read) }))),
    };
    return;
  }
  const type = TYPES.get(kind);
  if (content.kind === 'scalar') return setPastedBody(request, read(content.text), type);
  if (type && !request.headers.get('content-type')) request.headers.add('Content-Type', text(type));
  setPlainBody(request, content, read);
}

/** A file's path is one on the monitor's machine, so the file is looked for beside the monitor's. */
function partOf(part: DataNode, step: DraftStep, read: Read): Field {
  if (part.get('type').text !== 'file')
    return read((part.kind === 'map' ? part.either('value', 'content') : part).text);
  const found = fileBeside(part.get('path'));
  if (found) return { file: found };
  const { name, base } = path.posix.parse(part.get('path').text);
  const variable = camelCase([...wordsOf(name), 'file']);
  step.note(part, `Put ${base} into the repository, and give its path as ${variable}`);
  return { file: text(new Variable(variable)) };
}
