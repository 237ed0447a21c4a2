import type { DraftStep } from '../draft/step.js';
import { splitUrl } from '../draft/text.js';
import { writeTemplate } from '../write/template.js';

const SIGN_IN_HOST = /\/\/(auth|oauth2?|login|sign-?in|sso|id|idp|identity|accounts)[.-]/i;
const SIGN_IN_PATH = /\b(oauth2?|tokens?|log-?in|sign[-_]?in|auth|authenticate|authorize|sessions?|openid-connect)\b/i;
const CREDENTIAL = /password|client_?secret|grant_type/i;

/** Whether a step looks like one that fetches credentials, which is often done at another host than the app's. */
export function isSignIn({ request, extract }: DraftStep, host: string): boolean {
  if (!request) return false;
  if (SIGN_IN_HOST.test(host)) return true;
  const { form, body } = request.body;
  const sent = [body?.start, ...(form?.list ?? []).map(({ name }) => name.start)].join(' ');
  const isTokenKept = [...extract.keys()].some((name) => /token|jwt|bearer/i.test(name));
  const path = writeTemplate(splitUrl(request.url)[1]);
  return request.method === 'POST' && (SIGN_IN_PATH.test(path) || CREDENTIAL.test(sent) || isTokenKept);
}
