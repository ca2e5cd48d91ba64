// Module hooks for a config or a backend that imports craigtab's packages where none is installed, as beside a global
// command. It then gets those of the running program.
let exported = {};

export function initialize(names) {
  exported = names;
}

export async function resolve(specifier, context, next) {
  try {
    return await next(specifier, context);
  } catch (error) {
    if (!Object.hasOwn(exported, specifier)) throw error;
    const own = `globalThis[Symbol.for('craigtab packages')][${JSON.stringify(specifier)}]`;
    const source = `export const { ${exported[specifier]} } = ${own};`;
    return { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true };
  }
}
