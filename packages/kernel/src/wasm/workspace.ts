// The calling convention. A kernel is one WebAssembly module and a JavaScript twin with the same functions. They take
// numbers and byte offsets, allocate nothing and keep no state. The caller lists the arrays it needs and gets views into
// one fixed block of memory, which never grows, so a view never detaches; `view.byteOffset` is its pointer.
import { rangeError } from "../base/errors.js";
import { type Backend, backend, compile } from "./backend.js";

export interface Kernel<Functions> {
  /** The compiled module, in hexadecimal. */
  wasm: string;
  twin(buffer: ArrayBuffer): Functions;
  module?: WebAssembly.Module;
  spare?: Block<Functions>;
}

interface Block<Functions> {
  backend: Backend;
  buffer: ArrayBuffer;
  run: Functions;
}

interface Slot<View> {
  type: { new (buffer: ArrayBuffer, byteOffset: number, length: number): View; BYTES_PER_ELEMENT: number };
  length: number;
}

export type Layout = Record<string, Slot<ArrayBufferView>>;
export type Views<L extends Layout> = { [Name in keyof L]: L[Name] extends Slot<infer View> ? View : never };

export interface Workspace<Functions, L extends Layout> {
  run: Functions;
  views: Views<L>;
  /** Each view's pointer, which is quicker to read here. */
  at: Record<keyof L, number>;
  backend: Backend;
  /** Offers the memory to the next caller. The views must not be used afterwards. */
  release(): void;
}

export const f64 = (length: number): Slot<Float64Array> => ({ type: Float64Array, length });
export const f32 = (length: number): Slot<Float32Array> => ({ type: Float32Array, length });
export const i32 = (length: number): Slot<Int32Array> => ({ type: Int32Array, length });
export const u8 = (length: number): Slot<Uint8Array> => ({ type: Uint8Array, length });
export const u16 = (length: number): Slot<Uint16Array> => ({ type: Uint16Array, length });

const PAGE = 65536;
/** Room below the arrays for a module's own constants. */
const RESERVED = 16384;
const ALIGNMENT = 64;
/** A 32-bit module addresses 4 GiB. Pointers above 2 GiB are valid, so twins shift them with `>>>`. */
export const MAX_WORKSPACE_BYTES = 4294901760;
/** A larger block goes to the garbage collector, so that one large fit does not hold memory for good. */
const MAX_SPARE_BYTES = 67108864;

function createBlock<Functions>(kernel: Kernel<Functions>, bytes: number): Block<Functions> {
  const pages = Math.ceil(bytes / PAGE);
  if (backend() === "wasm-simd") {
    kernel.module ??= compile(kernel.wasm);
    try {
      const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
      const { exports } = new WebAssembly.Instance(kernel.module, { env: { memory } });
      return { backend: "wasm-simd", buffer: memory.buffer, run: exports as Functions };
    } catch (error) {
      // Each memory reserves gigabytes of address space, so an engine allows only so many at once. The twin needs none.
      if (!(error instanceof RangeError)) throw error;
    }
  }
  const buffer = new ArrayBuffer(pages * PAGE);
  return { backend: "js", buffer, run: kernel.twin(buffer) };
}

/**
 * Zeroed arrays, each aligned to 64 bytes, and the kernel's functions over them. Prefer `withWorkspace`. A `lasting`
 * workspace may never be released, so it does not take a spare block that is much larger than it needs.
 */
export function openWorkspace<Functions, L extends Layout>(
  kernel: Kernel<Functions>,
  layout: L,
  { lasting = false } = {},
): Workspace<Functions, L> {
  let bytes = RESERVED;
  const slots = Object.entries(layout).map(([name, { type, length }]) => {
    const offset = bytes;
    bytes += Math.ceil((length * type.BYTES_PER_ELEMENT) / ALIGNMENT) * ALIGNMENT;
    return { name, type, length, offset };
  });
  if (!(bytes <= MAX_WORKSPACE_BYTES)) {
    const size = (bytes / 2 ** 30).toFixed(1);
    throw rangeError("TOO_LARGE", `This needs ${size} GiB at once, and the limit is 4. Use fewer rows or fields.`);
  }

  let block = kernel.spare;
  const room = block?.buffer.byteLength ?? 0;
  if (block?.backend === backend() && room >= bytes && !(lasting && room > 2 * bytes + PAGE)) {
    kernel.spare = undefined;
    new Uint8Array(block.buffer).fill(0, RESERVED, bytes);
  } else {
    block = createBlock(kernel, bytes);
  }

  const views: Record<string, ArrayBufferView> = {};
  const at: Record<string, number> = {};
  for (const { name, type, length, offset } of slots) views[name] = new type(block.buffer, (at[name] = offset), length);
  return {
    run: block.run,
    views: views as Views<L>,
    at: at as Record<keyof L, number>,
    backend: block.backend,
    release() {
      const size = block.buffer.byteLength;
      const { spare } = kernel;
      const isBetter = spare?.backend !== block.backend || spare.buffer.byteLength < size;
      if (isBetter && size <= MAX_SPARE_BYTES) kernel.spare = block;
    },
  };
}

/** Runs `use` in a workspace. Copy out whatever must outlive the call. Calls may nest. */
export function withWorkspace<Functions, L extends Layout, Result>(
  kernel: Kernel<Functions>,
  layout: L,
  use: (run: Functions, views: Views<L>) => Result,
): Result {
  const workspace = openWorkspace(kernel, layout);
  try {
    return use(workspace.run, workspace.views);
  } finally {
    workspace.release();
  }
}
