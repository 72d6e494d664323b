// Opens `fool view` in headless Chromium, for the tests of the page.
// With SCREENSHOTS set to a folder, they leave pictures there.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium || command -v chromium-browser || command -v google-chrome"]).toString().trim();
export const browser = await chromium.launch({ executablePath, ignoreDefaultArgs: ["--hide-scrollbars"] });
after(() => browser.close());

export async function open(t, ...args) {
  const server = spawn("bin/fool", ["view", "--no-open", ...args], { cwd: root });
  t.after(() => server.kill());
  return visit(t, String(await once(server.stdout, "data")).trim());
}

// visit fails the test if the page throws, breaks its security policy or fetches from elsewhere.
export async function visit(t, url, fragment = "") {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => request.url().startsWith(url) || problems.push("fetched " + request.url()));
  t.after(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });

  // The editors lay themselves out in the frame after a change.
  async function idle() {
    await page.waitForSelector('body[aria-busy="false"]');
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  }
  async function press(...keys) {
    for (const key of keys) {
      await page.keyboard.press(key);
      await idle();
    }
  }
  await page.goto(url + fragment);
  await idle();
  const shown = (selector) => page.locator(selector).filter({ visible: true });
  return {
    page, idle, press, shown,
    text: (selector) => shown(selector).first().textContent(),
    count: (selector) => shown(selector).count(),
    // Only the lines near those in sight are drawn, and scrolling brings more.
    async toggleBreakpoint(line) {
      const numbers = shown("#sources .cm-gutterElement");
      const wanted = numbers.getByText(String(line), { exact: true });
      for (const number of [numbers.last(), wanted]) await number.scrollIntoViewIfNeeded().then(idle);
      await wanted.click();
    },
    async edit(source) {
      await press("e", "Control+a");
      await page.keyboard.insertText(source);
      await press("Escape");
    },
    async seek(step) {
      await page.fill("#position", String(step));
      await page.locator("#position").blur();
      await idle();
    },
    picture: (name) => process.env.SCREENSHOTS && page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` }),
  };
}
