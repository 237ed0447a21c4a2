import type { Span } from '../../source/source-file.js';
import { object, type Fields, type Values } from '../shapes/object.js';
import { refine, type Reader, type Shape } from '../shapes/shape.js';
import type { MapNode } from '../../data/yaml/node.js';
import type { Script } from '../script.js';
import type { WrittenTemplate } from '../written.js';
import type { StepKindName } from './kind-names.js';
import { controlFields, type Controls } from './control.js';

export interface StepBase<K extends StepKindName = StepKindName> extends Controls {
  kind: K;
  /** The step's first line. */
  at: Span;
  /** What the step is called when it has no `name`. */
  label: string;
}

/** What a step's `assert` and `extract` can read besides variables. */
export interface Readable {
  names: readonly string[];
  /** Whether `$`, `xpath`, `css` and `regex` have something to read. */
  content: boolean;
  /** What the names are parts of, where that is no response. */
  of?: 'request' | 'page' | 'message' | 'channel';
  /** What to do about a response that is read where there is none. */
  noResponseHint?: string;
}

export const READS_NOTHING: Readable = { names: [], content: false };

/**
 * What the rest of the program has to know about a kind of step. No member has a default, because a wrong guess can
 * pass a broken build: a kind that seemed to call no URL would run against production, with no wait for the preview.
 */
export interface StepTraits<S> {
  /** The URLs that the step calls, as written. One that is relative needs the base URL. */
  urls(step: S): (WrittenTemplate | undefined)[];
  /** The variables that the step itself sets, without those of any steps inside it. */
  sets(step: S): string[];
  /** The scripts that are written on the step. */
  scripts(step: S): Script[];
  /** Whether `defaults.retry` applies. It does not where a step would only fail again, or holds steps that are retried. */
  isRetried: boolean;
  /** Whether passing shows something about the app even without an assertion, as a server's answer does. */
  isCheck: boolean;
  /** Whether the request settings in `defaults`, such as `headers` and `auth`, are merged into the step. */
  takesDefaults: boolean;
  reads: Readable;
}

export interface StepKind<S extends StepBase> {
  /** A step that has one of these keys is of this kind. */
  markers: string[];
  keys: string[];
  shape: Shape<S>;
  traits: StepTraits<S>;
}

interface Definition<K, F extends Fields, Own> {
  kind: K;
  markers: (keyof F & string)[];
  fields: F;
  /** Checks the keys against each other, and gives the label and whatever else the model adds to them. */
  complete: (values: Values<F>, node: MapNode, reader: Reader) => Own;
  traits: StepTraits<NoInfer<Values<F> & Own>>;
}

export function stepKind<const K extends StepKindName, F extends Fields, Own extends { label: string }>(
  definition: Definition<K, F, Own>,
): StepKind<StepBase<K> & Values<F> & Own> {
  const { kind, markers, complete, traits } = definition;
  const fields = { ...controlFields, ...definition.fields };
  const shape = refine(object(`a ${kind} step`, fields), (read, node, reader) => {
    const values = read as Controls & Values<F>;
    return Object.assign(values, { kind, at: node }, complete(values, node as MapNode, reader));
  });
  shape.schema = {
    ...shape.schema,
    type: 'object',
    anyOf: markers.map((marker) => ({ required: [marker] })),
    dependencies: { as: ['forEach'], limit: ['while'] },
  };
  return { markers, keys: Object.keys(fields), shape, traits };
}

/** Reports each of these keys after the first that the map has. */
export function atMostOne(node: MapNode, keys: string[], reader: Reader, hint: string): void {
  const [first, ...others] = node.entries.filter(({ key }) => keys.includes(key.text));
  for (const { key } of others) reader.report(key, `"${key.text}" cannot stand beside "${first?.key.text}"`, hint);
}
