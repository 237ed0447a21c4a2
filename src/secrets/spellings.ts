/** Shorter than this, a part of a secret or an inferred one would match ordinary text too often. */
export const DISTINCTIVE_LENGTH = 8;

/** The texts to look for, for one secret. Escapes are not among them: the searched text is unescaped instead. */
export function spellingsOf(value: string): string[] {
  const inJson = JSON.stringify(value).slice(1, -1);
  const parts = [
    ...value.split(/\r?\n/).map((line) => line.trim()),
    // A host name is shown in lower case.
    value.toLowerCase(),
    value.toUpperCase(),
    // As a page shows it.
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

/** What a flow may unpack from a secret: the text that its Base64 spells, and the texts within its JSON. */
export function contentsOf(value: string): string[] {
  const decoded = /^[\w+/\r\n-]{11,}=*\s*$/.test(value) ? Buffer.from(value, 'base64').toString() : '';
  const contents = /^[ -~\s]+$/.test(decoded) ? [decoded] : [];
  try {
    JSON.parse(contents[0] ?? value, (_, part: unknown) => void (typeof part === 'string' && contents.push(part)));
  } catch {
    // Most secrets are no JSON.
  }
  return contents.filter((content) => content.length >= DISTINCTIVE_LENGTH);
}

/** Inside longer Base64 a text has three spellings, by where it starts. Their first and last letters vary, and are left off. */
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
