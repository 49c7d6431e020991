import { assertEquals } from "jsr:@std/assert@1.0.19";
import { dateForms } from "../time/dates.ts";
import { wallAt } from "../time/wall_time.ts";
import { readPattern } from "./date_pattern.ts";
import { readLocale } from "./locale.ts";
import { readZone } from "./place/read_zone.ts";

function dateBy(
  pattern: string,
  locale: string,
  place = "UTC",
  when = "2026-05-05T13:04:09Z",
) {
  const [time, zone] = [Date.parse(when), readZone(place)];
  const dated = {
    time,
    wall: wallAt(time, zone),
    zone,
    locale: readLocale(locale),
  };
  return dateForms(dated, pattern ? readPattern(pattern) : undefined)[0];
}

Deno.test("dates, by language and by pattern", () => {
  for (
    const [locale, pattern, expected] of [
      ["en-GB", "", "Tuesday, 5 May 2026"],
      ["de_DE.UTF-8", "", "Dienstag, 5. Mai 2026"],
      ["de_DE@euro", "", "Dienstag, 5. Mai 2026"],
      ["en", "EEE d MMM yyyy", "Tue 5 May 2026"],
      ["FR", "EEEE d MMMM", "mardi 5 mai"],
      ["ru", "d MMMM", "5 мая"],
      ["ru", "MMMM yyyy", "май 2026"],
      ["ja", "MMMd日 EEE", "5月5日 火"],
      ["fa", "MMMM", "مه"],
      ["en", "dd.MM.yy HH:mm:ss h a", "05.05.26 13:04:09 1 PM"],
      ["en", "%A %d-%m-%Y", "Tuesday 05-05-2026"],
      ["de", "+%a, %-d. %B um %T", "Di, 5. Mai um 13:04:09"],
      ["en", "%F %-I:%M %p 100%%", "2026-05-05 1:04 PM 100%"],
      ["en", "'%d' HH MM/dd HH_mm", "%d 13 05/05 13_04"],
      ["en", "H時mm分", "13時04分"],
      ["en", "'Day' d, h 'o''clock' ''yy $& 5%", "Day 5, 1 o'clock '26 $& 5%"],
    ]
  ) {
    assertEquals(dateBy(pattern, locale), expected);
  }
});

Deno.test("a language whose months Deno lacks gives English", () => {
  for (const locale of ["bs", "az", "sq-MK", "uz_UZ@latin"]) {
    assertEquals(dateBy("", locale), "Tuesday, May 5, 2026", locale);
    assertEquals(dateBy("%d.%m.%Y", locale), "05.05.2026", locale);
  }
});

Deno.test("@latin and @cyrillic choose the script, if Deno has the language in it", () => {
  for (
    const [locale, expected] of [
      ["sr_RS", "уторак, 5. мај 2026."],
      ["sr_RS@latin", "utorak, 5. maj 2026."],
      ["sr_RS.UTF-8@Latin", "utorak, 5. maj 2026."],
      ["sr_ME@cyrillic", "уторак, 5. мај 2026."],
      ["uz_UZ@cyrillic", "сешанба, 05 май, 2026"],
    ]
  ) {
    assertEquals(dateBy("", locale), expected, locale);
  }
  for (const locale of ["ru_RU@latin", "en_GB@latin", "en_GB@cyrillic"]) {
    const [withoutModifier] = locale.split("@");
    assertEquals(dateBy("", locale), dateBy("", withoutModifier), locale);
  }
});

Deno.test("the codes of date", () => {
  for (
    const [zone, pattern, expected, locale = "en-US"] of [
      ["UTC", "%^a %^B", "TUE MAY"],
      ["UTC", "'%A'", "'Tuesday'"],
      [
        "UTC",
        "%Z %z %j %V %G %u %P %s",
        "UTC +0000 125 19 2026 2 pm 1777986249",
      ],
      ["Kiritimati", "%j %u %P %s %-m/%-d", "126 3 am 1777986249 5/6"],
      ["Berlin", "%Z %z", "CEST +0200"],
      ["St Johns", "%Z %z %:z", "NDT -0230 -02:30"],
      ["Sao Paulo", "%Z", "-03"],
      ["UTC", "%x", "05.05.2026", "de"],
      ["UTC", "%c", "Tue, 05 May 2026, 13:04:09", "en-GB"],
    ]
  ) {
    assertEquals(dateBy(pattern, locale, zone), expected);
  }
  assertEquals(dateBy("%G %V %j", "en", "UTC", "2027-01-01"), "2026 53 001");
});
