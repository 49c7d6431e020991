/** Loaded before `main.ts`, gives Deno the one trait named in the query. */

/** Sets how far ahead of UTC SQLite, and so the C library, finds local time. */
async function setLibraryHours(hoursAt: (date: Date) => number): Promise<void> {
  const { StatementSync } = await import("node:sqlite");
  Object.assign(StatementSync.prototype, {
    get: ({ time }: { time: number }) => ({
      seconds: hoursAt(new Date(time * 1000)) * 3600,
    }),
  });
}

/** Windows' C library takes `TZ=Europe/Rome` for UTC with US summer time. */
function hoursOfMisreadTz(date: Date): number {
  const inYork = date.toLocaleString("en-US", {
    timeZone: "America/New_York",
    timeZoneName: "short",
  });
  return inYork.endsWith("EDT") ? 1 : 0;
}

const TRAITS: Record<string, () => void | Promise<void>> = {
  /** Throws from within the next tick after SIGUSR2. */
  crash() {
    Deno.addSignalListener("SIGUSR2", () => {
      Temporal.Now.instant = () => {
        throw new Error("Planted fault");
      };
    });
  },

  /** Follows SIGTERM with SIGCONT at every step of the way out. */
  lateSignals() {
    const listen = Deno.addSignalListener;
    Deno.addSignalListener = (signal, handler) => {
      listen(signal, handler);
      if (signal !== "SIGCONT") return;
      listen("SIGTERM", async () => {
        for (let step = 0; step < 20; step++) await Promise.resolve(handler());
      });
    };
  },

  /** Starts to read the keyboard, too late, just as Ctrl-Z is heard. */
  lateRead() {
    const read = Deno.stdin.read.bind(Deno.stdin);
    const heard = Promise.withResolvers<void>();
    Deno.stdin.read = (buffer) => heard.promise.then(() => read(buffer));
    const listen = Deno.addSignalListener;
    Deno.addSignalListener = (signal, handler) => {
      if (signal !== "SIGTSTP") return listen(signal, handler);
      listen(signal, () => {
        setTimeout(heard.resolve, 100);
        setTimeout(handler, 200);
      });
    };
  },

  /** Finds that an hour has passed whenever it is continued. */
  longSuspend() {
    Deno.addSignalListener("SIGCONT", () => {
      const { instant } = Temporal.Now;
      Temporal.Now.instant = () => instant().add({ hours: 1 });
    });
  },

  /** Always has the same time, so that no digit changes by itself. */
  stoppedClock() {
    const instant = Temporal.Now.instant();
    Temporal.Now.instant = () => instant;
  },

  shortReads() {
    const read = Deno.stdin.read.bind(Deno.stdin);
    Deno.stdin.read = (buffer) => read(buffer.subarray(0, 1));
  },

  shortWrites() {
    const write = Deno.stdout.writeSync.bind(Deno.stdout);
    Deno.stdout.writeSync = (bytes) => write(bytes.subarray(0, 7));
  },

  /**
   * Throws on what Windows lacks, reads Ctrl-Z as nothing, and has a C
   * library that follows `TZ=UTC`. SIGUSR2 stands for Ctrl-Break.
   */
  async windows() {
    await setLibraryHours(() => 0);
    const { addSignalListener, build } = Deno;
    const setRaw = Deno.stdin.setRaw.bind(Deno.stdin);
    Object.assign(Deno, { build: { ...build, os: "windows" } });
    Deno.addSignalListener = (signal, handler) => {
      const known = ["SIGINT", "SIGHUP", "SIGTERM"].includes(signal);
      if (known) addSignalListener(signal, handler);
      else if (signal === "SIGBREAK") addSignalListener("SIGUSR2", handler);
      else throw new TypeError(`No ${signal}`);
    };
    Deno.stdin.setRaw = (mode, options) => {
      if (options?.cbreak) throw new Deno.errors.NotSupported("No cbreak");
      setRaw(mode);
    };
    const read = Deno.stdin.read.bind(Deno.stdin);
    Deno.stdin.read = async (buffer) => {
      const count = await read(buffer);
      return buffer[0] === 0x1a ? null : count;
    };
  },

  /** Windows in a zone that has no name, seven hours west. */
  async namelessZone() {
    await TRAITS.windows();
    await setLibraryHours(() => -7);
    Temporal.Now.timeZoneId = () => "Etc/Unknown";
  },

  /** The same in a zone whose name Deno does not know. */
  async unknownZone() {
    await TRAITS.windows();
    await setLibraryHours(() => -7);
    Temporal.Now.timeZoneId = () => "UTC";
    Object.assign(Intl.DateTimeFormat.prototype, {
      resolvedOptions: () => ({ locale: "en" }),
    });
  },

  /** The same with `TZ=Europe/Rome`, which leaves no way to tell the time. */
  async unknownZoneAndTz() {
    await TRAITS.unknownZone();
    await setLibraryHours(hoursOfMisreadTz);
  },

  /** Windows with that `TZ`, in a zone that Deno knows. */
  async misreadTz() {
    await TRAITS.windows();
    await setLibraryHours(hoursOfMisreadTz);
  },

  /** Git Bash with no pseudo-console: a terminal that has no size or modes. */
  async gitBash() {
    await TRAITS.windows();
    Deno.consoleSize = Deno.stdin.setRaw = () => {
      throw new Error("The handle is invalid. (os error 6)");
    };
  },

  /** Has newer zone data, in which Vancouver keeps -07 and later takes -06. */
  newerZones() {
    const { toZonedDateTimeISO } = Temporal.Instant.prototype;
    Temporal.Instant.prototype.toZonedDateTimeISO = function (zone) {
      const isNew = zone === "America/Vancouver" &&
        this.epochMilliseconds >= Date.parse("2026-11-01T09:00Z");
      const later = this.epochMilliseconds >= Date.parse("2026-12-01");
      return toZonedDateTimeISO.call(
        this,
        isNew ? later ? "-06" : "-07" : zone,
      );
    };
  },

  /** Refuses to signal its own process. */
  oldDeno() {
    Object.assign(Deno, { version: { ...Deno.version, deno: "2.8.3" } });
    Object.defineProperty(Deno, "kill", {
      value() {
        throw new Deno.errors.NotCapable("Requires run access");
      },
    });
  },
};

await TRAITS[new URL(import.meta.url).search.slice(1)]();
