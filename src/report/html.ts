import { createHash } from 'node:crypto';
import type { RunResult } from '../run/result.js';
import { readAsset } from '../source/bundled.js';
import { renderCompactJson } from './json.js';

const digest = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** One file that holds the JSON report and the page that draws it. It may load nothing, and run only its own script. */
export function* renderHtml(result: RunResult): Iterable<string> {
  const [script, style] = [readAsset('report-page.js'), readAsset('report-style.css')];
  const policy = `default-src 'none'; img-src data:; style-src ${digest(style)}; script-src ${digest(script)}; base-uri 'none'; form-action 'none'`;
  yield `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Stepgate report</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This report is drawn by a script. Where a CI server blocks scripts, download the file and open it.</noscript>
<script type="application/json" id="result">`;
  for (const piece of renderCompactJson(result)) yield piece.replaceAll('<', '\\u003c');
  yield `</script>
<script>${script}</script>
</body>
</html>
`;
}
