import { stringify } from 'yaml';
import { VERSION, type Snapshot } from './file.js';
import { byKey, linesOf } from './paths.js';
import type { ResponseShape } from './shape.js';

const HEADER = '# The shapes of the responses, as "stepgate run --update-snapshots" recorded them. Commit this file.\n';

export function formatSnapshot(snapshot: Snapshot): string {
  const steps = byKey(snapshot).map(([key, responses]) => {
    const sorted = byKey(responses.map((response) => [`${response.status} ${response.mediaType}`, response]));
    return [key, sorted.map(([, response]) => writtenResponse(response))] as const;
  });
  return HEADER + stringify({ version: VERSION, steps: new Map(steps) }, { lineWidth: 0 });
}

function writtenResponse({ status, mediaType, body }: ResponseShape): object {
  const lines = linesOf(body);
  return {
    status: /^(0|[1-9]\d{0,8})$/.test(status) ? Number(status) : status,
    mediaType: mediaType || undefined,
    shape: lines.length > 0 ? new Map(lines) : undefined,
  };
}
