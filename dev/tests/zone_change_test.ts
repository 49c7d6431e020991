/** Following a change of the system's zone, and how often that is looked for. */
import { assertEquals, assertMatch } from "jsr:@std/assert@1.0.19";
import { piped, quoted, segclock, test } from "../rig/command.ts";
import { play } from "../rig/play.ts";
import { PtyProcess } from "../rig/pty_process.ts";

const IN_NAMESPACE = ["unshare", "--map-root-user", "--mount", "sh", "-ec"];

function canBindEtc() {
  if (Deno.permissions.querySync({ name: "run" }).state !== "granted") {
    return false;
  }
  const [program, ...args] = [...IN_NAMESPACE, "mount --bind /tmp /etc"];
  try {
    return new Deno.Command(program, { args }).outputSync().success;
  } catch {
    return false; // There is no `unshare`.
  }
}

/** Before 2.9.6, Deno never reads the zone again. */
const keepsFirstZone = /^2\.(?:[78]\.\d+|9\.[0-5])\b/.test(Deno.version.deno);
const skip = keepsFirstZone || !canBindEtc();

/** A mount namespace with its own `/etc`, whose zone is Tokyo at first. */
class Laptop implements Disposable {
  readonly #etc = Deno.makeTempDirSync();

  constructor() {
    this.travelTo("Asia/Tokyo");
  }

  travelTo(zone: string) {
    Deno.symlinkSync(`/usr/share/zoneinfo/${zone}`, `${this.#etc}/next`);
    Deno.renameSync(`${this.#etc}/next`, `${this.#etc}/localtime`);
  }

  run(line: string, flags = ["--allow-env=TZ"], variable = "-u TZ") {
    const command = segclock(["--style=text", ...line.split(" ")], flags);
    const script = `mount --bind ${this.#etc} /etc
      exec env ${variable} ${quoted(command)}`;
    return new PtyProcess([...IN_NAMESPACE, script]);
  }

  [Symbol.dispose]() {
    Deno.removeSync(this.#etc, { recursive: true });
  }
}

test("the clock and its captions follow the system's zone", async () => {
  using laptop = new Laptop();
  await using app = laptop.run("-z local -z Kolkata -f %z|%Z");
  await app.shows(/\+0900\|JST/);
  // The offset is the same, but not the name.
  laptop.travelTo("Asia/Jayapura");
  await app.shows(/\+0900\|WIT/);
  laptop.travelTo("Asia/Kolkata");
  await app.shows(/^(\S+)\nLocal\n\+0530\|IST\n\1\nKolkata/);
}, skip);

test("a running countdown keeps its instant", async () => {
  using laptop = new Laptop();
  await using app = laptop.run("until 2045-01-15 17:00");
  await app.shows(/Ends at 2045-01-15 17:00:00/);
  laptop.travelTo("Asia/Kolkata");
  await app.shows(/Ends at 2045-01-15 13:30:00/);
}, skip);

test(
  "with TZ set, or with no permission, it keeps its zone and asks nothing",
  async () => {
    using laptop = new Laptop();
    await using withTz = laptop.run("-f %z", undefined, "TZ=Asia/Dubai");
    await using withEmptyTz = laptop.run("-f %z", undefined, "TZ=");
    await using unpermitted = laptop.run("-f %z", []);
    const cases = [
      [withTz, /\+0400$/],
      [withEmptyTz, /\+0000$/],
      [unpermitted, /\+0900$/],
    ] as const;
    for (const [app, offset] of cases) await app.shows(offset);
    laptop.travelTo("Asia/Kolkata");
    for (const [app, offset] of cases) {
      await app.ticks();
      await app.ticks();
      assertMatch(app.screen.text(), offset);
      app.pty.type("q");
      assertEquals([await app.status(), app.errors], [0, ""]);
    }
  },
  skip,
);

test("a TZ that is not UTF-8 is the user's own, and the clock runs", async () => {
  const args = ["--style=text", "-f", "%z"];
  const command = quoted(segclock(args, ["--allow-env=TZ"]));
  const script = `TZ=$(printf 'JST-9\\377') exec ${command}`;
  const { code, out, err } = await piped(["sh", "-c", script]);
  assertEquals([code, err], [0, ""]);
  assertMatch(out, /^\d\d:\d\d:\d\d \+0900\n$/);
});

test("a reread of the zone makes no frame late", async () => {
  for (const line of ["", "stopwatch --tenths"]) {
    const events: [number, string][] = [[25_050, "q"]];
    const without = await play(line, { events });
    const slow = await play(line, { events, rereadTakes: 20 });
    assertEquals(slow.rereads.length, 2);
    assertEquals(slow.flips, without.flips);
  }
});

test("a reread rests a thousand times as long as it took, or a minute", async () => {
  // The rest ends between two ticks, and the reread waits for the second.
  for (const [rereadTakes, seconds] of [[0.01, 1], [20, 21], [300, 61]]) {
    const { rereads } = await play("", {
      events: [[130_000, "q"]],
      rereadTakes,
    });
    const [first, second, third] = rereads;
    assertEquals(
      [second - first, third - second],
      [seconds * 1000, seconds * 1000],
    );
  }
});
