/** Reads the language of the date. */
import { localeForDates, supportedLocale } from "../time/locales.ts";
import { ifValid, refuse } from "./refusal.ts";

/** `pt-BR`, or as in `LANG`: `pt_BR.UTF-8` or `sr_RS@latin`. */
export function readLocale(text: string): string {
  const tag = text.trim().replace(/[.@].*/, "").replaceAll("_", "-");
  const modifier = /@(?<name>\w+)/.exec(text)?.groups?.name.toLowerCase();
  const supported = supportedLocale(tag);
  if (supported) return localeForDates(supported, modifier);
  const names = new Intl.DisplayNames("en", {
    type: "language",
    fallback: "none",
  });
  const language = ifValid(() => names.of(new Intl.Locale(tag).language));
  if (language) {
    refuse(`Deno lacks ${language}, so use another language, such as en`);
  }
  refuse("use a language tag such as de or pt-BR");
}
