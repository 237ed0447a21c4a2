import type Moment from 'moment';
// @ts-expect-error The file has no declarations of its own.
import untyped from 'moment/min/moment-with-locales.js';
import { sibling } from './sibling.js';

const withLocales = untyped as typeof Moment;

provide((name: string) => {
  if (!withLocales.locales().includes(name)) return;
  const { _config: config } = withLocales.localeData(name) as unknown as { _config: Moment.LocaleSpecification };
  sibling<typeof Moment>('moment').defineLocale(name, { ...config, parentLocale: undefined });
});
