/** The right hour: locally, by the system, and where Deno's zone data is old. */
import { assertEquals } from "jsr:@std/assert@1.0.19";
import { piped, test, withFault } from "../rig/command.ts";
import { play } from "../rig/play.ts";

const HOUR = 3_600_000;
const BERLIN_RULE = "CET-1CEST,M3.5.0,M10.5.0/3";

test("local time is what date says", async () => {
  for (
    const TZ of [
      "America/Vancouver",
      "Africa/Casablanca",
      "IST-5:30",
      BERLIN_RULE,
      ":/usr/share/zoneinfo/Australia/Sydney",
    ]
  ) {
    for (
      const start of [
        "2026-12-21T12:00:00Z",
        "2042-07-01T12:00:00Z",
        "2042-12-01T12:00:00Z",
      ]
    ) {
      const [{ flips }, { out }] = await Promise.all([
        play("", { start, events: [[1, "q"]] }, { TZ }),
        piped(["date", "-d", start, "+0 %T"], { TZ }),
      ]);
      assertEquals(flips, [out.trim()], `${TZ} at ${start}`);
    }
  }
});

test("until and a timer's end follow the system's summer time", async () => {
  const env = { TZ: BERLIN_RULE };
  const start = "2027-03-28T00:30:00Z";
  const until = await play("until 4:00", { start, events: [[1, "q"]] }, env);
  assertEquals(until.left, "Stopped, 01:30:00 left");
  const timer = await play("timer 1h", { start, events: [[1, HOUR]] }, env);
  assertEquals(timer.left, "Time's up at 03:30:00");
});

/** The hours ahead of UTC that a command's first frame is, from its date. */
async function hoursAhead(command: string[], env = {}) {
  const pattern = "--date-format=yyyy-MM-dd'T'HH:mm:ss'Z'";
  const { out } = await piped([...command, pattern], env);
  return Math.round((Date.parse(/\S+Z/.exec(out)![0]) - Date.now()) / HOUR);
}

test("without SQLite, local time is Deno's", async () => {
  assertEquals(
    await hoursAhead(withFault("noSqlite"), { TZ: "Asia/Tokyo" }),
    9,
  );
});

test("a correction steps aside once Deno knows the change", async () => {
  const zone = ["-z", "America/Vancouver"];
  assertEquals(await hoursAhead(withFault("newerZones", zone)), -6);
});
