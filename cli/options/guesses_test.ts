import { assertThrows } from "jsr:@std/assert@1.0.19";
import { NOW, refused } from "../../dev/rig/parsed.ts";
import { parse } from "../../main.ts";
import { UsageError } from "../values/refusal.ts";

Deno.test("a refusal names the likely intent", () => {
  for (
    const [line, guess] of [
      ["5m", '"timer 5m"'],
      ["17:30", '"timer 17:30" or "until 17:30"'],
      ["tomorrow 9am", '"until tomorrow 9am"'],
      ["countdown 5m", '"timer 5m"'],
      ["tiemr", '"timer"'],
      ["new york", `"--zone 'new york'"`],
      ["clock red", '"--color red"'],
      ["ghost", '"--ghost"'],
      ["timer 5pm", '"until 5pm"'],
      ["until 25m", '"timer 25m"'],
      ["until 2h", '"timer 2h" or "until 2:00"'],
      ["until tomorow 9am", '"tomorrow"'],
      ["stopwatch 5m", '"timer 5m"'],
      ["timer 10m pasta", '"timer 10m --label pasta"'],
      ["timer green tea 3m", `"timer 3m --label 'green tea'"`],
      ["stopwatch run", '"stopwatch --label run"'],
      ["--gost", '"--ghost"'],
      ["--timezone", '"--zone"'],
      ["--format", '"--date-format"'],
      ["--timer", '"timer"'],
      ["-v", '"--version"'],
      ["-12h", '"--12h"'],
      ["-label", '"--label"'],
      ["-locale=de", '"--locale"'],
      ["--style lien", '"line"'],
      ["-C gren", '"green"'],
      ["-z Tokio", '"Tokyo"'],
    ]
  ) {
    assertThrows(
      () => parse(line.split(" "), NOW),
      UsageError,
      `: did you mean ${guess}?`,
    );
  }
  refused(["timer", "5", "weeks"], "5 weeks", "25m");
  refused(["until", "5pm", "dinner"], "5pm dinner", "--label");
});
