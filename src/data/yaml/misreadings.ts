import type { Diagnostic } from '../../source/diagnostic.js';
import { locate, type Span } from '../../source/source-file.js';
import type { Entry, MapNode, Node, ScalarNode } from './node.js';
import { NO_BREAK_SLIP } from './syntax-faults.js';

/** Below these keys any name is allowed, so no unknown key gives a slip away. */
const FREE_FORM = new Set([
  'json',
  'headers',
  'query',
  'form',
  'multipart',
  'graphql',
  'variables',
  'set',
  'with',
  'data',
]);
const URL_KEYS = new Set(['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'url']);
const READS_RESPONSE = /^(\$[.[]|(status|duration|body) |headers\.)/;
const CHECKS_IN_TEXT = /^ *assert:\n *- (\$[.[]|(status|duration|body) |headers\.)/m;

/** Where a node stands: its key, and the free-form key around it if there is one. */
interface Place {
  key: string;
  within?: string;
}

const fault = (at: Span, message: string, hint: string): Diagnostic => ({ ...locate(at), message, hint });
const warning = (at: Span, message: string, hint: string): Diagnostic => ({ ...fault(at, message, hint), warn: true });
const part = ({ file, offset }: Span, start: number, length: number): Span => ({
  file,
  offset: offset + start,
  length,
});
const isEmpty = (node: Node): boolean => node.kind === 'scalar' && node.style === 'plain' && node.text === '';
const written = ({ file, offset, length }: Span): string => file.text.slice(offset, offset + length);
const following = ({ file, offset, length }: Span): string => file.text.slice(offset + length, offset + length + 200);

/** Finds valid YAML that does not say what its writer meant. The worst of it would drop a check in silence. */
export function findMisreadings(node: Node, found: Diagnostic[], place: Place = { key: '' }): void {
  if (node.kind === 'list') for (const item of node.items) findMisreadings(item, found, place);
  else if (node.kind === 'scalar') {
    const misreading = inText(node, place) ?? (node.style === 'plain' ? inPlainText(node, place) : undefined);
    if (misreading) found.push(misreading);
  } else {
    for (const entry of node.entries) {
      const key = entry.key.text;
      const misreading = entry.key.style === 'plain' && (inEntry(entry, place) ?? inSetting(entry, node, place));
      if (misreading) found.push(misreading);
      else findMisreadings(entry.value, found, { key, within: place.within ?? (FREE_FORM.has(key) ? key : undefined) });
    }
  }
}

function inEntry({ key, value }: Entry, { within }: Place): Diagnostic | undefined {
  const name = key.text;
  if (within && (name === 'assert' || name === 'extract') && readsResponse(value)) {
    const hint = `Line it up with "${within}". If it is meant as data, put quotes around "${name}".`;
    return fault(key, `"${name}" is indented under "${within}", so it would do nothing`, hint);
  }
  const [, noBreak] = NO_BREAK_SLIP.pattern.exec(name)?.indices ?? [];
  if (noBreak) return fault(part(key, noBreak[0], 1), NO_BREAK_SLIP.message, NO_BREAK_SLIP.hint);
  if (!isEmpty(value)) return undefined;

  const rest = following(key);
  const [, lost] = /^: +([#&]\S.*)/.exec(rest) ?? [];
  if (within && lost) {
    const message = `YAML reads this value as ${lost.startsWith('#') ? 'a comment' : 'an anchor'}`;
    return fault(part(key, key.length + rest.indexOf(lost), lost.length), message, 'Put it in quotes.');
  }
  if (name.includes(':') && !rest.startsWith(':'))
    return fault(key, 'A space is missing after the colon', `Write ${name.replace(':', ': ')}`);
  return undefined;
}

function readsResponse(checks: Node): boolean {
  if (checks.kind === 'scalar') return checks.style === 'plain' && READS_RESPONSE.test(checks.text);
  return (checks.kind === 'list' ? checks.items : checks.entries.map(({ value }) => value)).some(readsResponse);
}

function inSetting({ key, value }: Entry, map: MapNode, place: Place): Diagnostic | undefined {
  if (place.within || value.kind !== 'scalar') return undefined;
  if (key.text === 'tags' && place.key === '' && value.text.includes(','))
    return fault(value, 'This is one tag, which no filter can select', `Write tags: [${value.text}]`);
  // Under `scopes` the value is the variable's type.
  if (key.text === 'baseUrl' && !/^(any|string)$/.test(value.text) && /^[\w.-]+(:\d+)?(\/|$)/.test(value.text))
    return warning(value, 'A base URL must start with http:// or https://', `Write baseUrl: http://${value.text}`);
  if (key.text !== 'json' || !(place.key === 'reply' || map.entries.some((each) => URL_KEYS.has(each.key.text))))
    return undefined;
  if (isEmpty(value))
    return fault(key, '"json" has nothing under it', 'Indent its members further, or write "json: null".');
  if (/^\s*(\{\s*"|\[\s*[{"])/.test(value.text))
    return warning(value, 'This is sent as one JSON string', 'Leave out the quotes or the "|" around it.');
  return undefined;
}

function inText(node: ScalarNode, { key, within }: Place): Diagnostic | undefined {
  const { text } = node;
  if (node.style === 'text' && CHECKS_IN_TEXT.test(text)) {
    const at = part(node, written(node).search(/assert:\n/), 'assert'.length);
    return fault(at, `"assert" is indented under "${key}", so it would do nothing`, `Line it up with "${key}".`);
  }
  if (!text.includes('$')) return undefined;
  if (/\$\{\{ *(secrets|env|vars)\./.test(text))
    return warning(node, 'The "$" before "{{" is sent as text', 'A workflow has ${{ … }}, and a flow has {{ … }}.');
  const [, name] = (!within && URL_KEYS.has(key) && /\$\{(\w+)\}/.exec(text)) || [];
  return name ? warning(node, `"\${${name}}" is sent as it is written`, `Write {{${name}}}.`) : undefined;
}

function inPlainText(node: ScalarNode, { key }: Place): Diagnostic | undefined {
  const { text } = node;
  const [, noBreak] = NO_BREAK_SLIP.pattern.exec(text)?.indices ?? [];
  if (noBreak && /(^|\n)[ -]*$/.test(node.file.text.slice(Math.max(0, node.offset - 200), node.offset)))
    return fault(part(node, noBreak[0], 1), NO_BREAK_SLIP.message, NO_BREAK_SLIP.hint);
  const joined = text.includes(' - ') && key !== 'description' ? /(?<=\n *)- /.exec(written(node)) : null;
  if (joined) {
    const message = 'This item is indented too far, so YAML joins it to the line above';
    return fault(part(node, joined.index, 1), message, 'Line its dash up with that of the item before.');
  }
  if (/^[“‘].*[”’]$/.test(text)) return warning(node, 'Curly quotes are part of the text', 'Type straight ones.');
  // An open quote or template in what is left is a fault of its own.
  if (text !== '' && !/["']|\{\{/.test(text) && /^ #\d/.test(following(node)))
    return warning(
      node,
      'YAML reads what follows as a comment',
      'Put the whole value in quotes, or a space after "#".',
    );
  return undefined;
}
