import type { HelperOptions, TemplateDelegate } from 'handlebars';
import type { Template } from '../../../expression/template.js';
import { withinTimeLimit } from '../../../expression/time-limit.js';
import type { ValueObject } from '../../../expression/value.js';
import { Handlebars } from '../../../flow/mock/blazemeter/handlebars.js';
import { parseBlazeMeter } from '../../../flow/mock/blazemeter/parse.js';
import { Fault, messageOf } from '../../../source/fault.js';
import type { Incoming } from '../request.js';
import { asText, Markup, type HelperCall } from './call.js';
import { dataHelpers } from './data-helpers.js';
import { dateHelpers } from './date-helpers.js';
import { formatHelpers } from './format-helpers.js';
import { generatedHelpers } from './generated-helpers.js';
import { jsonHelpers } from './json-helpers.js';
import { logicHelpers } from './logic-helpers.js';
import { requestModel } from './model.js';
import { Output } from './output.js';
import { textHelpers } from './text-helpers.js';

type HandlebarsHelper = (this: unknown, ...values: unknown[]) => unknown;

const PRINT = 'stepgate-print';
const compiled = new Map<string, { run: TemplateDelegate; texts: string[] }>();

/** Fills in `${...}` templates for one request. What one of them assigns, the later ones see. */
export class BlazeMeterTemplates {
  readonly #context: Record<string, unknown>;

  constructor(request: Incoming, variables: ValueObject) {
    this.#context = Object.assign(Object.create(null) as object, variables, { request: requestModel(request) });
    // Handlebars compares each item of a list with this object by `!=`, which needs a primitive to compare with.
    Object.defineProperty(this.#context, Symbol.toPrimitive, { value: () => NaN });
  }

  /** Converts to a Stepgate template whose values are already computed and only need escaping. */
  render(template: string): Template {
    const { run, texts } = compile(template);
    const output = new Output(texts);
    const options = {
      helpers: this.#helpers(output),
      allowProtoPropertiesByDefault: false,
      allowProtoMethodsByDefault: false,
    };
    try {
      return withinTimeLimit('The template', () => output.templateOf(run(this.#context, options)));
    } catch (error) {
      // A helper's arguments come from the template or the request, so any error that it throws is a user's error.
      throw error instanceof Fault ? new Fault(error.message, error.details) : new Fault(messageOf(error));
    }
  }

  #helpers(output: Output): Record<string, HandlebarsHelper> {
    const assign = (name: string, value: unknown): void => void (this.#context[name] = value);
    const define = (
      name: string,
      work: (call: HelperCall, block: HelperOptions | undefined, self: unknown) => unknown,
    ): [string, HandlebarsHelper] => [
      name,
      function (...values) {
        const options = values.pop() as HelperOptions;
        const call = { name, values, options: options.hash as HelperCall['options'], assign };
        return work(call, 'fn' in options ? options : undefined, this);
      },
    ];
    const plain = Object.entries({
      ...textHelpers,
      ...dataHelpers,
      ...dateHelpers,
      ...formatHelpers,
      ...jsonHelpers,
      ...generatedHelpers,
    }).map(([name, helper]) =>
      define(name, (call, block, self) =>
        block
          ? output.add(helper({ ...call, isBlock: true, values: [...call.values, output.textOf(block.fn(self))] }))
          : helper(call),
      ),
    );
    const conditions = Object.entries(logicHelpers).map(([name, holds]) =>
      define(name, (call, block, self) => {
        if (block) return holds(call) ? block.fn(self) : block.inverse(self);
        return holds(call) ? (call.options.yes ?? true) : (call.options.no ?? false);
      }),
    );
    return Object.fromEntries([
      ...plain,
      ...conditions,
      define('arrayJoin', (call, block) => {
        if (!block) return jsonHelpers.arrayJoin(call);
        // As a block, it joins what the block gives for each item. The separator is text that the template wrote.
        const [separator, list] = call.values;
        const mark = (text: unknown): string => output.add(new Markup(asText(text)));
        const items = (Array.isArray(list) ? (list as unknown[]) : []).map((item) =>
          block.fn(item, { blockParams: [item] }),
        );
        return mark(call.options.prefix) + items.join(mark(separator)) + mark(call.options.suffix);
      }),
      define('raw', ({ values }) => new Markup(asText(values[0]))),
      define(PRINT, ({ values }) => output.add(values[0])),
    ]);
  }
}

function compile(template: string): { run: TemplateDelegate; texts: string[] } {
  let known = compiled.get(template);
  if (!known) {
    const { program, texts } = parseBlazeMeter(template);
    wrapValues(program);
    known = { run: Handlebars.compile(program, { noEscape: true, ignoreStandalone: true, compat: true }), texts };
    compiled.set(template, known);
  }
  return known;
}

/** Turns each `{{x}}` into a call that hands its value to the output. */
function wrapValues(program: hbs.AST.Program | undefined): void {
  for (const statement of program?.body ?? []) {
    const { program: inner, inverse } = statement as Partial<hbs.AST.BlockStatement>;
    for (const block of [inner, inverse]) wrapValues(block);
    if (statement.type !== 'MustacheStatement') continue;
    const tag = statement as hbs.AST.MustacheStatement;
    const { path, params, hash, loc } = tag;
    const isCall =
      params.length > 0 ||
      hash !== undefined ||
      Object.hasOwn(generatedHelpers, (path as hbs.AST.PathExpression).original);
    Object.assign(tag, {
      path: { type: 'PathExpression', data: false, depth: 0, parts: [PRINT], original: PRINT, loc },
      params: [isCall ? { type: 'SubExpression', path, params, hash, loc } : path],
      hash: undefined,
    });
  }
}
