// What only some runtimes have. On some edge runtimes these functions exist but throw, so it is not enough to look.

interface BuiltinModules {
  "node:fs": typeof import("node:fs");
  "node:os": typeof import("node:os");
  "node:worker_threads": typeof import("node:worker_threads");
}

/** A module of Node, Bun or Deno, or undefined elsewhere. There is no import for a browser's bundler to resolve. */
export function builtinModule<Name extends keyof BuiltinModules>(name: Name): BuiltinModules[Name] | undefined {
  try {
    return process.getBuiltinModule(name) as BuiltinModules[Name];
  } catch {
    return undefined;
  }
}

/** Resolves once timers and input have had their turn. */
export function nextTurn(): Promise<void> {
  return new Promise((resume) => {
    try {
      setImmediate(resume);
    } catch {
      setTimeout(resume);
    }
  });
}
