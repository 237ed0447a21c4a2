import { isSameSite, isUpgrade } from '../run/targets.js';

/** The base URLs of the two builds that are compared, those of their services included. */
export interface Sides {
  target: string[];
  reference: string[];
}

const folderOf = (url: string): string => (URL.parse(url)?.pathname ?? '').replace(/\/*$/, '/');

export const isSamePlace = (a: string, b: string): boolean => isSameSite(a, b) && folderOf(a) === folderOf(b);

/** Whose URL this is. Where both are on one host, the longer base path decides, and the rest is the reference's. */
export function sideOf(url: string, { target, reference }: Sides): keyof Sides | undefined {
  const onSite = (bases: string[]): string[] => bases.filter((base) => isSameSite(base, url));
  const [targets, references] = [onSite(target), onSite(reference)];
  if (references.length === 0) {
    if (targets.length > 0) return 'target';
    if (reference.some((base) => isUpgrade(base, url))) return 'reference';
    return target.some((base) => isUpgrade(base, url)) ? 'target' : undefined;
  }
  const depthIn = (bases: string[]): number =>
    Math.max(0, ...bases.map(folderOf).map((folder) => (folderOf(url).startsWith(folder) ? folder.length : 0)));
  return depthIn(targets) > depthIn(references) ? 'target' : 'reference';
}
