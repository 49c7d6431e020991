import { assertEquals } from "jsr:@std/assert@1.0.19";
import { Frame } from "../../mod.ts";
import { toAscii } from "./ascii.ts";

Deno.test("letters lose their accents and strokes, and other scripts are unknown", () => {
  assertEquals(
    toAscii("Zürich Łódź Øresund lørdag Salı d’abril 東京 🍅"),
    "Zurich Lodz Oresund lordag Sali d'abril ?? ?",
  );
});

Deno.test("a frame folds every letter and sign as the command does", () => {
  const characters = Array.from(
    { length: 0x3000 },
    (_, code) => String.fromCodePoint(code),
  );
  const text = characters.join("").replace(/[\p{C}\p{Z}]/gu, "");
  const options = { columns: 60_000, rows: 1, style: "ascii" } as const;
  const frame = new Frame([{ digits: "", brief: [text] }], options);
  assertEquals(frame.toString(), toAscii(text));
});
