import { tokenizer, tokTypes } from 'acorn';
import type { DataNode } from '../../data/data-node.js';
import { credentialsIn } from '../../secrets/places.js';
import type { DraftFlow } from '../draft/flow.js';
import { secret, text } from '../draft/text.js';
import type { Credential, Vault } from './vault.js';

/** Gives the JavaScript that reads a credential. */
type Reader = (credential: Credential) => string;

/** Has scripts read their credentials as secrets, in the script APIs that can do so without waiting. */
export function extractScriptCredentials(flow: DraftFlow, vault: Vault): void {
  const api = flow.keys.scriptApi;
  if (api !== 'runscope' && api !== 'postman' && api !== 'bruno') return;
  const reader: Reader = ({ name, at }) => {
    if (api === 'runscope') return `get_secret("${name}")`;
    if (api === 'bruno') return `stepgate.secret("${name}")`;
    flow.variables.set(`secret_${name}`, { at, value: text(secret(name)) });
    return `pm.variables.get("secret_${name}")`;
  };
  const rewrite = (lists: unknown[], at: DataNode): void => {
    for (const scripts of lists.filter((list) => Array.isArray(list)) as string[][]) {
      for (const [index, script] of scripts.entries()) {
        for (const { name, value } of credentialsIn(script)) vault.keep(value, name, at);
        if (vault.hide(script) !== script) scripts[index] = withoutCredentials(script, vault, reader);
      }
    }
  };
  rewrite([flow.init, flow.defaults.before, flow.defaults.after], flow.at);
  for (const { defaults, before, after, at } of flow.allSteps)
    rewrite([defaults.before, defaults.after, before, after], at);
}

/** Rewrites strings that are values, template literals and comments. A script that cannot be read stays as it is. */
function withoutCredentials(script: string, vault: Vault, reader: Reader): string {
  let [result, done] = ['', 0];
  const replace = (start: number, end: number, rewritten: (written: string) => string): void => {
    const written = script.slice(start, end);
    if (vault.hide(written) === written) return;
    [result, done] = [result + script.slice(done, start) + rewritten(written), end];
  };
  const inString = (written: string): string => {
    const quote = written.charAt(0);
    const parts = vault.split(written.slice(1, -1));
    const terms = parts.map((part) => (typeof part === 'string' ? quote + part + quote : reader(part)));
    return terms.length > 1 ? `(${terms.join(' + ')})` : terms.join('');
  };
  const inTemplate = (written: string): string =>
    vault
      .split(written)
      .map((part) => (typeof part === 'string' ? part : `\${${reader(part)}}`))
      .join('');
  const onComment = (_block: boolean, _text: string, start: number, end: number): void =>
    replace(start, end, (written) => vault.hide(written, '(hidden)'));
  try {
    let previous = tokTypes.eof;
    for (const { type, start, end } of tokenizer(script, { ecmaVersion: 'latest', onComment })) {
      const isKey =
        [tokTypes.braceL, tokTypes.comma].includes(previous) && /^\s*[:(]/.test(script.slice(end, end + 20));
      if (type === tokTypes.string && !isKey) replace(start, end, inString);
      else if (type === tokTypes.template) replace(start, end, inTemplate);
      previous = type;
    }
  } catch {
    return script;
  }
  return result + script.slice(done);
}
