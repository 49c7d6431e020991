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
