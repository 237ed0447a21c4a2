import { parseData } from '../../data/parse.js';
import type { CollectionRun } from '../../flow/collection-run.js';
import type { TlsSettings } from '../../http/exchange.js';
import type { NewmanOptions } from '../../run/newman-options.js';
import { Fault } from '../../source/fault.js';
import type { NamedFiles } from './files.js';

const LIST = '--ssl-client-cert-list';

interface Listed {
  patterns: string[];
  tls: TlsSettings;
}

/** The first entry of the list that matches a URL serves it, and `--ssl-client-cert` serves all other URLs. */
export async function readCertificates(options: NewmanOptions, files: NamedFiles): Promise<CollectionRun['tlsFor']> {
  const { sslClientCert, sslClientKey, sslClientPassphrase: passphrase, sslClientCertList, sslExtraCaCerts } = options;
  if (!sslClientCert && (sslClientKey || passphrase))
    throw new Fault(`--ssl-client-${sslClientKey ? 'key' : 'passphrase'} needs --ssl-client-cert`);
  if (!sslClientCert && !sslClientCertList && !sslExtraCaCerts) return undefined;
  const trusted = sslExtraCaCerts ? { ca: await files.pem(sslExtraCaCerts, '--ssl-extra-ca-certs') } : {};
  const listed = sslClientCertList ? await readList(sslClientCertList, files) : [];
  const usual = sslClientCert
    ? {
        cert: await files.pem(sslClientCert, '--ssl-client-cert'),
        key: await files.pem(sslClientKey || sslClientCert, '--ssl-client-key'),
        passphrase,
      }
    : {};
  return (url) => ({
    ...trusted,
    ...(listed.find(({ patterns }) => patterns.some((pattern) => matches(pattern, url)))?.tls ?? usual),
  });
}

async function readList(named: string, files: NamedFiles): Promise<Listed[]> {
  const list = parseData(await files.text(named, LIST));
  if (list.kind !== 'list') throw new Fault(`${LIST} needs a list of certificates`, { file: list.file.name, line: 1 });
  const listed: Listed[] = [];
  for (const entry of list.items) {
    const [cert, key] = [entry.get('cert', 'src').text, entry.get('key', 'src').text];
    if (cert === '') {
      const hint = entry.has('pfx') ? 'Convert the PFX file to PEM with "openssl pkcs12".' : undefined;
      throw new Fault('The certificate has no "cert.src"', { file: list.file.name, line: entry.location.line, hint });
    }
    listed.push({
      patterns: entry.get('matches').oneOrMany.map((each) => each.text || each.get('pattern').text),
      tls: {
        cert: await files.pem(cert, LIST),
        key: await files.pem(key || cert, LIST),
        passphrase: entry.get('passphrase').text || undefined,
      },
    });
  }
  return listed;
}

/** A pattern such as `https://*.example.com:8443/*`. One without a port stands for the scheme's usual port. */
function matches(pattern: string, written: string): boolean {
  if (pattern === '<all_urls>') return true;
  const [, schemes, host = '', port, path = ''] = /^([^:]+):\/\/([^/]+?)(?::(\d+|\*))?(\/.*)?$/.exec(pattern) ?? [];
  if (!schemes || !URL.canParse(written)) return false;
  const url = new URL(written);
  const domain = host.toLowerCase().replace(/^\*\./, '');
  const pathPattern = path
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  return (
    (schemes === '*' || schemes.split('+').includes(url.protocol.slice(0, -1))) &&
    (host === '*' || url.hostname === domain || (host.startsWith('*.') && url.hostname.endsWith(`.${domain}`))) &&
    (port === '*' || (port ?? '443') === (url.port || '443')) &&
    (path === '' || new RegExp(`^${pathPattern}$`).test(url.pathname))
  );
}
