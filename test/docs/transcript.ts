/** Output without what changes from run to run, or from release to release. */
export const steady = (output: string) =>
  output
    .replace(/\b[\d.]+ m?s$/gm, 'TIME')
    .replace(/http:\/\/(localhost|127\.0\.0\.1):\d+/g, 'URL')
    .replace(/stepgate\/[\d.]+/g, 'stepgate/VERSION')
    .trim();

/** Splits a `console` block into its one command and the output that the page shows for it. */
export function readTranscript(block: string) {
  const [first, ...output] = block.split('\n');
  return { command: first.replace(/^\$ /, ''), shown: steady(output.join('\n')) };
}
