/** @param {string} id */
export const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * Makes an element. Children are nodes or plain text, so a name is never read as markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties = {}, ...children) {
  const node = document.createElement(tag);
  Object.assign(node, properties);
  node.append(...children);
  return node;
}

/**
 * Hands the files that are dropped on an element to a function.
 * @param {HTMLElement} node
 * @param {(files: File[]) => void} take
 */
export function acceptDrops(node, take) {
  node.addEventListener("dragover", event => {
    event.preventDefault();
    event.stopPropagation();
    node.classList.add("dropping");
  });
  node.addEventListener("dragleave", () => node.classList.remove("dropping"));
  node.addEventListener("drop", event => {
    event.preventDefault();
    event.stopPropagation();
    node.classList.remove("dropping");
    if (event.dataTransfer?.files.length) take([...event.dataTransfer.files]);
  });
}

/**
 * Hands the files that are picked in a file input to a function, and returns the function that opens its dialog.
 * @type {(input: HTMLElement, take: (files: File[]) => void) => () => void}
 */
export function createChooser(input, take) {
  const chooser = /** @type {HTMLInputElement} */ (input);
  chooser.onchange = () => {
    if (chooser.files?.length) take([...chooser.files]);
    chooser.value = "";
  };
  return () => chooser.click();
}

/** @type {(name: string, content: Blob) => void} Offers a download. */
export function saveFile(name, content) {
  const href = URL.createObjectURL(content);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
