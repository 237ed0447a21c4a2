import { renderText } from '../../expression/render.js';
import { isPem, type RequestSettings } from '../../flow/request/settings.js';
import type { TlsSettings } from '../../http/exchange.js';
import { decodeText } from '../../source/decode.js';
import { Fault } from '../../source/fault.js';
import type { FlowContext } from '../../run/context.js';
import type { RequestFiles } from './curl/command.js';
import { scopeOf } from '../../run/scope.js';
import { placed, writtenText } from '../../run/written.js';
import { fileAt } from './files.js';

const LONGEST_SECRET_PATH = 120;

/** Notes in `files` where each certificate and key came from. */
export async function tlsOf(
  written: NonNullable<RequestSettings['tls']>,
  files: RequestFiles,
  context: FlowContext,
): Promise<TlsSettings> {
  const scope = scopeOf(context);
  const tls: TlsSettings = { verify: written.verify };
  for (const key of ['ca', 'cert', 'key'] as const) {
    const template = written[key];
    if (!template) continue;
    const read = async (): Promise<string> => {
      const text = await renderText(template.parsed, scope);
      // Secret stores that take one line hold the line breaks as `\n`.
      if (isPem(text)) return text.replaceAll('\\n', '\n');
      // A message about a missing file would show the secret, respelled as a path.
      if (text.length > LONGEST_SECRET_PATH && context.run.secrets.holds(text)) {
        throw new Fault(`\`tls.${key}\` is not PEM text, which starts with "-----BEGIN"`, {
          hint: 'If the secret is in Base64, write {{base64Decode(secrets.NAME)}}.',
        });
      }
      const { name, bytes } = fileAt(text, template, context);
      files[key] = name;
      return (await decodeText(bytes)).text;
    };
    tls[key] = await placed(template, read, scope);
  }
  if (written.passphrase) tls.passphrase = await writtenText(written.passphrase, scope);
  context.run.secrets.infer('passphrase', tls.passphrase ?? '');
  return tls;
}
