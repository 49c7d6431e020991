import { assertEquals, assertThrows } from "jsr:@std/assert@1.0.19";
import { supportedLocale } from "./date_language.ts";

Deno.test("an invalid tag is not supported, but any other error is thrown", () => {
  assertEquals(supportedLocale("PT-br"), "pt-BR");
  assertEquals(supportedLocale("en-USA"), undefined);
  const notText = null as unknown as string;
  assertThrows(() => supportedLocale(notText), TypeError);
});
