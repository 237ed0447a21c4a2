/** Newman and Bruno have Chai 4, so a test fails there if it uses what later versions added. */
export const chaiFour: Chai.ChaiPlugin = ({ Assertion, assert }) => {
  for (const name of ['containSubset', 'iterable', 'callable']) Reflect.deleteProperty(Assertion.prototype, name);
  const later = [
    'containSubset',
    'containsSubset',
    'doesNotContainSubset',
    'isIterable',
    'isCallable',
    'isNotCallable',
  ];
  for (const name of later) Reflect.deleteProperty(assert, name);
};
