import { describe, expect, it } from 'vitest';
import { DYNAMIC_VARIABLES } from '../../src/sandbox/dynamic-variables.js';
import { run } from '../support/command.js';
import { serve } from '../support/server.js';
import { collection, importing, item, json } from './support.js';

const ISO_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

/** The first row that matches a name says what its value looks like. */
const SHAPES: [names: RegExp, value: RegExp][] = [
  [/guid|UUID/, /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/],
  [/timestamp/, /^\d{10}$/],
  [/isoTimestamp|Date/, ISO_TIME],
  [/Int$/, /^(\d{1,3}|1000)$/],
  [/Boolean/, /^(true|false)$/],
  [/AlphaNumeric/, /^[a-z\d]$/],
  [/Password/, /^[A-Za-z\d]{15}$/],
  [/Email/, /^[a-z\d]+@example\.com$/],
  [/FullName/, /^[A-Z][a-z]+ [A-Z][a-z]+$/],
  [/PhoneNumber/, /^(\d\d-)?\d{3}-555-\d{4}$/],
  [/Price/, /^\d+\.\d\d$/],
  [/Iban/, /^DE\d{20}$/],
  [/itude/, /^-?\d{1,3}\.\d{4}$/],
  [/HexColor/, /^#[\da-f]{6}$/],
  [/IP$/, /^\d{1,3}(\.\d{1,3}){3}$/],
  [/IPV6/, /^[\da-f]{4}(:[\da-f]{4}){7}$/],
  [/MACAddress/, /^[\da-f]{2}(:[\da-f]{2}){5}$/],
  [/Semver/, /^\d\.\d\.\d$/],
  [/(Url|Image)$/, /^https:\/\/example\.com\/\w+$/],
  [/DataUri/, /^data:image\/svg/],
  [/UserAgent/, /^Mozilla\/5\.0 \(/],
  [/CurrencySymbol/, /^(\$|kr|R)$/],
  [/./, /^[\w/][\w ./-]*$/],
];

describe("Postman's dynamic variables", () => {
  it('gives every name a value of the same shape in a URL and in a script', async () => {
    const { url, requests } = await serve();
    const names = [...DYNAMIC_VARIABLES.keys()];
    expect(names).toHaveLength(118);
    // The script builds each placeholder as it runs, so that the importer cannot have filled it.
    const before = `for (const name of ${JSON.stringify(names)})
      pm.request.url.query.add({ key: 'script', value: encodeURIComponent(pm.variables.replaceIn('{{' + name + '}}')) });`;
    // Postman pastes a value into a URL as it is, where a colour's `#` would start the fragment. So that one goes in a header.
    const requestFor = (name: string) =>
      name === '$randomHexColor'
        ? { url: `${url}/header`, header: [{ key: 'url', value: `{{${name}}}` }] }
        : `${url}/url?url={{${name}}}`;
    const source = collection([
      ...names.map((name) => item(name, requestFor(name))),
      item('Script', `${url}/script`, { before }),
    ]);
    const { code, text } = await run({ 'postman.json': json(source) }, { args: ['postman.json'] });
    expect(code, text).toBe(0);
    expect(text).not.toContain('random word');

    for (const place of ['url', 'script']) {
      const values = requests.flatMap(
        ({ headers, query }) => (headers[place] as string | undefined) ?? query.getAll(place),
      );
      expect(values).toHaveLength(names.length);
      for (const [index, name] of names.entries()) {
        const [, shape = /(?!)/] = SHAPES.find(([pattern]) => pattern.test(name)) ?? [];
        expect(values[index], `${name} in a ${place}`).toMatch(shape);
      }
      const timeOf = (name: string) => Date.parse(values[names.indexOf(name)] ?? '');
      expect(timeOf('$randomDatePast')).toBeLessThan(timeOf('$isoTimestamp'));
      expect(timeOf('$randomDateFuture')).toBeGreaterThan(timeOf('$isoTimestamp'));
    }
  });

  it('warns on import of a name that Postman does not have', async () => {
    const source = collection([item('Odd', 'http://127.0.0.1/{{$randomNonsense}}')]);
    const { stdout, stderr } = await importing({ 'postman.json': json(source) });
    expect(stdout + stderr).toContain('{{$randomNonsense}} is replaced by a random word');
  });
});
