import { ExpressionError } from '../../expression/errors.js';
import { parseExpression, type Expression } from '../../expression/parse.js';
import { isConstant, parseTemplate, structure, type Structure, type Template } from '../../expression/template.js';
import { needsVerifying, verify } from '../../expression/verify.js';
import { cached } from '../../source/cached.js';
import { locate, type Span } from '../../source/source-file.js';
import { Written, type WrittenExpression, type WrittenTemplate, type WrittenValue } from '../written.js';
import { scalarValue, spanWithin, type Node, type ScalarNode } from '../../data/yaml/node.js';
import { quoteLine, quotingHint } from '../../data/yaml/quoting.js';
import { scalar } from './scalars.js';
import { refine, type Reader, type Shape } from './shape.js';

interface Parse<T> {
  tree: T;
  isUnverified: boolean;
}

const parses = new WeakMap<Reader, Map<unknown, Map<string, Parse<unknown>>>>();

/** A suite says `status == 200` many times over. Trees hold no place in a file, so they can be shared. */
function parseOnce<T extends Expression | Template>(
  parse: (text: string) => T,
  text: string,
  reader: Reader,
): Parse<T> {
  const byParser = cached(parses, reader, () => new Map<unknown, Map<string, Parse<unknown>>>());
  return cached(
    cached(byParser, parse, () => new Map<string, Parse<unknown>>()),
    text,
    () => {
      const tree = parse(text);
      return { tree, isUnverified: needsVerifying(tree) };
    },
  ) as Parse<T>;
}

/** After a fault it gives a harmless stand-in, so that the name being set stays known and causes no second fault. */
function parsed<T extends Expression | Template>(
  parse: (text: string) => T,
  node: ScalarNode,
  reader: Reader,
): Written<T> {
  try {
    const { tree, isUnverified } = parseOnce(parse, node.text, reader);
    if (isUnverified) {
      reader.later(node, async () => {
        for (const { offset, length, message, details } of await verify(tree)) {
          reader.report(spanWithin(node, offset, length), message, details.hint);
        }
      });
    }
    return new Written(tree, node);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    const quoted = wasTakenApart(node) ? quoteLine(node.file.locate(node.offset).source ?? '') : undefined;
    const at = spanWithin(node, error.offset, error.length);
    if (quoted) reportTakenApart(at, quotingHint(quoted), reader);
    else reader.report(at, error.message, error.details.hint);
    return new Written(parse('true'), node);
  }
}

/** Each piece of the value fails by itself, and one pair of quotes mends them all. */
function reportTakenApart(at: Span, hint: string, reader: Reader): void {
  const message = 'YAML takes this value apart as it is written';
  const { file, line } = locate(at);
  const isReported = reader.diagnostics.some(
    (one) => one.message === message && one.file === file && one.line === line,
  );
  if (!isReported) reader.report(at, message, hint);
}

/** Whether YAML split unquoted text at a comma or a colon, or took its end for a comment. */
function wasTakenApart({ file, offset, length, style }: ScalarNode): boolean {
  const before = file.text.slice(Math.max(0, offset - 8), offset);
  return (
    style === 'plain' &&
    (/^(,|:| +#)/.test(file.text.slice(offset + length, offset + length + 8)) || /, *$/.test(before))
  );
}

export const template: Shape<WrittenTemplate> = {
  ...refine(scalar, (node, _, reader) => parsed(parseTemplate, node, reader)),
  // To an editor, an unquoted `{{id}}` is a map with one key and no value.
  schema: { type: ['string', 'number', 'boolean', 'object'], maxProperties: 1, additionalProperties: { type: 'null' } },
};

export const expression: Shape<WrittenExpression> = refine(scalar, (node, _, reader) =>
  parsed(parseExpression, node, reader),
);

export const value: Shape<WrittenValue> = { schema: {}, read: (node, reader) => readValue(node, reader) };

function readValue(node: Node, reader: Reader): WrittenValue {
  if (node.kind === 'list') return node.items.map((item) => readValue(item, reader));
  if (node.kind === 'map') {
    return {
      entries: node.entries.map(({ key, value }) => [parsed(parseTemplate, key, reader), readValue(value, reader)]),
    };
  }
  const plain = scalarValue(node);
  return typeof plain === 'string' ? parsed(parseTemplate, node, reader) : plain;
}

/** A written value where the language expects an expression. */
export function asExpression(written: WrittenValue): Expression {
  const unwrap = (part: WrittenValue): Structure => {
    if (part instanceof Written) return part.parsed;
    if (Array.isArray(part)) return part.map(unwrap);
    if (typeof part !== 'object' || part === null || !('entries' in part)) return part;
    return { entries: part.entries.map(([name, member]) => [name.parsed, unwrap(member)]) };
  };
  return structure(unwrap(written));
}

/** A file's path, relative to the file that names it. One without a template is looked for at once. */
export const filePath: Shape<WrittenTemplate> = refine(template, (path, _, reader) => {
  const { at } = path;
  if (isConstant(path.parsed))
    reader.later(at, () => reader.workspace.check(reader.workspace.resolve(at.text, at.file)));
  return path;
});
