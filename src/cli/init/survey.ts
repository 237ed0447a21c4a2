import { existsSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { parse } from 'yaml';
import { decodeText } from '../../source/decode.js';
import { readBytes } from '../../source/read-file.js';
import { MB } from '../../source/size.js';

/** How the workflow gets an app to test. */
export type Setup =
  { kind: 'preview'; host?: string; file?: string } | { kind: 'compose'; file: string; port?: number } | ScriptSetup;

export interface ScriptSetup {
  kind: 'script';
  manager: 'npm' | 'pnpm' | 'yarn' | 'bun';
  script: 'start' | 'dev';
  port?: number;
  isLocked: boolean;
  /** Whether the `build` script must run first. */
  builds: boolean;
  /** Whether a compose file has services, such as a database, that are not the app itself. */
  hasServices: boolean;
}

/** What a project already has. Files are named from the folder that `init` runs in. */
export interface Survey {
  setup: Setup;
  openApi?: string;
  collections: string[];
}

// A pull request's preview is the default at these hosts. Elsewhere it has to be switched on in the same file.
const HOSTS: [host: string, files: string[], previews?: RegExp][] = [
  ['Vercel', ['vercel.json', 'vercel.ts', '.vercel/project.json']],
  ['Netlify', ['netlify.toml', '.netlify/state.json']],
  ['Cloudflare', ['wrangler.toml', 'wrangler.json', 'wrangler.jsonc']],
  ['Amplify', ['amplify.yml']],
  ['Railway', ['railway.json', 'railway.toml']],
  ['Render', ['render.yaml'], /^\s*(previews:|(previews|pullRequestPreviews)Enabled:\s*(true|yes))/m],
  ['Heroku', ['app.json'], /"review"\s*:/],
];
const COMPOSE_FILES = ['compose.yaml', 'compose.yml', 'docker-compose.yaml', 'docker-compose.yml'];
const LOCK_FILES = [
  ['pnpm', 'pnpm-lock.yaml'],
  ['yarn', 'yarn.lock'],
  ['bun', 'bun.lock'],
  ['bun', 'bun.lockb'],
  ['npm', 'package-lock.json'],
] as const;
const USUAL_PORTS: [command: RegExp, port: number][] = [
  [/\bvite preview\b/, 4173],
  [/\b(remix |react-router )dev\b|\bvite\b/, 5173],
  [/\bastro\b/, 4321],
  [/\bng serve\b/, 4200],
  [/\bwrangler dev\b/, 8787],
];
// Debuggers (Delve, Java, Python, Node), and then databases and brokers.
const OTHER_PORTS = new Set([2345, 5005, 5678, 9229, 9230, 1433, 3306, 5432, 5672, 6379, 9092, 27017]);
const FILE_LIMIT = 20 * MB;

/** A file that cannot be read gives no clue, which is no reason to write nothing. */
export async function textOf(file: string): Promise<string> {
  try {
    return (await decodeText(readBytes(file, file, FILE_LIMIT))).text;
  } catch {
    return '';
  }
}

/** The members of a JSON or YAML map. Anything else has none. */
export const membersOf = (value: unknown): Record<string, unknown> =>
  typeof value === 'object' && value ? (value as Record<string, unknown>) : {};

export async function dataOf(file: string): Promise<Record<string, unknown>> {
  const text = await textOf(file);
  try {
    return membersOf(file.endsWith('.json') ? JSON.parse(text) : parse(text, { merge: true, logLevel: 'error' }));
  } catch {
    return {};
  }
}

export async function surveyProject(cwd: string, root: string): Promise<Survey> {
  const ignore = ['**/{node_modules,vendor,dist,build,test,tests,fixtures}/**'];
  const find = (pattern: string): string[] =>
    globSync(pattern, { cwd, ignore, deep: 3, caseSensitiveMatch: false }).sort(
      (a, b) => a.split('/').length - b.split('/').length || a.localeCompare(b),
    );
  let openApi: string | undefined;
  for (const file of find('**/{*openapi*,*swagger*,api}.{yaml,yml,json}')) {
    const { openapi, swagger } = await dataOf(path.join(cwd, file));
    if (openapi ?? swagger) openApi ??= file;
  }
  const collections: string[] = [];
  for (const file of find('**/*{postman,collection}*.json')) {
    const { info, item } = await dataOf(path.join(cwd, file));
    // In a workflow, a line break would end the name, and `${{` would start an expression.
    if (info && Array.isArray(item) && !/[\r\n]|\$\{\{/.test(file)) collections.push(file);
  }
  return { setup: (await hostIn([cwd, root])) ?? (await startIn(cwd, root)), openApi, collections };
}

async function hostIn(folders: string[]): Promise<Setup | undefined> {
  for (const folder of folders) {
    for (const [host, files, previews] of HOSTS) {
      const file = files.find((name) => existsSync(path.join(folder, name)));
      if (!file) continue;
      if (!previews || previews.test(await textOf(path.join(folder, file)))) return { kind: 'preview', host, file };
    }
  }
  return undefined;
}

async function startIn(cwd: string, root: string): Promise<Setup> {
  const file = COMPOSE_FILES.find((name) => existsSync(path.join(cwd, name)));
  const services = file ? await composeServices(cwd, file) : [];
  // A service that is built here is the app. The others are what it needs.
  const built = services.filter(({ build }) => build !== undefined);
  const port = built.map(publishedPort).find(Boolean);
  if (file && port) return { kind: 'compose', file, port };

  const scripts = membersOf((await dataOf(path.join(cwd, 'package.json'))).scripts);
  const script = (['start', 'dev'] as const).find((name) => typeof scripts[name] === 'string');
  if (!script)
    return file ? { kind: 'compose', file, port: services.map(publishedPort).find(Boolean) } : { kind: 'preview' };
  const lock = [cwd, root].flatMap((folder) => LOCK_FILES.filter(([, name]) => existsSync(path.join(folder, name))))[0];
  return {
    kind: 'script',
    manager: lock?.[0] ?? 'npm',
    script,
    port: portIn(String(scripts[script])),
    isLocked: lock !== undefined,
    builds: script === 'start' && typeof scripts.build === 'string',
    hasServices: services.length > 0 && built.length === 0,
  };
}

/** The services that `docker compose up` starts. It reads the override file too, and leaves out those with a profile. */
async function composeServices(cwd: string, file: string): Promise<Record<string, unknown>[]> {
  const overrides = COMPOSE_FILES.map((name) => name.replace('.', '.override.'));
  const override = overrides.find((name) => existsSync(path.join(cwd, name)));
  const services = new Map<string, Record<string, unknown>>();
  for (const name of override ? [file, override] : [file]) {
    for (const [key, service] of Object.entries(membersOf((await dataOf(path.join(cwd, name))).services)))
      services.set(key, { ...services.get(key), ...membersOf(service) });
  }
  return [...services.values()].filter(({ profiles }) => profiles === undefined);
}

function portIn(command: string): number | undefined {
  const [, given] = /(?:\bPORT=(?:\$\{PORT:-)?|\s--port[= ]|\s-p ?)(\d{2,5})\b/.exec(command) ?? [];
  return given ? Number(given) : USUAL_PORTS.find(([pattern]) => pattern.test(command))?.[1];
}

/** The host's side of a service's first port for HTTP, as in `127.0.0.1:8080:80`, `${PORT:-8080}:80` or `published: 8080`. */
function publishedPort({ ports }: Record<string, unknown>): number | undefined {
  for (const entry of Array.isArray(ports) ? (ports as unknown[]) : []) {
    const { published, target } = membersOf(entry);
    const mapping = typeof entry === 'string' ? entry : `${String(published)}:${Number(target) || 0}`;
    const [, port, inner] = /(\d+):(\d+)(\/tcp)?$/.exec(mapping.replace(/\$\{\w+:?-(\d+)\}/g, '$1')) ?? [];
    if (port && !OTHER_PORTS.has(Number(inner))) return Number(port);
  }
  return undefined;
}
