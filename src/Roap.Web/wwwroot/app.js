// Wires the page: files in, the question to the engine, and downloads out.
import { Answers } from "./answers.js";
import { copyCommand } from "./command.js";
import { acceptDrops, byId, createChooser, make } from "./dom.js";
import { Examples, fetchExample, isExample } from "./examples.js";
import { createForm } from "./form.js";
import { isOpenStreetMap, OnStreets } from "./guesses.js";
import { createPicking } from "./picking.js";
import { Question } from "./question.js";
import { askForUse } from "./uses.js";

const Formats = { "Map, as SVG": "svg", "Web page": "html", GeoJSON: "geojson", CSV: "csv", JSON: "json", Text: "txt" };

const question = new Question(), answers = new Answers(question);

const ready = answers.engine.flags().then(commands => {
  question.commands = commands;
  createForm(question);
  createPicking(question);
  question.addEventListener("change", () => answers.answer());
  question.addEventListener("busy", () => (document.body.ariaBusy = "true"));
});
let openings = 0;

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
  const opening = ++openings;
  document.body.ariaBusy = "true";
  Promise.all([files, ready]).then(([opened]) => {
    if (opening !== openings) return;
    document.body.classList.remove("starting");
    byId("example-list").removeAttribute("open");
    answers.clear();
    question.open(opened, flags ?? (isOpenStreetMap(opened[0]) ? OnStreets : {}));
  }, fail);
}

/** @param {File[]} files */
async function add(files) {
  const network = question.files.get(question.main);
  if (!network) return open(files);
  const use = await askForUse(files, isExample(network)), flag = question.flag(use);
  if (!use) return;
  if (flag) await question.attach(flag, files);
  else open(files);
}

byId("open").onclick = createChooser(byId("chooser"), open);
byId("add").onclick = createChooser(byId("side-chooser"), add);
acceptDrops(document.body, add);

byId("examples").append(...Examples.map(({ title, files, flags }) =>
  make("button", { type: "button", onclick: () => open(fetchExample(files), flags) }, title)));
byId("downloads").append(...Object.entries(Formats).map(([name, extension]) =>
  make("button", { type: "button", title: `.${extension}`, onclick: () => answers.download(extension) }, name)));
byId("cancel").onclick = () => question.main && answers.cancel();
byId("copy").onclick = copyCommand;

open(fetchExample(Examples[0].files), Examples[0].flags);
