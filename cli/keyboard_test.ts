import { assertEquals } from "jsr:@std/assert@1.0.19";
import { KeyDecoder } from "./keyboard.ts";

function decode(decoder: KeyDecoder, ...reads: string[]) {
  return reads.flatMap((text) =>
    decoder.decode(new TextEncoder().encode(text))
  );
}

Deno.test("keys come as characters or names, however the reads cut them", () => {
  const typed = "q\x03\x1b[1;5C\x0c \x1bq";
  const keys = ["q", "Ctrl-C", "\x1b[1;5C", "Ctrl-L", " ", "\x1bq"];
  assertEquals(decode(new KeyDecoder(), typed), keys);
  assertEquals(decode(new KeyDecoder(), ...typed), keys);
});

Deno.test("Esc is a key only once nothing follows it", () => {
  const decoder = new KeyDecoder();
  assertEquals(decode(decoder, "\x1b"), []);
  assertEquals([decoder.afterSilence(), decoder.afterSilence()], [["Esc"], []]);
});

Deno.test("a paste is no keys, until its end or a silence", () => {
  const decoder = new KeyDecoder();
  assertEquals(decode(decoder, "\x1b[200~q\x1b[201~r\x1b[200~q"), ["r"]);
  assertEquals([decoder.afterSilence(), decode(decoder, "s")], [[], ["s"]]);
});

Deno.test("of an endless sequence only the start is kept, and no byte is a key", () => {
  const reads = (text: string) => Array(400).fill(text.repeat(128));
  for (
    const endless of [
      ["\x1b[", ...reads("1;")],
      [...reads("\x1b\x1b"), "[", ...reads("1 ")],
    ]
  ) {
    const decoder = new KeyDecoder();
    assertEquals(decode(decoder, ...endless), []);
    // The first q is the letter that ends the sequence.
    const [sequence, ...keys] = decode(decoder, "qq");
    assertEquals([sequence.slice(0, 3), sequence.length], ["\x1b[1", 33]);
    assertEquals(keys, ["q"]);
  }
});
