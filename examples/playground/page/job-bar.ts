import type { Part, Source } from "../protocol.js";
import { type Content, html, show } from "./dom.js";
import { message } from "./messages.js";
import { type InputOf, type ResultOf, Runner, type Task } from "./runner.js";
import { button } from "./widgets.js";

interface Job<Name extends Task> {
  label: string;
  source: Source;
  task: Name;
  input: InputOf<Name>;
  /** Called for each attempt. */
  onStart?(): void;
  onPart?(part: Part): void;
  onDone(result: ResultOf<Name>): void;
  onError?(): void;
  /** Takes over the worker of a job that is done, in order to ask it more. Otherwise it is ended. */
  keep?(runner: Runner): void;
}

/**
 * A place on the page for long work: its progress, a button to cancel it, and its error. Each job has a worker of
 * its own, so cancelling takes effect at once, and one job never waits for another.
 */
export class JobBar {
  readonly element = html("div", { class: "job" });
  #runner?: Runner;

  /** Runs a task in place of any that is running. */
  run<Name extends Task>(job: Job<Name>): void {
    this.#runner?.end();
    job.onStart?.();
    const progress = html("progress", { "aria-label": job.label });
    const runner = new Runner(job.source, (part) => {
      if (part.share !== undefined) progress.value = part.share;
      job.onPart?.(part);
    });
    this.#runner = runner;
    const cancel = (): void => {
      runner.end();
      const again = button("Start again", () => this.run(job));
      this.#show(html("p", { class: "stopped", role: "status" }, html("span", {}, "Cancelled."), again));
    };
    const label = html("span", { role: "status" }, job.label);
    this.#show(html("p", { class: "running" }, label, progress, button("Cancel", cancel)));
    runner.call(job.task, job.input).then(
      (result) => {
        this.#runner = undefined;
        this.#show();
        if (job.keep) job.keep(runner);
        else runner.end();
        job.onDone(result);
      },
      (error: Error) => {
        runner.end();
        this.showError(error);
        job.onError?.();
      },
    );
  }

  showError(error: Error): void {
    this.#show(html("p", { class: "problem", role: "alert" }, message(error.message)));
  }

  /** Ends the job, if any, and empties the bar. */
  stop(): void {
    this.#runner?.end();
    this.#show();
  }

  #show(content?: Content): void {
    const hadFocus = this.element.contains(document.activeElement);
    show(this.element, content);
    if (hadFocus) (this.element.querySelector("button") ?? this.element.closest<HTMLElement>("[tabindex]"))?.focus();
  }
}
