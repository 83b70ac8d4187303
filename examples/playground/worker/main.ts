// A worker serves one file, read in one way. The page starts one for each job, and ends it to cancel.
import type { Reply, Request } from "../protocol.js";
import { Job } from "./job.js";
import { explainFailure, tasks } from "./tasks.js";

let job: Job | undefined;

onmessage = async ({ data: { id, source, task, input } }: MessageEvent<Request>) => {
  const reply = (content: Omit<Reply, "id">): void => postMessage({ id, ...content });
  job ??= new Job(source, (part) => reply({ part }));
  try {
    reply({ result: await tasks[task as keyof typeof tasks](job, input as never) });
  } catch (error) {
    reply({ error: explainFailure(error) });
  }
};
