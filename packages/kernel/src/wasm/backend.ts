import { rangeError, show } from "../base/errors.js";
import { wasm as probe } from "../generated/probe.js";

/** What runs the hot loops: WebAssembly with 128-bit SIMD, or its twin in plain JavaScript. */
export type Backend = "wasm-simd" | "js";

let chosen: Backend | undefined;
let simdWorks: boolean | undefined;

export function compile(hex: string): WebAssembly.Module {
  return new WebAssembly.Module(
    new Uint8Array(hex.length / 2).map((_, i) => parseInt(hex.slice(2 * i, 2 * i + 2), 16)),
  );
}

function hasSimd(): boolean {
  try {
    simdWorks ??= Boolean(compile(probe));
  } catch {
    // No WebAssembly, no SIMD, or a content security policy that forbids compiling.
    simdWorks = false;
  }
  return simdWorks;
}

/** The back end in use: `"wasm-simd"` wherever WebAssembly may run, and `"js"` elsewhere. */
export function backend(): Backend {
  return (chosen ??= hasSimd() ? "wasm-simd" : "js");
}

/** Chooses the back end for all later calls. Both give the same answers; `"js"` is slower. */
export function setBackend(name: Backend): void {
  if (name !== "js" && name !== "wasm-simd") {
    throw rangeError("INVALID_OPTION", `setBackend: the name must be "wasm-simd" or "js", but got ${show(name)}.`);
  }
  if (name === "wasm-simd" && !hasSimd()) {
    const remedy = `Allow 'wasm-unsafe-eval' in the content security policy, or use "js".`;
    throw rangeError("UNSUPPORTED", `setBackend: WebAssembly SIMD cannot run here. ${remedy}`);
  }
  chosen = name;
}
