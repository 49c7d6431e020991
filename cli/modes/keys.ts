/** The table of keys, and what a key press does. */
import { NUMBERED_INKS } from "../options/palette.ts";
import { MINUTE } from "../time/lengths.ts";
import type { Now } from "../time/system_clocks.ts";
import type { App, Key, KeyRequest, Mode } from "./mode.ts";

export const KEYS = {
  quit: {
    presses: ["q", "Esc"],
    name: "q, Esc",
    help: "quit",
    hint: "q quit",
    everyMode: true,
    action: () => "quit",
  },
  interrupt: {
    presses: ["Ctrl-C"],
    name: "Ctrl-C",
    help: "interrupt",
    everyMode: true,
    action: () => "interrupt",
  },
  pause: {
    presses: [" "],
    name: "Space",
    help: "pause a timer or stopwatch",
    hint: "Space pause",
    action: ({ mode }, now) => mode.controls?.togglePause(now),
  },
  pauseOnly: {
    presses: ["p"],
    name: "p",
    help: "pause, even in an overtime that Space would end",
    action: ({ mode }, now) => mode.controls?.togglePause(now),
  },
  start: {
    presses: [" ", "Enter"],
    name: "Space, Enter",
    help: "start a step that waits, or the one after an overtime",
    hint: "Space start",
    action: ({ mode }, now) => mode.controls?.start?.(now),
  },
  restart: {
    presses: ["r"],
    name: "r",
    help: "restart a step or stopwatch; twice, all the steps",
    hint: "r restart",
    action: ({ mode }, now) => mode.controls?.restart(now),
  },
  skip: {
    presses: ["n"],
    name: "n",
    help: "skip to a timer's next step",
    hint: "n next",
    action: ({ mode }, now) => mode.controls?.skip?.(now),
  },
  longer: {
    presses: ["+", "="],
    name: "+, =",
    help: "add a minute to a timer",
    hint: "+/- minute",
    action: ({ mode }, now) => mode.controls?.lengthen?.(MINUTE, now),
  },
  snooze: {
    presses: ["+", "="],
    name: "+, =",
    help: "snooze an --alarm for a minute",
    hint: "+ snooze",
    action: ({ mode }, now) => mode.controls?.snooze?.(MINUTE, now),
  },
  shorter: {
    presses: ["-"],
    name: "-",
    help: "take a minute from a timer",
    action: ({ mode }, now) => mode.controls?.lengthen?.(-MINUTE, now),
  },
  lap: {
    presses: ["l"],
    name: "l",
    help: "take a lap",
    hint: "l lap",
    action: ({ mode }, now) => mode.controls?.lap?.(now),
  },
  hours: {
    presses: ["t"],
    name: "t",
    help: "12 or 24 hours",
    hint: "t 12/24",
    action({ view }) {
      view.hour12 = !view.hour12;
    },
  },
  date: {
    presses: ["d"],
    name: "d",
    help: "the date",
    hint: "d date",
    action({ view }) {
      view.date = !view.date;
    },
  },
  seconds: {
    presses: ["s"],
    name: "s",
    help: "seconds",
    hint: "s seconds",
    everyMode: true,
    action({ view }) {
      view.seconds = !view.seconds;
    },
  },
  color: {
    presses: [..."01234567"],
    name: "0-7",
    help: "colour",
    hint: "0-7 colour",
    everyMode: true,
    action({ view }, _now, press) {
      view.ink = NUMBERED_INKS[Number(press)];
    },
  },
  repaint: {
    presses: ["Ctrl-L"],
    name: "Ctrl-L",
    help: "repaint",
    hint: "^L repaint",
    everyMode: true,
    action: () => "repaint",
  },
  suspend: {
    // The tty turns this key into a signal, so it is never read.
    presses: [],
    name: "Ctrl-Z",
    help: "suspend",
    hint: "^Z suspend",
    everyMode: true,
    action() {},
  },
  keys: {
    presses: ["?"],
    name: "?",
    help: "show the keys; ? or Esc hides them",
    everyMode: true,
    action({ view }) {
      view.keysShown = !view.keysShown;
    },
  },
} satisfies Record<string, Key>;

export function availableKeys(canSuspend: boolean): Key[] {
  return Object.values<Key>(KEYS).filter((key) =>
    canSuspend || key !== KEYS.suspend
  );
}

export function keysOf(mode: Mode, canSuspend: boolean): Key[] {
  return availableKeys(canSuspend).filter((key) =>
    key.everyMode || mode.keys.includes(key)
  );
}

export function enabledKeys({ keys, mode }: App, reading: number): Key[] {
  const disabled = mode.disabledKeysAt?.(reading) ?? [];
  return keys.filter((key) => !disabled.includes(key));
}

function keyFor(press: string, app: App, reading: number): Key | undefined {
  const { settings, view } = app;
  if (settings.screensaver && press !== "Ctrl-C") return KEYS.quit;
  if (view.keysShown && press === "Esc") return KEYS.keys;
  // Caps Lock may be on. Longer presses are names, such as Esc.
  const name = press.length === 1 ? press.toLowerCase() : press;
  return enabledKeys(app, reading).find(({ presses }) =>
    presses.includes(name)
  );
}

/** No key revives a countdown that is over, even before a tick has shown it. */
export function pressKey(app: App, press: string, now: Now): KeyRequest | void {
  const reading = app.mode.dial.read(now);
  if (app.mode.shouldExit?.(reading)) return;
  const request = keyFor(press, app, reading)?.action(app, now, press);
  // This comes after the action. Once `+` or `r` has turned the dial back,
  // there is nothing to answer, so the next zero rings again.
  app.mode.alarm?.answer(now);
  return request;
}
