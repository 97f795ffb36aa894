import { outcomes, standings } from "./progress.js";

const TICKS = "grader-ticks";
const [STRONG, WEAK] = [0.8, 0.5];

function link(href, text) {
  return Object.assign(document.createElement("a"), { href, textContent: text });
}

function showProgress() {
  const latest = outcomes();
  document.querySelector("#progress").hidden = latest.size === 0;
  for (const { topic, share } of standings()) {
    const item = document.createElement("li");
    const word = share >= STRONG ? "strong" : share < WEAK ? "weak" : "getting there";
    item.append(link(`/?topic=${encodeURIComponent(topic)}`, topic.replaceAll("-", " ")));
    item.append(`: ${Math.round(100 * share)}%, ${word}`);
    document.querySelector("#standings").append(item);
  }
  const missed = [...latest].filter(([, outcome]) => !outcome.right);
  const links = missed.flatMap(([problem]) => [" ", link(`/problem/${encodeURIComponent(problem)}`, problem)]);
  if (missed.length) document.querySelector("#missed").append("To come back to:", ...links);
  for (const row of document.querySelectorAll(".problems li")) {
    const outcome = latest.get(row.dataset.id);
    if (outcome) row.querySelector(".state").textContent = outcome.right ? "✓ right" : "missed";
  }
}

function keepTicks() {
  const form = document.querySelector("#picker");
  const boxes = [...form.querySelectorAll("input[type=checkbox]")];
  const ticks = new Set((sessionStorage.getItem(TICKS) ?? "").split(" ").filter(Boolean));

  function update() {
    sessionStorage.setItem(TICKS, [...ticks].join(" "));
    for (const box of boxes) box.checked = ticks.has(box.value);
    document.querySelector("#ticked").textContent = ticks.size;
  }

  form.addEventListener("change", ({ target }) => {
    if (target.type === "checkbox") target.checked ? ticks.add(target.value) : ticks.delete(target.value);
    update();
  });
  document.querySelector("#untick").addEventListener("click", () => {
    ticks.clear();
    update();
  });
  form.addEventListener("formdata", ({ formData }) => {
    formData.delete("id");
    for (const id of ticks) formData.append("id", id);
  });
  document.querySelector("#instructor").open = ticks.size > 0;
  update();
}

showProgress();
keepTicks();
