import type { StepOf } from '../../flow/steps/step.js';
import { writtenIn, type WrittenTemplate } from '../../flow/written.js';
import type { HttpRequest } from '../../http/exchange.js';
import { headerValue, withoutHeaders } from '../../http/headers.js';
import type { ScriptRequest } from '../../sandbox/calls.js';
import { PLACEHOLDER } from '../../sandbox/placeholder.js';
import { Fault } from '../../source/fault.js';
import type { FlowContext } from '../../run/context.js';
import { buildRequest, type PreparedRequest } from '../request/build.js';
import { scopeOf } from '../../run/scope.js';
import { writtenText } from '../../run/written.js';
import { asWritten, BASE } from './as-written.js';
import type { Exchange } from './host.js';
import { isSpelledIn, templateOf } from './placeholders.js';
import { NO_BODY, rewritten } from './rewrite-step.js';
import { scopesOf } from './scopes.js';

type RequestStep = StepOf<'request'>;

/** A request whose `before` scripts come first, so that what they set reaches its templates. */
export class UnbuiltRequest implements Exchange {
  #shown: ScriptRequest | undefined;
  #expressions: Map<string, string> | undefined;

  /** `step` has its defaults applied, and `own` is the step as written. */
  constructor(
    private readonly step: RequestStep,
    private readonly own: RequestStep,
    private readonly context: FlowContext,
  ) {}

  request(): ScriptRequest {
    return (this.#shown ??= asWritten(this.step));
  }

  changeRequest(changed: ScriptRequest): void {
    this.#shown = { ...this.request(), parts: undefined, ...changed };
  }

  holds(placeholder: string): boolean {
    return this.#written().has(placeholder);
  }

  async fill(placeholder: string): Promise<string | undefined> {
    if (!this.holds(placeholder)) return undefined;
    return unlessFault(() => writtenText(this.#template(`{{${placeholder}}}`), scopeOf(this.context)));
  }

  /** So that a signature covers the very bytes that are sent, escapes included. */
  async asSent(text: string): Promise<string | undefined> {
    const { url, body } = this.request();
    if (text === url) return this.url();
    if (text !== body) return undefined;
    return (await this.#buildPart({ target: this.#template('http://localhost'), query: undefined }))?.body?.toString();
  }

  async url(): Promise<string | undefined> {
    return (await this.#buildPart(NO_BODY))?.url;
  }

  async build(): Promise<PreparedRequest> {
    if (this.#shown && (await this.#authReplacesHeader(this.#shown)))
      this.#shown = { ...this.#shown, headers: withoutHeaders(this.#shown.headers, /^authorization$/i) };
    return this.#build((step) => step);
  }

  /** In Postman the auth setting replaces an `Authorization` header that a script added, unless it has none to send. */
  async #authReplacesHeader({ headers }: ScriptRequest): Promise<boolean> {
    const { auth } = this.step;
    if (this.context.flow.scriptApi !== 'postman' || typeof auth !== 'object') return false;
    if (headerValue(headers, 'authorization') === headerValue(asWritten(this.step).headers, 'authorization'))
      return false;
    const { bearer, oauth1 } = auth;
    if (bearer) return Boolean(await unlessFault(() => writtenText(bearer, scopeOf(this.context))));
    return oauth1?.placement !== 'query';
  }

  #build(narrow: (step: RequestStep) => RequestStep): Promise<PreparedRequest> {
    const shown = this.#shown;
    const step = shown ? rewritten(this.step, shown, (text) => this.#template(text)) : this.step;
    const typeOf = ({ headers }: ScriptRequest): string | undefined => headerValue(headers, 'content-type');
    const isRetyped = shown && typeOf(shown) !== typeOf(asWritten(this.step));
    return buildRequest(narrow(step), isRetyped ? step : this.own, this.context);
  }

  /** Leaves out the headers and credentials, whose variables the script may be about to set. */
  #buildPart(replaced: Partial<RequestStep>): Promise<HttpRequest | undefined> {
    const narrow = (step: RequestStep): RequestStep => {
      const headers = step.headers?.filter(({ name }) => /^content-type$/i.test(name.at.text));
      return { ...step, headers, auth: undefined, tls: undefined, ...replaced };
    };
    return unlessFault(async () => (await this.#build(narrow)).request);
  }

  #template(text: string): WrittenTemplate {
    const { variables, flow } = this.context;
    const scripts = [...(this.step.before ?? []), ...flow.libraries];
    const variableIn = (name: string): string | undefined =>
      variables.has(name) && (isSpelledIn(scripts, name) || scopesOf(this.context).placeholdersRead.has(name))
        ? `vars[${JSON.stringify(name)}]`
        : undefined;
    return templateOf(
      text,
      this.step.target.at,
      (placeholder) => this.#written().get(placeholder) ?? variableIn(placeholder),
    );
  }

  /** The request's expressions, by their spellings as they are and inside a JSON string. */
  #written(): Map<string, string> {
    if (this.#expressions) return this.#expressions;
    const { target, method, query, headers, json, form, graphql, body, multipart } = this.step;
    const texts = writtenIn([target, method, query, headers, json, form, graphql, body, multipart]).map(
      ({ at }) => at.text,
    );
    const inner = [BASE, ...texts].flatMap((text) =>
      Array.from(text.matchAll(PLACEHOLDER), ([, expression = '']) => expression),
    );
    return (this.#expressions = new Map(
      inner.flatMap((each) => [
        [each, each],
        [JSON.stringify(each).slice(1, -1), each],
      ]),
    ));
  }
}

/** The fault will be reported when the request is built, if it is still there then. */
async function unlessFault<T>(work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}
