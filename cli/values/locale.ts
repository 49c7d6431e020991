/** Reads the language of the date. */
import { supportedLocale } from "../time/dates.ts";
import { ifValid, refuse } from "./refusal.ts";

/** `pt-BR`, or `pt_BR.UTF-8` as in `LANG`. */
export function readLocale(text: string): string {
  const tag = text.trim().replace(/[.@].*/, "").replaceAll("_", "-");
  const locale = supportedLocale(tag);
  if (locale) return locale;
  const names = new Intl.DisplayNames("en", {
    type: "language",
    fallback: "none",
  });
  const language = ifValid(() => names.of(tag.split("-")[0]));
  if (language) {
    refuse(`Deno lacks ${language}, so use another language, such as en`);
  }
  refuse("use a language tag such as de or pt-BR");
}
