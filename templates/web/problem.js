import { outcomes, recordPart, tries } from "./progress.js";

const ECHO_DELAY = 300;
const REST = 2;
const OFFLINE = "The server did not answer. Try again.";

const { id, seed, topics } = document.querySelector("article").dataset;
const variant = { problem: id, seed, topics: topics.split(" ") };
const base = `/problem/${id}/${seed}`;
const parts = [...document.querySelectorAll(".practised")];
const form = document.querySelector("#answers");
const answerTo = (letter) => new FormData(form).getAll(letter).join(", ");

// Without this script the buttons post the form. Enter would press its first button, whichever part is being typed.
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing || !event.target.matches("input")) return;
  event.preventDefault();
  event.target.closest(".steps, .practised").querySelector("button").click();
});

async function ask(path, options) {
  const response = await fetch(`${base}/${path}`, options);
  if (!response.ok) throw new Error(OFFLINE);
  return response;
}

async function post(path, part, values) {
  const answers = Object.fromEntries(parts.map(({ dataset }) => [dataset.letter, answerTo(dataset.letter)]));
  const body = JSON.stringify({ part, answers, values });
  return (await ask(path, { method: "POST", headers: { "Content-Type": "application/json" }, body })).json();
}

for (const part of parts) {
  const { letter } = part.dataset;
  const [boxes, echo, verdict, check] = [".part", ".echo", ".verdict", ".check"].map((name) => part.querySelector(name));
  let timer;

  boxes.addEventListener("input", () => {
    verdict.textContent = verdict.dataset.verdict = "";
    clearTimeout(timer);
    timer = setTimeout(async () => {
      const typed = answerTo(letter);
      const reply = await post("read", letter).catch(() => ({ text: "" }));
      if (typed === answerTo(letter) && !verdict.textContent) echo.textContent = reply.text;
    }, ECHO_DELAY);
  });

  check.addEventListener("click", async () => {
    clearTimeout(timer);
    const typed = answerTo(letter);
    const mark = await post("check", letter).catch(() => ({ text: OFFLINE, verdict: "" }));
    if (mark.counted) recordPart(variant, letter, mark.verdict === "correct");
    if (typed !== answerTo(letter)) return;
    echo.textContent = mark.read_as ? `Read as ${mark.read_as}` : "";
    verdict.textContent = mark.text;
    verdict.dataset.verdict = mark.verdict;
  });
}

// Hints and solutions are HTML made by the server from the spec. Nothing typed is ever put in as HTML.
async function fetchInto(element, path) {
  try {
    element.innerHTML = await (await ask(path)).text();
    return true;
  } catch {
    element.textContent = OFFLINE;
    return false;
  }
}

for (const button of document.querySelectorAll(".ask-hint")) {
  const letter = button.value;
  const hints = button.closest(".practised").querySelector(".hints");
  const count = Number(button.dataset.count);
  let shown = hints.children.length;
  button.addEventListener("click", async () => {
    if (shown >= count) return;
    const box = document.createElement("div");
    box.className = "hint";
    hints.append(box);
    if (!(await fetchInto(box, `hint/${letter}/${++shown}`))) shown -= 1;
    button.textContent = `${shown < count ? "Another hint" : "No more hints"} for (${letter})`;
    button.setAttribute("aria-disabled", shown >= count);
  });
}

// The steps outline the method, so they are fetched only when a student asks.
for (const panel of document.querySelectorAll("details.slip")) {
  const { letter } = panel.dataset;
  const steps = panel.querySelector(".steps");
  panel.addEventListener("toggle", () => {
    if (panel.open && !steps.querySelector("input")) fetchInto(steps, `slip/${letter}`);
  });

  steps.addEventListener("click", async (event) => {
    const inputs = [...steps.querySelectorAll("input")];
    if (!event.target.closest("button") || !inputs.length) return;
    const values = Object.fromEntries(inputs.map((input) => [input.dataset.step, input.value]));
    const finding = await post("slip", letter, values).catch(() => ({ text: OFFLINE, unread: {} }));
    for (const input of inputs) {
      const { step } = input.dataset;
      const unread = Object.hasOwn(finding.unread, step) ? finding.unread[step] : "";
      const note = unread || (step === finding.step ? "This is the first to go wrong." : "");
      input.closest(".waypoint").querySelector(".note").textContent = note;
      input.setAttribute("aria-invalid", Boolean(note));
    }
    steps.querySelector(".finding").textContent = finding.text;
  });
}

document.querySelector("#reveal").addEventListener("click", async () => {
  const solution = document.querySelector("#solution");
  solution.textContent = "Typesetting…";
  if (await fetchInto(solution, "solution")) {
    for (const part of parts) recordPart(variant, part.dataset.letter, false);
  }
  solution.focus();
});

// A missed problem of this topic comes back once a couple of others have been tried.
const resting = [id, ...tries().slice(-REST).map((one) => one.problem)];
for (const [problem, outcome] of outcomes()) {
  if (!outcome.right && outcome.topics.includes(variant.topics[0]) && !resting.includes(problem)) {
    document.querySelector("#next").href = `/problem/${encodeURIComponent(problem)}`;
    break;
  }
}
