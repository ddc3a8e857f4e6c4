// Runs compa and Chromium for a test. COMPA and CHROMIUM name the programs, if they are not in the usual places.

import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const repository = fileURLToPath(new URL("../..", import.meta.url));
const compa = resolve(repository, process.env.COMPA ?? "target/debug/compa");
/** It has no model, so its analyses stay the same. */
export const GRAMMAR = join(repository, "tests/grammars/reader.cp");
export const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };

const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"]).toString().trim();
const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
after(() => browser.close());

/** A folder for one test, with these files. */
export function workspace(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "compa-"));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return {
    path: (name) => join(folder, name),
    read: (name) => readFileSync(join(folder, name), "utf8"),

    /** The address of the page that `compa parse` writes. */
    handout(...args) {
      const run = spawnSync(compa, ["parse", ...args, "--format", "html"], { cwd: folder, maxBuffer: 1 << 28 });
      assert.ok(run.status === 0 || run.status === 1, String(run.error ?? run.stderr));
      writeFileSync(join(folder, "page.html"), run.stdout);
      return pathToFileURL(join(folder, "page.html")).href;
    },

    /** The address of a new server. */
    async serve(...args) {
      const server = spawn(compa, ["serve", ...args, "--port", "0"], {
        cwd: folder,
        stdio: ["ignore", "pipe", "ignore"],
      });
      t.after(() => server.kill());
      const failure = once(server, "exit").then(() => [undefined]);
      const [url] = await Promise.race([once(createInterface(server.stdout), "line"), failure]);
      return url ?? assert.fail("the server did not start");
    },
  };
}

/** Opens a page. The test fails if its script does, or if it loads anything from elsewhere. */
export async function visit(t, url, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1200, height: 800 }, ...options });
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url().startsWith(url) || faults.push(`it loads ${request.url()}`));
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(url);
  if (url.startsWith("http")) await settled(page);
  return page;
}

/** Waits until the live page has all its answers. */
export const settled = (page) => page.locator('#text[aria-busy="false"]').waitFor({ state: "attached" });

/** The first word of the text that is written so. */
export const word = (page, form) => page.locator(".sentence").getByText(form, { exact: true }).first();

/** The words of the text that have a mark, such as "head". */
export const marked = (page, mark) => page.locator(`.sentence .word.${mark}`).allTextContents();

export const note = (page) => page.locator("#about").innerText();

export const focused = (page) => page.evaluate(() => document.activeElement.textContent);

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

export const fitsWidth = (page) => page.evaluate(() => document.documentElement.scrollWidth <= innerWidth);
