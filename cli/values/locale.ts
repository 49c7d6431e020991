/** Reads the value of `--locale`. */
import {
  localeForDates,
  POSIX_LOCALE,
  supportedLocale,
} from "../time/date_language.ts";
import { ifValid, refuse } from "./refusal.ts";

/** `pt-BR`, or as in `LANG`: `pt_BR.UTF-8`, `sr_RS@latin` or `C`. */
export function readLocale(text: string): string {
  const tag = text.trim().replace(/[.@].*/, "").replaceAll("_", "-");
  if (["C", "POSIX"].includes(tag.toUpperCase())) return POSIX_LOCALE;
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
