type Method = (this: Chai.AssertionStatic, ...args: unknown[]) => unknown;

/** Runscope has Chai 1.9. This puts back what later versions renamed. */
export const chaiOne: Chai.ChaiPlugin = ({ Assertion, assert }, util) => {
  // `deep.property('a.b')` once meant a path.
  Assertion.overwriteMethod('property', (property: Method): Method => {
    return function (...args: unknown[]) {
      const [name] = args;
      const isPath = util.flag(this, 'deep') === true && typeof name === 'string' && /[.[]/.test(name);
      if (isPath && !(name in Object(this._obj))) util.flag(this, 'nested', true);
      return property.apply(this, args);
    };
  });
  Object.assign(assert, {
    deepProperty: assert.nestedProperty.bind(assert),
    notDeepProperty: assert.notNestedProperty.bind(assert),
    propertyNotVal: assert.notPropertyVal.bind(assert),
    deepPropertyNotVal: assert.notNestedPropertyVal.bind(assert),
  });
};
