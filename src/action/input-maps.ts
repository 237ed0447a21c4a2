import { dataOf, isNull, type Node, type ScalarNode } from '../data/yaml/node.js';
import { parseYaml } from '../data/yaml/parse.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { Fault } from '../source/fault.js';
import { SourceFile } from '../source/source-file.js';
import type { Kind } from './input-kinds.js';

const PAIR = /^\s*([^\s=:{"']+)\s*=(.*)$/;

/** `NAME=value` lines, or a YAML or JSON map. No error repeats the text, which may be a secret. */
function namedValues<T>(given: string, name: string, read: (node: Node, key: string) => T): Record<string, T | string> {
  const written = [...given.split(/\r\n?|\n/).entries()].filter(([, line]) => !/^\s*(#|$)/.test(line));
  if (written.length === 0 || PAIR.test(written[0]?.[1] ?? '')) {
    const pairs = written.map(([index, line]): [string, string] => {
      const [, key, value = ''] = PAIR.exec(line) ?? [];
      if (key) return [key, value.trim()];
      const hint = 'For a value of several lines, write a map: NAME: ${{ toJSON(secrets.NAME) }}';
      throw new Fault(`Line ${index + 1} of ${name} is not NAME=value`, { hint });
    });
    return Object.fromEntries(pairs);
  }
  const faults: Diagnostic[] = [];
  const map = parseYaml(new SourceFile(name, name, given.replace(/\r\n?/g, '\n')), faults);
  if (map?.kind !== 'map' || faults.length > 0) {
    throw new Fault(`${name} must be NAME=value lines, or a YAML or JSON map: see its line ${faults[0]?.line ?? 1}`);
  }
  return Object.fromEntries(map.entries.map(({ key, value }) => [key.text, read(value, key.text)]));
}

export const variables: Kind<Record<string, unknown>> = (given, name) => namedValues(given, name, dataOf);

export const urls: Kind<Record<string, string>> = (given, name) =>
  namedValues(given, name, (node) => (node.kind === 'scalar' && !isNull(node) ? node.text : ''));

/** Postman's variables are text, however they are spelt. */
export const texts: Kind<Record<string, string>> = (given, name) => secrets(given, name);

/** Unquoted, a secret that holds ` #`, or starts with `&` or `!`, would lose a part of itself. */
function isCutByYaml({ style, file, offset }: ScalarNode): boolean {
  return style === 'plain' && /:\s+[&!]|\s#/.test(file.locate(offset).source ?? '');
}

export const secrets: Kind<Record<string, string>> = (given, name) =>
  namedValues(given, name, (node, key) => {
    if (node.kind === 'scalar' && !isCutByYaml(node)) return isNull(node) ? '' : node.text;
    throw new Fault(`YAML does not read the secret ${key} as text`, {
      hint: `Write ${key}: \${{ toJSON(secrets.${key}) }}`,
    });
  });
