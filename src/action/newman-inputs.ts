import type { NewmanOptions } from '../run/newman-options.js';
import type { ActionInputs } from './inputs.js';

export function newmanOptionsOf(inputs: ActionInputs): NewmanOptions {
  return {
    environment: inputs['postman-environment'],
    globals: inputs.globals,
    iterationData: inputs['iteration-data'],
    iterationCount: inputs['iteration-count'],
    folder: inputs.folder,
    envVar: inputs['env-var'],
    globalVar: inputs['global-var'],
    insecure: inputs.insecure,
    timeoutRequest: inputs['timeout-request'],
    delayRequest: inputs['delay-request'],
    sslClientCert: inputs['ssl-client-cert'],
    sslClientKey: inputs['ssl-client-key'],
    sslClientPassphrase: inputs['ssl-client-passphrase'],
    sslClientCertList: inputs['ssl-client-cert-list'],
    sslExtraCaCerts: inputs['ssl-extra-ca-certs'],
  };
}
