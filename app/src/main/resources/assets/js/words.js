// The texts of scripts.properties, which the page carries in its own language.

const texts = JSON.parse(document.querySelector('meta[name=words]').content);

/** A text as a list of its words and its arguments, which may be elements. */
export function parts(name, ...values) {
  if (!Object.hasOwn(texts, name)) throw new Error(`No text is named ${name}`);
  return texts[name].split(/\{(\d)\}/).map((part, index) => (index % 2 ? values[part] : part));
}

export const say = (name, ...values) => parts(name, ...values).join('');
