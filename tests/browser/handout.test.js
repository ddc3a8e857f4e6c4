// The page of `--format html`.

import assert from "node:assert/strict";
import { test } from "node:test";
import { fitsWidth, focused, GRAMMAR, marked, note, PHONE, press, visit, word, workspace } from "./support.js";

const POEM = `<a. 1.3> Magnum puella
<a. 1.4> videt lupum. Mare
<a. 1.5> animal videt.
`;

const poem = (t, options) => visit(t, workspace(t, { "a.tess": POEM }).handout(GRAMMAR, "-i", "a.tess"), options);

test("pointing at a word shows its note, its head and what agrees with it", async (t) => {
  const page = await poem(t);
  await word(page, "lupum").hover();
  assert.match(await note(page), /lupum\s+1\.4\s+lupus, lupi m\.\s+wolf.*accusative.*object of videt/s);
  assert.deepEqual([await marked(page, "head"), await marked(page, "agrees")], [["videt"], ["Magnum"]]);

  const shape = (form) =>
    word(page, form).evaluate((node) => {
      const style = getComputedStyle(node);
      return [style.outlineStyle, style.borderBottomStyle, style.textDecorationStyle].join();
    });
  const shapes = await Promise.all(["videt", "Magnum", "Mare", "puella"].map(shape));
  assert.equal(new Set(shapes).size, 4, "the marks must differ in more than colour");
});

test("verses keep their lines, with the first and every fifth number", async (t) => {
  const page = await poem(t);
  const tops = await Promise.all(
    ["Magnum", "puella", "lupum", "Mare", "animal"].map((form) => word(page, form).boundingBox()),
  );
  assert.deepEqual(
    tops.slice(1).map((box, index) => box.y > tops[index].y),
    [false, true, false, true],
  );
  assert.deepEqual(await page.locator(".citation:visible").allTextContents(), ["1.3", "5"]);
});

test("the keyboard reaches words, doubts and arcs", async (t) => {
  const page = await poem(t);
  await press(page, "Tab", "Tab", "Tab");
  assert.match(await note(page), /big.*agrees with lupum/s);
  await press(page, "Tab", "ArrowRight");
  assert.equal(await focused(page), "videt");
  await press(page, "Enter");
  assert.deepEqual(await page.locator(".arcs .word").allTextContents(), ["Magnum", "puella", "videt", "lupum"]);
  const [arc, from, to] = await Promise.all(
    ['[data-arc="1"]', '[data-word="1"]', '[data-word="4"]'].map((own) => page.locator(`.arcs ${own}`).boundingBox()),
  );
  const isBeside = (y, box) => box.y < y && y < box.y + box.height;
  assert.ok(isBeside(arc.y, from) && isBeside(arc.y + arc.height, to), "an arc joins its two words");
  await press(page, "a", "n");
  assert.equal(await page.locator(".arcs").count(), 0);
  assert.deepEqual([await focused(page), await marked(page, "doubtful")], ["Mare", ["Mare", "animal"]]);
  await press(page, "n", "n", "ArrowUp");
  assert.equal(await focused(page), "Magnum");
});

test("text stays text", async (t) => {
  const hostile = "<img src=x onerror=alert(1)> </script> &amp;";
  const page = await visit(t, workspace(t).handout(GRAMMAR, hostile, "Mare animal videt."));
  assert.equal((await page.locator(".sentence").first().innerText()).trim(), `†${hostile}`);
  await word(page, "animal").click();
  assert.match(await note(page), /<b>beast<\/b> & 'co'/);
});

test("on a phone the note leaves the tapped word in sight", async (t) => {
  const page = await visit(t, workspace(t).handout(GRAMMAR, ...Array(60).fill("Magnum puella videt lupum.")), PHONE);
  const low = page.locator(".sentence").nth(11).locator(".word").last();
  await low.tap();
  const [box, sheet] = [await low.boundingBox(), await page.locator("#note").boundingBox()];
  assert.ok(box.y + box.height <= sheet.y);
  await page.getByRole("button", { name: "Arcs" }).tap();
  assert.ok((await page.locator(".arcs").isVisible()) && (await fitsWidth(page)));
  assert.ok((await page.locator(".is").first().boundingBox()).width > 0.7 * PHONE.viewport.width);
});

test("print has the text and a vocabulary, and no controls", async (t) => {
  const page = await poem(t);
  await page.evaluate(() =>
    addEventListener("beforeprint", () => (window.printed = document.querySelector("#entries").innerText)),
  );
  await page.pdf();
  assert.match(await page.evaluate(() => window.printed), /^animal .*\nlupus, lupi m\. wolf\nmagnus big\n/);
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator("button:visible, #note:visible").count(), 0);
});

test("without scripts the text can still be read", async (t) => {
  const page = await poem(t, { javaScriptEnabled: false });
  assert.match(await page.locator("#text").innerText(), /\[1\.3–1\.4\] Magnum puella videt lupum\./);
});

test("in a long book, a move touches only the words that it concerns", async (t) => {
  const book = workspace(t, { "book.txt": "Magnum puella videt lupum. ".repeat(2500) });
  const page = await visit(t, book.handout(GRAMMAR, "-i", "book.txt", "--input-format", "text"));
  assert.equal(await page.locator(".word").count(), 10000);
  await page.locator(".word").last().focus();
  await page.evaluate(() => {
    window.touched = 0;
    const observer = new MutationObserver((changes) => (window.touched += changes.length));
    observer.observe(document.querySelector("#text"), { subtree: true, childList: true, attributes: true });
  });
  await press(page, "ArrowLeft");
  assert.deepEqual(await marked(page, "current"), ["videt"]);
  assert.ok((await page.evaluate(() => window.touched)) < 20);
});

test("Latin words have their headings and glosses", async (t) => {
  const page = await visit(t, workspace(t).handout("latin", "Puellam regibus commendaverunt."));
  await word(page, "regibus").hover();
  assert.match(await note(page), /rex, regis m\.\s+king.*plural/s);
});
