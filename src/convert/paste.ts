import type { Diagnostic } from '../source/diagnostic.js';
import { Fault } from '../source/fault.js';
import { convertDrafts, type Conversion } from './convert.js';
import type { DraftFlow } from './draft/flow.js';
import type { Input } from './input/input.js';
import { removeCredentialCopies } from './passes/credential-copies.js';
import { extractCredentials } from './passes/credentials.js';
import { addSchemes } from './passes/scheme.js';
import { Vault } from './passes/vault.js';
import { notesOf, readInputs, type ReadOptions } from './read.js';
import { writeFiles } from './write/files.js';

const NEEDS_A_FOLDER = 'Give --out FOLDER.';

/** Converts one input to text: steps that work in any flow, or a whole flow where they need its variables or settings. */
export async function convertForPasting(
  input: Input,
  options: ReadOptions & { cwd: string },
): Promise<{ diagnostics: Diagnostic[]; pasted?: Conversion & { text: string } }> {
  const { flows, environments, diagnostics } = await readInputs([input], options);
  const [flow, ...others] = flows;
  if (diagnostics.some(({ warn }) => !warn)) return { diagnostics };
  if (others.length > 0 || environments.length > 0)
    throw new Fault('This makes several files, so it cannot be printed', { hint: NEEDS_A_FOLDER });
  if (!flow) return { diagnostics: [...diagnostics, { message: 'Nothing was imported: there are no requests' }] };

  const isWhole =
    flow.variables.size + Object.keys({ ...flow.keys, ...flow.defaults }).length > 0 || flow.baseUrl !== undefined;
  const conversion = isWhole ? convertDrafts(flows, []) : convertSteps(flow);
  const { flows: written, attachments } = writeFiles(flows, options.cwd);
  if (attachments.size > 0)
    throw new Fault('A body that is long or is no text needs a file, so it cannot be printed', {
      hint: NEEDS_A_FOLDER,
    });
  const whole = written[0]?.text ?? '';
  const text = isWhole ? whole : whole.slice(whole.search(/(?<=^steps:\n)/m));
  return { diagnostics: [...diagnostics, ...notesOf(flow)], pasted: { ...conversion, text } };
}

/** Moves nothing into a base URL or `defaults`, which the steps would be pasted without. */
function convertSteps(flow: DraftFlow): Conversion {
  const vault = new Vault([]);
  addSchemes(flow, []);
  extractCredentials(flow, vault);
  removeCredentialCopies([flow], [], vault);
  for (const { request } of flow.allSteps) request?.headers.remove('content-length');
  return { credentials: vault.credentials, namedSecrets: [], needed: [], readByScripts: [] };
}
