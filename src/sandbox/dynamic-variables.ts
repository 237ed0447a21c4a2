// Postman's dynamic variables, such as {{$guid}}. The importer turns each part into an expression, and the sandbox draws
// a value for it, so a name works the same in a request and in a script. The vocabularies are smaller than Postman's.

/** A part of a value that is made anew at each use. `letters` are in lower case, and include digits as `mixedCase` does. */
export type GeneratedPart =
  | { kind: 'uuid' | 'timestamp' | 'now' | 'boolean' }
  | { kind: 'letters' | 'mixedCase' | 'hex'; length: number }
  | { kind: 'integer' | 'secondsFromNow'; min: number; max: number }
  | { kind: 'choice'; choices: string[] };

export type ValuePart = string | GeneratedPart;

const between = (min: number, max: number): GeneratedPart => ({ kind: 'integer', min, max });
const letters = (length: number): GeneratedPart => ({ kind: 'letters', length });
const hex = (length: number): GeneratedPart => ({ kind: 'hex', length });
const secondsFromNow = (min: number, max: number): GeneratedPart => ({ kind: 'secondsFromNow', min, max });
const oneOf = (words: string): GeneratedPart => ({ kind: 'choice', choices: words.split(' ') });

const repeated = (part: GeneratedPart, count: number, separator: string): ValuePart[] =>
  Array.from({ length: count }, () => [separator, part])
    .flat()
    .slice(1);

const DAY = 86_400;
const firstName = oneOf('Ada Ben Cleo Dev Eva Finn');
const lastName = oneOf('Berg Costa Diaz Ito Khan Novak');
export const randomWord = letters(8);
const word = oneOf('anchor bridge cable delta ember field garden harbor island jacket kernel ladder meadow needle');
/** Two words in one give about two hundred choices, so that names made of them seldom clash. */
const compound = [word, word];
const threeWords = [word, ' ', word, ' ', word];

/** Each row has the names that follow `$random`, with spaces between them, and the parts of their value. */
const RANDOM_VARIABLES: [names: string, parts: ValuePart[]][] = [
  ['UUID', [{ kind: 'uuid' }]],
  ['Int', [between(0, 1000)]],
  ['Boolean', [{ kind: 'boolean' }]],
  ['AlphaNumeric', [letters(1)]],
  ['Password', [{ kind: 'mixedCase', length: 15 }]],
  ['Email ExampleEmail', [letters(10), '@example.com']],
  ['FirstName', [firstName]],
  ['LastName', [lastName]],
  ['FullName', [firstName, ' ', lastName]],
  ['NamePrefix', [oneOf('Dr. Mr. Ms.')]],
  ['NameSuffix', [oneOf('Jr. Sr. PhD')]],
  ['UserName', ['user_', randomWord]],
  ['PhoneNumber', [between(200, 999), '-555-', between(1000, 9999)]],
  ['PhoneNumberExt', [between(10, 99), '-', between(200, 999), '-555-', between(1000, 9999)]],
  ['Price', [between(1, 999), '.00']],
  ['BankAccount', [between(10_000_000, 99_999_999)]],
  ['CreditCardMask', [between(1000, 9999)]],
  ['CurrencyCode', [oneOf('EUR GBP JPY USD')]],
  ['CurrencyName', [oneOf('Euro Peso Rupee Yen')]],
  ['CurrencySymbol', [oneOf('$ kr R')]],
  ['BankAccountIban', ['DE', between(10, 99), ...repeated(between(100_000, 999_999), 3, '')]],
  ['BankAccountBic', ['TEST', oneOf('FR GH JP PE'), between(20, 99)]],
  ['Bitcoin', ['1', { kind: 'mixedCase', length: 30 }]],
  ['CompanySuffix', [oneOf('Group Inc LLC')]],
  ['DatabaseColumn', [oneOf('id name status title')]],
  ['DatabaseType', [oneOf('boolean date int text')]],
  ['DatabaseCollation', [oneOf('ascii_bin utf8_bin utf8_general_ci')]],
  ['DatabaseEngine', [oneOf('CSV InnoDB MEMORY')]],
  ['FileType CommonFileType', [oneOf('audio image text video')]],
  ['ImageDataUri', ['data:image/svg+xml,%3Csvg%20xmlns=%22http://www.w3.org/2000/svg%22/%3E']],
  ['UserAgent', ['Mozilla/5.0 (X11; Linux x86_64) Gecko/20100101 Firefox/', between(100, 140), '.0']],
  ['TransactionType', [oneOf('deposit invoice payment withdrawal')]],
  ['City', [oneOf('Accra Lima Lyon Osaka Perth')]],
  ['Country', [oneOf('France Ghana Japan Peru')]],
  ['CountryCode', [oneOf('FR GH JP PE')]],
  ['Locale', [oneOf('de en fr ja')]],
  ['StreetName', [lastName, ' Street']],
  ['StreetAddress', [between(1, 9999), ' ', lastName, ' Street']],
  ['Latitude', [between(-89, 89), '.', between(1000, 9999)]],
  ['Longitude', [between(-179, 179), '.', between(1000, 9999)]],
  ['Color', [oneOf('blue green red white yellow')]],
  ['HexColor', ['#', hex(6)]],
  ['IP', repeated(between(1, 254), 4, '.')],
  ['IPV6', repeated(hex(4), 8, ':')],
  ['MACAddress', repeated(hex(2), 6, ':')],
  ['Semver', repeated(between(0, 9), 3, '.')],
  ['Protocol', [oneOf('http https')]],
  ['DomainName', [randomWord, '.example.com']],
  ['DomainSuffix', [oneOf('com net org')]],
  [
    'Url ImageUrl AvatarImage AbstractImage AnimalsImage BusinessImage CatsImage CityImage',
    ['https://example.com/', randomWord],
  ],
  [
    'FashionImage FoodImage NatureImage NightlifeImage PeopleImage SportsImage TransportImage',
    ['https://example.com/', randomWord],
  ],
  ['DatePast', [secondsFromNow(-365 * DAY, -DAY)]],
  ['DateRecent', [secondsFromNow(-DAY, -1)]],
  ['DateFuture', [secondsFromNow(DAY, 365 * DAY)]],
  ['Weekday', [oneOf('Monday Tuesday Wednesday Thursday Friday')]],
  ['Month', [oneOf('January April July October')]],
  ['FileExt CommonFileExt', [oneOf('gif pdf png txt')]],
  ['FileName CommonFileName', [randomWord, '.txt']],
  ['FilePath DirectoryPath', ['/tmp/', randomWord]],
  ['MimeType', [oneOf('application/pdf image/png text/plain')]],
  ['LoremSlug', repeated(word, 3, '-')],
  ['JobTitle', [oneOf('Analyst Architect Designer Editor Engineer Planner')]],
  ['CompanyName', [lastName, ' and ', lastName]],
  ['Department', [oneOf('Books Clothing Garden Music Sports Tools')]],
  ['Words Phrase CatchPhrase Bs ProductName BankAccountName LoremWords', threeWords],
  ['LoremSentence LoremSentences LoremParagraph LoremParagraphs LoremText LoremLines', ['The ', ...threeWords, '.']],
  ['Word LoremWord DomainWord Noun Verb Ingverb Adjective Abbreviation', compound],
  ['Product ProductAdjective ProductMaterial JobArea JobDescriptor JobType', compound],
  ['BsAdjective BsBuzz BsNoun CatchPhraseAdjective CatchPhraseDescriptor CatchPhraseNoun', compound],
];

/** The parts of each variable's value, by its whole name, such as `$randomEmail`. */
export const DYNAMIC_VARIABLES: ReadonlyMap<string, ValuePart[]> = new Map<string, ValuePart[]>([
  ['$guid', [{ kind: 'uuid' }]],
  ['$timestamp', [{ kind: 'timestamp' }]],
  ['$isoTimestamp', [{ kind: 'now' }]],
  ...RANDOM_VARIABLES.flatMap(([names, parts]) =>
    names.split(' ').map((name): [string, ValuePart[]] => [`$random${name}`, parts]),
  ),
]);

/** Whether the name is written like a dynamic variable, even if the table lacks it. */
export const looksDynamic = (name: string): boolean => /^\$random\w+$/.test(name);
