import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { isIP, type Socket } from 'node:net';
import tls from 'node:tls';
import { Fault, messageOf } from '../../source/fault.js';
import type { HttpResponse, TlsSettings } from '../exchange.js';
import { hostnameOf } from '../request-url.js';
import type { Clocks } from './tcp.js';

const DAY_MS = 86_400_000;

const keyProblems: [RegExp, string][] = [
  [/bad decrypt|bad password|interrupted or cancelled/i, 'the key is encrypted, and `passphrase` is missing or wrong'],
  [/key values mismatch/i, 'the key does not belong to the certificate'],
  [/no start line|unsupported/i, '`cert` and `key` must be in PEM format'],
];

/** Reading the trusted roots is slow, so make one of these for each distinct `settings`. */
export function createContext({ ca, cert, key, passphrase }: TlsSettings): tls.SecureContext {
  if (ca !== undefined && !/-----BEGIN (TRUSTED |X509 )?CERTIFICATE-----/.test(ca)) {
    throw new Fault('`tls.ca` holds no certificate in PEM format');
  }
  if (key !== undefined && cert === undefined) throw new Fault('`tls.key` needs `tls.cert` as well');
  if (cert !== undefined && key === undefined && !cert.includes('PRIVATE KEY-----')) {
    throw new Fault('`tls.cert` needs `tls.key` as well, unless it holds the key too');
  }
  try {
    return tls.createSecureContext({ ca: ca && [...defaultRoots(), ca], cert, key: key ?? cert, passphrase });
  } catch (error) {
    const problem = keyProblems.find(([pattern]) => pattern.test(messageOf(error)))?.[1] ?? messageOf(error);
    throw new Fault(`Cannot use the client certificate: ${problem}`);
  }
}

/** Node replaces its roots with a `ca` that it is given, so they have to be listed again. */
function defaultRoots(): string[] {
  const { getCACertificates } = tls as { getCACertificates?: () => string[] };
  if (getCACertificates) return getCACertificates();
  const extra = process.env.NODE_EXTRA_CA_CERTS;
  return [...tls.rootCertificates, ...(extra && existsSync(extra) ? [readFileSync(extra, 'utf8')] : [])];
}

interface Handshake {
  url: URL;
  /** The name of the server or proxy in error messages. */
  name: string;
  secureContext: tls.SecureContext;
  verify: boolean;
  http2: boolean;
}

/** Sessions are never resumed: a resumed one shows no certificate, so an expired or replaced one would go unseen. */
export async function startTls(socket: Socket, handshake: Handshake, clocks: Clocks): Promise<tls.TLSSocket> {
  const { url, name, secureContext, verify, http2 } = handshake;
  const host = hostnameOf(url);
  const secure = tls.connect({
    socket,
    host,
    servername: isIP(host) ? undefined : host.replace(/\.$/, ''),
    secureContext,
    rejectUnauthorized: verify,
    ALPNProtocols: http2 ? ['h2', 'http/1.1'] : ['http/1.1'],
  });
  secure.on('error', () => socket.destroy());
  await clocks.deadline.wait(
    () => `setting up TLS with ${name}`,
    () => clocks.stopwatch.time('tls', () => once(secure, 'secureConnect')),
  );
  return secure;
}

export function certificateOf(socket: tls.TLSSocket): HttpResponse['certificate'] {
  const certificate = socket.getPeerX509Certificate();
  if (!certificate) return undefined;
  // A certificate may leave its subject empty, and name its hosts in an extension alone.
  const oneLine = (name = ''): string => name.replaceAll('\n', ', ');
  return {
    daysLeft: Math.floor((Date.parse(certificate.validTo) - Date.now()) / DAY_MS),
    issuer: oneLine(certificate.issuer),
    subject: oneLine(certificate.subject),
  };
}
