import { mapOf } from './shapes/collections.js';
import { object, optional } from './shapes/object.js';
import { oneOf, text } from './shapes/scalars.js';

/** Postman converts whatever is stored in a variable to that variable's type. */
export const VARIABLE_TYPES = ['any', 'string', 'number', 'boolean'] as const;
export type VariableType = (typeof VARIABLE_TYPES)[number];

const names = mapOf(oneOf(...VARIABLE_TYPES));

export const scopes = object('"scopes"', {
  environmentName: optional(text, 'What pm.environment.name gives.'),
  environment: optional(names, 'The variables that start in pm.environment, each with its type.'),
  collection: optional(names, 'The variables that start in pm.collectionVariables, each with its type.'),
  globals: optional(names, 'The variables that start in pm.globals, each with its type.'),
});

/** The variable that holds a scope's value, where a stronger scope has one of the same name. */
export const shadowedName = (scope: string, name: string): string => `${scope}:${name}`;

export const withoutScope = (name: string): string => name.replace(/^(collection|globals):/, '');
