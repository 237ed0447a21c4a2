import { TEXT_SIZE_LIMIT } from '../../source/decode.js';
import { Fault } from '../../source/fault.js';
import { TEXT_FORMATS } from '../formats.js';
import { decodeInput, recognise, type Input } from './input.js';
import { isZip } from './zip.js';

const OWN_KEYS = /^(steps|routes) *:|"(steps|routes)"\s*:/m;
const FOREIGN_KEYS = /^(openapi|swagger) *:|"(openapi|swagger|_postman_id|entries|item)"\s*:/m;

/** Whether a file is a flow, a mock or another tool's file. One that is broken or incomplete counts if it has their keys. */
export async function isRunnable(path: string, bytes: Buffer): Promise<boolean> {
  const input: Input = { path, name: path, bytes, readReferenced: () => Promise.reject(new Fault('Not read')) };
  if (isZip(input)) return true;
  const { file } = await decodeInput({ ...input, bytes: bytes.subarray(0, TEXT_SIZE_LIMIT.value) });
  if (OWN_KEYS.test(file.text) || TEXT_FORMATS.some((format) => format.recognises(file))) return true;
  try {
    return recognise(file) !== undefined || FOREIGN_KEYS.test(file.text);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return FOREIGN_KEYS.test(file.text);
  }
}
