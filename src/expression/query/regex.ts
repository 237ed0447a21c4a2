import { Fault, messageOf } from '../../source/fault.js';
import type { Document } from './document.js';

/** JavaScript's syntax, plus the leading `(?i)`, `(?m)` and `(?s)` of other dialects. */
export function compileRegex(pattern: string, flags = ''): RegExp {
  const [prefix = '', inline = ''] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  const source = pattern.slice(prefix.length);
  const all = [...new Set(flags + inline)].join('');
  try {
    return new RegExp(source, `${all}u`);
  } catch (error) {
    // Unicode mode refuses needless escapes such as `\-`. Without it, other dialects' escapes would be plain letters.
    const foreign = /\\[pPAZzhHRQEGK]/.exec(source.replaceAll('\\\\', ''))?.[0];
    try {
      if (!foreign) return new RegExp(source, all);
    } catch {
      // Report the first error, not that of the retry.
    }
    const hint = foreign && /[AZz]/.test(foreign) ? 'Write ^ and $ for the ends of the text.' : undefined;
    throw new Fault(`Not a valid regular expression: ${messageOf(error).split(': ').at(-1)}`, { hint });
  }
}

interface Question {
  pattern: string;
  /** A group of `null` means group 1 if the pattern has one, and otherwise the whole match. */
  group: string | number | null;
  all: boolean;
}

export function answer({ pattern, group, all }: Question, { text }: Document): string[] {
  const found: string[] = [];
  const regex = compileRegex(pattern, 'g');
  if (group) checkGroup(regex, group);
  for (const match of text.matchAll(regex)) {
    const value = typeof group === 'string' ? match.groups?.[group] : match[group ?? Math.min(1, match.length - 1)];
    if (value !== undefined) found.push(value);
    if (!all && found.length > 0) break;
  }
  return found;
}

/** A group that the pattern lacks is a mistake, and must not read as "no match". */
function checkGroup({ source, flags }: RegExp, group: string | number): void {
  const empty = new RegExp(`|${source}`, flags).exec('');
  if (typeof group === 'string' ? group in (empty?.groups ?? {}) : group > 0 && group < (empty?.length ?? 0)) return;
  throw new Fault(`The regular expression has no group ${group}`);
}
