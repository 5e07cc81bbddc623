// @ts-check
// Every start of an executable reads the validators, and ajv writes them at length. These edits touch only how an error is
// reported, never whether there is one.

const ERROR = /\{instancePath(?::([^,{}]+))?,schemaPath:"[^"]*",(keyword:"\w+",params:\{[^{}]*\},message:[^{}]+)\}/g;
/** A string, or in the group a variable of the validator. */
const LOCAL = /"(?:[^"\\]|\\.)*"|(?<![\w.])(?!schema)([a-zA-Z]+\d+)\b/g;
const PARENTS = /, ?parentData(:\w+)?, ?parentDataProperty(:("[^"]*"|\w+))?, ?rootData(=data)?\}/g;
const MORE = /vErrors === null \? ([\w.]+) : vErrors\.concat\(\1\)/g;

/** @param {string} code a module of ajv's standalone code */
export function compact(code) {
  /** @type {Map<string, string>} the name of each function that makes an error, by its text */
  const makers = new Map();
  /** @type {(error: string, path: string | undefined, rest: string) => string} */
  const made = (_, path = "instancePath", rest) => {
    /** @type {string[]} */
    const locals = [];
    const fields = rest.replace(LOCAL, (text, local) => (local ? `values[${locals.push(local) - 1}]` : text));
    const maker = `(instancePath,...values)=>({instancePath,${fields}})`;
    if (!makers.has(maker)) makers.set(maker, `error${makers.size}`);
    return `${makers.get(maker)}(${[path, ...locals]})`;
  };
  // Only the options that change the data need the parents of a value.
  const shorter = code.replace(ERROR, made).replace(PARENTS, "}").replace(MORE, "joined(vErrors,$1)");
  if (/parentData|rootData/.test(shorter)) throw new Error("ajv passes on the parents of a value in an unknown way");
  const definitions = [...makers].map(([maker, name]) => `const ${name}=${maker};`).join("");
  return `${shorter}${definitions}const joined=(errors,more)=>errors===null?more:errors.concat(more);`;
}
