// Uses the folder that `make site` writes, in headless Chromium. Run it with `make test-browser`.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import { browser, root, visit } from "./page.js";
import { host } from "./static-host.js";

const { languages } = JSON.parse(readFileSync(join(root, "site/catalogue.json"), "utf8"));

const packed = (text) => "#program=" + deflateSync(text).toString("base64url");
const linkTo = (language, name, source, changes) =>
  packed(JSON.stringify({ language, names: [name], sources: [source], input: "", target: "", optimise: true, gcStress: false, ...changes }));

async function open(t, fragment, special) {
  const served = await host(special);
  const view = await visit(t, served.url, fragment);
  t.after(() => assert.deepEqual(served.missing, []));
  const { page, idle } = view;
  page.setDefaultTimeout(300_000); // some programs run until they reach a limit
  const says = (selector, hasText) => view.shown(selector).filter({ hasText }).waitFor();
  return {
    ...view, served, says,
    async choose(list, value) {
      const before = page.url();
      await page.selectOption(list, value);
      await page.waitForFunction((url) => location.href !== url, before);
      await idle();
    },
    // It is loaded afresh, since a change of the fragment alone would not show what a link holds.
    async go(url) {
      await page.goto("about:blank");
      await page.goto(url);
      await idle();
    },
    async run(status = "Finished") {
      await page.click("#start");
      await idle();
      await says("#status", status);
      return page.textContent("#output");
    },
  };
}

test("every example of every language prints what fool run prints, from a download of under 7 MB", async (t) => {
  const site = await open(t, "#example=dism/factorial");
  const names = languages.map(({ name }) => name);
  assert.deepEqual(names, ["minijava", "fool", "dj", "mitscript", "jack", "svm", "piglet", "dism", "vm", "mitbc"]);
  for (const language of languages) {
    await site.choose("#language", language.name);
    for (const [index, { name, names: files, input }] of language.examples.entries()) {
      if (name === "penguin") continue; // it has a test of its own
      if (index > 0) await site.choose("#example", name);
      const folder = join("examples", language.name === "svm" ? "classic" : language.name, name);
      const path = files[0].startsWith(name + ".") ? join(folder, "..", files[0]) : folder;
      assert.equal(await site.run(), execFileSync("bin/fool", ["run", path], { cwd: root, input, encoding: "utf8" }), path);
      assert.deepEqual(await site.shown("#files button").allTextContents(), files);
    }
  }
  assert.ok(site.served.bytes < 7e6, `${site.served.bytes} bytes were sent`);
});

test("a run steps forwards and back, each stage shows, and the example survives a reload", async (t) => {
  const site = await open(t);
  await site.choose("#example", "LinkedList");
  await site.page.reload();
  await site.idle();
  assert.equal(await site.text("#files"), "LinkedList.java");
  assert.match(await site.run(), /^6 -> 5/);
  await site.press("Home", "ArrowRight", "ArrowRight", "ArrowRight");
  const third = await site.text("#memory");
  await site.press("ArrowDown", "ArrowDown", "ArrowDown");
  assert.notEqual(await site.text("#memory"), third);
  await site.picture("site");
  await site.seek(4);
  await site.press("ArrowLeft");
  assert.match(await site.text("#steps"), /^Step 3 of/);
  assert.equal(await site.text("#memory"), third);

  assert.deepEqual(await site.shown("#stages button").allTextContents(), ["run", "tokens", "tree", "symbols", "layout", "ir", "code"]);
  for (const key of "123456") {
    await site.press(key);
    assert.match(await site.text("#stage .cm-content"), /List/, `stage ${key}`);
  }
  await site.press("0");
  await site.page.setViewportSize({ width: 390, height: 800 });
  await site.page.reload();
  await site.idle();
  await site.press("ArrowDown", "ArrowDown", "ArrowDown");
  await site.picture("site-phone");
  assert.equal(await site.page.evaluate(() => scrollY), 0, "the controls stay in sight");
  assert.equal(await site.page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth), 0);
});

test("a link restores the program, its input and its options, and Back returns to an edit", async (t) => {
  const site = await open(t, "#example=mitscript/counters");
  await site.edit('print("héllo 😀 " + input());');
  await site.page.fill("#input", "Ada");
  await site.page.check("#stress");
  await site.page.uncheck("#optimise");
  await site.page.selectOption("#target", "mitbc");
  await site.page.click("#share");
  await site.says("#notice", "holds the whole program");
  await site.picture("site-share");
  await site.go(await site.page.inputValue("#link"));
  assert.equal(await site.run(), "héllo 😀 Ada\n");
  assert.equal(await site.text("#machine"), "MITScript VM");
  assert.deepEqual([await site.page.isChecked("#stress"), await site.page.isChecked("#optimise")], [true, false]);

  await site.choose("#language", "dj");
  await site.page.goBack();
  await site.says("#sources .cm-content", "héllo");
});

test("text from a link stays text", async (t) => {
  const markup = "<img src=x><b id=planted>";
  const site = await open(t, linkTo("mitscript", markup + ".mit", `print("${markup}"); print(input());`, { input: markup }));
  assert.equal(await site.run(), `${markup}\n${markup}\n`);
  assert.equal(await site.text("#files"), markup + ".mit");
  await site.go(site.served.url + linkTo("jack", "", "", { names: [markup + ".jack", "Main.jack"], sources: [markup, "class Main { }"] }));
  await site.says("#problems", markup + ".jack:1:1");
  assert.equal(await site.page.locator("img[src], #planted").count(), 0);
});

test("a damaged link is explained", async (t) => {
  const site = await open(t);
  const good = linkTo("mitscript", "a.mit", "print(1);");
  for (const [fragment, reason] of [
    [good.slice(0, -9), "damaged"],
    ["#program=%%%", "damaged"],
    [packed("null"), "damaged"],
    [linkTo("mitscript", "a.mit", 7), "damaged"],
    [packed(" ".repeat(50 << 20)), "at most 1 MB"],
    [linkTo("cobol", "a.cob", ""), "lacks its language"],
    [linkTo("dj", "a.dj", "", { target: "xml" }), "lacks its target"],
    ["#example=dj/missing", "names no example"],
  ]) {
    await site.page.goto(site.served.url + fragment);
    await site.says("#notice.failure", reason);
    await site.page.click("#dismiss");
  }
  assert.notEqual(await site.run(), "");
});

test("programs without end are stopped, and the text is kept", async (t) => {
  const site = await open(t, linkTo("mitscript", "a.mit", "while (true) { }"));
  await site.page.click("#start");
  await site.says("#status", "Running");
  await site.page.click("#stop");
  await site.idle();
  assert.match(await site.page.textContent("#status"), /^(Stopped)?$/); // a worker too slow to answer starts the run again
  await site.press("c");
  assert.equal(await site.text("#status"), "Paused by the time limit");

  const doubled = 's = "x"; i = 0; while (i < 12) { s = s + s; i = i + 1; }';
  for (const [source, failure] of [
    [doubled + "while (true) { print(s); }", "printed more than"],
    ['s = "x"; while (true) { s = s + s; if (s == "") { } }', /memory|too long/],
    ["f = fun() { return f() + 1; }; f();", "stack overflow"],
  ]) {
    await site.edit(source);
    await site.run(failure);
    assert.equal(await site.text("#sources .cm-content"), source);
  }
});

test("a worker that crashes or does not answer is replaced", async (t) => {
  const site = await open(t, linkTo("mitscript", "a.mit", `x = 1; print(x${" + x".repeat(19_000)});`));
  await site.says("#notice.failure", "nested too deeply for the browser's stack");
  assert.ok(await site.page.isDisabled("#start"));
  await site.edit("print(6 * 7);");
  assert.equal(await site.run(), "42\n");

  await site.page.workers().at(-1).evaluate(() => { onmessage = null; });
  await site.page.click("#stepi");
  await site.page.click("#stop");
  await site.says("#notice.failure", "did not stop when asked");
  assert.equal(await site.run(), "42\n");
});

test("the example game is won with the keyboard", async (t) => {
  const site = await open(t, "#example=jack/penguin");
  await site.page.click("#start"); // which opens the window when the program wants a key
  const game = site.page.frameLocator("#window iframe");
  await game.locator('body[data-status="running"]').waitFor();
  for (const way of "Down Right Down Right Up Left Down Left Down Left Down Left Up".split(" ")) await site.page.keyboard.press("Arrow" + way);
  await game.locator('body[data-status="ended"]').waitFor();
  await site.picture("site-game");
  const pixels = await game.locator("#screen").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, 512, 256);
    return Array.from({ length: 512 * 256 }, (_, pixel) => data[pixel * 4 + 3] & 1).join("");
  });
  const pbm = createHash("sha256").update("P4\n512 256\n").update(Buffer.from(pixels.match(/.{8}/g).map((bits) => parseInt(bits, 2))));
  assert.equal(pbm.digest("hex"), readFileSync(join(root, "examples/jack/penguin.screen"), "utf8").trim());
});

test("a game that never waits still gets its keys at full speed, and ends with its window", async (t) => {
  const site = await open(t, linkTo("jack", "Main.jack", "class Main { function void main() { while (Keyboard.keyPressed() = 0) { } return; } }"));
  await site.page.click("#open-window");
  const game = site.page.frameLocator("#window iframe");
  await game.getByText("Max").click();
  await game.locator("#screen:focus").waitFor();
  await site.page.keyboard.press("q");
  await game.locator('body[data-status="ended"]').waitFor();
  const closed = site.page.workers().at(-1).waitForEvent("close");
  await site.page.click("#window button");
  await closed;
});

test("progress is shown, and a host may declare the gzip as an encoding", async (t) => {
  let sendRest;
  const served = await host({
    "fool.wasm.gz": (response, content) => {
      response.setHeader("Content-Encoding", "gzip").write(content.subarray(0, 2e6));
      sendRest = () => response.end(content.subarray(2e6));
    },
  });
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.goto(served.url);
  await page.waitForFunction(() => document.getElementById("progress").value > 0.2);
  assert.match(await page.textContent("#notice-text"), /^Loading fool: \d\.\d of \d\.\d MB$/);
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/site-loading.png` });
  sendRest();
  await page.locator("#steps", { hasText: "Step 0" }).waitFor();
});

test("a failure to load is explained", async (t) => {
  const page = await browser.newPage();
  t.after(() => page.close());
  const hostWith = async (name, answer) => (await host({ [name]: answer })).url;
  for (const [url, reason] of [
    [await hostWith("fool.wasm.gz", (response) => response.writeHead(404).end()), "answered 404 for fool.wasm.gz"],
    [await hostWith("fool.wasm.gz", (response, content) => response.end(content.subarray(0, 1000))), "incomplete or damaged"],
    [await hostWith("run.js", (response) => response.writeHead(404).end()), "a script of the page did not arrive"],
    [await hostWith("worker.js", (response) => response.writeHead(404).end()), "could not start"],
    [pathToFileURL(join(root, "site/index.html")).href, "does not run this page from a file"],
  ]) {
    await page.goto(url);
    await page.locator("#notice.failure", { hasText: reason }).waitFor();
  }
});
