/** The language of the date, which Deno takes from the environment. */
import { assertEquals, assertStringIncludes } from "jsr:@std/assert@1.0.19";
import { test } from "../rig/command.ts";
import { play } from "../rig/play.ts";

/** The date on the screen after the key `d`. */
async function dateUnder(LC_ALL: string) {
  const { frames, code } = await play("", {
    events: [[100, "d"], [200, "q"]],
  }, { LC_ALL });
  assertEquals(code, 0, LC_ALL);
  return frames.at(-1)!.lines[1];
}

const ENGLISH = "Tuesday, May 5, 2026";

test("the date is in the user's language, with or without a modifier", async () => {
  for (
    const [locale, date] of [
      ["de_DE.UTF-8", "Dienstag, 5. Mai 2026"],
      ["de_DE@euro", "Dienstag, 5. Mai 2026"],
      ["fr_BE.ISO-8859-15@euro", "mardi 5 mai 2026"],
      ["en_IE@euro", "Tuesday 5 May 2026"],
      ["sr_RS", "уторак, 5. мај 2026."],
      ["sr_RS@latin", "utorak, 5. maj 2026."],
      ["sr_RS.UTF-8@latin", "utorak, 5. maj 2026."],
      ["uz_UZ@cyrillic", "сешанба, 05 май, 2026"],
      ["en_IE@cyrillic", "Tuesday 5 May 2026"],
    ]
  ) {
    assertEquals(await dateUnder(locale), date, locale);
  }
});

test("the date is English where Deno lacks the language, or its months", async () => {
  for (
    const locale of [
      "is_IS",
      "eu_ES@euro",
      "be_BY@latin",
      "bs_BA",
      "pa_IN",
      "sq_MK",
    ]
  ) {
    assertEquals(await dateUnder(locale), ENGLISH, locale);
  }
});

test("the date is English where the locale names no language", async () => {
  for (const locale of ["UTF-8", "none", "@euro", ""]) {
    assertEquals(await dateUnder(locale), ENGLISH, locale);
  }
});

test("a pattern's names fall back to English too", async () => {
  for (const LC_ALL of ["sq_MK", "uz_UZ", "UTF-8"]) {
    const { writes } = await play("-f %A,%B", { piped: true }, { LC_ALL });
    assertEquals(writes[0].text, "10:00:00 Tuesday,May\n", LC_ALL);
  }
});

test("--locale takes C and POSIX for English, as the environment does", async () => {
  const dateBy = async (options: string, LC_ALL: string) => {
    const line = `-f %A,%B,%x,%c ${options}`;
    const { writes } = await play(line, { piped: true }, { LC_ALL });
    return writes[0].text;
  };
  for (const name of ["C", "POSIX", "C.UTF-8"]) {
    const date = await dateBy(`--locale ${name}`, "de_DE.UTF-8");
    assertStringIncludes(date, "Tuesday,May");
    assertEquals(date, await dateBy("", name), name);
  }
});
