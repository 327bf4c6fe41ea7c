// JSON values in the browser's storage, which may be switched off or full.

function attempt(action, otherwise) {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

export const shelf = {
  keys: () => attempt(() => Object.keys(localStorage), []),
  get: (key) => attempt(() => JSON.parse(localStorage.getItem(key)), null),
  /** Returns whether the value was kept. */
  put: (key, value) => attempt(() => localStorage.setItem(key, JSON.stringify(value)) ?? true, false),
  remove: (key) => attempt(() => localStorage.removeItem(key)),
};
