/** A change of the system's zone, in a mount namespace with its own `/etc`. */
import { assertEquals, assertMatch } from "jsr:@std/assert@1.0.19";
import { OLD_DENO, quoted, segclock, test } from "../rig/command.ts";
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

const skip = OLD_DENO || !canBindEtc();

/** A machine whose zone is Tokyo at first. */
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
