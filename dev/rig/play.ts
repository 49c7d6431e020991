/** Runs the real command in the scripted world, and replays what it wrote. */
import { assertEquals } from "jsr:@std/assert@1.0.19";
import { piped, segclock } from "./command.ts";
import { Screen } from "./screen.ts";
import type { Script, Write } from "./scripted_world.ts";

/** In plain text, unless the line names a style. */
export async function play(
  line: string,
  changes: Partial<Script> = {},
  env = {},
) {
  const script: Script = {
    start: "2026-05-05T10:00:00.400Z",
    events: [],
    window: [60, 6],
    ...changes,
  };
  const world = new URL("scripted_world.ts", import.meta.url);
  world.searchParams.set("script", JSON.stringify(script));
  const args = ["--style=text", ...line.split(" ").filter(Boolean)];
  const { code, out, err } = await piped(
    segclock(args, [`--preload=${world}`]),
    env,
  );
  assertEquals(err, "");
  const records = out.trim().split("\n").map((json) => {
    const write: Write = JSON.parse(json);
    return { ...write, at: Math.round(write.at) };
  });
  const writes = records.filter(({ isReread }) => !isReread);
  const rereads = records.filter(({ isReread }) => isReread).map(({ at }) =>
    at
  );
  const screen = new Screen(...script.window);
  const frames = [];
  const rings: number[] = [];
  for (const { at, time, text } of writes) {
    const bells = screen.bells;
    await screen.write(text.replaceAll("\n", "\r\n"));
    if (screen.bells > bells) rings.push(at);
    const isLive = args.includes("--inline")
      ? screen.cursorHidden
      : screen.alternate;
    if (!isLive || !screen.text()) continue;
    const lines = screen.text().split("\n");
    const color = screen.firstGlyph().getFgColor();
    const inverse = screen.cell(0, 0).isInverse() > 0;
    frames.push({
      at,
      time,
      lines,
      color,
      inverse,
      dim: screen.firstGlyph().isDim() > 0,
      title: screen.title,
    });
  }
  const flips = frames.map(({ at, lines }) => `${at} ${lines[0]}`);
  const end = writes.at(-1)!.at;
  return {
    code,
    writes,
    rereads,
    frames,
    flips,
    end,
    left: screen.text(),
    isLeftInverse: screen.cell(0, 0).isInverse() > 0,
    bells: screen.bells,
    rings,
    title: screen.title,
    notifications: screen.notifications,
  };
}
