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
