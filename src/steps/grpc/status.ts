import { unescape } from 'node:querystring';
import { GRPC_STATUSES } from '../../flow/steps/grpc.js';

export interface Status {
  code: number;
  name: string;
  message: string;
  /** An encoded `google.rpc.Status`. */
  details?: Buffer;
}

export const OK: Status = { code: 0, name: 'OK', message: '' };

/** Undefined where the metadata has no status. A code that gRPC does not define is called UNKNOWN. */
export function statusIn(metadata: ReadonlyMap<string, string[]>): Status | undefined {
  const code = metadata.get('grpc-status')?.join() ?? '';
  if (!/^\d+$/.test(code)) return undefined;
  const details = metadata.get('grpc-status-details-bin')?.[0];
  return {
    code: Number(code),
    name: GRPC_STATUSES[Number(code)] ?? 'UNKNOWN',
    message: unescape(metadata.get('grpc-message')?.[0] ?? ''),
    details: details ? Buffer.from(details, 'base64') : undefined,
  };
}

export const describeStatus = ({ name, message }: Status): string => (message ? `${name}: ${message}` : name);
