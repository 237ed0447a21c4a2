import { clip } from '../../report/clip.js';
import { printable, printableLine } from '../../report/printable.js';
import { changeReason, changeTitle, noticeHeadline, type Notice } from './notice.js';

const MOST_CHANGES = 50;
const LONGEST_REASON = 2000;
const LONGEST_SUBJECT = 200;

export interface Email {
  subject: string;
  text: string;
}

/** The message is plain text, so nothing in it can be markup. The subject is made of the flows' names, and of no response. */
export function emailMessage(notice: Notice): Email {
  const { result, changes, link } = notice;
  const blocks = changes.slice(0, MOST_CHANGES).map((change) => {
    const reason = clip(changeReason(change, result), LONGEST_REASON).split(/\r\n?|\n/);
    const lines = reason.filter(Boolean).map((line) => `    ${printable(line)}`);
    return [printableLine(changeTitle(change)), ...lines].join('\n');
  });
  const more = changes.length - MOST_CHANGES;
  const facts = Object.entries({
    Started: result.startedAt,
    Environment: result.environment,
    Location: result.location,
    'Base URL': result.baseUrl,
    Run: link,
  }).flatMap(([name, value]) => (value ? [`${name}: ${printableLine(value)}`] : []));
  return {
    subject: `[Stepgate] ${clip(printableLine(noticeHeadline(notice)), LONGEST_SUBJECT)}`,
    text: `${[...blocks, ...(more > 0 ? [`And ${more} more`] : []), facts.join('\n')].join('\n\n')}\n`,
  };
}
