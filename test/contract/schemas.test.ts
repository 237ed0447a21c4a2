import { describe, expect, test } from 'vitest';
import { dedent, type Files } from '../support/project.js';
import { runCases } from './cases.js';

/** Each of `schemas` is the answer of the operation of its name. A case is that name and a body. */
async function faultsOf(
  version: string,
  schemas: string,
  bodies: Record<string, [string, unknown]>,
  files: Files = {},
) {
  const operations = [...new Set(Object.values(bodies).map(([name]) => name))].map((name) => {
    const schema = `{ $ref: '#/components/schemas/${name}' }`;
    return `  /${name}: { get: { responses: { 200: { content: { application/json: { schema: ${schema} } } } } } }`;
  });
  const components = dedent(schemas).replace(/^/gm, '    ');
  const api = [`openapi: ${version}`, 'paths:', ...operations, 'components:', '  schemas:', components].join('\n');
  const cases = Object.entries(bodies).map(([key, [name, body]]) => [key, { request: `GET /${name}`, body }]);
  return runCases({ 'api.yaml': api, ...files }, Object.fromEntries(cases));
}

describe.concurrent('a body', () => {
  test('has each wrong member named, at the line of its rule', async () => {
    const schemas = `
      Order:
        type: object
        required: [id, password]
        additionalProperties: false
        properties:
          id: { type: integer, format: int64, maximum: 9007199254740993 }
          password: { type: string, writeOnly: true }
          note: { type: string, nullable: true, enum: [gift] }
          total: { type: number, minimum: 0, exclusiveMinimum: true }
          placed: { type: string, format: date-time }
          nullable: { type: string, format: own-format, pattern: '^[\\w\\-\\_]+$' }
          parent:
            nullable: true
            allOf: [$ref: '#/components/schemas/Order']
          lines:
            type: array
            items: { $ref: './parts/line.json' }
      Account:
        allOf:
          - $ref: '#/components/schemas/Login'
          - required: [pin]
      Login:
        properties:
          pin: { $ref: '#/components/schemas/Pin' }
      Pin: { type: string, writeOnly: true }
    `;
    const files = {
      'parts/line.json': '{\n"properties": {\n"sku": { "$ref": "common.yaml#/a~1b" }\n}\n}',
      'parts/common.yaml': 'a/b:\n  type: string',
    };
    const { faults, results, text, json } = await faultsOf(
      '3.0.3',
      schemas,
      {
        good: ['Order', { id: 1, note: null, total: 0.5, nullable: 'a-b', parent: { id: 2, parent: null }, lines: [] }],
        largest: ['Order', '{"id": 9007199254740993}'],
        account: ['Account', {}],
        several: ['Order', { total: 0, placed: 'today', extra: 1 }],
        tooLarge: ['Order', '{"id": 9007199254740994}'],
        leak: ['Account', { pin: '4711' }],
        nested: ['Order', { id: 1, parent: { id: null } }],
        otherFile: ['Order', { id: 1, lines: [{ sku: 'a' }, { sku: 5 }] }],
        many: ['Order', { id: 1, lines: Array(500).fill({ sku: 5 }) }],
      },
      files,
    );
    const { many, ...few } = faults;
    expect(few).toEqual({
      several: [
        '$.id is missing @ required: [id, password]',
        '$.extra is not allowed @ additionalProperties: false',
        expect.stringContaining('$.total is the number 0, expected more than 0 @ total:'),
        expect.stringContaining('$.placed is the text "today", expected the format date-time @ placed:'),
      ],
      tooLarge: [expect.stringContaining('$.id is the number 9007199254740994, expected at most 9007199254740993')],
      leak: ['$.pin is write-only, so no response may hold it @ Pin: { type: string, writeOnly: true }'],
      nested: [expect.stringContaining('$.parent.id is null, expected the type integer @ id:')],
      otherFile: ['$.lines[1].sku is the number 5, expected the type string @ type: string'],
    });
    expect(many).toHaveLength(11);
    expect(results.otherFile.assertions).toMatchObject([
      { file: 'test.flow.json', message: expect.stringContaining('The rule is at parts/common.yaml:2:3') },
    ]);
    expect(text).toContain('parts/common.yaml:2:3');
    expect(json).not.toContain('x-mark');
  });

  test('is checked against the alternative that its discriminator names', async () => {
    const schemas = `
      Pet:
        oneOf: [$ref: '#/components/schemas/Cat', $ref: '#/components/schemas/Dog', $ref: '#/components/schemas/Fish']
        discriminator: { propertyName: kind, mapping: { dog: '#/components/schemas/Dog' } }
        required: [name]
      Cat:
        allOf:
          - $ref: '#/components/schemas/Pet'
          - properties: { lives: { type: integer } }
      Dog: { required: [bark] }
      Fish: { properties: { kind: { enum: [carp, pike] } } }
      Id:
        oneOf: [{ type: integer }, { type: string, format: uuid }]
    `;
    const { faults } = await faultsOf('3.0.0', schemas, {
      cat: ['Pet', { kind: 'Cat', name: 'a', lives: 9 }],
      dog: ['Pet', { kind: 'dog', name: 'a', bark: true }],
      fish: ['Pet', { kind: 'pike', name: 'a' }],
      id: ['Id', 5],
      badCat: ['Pet', { kind: 'Cat', name: 'a', lives: 'many' }],
      namelessCat: ['Cat', { kind: 'Cat' }],
      badDog: ['Pet', { kind: 'dog', name: 'a' }],
      unknown: ['Pet', { kind: 'bird', name: 'a' }],
      badId: ['Id', '"x"'],
    });
    expect(faults).toEqual({
      badCat: [expect.stringContaining('$.lives is the text "many"')],
      namelessCat: ['$.name is missing @ required: [name]'],
      badDog: ['$.bark is missing @ Dog: { required: [bark] }'],
      unknown: [expect.stringMatching(/^\$.kind is the text "bird", expected one of .*"dog".* @ discriminator:/)],
      badId: [expect.stringMatching(/oneOf\n.*the type integer\n.*the format uuid @ oneOf:/)],
    });
  });

  test('follows JSON Schema 2020-12 in OpenAPI 3.1', async () => {
    const schemas = `
      Point:
        $ref: '#base'
        properties:
          label: { type: [string, 'null'] }
          old: { type: string, nullable: true }
          at: { prefixItems: [{ const: 1 }], items: false }
          next: { anyOf: [$ref: '#/components/schemas/Point', { type: 'null' }] }
        unevaluatedProperties: false
      Base:
        $anchor: base
        properties: { size: { exclusiveMinimum: 0 } }
    `;
    const { faults } = await faultsOf('3.1.0', schemas, {
      good: ['Point', { label: null, at: [1], size: 1, next: { next: null } }],
      old: ['Point', { old: null }],
      tuple: ['Point', { at: [2] }],
      extra: ['Point', { other: 1 }],
      optional: ['Point', { next: { label: 5 } }],
    });
    expect(faults).toEqual({
      old: [expect.stringContaining('$.old is null')],
      tuple: [expect.stringContaining('$.at[0] is the number 2, expected 1')],
      extra: ['$.other is not allowed @ unevaluatedProperties: false'],
      optional: [expect.stringContaining('$.next.label is the number 5, expected the type string or null')],
    });
  });
});
