// The desk's keys. Each control names its own in aria-keyshortcuts, and all of them work without this script.
let sent = false;
addEventListener("submit", (event) => (sent ? event.preventDefault() : (sent = true)));
addEventListener("pageshow", () => (sent = false));

addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  const at = event.target;
  const press = (control) => {
    if (!control) return;
    event.preventDefault();
    if (control.matches("button")) {
      // A key held down must not settle items that nobody has seen.
      if (!event.repeat) control.click();
    } else {
      control.focus();
      if (control.matches("input")) control.select();
    }
  };
  if (at.matches("input:not([type=checkbox]), textarea")) {
    if (event.key === "Escape") at.blur();
    if (event.key === "Enter" && at.matches("input")) {
      event.preventDefault();
      if (at.dataset.sends) press(document.querySelector(`button[value="${at.dataset.sends}"]`));
      else at.blur();
    }
  } else if (event.key === "Enter") {
    if (!at.matches("a, button")) {
      event.preventDefault();
      press(document.querySelector("[data-enter]"));
    }
  } else if (/^[\d.,-]$/.test(event.key)) {
    document.getElementById("text")?.select();
    document.getElementById("text")?.focus();
  } else if (/^[a-z]$/i.test(event.key)) {
    press(document.querySelector(`[aria-keyshortcuts="${event.key.toUpperCase()}"]`));
  }
});
