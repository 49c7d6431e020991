/** The benchmark's baseline: the least that a Deno clock could do. */
function show(): void {
  const time = new Date().toTimeString().slice(0, 8);
  Deno.stdout.writeSync(new TextEncoder().encode(`\r${time}`));
}

show();
setInterval(show, 1000);
