// What the checks in a real browser share. They need `chromium` and `firefox-esr` on the PATH.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export const root = join(import.meta.dirname, "..", "..");
export const bundle = join(root, "packages", "ogive", "dist", "ogive.min.js");

function findProgram(name) {
  const candidates = process.env.PATH.split(delimiter).map((folder) => join(folder, name));
  const found = candidates.find((path) => existsSync(path));
  assert.ok(found, `There is no ${name} on the PATH.`);
  return found;
}

export const launchChromium = () => chromium.launch({ executablePath: findProgram("chromium") });

/** Playwright drives only its own build of Firefox. Puppeteer takes an ordinary one, through WebDriver BiDi. */
export async function launchFirefox() {
  const { launch } = await import("puppeteer-core");
  return launch({ browser: "firefox", executablePath: findProgram("firefox-esr"), timeout: 60_000 });
}

/** Builds the playground and serves it on a free port, until `stop` is called or this process ends. */
export async function servePlayground() {
  const program = join(root, "examples", "playground", "serve.mjs");
  const server = spawn(process.execPath, [program, "0"], { stdio: ["ignore", "pipe", "inherit"] });
  const stop = () => server.kill();
  process.on("exit", stop);
  const [said] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  const [url] = String(said).match(/http:\S+/) ?? assert.fail("The playground's server did not start.");
  return { url, stop };
}

/** Opens a page for one test, which then fails on an uncaught error or on a request to any other origin. */
export async function openPage(t, browser, url, options = {}) {
  const context = await browser.newContext(options);
  const faults = [];
  context.on("weberror", (failure) => faults.push(failure.error().message));
  context.on("request", (request) => {
    const isOwn = new URL(request.url()).origin === new URL(url).origin && request.method() === "GET";
    if (!isOwn) faults.push(`${request.method()} ${request.url()}`);
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  await page.goto(url);
  return page;
}
