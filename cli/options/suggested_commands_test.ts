import {
  assert,
  assertMatch,
  assertStringIncludes,
  assertThrows,
} from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import { oneOf, RUNS } from "../../dev/rig/arbitraries.ts";
import { appOf, NOW, refused } from "../../dev/rig/parsed.ts";
import { UsageError } from "../values/refusal.ts";
import { COMMAND_NAMES } from "./commands.ts";

Deno.test("a refusal names the likely intent", () => {
  for (
    const [line, guess] of [
      ["5m", '"timer 5m"'],
      ["17:30", '"timer 17:30" or "until 17:30"'],
      ["tomorrow 9am", '"until tomorrow 9am"'],
      ["countdown 5m", '"timer 5m"'],
      ["25", '"timer 25m" or "timer 25s"'],
      ["countdown 25", '"timer 25m" or "timer 25s"'],
      ["1.5 -l Tea", '"timer 1.5m -l Tea" or "timer 1.5s -l Tea"'],
      ["25m overtime", '"timer 25m --overtime"'],
      ["timer 25 overtime", '"timer 25 --overtime"'],
      ["alarm 7am", '"until 7am --alarm"'],
      ["alarm 10m", '"timer 10m --alarm"'],
      ["alarm 10m --alarm -l Tea", '"timer 10m --alarm -l Tea"'],
      ["tiemr", '"timer"'],
      ["new york", `"--zone 'new york'"`],
      ["clock red", '"--color red"'],
      ["ghost", '"--ghost"'],
      ["timer 5pm", '"until 5pm"'],
      ["until 25m", '"timer 25m"'],
      ["until tomorow 9am", '"tomorrow"'],
      ["stopwatch 9am", '"since 9am"'],
      ["since 25m", '"stopwatch 25m"'],
      ["pomodoro 50 10", '"pomodoro work=50 break=10"'],
      ["pomodoro --work 50", '"pomodoro work=50"'],
      ["pomodoro --work=50 --break 10", '"pomodoro work=50 break=10"'],
      ["pomodoro rounds=6", '"pomodoro --repeat 6"'],
      ["timer 5m -l Green tea", `"timer 5m -l 'Green tea'"`],
      ["until -l Happy New Year 23:59", `"until -l 'Happy New Year' 23:59"`],
      ["christmas", '"until christmas"'],
      ["timer 5m overtime", '"timer 5m --overtime"'],
      ["timer 25m work 5m break", '"timer work=25m break=5m"'],
      ["timer work 25m break 5m", '"timer work=25m break=5m"'],
      ["timer until 5pm", '"until 5pm"'],
      ["pomodoro timer 25m", '"timer 25m"'],
      ["timer pomodoro 25", '"pomodoro 25"'],
      ["timer 25/5 9am", '"until 25/5 9am"'],
      ["until 2h -u", '"until 2:00am -u" or "until 2:00pm -u"'],
      ["-z New York", `"-z 'New York'"`],
      ["-f EEE d MMM", `"-f 'EEE d MMM'"`],
      ["--hide-seconds", '"--no-seconds"'],
      ["timer 5 --nobell", '"--no-bell"'],
      ["-l Tea 5m", `"-l 'Tea 5m'" or "timer 5m -l Tea"`],
      ["stopwatch start", '"stopwatch"'],
      ["pomodoro start", '"pomodoro"'],
      ["timer start 5m", '"timer 5m"'],
      ["start timer 5m -l Tea", '"timer 5m -l Tea"'],
      ["timer start 1m rest 5m", '"timer start=1m rest=5m"'],
      ["until -l Merry Christmas 9am", `"until -l 'Merry Christmas' 9am"`],
      ["--size 3", '"--scale"'],
      ["timer 5m --size=3", '"--scale"'],
      ["timer 5m --silent", '"--no-bell"'],
      ["until 5pm --quiet", '"--no-bell"'],
      ["pomodoro --MUTE", '"--no-bell"'],
      ["--rounds 4 timer 5m", '"--repeat"'],
      ["pomodoro --rounds 6", '"pomodoro --repeat 6"'],
      ["--tz Tokyo", '"--zone"'],
      ["since 9am --tz=Tokyo", '"--zone"'],
      ["--gost", '"--ghost"'],
      ["--timezone", '"--zone"'],
      ["--format", '"--date-format"'],
      ["--timer", '"timer"'],
      ["-v", '"--version"'],
      ["-H", '"--help"'],
      ["--Ghost", '"--ghost"'],
      ["-12h", '"--12h"'],
      ["-label", '"--label"'],
      ["-locale=de", '"--locale"'],
      ["--style lien", '"line"'],
      ["-C gren", '"green"'],
      ["-z Tokio", '"Tokyo"'],
    ]
  ) {
    assertThrows(
      () => appOf(line.split(" "), NOW),
      UsageError,
      `: did you mean ${guess}?`,
    );
  }
  refused(["timer", "5", "months"], "5 months", "30m");
  refused(["until", "5pm", "dinner"], "5pm dinner", "--label");
});

Deno.test("a time that is open to doubt is never offered as a timer alone", () => {
  const at = (hour: number) => new Date(2026, 4, 5, hour, 5).getTime();
  for (
    const [line, hour, guess] of [
      ["alarm 7:30", 23, '"timer 7:30 --alarm" or "until 7:30 --alarm"'],
      [
        "alarm 7:30",
        14,
        '"timer 7:30 --alarm", "until 7:30am --alarm" or "until 7:30pm --alarm"',
      ],
      ["12:00", 14, '"timer 12:00", "until 12:00am" or "until 12:00pm"'],
      [
        "alarm 4h30",
        23,
        '"timer 4h30 --alarm", "until 4:30am --alarm" or "until 4:30pm --alarm"',
      ],
      ["2h30", 14, '"timer 2h30", "until 2:30am" or "until 2:30pm"'],
      ["6h30", 14, '"timer 6h30" or "until 6h30"'],
      ["until 2h", 23, '"timer 2h" or "until 2:00"'],
      ["until 2h", 9, '"timer 2h", "until 2:00am" or "until 2:00pm"'],
      ["fri 3:30", 9, '"until fri 3:30am" or "until fri 3:30pm"'],
    ] as const
  ) {
    const read = () => appOf(line.split(" "), at(hour));
    assertThrows(read, UsageError, `: did you mean ${guess}?`);
  }
});

Deno.test("spare words in a length get the word, then forms that work, and --label last", () => {
  for (
    const length of [
      "half an hour",
      "Half an Hour",
      "an hour and a half",
      "quarter of an hour",
      "three quarters of an hour",
      "a half-hour",
      "1 and a half hours",
      "a minute and a quarter",
      "about half a day",
      "an hour and half",
      "1 ½ hours",
      "an hour and ten minutes",
      "45m second half",
      "12m quarter",
    ]
  ) {
    for (
      const line of [
        `timer ${length}`,
        `timer Work=${length}`,
        `pomodoro ${length}`,
        `stopwatch ${length}`,
        `until in ${length}`,
        `since ${length} ago`,
      ]
    ) {
      const advice =
        /": ".+" was not read; use a form such as 30m, 1h30 or 1:30:00; a caption takes --label$/;
      assertMatch(refusalOf(line.split(" ")) ?? line, advice);
    }
  }
});

Deno.test("an unknown option is shown the command's own options, and --label", () => {
  const ofTimers =
    "--12h --tenths --label --repeat --wait --warn --alarm --overtime --notify --no-bell";
  const ofClock =
    "--12h --date --date-format --locale --zone --utc --label --once";
  for (
    const [line, option, list] of [
      ["timer 25m --name Tea", "--name", ofTimers],
      ["timer 5m --tz Tokyo", "--tz", ofTimers],
      ["--sets 4 timer 5m", "--sets", ofTimers],
      ["pomodoro --no-notifications", "--no-notifications", ofTimers],
      ["--silent", "--silent", ofClock],
      [
        "until 5pm --rounds 2",
        "--rounds",
        "--12h --zone --utc --label --warn --alarm --overtime --notify --no-bell --once",
      ],
      [
        "since 9am --city=Tokyo",
        "--city=Tokyo",
        "--12h --zone --utc --label --once",
      ],
      ["stopwatch --laps", "--laps", "--tenths --label"],
    ]
  ) {
    refused(line.split(" "), option, `: try ${list}; --help has more`);
  }
});

Deno.test("no suggestion joins values that have an option between them", () => {
  for (
    const line of [
      "1h -l Chapter 5",
      "25m -b 5",
      "pomodoro 25 -b 5",
      "countdown 1h -C red 5",
      "1h --notify 5m",
      "countdown 5m -c 10",
      "alarm 1h --notify 5m",
      "until 1h --notify 5m",
      "timer fri --notify 1h",
      "timer until fri --notify 1h",
      "start timer 1h --wait 5m",
    ]
  ) {
    assertMatch(
      refusalOf(line.split(" ")) ?? line,
      /^Cannot (?!.*did you mean)/,
    );
  }
  for (
    const [line, guess] of [
      ["--notify 5m", "timer 5m --notify"],
      ["countdown --notify 5m", "timer 5m --notify"],
      ["countdown --notify 1h 5m", "timer 1h 5m --notify"],
      ["-b 1h 5m -l Tea", "timer 1h 5m -b -l Tea"],
      ["timer 1h -l Chapter 5", "timer 1h -l 'Chapter 5'"],
      ["pomodoro 25 --break 5", "pomodoro 25 break=5"],
    ]
  ) {
    assertStringIncludes(
      refusalOf(line.split(" ")) ?? line,
      `did you mean "${guess}"?`,
    );
  }
});

Deno.test("where no guess is sure, it names the forms that work", () => {
  for (
    const [line, advice] of [
      ["until 1730", "such as 17:30"],
      ["until jan 2027", "add the day"],
      ["until 5pm in 2 days", "such as 17:30"],
      ["timer 25m 5m", "Work=25m Break=5m"],
      ["timer 25 work 5 break", "Work=25m Break=5m"],
      ["timer 25m 5m --repeat 4", "Work=25m Break=5m"],
      ...[
        "timer 25m 5m",
        "timer Plank=1m Rest=30s x3",
        "timer A=1m B=30s 3 times",
        "timer 25/5",
        "timer 3x3min",
        "timer 3min×3",
        "timer Box=3*3min",
      ].map((line) => [line, "Work=25m Break=5m --repeat 4"]),
      ...[
        "pomodoro 25 x4",
        "pomodoro 4X 25m",
        "pomodoro 25m × 4",
        "pomodoro 4*25",
        "pomodoro 50 break=10 x4",
      ].map((line) => [line, "as in pomodoro 25 --repeat 4"]),
      ["pomodoro 25 tax", '"tax" was not read'],
      ...["tabata", "Interval 30s", "intervals 40 20 --repeat 8"].map((
        line,
      ) => [line, "such as timer Work=20s Rest=10s --repeat 8"]),
      ["pomodoro timer 25", "work=50m break=10m"],
      ["pomodoro timer work=50 break=10", '"timer" was not read'],
      ["-l Tea timer 5x", "such as 90"],
      ["timer for 5m", '"for" was not read'],
      ["timer 1:30 hours", '"hours" was not read'],
      ["timer 1:30 seconds", '"seconds" was not read'],
      ["timer green tea 3m", '"green tea" was not read'],
      ["timer 10m pasta", "a caption takes --label"],
      ["pomodoro 50 essay", '"essay" was not read'],
      ["timer start", '"start" was not read'],
      ["start", "use clock"],
      ["timer 1h start 9", "such as 1h30m"],
      ["timer 5m Bob's", "such as 30m"],
      ["timer 5m tea -l Green", "such as 30m"],
      ["timer 5pm --repeat 2", "such as 90"],
      ...[
        "timer 5 --sound",
        "pomodoro --beep",
        "until 5pm --bell",
        "timer 5 --ring=3",
      ].map((line) => [line, "rings once already, and --alarm keeps ringing"]),
      ["stopwatch --bell", "--help has more"],
      ...["alarm", "alarm 7", "Alarm for 7am"].map((
        line,
      ) => [line, "until 7am --alarm or timer 10m --alarm"]),
      ...["--snooze", "until 7am --alarm --snooze", "timer 5 --snooze=9"].map((
        line,
      ) => [line, "press + when it rings"]),
      ["timer 5 --dat", "--help has more"],
      ...["-D", "-B", "-T", "-Da", "-F", "--D"].map((
        line,
      ) => [line, "--help has more"]),
      ["--nocolor", "--help has more"],
      ["--unblink", "--help has more"],
      ["--hide-date", "--help has more"],
      ["wake", "use clock"],
      ["1730", "use clock"],
      ["25 overtime", "use clock"],
    ]
  ) {
    const { message } = assertThrows(
      () => appOf(line.split(" "), NOW),
      UsageError,
      advice,
    );
    assert(!message.includes("did you mean"), message);
  }
});

/**
 * A hint as a shell would part it, if it has only what every shell leaves be.
 */
function pasted(hint: string) {
  assertMatch(hint, /^(?:(?:[\p{L}\d_%+:,./=@-]+|'[^'"\\\p{C}]*')(?: |$))+$/u);
  return hint.match(/'[^']*'|\S+/g)!.map((word) => word.replaceAll("'", ""));
}

/**
 * The numbers and names of a line, less the command, which a hint may change.
 */
function piecesTyped(args: string[]) {
  const commands: string[] = [...COMMAND_NAMES, "countdown"];
  return args.filter((arg) => !commands.includes(arg)).join(" ")
    .replace(/(?<=\d)h\b/g, "").match(/\d+|[^\s\d=-]+/g) ?? [];
}

function refusalOf(args: string[]) {
  try {
    appOf(args, NOW);
  } catch (error) {
    if (error instanceof UsageError) return error.message;
    throw error;
  }
}

Deno.test("a command that is suggested is accepted, whole, and safe to paste", () => {
  const value = oneOf(
    ...'5m 25m 1w PST morning 15th overtime 2h 90 1730 17:30 5pm fri jan 2027 tea Green work break for Tokyo New York red ghost A=5 until Bob\'s $HOME a;b * #1 (x) ~ =x 東京 "q" \\'
      .split(" "),
    "two words",
    "\x1b[2J",
    "",
  );
  const option = oneOf(
    ["-b"],
    ["-u"],
    ["--once"],
    ["--repeat", "2"],
    ["--warn", "1m"],
    ["-l", "Green"],
    ["-l", "it's"],
    ["-z", "New"],
    ["--"],
  );
  const line = fc.tuple(
    oneOf([], [], ["countdown"], ...COMMAND_NAMES.map((name) => [name])),
    fc.array(fc.oneof({ arbitrary: value, weight: 3 }, option), {
      maxLength: 4,
    }),
  ).map((parts) => parts.flat(2));
  let commands = 0;
  fc.assert(
    fc.property(line, (args) => {
      const message = refusalOf(args);
      if (!message) return;
      assertMatch(`segclock: ${message}`, /^\P{Cc}{1,159}$/u);
      const hints =
        /did you mean "(.*)"\?$/.exec(message)?.[1].split(/"(?:,| or) "/) ?? [];
      // A single name mends a slip in one word, and is no command.
      for (
        const hint of hints.filter((hint) => /^-| [-\d]|^[a-z]+ /.test(hint))
      ) {
        const suggested = pasted(hint);
        appOf(suggested, NOW);
        let rest = suggested.join(" ");
        for (
          const piece of piecesTyped(args).sort((a, b) => b.length - a.length)
        ) {
          assertStringIncludes(rest, piece);
          rest = rest.replace(piece, " ");
        }
        commands++;
      }
    }),
    { ...RUNS, numRuns: 8000 },
  );
  assert(commands > 300, `only ${commands} commands were suggested`);
});

Deno.test("a bare number is never offered as seconds alone", () => {
  refused([".75"], ".75", '"timer .75m" or "timer .75s"');
  refused([".45"], ".45", "use clock, timer");
});
