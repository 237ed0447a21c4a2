/** The helpers that a template may call, by the file in src/steps/mock/blazemeter/ that must supply them. */
export const HELPER_NAMES = {
  text: [
    'abbreviate',
    'base64',
    'capitalize',
    'capitalizeFirst',
    'center',
    'cut',
    'defaultIfEmpty',
    'join',
    'ljust',
    'lower',
    'replace',
    'rjust',
    'size',
    'slugify',
    'stripTags',
    'substring',
    'trim',
    'upper',
    'urlEncode',
    'yesno',
  ],
  logic: ['eq', 'neq', 'gt', 'gte', 'lt', 'lte', 'and', 'or', 'not', 'contains', 'matches'],
  data: ['assign', 'formData', 'jsonPath', 'math', 'regexExtract', 'soapXPath', 'xPath'],
  date: ['date', 'dateFormat', 'parseDate', 'truncateDate'],
  format: ['isEven', 'isOdd', 'numberFormat', 'stringFormat', 'stripes', 'wordWrap'],
  json: ['array', 'arrayJoin', 'formatJson', 'jsonMerge', 'parseJson', 'range', 'toJson', 'val'],
  generated: ['now', 'pickRandom', 'randomDecimal', 'randomInt', 'randomValue'],
  // These are Handlebars' own, less `log`; `raw` only marks a value.
  builtIn: ['if', 'unless', 'each', 'with', 'lookup', 'raw'],
} as const;

export type HelperName<Group extends keyof typeof HELPER_NAMES> = (typeof HELPER_NAMES)[Group][number];
