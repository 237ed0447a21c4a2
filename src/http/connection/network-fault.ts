import { Fault, messageOf } from '../../source/fault.js';
import { formatSize } from '../../source/size.js';
import type { Arrival } from './raw-response.js';
import { MAX_HEADER_SIZE } from './http1.js';

/** Faults in a response's head that old servers make, such as a header that is folded over two lines. */
const LENIENTLY_READABLE = /^HPE_(INVALID_HEADER_TOKEN|UNEXPECTED_SPACE|CR_EXPECTED|LF_EXPECTED)$/;
const LENIENT_PARSER_HINT =
  'A header may be folded over two lines, or hold a character that HTTP forbids. If the server cannot be mended, set NODE_OPTIONS=--insecure-http-parser.';

interface Explanation {
  /** Tested against the error's code. */
  code: RegExp;
  /** `name` is the host, or the proxy. */
  say: (name: string, error: Error) => string;
  hint?: string;
}

const explanations: Explanation[] = [
  {
    code: /^ECONNREFUSED$/,
    say: (name) => `Cannot connect to ${name}: the connection was refused`,
    hint: 'Is the server running, and on that port?',
  },
  { code: /^(ENOTFOUND|EAI_NODATA|EAI_NONAME)$/, say: (name) => `Cannot connect to ${name}: no such host was found` },
  { code: /^EAI_/, say: (name) => `Cannot connect to ${name}: the name server gave no answer for it` },
  {
    code: /^(EHOSTUNREACH|ENETUNREACH|EADDRNOTAVAIL|EAFNOSUPPORT)$/,
    say: (name) => `Cannot connect to ${name}: there is no route to it`,
  },
  { code: /^ETIMEDOUT$/, say: (name) => `The connection to ${name} timed out` },
  {
    code: /^E[MN]FILE$/,
    say: (name) => `Cannot connect to ${name}: too many files and connections are open`,
    hint: 'Lower `concurrency`.',
  },
  {
    code: /^ERR_HTTP2_(STREAM|SESSION)_ERROR$/,
    say: (name, error) => `${name} broke off its HTTP/2 answer with the error ${error.message.split(' ').at(-1)}`,
  },
  { code: /^CERT_HAS_EXPIRED$/, say: (name) => `The certificate of ${name} has expired` },
  { code: /^CERT_NOT_YET_VALID$/, say: (name) => `The certificate of ${name} is not valid yet` },
  {
    code: /^ERR_TLS_CERT_ALTNAME_INVALID$/,
    say: (name, error) => `The certificate of ${name} is for another host: ${namesIn(error)}`,
  },
  {
    code: /SELF_SIGNED|^UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)/,
    say: (name) => `The certificate of ${name} is not signed by a trusted authority`,
    hint: 'Name a private authority in `tls.ca`. If it is a public one, the server leaves out an intermediate certificate.',
  },
  {
    code: /ALERT_CERTIFICATE_REQUIRED$/,
    say: (name) => `${name} asks for a client certificate`,
    hint: 'Set `tls.cert` and `tls.key`.',
  },
  {
    code: /ALERT_(UNKNOWN_CA|BAD_CERTIFICATE|CERTIFICATE_\w+)$/,
    say: (name) => `${name} did not accept the client certificate`,
  },
  {
    code: /^ERR_SSL_(WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG)$/,
    say: (name) => `${name} does not speak TLS`,
    hint: 'Should the URL start with http://?',
  },
  {
    code: /^ERR_SSL_/,
    say: (name, error) => `TLS with ${name} failed: ${(error as { reason?: string }).reason ?? error.message}`,
  },
  {
    code: /^HPE_HEADER_OVERFLOW$/,
    say: (name) => `The headers from ${name} are over the limit of ${formatSize(MAX_HEADER_SIZE)}`,
  },
];

export function connectFault(error: unknown, name: string): Fault {
  if (error instanceof Fault) return error;
  const problem = isHangUp(error) ? 'it closed the connection before it was set up' : messageOf(error);
  return explain(error, name) ?? new Fault(`Cannot connect to ${name}: ${problem}`);
}

export function exchangeFault(error: unknown, name: string, arrival: Arrival): Fault {
  const explained = explain(error, name);
  if (explained) return explained;
  if (isHangUp(error)) {
    // Node also uses this code when the peer simply closes the connection, but then names no system call.
    const verb = codeOf(error) === 'ECONNRESET' && 'syscall' in (error as Error) ? 'reset' : 'closed';
    return new Fault(`${name} ${verb} the connection ${momentOf(arrival)}`);
  }
  if (codeOf(error).startsWith('HPE_')) {
    if (arrival.announced !== undefined) {
      return new Fault(`${name} sent more than the ${formatSize(arrival.announced)} that its Content-Length announced`);
    }
    const reason = messageOf(error).replace(/^Parse Error: /, '');
    const hint = LENIENTLY_READABLE.test(codeOf(error)) ? LENIENT_PARSER_HINT : undefined;
    return new Fault(`The answer from ${name} is not valid HTTP: ${reason}`, { hint });
  }
  return new Fault(`The request to ${name} failed: ${messageOf(error)}`);
}

function explain(error: unknown, name: string): Fault | undefined {
  const explanation = explanations.find(({ code }) => code.test(codeOf(error)));
  return explanation && new Fault(explanation.say(name, error as Error), { hint: explanation.hint });
}

function momentOf({ head, firstByteAt, progress }: Arrival): string {
  if (head) return `before the body was complete, after ${progress}`;
  return firstByteAt === undefined ? 'without answering' : 'before the headers were complete';
}

function isHangUp(error: unknown): boolean {
  return /^(ECONNRESET|EPIPE|HPE_INVALID_EOF_STATE)$/.test(codeOf(error)) || messageOf(error) === 'closed';
}

function codeOf(error: unknown): string {
  return String((error as NodeJS.ErrnoException | undefined)?.code);
}

function namesIn(error: Error): string {
  const { cert } = error as { cert?: { subjectaltname?: string; subject?: { CN?: string } } };
  return cert?.subjectaltname?.replace(/DNS:|IP Address:/g, '') ?? cert?.subject?.CN ?? 'it names none';
}
