import { ExpressionError } from '../../../expression/errors.js';
import type { Span } from '../../../source/source-file.js';
import type { Reader } from '../../shapes/shape.js';
import { writtenIn } from '../../written.js';
import { spanWithin } from '../../../data/yaml/node.js';
import type { MockReply } from '../reply.js';
import { parseBlazeMeter } from './parse.js';

/** Reports the faults in a reply's `${...}` templates, those in its `bodyFile` too. */
export async function checkTemplates({ bodyFile, ...texts }: Omit<MockReply, 'at'>, reader: Reader): Promise<void> {
  const check = (template: string, spanOf: (offset: number, length: number) => Span): void => {
    try {
      parseBlazeMeter(template);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      reader.report(spanOf(error.offset, error.length), error.message, error.details.hint);
    }
  };
  for (const { at } of writtenIn(texts)) check(at.text, (offset, length) => spanWithin(at, offset, length));
  if (!bodyFile) return;
  const { workspace } = reader;
  // A file that cannot be read is reported where it is named.
  const file = await workspace.readText(workspace.resolve(bodyFile.at.text, bodyFile.at.file)).catch(() => undefined);
  if (file) check(file.text, (offset, length) => ({ file, offset, length }));
}
