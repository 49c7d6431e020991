/** Chooses the language that dates are written in. */

/** Our tag for `C` and `POSIX`: American English, with their `%x` and `%c`. */
export const POSIX_LOCALE = "en-US-x-posix";

/** Deno's form of a language tag, if the tag is valid and Deno claims it. */
export function supportedLocale(tag: string): string | undefined {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag).at(0);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The modifiers that name a script, as in `sr_RS@latin`. */
const SCRIPTS = new Map([["latin", "Latn"], ["cyrillic", "Cyrl"]]);

function withScript(locale: string, modifier: string): string {
  const script = SCRIPTS.get(modifier);
  if (!script) return locale;
  const wanted = new Intl.Locale(locale, { script }).toString();
  // Deno drops a script that it lacks, and the region too: `en-Cyrl-GB` is `en`.
  const { locale: given } = new Intl.DateTimeFormat(wanted).resolvedOptions();
  return given.includes(script) ? wanted : locale;
}

/** Deno claims some languages, such as Bosnian, whose January is `M01`. */
function hasMonths(locale: string): boolean {
  const month = {
    month: "long",
    calendar: "gregory",
    timeZone: "UTC",
  } as const;
  return new Intl.DateTimeFormat(locale, month).format(0) !== "M01";
}

/** A supported locale in its modifier's script, or English if it lacks months. */
export function localeForDates(supported: string, modifier = ""): string {
  const locale = withScript(supported, modifier);
  return hasMonths(locale) ? locale : "en";
}

export function userLocale(): string {
  const { locale } = new Intl.DateTimeFormat().resolvedOptions();
  // Deno turns `de_DE@euro` into `de-DE-x-lvariant-euro`, and then rejects that.
  const supported = supportedLocale(locale.replace(/-x-.*/, ""));
  // It turns `sr_RS@latin` into `sr-RS-latin`, and then ignores the `latin`.
  const modifier = locale.split("-").at(-1);
  return supported ? localeForDates(supported, modifier) : "en";
}
