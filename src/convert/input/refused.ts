import { Fault } from '../../source/fault.js';
import type { SourceFile } from '../../source/source-file.js';

const INSOMNIA = /"__export_format"\s*:|^__export_format *:|^type: *["']?\w+\.insomnia\.rest\//m;

/** Why a file of a tool that is known, and not read, cannot be used. */
export function refusalOf({ name, text }: SourceFile): Fault | undefined {
  if (/\.hurl$/i.test(name)) {
    return new Fault(`${name} is a Hurl file, which Stepgate does not read`, {
      hint: 'Run it with "hurl --test", or pass what "hurl --curl" writes to "stepgate import".',
    });
  }
  if (!INSOMNIA.test(text)) return undefined;
  return new Fault(`${name} is an Insomnia export, which Stepgate does not read`, {
    hint: 'Export the collection from Insomnia as HAR, and import that file.',
  });
}
