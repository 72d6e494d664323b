// Drives `fool view` in headless Chromium. Run it with `make test-browser`.
// With SCREENSHOTS set to a folder, it leaves pictures there.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const root = fileURLToPath(new URL("../..", import.meta.url));
const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium || command -v chromium-browser || command -v google-chrome"]).toString().trim();
const browser = await chromium.launch({ executablePath });
after(() => browser.close());

async function open(t, file) {
  const server = spawn("bin/fool", ["view", "--no-open", file], { cwd: root });
  t.after(() => server.kill());
  const url = String(await once(server.stdout, "data")).trim();
  const page = await browser.newPage({ viewport: { width: 1440, height: 860 } });
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => request.url().startsWith(url) || problems.push("fetched " + request.url()));
  t.after(() => assert.deepEqual(problems, []));
  const idle = () => page.waitForSelector('body[aria-busy="false"]');
  await page.goto(url);
  await idle();
  return {
    page,
    text: (selector) => page.locator(selector).first().textContent(),
    count: (selector) => page.locator(selector).count(),
    toggleBreakpoint: (line) => page.locator("#lines .gutter").nth(line - 1).click(),
    async press(...keys) {
      for (const key of keys) {
        await page.keyboard.press(key);
        await idle();
      }
    },
    async edit(source) {
      await page.fill("#text", source);
      await idle();
      await page.keyboard.press("Escape");
    },
    picture: (name) => process.env.SCREENSHOTS && page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` }),
  };
}

test("stop in a method, step back over an allocation, and watch a collection", async (t) => {
  const view = await open(t, "examples/minijava/LinkedList.java");
  await view.toggleBreakpoint(32);
  await view.press("c", "c", "c");
  assert.match(await view.text(".innermost"), /List\.addFirst.*thisList@\d+value3/);
  assert.match(await view.text("#tables .pointed"), /^List.*0List\.addFirst1List\.reverse/);
  assert.match(await view.text("#lines .current"), /head = new Node/);
  assert.equal(await view.count("#arrows .arrow"), 4);

  const before = await view.count("#objects .box");
  await view.press("ArrowRight", "ArrowRight");
  assert.equal(await view.count("#objects .box"), before + 1);
  await view.press("ArrowLeft");
  assert.equal(await view.count("#objects .box"), before);

  await view.toggleBreakpoint(32);
  await view.press("g");
  const freed = await view.text(".chip.freed");
  assert.match(freed, /^@\d+\+\d+$/);
  assert.ok(await view.count(".chip.free") > 0);
  assert.match(await view.text("#output"), /^6 -> 5/);

  await view.toggleBreakpoint(41);
  await view.press("c", "c", "c", "ArrowRight");
  await view.picture("view");
  await view.press("Home");
  assert.equal(await view.text("#output"), "");
});

test("source and assembly are linked, and play stops at a breakpoint", async (t) => {
  const view = await open(t, "examples/minijava/LinkedList.java");
  await view.page.locator("#assembly .line", { hasText: "callv List.addFirst" }).first().hover();
  assert.match(await view.text("#lines .linked"), /list\.addFirst\(i\)/);
  await view.toggleBreakpoint(7);
  await view.page.fill("#speed", "30");
  await view.page.click("#play");
  await view.page.getByText("At a breakpoint").waitFor();
  assert.match(await view.text("#lines .current"), /list\.addFirst\(i\)/);
});

test("an edit shows its errors in place, and a program's text stays text", async (t) => {
  const view = await open(t, "examples/minijava/LinkedList.java");
  const main = (body) => `class A {\n    public static void main(String[] a) {\n        ${body}\n    }\n}\n`;
  await view.edit(main("int count = 1; System.out.println(cuont);"));
  assert.equal(await view.text(".squiggle.error"), "cuont");
  assert.match(await view.text("#problems"), /did you mean "count"/);
  await view.picture("errors");

  await view.edit(main('String s = "<img src=x onerror=alert(1)>"; System.out.println(s); s = null; s.equals(s);'));
  await view.press("c");
  assert.equal(await view.text("#output"), "<img src=x onerror=alert(1)>\n");
  assert.equal(await view.count("img"), 0);
  assert.match(await view.text("#status"), /Failed: null reference/);

  await view.edit(main("while (true) { }"));
  await view.press("c");
  assert.match(await view.text("#status"), /Paused by the time limit|limit on steps/);
});

test("classic assembly shows its registers, frames, objects and tables", async (t) => {
  const view = await open(t, "tests/programs/classic/objects_2017.asm");
  await view.toggleBreakpoint(16);
  await view.press("c", "ArrowRight", "ArrowRight", "ArrowRight");
  assert.match(await view.text("#registers"), /sp=\d+ {2}fp=10000/);
  assert.match(await view.text(".innermost"), /^getter/);
  assert.match(await view.text("#tables"), /table.*0getter/);
  assert.match(await view.text("#objects .box"), /\+17$/);
  await view.picture("classic");
});
