/** A piece of indented JSON. */
export interface JsonToken {
  text: string;
  kind: 'key' | 'string' | 'literal' | 'punctuation' | 'gap';
  /** The names and indexes that lead to the value of which it is a part. */
  keys: (string | number)[];
}

const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*(?:"|\\?$))(\s*:)?|\{\s*\}|\[\s*\]|[{}[\],]|[^\s{}[\],"]+/g;
/** In an excerpt, this stands for items that are left out, which still count towards the later items' indexes. */
const GAP = /^"… (\d+) items?"$/;
const DEEPEST_INDENT = 24;

/** Whether the text is a JSON object or list, of which numbers may be masked. Of a cut text, only the start can tell. */
export function isJson(text: string, isCut = false): boolean {
  if (isCut) return /^\s*(\[\s*)*(\{\s*"|\[\s*["\d-])/.test(text);
  try {
    return /^\s*[[{]/.test(text) && Boolean(JSON.parse(text.replace(/([:,[]\s*)\*\*\*/g, '$10')));
  } catch {
    return false;
  }
}

function nameOf(quoted: string): string {
  try {
    return JSON.parse(quoted) as string;
  } catch {
    return quoted;
  }
}

/** Indents token by token, since parsing would round long numbers and drop repeated names. */
export function* indentJson(json: string): Generator<JsonToken> {
  const keys: JsonToken['keys'] = [];
  const lineBreak = (): string => `\n${'  '.repeat(Math.min(keys.length, DEEPEST_INDENT))}`;
  const token = (kind: JsonToken['kind'], text: string, depth = keys.length): JsonToken => ({
    kind,
    text,
    keys: keys.slice(0, Math.min(depth, DEEPEST_INDENT)),
  });
  for (const [text, quoted, colon] of json.matchAll(TOKEN)) {
    const last = keys.at(-1);
    if (quoted && colon) {
      keys.splice(-1, 1, nameOf(quoted));
      yield token('key', `${quoted}: `);
    } else if (text === '{' || text === '[') {
      keys.push(text === '[' ? 0 : '');
      yield token('punctuation', text + lineBreak(), keys.length - 1);
    } else if (text === '}' || text === ']') {
      keys.pop();
      yield token('punctuation', lineBreak() + text);
    } else if (text === ',') {
      if (typeof last === 'number') keys.splice(-1, 1, last + 1);
      yield token('punctuation', text + lineBreak(), keys.length - 1);
    } else if (typeof last === 'number' && GAP.test(text)) {
      yield token('gap', text, keys.length - 1);
      keys.splice(-1, 1, last + Number(GAP.exec(text)?.[1]) - 1);
    } else yield token(quoted ? 'string' : /^[{[]/.test(text) ? 'punctuation' : 'literal', text);
  }
}
