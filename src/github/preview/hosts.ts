/** How a host shows its builds on a commit. A pattern's first group, where it has one, is the project's name. */
export interface Host {
  name: string;
  /** Matches the host name of its own site, where links lead to a build's log and not to the app. */
  dashboard: RegExp;
  /** Its deployments are known by their creator, their URL's host name or their environment. */
  bot?: RegExp;
  apps?: RegExp;
  environment?: RegExp;
  /** The context of its commit status, and the name of its check run. */
  status?: RegExp;
  check?: RegExp;
  /** Where its status or check run holds the app's URL, if not in the link. `deployment` means that it has none. */
  urlIn?: 'summary' | 'deployment';
  /** A description which says that it chose not to build. */
  skipped?: RegExp;
  /** A description which says that a build was cancelled, although its state is `success`. */
  cancelled?: RegExp;
  /** Each build has a URL of its own, which stays good after a later build. */
  permalinks?: boolean;
  /** The other names that `preview` may give a build. */
  aliases?: (project: string | undefined) => Partial<Record<'deployment' | 'status', string>>;
}

export const VERCEL: Host = {
  name: 'Vercel',
  dashboard: /^(www\.)?vercel\.com$/,
  bot: /^vercel\[bot\]$/,
  apps: /\.vercel\.app$/,
  environment: /^(?:Preview|Production)(?: [–-] (.+))?$/,
  status: /^Vercel(?: [–-] (.+))?$/,
  urlIn: 'deployment',
  skipped: /ignored build step|^(deployment |build )?skipped\b|not affected/i,
  cancelled: /\bcancell?ed\b/i,
  permalinks: true,
  aliases: (project) => {
    const suffix = project === undefined ? '' : ` – ${project}`;
    return { deployment: `Vercel${suffix}`, status: `Preview${suffix}` };
  },
};

// prettier-ignore
export const HOSTS: Host[] = [
  VERCEL,
  { name: 'Netlify', dashboard: /^app\.netlify\.com$/, bot: /^netlify\[bot\]$/, apps: /\.netlify\.app$/,
    status: /^(?:netlify\/(.+)\/deploy-preview|deploy\/netlify)$/i, skipped: /cancell?ed|skipped|ignored|no (content )?change/i },
  { name: 'Heroku', dashboard: /^dashboard\.heroku\.com$/, apps: /\.herokuapp\.com$/ },
  { name: 'Render', dashboard: /^dashboard\.render\.com$/, apps: /\.onrender\.com$/ },
  { name: 'Cloudflare', dashboard: /^dash\.cloudflare\.com$/, apps: /\.(?:pages|workers)\.dev$/,
    check: /^(?:Cloudflare Pages|Workers Builds)(?:: (.+))?$/i, urlIn: 'summary', permalinks: true },
  { name: 'Amplify', dashboard: /(^|\.)console\.aws\.amazon\.com$/, check: /^AWS Amplify Console Web Preview/i },
  { name: 'Railway', dashboard: /^(www\.)?railway\.(app|com)$/ },
  { name: 'Fly', dashboard: /^fly\.io$/ },
  { name: 'Azure', dashboard: /^(portal|dev)\.azure\.com$/ },
];

const CI_SERVICES = /(^|\.)(github|gitlab|circleci|buildkite|travis-ci|semaphoreci)\.com$/;
// Stepgate knows nothing else about these hosts and services, which post deployments too.
const OTHER_DASHBOARDS = new Set([
  'app.koyeb.com',
  'app.northflank.com',
  'app.terraform.io',
  'cloud.digitalocean.com',
  'console.cloud.google.com',
  'console.deno.com',
  'console.firebase.google.com',
  'console.neon.tech',
  'dash.deno.com',
  'supabase.com',
]);
const REPOSITORY_PAGE = /^\/[^/]+\/[^/]/;

/** The first of these links that can be an app's address. `serverUrl` is GitHub's own. */
export function appUrlAmong(links: unknown[], serverUrl: string): string | undefined {
  return links.find((link): link is string => {
    const url = typeof link === 'string' && /^https?:\/\//i.test(link) && URL.parse(link);
    if (!url || (url.origin === URL.parse(serverUrl)?.origin && REPOSITORY_PAGE.test(url.pathname))) return false;
    if (CI_SERVICES.test(url.hostname) || OTHER_DASHBOARDS.has(url.hostname)) return false;
    return !HOSTS.some(({ dashboard }) => dashboard.test(url.hostname));
  });
}

/** The host that names its commit status or check run so, and the project in that name. */
export function hostNaming(kind: 'status' | 'check', name: string): { host?: Host; project?: string } {
  const host = HOSTS.find((candidate) => candidate[kind]?.test(name));
  return { host, project: host?.[kind]?.exec(name)?.[1] };
}
