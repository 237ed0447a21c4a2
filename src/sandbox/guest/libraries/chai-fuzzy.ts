/** The assertions of the chai-fuzzy plug-in, which compare by value. */
export const fuzzy: Chai.ChaiPlugin = ({ Assertion, assert }, util) => {
  const equal = (util as unknown as { eql: (a: unknown, b: unknown) => boolean }).eql;
  const checks: Record<string, [wording: string, holds: (actual: unknown, expected: unknown) => boolean]> = {
    like: ['be like', equal],
    jsonOf: ['be the JSON of', (actual, expected) => equal(actual, JSON.parse(JSON.stringify(expected)))],
    containOneLike: [
      'contain one like',
      (actual, expected) => Object.values(actual as object).some((item) => equal(item, expected)),
    ],
  };

  for (const [name, [wording, holds]] of Object.entries(checks)) {
    function check(this: Chai.AssertionStatic, expected: unknown): void {
      const positive = `expected #{this} to ${wording} #{exp}`;
      const negative = `expected #{this} not to ${wording} #{exp}`;
      this.assert(holds(this._obj, expected), positive, negative, expected, this._obj);
    }
    const checkOn = (assertion: Chai.Assertion, expected: unknown): void =>
      check.call(assertion as unknown as Chai.AssertionStatic, expected);
    Assertion.addMethod(name, check);
    Object.assign(assert, {
      [name]: (actual: unknown, expected: unknown, message?: string) =>
        checkOn(new Assertion(actual, message), expected),
      [`not${name.charAt(0).toUpperCase()}${name.slice(1)}`]: (actual: unknown, expected: unknown, message?: string) =>
        checkOn(new Assertion(actual, message).not, expected),
    });
  }
};
