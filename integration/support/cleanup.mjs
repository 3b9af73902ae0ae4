// Node runs `t.after` hooks first to last and stops at one that throws. So a project's folder would go while
// its server still wrote there, and that server, never stopped, would keep the test process alive for good.

const pending = new WeakMap();

/** Runs `action` when the test `t` ends: the latest one first, and each whether or not another fails. */
export function cleanUp(t, action) {
  if (!pending.has(t)) {
    pending.set(t, []);
    t.after(() => unwind(pending.get(t)));
  }
  pending.get(t).push(action);
}

async function unwind(actions) {
  if (actions.length === 0) return;
  try {
    await actions.pop()();
  } finally {
    await unwind(actions);
  }
}
