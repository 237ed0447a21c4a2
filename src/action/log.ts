import * as core from '@actions/core';
import type { Annotation } from '../github/publish/annotations.js';
import { printable } from '../report/printable.js';
import type { Diagnostic } from '../source/diagnostic.js';

// All that the Action prints goes through here, or through the terminal report, so that no text becomes a command.

export const style = { color: !process.env.NO_COLOR };

export const say = (text: string): void => core.info(printable(text));

export const warn = ({ message, hint }: Diagnostic): void =>
  core.warning(printable([message, hint].filter(Boolean).join('\n')));

export const notice = (message: string): void => core.notice(printable(message));

export const fail = (message: string): void => core.setFailed(printable(message));

export function annotate({
  annotation_level,
  path,
  start_line,
  start_column,
  end_column,
  title,
  message,
}: Annotation): void {
  const place = { file: printable(path), startLine: start_line, startColumn: start_column, endColumn: end_column };
  (annotation_level === 'failure' ? core.error : core.warning)(printable(message), {
    ...place,
    title: printable(title),
  });
}

const masked = new Set<string>();

/** Has the runner hide a value in the logs of this step and of later ones. */
export function mask(value: string): void {
  if (value.trim() === '' || masked.has(value)) return;
  masked.add(value);
  core.setSecret(value);
}
