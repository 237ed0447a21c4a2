/** Shorter than this, a part of a secret or an inferred one would match ordinary text too often. */
export const DISTINCTIVE_LENGTH = 8;

/** The forms of a secret to search for. Escaped forms are left out, because the searched text is unescaped instead. */
export function spellingsOf(value: string): string[] {
  const inJson = JSON.stringify(value).slice(1, -1);
  const parts = [
    ...value.split(/\r?\n/).map((line) => line.trim()),
    // A host name is shown in lower case.
    value.toLowerCase(),
    value.toUpperCase(),
    // A web page collapses white space.
    value.replace(/\s+/g, ' '),
  ];
  return [
    value,
    value.trim(),
    ...parts.filter((part) => part.length >= DISTINCTIVE_LENGTH),
    // A server that echoes a header reads its UTF-8 as Latin-1.
    Buffer.from(value).toString('latin1'),
    ...base64Spellings(value),
    ...(inJson === value ? [] : base64Spellings(inJson)),
  ];
}

/** The values that a flow could unpack from a secret: its decoded Base64, and the strings in its JSON. */
export function contentsOf(value: string): string[] {
  const decoded = /^[\w+/\r\n-]{11,}=*\s*$/.test(value) ? Buffer.from(value, 'base64').toString() : '';
  const contents = /^[ -~\s]+$/.test(decoded) ? [decoded] : [];
  try {
    JSON.parse(contents[0] ?? value, (_, part: unknown) => void (typeof part === 'string' && contents.push(part)));
  } catch {
    // Most secrets are not JSON.
  }
  return contents.filter((content) => content.length >= DISTINCTIVE_LENGTH);
}

/**
 * Inside longer Base64, a value has three encodings, depending on its offset. Their first and last letters vary, so
 * they are dropped.
 */
function base64Spellings(value: string): string[] {
  const bytes = Buffer.from(value);
  const embedded = [0, 1, 2].map((shift) =>
    Buffer.concat([Buffer.alloc(shift), bytes])
      .toString('base64')
      .slice(Math.ceil((shift * 4) / 3), Math.floor(((shift + bytes.length) * 4) / 3)),
  );
  const whole = bytes.toString('base64');
  return [whole, whole.replace(/=+$/, ''), ...embedded]
    .filter((spelling) => spelling.length >= 4)
    .flatMap((spelling) => [spelling, spelling.replaceAll('+', '-').replaceAll('/', '_')]);
}
