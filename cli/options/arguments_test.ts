import { assertEquals } from "jsr:@std/assert@1.0.19";
import { endOf, NOW, refused, settingsOf } from "../../dev/rig/parsed.ts";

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

Deno.test("the offset of a timestamp is no option, with or without quotes", () => {
  for (
    const stamp of ["Tue Mar 9 18:01:00 2027 -0300", "Mar 9 18:01:00 -03 2027"]
  ) {
    assertEquals(
      endOf(["until", ...stamp.split(" ")], NOW),
      Date.parse("2027-03-09T21:01Z"),
    );
  }
  refused(["until", "5pm", "-12"], "-12", "--12h");
});
