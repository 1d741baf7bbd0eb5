// The browser's formatters. Making one is slow, so each is made once.

function remembered<Options, Formatter>(Kind: new (locale?: Intl.LocalesArgument, options?: Options) => Formatter) {
  const made = new Map<string, Formatter>();
  return (locale?: Intl.LocalesArgument, options?: Options): Formatter => {
    const key = options ? `${locale} ${JSON.stringify(options)}` : String(locale);
    const formatter = made.get(key) ?? new Kind(locale, options);
    made.set(key, formatter);
    return formatter;
  };
}

export const formatters = {
  getNumberFormat: remembered<Intl.NumberFormatOptions, Intl.NumberFormat>(Intl.NumberFormat),
  getDateTimeFormat: remembered<Intl.DateTimeFormatOptions, Intl.DateTimeFormat>(Intl.DateTimeFormat),
  getPluralRules: remembered<Intl.PluralRulesOptions, Intl.PluralRules>(Intl.PluralRules),
  getListFormat: remembered<Intl.ListFormatOptions, Intl.ListFormat>(Intl.ListFormat),
};
