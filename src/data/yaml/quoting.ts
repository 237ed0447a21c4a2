const PREFIX = /^(\s*(?:- +)*(?:(?:[\w$.-]+|"[^"]*"|'[^']*'):(?: +|$))?)(.*)$/;
const QUOTED = /^("(?:[^"\\]|\\["\\/nrtu])*"|'(?:[^']|'')*')$/;
export const LONGEST_LINE = 2000;

/** Advice for a line that YAML refuses or takes apart. */
export function quotingHint(quotedLine: string): string {
  return `Write the line with quotes: ${quotedLine.trim()}`;
}

/** The line as its writer meant it, with the quotes that YAML needs; undefined where quotes would change nothing. */
export function quoteLine(line: string): string | undefined {
  if (line.length > LONGEST_LINE || line.startsWith('```')) return undefined;
  const [, prefix = '', rest = ''] = PREFIX.exec(line) ?? [];
  const [value = ''] = splitOutside(rest, /^\s+#(\s|$)/);
  const quoted = quoteValue(value.trim(), false);
  return quoted.replaceAll(' ', '') === value.replaceAll(' ', '') ? undefined : prefix + quoted;
}

function quoteValue(value: string, inBrackets: boolean): string {
  if (QUOTED.test(value)) return value;
  if (isCollection(value)) {
    const isMap = value.startsWith('{');
    const items = splitOutside(value.slice(1, -1), /^,/).map((item) => {
      const [, key = '', rest = ''] = (isMap && PREFIX.exec(item.trim())) || ['', '', item];
      return key + quoteValue(rest.trim(), true);
    });
    return isMap ? `{ ${items.join(', ')} }` : `[${items.join(', ')}]`;
  }
  // In double quotes YAML refuses the backslashes of a regular expression or a Windows path.
  if (/^"(?:[^"\\]|\\.)*"$/.test(value)) return quote(value.slice(1, -1).replaceAll('\\"', '"'));
  // Quotes around the whole, and the same kind again inside.
  if (/^(["'])[^"']*[\s(=]\1.*\1$/.test(value)) return quote(value.slice(1, -1));
  const special = /^[[\]{}"'*&!|>%@`#,]|: |:$| #/.test(value) || (inBrackets && /[[\]{},]/.test(value));
  return special ? quote(value) : value;
}

function quote(text: string): string {
  return /["\\]/.test(text) ? `'${text.replaceAll("'", "''")}'` : `"${text}"`;
}

function isCollection(value: string): boolean {
  if (!/^(\[.*\]|\{(?!\{).*\})$/.test(value)) return false;
  // `[1] == [1]` starts and ends with brackets that are not a pair.
  return splitOutside(value.slice(1, -1), /^[\]}]/).length === 1;
}

/** Splits at each separator that stands outside quotes and brackets. */
function splitOutside(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\]|\\.)*"|'[^']*'|./g)) {
    const found = depth === 0 ? separator.exec(text.slice(index)) : null;
    if (found && index >= start) {
      parts.push(text.slice(start, index));
      start = index + found[0].length;
    } else if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
  }
  return [...parts, text.slice(start)];
}
