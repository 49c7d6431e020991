import { assertEquals } from "jsr:@std/assert@1.0.19";
import { shown } from "../../dev/rig/shown.ts";

Deno.test("dates, by language and by pattern", () => {
  for (
    const [locale, pattern, expected] of [
      ["en-GB", "", "Tuesday, 5 May 2026"],
      ["de_DE.UTF-8", "", "Dienstag, 5. Mai 2026"],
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
    const args = [
      "-u",
      "--locale",
      locale,
      ...pattern ? ["-f", pattern] : ["-d"],
    ];
    assertEquals(shown(args)[1], expected);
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
    assertEquals(
      shown(["-z", zone, "--locale", locale, "-f", pattern]).at(-1),
      expected,
    );
  }
  assertEquals(
    shown(["-u", "-f", "%G %V %j"], Date.parse("2027-01-01"))[1],
    "2026 53 001",
  );
});
