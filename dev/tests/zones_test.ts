/** The right hour: locally, by the system, and where Deno's zone data is old. */
import { assert, assertEquals, assertMatch } from "jsr:@std/assert@1.0.19";
import { formatOffset } from "../../cli/time/format.ts";
import { offsetAt } from "../../cli/time/wall_time.ts";
import { readMoment } from "../../cli/values/moment/moment.ts";
import { piped, segclock, test, withFault } from "../rig/command.ts";
import { play } from "../rig/play.ts";
import type { Script } from "../rig/scripted_world.ts";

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

test("a correction steps aside once Deno knows the change", async () => {
  const zone = ["-z", "America/Vancouver"];
  assertEquals(await hoursAhead(withFault("newerZones", zone)), -6);
});

test("the codes of date give what date gives", async () => {
  const codes = "%Z|%z|%j|%V|%u|%P|%s|%c|%x|%^a";
  for (
    const TZ of [
      "UTC",
      "Europe/Berlin",
      "America/New_York",
      "America/Sao_Paulo",
      "Australia/Sydney",
    ]
  ) {
    for (const start of ["2026-05-04T08:00:30Z", "2027-01-01T22:00:00Z"]) {
      const [{ writes }, { out }] = await Promise.all([
        play(`-f ${codes}`, { start, piped: true }, { TZ }),
        piped(["date", "-d", start, `+%T ${codes}`], { TZ }),
      ]);
      assertEquals(writes[0].text, out);
    }
  }
});

test("on Windows, a TZ does not put the clock off, and its zone is corrected", async () => {
  // Here, TZ stands for Windows' own setting of the zone.
  for (const fault of ["windows", "misreadTz"]) {
    assertEquals(await hoursAhead(withFault(fault), { TZ: "Asia/Tokyo" }), 9);
    const utc = withFault(fault, ["--style=text", "-f", "%z"]);
    assertMatch((await piped(utc, { TZ: "UTC" })).out, / \+0000\n$/);
  }
  const args = ["--style=text", "-z", "local", "-z", "Vancouver"];
  const { out } = await piped(withFault("windows", args), {
    TZ: "America/Vancouver",
  });
  assertMatch(out, /^(\S+) Local {2}\1 Vancouver\n$/);
});

test("on Windows, a zone that Deno does not know comes from the C library", async () => {
  for (const fault of ["unknownZone", "namelessZone"]) {
    assertEquals(await hoursAhead(withFault(fault)), -7, fault);
    const until = ["until", "5pm", "--once", "--style=text"];
    const { out } = await piped(withFault(fault, until));
    // There, 5pm is midnight in UTC.
    const end = Date.now() + Date.parse(`1970-01-01T${out.trim()}Z`);
    assertEquals(Math.round(end / HOUR) % 24, 0, fault);
  }
});

test("with a TZ too, it says that it cannot tell, and does what needs no local time", async () => {
  const { code, out, err } = await piped(withFault("unknownZoneAndTz"));
  assertEquals([code, out], [1, ""]);
  assertMatch(err, /^segclock: Cannot tell the local time.*unset TZ\n$/);
  const tokyo = withFault("unknownZoneAndTz", ["-z", "Tokyo"]);
  assertEquals(await hoursAhead(tokyo), 9);
  const timer = await piped(withFault("unknownZoneAndTz", ["timer", "0"]));
  assertEquals([timer.code, timer.out], [0, "00:00:00\n"]);
});

test("a screen and a status bar both say which Santiago", async () => {
  const quit: Partial<Script> = { events: [[1, "q"]] };
  assertEquals((await play("-z Santiago", quit)).frames[0].lines, [
    "06:00:00",
    "Santiago, Chile",
  ]);
  assertEquals(
    (await play("-z Ana=Santiago", quit)).frames[0].lines[1],
    "Ana (Santiago, Chile)",
  );
  assertEquals(
    (await play("until 9am Santiago", quit)).frames[0].lines[2],
    "Ends at 09:00:00 Santiago, Chile",
  );
  assertEquals(
    (await play("-z Santiago", { piped: true })).left,
    "06:00:00 Santiago, Chile",
  );
  assertEquals(
    (await play("-z Santiago -z Mumbai", { piped: true })).left,
    "06:00:00 Santiago, Chile  15:30:00 Mumbai",
  );
});

test("what date, systemd and PostgreSQL print is read in every zone whose offset Deno has right", async () => {
  const ids = Intl.supportedValuesOf("timeZone");
  const forms = "%a %b %e %T %Z %Y|%a %F %T %Z|%F %T.%3N %Z";
  const script = `for zone; do TZ=$zone date -d "$0" "+%z|${forms}"; done`;
  for (const month of ["01", "04", "07"]) {
    const start = `2027-${month}-10T12:00:00Z`;
    const now = Date.parse(start);
    const { out } = await piped(["sh", "-c", script, start, ...ids]);
    const lines = out.trim().split("\n");
    const agreed = ids.filter((id, index) => {
      const [offset, ...stamps] = lines[index].split("|");
      const home = { id };
      if (offset !== formatOffset(offsetAt(now, home))) return false;
      for (const stamp of stamps) {
        const { time } = readMoment(stamp, { now, home, side: "past" });
        assertEquals(time, now, `${stamp} in ${id}`);
      }
      return true;
    });
    assert(agreed.length > 300, `only ${agreed.length} zones agree`);
  }
});

test("since reads date in the system's own zone, and with an empty TZ", async () => {
  const start = "2027-01-10T12:00:00Z";
  const zones = [
    "",
    "CST-8",
    "Asia/Jerusalem",
    "Asia/Manila",
    "America/Havana",
  ];
  for (const TZ of zones) {
    const { out } = await piped(["date", "-d", `${start} -1 hour`], { TZ });
    const { left } = await play(`since ${out.trim()} --once`, { start }, {
      TZ,
    });
    assertEquals(left, "01:00:00", TZ);
  }
});

test("a system zone whose name Temporal refuses is called UTC", async () => {
  const start = "2027-01-10T12:00:00Z";
  for (const TZ of ["", "Factory"]) {
    const { out } = await piped(segclock(["--style=text", "-f", "%Z"]), { TZ });
    assertEquals(out.slice("HH:MM:SS ".length), "UTC\n", TZ);
    const { left } = await play("until 5am PST --once", { start }, { TZ });
    assertEquals(left, "01:00:00", TZ);
  }
});

test("an abbreviation's advice names local where that keeps it all year", async () => {
  const start = "2027-07-01T12:00:00Z";
  for (
    const [TZ, line, namesLocal] of [
      ["EST5", "until Jul 15 2pm EST", true],
      ["EST5", "-z EST", true],
      ["America/Regina", "until 2pm CST", true],
      ["America/New_York", "until Jul 15 2pm EST", false],
      ["America/Bogota", "until 2pm CST", false],
      ["UTC", "until Jul 15 2pm EST -z Panama", false],
      // Jamaica had summer time until 1983, and Mexico City until 2022.
      ["America/Jamaica", "since Jul 15 1990 2pm EST", true],
      ["America/Jamaica", "since Jul 15 1980 2pm EST", false],
      ["America/Mexico_City", "since 2024-07-15 14:00:00 CST", true],
      ["America/Mexico_City", "since 2020-07-15 14:00:00 CST", false],
    ] as const
  ) {
    const { code, err } = await piped(segclock(line.split(" ")), { TZ });
    assertEquals([code, err.includes('"local" keeps')], [2, namesLocal], err);
  }
  const { err } = await piped(segclock(["-z", "EST"]), { TZ: "EST5" });
  assertMatch(err, /such as New York; "local" keeps/);
  const { left } = await play("until 2pm local --once", { start }, {
    TZ: "EST5",
  });
  assertEquals(left, "07:00:00");
});
