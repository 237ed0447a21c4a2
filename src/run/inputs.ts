import { memberOf, type Value } from '../expression/value.js';
import { valueFrom } from '../expression/json.js';
import { BASE_URL } from '../flow/variables.js';
import { Fault } from '../source/fault.js';
import type { SourceFile } from '../source/source-file.js';
import type { RunSettings } from './options.js';
import { placesIn, placesInHeader } from '../secrets/places.js';
import { Secrets } from '../secrets/secrets.js';

const RUNNER_CREDENTIAL = /^(INPUT_|ACTIONS_|GITHUB_TOKEN$)/i;
const ENV_REFERENCE = /\benv(?:\.|\[["'])([\w-]+)/g;
const SECRET_REFERENCE = /\bsecrets(?:\.|\[["'])([\w-]+)/g;

/** What a run is given from outside: variables, secrets and the environment. */
export class RunInputs {
  readonly secrets: Secrets;
  /** These win over the variables in the files. The base URL is one of them. */
  readonly variables = new Map<string, Value>();
  readonly environment: Record<string, string | undefined>;

  /** Every secret that is given, or that `sources` name, is hidden from the start: also from flows that never read it. */
  constructor(
    private readonly settings: RunSettings,
    sources: SourceFile[] = [],
  ) {
    const secrets = (this.secrets = new Secrets(settings.onSecret, settings.notSecret));
    this.environment = settings.env ?? process.env;
    for (const [name, value] of Object.entries(settings.secrets ?? {})) secrets.declare(name, value);
    for (const [name, value] of Object.entries(settings.previewHeaders ?? {})) {
      // Deployment protection often takes a true/false header beside its token, and that value is no secret.
      if (!/^(true|false|0|1)$/i.test(value)) secrets.declare(name, value);
      secrets.inferPlaces(placesInHeader(name, value));
    }
    for (const { text, secrets: own } of sources) {
      for (const [name, value] of Object.entries(own)) secrets.declare(name, value);
      for (const [, name = ''] of text.matchAll(SECRET_REFERENCE)) {
        if (!RUNNER_CREDENTIAL.test(name))
          secrets.declare(name, this.#given(name) ?? this.#fromEnvironment(name) ?? '');
      }
    }
    const named = sources.flatMap(({ text }) => Array.from(text.matchAll(ENV_REFERENCE), ([, name = '']) => name));
    const fromEnvironment = named.map((name) => [name, this.#fromEnvironment(name)] as const);
    for (const [name, value] of [...Object.entries(settings.envFileValues ?? {}), ...fromEnvironment]) {
      if (!value || RUNNER_CREDENTIAL.test(name)) continue;
      secrets.inferNamed(name, value, 'user');
      secrets.inferFrom(value, 'seen');
    }
    for (const [name, value] of Object.entries(settings.variables ?? {})) {
      if (value !== undefined) this.variables.set(name, valueFrom(value));
    }
    if (settings.baseUrl) this.variables.set(BASE_URL, settings.baseUrl);
    for (const [name, value] of this.variables) secrets.inferNamed(name, value);
    for (const url of [settings.baseUrl ?? '', ...Object.values(settings.services ?? {})])
      secrets.inferPlaces(placesIn(url));
  }

  /** `own` holds the secrets that came inside the flow's file, which happens when another tool's file is run as it is. */
  secret(name: string, own: Record<string, string> = {}): string | undefined {
    const value =
      this.#allowed(`secrets.${name}`, this.#given(name)) ?? memberOf(own, name) ?? this.#read('secrets', name);
    if (value) this.secrets.declare(name, value);
    return value || undefined;
  }

  env(name: string): string | undefined {
    const value = this.#read('env', name);
    if (value) this.secrets.inferNamed(name, value, 'user');
    return value;
  }

  #read(kind: 'secrets' | 'env', name: string): string | undefined {
    if (RUNNER_CREDENTIAL.test(name)) {
      const hint = `If the flow needs it, pass it as a secret: --secret ${name}=VALUE, or the Action's "secrets" input.`;
      throw new Fault(`A flow cannot read ${name}: it is one of the runner's own credentials`, { hint });
    }
    return this.#allowed(`${kind}.${name}`, this.#fromEnvironment(name) ?? null) ?? undefined;
  }

  #allowed<T>(what: string, value: T | undefined): T | undefined {
    const { withheld } = this.settings;
    if (withheld && value !== undefined) throw new Fault(`${what} is withheld from this flow`, { hint: withheld });
    return value;
  }

  #given(name: string): string | undefined {
    return memberOf(this.settings.secrets ?? {}, name) || undefined;
  }

  #fromEnvironment(name: string): string | undefined {
    return memberOf(this.environment, name);
  }
}
