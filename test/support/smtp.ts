import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { project } from './project.js';
import { sparePort } from './spare-port.js';

const PYTHON = '/usr/bin/python3';

/** For `describe.skipIf`. CI never skips: there, a missing server fails the test. */
export const smtpMissing = !process.env.CI && spawnSync(PYTHON, ['-c', 'import aiosmtpd']).status !== 0;
if (smtpMissing) console.warn('Skipping the tests against a mail server: install python3-aiosmtpd.');

/** It refuses `nobody@`, defers the first message from `busy@`, and repeats a wrong password in its refusal. */
const SERVER = `
import base64, email, email.policy, json, ssl, sys
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

port, password, tls = sys.argv[1:]

class Handler:
    deferred = False

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("nobody@"):
            return "550 No such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        if envelope.mail_from.startswith("busy@") and not self.deferred:
            self.deferred = True
            return "451 Try again"
        message = email.message_from_bytes(envelope.content, policy=email.policy.default)
        with open("mail.jsonl", "a") as file:
            print(json.dumps({
                "from": envelope.mail_from,
                "to": envelope.rcpt_tos,
                "headers": {name.lower(): str(value) for name, value in message.items()},
                "text": message.get_content(),
                "loggedIn": bool(session.authenticated),
                "encrypted": server.transport.get_extra_info("ssl_object") is not None,
            }), file=file)
        return "250 OK"

def check(server, session, envelope, mechanism, login):
    if login.password.decode() == password:
        return AuthResult(success=True)
    sent = base64.b64encode(b"\\0" + login.login + b"\\0" + login.password).decode()
    return AuthResult(success=False, handled=False, message=f"535 Wrong: {login.password.decode()} in {sent}")

options = {}
if tls:
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain("cert.pem", "key.pem")
    options["ssl_context" if tls == "implicit" else "tls_context"] = context
Controller(Handler(), hostname="127.0.0.1", port=int(port), server_hostname="mail.test", ready_timeout=30,
           authenticator=check, auth_require_tls=False, **options).start()
print("ready", flush=True)
sys.stdin.read()
`;

export interface Mail {
  from: string;
  to: string[];
  headers: Record<string, string>;
  text: string;
  loggedIn: boolean;
  encrypted: boolean;
}

/** Starts aiosmtpd on loopback until the test ends. Python's own parser reads what it receives. */
export async function startSmtp(password: string, tls: 'implicit' | 'starttls' | '' = '') {
  const cwd = project({ 'mail.jsonl': '' });
  if (tls) {
    const key = '-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key.pem';
    const subject = '-subj /CN=mail.test -addext subjectAltName=IP:127.0.0.1';
    spawnSync('openssl', `req -x509 ${key} ${subject} -out cert.pem`.split(' '), { cwd });
  }
  const port = await sparePort();
  const server = spawn(PYTHON, ['-c', SERVER, String(port), password, tls], { cwd });
  onTestFinished(() => void server.kill());
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  await Promise.race([once(server.stdout, 'data'), once(server, 'close')]);
  if (server.exitCode !== null) throw new Error(`aiosmtpd did not start:\n${log}`);
  const mails = (): Mail[] =>
    readFileSync(path.join(cwd, 'mail.jsonl'), 'utf8')
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  return { address: `127.0.0.1:${port}`, certificate: path.join(cwd, 'cert.pem'), mails };
}
