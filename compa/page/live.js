// The page of `compa serve`.

import { Corrections } from "./corrections.js";
import { byId, onKeys, part } from "./dom.js";
import { Reader } from "./reader.js";
import { Session } from "./session.js";

const reader = new Reader(true);
const session = new Session(reader);
new Corrections(reader, session);

const undo = () => session.run(() => session.travel("undo"));
const redo = () => session.run(() => session.travel("redo"));
const save = () => session.run(() => session.save());
for (const [id, action] of Object.entries({ undo, redo, save })) part(id).addEventListener("click", action);
onKeys({ u: undo, U: redo, "Ctrl+z": undo, "Ctrl+Z": redo, "Ctrl+y": redo, "Ctrl+s": save });

const dialog = byId("source", HTMLDialogElement);
const pasted = byId("pasted", HTMLTextAreaElement);
const picked = byId("picked", HTMLInputElement);

function askForText() {
  part("source-error").textContent = "";
  dialog.showModal();
}

/** @param {"add" | "open"} path */
function sendText(path) {
  session.run(async () => {
    try {
      if (!(await session.send(path, picked.files?.[0] ?? new Blob([pasted.value])))) return;
      pasted.value = picked.value = "";
      dialog.close();
    } catch (error) {
      part("source-error").textContent = error instanceof Error ? error.message : String(error);
    }
  });
}

part("new-text").addEventListener("click", askForText);
part("add-text").addEventListener("click", () => sendText("add"));
part("open-text").addEventListener("click", () => sendText("open"));
part("cancel-text").addEventListener("click", () => dialog.close());
// The text is whichever of the two was given last.
pasted.addEventListener("input", () => (picked.value = ""));
picked.addEventListener("change", () => (pasted.value = ""));
document.addEventListener("paste", (event) => {
  const text = event.clipboardData?.getData("text");
  if (!text || dialog.open || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  [pasted.value, picked.value] = [text, ""];
  askForText();
});

session.run(async () => {
  await session.load(true);
  if (!session.state.length) askForText();
});
