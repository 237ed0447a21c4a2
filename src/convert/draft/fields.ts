import { Bytes, isObject, type ExactNumber, type Value } from '../../expression/value.js';
import { text, type Code, type Text } from './text.js';

/** What stands under a key of a flow. A plain string is written as it is, so it is for places that fill in nothing. */
export type Field =
  null | boolean | number | ExactNumber | string | Text | Code | FileReference | Pairs | Field[] | Fields;

export interface Fields {
  [key: string]: Field | undefined;
}

export interface Pair<Content extends Field = Field> {
  name: Text;
  value: Content;
  /** The source says that it is a credential, whatever its name. */
  credential?: boolean;
}

/** Headers, form fields or JSON members: names are templates too, and may repeat. */
export class Pairs<Content extends Field = Field> {
  constructor(public list: Pair<Content>[] = []) {}

  add(name: string, value: Content, credential?: boolean): void {
    this.list.push({ name: text(name), value, credential });
  }

  /** Ignores case, as do `remove` and headers. */
  get(name: string): Content | undefined {
    return this.list.find((pair) => isNamed(pair, name))?.value;
  }

  remove(name: string): void {
    this.list = this.list.filter((pair) => !isNamed(pair, name));
  }
}

const isNamed = (pair: Pair, name: string): boolean => pair.name.constant?.toLowerCase() === name.toLowerCase();

/** A file that a step sends: one on disk by its absolute path, or bytes that are saved beside the flow by this name. */
export class FileReference {
  constructor(
    public path: string,
    readonly bytes?: Buffer,
  ) {}
}

/** JSON for a flow. `read` finds the source's placeholders in its strings. */
export function jsonField(value: Value, read: (source: string) => Text = text): Field {
  if (typeof value === 'string') return read(value);
  if (Array.isArray(value)) return value.map((item) => jsonField(item, read));
  if (value instanceof Bytes) return text(value.buffer.toString('base64'));
  if (!isObject(value)) return value;
  return new Pairs(Object.entries(value).map(([name, item]) => ({ name: read(name), value: jsonField(item, read) })));
}
