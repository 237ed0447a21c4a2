const RULE =
  /^(?:\$ref|type|enum|const|format|pattern|required|not|if|contains|dependencies|propertyNames|multipleOf|(?:all|any|one)Of|\w*(?:[pP]roperties|[iI]tems|imum)|m(?:in|ax)Length)$/;

/** A schema without any rule passes every value. */
export const hasRule = (schema: object): boolean => Object.keys(schema).some((keyword) => RULE.test(keyword));
