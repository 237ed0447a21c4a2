import type { RunResult } from '../run/result.js';

interface Format {
  /** Completes "write …" in the command's help. */
  description: string;
  /** Gives the report's text, in one piece or many. */
  render(result: RunResult): Promise<Iterable<string>>;
}

export const formats = {
  json: {
    description: 'the JSON report',
    render: async (result) => (await import('./json.js')).renderJson(result),
  },
  junit: {
    description: 'a JUnit XML report',
    render: async (result) => [(await import('./junit.js')).renderJUnit(result)],
  },
  html: {
    description: 'a self-contained HTML report',
    render: async (result) => (await import('./html.js')).renderHtml(result),
  },
  markdown: {
    description: 'a Markdown report',
    render: async (result) => [(await import('./markdown.js')).renderMarkdown(result)],
  },
  codequality: {
    description: "GitLab's Code Quality report",
    render: async (result) => [(await import('./code-quality.js')).renderCodeQuality(result, process.cwd())],
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof formats;

export const formatNames = Object.keys(formats) as FormatName[];
