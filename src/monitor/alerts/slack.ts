import { clip } from '../../report/clip.js';
import type { OutageChange } from '../outages.js';
import { visible } from '../../report/printable.js';
import type { RunResult } from '../../run/result.js';
import { changeReason, changeTitle, noticeHeadline, type Notice } from './notice.js';

// Slack refuses a message of over 50 blocks, or with a text of over 3,000 characters.
const MOST_CHANGES = 15;
const LONGEST_TEXT = 2000;
const SHORTEST_TEXT = 20;
// Slack is reported to refuse a message of about 11,000 characters. This limit is on the whole JSON.
const MOST_BYTES = 10_000;

const SIGNS: Record<OutageChange['kind'], string> = { failed: '❌', changed: '❌', recovered: '✅', removed: '➖' };

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const escapeMarkup = (text: string): string => text.replace(/[&<>]/g, (character) => entities[character] ?? character);

/** Slack reads no markup, link or mention in a rich text block's `text` elements. */
function changeBlock(change: OutageChange, result: RunResult, shown: (text: string) => string): object {
  const title = shown(`${SIGNS[change.kind]} ${changeTitle(change)}`);
  const reason = shown(changeReason(change, result));
  return {
    type: 'rich_text',
    elements: [
      { type: 'rich_text_section', elements: [{ type: 'text', text: title, style: { bold: true } }] },
      ...(reason ? [{ type: 'rich_text_preformatted', elements: [{ type: 'text', text: reason }] }] : []),
    ],
  };
}

/** The body for a Slack incoming webhook. Its texts are shortened evenly until the whole message fits. */
export function slackMessage(notice: Notice): object {
  for (let longest = LONGEST_TEXT; ; longest = Math.floor(longest * 0.8)) {
    const message = messageWithin(notice, longest);
    if (longest < SHORTEST_TEXT || Buffer.byteLength(JSON.stringify(message)) <= MOST_BYTES) return message;
  }
}

function messageWithin(notice: Notice, longestText: number): object {
  const shown = (text: string): string => clip(visible(text), longestText);
  const { result, changes, link } = notice;
  const more = changes.length - MOST_CHANGES;
  const facts = [more > 0 && `And ${more} more`, 'Stepgate', result.environment, result.baseUrl].filter(Boolean);
  const footer = [
    { type: 'plain_text', text: shown(facts.join(' · ')), emoji: false },
    ...(link ? [{ type: 'mrkdwn', text: `<${escapeMarkup(link)}|See the run>`, verbatim: true }] : []),
  ];
  return {
    text: escapeMarkup(shown(noticeHeadline(notice))),
    mrkdwn: false,
    unfurl_links: false,
    blocks: [
      ...changes.slice(0, MOST_CHANGES).map((change) => changeBlock(change, result, shown)),
      { type: 'context', elements: footer },
    ],
  };
}
