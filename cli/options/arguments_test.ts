import { assertEquals } from "jsr:@std/assert@1.0.19";
import { NOW, refused, settingsOf } from "../../dev/rig/parsed.ts";

Deno.test("a value may begin with a dash where that is clear", () => {
  assertEquals(settingsOf(["--label=--bold"], NOW).label, "--bold");
  assertEquals(settingsOf(["-l", "-= Tea =-"], NOW).label, "-= Tea =-");
});

Deno.test("anything overlong is refused, and quoted only in part", () => {
  const long = `${"1".repeat(100_000)}x`;
  for (
    const args of [[long], ["timer", long], ["until", long], ["-l", long], [
      "-z",
      long,
    ], ["-f", long]]
  ) {
    refused(args, long, "at most 200");
  }
  const words = Array(10_000).fill("1");
  refused(["timer", ...words], words.join(" "), "at most 200");
});
