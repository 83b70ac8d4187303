import type { Part, Reply, Request, Source } from "../protocol.js";
import type { tasks } from "../worker/tasks.js";

export type Task = keyof typeof tasks;
export type InputOf<Name extends Task> = Parameters<(typeof tasks)[Name]>[1];
export type ResultOf<Name extends Task> = Awaited<ReturnType<(typeof tasks)[Name]>>;

/** A worker for one source. Once it is ended, no call to it is ever answered. */
export class Runner {
  readonly #worker = new Worker("dist/worker.js");
  readonly #waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  #lastId = 0;

  constructor(
    readonly source: Source,
    onPart?: (part: Part) => void,
  ) {
    this.#worker.onmessage = ({ data: { id, part, result, error } }: MessageEvent<Reply>) => {
      if (part) return onPart?.(part);
      if (error === undefined) this.#waiting.get(id)?.resolve(result);
      else this.#waiting.get(id)?.reject(new Error(error));
      this.#waiting.delete(id);
    };
    this.#worker.onerror = (event) => {
      const error = new Error(event.message ?? "The work could not start. Is the server still running?");
      for (const { reject } of this.#waiting.values()) reject(error);
    };
  }

  call<Name extends Task>(task: Name, input: InputOf<Name>): Promise<ResultOf<Name>> {
    const request: Request = { id: ++this.#lastId, source: this.source, task, input };
    this.#worker.postMessage(request);
    return new Promise((resolve, reject) => this.#waiting.set(request.id, { resolve, reject }));
  }

  end(): void {
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
  }
}
