// The page of `compa serve`.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { fitsWidth, focused, GRAMMAR, marked, note, PHONE, press, settled, visit, word, workspace } from "./support.js";

const FILES = { "a.tess": "<a. 1.1> Magnum puella videt lupum.\n<a. 1.2> Mare animal videt.\n" };

async function open(t, options) {
  const folder = workspace(t, FILES);
  return { folder, page: await visit(t, await folder.serve(GRAMMAR, "a.tess"), options) };
}

async function click(page, name) {
  await page.getByRole("button", { name }).first().click();
  await settled(page);
}

async function choose(page, list, option) {
  await click(page, list);
  await page.getByRole("option", { name: option }).click();
  await settled(page);
}

/** Opens a list by its key, and takes what the typed text finds. */
async function type(page, key, text) {
  await press(page, key);
  await settled(page);
  await page.keyboard.type(text);
  await press(page, "Enter");
  await settled(page);
}

test("read, correct, undo, save, reopen", async (t) => {
  const { folder, page } = await open(t);
  await click(page, "Next doubt");
  assert.match(await note(page), /Mare.*sea.*subject of videt.*Doubtful/s);

  await choose(page, "Reading", /^accusative/);
  assert.match(await note(page), /object of videt.*It was: nominative, subject of videt.*Corrected: reading/s);
  assert.deepEqual([await marked(page, "changed"), await marked(page, "corrected")], [["Mare", "animal"], ["Mare"]]);
  assert.equal(await page.getByRole("status").innerText(), "1 other word changed: animal.");

  await click(page, "Undo");
  assert.match(await note(page), /Function\s+subject of videt/);
  assert.deepEqual(await marked(page, "corrected"), []);
  await click(page, "Redo");
  await click(page, "Save");
  assert.match(folder.read("a.conllu"), /\tMare\t.*\tobj\t_\tCorrected=Lemma,Upos,Feats\|NewLine=Yes\|Ref=1\.2\n/);
  assert.equal(folder.read("a.tess"), FILES["a.tess"]);

  const again = await visit(t, await folder.serve(GRAMMAR, "a.conllu"));
  assert.equal(await again.locator("#text").innerText(), await page.locator("#text").innerText());
  assert.deepEqual([await marked(again, "corrected"), await marked(again, "doubtful")], [["Mare"], []]);
  await word(again, "animal").click();
  await click(again, "Release all");
  assert.deepEqual(await marked(again, "changed"), ["Mare", "animal"]);
});

test("all of it works by keyboard", async (t) => {
  const { folder, page } = await open(t);
  await press(page, "n");
  await type(page, "l", "obj");
  assert.deepEqual([await focused(page), await marked(page, "changed")], ["Mare", ["Mare", "animal"]]);
  await press(page, "Control+z");
  await settled(page);
  await type(page, "o", "");
  assert.deepEqual(await marked(page, "corrected"), ["Mare", "animal"]);

  await press(page, "ArrowUp", "Enter", "Tab");
  assert.match(await focused(page), /^Head/);
  await type(page, "Enter", "puel");
  assert.deepEqual([await focused(page), await marked(page, "head")], ["Magnum", ["puella"]]);
  assert.match(await note(page), /No tree of the grammar/);
  await type(page, "r", "Magnus PROPN Case=Acc");
  await press(page, "h", "Escape", "ArrowRight", "y", "Control+s");
  await settled(page);
  assert.match(
    folder.read("a.conllu"),
    /\tMagnus\tPROPN\t_\tCase=Acc\t2\t.*\n.*Corrected=Lemma,Upos,Feats,Head,Deprel/,
  );
});

test("a head can be clicked, and a refusal is shown", async (t) => {
  const { page } = await open(t);
  await word(page, "Mare").click();
  await click(page, "Head");
  await word(page, "animal").click();
  await settled(page);
  assert.deepEqual([await marked(page, "current"), await marked(page, "head")], [["Mare"], ["animal"]]);
  await type(page, "l", "nonsense");
  assert.match(await page.getByRole("status").innerText(), /`nonsense` is not a relation/);
});

test("text is pasted or opened, and unsaved work is not left without a question", async (t) => {
  const folder = workspace(t, FILES);
  const page = await visit(t, await folder.serve(GRAMMAR));
  await page.getByLabel("Paste").fill("Lupus puellam videt. <b>Mare</b>.");
  await click(page, "Read this text");
  assert.match(await page.locator("#text").innerText(), /Lupus puellam videt\. †<b>Mare<\/b>\./);

  await click(page, "Text…");
  await page.getByLabel("open a file").setInputFiles(folder.path("a.tess"));
  const asked = [];
  page.on("dialog", (dialog) => asked.push(dialog.type()) && dialog.dismiss());
  await click(page, "Read this text");
  await click(page, "Add it to the end");
  assert.equal(await page.locator(".sentence").count(), 4);

  await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  await click(page, "Save");
  await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);
  assert.deepEqual(asked, ["confirm", "beforeunload"]);
  assert.equal(folder.read("corrected.conllu").match(/# sent_id/g).length, 4);
});

test("work that cannot be saved can be downloaded", async (t) => {
  const { folder, page } = await open(t);
  writeFileSync(folder.path("a.conllu"), "my notes");
  await press(page, "n", "y");
  await click(page, "Save");
  assert.match(await page.getByRole("status").innerText(), /^Not saved: .*not CoNLL-U/);
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator("#download").click()]);
  assert.equal(download.suggestedFilename(), "corrected.conllu");
  assert.match(readFileSync(await download.path(), "utf8"), /\tMare\t.*Corrected=/);
});

test("a save waits until the text is parsed", async (t) => {
  const { folder, page } = await open(t);
  // Ctrl-S comes while the page waits for the first of its sentences.
  await page.route("**/text", (route) => press(page, "Control+s").then(() => route.continue()), { times: 1 });
  await click(page, "Text…");
  await page.getByLabel("Paste").fill("Mare animal videt. ".repeat(1200));
  await click(page, "Add it to the end");
  assert.equal(folder.read("a.conllu").match(/# sent_id/g).length, 1202);
});

test("a window that has missed a change catches up", async (t) => {
  const { page } = await open(t);
  const other = await visit(t, page.url());
  for (const window of [page, other]) {
    await press(window, ...(window === page ? ["n"] : ["n", "n"]), "y");
    await settled(window);
  }
  assert.match(await other.getByRole("status").innerText(), /Another window/);
  assert.deepEqual(await marked(other, "corrected"), ["Mare"]);
});

test("a correction on a phone reaches the handout", async (t) => {
  const { folder, page } = await open(t, PHONE);
  await word(page, "Mare").tap();
  await choose(page, "Relation", /^object/);
  assert.ok(await fitsWidth(page));
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Handout").tap()]);
  await download.saveAs(folder.path("handout.html"));
  const handout = await visit(t, pathToFileURL(folder.path("handout.html")).href);
  await word(handout, "animal").hover();
  assert.match(await note(handout), /subject of videt/);
});

test("a Latin correction stands, whatever the model prefers", async (t) => {
  const folder = workspace(t, { "a.txt": "Puellae rosas dant." });
  const page = await visit(t, await folder.serve("latin", "a.txt"));
  await word(page, "Puellae").click();
  await choose(page, "Reading", /^dative singular/);
  await click(page, "Save");
  assert.match(folder.read("a.conllu"), /\tPuellae\tpuella\tNOUN\t_\tCase=Dat\|Gender=Fem\|Number=Sing\t/);
});
