import type { Area } from '../area.ts';
import { COMMON_VALUES, strings, words } from '../common-values.ts';

const tagged = (tags: string): string[] => words(tags).map((tag) => `Locale.forLanguageTag("${tag}")`);

const LOCALES = [
  ...COMMON_VALUES.Locale,
  ...words('Locale.UK Locale.TAIWAN'),
  ...tagged('de-CH ar-EG sv-SE sr-Latn-RS iw hi-IN-u-nu-deva en-US-POSIX fr-u-attr-cu-jpy-rg-chzzzz-x-own und-AQ'),
  ...['new Locale("th", "TH", "TH")', 'new Locale("no", "NO", "NY")', 'new Locale("pt_BR", "Brazil", "a b")'],
];
const PARTS = strings('', 'en', 'DE', 'iw', 'Latn', '419', 'nu', 'arab', 'POSIX', 'de-CH-1996', 'en_US', 'x-a', 'é');
const FORMATS = strings('', 'plain', '%s and %s', '%2$5s|%<-5S|', '%,08d', '%.2f%n', '%b %h', '%', '%q', '%%');
const NUMBERS = strings('', '12', '-1,234.5', '1.234,5', '50%', '$3', '1E3', '∞', '١٢', 'x');
const CURRENCIES = words('USD JPY EUR XAU').map((code) => `Currency.getInstance("${code}")`);
const SYMBOLS = LOCALES.map((each) => `new DecimalFormatSymbols(${each})`);

const constants = (type: string, names: string): string[] => words(names).map((name) => `${type}.${name}`);

const DECIMAL_FORMATS = [
  'new DecimalFormat()',
  'new DecimalFormat("\\u00a4#,##0.00;(#)")',
  ...LOCALES.slice(5, 10).map((each) => `new DecimalFormat("0.0E0%", new DecimalFormatSymbols(${each}))`),
];

const HELPERS = `
  static class Sink extends OutputStream {
    public void write(int value) { log("write", value); }
    public void flush() { log("flush"); }
    public void close() throws IOException { throw new IOException("unclosed"); }
  }
`;

export const locale: Area = {
  name: 'locale',
  owns: /^java\.(text|time)\.|^java\.util\.(Locale|Format|Currency|TimeZone)|^sun\.(util|text)\./,
  helpers: HELPERS,
  reset: 'Locale.setDefault(Locale.US);',
  reachedThrough: { 'sun.util.locale.BaseLocale': ['java.util.Locale$Builder'] },
  uncalled: {
    'it reaches the disk; tests/java/files calls it': ['new Formatter(String*', 'new Formatter(File*'],
    'it is an enum of ours with nothing but its constants': ['Formatter.BigDecimalLayoutForm.*(*'],
    'the patch leaves it alone, and it needs no locale data': [
      ...words('now from is* range get* with truncatedTo plus* minus* query adjustInto until at* compareTo').map(
        (name) => `Instant.${name}(*`,
      ),
      ...['*Format.format*FieldPosition)', '*Format.formatToCharacterIterator(*', '*Format.parse*ParsePosition)'],
      ...words('*Format.set* *Format.is* *Format.get*Digits() *Format.get*fix() *Format.getRoundingMode()'),
    ],
    'the rules and names of time zones are left out': ['ZoneId.*', 'TimeZone.*'],
    'it is called as a member of NumberFormat': ['DecimalFormat.get*Instance(*'],
    'its order is that of a hash set; tests/java/locales has its contents': [
      '*.getAvailable*()',
      '*.available*()',
      'Locale.getISOCountries(Locale.IsoCountryCode)',
    ],
    'it holds the identity hash code of a Currency': ['DecimalFormatSymbols.hashCode()'],
  },
  accepted: [
    {
      documented: 'display names in English only',
      members: ['Locale.getDisplay*(Locale)'],
      when: /operand 0 again.*\n.*\n.*only in English/,
    },
  ],
  shown: {
    Formatter: 'List.of(String.valueOf(it.locale()), it.out() instanceof StringBuilder ? it.toString() : "")',
    NumberFormat: 'it.format(-1234567.891)',
    DecimalFormatSymbols: `new DecimalFormat("\\u00a4\\u00a4\\u00a4#,##0.0E0\\u2030", it).format(-1234.5)`,
    'Locale.Builder': 'it.build()',
    OutputStream: '"a stream"',
    Writer: '"a writer"',
  },
  values: {
    Locale: LOCALES,
    String: PARTS,
    'Locale.Builder': LOCALES.slice(0, 15).map((each) => `new Locale.Builder().setLocale(${each})`),
    'Locale.Category': constants('Locale.Category', 'DISPLAY FORMAT'),
    'Locale.FilteringMode': constants('Locale.FilteringMode', 'AUTOSELECT_FILTERING EXTENDED_FILTERING'),
    'NumberFormat.Style': constants('NumberFormat.Style', 'SHORT LONG'),
    'Normalizer.Form': constants('Normalizer.Form', 'NFC NFKD'),
    List: ['Locale.LanguageRange.parse("de-*;q=0.5,he,en")'],
    Collection: ['List.of(Locale.UK, Locale.GERMANY)'],
    Currency: CURRENCIES,
    DecimalFormatSymbols: SYMBOLS,
    DecimalFormat: DECIMAL_FORMATS,
    NumberFormat: LOCALES.slice(0, 10).map((each) => `NumberFormat.getCurrencyInstance(${each})`),
    Appendable: ['new StringBuilder("sb")', 'new PrintStream(new Sink())'],
    PrintStream: ['new PrintStream(new Sink())'],
    OutputStream: ['new Sink()'],
    Formatter: [
      ...['new Formatter()', 'new Formatter(Locale.FRANCE)', 'new Formatter((Locale) null)'],
      ...['new Formatter(new Sink()).format("held")', 'with(new Formatter(), it -> it.close())'],
    ],
    Instant: [
      ...constants('Instant', 'EPOCH MIN MAX'),
      ...words('-1,5 60,0 61,120000000 -62167219201L,1000 253402300800L,0').map((at) => `Instant.ofEpochSecond(${at})`),
    ],
  },
  valuesFor: [
    { members: ['Formatter.format(*'], values: { String: FORMATS } },
    { members: ['new Formatter(*'], values: { String: strings('UTF-8', 'UTF-16', 'nonesuch') } },
    { members: ['*Format.parse*'], values: { String: NUMBERS } },
    { members: ['new DecimalFormat(*', '*Format.apply*'], values: { String: strings('', '#,##0.0#', '0%;', '#.#.#') } },
    {
      members: ['Currency.getInstance(*', '*.setInternational*'],
      values: { String: strings('CHF', 'chf', 'CHX', '') },
    },
    { members: ['Locale.*Tag*(List*'], values: { Collection: ['List.of("de-CH", "iw")'] } },
    { members: ['Instant.parse(*'], values: { CharSequence: strings('2020-02-29T23:59:60.5Z', '2020') } },
    { members: ['Normalizer.*'], values: { CharSequence: strings('', 'only ASCII') } },
    { members: ['*.getDisplay*(Locale)'], values: { '#1': words('Locale.US Locale.UK Locale.ROOT') } },
  ],
};
