import type { Match } from './needles.js';

interface Escaping {
  pattern: RegExp;
  decode: (escape: string) => string;
}

const TAIL = '%[89ab][\\da-f]';
const PERCENT = `%[0-7][\\da-f]|%[cd][\\da-f]${TAIL}|%e[\\da-f](?:${TAIL}){2}|%f[0-4](?:${TAIL}){3}`;
const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': "'" };

const decodePercent = (escape: string): string =>
  escape === '+' ? ' ' : Buffer.from(escape.replaceAll('%', ''), 'hex').toString();

const escapings: Escaping[] = [
  { pattern: /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/g, decode: (escape) => JSON.parse(`"${escape}"`) as string },
  { pattern: new RegExp(PERCENT, 'gi'), decode: decodePercent },
  { pattern: new RegExp(`${PERCENT}|\\+`, 'gi'), decode: decodePercent },
  {
    pattern: /&(?:amp|lt|gt|quot|apos|#\d{1,6}|#x[\da-fA-F]{1,5});/g,
    decode: (escape) => ENTITIES[escape] ?? String.fromCodePoint(Number(`0${escape.slice(2, -1)}`)),
  },
];

/** Escapes can nest: a form may be echoed in JSON, which is then quoted in a failure message. */
const MOST_LAYERS = 4;
const MOST_VIEWS = 64;

interface View {
  text: string;
  depth: number;
  source?: { view: View; escaping: Escaping };
}

/**
 * Searches the text as it is and with its escapes undone, and gives each match's place in the text itself. Encoders
 * differ in what they escape and how, so undoing escapes finds more than any list of encoded spellings would.
 */
export function findThroughEscapes(text: string, find: (text: string) => Match[]): Match[] {
  if (!/[\\%+&]/.test(text)) return find(text);
  const views = new Map<string, View>([[text, { text, depth: 0 }]]);
  for (const view of views.values()) {
    if (view.depth === MOST_LAYERS || views.size >= MOST_VIEWS) break;
    for (const escaping of escapings) {
      const decoded = view.text.replace(escaping.pattern, escaping.decode);
      if (!views.has(decoded)) views.set(decoded, { text: decoded, depth: view.depth + 1, source: { view, escaping } });
    }
  }
  return [...views.values()].flatMap((view) => inOriginal(find(view.text), view));
}

function inOriginal(matches: Match[], { source }: View): Match[] {
  if (!source || matches.length === 0) return matches;
  const offsets = sourceOffsets(source.view.text, source.escaping);
  const moved = matches.map((match) => ({ ...match, start: offsets[match.start] ?? 0, end: offsets[match.end] ?? 0 }));
  return inOriginal(moved, source.view);
}

/** For each offset in the decoded text, its end included, the offset in `text`. */
function sourceOffsets(text: string, { pattern, decode }: Escaping): number[] {
  const offsets: number[] = [];
  let next = 0;
  for (const { 0: escape, index } of text.matchAll(pattern)) {
    while (next < index) offsets.push(next++);
    offsets.push(...Array<number>(decode(escape).length).fill(index));
    next = index + escape.length;
  }
  while (next <= text.length) offsets.push(next++);
  return offsets;
}
