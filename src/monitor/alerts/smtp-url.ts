import { Fault } from '../../source/fault.js';

export interface SmtpServer {
  host: string;
  port: number;
  /** TLS from the first byte, as opposed to STARTTLS. */
  secure: boolean;
  requireTLS: boolean;
  ignoreTLS: boolean;
  auth?: { user: string; pass: string };
}

const OPTIONS = ['requireTLS', 'ignoreTLS'];

const isLoopback = (host: string): boolean => /^(localhost|127(\.\d{1,3}){3}|::1)$/i.test(host);

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A password may hold a percent sign that starts no escape.
    return text;
  }
}

/**
 * Reads the URL here, since nodemailer would take any of its options from the query, such as one that logs the login.
 * No fault quotes the URL: in one that is malformed, any part may be the password.
 */
export function parseSmtpUrl(text: string): SmtpServer {
  const url = /^smtps?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.hostname || url.hash || url.pathname.length > 1 || url.search.includes('@')) {
    throw new Fault('"smtp" must be a URL such as smtps://USER:PASSWORD@HOST:465 or smtp://HOST:587', {
      hint: 'In the user and the password, write / as %2F, ? as %3F and # as %23.',
    });
  }
  if ([...url.searchParams].some(([name, value]) => !OPTIONS.includes(name) || !/^(true|false)$/.test(value))) {
    throw new Fault(`The query of "smtp" takes only ${OPTIONS.join(' and ')}, each true or false`);
  }
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const secure = url.protocol === 'smtps:';
  const auth = url.username ? { user: decoded(url.username), pass: decoded(url.password) } : undefined;
  const ignoreTLS = url.searchParams.get('ignoreTLS') === 'true';
  const asked = url.searchParams.get('requireTLS');
  return {
    host,
    port: Number(url.port) || (secure ? 465 : 587),
    secure: secure || url.port === '465',
    // A password does not cross a network in the clear unless the URL says so.
    requireTLS: asked ? asked === 'true' : auth !== undefined && !ignoreTLS && !isLoopback(host),
    ignoreTLS,
    auth,
  };
}
