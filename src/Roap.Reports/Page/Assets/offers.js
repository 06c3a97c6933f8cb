/**
 * Fills a list with a button for each of some views.
 * @param {Element} list
 * @param {{ mark: string, view: View, choose: () => void }[]} offers
 */
function listOffers(list, offers) {
  list.replaceChildren(...offers.map(({ mark, view, choose }) => {
    const button = html("button", {}, keyBox(badge([13, 11], mark, false)), html("span", {}, ...outcome(view)));
    button.addEventListener("click", choose);
    watchers.push(current => button.setAttribute("aria-pressed", String(sameLink(current, view))));
    return html("li", {}, button);
  }));
}

/** The short list of different links, the answer first. */
function createAlternatives() {
  $("alternatives").hidden = offered.length === 0;
  listOffers($("ranks"), offered.map(({ mark, view }, i) => {
    const title = view === data.bargain ? data.bargainName : `Alternative ${mark}`;
    return { mark, view, choose: () => (i ? show(view, title) : show(view)) };
  }));
}

/**
 * Lists the trade-off's key steps, and returns the function that makes their letters for the curve.
 * @param {NonNullable<PageData["tradeoff"]>} tradeoff
 * @param {(step: number) => void} choose
 * @returns {(x: (cost: number) => number, y: (value: number) => number) => Element[]}
 */
function createKeySteps({ steps, keySteps }, choose) {
  const offers = keySteps.map((step, i) => ({ mark: "ABCDEFGH"[i], view: steps[step], choose: () => choose(step) }));
  listOffers($("key-steps"), offers.length > 1 ? offers : []);
  return (x, y) => (offers.length > 1 ? offers : []).map(({ mark, view }) =>
    svg("text", { class: "letter", x: x(view.x) + 3, y: y(view.y) - 11 }, mark));
}
