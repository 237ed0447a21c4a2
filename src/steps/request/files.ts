import { renderText } from '../../expression/render.js';
import type { WrittenTemplate } from '../../flow/written.js';
import type { FlowState } from '../../run/context.js';
import { scopeOf } from '../../run/scope.js';
import { placed } from '../../run/written.js';

export interface NamedFile {
  /** As reports show it. */
  name: string;
  bytes: Buffer;
}

/** `written` is relative to the file that holds `template`. */
export function fileAt(written: string, template: WrittenTemplate, { run: { workspace } }: FlowState): NamedFile {
  const path = workspace.resolve(written, template.at.file);
  return { name: workspace.nameOf(path), bytes: workspace.readBytes(path) };
}

export function fileOf(template: WrittenTemplate, context: FlowState): Promise<NamedFile> {
  return placed(
    template,
    async (parsed, scope) => fileAt(await renderText(parsed, scope), template, context),
    scopeOf(context),
  );
}
