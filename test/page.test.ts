import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { exportCpf } from "@noether/cpf/export";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { example, oddCertificate, verdictOf, wideCertificate } from "../packages/report/test/support.ts";
import { hasChromium, launchChromium } from "../packages/web/test/chromium.ts";
import { DIST, noetherCheck, ROOT, scratch, start, TOYAMA, until } from "./support/run.ts";

const FILE = join(DIST, "page/index.html");
const URL = pathToFileURL(FILE).href;
const COLLATZ = readFileSync(join(ROOT, "packages/web/page/examples/collatz.trs"), "utf8");
const SLOW = { timeout: 60_000 };

test("the page is one file under 4 MB", () => {
  expect(statSync(FILE).size).toBeLessThan(4_000_000);
});

describe.skipIf(!hasChromium)("the page", () => {
  const faults = [];
  const session = {};

  beforeAll(async () => {
    session.browser = await launchChromium();
    session.page = await session.browser.newPage();
    session.page.setDefaultTimeout(100_000);
    session.page.on("pageerror", (error) => faults.push(error.message));
    session.page.on("console", (message) => /Content Security/.test(message.text()) && faults.push(message.text()));
    session.page.on(
      "request",
      (request) => /^(blob|data|file):|\/\/127\.0\.0\.1:/.test(request.url()) || faults.push(request.url()),
    );
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(() => session.browser?.close());

  /** The page stays loaded from one test to the next, as it does for a user. */
  async function visit(url = URL, width = 1000) {
    await session.page.setViewportSize({ width, height: 700 });
    if (session.page.url().split("#")[0] !== url) await session.page.goto(url);
    return session.page;
  }

  async function verdict(page) {
    await page.waitForSelector("#verdict:not(.idle, .busy)");
    return (await page.innerText("[role=status]")).replace(/\s+/g, " ");
  }

  async function pick(page, label) {
    await page.selectOption("#examples", { label });
    return verdict(page);
  }

  async function follow(page, problem, settings = {}) {
    const hash = `${new URLSearchParams({ ...settings, problem, end: "1" })}`;
    await page.evaluate(
      (hash) =>
        new Promise((resolve) => {
          addEventListener("hashchange", () => resolve(), { once: true });
          location.hash = hash;
        }),
      hash,
    );
  }

  async function type(page, text) {
    await page.focus(".cm-content");
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(text);
  }

  async function saved(page, label) {
    const [download] = await Promise.all([page.waitForEvent("download"), page.click(`button:text-is("${label}")`)]);
    return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
  }

  const choose = (page, name, content) =>
    page.setInputFiles("#file", { name, mimeType: "text/plain", buffer: Buffer.from(content) });
  const textOf = (page, selector) =>
    expect.poll(async () => (await page.innerText(selector)).replace(/\s+/g, " "), SLOW);

  test("from the disk, settles its examples of every kind and checks its certificates", async () => {
    const page = await visit();
    const seen = {};
    for (const label of await page.locator("#examples optgroup option").allInnerTexts()) {
      if (!label.includes("Collatz"))
        seen[label] = (await pick(page, label)).replace(/The kernel confirms | of \d.*|: no .*| Step.*/g, "");
    }
    expect(seen).toEqual({
      Division: "CERTIFIED: YES termination",
      "Division by a GWPO": "CERTIFIED: YES termination",
      "Division has no WPO": "MAYBE No such order exists",
      "Bits by a GWPO": "CERTIFIED: YES termination",
      "Two rules by a WPO": "CERTIFIED: YES termination",
      "Standard: Ackermann": "CERTIFIED: YES termination",
      "Standard: Toyama's loop": "CERTIFIED: NO nontermination",
      "Innermost: Toyama's system": "CERTIFIED: YES innermost termination",
      "Outermost: a stream": "CERTIFIED: YES outermost termination",
      "Relative: a bag": "CERTIFIED: YES termination",
      Strings: "CERTIFIED: YES termination",
      "Modulo AC: arithmetic": "CERTIFIED: YES termination modulo equations",
      "Context-sensitive: a lazy list": "CERTIFIED: YES context-sensitive termination",
      "Conditional: division": "CERTIFIED: YES operational termination",
      "Conditional: a loop through conditions": "CERTIFIED: NO operational nontermination",
      "Conditional: its rewrite relation alone": "CERTIFIED: YES termination",
      "Many-sorted: Toyama's loop": "CERTIFIED: NO many-sorted nontermination",
      "A GWPO for bits": "CERTIFIED: YES termination",
      "Dependency pairs for division": "CERTIFIED: YES termination",
      "Matrices for strings": "CERTIFIED: YES termination",
      "Toyama's loop": "CERTIFIED: NO nontermination",
      "A faulty proof": "REJECTED",
    });
  });

  test("marks errors and warnings in place, and shows the problem as it was read", async () => {
    const page = await visit();
    await pick(page, "Strings");
    await type(page, "(VAR x)\n(RULES f(x) => x)");
    expect(await page.innerText(".cm-lintRange-error")).toBe("=>");
    await textOf(page, "#remarks").toContain("Error at 2:13: ");
    expect(await page.isVisible("#stale")).toBe(true);
    await type(page, "(VAR x)\n(RULES f(x, y) -> f(y, x))");
    expect(await page.innerText(".cm-lintRange-warning")).toBe("y");
    await textOf(page, "#facts").toContain("Variables x Constants y Functions f/2");
    await page.selectOption("[name=question]", "outermost");
    await textOf(page, "#facts").toContain("Kind outermost rewriting");
    await page.focus(".cm-content");
    await page.keyboard.press("Control+Enter");
    expect(await verdict(page)).toContain("CERTIFIED: NO The kernel confirms outermost nontermination");
    expect(await page.innerText("#notes")).toMatch(/^Warning: 2:13: /);
  });

  test("finds weights of any size without Z3, and refuses an order for another kind", async () => {
    const page = await visit();
    const [six, seven] = ["b b b b b b", "b b b b b b b"];
    await follow(page, `(RULES a -> ${six}, ${seven} -> a)`, { search: "kbo" });
    expect(await verdict(page)).toContain("CERTIFIED: YES");
    await follow(page, TOYAMA, { search: "lpo", question: "outermost" });
    expect(await verdict(page)).toBe("UNSUPPORTED the search for one LPO is not supported for outermost rewriting");
  });

  test("shows progress, stops, and shows what a MAYBE leaves", async () => {
    const page = await visit();
    await follow(page, COLLATZ, { seconds: "1000" });
    await textOf(page, "#attempt").toMatch(/ s, attempt \d+: .* on \d+ (pairs|rules)/);
    await page.click("#stop");
    expect(await verdict(page)).toBe("Stopped There is no verdict.");
    await follow(page, "(VAR x y) (RULES f(a, b, x) -> f(x, x, x)  g(x, y) -> x  g(x, y) -> y)", {
      search: "lpo",
    });
    expect(await verdict(page)).toContain("MAYBE No such order exists");
    await textOf(page, "#proof").toContain("These rules are left: f(a, b, x) → f(x, x, x)");
    await follow(page, COLLATZ, { search: "quick", seconds: "100" });
    expect(await verdict(page)).toContain("MAYBE Every technique of this search was tried");
    expect(await page.getAttribute("svg.graph", "aria-label")).toMatch(/^Graph: \(1\) to \(\d\)/);
    expect(await page.innerText("#proof")).toMatch(/pairs are left:.*halve♯.*Tried on them.*reduction-pair: linear/s);
  });

  test("steps through a loop and on into its next rounds", async () => {
    const page = await visit();
    await follow(page, "(VAR x) (RULES f(x) -> g(f(s(x))))");
    await textOf(page, "#frame").toMatch(/^ ?f\(\w+\) → g\(f\(s\(\w+\)\)\)/);
    for (const _ of [1, 2]) await page.click("#next");
    await textOf(page, "#caption").toContain("Round 3, step 1 of 1");
    expect(await page.innerText("#frame mark")).toMatch(/^f\(s\(s\(\w+\)\)\)$/);
    await textOf(page, "#frame").toMatch(/→ g\(g\(g\(f\(s\(s\(s\(\w+\)+ by f\(x\)/);
    await page.click("#back");
    await textOf(page, "#caption").toContain("Round 2");
  });

  test("compares terms, says what the verdict rests on, and saves every format", async () => {
    const page = await visit();
    await pick(page, "A GWPO for bits");
    await page.click("#trust summary");
    expect(await page.innerText("#trust")).toMatch(/order gwpo\s+Saito and Hirokawa.*orders\/gwpo\.ts \(\d+\)/s);
    await page.click("#compare summary");
    await page.fill("[name=left]", "x");
    await page.fill("[name=right]", "bits(s(x))");
    await page.keyboard.press("Enter");
    await textOf(page, "#comparison").toMatch(/^x < bits\(s\(x\)\)/);
    await page.fill("[name=right]", "<b>(x)");
    await page.keyboard.press("Enter");
    await textOf(page, "#comparison").toContain("the proof has no symbol <b>");
    await page.check("#explain");
    expect(await page.innerText("#proof .derivation")).toContain("SPO 1");
    expect(await saved(page, "LaTeX")).toEqual({
      name: "proof.tex",
      text: expect.stringMatching(/\\documentclass.*SPO 1/s),
    });
    expect((await saved(page, "Text")).text).toContain("The following system terminates");
    expect((await saved(page, "HTML")).text).toMatch(/^<!doctype html>/);
    expect(noetherCheck(["-"], { input: (await saved(page, "JSON")).text }).status).toBe(0);
    expect((await saved(page, "CPF 3")).text).toBe(exportCpf(verdictOf(example("bits")), 3));
    await page.click('button:text-is("CPF 2")');
    await textOf(page, "#refusal").toMatch(/^The file cannot be written: .*CPF 2/);
    await page.uncheck("#explain");
  });

  test("puts the problem into the link, where it stays text, and notices a link that is cut short", async () => {
    const page = await visit();
    const name = "</script><img src=x onerror=alert`1`>&amp;#%";
    const problem = `(format TRS) (fun |${name}| 1) (rule (|${name}| x) (|${name}| (|${name}| x)))`;
    await follow(page, "(RULES a -> b)", { seconds: "7", search: "loops" });
    await type(page, problem);
    await page.click("#share");
    await page.reload();
    expect(await verdict(page)).toContain("CERTIFIED: NO");
    expect([await page.innerText(".cm-content"), await page.inputValue("[name=seconds]")]).toEqual([problem, "7"]);
    for (const part of ["#facts", "#rules", "#frame", "#proof"]) await textOf(page, part).toContain(name);
    await follow(page, problem, { search: "kbo" });
    await textOf(page, "#proof").toMatch(/These rules are left: .*<img/);
    expect(await page.locator("main img[src], main script").count()).toBe(0);
    await page.goto(page.url().slice(0, -20));
    await textOf(page, "#word").toBe("The link is cut short");
    await follow(page, problem, { question: "<i>" });
    expect(await verdict(page)).toContain("The link is damaged");
  });

  test("by keyboard, leaves the editor, opens a rejection at the failing step and unfolds another", async () => {
    const page = await visit();
    await pick(page, "A faulty proof");
    await page.waitForSelector(".failed > summary:focus");
    await page.focus(".cm-content");
    for (let i = 0; i < 5 && !(await page.$("#start:focus")); i++) await page.keyboard.press("Tab");
    await textOf(page, "#start:focus").toBe("Check");
    await page.keyboard.press("Enter");
    await page.waitForSelector(".failed > summary:focus");
    expect(await page.locator(".step[open] > summary").allInnerTexts()).toEqual(["3. Reduction pair: rejected"]);
    expect(await page.$eval(".failure", (node) => node.getBoundingClientRect().bottom <= innerHeight)).toBe(true);
    for (const key of ["Shift+Tab", "Shift+Tab", "Enter"]) await page.keyboard.press(key);
    expect(await page.locator("svg.graph").getAttribute("aria-label")).toContain("(1) to (1), (2)");
  });

  test("takes a drop, a paste, typed text and files, as problems and certificates", async () => {
    const page = await visit();
    const cpf = (version) => exportCpf(verdictOf(example("ackermann")), version);
    await page.evaluate((text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "dropped.xml"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, cpf(2));
    expect(await verdict(page)).toContain("CERTIFIED: YES dropped.xml");
    await page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text", `YES\n${text}`);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, cpf(3));
    expect(await verdict(page)).toContain("CERTIFIED: YES pasted text");
    await choose(page, "loop.gz", gzipSync(JSON.stringify(example("loop"))));
    expect(await verdict(page)).toContain("CERTIFIED: NO loop.gz");
    await type(page, '{"version": 1,\n oops');
    await page.keyboard.press("Control+Enter");
    expect(await verdict(page)).toMatch(/^UNSUPPORTED 2:/);
    expect(await page.innerText("#result")).toBe("");
    await choose(page, "a.trs", Buffer.from("\ufeff(RULES\r\n é -> b)", "utf16le"));
    expect(await verdict(page)).toContain("CERTIFIED: YES a.trs");
    expect(await page.innerText(".cm-content")).toContain("é -> b");
    await choose(page, "a.json", JSON.stringify(example("loop").problem));
    expect(await verdict(page)).toContain("CERTIFIED: NO a.json");
  });

  test("fits a narrow screen, and keeps names as text", async () => {
    const page = await visit(undefined, 320);
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    await pick(page, "Division");
    await page.waitForSelector("svg.graph");
    for (const panel of ["#trust", "#compare"]) await page.click(`${panel} summary`);
    expect(await overflow()).toBeLessThanOrEqual(0);
    await choose(page, "<img src=x>", JSON.stringify(oddCertificate()));
    await page.waitForSelector("text=12. No pairs");
    expect(await page.innerText("#proof")).toContain("onerror=alert(1)>");
    expect(await page.locator("main img[src], main script").count()).toBe(0);
    expect(await overflow()).toBeLessThanOrEqual(0);
  });

  test("answers while it checks a large file, and shows its proof in parts", async () => {
    const page = await visit();
    const large = scratch({ "large.json": JSON.stringify(wideCertificate(6000)) })("large.json");
    // In one task, so that the check cannot end first: the page must not wait for it.
    await page.evaluate(() =>
      document
        .getElementById("file")
        .addEventListener("change", () => document.getElementById("stop").click(), { once: true }),
    );
    await page.setInputFiles("#file", large);
    expect(await verdict(page)).toBe("Stopped There is no verdict.");
    await page.setInputFiles("#file", large);
    expect(await verdict(page)).toContain("termination of 6000 rules");
    await page.waitForSelector("text=No rule is left");
    const shown = await page.locator("tr").count();
    expect(shown).toBeLessThan(2000);
    await page.click("text=Show more");
    await expect.poll(() => page.locator("tr").count(), SLOW).toBeGreaterThan(shown);
  });

  test("under noether serve, searches on the server or in the page", async () => {
    const { output } = start(["serve", "--port", "0"]);
    const page = await visit(await until(() => output.stdout.trim()));
    const posts = [];
    page.on("request", (request) => request.method() === "POST" && posts.push(request.url()));
    expect(await pick(page, "Innermost: Toyama's system")).toContain("YES The kernel confirms innermost termination");
    await follow(page, TOYAMA, { search: "lpo" });
    expect(await verdict(page)).toContain("MAYBE No such order exists");
    await page.uncheck("#server");
    expect(await pick(page, "Standard: Toyama's loop")).toContain("CERTIFIED: NO");
    expect(posts).toHaveLength(2);
  });

  test("does not believe the server", async () => {
    const replies = [
      { answer: "YES", certificate: example("ackermann") },
      { answer: "YES", certificate: example("bits") },
      { answer: "NO", certificate: example("ackermann") },
      { answer: "MAYBE", reason: "memory" },
      { error: "out of order" },
    ];
    const html = readFileSync(FILE, "utf8").replace('name="prover" content=""', 'name="prover" content="/prove"');
    const server = createServer((request, response) => {
      response.setHeader("Content-Type", request.method === "GET" ? "text/html" : "application/json");
      response.end(request.method === "GET" ? html : JSON.stringify(replies.shift()));
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const seen = [];
    try {
      const page = await visit(`http://127.0.0.1:${server.address().port}/`);
      while (seen.length < 5) {
        seen.push(await pick(page, "Standard: Ackermann"));
      }
    } finally {
      server.close().closeAllConnections();
    }
    expect(seen).toEqual([
      "CERTIFIED: YES The kernel confirms termination of 3 rules.",
      "REJECTED It fails the condition: the certificate must be about the given problem.",
      "REJECTED It fails the condition: the certificate must prove the given answer.",
      "MAYBE No proof was found before the memory ran out.",
      "ERROR out of order",
    ]);
  });
});
