import { isJsonType } from '../draft/media.js';
import { code, joined, text, type Code } from '../draft/text.js';
import type { OperationDraft } from './operation-draft.js';
import { expectNoPage } from '../draft/not-a-page.js';

/** Asserts the documented success, and asks for its type, which is JSON where there is a choice. */
export function expectResponse({ operation, document, step, request, attempt }: OperationDraft): void {
  const responses = operation.node.get('responses').members;
  const ofClass = (digit: number): string[] =>
    responses.map(({ key }) => key).filter((key) => /^\d(\d\d|XX)$/i.test(key) && key.startsWith(String(digit)));
  const redirects = ofClass(3).filter((status) => status !== '304');
  const successes = ofClass(2);
  const isRedirect = successes.length === 0 && redirects.length > 0;
  // A contract would refuse the success that such an operation leaves unsaid.
  if (!isRedirect && successes.length === 0 && !operation.node.get('responses').has('default'))
    step.keys.contract = false;
  if (isRedirect) step.keys.followRedirects = false;
  step.assert.push({ that: isRedirect ? statusAmong(redirects, 300) : statusAmong(successes, 200) });

  const success = operation.node.get('responses', successes[0] ?? 'default');
  const produces = (operation.node.has('produces') ? operation.node : document.root).get('produces').items;
  const content = attempt(() => document.references.resolve(success).get('content').members) ?? [];
  const offered = [...produces.map((type) => type.text), ...content.map(({ key }) => key)];
  const typesOf = (status: string): string[] =>
    (
      attempt(() => document.references.resolve(operation.node.get('responses', status)).get('content').members) ?? []
    ).map(({ key }) => key);
  if (!isRedirect) expectNoPage(step, [...offered, ...successes.slice(1).flatMap(typesOf)]);
  const types = offered.filter((type) => !type.includes('*'));
  const wanted = types.find((type) => type === 'application/json') ?? types.find(isJsonType) ?? types[0];
  if (wanted) request.headers.add('Accept', text(wanted));
}

/** Many descriptions list only the errors, and leave success unsaid. */
function statusAmong(statuses: string[], first: number): Code {
  const codes = statuses.map(Number);
  const [only] = codes;
  if (only === undefined || codes.some(Number.isNaN)) return code`status between ${first} and ${first + 99}`;
  if (codes.length === 1) return code`status == ${only}`;
  return code`status in [${joined(
    codes.map((status) => code`${status}`),
    ', ',
  )}]`;
}
