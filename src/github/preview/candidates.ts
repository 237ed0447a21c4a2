import type { Build } from './build.js';

export interface Wanted {
  /** A glob for the build's name. */
  preview?: string;
  /** Globs for builds that count only where `preview` names them. */
  othersPreviews?: string[];
  /** The commit is not merged yet, so production says nothing about it. */
  proposed?: boolean;
}

const plain = (name: string): string =>
  name
    .toLowerCase()
    .replace(/\p{Pd}|−/gu, '-')
    .replace(/\s+/g, ' ')
    .trim();

/** Names are no paths, and hold brackets of their own, so only `*` and `?` are special. */
function isNamed({ name, aliases = [], source, host, project }: Build, glob: string): boolean {
  const escaped = plain(glob).replace(/[\\^$.+()[\]{}|]/g, '\\$&');
  const pattern = new RegExp(`^${escaped.replace(/\*+/g, '.*').replaceAll('?', '.')}$`);
  const twin = source === 'deployment' || source === 'status' ? host?.aliases?.(project)[source] : undefined;
  return [name, project, twin, ...aliases].some((each) => each !== undefined && pattern.test(plain(each)));
}

const meansProduction = (preview: string): boolean => plain(preview) === 'production';

/** Why this record is not the preview, if it is not. */
export function objectionTo(build: Build, { preview, proposed, othersPreviews }: Wanted): string | undefined {
  if (build.own) return 'it belongs to this workflow run';
  if (proposed && build.production) return 'production is no preview';
  if (preview === undefined && othersPreviews?.some((glob) => isNamed(build, glob))) return "it is a service's preview";
  if (preview === undefined) return build.onlyIfNamed && `${build.onlyIfNamed}, and preview does not name it`;
  const matches = isNamed(build, preview) || (build.production && meansProduction(preview));
  return matches ? undefined : `preview is "${preview}"`;
}

function isSameBuild(a: Build, b: Build): boolean {
  if (a.source === b.source) return false;
  if (a.url && b.url && new URL(a.url).href === new URL(b.url).href) return true;
  return a.host !== undefined && a.host === b.host && (a.project ?? b.project) === (b.project ?? a.project);
}

/** Of two views of one build, the one that knows more. */
function better(first: Build, second: Build): Build {
  if (first.url ?? second.url) return first.url ? first : second;
  if (second.state === 'ready') return first;
  return Date.parse(second.at ?? '') >= Date.parse(first.at ?? '') ? second : first;
}

/**
 * The builds that could be the preview, each once however many sources show it. Skipped ones are given only where
 * there are no others, and a job's record without a URL only where no host has announced a build.
 * Deployments come first in `seen`.
 */
export function candidatesAmong(seen: Build[], wanted: Wanted): Build[] {
  const refused = seen.filter((build) => objectionTo(build, wanted) !== undefined);
  // One status speaks for all of a project's builds of the commit, so it may be about one that is not wanted.
  const isShared = (build: Build): boolean =>
    build.host?.urlIn === 'deployment' &&
    build.source === 'status' &&
    refused.some((other) => other.source === 'deployment' && !other.doubtful && isSameBuild(build, other));
  const accepted = seen.filter((build) => !refused.includes(build) && !isShared(build));
  const views: Build[][] = [];
  for (const build of accepted.filter(({ doubtful }) => !doubtful)) {
    const same = views.find((group) => group.every((other) => isSameBuild(build, other)));
    if (same) same.push(build);
    else views.push([build]);
  }
  const all = views.map((group) => group.reduce(better));
  // An environment that is called just "production" wins over the others that are production too.
  const named = all.filter((build) => wanted.preview !== undefined && isNamed(build, wanted.preview));
  const builds = named.length > 0 ? named : all;
  const live = builds.filter(({ state }) => state !== 'skipped');
  if (live.length > 0) return live;

  // A job that is still running may yet deploy, unless it only shares its environment with the host that skipped.
  const ofJobs = accepted.filter(
    ({ doubtful, host }) => doubtful && !builds.some((skip) => host && skip.host === host),
  );
  const running = ofJobs.find(({ state }) => state === 'building');
  if (running) return [running];
  const ended = ofJobs.find(({ state }) => state !== 'ready') ?? ofJobs[0];
  return builds.length === 0 && ended ? [ended] : builds;
}
