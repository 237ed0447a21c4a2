import type { Escape } from '../../expression/escape.js';
import { Evaluation } from '../../expression/evaluation.js';
import { textOf } from '../../expression/json.js';
import { renderBody } from '../../expression/render.js';
import type { Scope } from '../../expression/scope.js';
import type { Value, ValueObject } from '../../expression/value.js';
import { Written, type WrittenTemplate, type WrittenValue } from '../../flow/written.js';
import type { Incoming } from './request.js';
import { decodeText } from '../../source/decode.js';
import { Fault } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import type { FlowState } from '../../run/context.js';
import { fileAt, type NamedFile } from '../request/files.js';
import { placed, writtenText, writtenValue } from '../../run/written.js';

/** A template language, set up for one request. */
export interface Templates {
  text(template: WrittenTemplate): Promise<string>;
  value(written: WrittenValue): Promise<Value>;
  body(template: WrittenTemplate, type: string): Promise<string>;
  file(path: WrittenTemplate, typeOf: (name: string) => string): Promise<NamedFile>;
}

/** The caller may choose a file's name, and never its folder. */
const forFileName: Escape = (value) => {
  const name = textOf(value);
  if (/^(\.|$)|[/\\\0]/.test(name)) throw new Fault(`"${name}" cannot be a part of a file's name`);
  return name;
};

export function ownTemplates(scope: Scope, context: FlowState): Templates {
  return {
    text: (template) => writtenText(template, scope),
    value: (written) => writtenValue(written, scope),
    body: (template, type) => placed(template, (parsed) => renderBody(parsed, scope, type), scope),
    file: (path) =>
      placed(
        path,
        async ({ parts }) => fileAt(await new Evaluation(scope).fill(parts, forFileName), path, context),
        scope,
      ),
  };
}

export async function blazeMeterTemplates(
  request: Incoming,
  scope: Scope,
  context: FlowState,
  row?: ValueObject,
): Promise<Templates> {
  const { BlazeMeterTemplates } = await import('./blazemeter/render.js');
  const templates = new BlazeMeterTemplates(request, { ...context.variables.all(), ...row });
  const own = ownTemplates(scope, context);
  const filled = ({ at }: WrittenTemplate, text = at.text): WrittenTemplate => {
    try {
      return new Written(templates.render(text), at);
    } catch (error) {
      if (error instanceof Fault) Object.assign(error.details, locate(at));
      throw error;
    }
  };
  const allFilled = (written: WrittenValue): WrittenValue => {
    if (written instanceof Written) return filled(written);
    if (Array.isArray(written)) return written.map(allFilled);
    if (typeof written !== 'object' || written === null || !('entries' in written)) return written;
    return { entries: written.entries.map(([name, member]) => [filled(name), allFilled(member)]) };
  };
  return {
    text: (template) => own.text(filled(template)),
    value: (written) => own.value(allFilled(written)),
    body: (template, type) => own.body(filled(template), type),
    async file(path, typeOf) {
      const { name, bytes } = fileAt(path.at.text, path, context);
      const text = await own.body(filled(path, (await decodeText(bytes)).text), typeOf(name));
      return { name, bytes: Buffer.from(text) };
    },
  };
}
