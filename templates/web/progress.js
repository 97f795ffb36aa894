// Progress lives in this browser's storage, as {format: 1, tries: [{problem, seed, topics, parts: {a: true}}]}.
// A part is true where it was right first time.
const KEY = "grader-progress";
const FORMAT = 1;
const RECENT = 10;

function stored() {
  try {
    return JSON.parse(localStorage.getItem(KEY)) ?? { format: FORMAT, tries: [] };
  } catch {
    return { format: FORMAT, tries: [] };
  }
}

export function tries() {
  const record = stored();
  return record.format === FORMAT && Array.isArray(record.tries) ? record.tries : [];
}

export function recordPart({ problem, seed, topics }, letter, right) {
  if (stored().format > FORMAT) return;
  const all = tries();
  let current = all.find((one) => one.problem === problem && one.seed === seed);
  if (!current) all.push((current = { problem, seed, topics, parts: {} }));
  current.parts[letter] ??= right;
  try {
    localStorage.setItem(KEY, JSON.stringify({ format: FORMAT, tries: all }));
  } catch {
    // Storage is off or full. Practice goes on without a record.
  }
}

// Whether each problem's latest try was all right, longest ago first.
export function outcomes() {
  const latest = new Map();
  for (const { problem, topics, parts } of tries()) {
    latest.delete(problem);
    latest.set(problem, { topics, right: Object.values(parts).every(Boolean) });
  }
  return latest;
}

export function standings() {
  const all = tries();
  return [...new Set(all.flatMap((one) => one.topics))]
    .map((topic) => {
      const recent = all.filter((one) => one.topics.includes(topic)).slice(-RECENT);
      const parts = recent.flatMap((one) => Object.values(one.parts));
      return { topic, share: parts.filter(Boolean).length / parts.length };
    })
    .sort((a, b) => a.share - b.share);
}
