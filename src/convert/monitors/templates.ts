import { memberOf } from '../../expression/value.js';
import { isCredentialName } from '../../secrets/names.js';
import { readPlaceholders, variableNamed } from '../draft/placeholders.js';
import { code, harmless, member, secret, Variable, type Code, type Text } from '../draft/text.js';

export type Read = (source: string) => Text;

const GENERATED: Record<string, Code> = { uuid: harmless(code`uuid()`), timestamp: harmless(code`timestamp()`) };

/** Reads `{{name}}`, `{{env.NAME}}`, `{{uuid}}` and `{{timestamp}}`. A variable in `defined` hides the last two. */
export function templateReader(defined: ReadonlySet<string>): Read {
  return (source) =>
    readPlaceholders(source, ({ constant }) => {
      const name = constant?.trim() ?? '';
      if (defined.has(name)) return new Variable(name);
      const [, store, key = ''] = /^(env|secrets)\.(\w+)$/.exec(name) ?? [];
      if (!store) return memberOf(GENERATED, name) ?? variableNamed(name);
      return store === 'secrets' || isCredentialName(key) ? secret(key) : member(code`env`, key);
    });
}
