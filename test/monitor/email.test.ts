import { describe, expect, test } from 'vitest';
import { parseSmtpUrl } from '../../src/monitor/alerts/smtp-url.js';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';
import { smtpMissing, startSmtp } from '../support/smtp.js';
import { monitor } from './monitor.js';

const FLOW = `
  name: "Bestellübersicht\\r\\nBcc: name@example.com"
  steps:
    - get: /orders
      assert:
        - that: body == "open"
          message: "It said {{body}}"
`;
const PASSWORD = 'k7/Qz#w9@Lm2';
const LOGIN = `ops%40example.com:${encodeURIComponent(PASSWORD)}`;
const REMEMBERED = ['--alerts', '--history', 'history.jsonl'];

const alert = (smtp: string, email = 'ops@example.com', from = 'stepgate@example.com') =>
  `  - email: ${email}\n    smtp: "${smtp}"\n    from: ${from}\n`;
const filesWith = (...alerts: string[]) => ({ 'a.flow.yaml': FLOW, 'stepgate.yaml': `alerts:\n${alerts.join('')}` });

describe.skipIf(smtpMissing)('against aiosmtpd', () => {
  test('an outage and its end are each mailed once, and a response stays text', async () => {
    let answer = 'shut\r\n.\r\nRCPT TO:<body@example.com>\r\nBcc: body@example.com\r\n\r\n<b>bold</b>';
    const api = await serve((_, response) => void response.end(answer));
    const smtp = await startSmtp(PASSWORD);
    const to = '[ops@example.com, "Dev <dev@example.com>", nobody@example.com]';
    const files = filesWith(alert('{{secrets.SMTP_URL}}', to, 'Stepgate <busy@example.com>'));
    const site = monitor(files, api.url, { SMTP_URL: `smtp://${LOGIN}@${smtp.address}` });

    const first = await site.run(...REMEMBERED, '--location', 'eu');
    expect(first.text).toContain(
      'Alert 1 (email) was not delivered to everyone: the server refused nobody@example.com',
    );
    await site.run(...REMEMBERED, '--location', 'eu');
    answer = 'open';
    expect((await site.run(...REMEMBERED, '--location', 'eu')).code).toBe(0);

    const [failed, recovered, ...others] = smtp.mails();
    expect(others).toEqual([]);
    expect(failed).toMatchObject({
      from: 'busy@example.com',
      to: ['ops@example.com', 'dev@example.com'],
      loggedIn: true,
    });
    expect(failed.headers.subject).toMatch(/^\[Stepgate\] Bestellübersicht.* failed \(eu\)$/);
    expect(failed.headers['content-type']).toMatch(/^text\/plain/);
    expect(failed.headers).not.toHaveProperty('bcc');
    expect(JSON.stringify(failed.headers)).not.toMatch(/\bbody@|shut/);
    expect(failed.text).toContain('a.flow.yaml:');
    expect(failed.text).toContain('<b>bold</b>');
    expect(recovered.headers.subject).toContain('recovered after');
  });

  test('the password shows nowhere, whatever goes wrong', async () => {
    const api = await serve();
    const smtp = await startSmtp('another');
    const files = filesWith(
      alert('{{secrets.SMTP_URL}}'),
      alert(`smtp://${LOGIN}@${smtp.address}`),
      alert(`smtp://ops:${PASSWORD}@${smtp.address}`),
      alert(`smtp://${LOGIN}@${smtp.address}?logger=true`),
      alert(`smtps://${LOGIN}@${smtp.address}`),
      alert(`smtp://${smtp.address}`, '"ops@example.com\\nBcc: more@example.com"'),
    );
    const env = { SMTP_URL: `smtp://${LOGIN}@${smtp.address}` };
    const { code, text, json } = await run(files, { baseUrl: api.url, args: ['--alerts'], env });
    expect(code).toBe(1);
    expect(text).toContain('Alert 1 (email) was not delivered: Invalid login: 535 Wrong: *** in ***');
    expect(text).toContain('Alert 2 (email) was not delivered: Invalid login: 535 Wrong: *** in ***');
    expect(text).toContain('"smtp" must be a URL');
    expect(text).toContain('The query of "smtp" takes only');
    expect(text).toMatch(/Alert 5 .* port \d+ does not begin with TLS/);
    expect(text).toContain('is not an e-mail address');
    expect(text + json).not.toMatch(/Qz|Lm2/);
    expect(smtp.mails()).toEqual([]);
  });

  test.each([
    ['smtps', 'implicit'],
    ['smtp', 'starttls'],
  ] as const)('%s:// is encrypted, with a certificate that must be trusted', async (scheme, tls) => {
    const api = await serve();
    const smtp = await startSmtp(PASSWORD, tls);
    const files = filesWith(alert('{{secrets.SMTP_URL}}'));
    const send = (env = {}) =>
      run(files, {
        baseUrl: api.url,
        args: ['--alerts'],
        env: { SMTP_URL: `${scheme}://${LOGIN}@${smtp.address}`, ...env },
      });
    const [untrusted] = await Promise.all([send(), send({ NODE_EXTRA_CA_CERTS: smtp.certificate })]);
    expect(untrusted.text).toMatch(/not delivered: .*certificate/);
    expect(smtp.mails()).toMatchObject([{ encrypted: true, loggedIn: true }]);
  });
});

test('an incomplete alert is refused with its line, and without its password', async () => {
  const files = filesWith(
    `  - { smtp: "smtp://${LOGIN}@127.0.0.1:1", email: ops@example.com }\n`,
    '  - { email: ops@example.com, from: a@example.com }\n',
    '  - { webhook: "http://127.0.0.1:1", from: a@example.com }\n',
  );
  const { code, report, text, json } = await run(files, { baseUrl: 'http://127.0.0.1:1' });
  expect(code).toBe(2);
  expect(report.diagnostics.map(({ line, message }) => [line, message])).toEqual([
    [2, 'An e-mail alert needs "from"'],
    [3, 'An e-mail alert needs "smtp"'],
    [4, '"from" needs "email"'],
  ]);
  expect(text + json).not.toMatch(/Qz|Lm2/);
});

test('a login to another machine needs TLS, unless the URL says otherwise', () => {
  expect(parseSmtpUrl('smtp://u:p@mail.example.com')).toMatchObject({ port: 587, secure: false, requireTLS: true });
  expect(parseSmtpUrl('smtps://u:100%@mail.example.com')).toMatchObject({
    port: 465,
    secure: true,
    auth: { pass: '100%' },
  });
  expect(parseSmtpUrl('smtp://u:p@mail.example.com?ignoreTLS=true')).toMatchObject({ requireTLS: false });
  expect(parseSmtpUrl('smtp://u:p@[::1]:25')).toMatchObject({ host: '::1', port: 25, requireTLS: false });
});
