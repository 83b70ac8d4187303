import { html, show } from "./dom.js";
import { plainWords } from "./wording.js";

/**
 * A place on the page for long work: its progress, a button to cancel it, and its error. Each job has a worker of
 * its own, so cancelling takes effect at once, and one job never waits for another.
 */
export class JobBar {
  element = html("div", { class: "job" });
  #end = () => {};

  /**
   * Runs a task of worker/main.js in place of any that is running, and calls `onDone` with its result. `onPart` gets
   * what the task reports along the way. `onStart` and `onError` are called for each attempt.
   */
  run(job) {
    const { label, task, input, onStart, onPart, onDone, onError } = job;
    this.stop();
    onStart?.();
    const worker = new Worker("worker/main.js");
    const progress = html("progress", { "aria-label": label });
    const end = (...content) => {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
      const hadFocus = this.element.contains(document.activeElement);
      show(this.element, content);
      if (hadFocus) (this.element.querySelector("button") ?? this.element.closest("[tabindex]"))?.focus();
    };
    const fail = (message) => {
      end(html("p", { class: "problem", role: "alert" }, plainWords(message)));
      onError?.();
    };
    const cancel = () => {
      const again = html("button", { type: "button", onclick: () => this.run(job) }, "Start again");
      end(html("p", { class: "stopped", role: "status" }, html("span", {}, "Cancelled."), again));
    };
    const hadFocus = this.element.contains(document.activeElement);
    const button = html("button", { type: "button", onclick: cancel }, "Cancel");
    show(this.element, html("p", { class: "running" }, html("span", { role: "status" }, label), progress, button));
    if (hadFocus) button.focus();

    this.#end = end;
    worker.onerror = (event) => fail(event.message ?? "The work could not start. Is the server still running?");
    worker.onmessage = ({ data }) => {
      if (data.share !== undefined) progress.value = data.share;
      if (data.part) onPart(data.part);
      if (data.error) fail(data.error);
      if (!data.result) return;
      end();
      onDone(data.result);
    };
    worker.postMessage({ task, input });
  }

  /** Ends the job, if any, and empties the bar. */
  stop() {
    this.#end();
  }
}
