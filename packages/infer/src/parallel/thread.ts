import { builtinModule } from "@ogive/kernel/internal/base";
import { workerSource } from "../generated/worker.js";

/** A worker thread of Node, or a Web Worker. */
export interface Thread {
  post(message: unknown): void;
  stop(): Promise<unknown>;
}

export function coreCount(): number {
  const os = builtinModule("node:os");
  return os?.availableParallelism?.() ?? globalThis.navigator?.hardwareConcurrency ?? 1;
}

/** Starts a worker. Where there are none it throws, or else fails before its first message. */
export function startThread(onMessage: (message: unknown) => void, onFailure: (error: Error) => void): Thread {
  const threads = builtinModule("node:worker_threads");
  if (threads) {
    const worker = new threads.Worker(workerSource, { eval: true });
    worker.on("message", onMessage).on("error", onFailure).on("messageerror", onFailure);
    worker.on("exit", (code) => onFailure(new Error(`it stopped with exit code ${code}`)));
    return { post: (message) => worker.postMessage(message), stop: () => worker.terminate() };
  }
  const url = URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
  try {
    const worker = new Worker(url);
    worker.onmessage = ({ data }) => onMessage(data);
    worker.onmessageerror = () => onFailure(new Error("its message could not be read"));
    worker.onerror = (event) => {
      event.preventDefault();
      onFailure(new Error(event.message));
    };
    return { post: (message) => worker.postMessage(message), stop: async () => worker.terminate() };
  } finally {
    URL.revokeObjectURL(url);
  }
}
