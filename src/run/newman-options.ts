/** Newman's flags, by their names in camel case. Paths are relative to `cwd`, and times are in milliseconds. */
export interface NewmanOptions {
  environment?: string;
  globals?: string;
  iterationData?: string;
  iterationCount?: number;
  folder?: string[];
  envVar?: Record<string, string>;
  globalVar?: Record<string, string>;
  insecure?: boolean;
  timeoutRequest?: number;
  delayRequest?: number;
  sslClientCert?: string;
  sslClientKey?: string;
  sslClientPassphrase?: string;
  sslClientCertList?: string;
  sslExtraCaCerts?: string;
}

const isSet = (value: unknown): boolean =>
  typeof value === 'object' && value !== null ? Object.keys(value).length > 0 : value !== undefined && value !== false;

/** The flags that were given, as the command spells them. */
export function givenFlags(options: NewmanOptions = {}): string[] {
  const names = Object.entries(options).flatMap(([name, value]) => (isSet(value) ? name : []));
  return names.map((name) => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`);
}
