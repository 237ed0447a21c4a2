import { forHtml } from '../../../expression/escape.js';
import { percentEncode } from '../../../http/request-url.js';
import type { Match, Secret } from '../../../secrets/needles.js';

/** What must be spelled out for `printf`: control characters, and bytes that are no text. */
export const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u;

const node = (code: string) => (variable: string) => `$(node -p '${code}' -- "${variable}")`;

/** How a secret may stand in a request, and the shell code that spells it so. Node is there wherever we run. */
const encodings: [encode: (value: string) => string, expand: (variable: string) => string][] = [
  [(value) => value, (variable) => variable],
  [(value) => JSON.stringify(value).slice(1, -1), node('JSON.stringify(process.argv[1]).slice(1,-1)')],
  // A string of a GraphQL query is escaped twice: for the query, and for the JSON around it.
  [
    (value) => JSON.stringify(JSON.stringify(value).slice(1, -1)).slice(1, -1),
    node('JSON.stringify(JSON.stringify(process.argv[1]).slice(1,-1)).slice(1,-1)'),
  ],
  [encodeURIComponent, node('encodeURIComponent(process.argv[1])')],
  [
    (value) => String(new URLSearchParams([['', value]])).slice(1),
    node('String(new URLSearchParams([["",process.argv[1]]])).slice(1)'),
  ],
  [
    percentEncode,
    node(
      'encodeURIComponent(process.argv[1]).replace(/[!\\x27()*]/g,c=>"%"+c.charCodeAt().toString(16).toUpperCase())',
    ),
  ],
  [
    (value) => forHtml(value, ''),
    node(
      String.raw`process.argv[1].replace(/[&<>"\x27\t\n\r]/g,c=>"&"+({38:"amp",60:"lt",62:"gt",34:"quot"}[c=c.charCodeAt()]??"#"+c)+";")`,
    ),
  ],
  [(value) => Buffer.from(value).toString('base64'), node('Buffer.from(process.argv[1]).toString("base64")')],
];

/** Writes the words of one POSIX shell command, with a variable for each secret. */
export class ShellWords {
  readonly #variables = new Map<string, string>();

  /** One argument that the shell reads back as `text`. */
  word(text: string, matches: Match[]): string {
    let word = '';
    let next = 0;
    for (const match of matches) {
      word += quote(text.slice(next, match.start)) + this.#expansion(text, match);
      next = match.end;
    }
    return word + quote(text.slice(next)) || "''";
  }

  /** A command that prints `text`. As `latin1`, each character stands for one byte. */
  printf(text: string, matches: Match[], encoding: 'utf8' | 'latin1'): string {
    let format = '';
    let next = 0;
    for (const { start, end } of matches) {
      format += `${printfFormat(text.slice(next, start), encoding)}%s`;
      next = end;
    }
    format += printfFormat(text.slice(next), encoding);
    return ['printf', `'${format}'`, ...matches.map((match) => this.#expansion(text, match))].join(' ');
  }

  #expansion(text: string, { start, end, secret }: Match): string {
    const written = text.slice(start, end);
    const encoding = secret.value.isWellFormed()
      ? encodings.find(([encode]) => encode(secret.value) === written)
      : undefined;
    if (encoding) return `"${encoding[1](this.#variableFor(secret))}"`;
    return `"${this.#variableFor({ name: `${secret.name}_ENCODED`, value: written })}"`;
  }

  #variableFor({ name, value }: Secret): string {
    const words = /^[A-Z_][A-Z\d_]*$/.test(name) ? name : name.replace(/([a-z\d])([A-Z])/g, '$1_$2').toUpperCase();
    const stem = words.replace(/\W+/g, '_').replace(/^(?=\d|PWD$|$)/, '_');
    let variable = stem;
    for (let count = 2; (this.#variables.get(variable) ?? value) !== value; count++) variable = `${stem}_${count}`;
    this.#variables.set(variable, value);
    return `$${variable}`;
  }
}

function quote(text: string): string {
  if (/^[\w%+,./:=@-]*$/.test(text)) return text;
  // `##[` would be a command to a GitHub runner that reads the log.
  const quoted = `'${text.replaceAll("'", String.raw`'\''`).replaceAll('##[', "##''[")}'`;
  return quoted.replace(
    new RegExp(`${UNPRINTABLE.source}+`, 'gu'),
    (run) => `'"$(printf '${printfFormat(run, 'utf8')}')"'`,
  );
}

const shortEscapes: Record<string, string> = { '\\': '\\\\', '%': '%%', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function printfFormat(text: string, encoding: 'utf8' | 'latin1'): string {
  const unprintable = encoding === 'utf8' ? UNPRINTABLE.source : '[^ -~]';
  const octal = (mark: string): string =>
    Array.from(Buffer.from(mark, encoding), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  return text.replace(
    new RegExp(String.raw`[\\%']|^-|(?<=##)\[|${unprintable}`, 'gu'),
    (mark) => shortEscapes[mark] ?? octal(mark),
  );
}
