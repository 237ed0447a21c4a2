import { textOf } from '../expression/json.js';
import type { Scope, Subjects } from '../expression/scope.js';
import { readSchemaFile } from '../flow/schema-file.js';
import { BASE_URL } from '../flow/variables.js';
import type { FlowState } from './context.js';
import { locationNamed } from './location.js';

/** What expressions see in this flow, with `subjects` where there is a response, a page or a received request. */
export function scopeOf({ run, job, flow, variables }: FlowState, subjects?: Subjects): Scope {
  return {
    subjects,
    variable: (name) => (variables.has(name) ? variables.get(name) : locationNamed(name, job.flow, run.settings)),
    variableNames: () => variables.names(),
    gaps: variables.gaps,
    wasSetWithoutGap: (name) => variables.wasSetWithoutGap(name),
    secret: (name) => run.inputs.secret(name, job.flow.secrets),
    missingSecretHint: run.settings.missingSecretHint,
    env: (name) => run.inputs.env(name),
    baseUrl() {
      const value = variables.get(BASE_URL);
      // So that "{{baseUrl}}/path" has one slash.
      return value === undefined ? undefined : textOf(value).trim().replace(/\/+$/, '') || undefined;
    },
    schemaFile: (path, from = flow.file.path) => readSchemaFile(path, from, run.workspace),
    apiSchema: async (path, fragment) =>
      (await import('../contract/named-schema.js')).namedSchema(path, fragment, run.workspace),
  };
}
