// @ts-check
// Runs inside quiz.html, which is opened as a file and so cannot be built or import anything.

/** @typedef {{real: boolean, pictures: string[]}} Landscape */

const PICTURES = ["The landscape seen from the south", "Its heights", "Its colours"];

/** @param {string} id */
function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @type {{km: string, credits: string[], landscapes: Landscape[]}} */
const quiz = JSON.parse(element("data").textContent ?? "");

const landscapes = quiz.landscapes
  .map((landscape) => ({ landscape, place: Math.random() }))
  .sort((a, b) => a.place - b.place)
  .map(({ landscape }) => landscape);

/** @type {boolean[]} Whether each landscape so far was called real. */
const answers = [];

/**
 * @param {string} source
 * @param {number} index
 */
function picture(source, index) {
  return Object.assign(new Image(), { src: source, alt: PICTURES[index] ?? "" });
}

/**
 * @param {number} part
 * @param {number} whole
 */
function percent(part, whole) {
  return `${((100 * part) / whole).toFixed(1)} %`;
}

/** @param {Landscape} landscape */
function mistake(landscape) {
  const figure = document.createElement("figure");
  const caption = document.createElement("figcaption");
  caption.textContent = landscape.real ? "This one is real." : "This one is generated.";
  figure.append(...landscape.pictures.slice(0, 1).map(picture), caption);
  return figure;
}

function showResult() {
  const wrong = landscapes.filter((landscape, i) => landscape.real !== answers[i]);
  const generated = landscapes.filter((landscape) => !landscape.real);
  const fooled = wrong.filter((landscape) => !landscape.real);
  const right = landscapes.length - wrong.length;
  element("status").textContent = `${String(right)} of ${String(landscapes.length)} right.`;
  element("accuracy").textContent = percent(right, landscapes.length);
  element("fooled").textContent = percent(fooled.length, generated.length);
  element("mistakes").replaceChildren(...wrong.map(mistake));
  element("question").hidden = true;
  element("result").hidden = false;
}

function show() {
  const next = landscapes[answers.length];
  if (next === undefined) {
    showResult();
    return;
  }
  const place = `${String(answers.length + 1)} of ${String(landscapes.length)}`;
  element("status").textContent = `Landscape ${place}, ${quiz.km} km across.`;
  element("pictures").replaceChildren(...next.pictures.map(picture));
}

/** @param {boolean} real */
function answer(real) {
  if (answers.length < landscapes.length) {
    answers.push(real);
    show();
  }
}

element("real").addEventListener("click", () => {
  answer(true);
});
element("generated").addEventListener("click", () => {
  answer(false);
});
document.addEventListener("keydown", (event) => {
  const key = event.key.toLowerCase();
  if ((key === "r" || key === "g") && !event.repeat && !event.ctrlKey && !event.metaKey) {
    answer(key === "r");
  }
});
element("credits").textContent = quiz.credits.join("; ");
show();
