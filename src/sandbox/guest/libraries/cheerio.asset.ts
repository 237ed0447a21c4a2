import { load } from 'cheerio/lib/slim';

/** Postman's version can also be called itself, as in `cheerio(element)`. */
const empty = load('');

provide(Object.assign(empty, { load }));
