import { compileRegex } from '../regex.js';

const ANCHORS: Record<string, string> = { '\\A': '^', '\\z': '$', '\\Z': '$' };

/** Java's names for classes of ASCII characters. */
const POSIX_CLASSES: Record<string, string> = {
  '\\p{Alnum}': 'A-Za-z0-9',
  '\\p{Digit}': '0-9',
  '\\p{XDigit}': '0-9A-Fa-f',
  '\\p{Print}': ' -~',
  '\\p{Graph}': '!-~',
  '\\p{Punct}': '!-\\/:-@\\[-`\\{-~',
};

/** Schemas are often generated from patterns in Java, Ruby or .NET, whose spellings JavaScript's Unicode mode refuses. */
export function compilePattern(pattern: string): RegExp {
  try {
    return compileRegex(pattern);
  } catch {
    return compileRegex(respelled(pattern));
  }
}

function respelled(pattern: string): string {
  const tokens = pattern.match(/\\[pP]\{[^}]*\}|\\[^]|[^]/gu) ?? [];
  const isClassEscape = (token = ''): boolean => /^\\[dswp]/i.test(token);
  let isInClass = false;
  const spell = (token: string, index: number): string => {
    if (token === '[' || token === ']') isInClass = token === '[';
    if (/^\\[^A-Za-z\d]/.test(token)) return `\\u{${token.codePointAt(1)?.toString(16)}}`;
    if (isInClass && token === '-' && (isClassEscape(tokens[index - 1]) || isClassEscape(tokens[index + 1])))
      return '\\-';
    const characters = POSIX_CLASSES[token];
    if (characters) return isInClass ? characters : `[${characters}]`;
    return (!isInClass && ANCHORS[token]) || token;
  };
  const source = tokens.map(spell).join('');
  // The escapes above mean something else outside Unicode mode, so a pattern that still needs it is left as it was.
  try {
    new RegExp(source.replace(/^\(\?[ims]+\)/, ''), 'u');
    return source;
  } catch {
    return pattern;
  }
}
