import { settingFields, type RequestSettings } from './request/settings.js';
import { object, type Values } from './shapes/object.js';
import { joinSnapshotSettings } from './snapshot.js';
import { controlFields } from './steps/control.js';

const defaultFields = {
  ...settingFields,
  service: controlFields.service,
  retry: controlFields.retry,
  continueOnFailure: controlFields.continueOnFailure,
};

export type Defaults = Values<typeof defaultFields>;

export const defaults = object('"defaults"', defaultFields);

/** The inner settings win: headers name by name and `tls` key by key. Scripts add up, the outer first. */
export function withDefaults<T extends RequestSettings>(outer: Defaults, inner: T): Defaults & T {
  const merged: Defaults & T = { ...outer, ...inner };
  if (outer.headers && inner.headers) {
    const replaced = new Set(inner.headers.map(({ name }) => name.at.text.toLowerCase()));
    merged.headers = [
      ...outer.headers.filter(({ name }) => !replaced.has(name.at.text.toLowerCase())),
      ...inner.headers,
    ];
  }
  if (outer.tls && inner.tls) merged.tls = { ...outer.tls, ...inner.tls };
  if (outer.snapshot && inner.snapshot) merged.snapshot = joinSnapshotSettings(outer.snapshot, inner.snapshot);
  if (outer.before && inner.before) merged.before = [...outer.before, ...inner.before];
  if (outer.after && inner.after) merged.after = [...outer.after, ...inner.after];
  // An Authorization header and `auth` are two ways to say one thing.
  if (!inner.auth && inner.headers?.some(isAuthorization)) delete merged.auth;
  else if (inner.auth && !inner.headers?.some(isAuthorization)) {
    merged.headers = merged.headers?.filter((header) => !isAuthorization(header));
  }
  return merged;
}

function isAuthorization({ name }: NonNullable<Defaults['headers']>[number]): boolean {
  return name.at.text.toLowerCase() === 'authorization';
}
