// Wires the page: files in, the question to the engine, and downloads out.
import { Answers } from "./answers.js";
import { acceptDrops, byId, make } from "./dom.js";
import { Examples, fetchExample } from "./examples.js";
import { createForm } from "./form.js";
import { createPicking } from "./picking.js";
import { Question } from "./question.js";

const Formats = { Figure: "svg", Page: "html", GeoJSON: "geojson", CSV: "csv", JSON: "json", Text: "txt" };

const question = new Question(), answers = new Answers(question);

const ready = answers.engine.flags().then(commands => {
  question.commands = commands;
  createForm(question);
  createPicking(question);
  question.addEventListener("change", () => answers.answer());
});
ready.catch(fail);

/** @param {Error} error */
function fail(error) {
  document.body.ariaBusy = "false";
  answers.tell([{ kind: "error", text: `${error.message} Load the page again, in a browser that runs WebAssembly.` }]);
}

/**
 * @param {File[] | Promise<File[]>} files
 * @param {Record<string, string[]>} [flags]
 */
function open(files, flags) {
  document.body.ariaBusy = "true";
  Promise.all([files, ready]).then(([opened]) => {
    document.body.classList.remove("empty");
    byId("example-list").removeAttribute("open");
    byId("report").replaceChildren();
    answers.tell([]);
    question.open(opened, flags);
  }, fail);
}

const chooser = /** @type {HTMLInputElement} */ (byId("chooser"));
byId("open").onclick = () => chooser.click();
chooser.onchange = () => {
  if (chooser.files?.length) open([...chooser.files]);
  chooser.value = "";
};
acceptDrops(document.body, open);

byId("examples").append(...Examples.map(({ title, files, flags }) =>
  make("button", { type: "button", onclick: () => open(fetchExample(files), flags) }, title)));
byId("downloads").append(...Object.entries(Formats).map(([name, extension]) =>
  make("button", { type: "button", title: `.${extension}`, onclick: () => answers.download(extension) }, name)));

byId("cancel").onclick = () => question.main && answers.cancel();
byId("copy").onclick = async () => {
  // A page that is not served securely has no clipboard, but its reader can still copy the selection.
  getSelection()?.selectAllChildren(byId("command"));
  const copied = await navigator.clipboard?.writeText(String(question)).then(() => true, () => false);
  byId("copied").textContent = copied ? "Copied." : "Selected: press Ctrl-C.";
};
question.addEventListener("change", () => (byId("copied").textContent = ""));
