import { setTimeout as sleep } from 'node:timers/promises';
import { createTransport } from 'nodemailer';
import { messageOf } from '../../source/fault.js';
import { emailMessage } from './email.js';
import type { Notice } from './notice.js';
import type { EmailTarget } from './receivers.js';

const ATTEMPTS = 3;
const TIMEOUT_MS = 10_000;
const PAUSE_MS = 1000;

/** A server's refusal may repeat the login, as it was sent or decoded. */
function withoutPassword(text: string, { server: { auth }, redact }: EmailTarget): string {
  if (!auth?.pass) return redact(text);
  const encoded = [`\0${auth.user}\0${auth.pass}`, auth.pass].map((login) =>
    Buffer.from(login).toString('base64').replace(/=+$/, ''),
  );
  const forms = [...encoded, encodeURIComponent(auth.pass), auth.pass];
  return redact(forms.reduce((rest, form) => rest.replaceAll(form, '***'), text));
}

/** In SMTP, a code from 500 up is final. So is a refused login, which repeated could lock the account. */
function isFinal(error: unknown): boolean {
  const { responseCode, code } = error as { responseCode?: number; code?: string };
  return responseCode === undefined ? code === 'EAUTH' || code === 'EENVELOPE' : responseCode >= 500;
}

/** OpenSSL's own words for a port without TLS name its source files, and not the cause. */
function reasonOf(error: unknown, { server }: EmailTarget): string {
  const message = messageOf(error);
  return server.secure && /SSL routines:.*(?:wrong version number|packet length too long)/.test(message)
    ? `port ${server.port} does not begin with TLS. For a server that uses STARTTLS, write smtp:// in place of smtps://`
    : message;
}

/** Sends the notice. `reason` says, redacted, what went wrong; the message may have reached some recipients all the same. */
export async function deliverEmail(notice: Notice, target: EmailTarget): Promise<{ sent: boolean; reason?: string }> {
  const { server, from, to } = target;
  const shown = (text: string): string => withoutPassword(text, target).replace(/\s+/g, ' ').trim().slice(0, 300);
  const transport = createTransport({
    ...server,
    dnsTimeout: TIMEOUT_MS,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
    disableFileAccess: true,
    disableUrlAccess: true,
  });
  const { subject, text } = emailMessage(notice);
  // The header keeps out-of-office replies away.
  const message = { from, to, subject, text, headers: { 'Auto-Submitted': 'auto-generated' } };
  try {
    for (let attempt = 1; ; attempt++) {
      try {
        const { rejected = [] } = (await transport.sendMail(message)) as { rejected?: string[] };
        return {
          sent: true,
          reason: rejected.length > 0 ? shown(`the server refused ${rejected.join(', ')}`) : undefined,
        };
      } catch (error) {
        if (isFinal(error) || attempt === ATTEMPTS) return { sent: false, reason: shown(reasonOf(error, target)) };
      }
      await sleep(PAUSE_MS);
    }
  } finally {
    transport.close();
  }
}
